package org.swarf.course;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.swarf.account.AccountService;
import org.swarf.account.OneTimeLinks;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.roster.ListedDetails;
import org.swarf.roster.ListedStudent;
import org.swarf.roster.StudentIds;
import org.swarf.storage.Database;

/**
 * Lets staff list, add, change, remove and invite the people of their course. An instructor may act on anyone,
 * and an assistant on the students whom they see.
 */
public record EnrolmentService(Database database, AccountService accounts, OneTimeLinks links, ChangeLog log) {
    public static final int MAX_ID_LENGTH = 64;

    public static final int MAX_EMAIL_LENGTH = 254;

    /** Returns everyone in the course, including those who were removed, sorted by family name. */
    public List<Enrolment> in(Course course) {
        return FamilyNames.sorted(database.read(handle -> new CourseDao(handle).enrolmentsIn(course.id())));
    }

    /** Returns the students who have not been removed, sorted by family name. */
    public List<Enrolment> students(Course course) {
        return in(course).stream()
                .filter(enrolment -> enrolment.isStudent() && enrolment.active())
                .toList();
    }

    /** Returns those of the students whom this member of staff sees. */
    public List<Enrolment> students(CourseMember viewer) {
        return students(viewer.course()).stream().filter(viewer::sees).toList();
    }

    /** The ids of the enrolments whose account was deleted, and that no one has taken again. */
    public Set<Long> vacated(Course course) {
        return database.read(handle -> new CourseDao(handle).vacatedEnrolments(course.id()));
    }

    public Enrolment get(Course course, long id) {
        return database.read(handle -> new CourseDao(handle).getEnrolment(course, id));
    }

    public Enrolment add(CourseMember actor, CourseRole role, ListedStudent person) {
        if (!actor.isInstructor() && role.isAtLeast(actor.enrolment().role())) {
            throw UserException.forbidden("You can add only people of a lower role than your own.");
        }
        return database.write(handle -> {
            CourseDao dao = new CourseDao(handle);
            ListedStudent checked = validate(dao, actor.course(), 0, person);
            Enrolment enrolment = Enrolment.of(
                    Database.newId(), actor.course().id(), null, role, checked.name(), checked.id(), checked.email());
            dao.insert(enrolment);
            log.add(actor.enrolment(), enrolment, "Added as " + role.withArticle(), "");
            return enrolment;
        });
    }

