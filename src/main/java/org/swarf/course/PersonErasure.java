package org.swarf.course;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.account.Account;
import org.swarf.account.UserException;
import org.swarf.storage.Database;

/**
 * Permanently erases a person from a course: their name, student ID, e-mail address, answers, marks, scans and LMS
 * memberships.
 */
public record PersonErasure(Database database, ChangeLog log) {
    private static final String LOG_TEXT = "Erased a person's name, ID, answers and marks";
    private static final String MASK = "[erased]";

    /**
     * In the text that Swarf itself logs, a match for a shorter name or ID is more likely to be part of a date or a
     * score.
     */
    private static final int SHORTEST_MASKED_IN_CHANGES = 5;

    /**
     * Whether the person can be erased. Someone who can still enter the course has to be removed first, so that no one
     * is erased in the middle of an assessment.
     */
    public static boolean canErase(Enrolment enrolment) {
        return enrolment.accountId() == null || !enrolment.active();
    }

    public void byInstructor(CourseMember actor, Enrolment enrolment) {
        if (!actor.isInstructor() || enrolment.courseId() != actor.course().id()) {
            throw UserException.forbidden("Only the course's instructor or an administrator can erase someone.");
        }

        database.change(handle -> {
            erase(enrolment.id());
            log.add(actor.enrolment(), null, LOG_TEXT, "");
        });
    }

    public void byAdministrator(Account administrator, long enrolmentId) {
        AdminService.requireAdministrator(administrator);
        database.change(handle -> log.addByAdministrator(administrator, erase(enrolmentId), null, LOG_TEXT));
    }

    /** The enrolments of the whole site that can be erased and have this name, student ID or e-mail address. */
    public List<CourseMember> find(String typed) {
        if (typed.isBlank()) {
            throw UserException.invalid("Give a name, a student ID or an e-mail address.");
        }
        return database.read(handle -> {
            CourseDao dao = new CourseDao(handle);
            return dao.searchEnrolments(typed.strip()).stream()
                    .filter(PersonErasure::canErase)
                    .map(enrolment -> new CourseMember(dao.get(enrolment.courseId()), enrolment))
                    .toList();
        });
    }

    /**
     * Erases an enrolment, with the one that the person had in an earlier role, and returns the id of its course. It refuses the hidden course of a mock exam, which has no
     * instructor.
     */
    private long erase(long enrolmentId) {
        return database.write(handle -> {
            CourseDao courses = new CourseDao(handle);
            courses.findEnrolment(enrolmentId).ifPresent(enrolment -> courses.lock(enrolment.courseId()));
            Enrolment enrolment = courses.findEnrolment(enrolmentId)
                    .filter(found -> !courses.instructorsOf(found.courseId()).isEmpty())
                    .orElseThrow(() -> UserException.noSuch("person in a course"));
            if (!canErase(enrolment)) {
                throw UserException.conflict("This person is still in the course. Remove them from it first.");
            }
            ErasureDao dao = new ErasureDao(handle);
            if (dao.hasUnreadScans(enrolment.courseId())) {
                throw UserException.conflict(
                        "Scans of an exam in this course are being read, and may hold this person's paper, so nothing was erased. Try again in a few minutes.");
            }
            new RoleDao(handle).findEarlier(enrolmentId).ifPresent(earlier -> eraseRows(dao, earlier));
            eraseRows(dao, enrolment);
            return enrolment.courseId();
        });
    }

    private static void eraseRows(ErasureDao dao, Enrolment enrolment) {
        new CourseDao(dao.handle()).setAsideFor(enrolment.id()).forEach(aside -> eraseRows(dao, aside));
        dao.clearReasonsFor(enrolment);
        maskInLog(dao, enrolment);
        List<Pattern> inComments = patterns(enrolment, text -> text.length() >= SHORTEST_MASKED_IN_CHANGES);
        dao.maskInTexts(enrolment.courseId(), text -> mask(text, inComments));
        dao.maskInPaperComments(enrolment.courseId(), text -> mask(text, inComments));
        dao.passOnScansOfOtherWriters(enrolment);
        dao.deleteUnassignedScans(enrolment);
        dao.delete(enrolment);
    }

    /** Staff may have typed the person's name into the reason of any entry, or into the title of an assessment. */
    private static void maskInLog(ErasureDao dao, Enrolment enrolment) {
        List<Pattern> inReasons = patterns(enrolment, text -> !text.isEmpty());
        List<Pattern> inChanges = patterns(enrolment, text -> text.length() >= SHORTEST_MASKED_IN_CHANGES);
        for (ErasureDao.LogText text : dao.logOf(enrolment.courseId())) {
            ErasureDao.LogText masked =
                    new ErasureDao.LogText(text.id(), mask(text.what(), inChanges), mask(text.reason(), inReasons));
            if (!masked.equals(text)) {
                dao.update(masked);
            }
        }
    }

    /**
     * Returns patterns for the person's address, name and ID. They ignore letter case. They do not match inside a
     * longer number, or inside a longer word in a script that has upper and lower case.
     */
    private static List<Pattern> patterns(Enrolment enrolment, Predicate<String> wanted) {
        String wordPart = "[\\p{Lu}\\p{Ll}\\p{N}]";
        return Stream.of(enrolment.email(), enrolment.name(), enrolment.studentId())
                .filter(wanted)
                .map(text -> Pattern.compile(
                        "(?<!" + wordPart + ")" + Pattern.quote(text) + "(?!" + wordPart + ")",
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
                .toList();
    }

    private static String mask(String text, List<Pattern> patterns) {
        String masked = text;
        for (Pattern pattern : patterns) {
            masked = pattern.matcher(masked).replaceAll(MASK);
        }
        return masked;
    }
}
