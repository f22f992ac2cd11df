package org.swarf.assessment.notice;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.SectionDao;
import org.swarf.storage.Database;

/** Posts and withdraws notices, and decides who sees them. An exam's notice is only for those who have started it. */
public record NoticeService(Database database, Clock clock, ChangeLog log) {
    /** How long an exam's notice is also on the course's page, where those who have handed in will find it. */
    private static final Duration EXAM_NOTICE_ON_COURSE_PAGE = Duration.ofDays(1);

    /** Posts a notice on the course's page. An empty section stands for everyone. */
    public Notice post(CourseMember actor, String section, String text) {
        return insert(actor, null, section, text);
    }

    /** Posts a notice on every open copy of an exam. An empty section stands for everyone. */
    public Notice postOnExam(CourseMember actor, Assessment exam, String section, String text) {
        if (exam.kind() != Assessment.Kind.EXAM) {
            throw UserException.conflict(
                    "Only a timed exam has notices of its own. Post this one on the course’s page.");
        }
        return insert(actor, exam, section, text);
    }

    private Notice insert(CourseMember actor, @Nullable Assessment exam, String section, String text) {
        String content = Validate.paragraphs("notice", text, Notice.MAX_LENGTH);
        if (content.isEmpty()) {
            throw UserException.invalid("The notice is empty. Write what the students should know.");
        }
        if (actor.limited() && !actor.sections().contains(section)) {
            throw UserException.forbidden("You can post a notice only to one of your own sections.");
        }
        Notice notice = new Notice(
                Database.newId(),
                exam == null ? null : exam.id(),
                exam == null ? null : exam.title(),
                section.isEmpty() ? null : section,
                content,
                clock.instant());
        database.change(handle -> {
            if (!section.isEmpty()
                    && !new SectionDao(handle).in(actor.course().id()).contains(section)) {
                throw UserException.invalid(
                        "The course has no section “" + section + "” any more. Choose whom the notice is for.");
            }
            new NoticeDao(handle).insert(actor.course().id(), notice);
            log.add(actor.enrolment(), null, describe(notice, "posted"), "");
        });
        return notice;
    }

    /** Withdraws a notice, and returns whether it was still there. */
    public boolean withdraw(CourseMember actor, long id) {
        return database.write(handle -> {
            NoticeDao dao = new NoticeDao(handle);
            Notice notice = dao.find(actor.course().id(), id).orElse(null);
            if (notice != null && !notice.isRemovableBy(actor)) {
                throw UserException.forbidden("You can withdraw only the notices of your own sections.");
            }
            if (notice == null || !dao.delete(id)) {
                return false;
            }
            log.add(actor.enrolment(), null, describe(notice, "withdrawn"), "");
            return true;
        });
    }

    /** Returns the notices for this person's front page of the course, newest first. */
    public List<Notice> onCoursePage(CourseMember member) {
        Instant since = clock.instant().minus(EXAM_NOTICE_ON_COURSE_PAGE);
        return database
                .read(handle -> new NoticeDao(handle)
                        .ofCourseAndStartedExams(
                                member.course().id(), member.enrolment().id(), since))
                .stream()
                .filter(notice -> notice.concerns(member) && (notice.assessmentId() == null || !member.isStaff()))
                .toList();
    }

    /** Returns an exam's notices, newest first. The caller must be staff, or a student who has started it. */
    public List<Notice> onExam(CourseMember member, Assessment exam) {
        if (exam.kind() != Assessment.Kind.EXAM || exam.mock()) {
            return List.of();
        }
        return database.read(handle -> new NoticeDao(handle).ofExam(exam.courseId(), exam.id())).stream()
                .filter(notice -> notice.concerns(member))
                .toList();
    }

    /** The log does not quote the notice, because it may name someone, and is read by assistants of other sections. */
    private static String describe(Notice notice, String event) {
        return (notice.examTitle() == null ? "Notice " : notice.examTitle() + ": notice ")
                + event
                + (notice.section() == null ? "" : " for section " + notice.section());
    }
}
