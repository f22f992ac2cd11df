package org.swarf.course;

import java.util.List;
import org.swarf.account.Account;
import org.swarf.account.AccountService;
import org.swarf.account.OneTimeLinks;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.SiteRole;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.storage.Database;

/** The actions of an administrator on accounts and courses. Each that affects a course is written to its change log. */
public final class AdminService {
    private final Database database;
    private final JoinAndLeaveService joinAndLeave;
    private final PersonErasure erasure;
    private final AccountService accounts;
    private final OneTimeLinks links;
    private final ChangeLog log;

    public AdminService(Database database, JoinAndLeaveService joinAndLeave, PersonErasure erasure) {
        this.database = database;
        this.joinAndLeave = joinAndLeave;
        this.erasure = erasure;
        accounts = joinAndLeave.accounts();
        links = joinAndLeave.links();
        log = joinAndLeave.log();
    }

    /**
     * Returns the token of a link that makes someone an instructor or an administrator. {@code recipient} is only shown
     * in the list of unused links.
     */
    public String invite(Account administrator, Purpose purpose, String recipient) {
        requireAdministrator(administrator);
        return links.issue(
                new OneTimeLinks.Link(purpose, 0, administrator.id(), null),
                Validate.optional("name", recipient, AccountService.MAX_NAME_LENGTH));
    }

    public String resetLink(Account administrator, Account account) {
        requireAdministrator(administrator);
        if (account.siteRole() == SiteRole.ADMINISTRATOR) {
            throw UserException.forbidden(
                    "That is an administrator's account. Its password is reset on the server, with 'swarf reset-password'.");
        }
        return accounts.resetLink(new OneTimeLinks.Link(Purpose.RESET, account.id(), administrator.id(), null));
    }

    /**
     * Disables an account. It keeps its enrolments, so a student stays in the gradebook and an instructor keeps their
     * courses.
     */
    public void disable(Account administrator, Account account) {
        requireAdministrator(administrator);
        if (account.id() == administrator.id()) {
            throw UserException.conflict("You cannot disable your own account. Another administrator can.");
        }
        database.change(handle -> {
            accounts.disable(account);
            for (Enrolment enrolment : new CourseDao(handle).enrolmentsOf(account.id())) {
                if (enrolment.active() && !enrolment.isStudent()) {
                    links.revokeMadeIn(enrolment.courseId(), account.id());
                }
                log.addByAdministrator(administrator, enrolment.courseId(), enrolment, "Account disabled");
            }
        });
    }

    public void enable(Account administrator, Account account) {
        requireAdministrator(administrator);
        database.change(handle -> {
            accounts.enable(account);
            new CourseDao(handle)
                    .enrolmentsOf(account.id())
                    .forEach(enrolment ->
                            log.addByAdministrator(administrator, enrolment.courseId(), enrolment, "Account enabled"));
        });
    }

    /** Deletes an account. Its courses keep their records of the person, unless {@code erase} is true. */
    public void delete(Account administrator, Account account, boolean erase) {
        requireAdministrator(administrator);
        if (account.siteRole() == SiteRole.ADMINISTRATOR) {
            throw UserException.forbidden(
                    "That is an administrator's account, which only its owner can delete. You can disable it.");
        }
        joinAndLeave.deleteAccount(account, enrolment -> {
            if (erase) {
                erasure.byAdministrator(administrator, enrolment.id());
            } else {
                log.addByAdministrator(
                        administrator,
                        enrolment.courseId(),
                        enrolment,
                        "Account deleted. The course keeps their record");
            }
        });
    }

    /**
     * Makes an account the only instructor of a course. Each former instructor becomes a removed assistant, so the log
     * still names them and the new instructor can put them back. The links that they made are revoked.
     */
    public void handOver(Account administrator, long course, Account successor) {
        requireAdministrator(administrator);
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.lock(course);
            List<Enrolment> former = dao.instructorsOf(course);
            if (former.isEmpty()) {
                throw UserException.invalid("Choose a course from the list.");
            }
            Enrolment enrolment = successorEnrolment(dao, course, successor);
            if (former.equals(List.of(enrolment))) {
                throw UserException.conflict(successor.name() + " is the instructor of that course already.");
            }
            former.stream()
                    .filter(instructor -> instructor.id() != enrolment.id())
                    .forEach(instructor -> removeInstructor(dao, administrator, instructor));
            new SectionDao(handle).setLimits(enrolment.id(), List.of());
            dao.setRole(enrolment.id(), CourseRole.INSTRUCTOR);
            dao.setActive(enrolment.id(), true);
            log.addByAdministrator(administrator, course, enrolment, "Made the instructor: the course was handed over");
        });
    }

    private void removeInstructor(CourseDao dao, Account administrator, Enrolment instructor) {
        dao.setRole(instructor.id(), CourseRole.ASSISTANT);
        dao.setActive(instructor.id(), false);
        links.revoke(Purpose.SEAT, instructor.id());
        if (instructor.accountId() != null) {
            links.revokeMadeIn(instructor.courseId(), instructor.accountId());
            new RoleDao(dao.handle()).addFormerInstructor(instructor.accountId());
        }
        log.addByAdministrator(
                administrator,
                instructor.courseId(),
                instructor,
                "Removed as the instructor: the course was handed over");
    }

    /**
     * Checks that the successor may teach the course, and returns their enrolment. If they have none, they are enrolled
     * as an assistant.
     */
    private Enrolment successorEnrolment(CourseDao dao, long course, Account successor) {
        if (!successor.siteRole().isAtLeast(SiteRole.INSTRUCTOR)) {
            throw UserException.invalid(successor.name() + " is not an instructor. Invite them as one first.");
        }
        if (accounts.isDisabled(successor.id())) {
            throw UserException.conflict("The account of " + successor.name() + " is disabled.");
        }
        Enrolment enrolment = dao.findEnrolment(course, successor.id()).orElse(null);
        if (enrolment == null) {
            enrolment = Enrolment.of(
                    Database.newId(), course, successor.id(), CourseRole.ASSISTANT, successor.name(), "", "");
            dao.insert(enrolment);
        } else if (enrolment.isStudent()) {
            throw UserException.conflict(
                    successor.name() + " has a student's record in that course, and so cannot teach it.");
        }
        return enrolment;
    }

    static void requireAdministrator(Account account) {
        if (account.siteRole() != SiteRole.ADMINISTRATOR) {
            throw UserException.forbidden("Only an administrator can do that.");
        }
    }
}
