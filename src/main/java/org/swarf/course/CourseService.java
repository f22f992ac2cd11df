package org.swarf.course;

import java.time.Clock;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.swarf.account.Account;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.storage.Database;

/** Creates, finds, changes and deletes courses. */
public record CourseService(Database database, Clock clock) {
    public static final int MAX_TITLE_LENGTH = 120;

    /**
     * A join code of this length has about 50 random bits. It is short enough to write on a board, and too long to
     * guess.
     */
    private static final int JOIN_CODE_LENGTH = 10;

    public Course create(Account owner, String title, String timeZone) {
        Course course =
                new Course(Database.newId(), validTitle(title), validZone(timeZone), newCode(), clock.instant(), false);
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.insert(course);
            dao.insert(Enrolment.of(
                    Database.newId(), course.id(), owner.id(), CourseRole.INSTRUCTOR, owner.name(), "", ""));
        });
        return course;
    }

    /**
     * Creates the hidden course that holds a mock exam. It has no staff, and one student who has no account. An unknown
     * time zone is replaced by UTC.
     */
    public CourseMember createHidden(String title, String timeZone) {
        Course course = new Course(
                Database.newId(),
                title,
                ZoneId.getAvailableZoneIds().contains(timeZone) ? timeZone : "UTC",
                null,
                clock.instant(),
                false);
        Enrolment enrolment = Enrolment.of(Database.newId(), course.id(), null, CourseRole.STUDENT, "", "", "");
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.insert(course);
            dao.insert(enrolment);
        });
        return new CourseMember(course, enrolment);
    }

    public CourseMember getHidden(long id) {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            return new CourseMember(dao.get(id), dao.enrolmentsIn(id).get(0));
        });
    }

    /** Changes the title and the time zone. Existing dates stay at the same instant, and are shown in the new zone. */
    public void change(Course course, String title, String timeZone) {
        database.change(
                handle -> new CourseDao(handle).setTitleAndZone(course.id(), validTitle(title), validZone(timeZone)));
    }

    /** Turns joining by code on, with a new code, or off. In both cases the old code stops working. */
    public void setJoining(Course course, boolean open) {
        database.change(handle -> new CourseDao(handle).setJoinCode(course.id(), open ? newCode() : null));
    }

    /** Archives a course, which makes it read-only, or brings it back. Doing so twice changes nothing. */
    public void setArchived(CourseMember actor, boolean archived) {
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.lockAsInstructor(actor);
            if (dao.get(actor.course().id()).archived() != archived) {
                dao.setArchived(actor.course().id(), archived);
                new ChangeLog(database, clock)
                        .add(
                                actor.enrolment(),
                                null,
                                archived ? "Course archived" : "Course taken out of the archive",
                                "");
            }
        });
    }

    /** Whether the id is that of a student of the course who is outside the viewer's sections. */
    public boolean isHiddenFrom(CourseMember viewer, long enrolment) {
        return viewer.limited()
                && database.read(handle -> new CourseDao(handle).findEnrolment(enrolment))
                        .filter(found -> !viewer.sees(found))
                        .isPresent();
    }

    public void delete(Course course, String typedTitle) {
        if (!typedTitle.strip().equals(course.title())) {
            throw UserException.invalid("To delete the course, type its title exactly.");
        }
        // Scans can run to gigabytes, and a commit of that size would hold up every other course.
        boolean more = true;
        while (more) {
            more = database.write(handle -> new CourseDao(handle).deleteSomeScans(course));
        }
        database.change(handle -> new CourseDao(handle).delete(course));
    }

    /** The result is empty if the account is not in the course, or was removed from it. */
    public Optional<CourseMember> findMember(long course, Account account) {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            return dao.findEnrolment(course, account.id())
                    .filter(Enrolment::active)
                    .map(dao::member);
        });
    }

    /** Returns the account's courses, newest first, including those from which it was removed. */
    public List<CourseMember> of(Account account) {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            return dao.enrolmentsOf(account.id()).stream()
                    .map(dao::member)
                    .sorted(Comparator.comparing(
                                    (CourseMember member) -> member.course().madeAt())
                            .reversed())
                    .toList();
        });
    }

    /** Returns the courses in which the account is on the staff now, newest first. */
    public List<CourseMember> taughtBy(Account account) {
        return of(account).stream()
                .filter(member -> member.isStaff() && member.enrolment().active())
                .toList();
    }

    /**
     * Returns every course once, with the enrolment of one of its instructors, sorted by title. The hidden courses of mock exams are left
     * out.
     */
    public List<CourseMember> all() {
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            Set<Long> listed = new HashSet<>();
            return dao.instructors().stream()
                    .filter(enrolment -> listed.add(enrolment.courseId()))
                    .map(enrolment -> new CourseMember(dao.get(enrolment.courseId()), enrolment))
                    .sorted(Comparator.comparing(member -> member.course().title()))
                    .toList();
        });
    }

    /** Returns the course with this join code. Letter case, spaces and hyphens make no difference. */
    public Course getByJoinCode(String typed) {
        String code = typed.replaceAll("[^\\p{Alnum}]", "").toUpperCase(Locale.ROOT);
        Course course = database.read(handle -> new CourseDao(handle).findByCode(code))
                .orElseThrow(() -> UserException.invalid(
                        "No course has that code. Check it with your instructor: it may have been changed."));
        if (course.archived()) {
            throw UserException.invalid(
                    "That code is for an archived course, which no one can join. Ask your instructor for this term's code.");
        }
        return course;
    }

    private static String newCode() {
        return SecretTokens.random(JOIN_CODE_LENGTH).toUpperCase(Locale.ROOT);
    }

    private static String validTitle(String title) {
        return Validate.required("title", title, MAX_TITLE_LENGTH);
    }

    private static String validZone(String id) {
        if (!ZoneId.getAvailableZoneIds().contains(id)) {
            throw UserException.invalid("Choose a time zone from the list.");
        }
        return id;
    }
}
