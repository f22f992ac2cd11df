package org.swarf.assessment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;

/** The SQL for an assessment's audience, its dates by section, and its {@link Adjustments}. */
public record AudienceDao(Handle handle) {
    /** The columns that tell which of these tables have rows for the assessment {@code a}, so that no other is read. */
    static final String FLAGS = """
            EXISTS (SELECT 1 FROM assessment_section s WHERE s.assessment_id = a.id) AS has_sections,
            EXISTS (SELECT 1 FROM extra_time t WHERE t.assessment_id = a.id) AS has_extra_time,
            EXISTS (SELECT 1 FROM audience_exception x WHERE x.assessment_id = a.id) AS has_exceptions
            """;

    /** Returns the course's students who have not been removed, sorted by family name. */
    public List<Enrolment> students(long course) {
        return FamilyNames.sorted(
                handle.select("SELECT * FROM seat WHERE course_id = ? AND role = 'STUDENT' AND active", course)
                        .map(ConstructorMapper.of(Enrolment.class))
                        .list());
    }

    /** The schedules of the students in the audience who may have more time than their section, sorted by family name. */
    public List<Schedule> ownSchedules(Assessment assessment) {
        List<Enrolment> students = handle.select("""
        SELECT * FROM seat WHERE course_id = ? AND role = 'STUDENT' AND active AND (time_factor > 1
            OR id IN (SELECT seat_id FROM extension WHERE assessment_id = ?)
            OR id IN (SELECT seat_id FROM audience_exception WHERE assessment_id = ?))""", assessment.courseId(), assessment.id(), assessment.id())
                .map(ConstructorMapper.of(Enrolment.class))
                .list();
        return schedules(assessment, FamilyNames.sorted(students)).stream()
                .filter(Schedule::isSet)
                .toList();
    }

    public List<Schedule> schedules(Assessment assessment, List<Enrolment> students) {
        Map<Long, TimeExtension> extensions =
                students.isEmpty() ? Map.of() : new AssessmentDao(handle).extensions(assessment.id());
        return students.stream()
                .map(student ->
                        new Schedule(assessment, student, extensions.getOrDefault(student.id(), TimeExtension.NONE)))
                .toList();
    }

    /** Returns everyone in the course by their id, including those who were removed, because they may be put back. */
    public Map<Long, Enrolment> enrolments(long course) {
        return handle.select("SELECT * FROM seat WHERE course_id = ?", course)
                .map(ConstructorMapper.of(Enrolment.class))
                .collect(Collectors.toMap(Enrolment::id, Function.identity()));
    }

    /** The ids of the students who are excused and have not started, and whom nothing need wait for. */
    public Set<Long> absent(long assessment) {
        return handle.select("""
        SELECT seat_id FROM excusal e WHERE assessment_id = ?
            AND NOT EXISTS (SELECT 1 FROM sitting t WHERE t.assessment_id = e.assessment_id AND t.seat_id = e.seat_id)""", assessment).mapTo(Long.class).set();
    }

    /** Whether this person has started it, or has been given a total for it. */
    public boolean hasWork(long assessment, long enrolment) {
        return handle.select("""
        SELECT EXISTS (SELECT 1 FROM sitting WHERE assessment_id = ? AND seat_id = ?)
            OR EXISTS (SELECT 1 FROM total_override WHERE assessment_id = ? AND seat_id = ?)""", assessment, enrolment, assessment, enrolment)
                .mapTo(boolean.class)
                .one();
    }

