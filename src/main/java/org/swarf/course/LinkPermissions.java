package org.swarf.course;

import java.util.List;
import java.util.Optional;
import org.swarf.account.AccountService;
import org.swarf.account.OneTimeLinks;
import org.swarf.account.OneTimeLinks.Purpose;
import org.swarf.account.SiteRole;
import org.swarf.account.UserException;

/**
 * Decides whether a member of staff may hand out a link. The check is repeated when the link is used, so a link works
 * only while its maker could still make it.
 */
record LinkPermissions(AccountService accounts, CourseDao dao) {
    /**
     * Returns why a member of staff may not reset an account's password, or nothing if they may. Whoever holds the link
     * can take over the account, so its other enrolments count, even those from which it was removed. Mock exams do not
     * count, because their enrolments have no account.
     */
    Optional<String> findReasonAgainstReset(Enrolment maker, long account) {
        if (accounts.get(account).siteRole() != SiteRole.MEMBER) {
            return Optional.of("This person is an instructor or an administrator of the site.");
        }
        List<Enrolment> enrolments = dao.enrolmentsOf(account);
        if (enrolments.stream().anyMatch(enrolment -> enrolment.role() == CourseRole.INSTRUCTOR)
                || new RoleDao(dao.handle()).isFormerInstructor(account)) {
            return Optional.of("This person is or was an instructor of a course.");
        }
        boolean elsewhere = enrolments.stream()
                .anyMatch(
                        enrolment -> enrolment.courseId() != maker.courseId() && !teaches(maker, enrolment.courseId()));
        return elsewhere ? Optional.of("This person is also in someone else's course.") : Optional.empty();
    }

    private boolean teaches(Enrolment maker, long course) {
        Long account = maker.accountId();
        return account != null
                && dao.findEnrolment(course, account)
                        .filter(enrolment -> enrolment.active() && enrolment.role() == CourseRole.INSTRUCTOR)
                        .isPresent();
    }

    /** Returns the link, or throws if its maker could no longer make it. */
    OneTimeLinks.Link requireStillAllowed(OneTimeLinks.Link link) {
        Long makerId = link.makerId();
        Long course = link.courseId();
        if (makerId != null && accounts.isDisabled(makerId)) {
            throw OneTimeLinks.noLongerValid();
        }
        if (course != null && link.purpose() == Purpose.SEAT && dao.get(course).archived()) {
            throw new UserException(
                    UserException.Reason.NOT_FOUND,
                    "This invitation is to a course that has been archived, so no one can join it.");
        }
        if (makerId == null || course == null) {
            return link;
        }
        boolean reset = link.purpose() == Purpose.RESET;
        Enrolment subject = (reset ? dao.findEnrolment(course, link.subject()) : dao.findEnrolment(link.subject()))
                .filter(Enrolment::active)
                .orElseThrow(OneTimeLinks::noLongerValid);
        Enrolment maker = dao.findEnrolment(course, makerId)
                .filter(enrolment -> enrolment.active() && dao.member(enrolment).manages(subject))
                .orElseThrow(OneTimeLinks::noLongerValid);
        if (reset && findReasonAgainstReset(maker, link.subject()).isPresent()) {
            throw new UserException(
                    UserException.Reason.NOT_FOUND,
                    "This link no longer works, because the account is now in someone else's course as well, or is an instructor's."
                            + " Ask the site's administrator for a new one.");
        }
        return link;
    }
}