    /** Changes a person's details. A new factor must go through {@code ExtensionService.changeEnrolment}. */
    public void change(CourseMember actor, Enrolment enrolment, ListedStudent person, double timeFactor) {
        requireManages(actor, enrolment);
        Validate.within("factor of extra time", timeFactor, 1, ListedDetails.MAX_TIME_FACTOR);
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            ListedStudent checked = validate(dao, actor.course(), enrolment.id(), person);
            dao.setDetails(enrolment.id(), checked.name(), checked.id(), checked.email());
            double before = dao.getEnrolment(actor.course(), enrolment.id()).timeFactor();
            if (timeFactor != before) {
                dao.setTimeFactor(enrolment.id(), timeFactor);
                log.add(
                        actor.enrolment(),
                        enrolment,
                        "Factor of extra time changed from " + before + " to " + timeFactor,
                        "");
            }
        });
    }

    /** Sets the family name by which a person is sorted. If it is empty, it is guessed from their name. */
    public void setFamilyName(CourseMember actor, Enrolment enrolment, String familyName) {
        requireManages(actor, enrolment);
        String checked = Validate.optional("family name", familyName, AccountService.MAX_NAME_LENGTH);
        database.change(handle -> new CourseDao(handle).setFamilyName(enrolment.id(), checked));
    }

    /** Sets whether a student's extra time goes on past an exam's closing time. */
    public void setPastClosing(CourseMember actor, Enrolment enrolment, boolean pastClosing) {
        requireManages(actor, enrolment);
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            if (dao.getEnrolment(actor.course(), enrolment.id()).pastClosing() != pastClosing) {
                dao.setPastClosing(enrolment.id(), pastClosing);
                log.add(
                        actor.enrolment(),
                        enrolment,
                        pastClosing
                                ? "Extra time carries past the closing time"
                                : "Extra time ends at the closing time",
                        "");
            }
        });
    }

    /**
     * Removes a person from the course, or puts them back. Their work is kept. Their invitations and reset links are
     * revoked, and so are the links that a removed member of staff made.
     */
    public void setActive(CourseMember actor, Enrolment enrolment, boolean active) {
        requireManages(actor, enrolment);
        database.change(handle -> {
            CourseDao dao = new CourseDao(handle);
            dao.lockAsInstructor(actor);
            Enrolment current = dao.getEnrolment(actor.course(), enrolment.id());
            releaseFromLaterRole(dao, current, active);
            if (current.active() == active) {
                return;
            }
            if (active) {
                actor.course().requireNotArchived();
                if (dao.isSetAsideByMerge(current.id())) {
                    throw UserException.conflict(
                            "This row only holds work that did not count when two rows were merged, so it cannot be put back.");
                }
            } else {
                requireAnotherInstructor(dao, current);
            }
            dao.setActive(enrolment.id(), active);
            links.revoke(Purpose.SEAT, enrolment.id());
            if (enrolment.accountId() != null) {
                links.revoke(Purpose.RESET, enrolment.accountId());
                if (!active && !enrolment.isStudent()) {
                    links.revokeMadeIn(enrolment.courseId(), enrolment.accountId());
                }
            }
            log.add(actor.enrolment(), enrolment, active ? "Put back in the course" : "Removed from the course", "");
        });
    }

    /** Returns the token of an invitation to take the enrolment. Earlier invitations keep working until one is used. */
    public String invite(CourseMember actor, Enrolment enrolment) {
        requireManages(actor, enrolment);
        actor.course().requireNotArchived();
        if (enrolment.accountId() != null || !enrolment.active()) {
            throw UserException.conflict("This person has joined already, or was removed.");
        }
        return links.issue(linkBy(actor, Purpose.SEAT, enrolment.id()), "");
    }

    /**
     * Returns an invitation's token for each student who has not joined yet. Students who deleted their accounts are
     * left out, and have to be invited one by one.
     */
    public Map<Enrolment, String> inviteAll(CourseMember actor) {
        return database.write(handle -> {
            Map<Enrolment, String> tokens = new LinkedHashMap<>();
            Set<Long> vacated = vacated(actor.course());
            students(actor).stream()
                    .filter(enrolment -> enrolment.accountId() == null && !vacated.contains(enrolment.id()))
                    .forEach(enrolment -> tokens.put(enrolment, invite(actor, enrolment)));
            return tokens;
        });
    }

    /**
     * Returns the token of a password reset link. Whoever holds it can take over the account, so
     * {@link LinkPermissions} also considers the account's other courses.
     */
    public String resetLink(CourseMember actor, Enrolment enrolment) {
        requireManages(actor, enrolment);
        Long id = enrolment.accountId();
        if (id == null || !enrolment.active()) {
            throw UserException.conflict("This person has no account in the course.");
        }
        return database.write(handle -> {
            new LinkPermissions(accounts, new CourseDao(handle))
                    .findReasonAgainstReset(actor.enrolment(), id)
                    .ifPresent(reason -> {
                        throw UserException.forbidden(reason + " Ask the administrator for their reset link.");
                    });
            log.add(actor.enrolment(), enrolment, "Password reset link made", "");
            return accounts.resetLink(linkBy(actor, Purpose.RESET, id));
        });
    }

    private static OneTimeLinks.Link linkBy(CourseMember maker, Purpose purpose, long subject) {
        return new OneTimeLinks.Link(
                purpose, subject, maker.enrolment().accountId(), maker.course().id());
    }

    /** An enrolment that a change of role set aside comes back alone only once the person has left for good. */
    private static void releaseFromLaterRole(CourseDao dao, Enrolment enrolment, boolean puttingBack) {
        RoleDao roles = new RoleDao(dao.handle());
        roles.findCurrent(enrolment.id()).flatMap(dao::findEnrolment).ifPresent(later -> {
            if (!puttingBack || later.active() || later.accountId() != null) {
                throw UserException.conflict("This person has become "
                        + later.role().withArticle() + " since, so nothing was done. Go to their present page.");
            }
            roles.unlink(enrolment.id());
        });
    }

    static void requireAnotherInstructor(CourseDao dao, Enrolment leaving) {
        if (dao.isLastInstructor(leaving)) {
            throw UserException.conflict("The course would have no instructor who can sign in."
                    + " First make someone else an instructor, and wait until they have joined.");
        }
    }

    private static void requireManages(CourseMember actor, Enrolment enrolment) {
        if (!actor.manages(enrolment)) {
            throw UserException.forbidden("You can do that only for your own students.");
        }
    }

    /**
     * Validates a person's details, and checks that no one else in the course has the same ID or e-mail address.
     * {@code ownId} is the id of the enrolment that is being changed, or 0 for a new one.
     */
    private static ListedStudent validate(CourseDao dao, Course course, long ownId, ListedStudent person) {
        ListedStudent checked = new ListedStudent(
                Validate.optional("student ID", person.id(), MAX_ID_LENGTH),
                Validate.required("name", person.name(), AccountService.MAX_NAME_LENGTH),
                Validate.optional("e-mail address", person.email(), MAX_EMAIL_LENGTH));
        dao.lock(course.id());
        // Two rows may already clash, and each must stay open to correction.
        Optional<Enrolment> own = dao.findEnrolment(ownId);
        boolean newId =
                own.filter(stored -> stored.studentId().equals(checked.id())).isEmpty();
        boolean newEmail =
                own.filter(stored -> stored.email().equals(checked.email())).isEmpty();
        for (Enrolment other : dao.enrolmentsIn(course.id())) {
            if (other.id() != ownId
                    && ((newId && StudentIds.same(other.studentId(), checked.id()))
                            || (newEmail && sameEmail(other.email(), checked.email())))) {
                throw UserException.invalid(
                        other.nameAndId() + " already has that student ID or e-mail address in this course.");
            }
        }
        return checked;
    }

    /** Ignores letter case. An empty address matches nothing. */
    static boolean sameEmail(String one, String other) {
        return !one.isEmpty() && one.equalsIgnoreCase(other);
    }
}
