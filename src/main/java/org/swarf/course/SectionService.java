package org.swarf.course;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.swarf.account.UserException;
import org.swarf.storage.Database;

/** Lets an instructor manage a course's sections, the students in them, and the limits of assistants. */
public record SectionService(Database database, ChangeLog log) {
    /** Adds a section, and returns its name as it is stored. */
    public String add(CourseMember actor, String typed) {
        String name = SectionNames.valid(typed);
        return change(actor, dao -> {
            requireUnused(dao.in(actor.course().id()), name);
            dao.findOrAdd(actor.course().id(), name);
            log.add(actor.enrolment(), null, "Section " + name + " added", "");
            return name;
        });
    }

    /** Renames a section, and returns its new name. Its people, dates and audiences stay with it. */
    public String rename(CourseMember actor, String section, String typed) {
        String name = SectionNames.valid(typed);
        return change(actor, dao -> {
            List<String> existing = dao.in(actor.course().id());
            requireExisting(existing, section);
            requireUnused(
                    existing.stream().filter(other -> !other.equals(section)).toList(), name);
            if (!name.equals(section)) {
                dao.rename(actor.course().id(), section, name);
                log.add(actor.enrolment(), null, "Section " + section + " renamed to " + name, "");
            }
            return name;
        });
    }

    /**
     * Deletes a section that has no students. It refuses one that is all that limits an assistant or an assessment.
     * Removed students may still be in it, so call this through {@code ExtensionService.changeEnrolments}.
     */
    public void delete(CourseMember actor, String section) {
        change(actor, dao -> {
            long course = actor.course().id();
            requireExisting(dao.in(course), section);
            findReasonToKeep(dao, course, section).ifPresent(reason -> {
                throw UserException.conflict("Section " + section + " was not deleted. " + reason);
            });
            dao.delete(course, section);
            log.add(actor.enrolment(), null, "Section " + section + " deleted", "");
            return section;
        });
    }

    /** Returns the sections of each limited assistant, by the id of their enrolment. */
    public Map<Long, List<String>> limitsIn(Course course) {
        return database.read(handle -> new SectionDao(handle).limitsIn(course.id()));
    }

    private static Optional<String> findReasonToKeep(SectionDao dao, long course, String section) {
        List<Enrolment> people = FamilyNames.sorted(new CourseDao(dao.handle()).enrolmentsIn(course));
        if (people.stream()
                .anyMatch(person -> person.active() && person.section().equals(section))) {
            return Optional.of("It still has students. Move them out of it first, under People.");
        }
        Map<Long, List<String>> limits = dao.limitsIn(course);
        return people.stream()
                .filter(person -> List.of(section).equals(limits.get(person.id())))
                .findFirst()
                .map(
                        assistant -> assistant.name()
                                + (assistant.active() ? "" : ", who was removed but could be put back,")
                                + " is limited to it alone, and would see the whole class. Change their sections first, on their page.")
                .or(() -> dao.assessmentsOnlyFor(course, section).stream()
                        .findFirst()
                        .map(title -> "“" + title
                                + "” is set for it alone. Choose whom that is for first, in its settings."));
    }

    /**
     * Puts a student into a section, or with an empty name into none, and returns whether that moved them. A move can
     * change their dates, so once there is work, call this through {@code ExtensionService.changeEnrolment}.
     */
    public boolean place(CourseMember actor, Enrolment student, String section) {
        return change(actor, dao -> {
            Enrolment current = new CourseDao(dao.handle()).getEnrolment(actor.course(), student.id());
            if (!current.isStudent()) {
                throw UserException.invalid(current.name() + " is not a student, and so cannot be in a section.");
            }
            if (!section.isEmpty()) {
                requireExisting(dao.in(actor.course().id()), section);
            }
            String before = current.section();
            if (before.equals(section)) {
                return false;
            }
            dao.place(current.id(), section);
            log.add(actor.enrolment(), current, describeMove(before, section), "");
            return true;
        });
    }

    /** Limits an assistant to these sections. With none, the assistant sees the whole class. */
    public void limit(CourseMember actor, Enrolment assistant, Collection<String> sections) {
        List<String> names =
                sections.stream().distinct().sorted(SectionNames.ORDER).toList();
        change(actor, dao -> {
            Enrolment current = new CourseDao(dao.handle()).getEnrolment(actor.course(), assistant.id());
            if (current.role() != CourseRole.ASSISTANT) {
                throw UserException.conflict("Only a teaching assistant can be limited to sections.");
            }
            List<String> existing = dao.in(actor.course().id());
            names.forEach(name -> requireExisting(existing, name));
            if (!names.equals(dao.limitsOf(current.id()))) {
                dao.setLimits(current.id(), names);
                log.add(
                        actor.enrolment(),
                        current,
                        names.isEmpty()
                                ? "Sees the whole class"
                                : "Limited to section" + (names.size() == 1 ? " " : "s ") + String.join(", ", names),
                        "");
            }
            return names;
        });
    }

    private <T> T change(CourseMember actor, Function<SectionDao, T> work) {
        return database.write(handle -> {
            new CourseDao(handle).lockAsInstructor(actor);
            return work.apply(new SectionDao(handle));
        });
    }

    private static String describeMove(String from, String to) {
        if (from.isEmpty()) {
            return "Put into section " + to;
        }
        return to.isEmpty() ? "Taken out of section " + from : "Moved from section " + from + " to " + to;
    }

    private static void requireExisting(List<String> sections, String name) {
        if (!sections.contains(name)) {
            throw UserException.invalid("There is no section “" + name + "”. It may have been renamed or deleted.");
        }
    }

    private static void requireUnused(List<String> sections, String name) {
        sections.stream().filter(name::equalsIgnoreCase).findFirst().ifPresent(taken -> {
            throw UserException.invalid("There is a section “" + taken + "” already.");
        });
    }
}
