package org.swarf.course;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;
import org.swarf.roster.StudentIds;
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
     * @param student the details that the enrolment will have afterwards
     * @param enrolment the existing enrolment that the row matches, if any
     */
    public record Row(
            int number,
            ListedStudent student,
            Effect effect,
            String remark,
            @Nullable Enrolment enrolment) {}

    /** What importing a list does. {@code unlisted} are the students who are in the course but not on the list. */
    public record Plan(List<Row> rows, List<Enrolment> unlisted) {
        public long count(Effect effect) {
            return rows.stream().filter(row -> row.effect == effect).count();
        }
    }

    public Plan preview(Course course, ClassList list) {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            return new Matcher(dao.enrolmentsIn(course.id()), dao.unverifiedEnrolments(course.id())).plan(list);
        });
    }

    public Plan apply(CourseMember actor, ClassList list) {
        return database.write(handle -> {
            CourseDao dao = new CourseDao(handle);
            long course = actor.course().id();
            dao.lock(course);
            Plan plan = preview(actor.course(), list);
            for (Row row : plan.rows) {
                ListedStudent student = row.student;
                if (row.effect == Effect.NEW) {
                    dao.insert(Enrolment.of(
                            Database.newId(),
                            course,
                            null,
                            CourseRole.STUDENT,
                            student.name(),
                            student.id(),
                            student.email()));
                } else if (row.effect == Effect.UPDATED) {
                    long enrolment = Objects.requireNonNull(row.enrolment).id();
                    dao.setDetails(enrolment, student.name(), student.id(), student.email());
                    dao.setActive(enrolment, true);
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

    /**
     * Matches rows to enrolments by student ID or e-mail address. If neither matches, it uses the name, provided that
     * no ID or address contradicts it.
     */
    private static final class Matcher {
        private final List<Enrolment> enrolments;
        private final Set<Long> unverified;
        private final Map<String, List<Enrolment>> byId;
        private final Map<String, List<Enrolment>> byEmail;
        private final Map<String, List<Enrolment>> byName;
        private final Map<Long, Integer> rowByEnrolment = new HashMap<>();

        Matcher(List<Enrolment> enrolments, Set<Long> unverified) {
            this.unverified = unverified;
            this.enrolments = enrolments;
            byId = index(enrolment -> StudentIds.key(enrolment.studentId()));
            byEmail = index(Enrolment::email);
            byName = index(Enrolment::name);
        }

        private Map<String, List<Enrolment>> index(Function<Enrolment, String> key) {
            return enrolments.stream()
                    .filter(enrolment -> !key.apply(enrolment).isEmpty())
                    .collect(Collectors.groupingBy(
                            enrolment -> key.apply(enrolment).toLowerCase(Locale.ROOT)));
        }

        private static List<Enrolment> lookUp(Map<String, List<Enrolment>> index, String key) {
            return index.getOrDefault(key.toLowerCase(Locale.ROOT), List.of());
        }

        Plan plan(ClassList list) {
            List<Row> rows = new ArrayList<>();
            for (ClassList.Entry entry : list.entries()) {
                rows.add(
                        switch (entry.status()) {
                            case OK -> match(entry);
                            case DUPLICATE ->
                                new Row(entry.row(), entry.student(), Effect.DUPLICATE, entry.remark(), null);
                            case ERROR -> error(entry, entry.remark());
                        });
            }
            return new Plan(
                    rows,
                    enrolments.stream()
                            .filter(enrolment -> enrolment.isStudent()
                                    && enrolment.active()
                                    && !rowByEnrolment.containsKey(enrolment.id()))
                            .toList());
        }

        private Row match(ClassList.Entry entry) {
            ListedStudent listed = entry.student();
            List<Enrolment> found = new ArrayList<>(lookUp(byId, StudentIds.key(listed.id())));
            lookUp(byEmail, listed.email()).stream()
                    .filter(enrolment -> !found.contains(enrolment))
                    .forEach(found::add);
            if (found.isEmpty()) {
                boolean nameOnly = listed.id().isEmpty() && listed.email().isEmpty();
                lookUp(byName, listed.name()).stream()
                        .filter(enrolment -> enrolment.isStudent()
                                && (nameOnly
                                        || (StudentIds.key(enrolment.studentId())
                                                        .isEmpty()
                                                && enrolment.email().isEmpty()
                                                && !rowByEnrolment.containsKey(enrolment.id()))))
                        .forEach(found::add);
            }
            if (found.isEmpty()) {
                return new Row(entry.row(), listed, Effect.NEW, entry.remark(), null);
            }
            Enrolment enrolment = found.get(0);
            if (found.size() > 1) {
                return error(
                        entry,
                        "It fits both " + enrolment.name() + " and "
                                + found.get(1).name() + ", who are in the course.");
            }
            if (!enrolment.isStudent()) {
                return error(entry, enrolment.name() + " is on the staff of this course.");
            }
            if (!StudentIds.key(enrolment.studentId()).isEmpty()
                    && !listed.id().isEmpty()
                    && !StudentIds.same(enrolment.studentId(), listed.id())) {
                return error(
                        entry,
                        enrolment.name() + " has this e-mail address, but the ID " + enrolment.studentId() + ".");
            }
            if (unverified.contains(enrolment.id()) && !words(enrolment.name()).equals(words(listed.name()))) {
                return error(
                        entry,
                        "Someone joined by the code as " + enrolment.name() + ", with this ID or address. On their"
                                + " page under People, put the name right if it is this student, or else clear the ID and address.");
            }
            Integer earlier = rowByEnrolment.putIfAbsent(enrolment.id(), entry.row());
            return earlier == null
                    ? update(entry, enrolment)
                    : error(entry, "Row " + earlier + " is also taken for " + enrolment.name() + ".");
        }

        /** Returns the words of a name, so that names can be compared regardless of word order, case and accents. */
        private static Set<String> words(String name) {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
            return Set.copyOf(List.of(plain.toLowerCase(Locale.ROOT).split("[\\s,.-]+")));
        }

        private Row update(ClassList.Entry entry, Enrolment enrolment) {
            ListedStudent listed = entry.student();
            ListedStudent before = new ListedStudent(enrolment.studentId(), enrolment.name(), enrolment.email());
            ListedStudent after = new ListedStudent(
                    listed.id().isEmpty() ? before.id() : listed.id(),
                    listed.name(),
                    listed.email().isEmpty() ? before.email() : listed.email());
            if (unverified.contains(enrolment.id()) && enrolment.active()) {
                return new Row(
                        entry.row(),
                        after,
                        Effect.UPDATED,
                        "Joined by the code. Importing takes their word for who they are.",
                        enrolment);
            }
            if (after.equals(before) && enrolment.active()) {
                return new Row(entry.row(), after, Effect.UNCHANGED, "", enrolment);
            }
            String oldDetails = String.join(" ", before.name(), before.id(), before.email())
                    .replaceAll(" +", " ")
                    .strip();
            return new Row(
                    entry.row(),
                    after,
                    Effect.UPDATED,
                    enrolment.active() ? "Was: " + oldDetails : "Was removed, and is put back.",
                    enrolment);
        }

        private static Row error(ClassList.Entry entry, String remark) {
            return new Row(entry.row(), entry.student(), Effect.ERROR, remark, null);
        }
    }
}
