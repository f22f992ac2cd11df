package org.swarf.assessment.grades;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Points;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseLock;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.storage.Database;

/** Keeps the columns of the gradebook that staff fill in themselves, and their marks. Every change is logged. */
public record TypedColumnService(Database database, ChangeLog log, EnrolmentService enrolments) {
    public static final int MAX_COLUMNS = 100;
    private static final int MAX_POINTS = 10_000;

    /**
     * What became of some edits.
     *
     * @param overtaken the ids of the students whose mark was left alone, because someone else had changed it
     * @param outOfReach how many edits were for someone who is not among the actor's students
     */
    public record Outcome(int saved, Set<Long> overtaken, int outOfReach) {}

    public TypedColumn get(Course course, long id) {
        return database.read(handle -> new TypedColumnDao(handle).inCourse(course.id())).stream()
                .filter(column -> column.id() == id)
                .findFirst()
                .orElseThrow(TypedColumnService::noSuchColumn);
    }

    /** Returns a column's marks by the id of their enrolment, released or not. */
    public Map<Long, TypedMark> marksIn(TypedColumn column) {
        return database.read(handle -> new TypedColumnDao(handle).marksIn(column.id()));
    }

    /** Returns the marks that one student has, in the order of the columns and released or not. */
    public Map<TypedColumn, TypedMark> marksOf(Enrolment student) {
        return database.read(handle -> {
            TypedColumnDao dao = new TypedColumnDao(handle);
            Map<Long, TypedMark> stored = dao.marksOf(student.id());
            Map<TypedColumn, TypedMark> marks = new LinkedHashMap<>();
            dao.inCourse(student.courseId())
                    .forEach(column -> marks.put(column, stored.getOrDefault(column.id(), TypedMark.EMPTY)));
            marks.values().removeIf(TypedMark.EMPTY::equals);
            return marks;
        });
    }

    /** Adds a column, which students do not see until it is released. */
    public TypedColumn add(CourseMember actor, String title, double outOf, WorkPlacement placement) {
        requireInstructor(actor);
        return database.write(handle -> {
            TypedColumn column =
                    validated(handle, actor.course(), new TypedColumn(Database.newId(), title, outOf, false));
            TypedColumnDao dao = new TypedColumnDao(handle);
            if (dao.inCourse(actor.course().id()).size() >= MAX_COLUMNS) {
                throw UserException.conflict("A course may have " + MAX_COLUMNS + " typed columns.");
            }
            dao.insert(actor.course().id(), column);
            log.add(
                    actor.enrolment(),
                    null,
                    column.title() + ": column added, out of " + Points.text(column.outOf()),
                    "");
            new GradingSchemeService(database, log).place(actor, Map.of(column.id(), placement));
            return column;
        });
    }

    /** Changes a column's title and maximum. Its marks keep their points. */
    public void change(CourseMember actor, long id, String title, double outOf) {
        requireInstructor(actor);
        database.change(handle -> {
            TypedColumn checked = validated(handle, actor.course(), new TypedColumn(id, title, outOf, false));
            TypedColumn old = lock(handle, actor, id);
            TypedColumn column = new TypedColumn(id, checked.title(), checked.outOf(), old.released());
            if (!column.equals(old)) {
                new TypedColumnDao(handle).update(column);
                log.add(
                        actor.enrolment(),
                        null,
                        old.title() + ", out of " + Points.text(old.outOf()) + ": changed to " + column.title()
                                + ", out of " + Points.text(column.outOf()),
                        "");
            }
        });
    }

    public void setReleased(CourseMember actor, long id, boolean released) {
        requireInstructor(actor);
        database.change(handle -> {
            TypedColumn old = lock(handle, actor, id);
            if (old.released() != released) {
                new TypedColumnDao(handle).update(new TypedColumn(id, old.title(), old.outOf(), released));
                log.add(
                        actor.enrolment(),
                        null,
                        old.title() + (released ? ": marks released" : ": marks hidden again"),
                        "");
            }
        });
    }

    /** Deletes a column. One that has marks is deleted only {@code withMarks}. */
    public void delete(CourseMember actor, long id, boolean withMarks) {
        requireInstructor(actor);
        database.change(handle -> {
            TypedColumn column = lock(handle, actor, id);
            int marks = marksIn(column).size();
            if (marks > 0 && !withMarks) {
                throw UserException.conflict("The column has marks. To delete them with it, tick the box.");
            }
            new TypedColumnDao(handle).delete(id);
            log.add(
                    actor.enrolment(),
                    null,
                    column.title() + ": column deleted, with " + marks + (marks == 1 ? " mark" : " marks"),
                    "");
        });
    }

    /** Stores each edit that changes the mark that was seen, unless someone else has changed that mark meanwhile. */
    public Outcome save(CourseMember actor, long id, List<MarkEdit> edits, String reason) {
        return database.write(handle -> {
            TypedColumn column = lock(handle, actor, id);
            Map<Long, Enrolment> students = enrolments.students(actor).stream()
                    .filter(actor::manages)
                    .collect(Collectors.toMap(Enrolment::id, Function.identity()));
            Map<Long, TypedMark> marks = marksIn(column);
            Set<Long> overtaken = new HashSet<>();
            int saved = 0;
            int outOfReach = 0;
            for (MarkEdit edit : edits) {
                Enrolment student = students.get(edit.enrolmentId());
                TypedMark present = marks.getOrDefault(edit.enrolmentId(), TypedMark.EMPTY);
                if (edit.wanted().text().equals(edit.seen())
                        || (student != null && edit.wanted().equals(present))) {
                    continue;
                }
                if (student == null) {
                    outOfReach++;
                } else if (present.text().equals(edit.seen())) {
                    new TypedColumnDao(handle).setMark(id, student.id(), edit.wanted());
                    log.add(
                            actor.enrolment(),
                            student,
                            column.title() + ": from " + inWords(present) + " to " + inWords(edit.wanted()),
                            reason);
                    saved++;
                } else {
                    overtaken.add(student.id());
                }
            }
            return new Outcome(saved, overtaken, outOfReach);
        });
    }

    private static String inWords(TypedMark mark) {
        return mark.equals(TypedMark.EMPTY) ? "no mark" : mark.text();
    }

    /** Locks the course, so that no other column can take the title before the transaction ends. */
    private static TypedColumn validated(Handle handle, Course course, TypedColumn column) {
        String title = Validate.required("title", column.title(), 120);
        if (!(column.outOf() >= 0.01 && column.outOf() <= MAX_POINTS)) {
            throw UserException.invalid("The maximum must be from 0.01 to " + MAX_POINTS + " points.");
        }
        CourseLock.take(handle, course.id());
        if (new TypedColumnDao(handle)
                .inCourse(course.id()).stream()
                        .anyMatch(other ->
                                other.id() != column.id() && other.title().equalsIgnoreCase(title))) {
            throw UserException.invalid("There is a column called “" + title + "” already.");
        }
        return new TypedColumn(column.id(), title, Points.rounded(column.outOf()), column.released());
    }

    private static TypedColumn lock(Handle handle, CourseMember actor, long id) {
        return new TypedColumnDao(handle)
                .findAndLock(actor.course().id(), id)
                .orElseThrow(TypedColumnService::noSuchColumn);
    }

    private static UserException noSuchColumn() {
        return UserException.noSuch("column in the gradebook");
    }

    private static void requireInstructor(CourseMember actor) {
        if (!actor.isInstructor()) {
            throw UserException.forbidden("Only an instructor can add, change, release or delete a column.");
        }
    }
}
