package org.swarf.course;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.swarf.account.OneTimeLinks;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.UserException;
import org.swarf.storage.Database;

/**
 * Changes a person's role in a course. An enrolment never changes between student and staff, because a student's work
 * would become a preview, or a preview a mark. The person gets a second enrolment instead, and changing back brings
 * the first one back with all that it holds.
 */
public record RoleService(Database database, OneTimeLinks links, ChangeLog log) {
    /** Gives the person a role, and returns the enrolment that they have afterwards. */
    public Enrolment change(CourseMember actor, Enrolment person, CourseRole role) {
        return database.write(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.lockAsInstructor(actor);
            Enrolment before = dao.getEnrolment(actor.course(), person.id());
            if (!before.active()) {
                throw UserException.conflict(
                        new RoleDao(handle).findCurrent(before.id()).isPresent()
                                ? "Their role has been changed meanwhile, so nothing was done."
                                : "This person was removed from the course. Put them back first.");
            }
            if (before.role() == role) {
                return before;
            }
            EnrolmentService.requireAnotherInstructor(dao, before);
            giveUpRights(handle, before, role);
            long id =
                    before.isStudent() || role == CourseRole.STUDENT ? switchEnrolment(dao, before, role) : before.id();
            dao.setRole(id, role);
            Enrolment after = dao.getEnrolment(actor.course(), id);
            log.add(
                    actor.enrolment(),
                    after,
                    "Role changed from " + before.role().withArticle() + " to " + role.withArticle(),
                    "");
            return after;
        });
    }

    /** Returns the enrolment that the person had before they became staff, or before they became a student. */
    public Optional<Enrolment> findEarlier(Enrolment current) {
        return database.read(handle -> new RoleDao(handle).findEarlier(current.id()));
    }

    /** Returns the enrolment that has taken the place of this one. */
    public Optional<Enrolment> findCurrent(Enrolment earlier) {
        return database.read(
                handle -> new RoleDao(handle).findCurrent(earlier.id()).flatMap(new CourseDao(handle)::findEnrolment));
    }

    /** The ids of the enrolments that a change of role has set aside. */
    public Set<Long> earlierIn(Course course) {
        return database.read(handle -> new RoleDao(handle).earlierIn(course.id()));
    }

    /** A link for the person was handed out for the old role, so it must not open the new one. */
    private void giveUpRights(Handle handle, Enrolment before, CourseRole role) {
        links.revoke(Purpose.SEAT, before.id());
        if (role == CourseRole.INSTRUCTOR) {
            new SectionDao(handle).setLimits(before.id(), List.of());
        }
        Long account = before.accountId();
        if (account == null) {
            return;
        }
        links.revoke(Purpose.RESET, account);
        if (!role.isAtLeast(before.role())) {
            links.revokeMadeIn(before.courseId(), account);
        }
        if (before.role() == CourseRole.INSTRUCTOR) {
            new RoleDao(handle).addFormerInstructor(account);
        }
    }

    private static long switchEnrolment(CourseDao dao, Enrolment before, CourseRole role) {
        RoleDao roles = new RoleDao(dao.handle());
        long id = roles.findEarlier(before.id()).map(Enrolment::id).orElseGet(() -> addSecond(dao, before, role));
        roles.replace(before, id);
        if (role == CourseRole.INSTRUCTOR) {
            new SectionDao(dao.handle()).setLimits(id, List.of());
        }
        return id;
    }

    /** No two enrolments of a course share an ID or an address, so those stay with, or go to, the student's. */
    private static long addSecond(CourseDao dao, Enrolment first, CourseRole role) {
        long id = Database.newId();
        dao.insert(Enrolment.of(id, first.courseId(), null, role, first.name(), "", ""));
        if (role == CourseRole.STUDENT) {
            dao.setDetails(first.id(), first.name(), "", "");
            dao.setDetails(id, first.name(), first.studentId(), first.email());
        }
        return id;
    }
}