    SectionSettings sections(long assessment, boolean everyone) {
        Set<String> audience = new HashSet<>();
        Map<String, AssessmentDates> dates = handle.select(
                        "SELECT * FROM assessment_section WHERE assessment_id = ?", assessment)
                .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                    if (row.getBoolean("in_audience")) {
                        audience.add(row.getString("section"));
                    }
                    if (row.getObject("opens_at") != null) {
                        found.put(row.getString("section"), dates(row));
                    }
                    return found;
                });
        return new SectionSettings(everyone, audience, dates);
    }

    void setSections(long assessment, SectionSettings sections) {
        handle.execute("UPDATE assessment SET for_everyone = ? WHERE id = ?", sections.everyone(), assessment);
        handle.execute("DELETE FROM assessment_section WHERE assessment_id = ?", assessment);
        for (String section : sections.named()) {
            handle.execute(
                    "INSERT INTO assessment_section (assessment_id, section, in_audience) VALUES (?, ?, ?)",
                    assessment,
                    section,
                    !sections.everyone());
        }
        sections.dates()
                .forEach((section, dates) -> handle.createUpdate("""
                UPDATE assessment_section SET opens_at = :opensAt, due_at = :dueAt, closes_at = :closesAt
                WHERE assessment_id = :assessment AND section = :section""")
                        .bind("assessment", assessment)
                        .bind("section", section)
                        .bindMethods(dates)
                        .execute());
    }

    Map<String, Integer> extraMinutes(long assessment) {
        return handle.select("SELECT * FROM extra_time WHERE assessment_id = ?", assessment)
                .reduceResultSet(new TreeMap<>(), (found, row, context) -> {
                    found.put(row.getString("section"), row.getInt("minutes"));
                    return found;
                });
    }

    /** Sets the minutes that are added for a section, or with an empty name for the whole class. */
    public void setExtraMinutes(long assessment, String section, int minutes) {
        handle.execute("DELETE FROM extra_time WHERE assessment_id = ? AND section = ?", assessment, section);
        if (minutes != 0) {
            handle.execute(
                    "INSERT INTO extra_time (assessment_id, section, minutes) VALUES (?, ?, ?)",
                    assessment,
                    section,
                    minutes);
        }
    }

    Map<Long, AudienceException> exceptions(long assessment) {
        return handle.select("SELECT * FROM audience_exception WHERE assessment_id = ?", assessment)
                .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                    found.put(row.getLong("seat_id"), exception(row));
                    return found;
                });
    }

    public void setException(long assessment, long enrolment, @Nullable AudienceException exception) {
        handle.execute("DELETE FROM audience_exception WHERE assessment_id = ? AND seat_id = ?", assessment, enrolment);
        String insert = "INSERT INTO audience_exception (assessment_id, seat_id, kind";
        if (exception instanceof AudienceException.Kept kept) {
            handle.execute(
                    insert + ", opens_at, due_at, closes_at, extra_minutes) VALUES (?, ?, 'KEPT', ?, ?, ?, ?)",
                    assessment,
                    enrolment,
                    kept.dates().opensAt().toEpochMilli(),
                    kept.dates().dueAt().toEpochMilli(),
                    kept.dates().closesAt().toEpochMilli(),
                    kept.extraMinutes());
        } else if (exception instanceof AudienceException.Arrived arrived) {
            handle.execute(
                    insert + ", arrived_at) VALUES (?, ?, 'ARRIVED', ?)",
                    assessment,
                    enrolment,
                    arrived.at().toEpochMilli());
        } else if (exception != null) {
            handle.execute(
                    insert + ") VALUES (?, ?, ?)",
                    assessment,
                    enrolment,
                    exception instanceof AudienceException.Left ? "LEFT" : "ADMITTED");
        }
    }

    private static AudienceException exception(ResultSet row) throws SQLException {
        return switch (row.getString("kind")) {
            case "KEPT" -> new AudienceException.Kept(dates(row), row.getInt("extra_minutes"));
            case "ARRIVED" -> new AudienceException.Arrived(Instant.ofEpochMilli(row.getLong("arrived_at")));
            case "LEFT" -> new AudienceException.Left();
            default -> new AudienceException.Admitted();
        };
    }

    static AssessmentDates dates(ResultSet row) throws SQLException {
        return new AssessmentDates(
                Instant.ofEpochMilli(row.getLong("opens_at")),
                Instant.ofEpochMilli(row.getLong("due_at")),
                Instant.ofEpochMilli(row.getLong("closes_at")));
    }
}
