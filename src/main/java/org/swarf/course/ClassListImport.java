package org.swarf.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.account.Validate;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;
import org.swarf.storage.Database;

/**
 * Imports a class list into a course. It adds and updates students, and never removes anyone. An import that changes
 * anything also turns off joining by code.
 */
public record ClassListImport(Database database, ChangeLog log) {
    /** What importing a row does. */
    public enum Effect {
        NEW,
        UPDATED,
        UNCHANGED,
        DUPLICATE,
        ERROR
    }

    /**
     * One row of the list, with what importing it does.
     *
     * @param after the enrolment as it will be, or null if the row is left out
     * @param enrolment the existing enrolment that the row matches, if any
     */
    public record Row(
            int number,
            ListedStudent student,
            Effect effect,
            String remark,
            @Nullable Enrolment enrolment,
            @Nullable Enrolment after) {}

    /**
     * The instructor's choices in the preview.
     *
     * @param sectionNames the section that each name in the list stands for, where it is not the proposed one
     * @param pastClosing whether to let the extra time in the list go on past closing times. False takes that from no one.
     */
    public record Options(Map<String, String> sectionNames, boolean pastClosing) {
        public static final Options NONE = new Options(Map.of(), false);
    }

    /** A name in the list's column of sections, and the section that it stands for, which is empty for none. */
    public record ListedSection(String listed, String section, boolean isNew, long students) {}

    /** What importing a list does. {@code unlisted} are the students who are in the course but not on the list. */
    public record Plan(List<Row> rows, List<Enrolment> unlisted, List<ListedSection> sections) {
        public long count(Effect effect) {
            return rows.stream().filter(row -> row.effect == effect).count();
        }
    }

    /** The names that a list may use for the course's sections. */
    public List<String> knownSections(Course course) {
        return database.read(handle -> new OutsideSectionNames(handle, course.id()).known());
    }

    public Plan preview(Course course, ClassList list) {
        return preview(course, list, Options.NONE);
    }

    public Plan preview(Course course, ClassList list, Options options) {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            Set<Long> unverified = dao.unverifiedEnrolments(course.id());
            List<ListedSection> sections = sections(handle, course, list, options);
            ClassListUpdate update = new ClassListUpdate(course.id(), sections, options.pastClosing, unverified);
            ClassListMatcher matcher = new ClassListMatcher(
                    dao.enrolmentsIn(course.id()),
                    unverified,
                    list,
                    update,
                    row -> !row.active() && new RowMergeDao(handle).isBarred(row.id()));
            List<Row> rows = list.entries().stream().map(matcher::row).toList();
            return new Plan(rows, matcher.unlisted(), sections);
        });
    }

    private static List<ListedSection> sections(Handle handle, Course course, ClassList list, Options options) {
        Map<String, Long> counts = list.entries().stream()
                .flatMap(entry -> entry.details().sections().stream())
                .collect(Collectors.groupingBy(
                        name -> name, () -> new TreeMap<>(SectionNames.ORDER), Collectors.counting()));
        OutsideSectionNames outside = new OutsideSectionNames(handle, course.id());
        List<String> existing = new SectionDao(handle).in(course.id());
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        existing.forEach(section -> spellings.put(section, section));
        List<ListedSection> sections = new ArrayList<>();
        OutsideSectionNames.proposals(List.copyOf(counts.keySet())).forEach((listed, proposal) -> {
            String typed = options.sectionNames.getOrDefault(
                    listed, outside.find(listed).orElse(proposal));
            String section = spellings.computeIfAbsent(
                    Validate.optional("name of a section", typed, SectionNames.MAX_LENGTH), name -> name);
            sections.add(new ListedSection(
                    listed,
                    section,
                    !section.isEmpty() && !existing.contains(section),
                    counts.getOrDefault(listed, 0L)));
        });
        return sections;
    }

    public Plan apply(CourseMember actor, ClassList list) {
        return apply(actor, list, Options.NONE);
    }

    /** Sections and extra time change students' dates, so once there is work, call this through {@code ExtensionService.changeEnrolments}. */
    public Plan apply(CourseMember actor, ClassList list, Options options) {
        return database.write(handle -> {
            CourseDao dao = new CourseDao(handle);
            long course = actor.course().id();
            dao.lock(course);
            Plan plan = preview(actor.course(), list, options);
            OutsideSectionNames outside = new OutsideSectionNames(handle, course);
            plan.sections.forEach(section -> outside.set(section.listed, section.section));
            for (Row row : plan.rows) {
                if (row.effect == Effect.NEW) {
                    dao.insert(Objects.requireNonNull(row.after));
                } else if (row.effect == Effect.UPDATED) {
                    update(dao, actor, Objects.requireNonNull(row.enrolment), Objects.requireNonNull(row.after));
                } else if (row.after != null && !row.after.equals(row.enrolment)) {
                    dao.setFamilyName(row.after.id(), row.after.familyName());
                }
            }
            if (plan.count(Effect.NEW) + plan.count(Effect.UPDATED) > 0) {
                dao.closeJoining(course);
                log.add(
                        actor.enrolment(),
                        null,
                        "Class list imported: " + plan.count(Effect.NEW) + " added, " + plan.count(Effect.UPDATED)
                                + " updated",
                        "");
            }
            return plan;
        });
    }

    private void update(CourseDao dao, CourseMember actor, Enrolment before, Enrolment after) {
        dao.setDetails(after.id(), after.name(), after.studentId(), after.email());
        dao.setFamilyName(after.id(), after.familyName());
        dao.setActive(after.id(), true);
        dao.setTimeFactor(after.id(), after.timeFactor());
        dao.setPastClosing(after.id(), after.pastClosing());
        new SectionDao(dao.handle()).place(after.id(), after.section());
        ClassListUpdate.changes(before, after)
                .forEach(change -> log.add(actor.enrolment(), after, change + ", by the class list", ""));
    }
}
