package org.swarf.web.assessment;

import java.util.List;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.CutShort;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.web.server.RequestContext;

/** The buttons on an assessment's page that put a student's time right. */
record TimeRemedyPages(
        AssessmentLookup lookup,
        AssessmentService assessments,
        ExtensionService extensions,
        EnrolmentService enrolments) {
    /** Only the students whom the page named are changed, because an accommodation holds for all their exams. */
    void carryPastClosing(RequestContext request) {
        Assessment exam = lookup.get(request);
        CourseMember actor = request.member();
        List<Enrolment> students = assessments.cutShort(actor, exam).carriers().stream()
                .filter(each -> request.form().all("student").contains(Long.toString(each.id())))
                .toList();
        if (students.isEmpty()) {
            throw UserException.conflict(
                    "None of these students is cut short by their accommodation any more, so nothing was changed.");
        }
        extensions.changeEnrolments(
                exam.courseId(),
                request.form().has("anyway"),
                () -> students.forEach(each -> enrolments.setPastClosing(actor, each, true)));
        request.redirectWithNotice(
                request.pathOf(exam),
                "The extra time of "
                        + ShortNameList.of(
                                students.stream().map(Enrolment::nameAndId).toList())
                        + " now carries past the closing time, in every exam.");
    }

    void closeLater(RequestContext request) {
        Assessment exam = lookup.get(request);
        CutShort cut = assessments.cutShort(request.member(), exam);
        if (cut.minutesToAdd() == 0) {
            throw UserException.conflict("A later closing time helps no one any more, so nothing was changed.");
        }
        assessments.change(
                request.member(),
                exam,
                cut.withLaterClosing(exam.settings()),
                request.form().has("anyway"));
        request.redirectWithNotice(
                request.pathOf(exam),
                "It now closes " + cut.minutesToAdd() + " minutes later"
                        + (exam.settings().sections().dates().isEmpty()
                                ? "."
                                : " for the sections in which someone was cut short."));
    }

    void dropKeptDates(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment student =
                enrolments.get(request.member().course(), request.form().id("student"));
        extensions.dropKeptDates(request.member(), assessment, student.id());
        request.redirectWithNotice(
                request.pathOf(assessment),
                student.nameAndId() + " now has the dates of their section. No score is lowered until you regrade.");
    }
}
