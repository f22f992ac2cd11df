package org.swarf.app;

import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.report.ReportDraft;
import org.swarf.course.CourseMember;

/** What the students of the demo's term have asked of its staff, and what the staff have told them. */
final class DemoRequests {
    private DemoRequests() {}

    /** @param homework one that has closed, and that the first students have done */
    static void fill(Services services, CourseMember instructor, Assessment homework, List<SampleStudent> students) {
        services.notices.post(instructor, "", "The workshop is open for questions on Wednesday afternoons.");
        services.corrections.setExcused(
                instructor, homework, students.get(5).enrolment(), true, "Joined the course late");

        long answered = report(
                services,
                instructor,
                homework,
                students.get(0),
                Report.Kind.PROBLEM,
                "Is the thickness in this question the one before the cut, or the chip’s?");
        services.reports.reply(
                instructor,
                answered,
                "The uncut thickness is the one before the cut. The chip is always the thicker of the two.",
                true,
                1);
        report(
                services,
                instructor,
                homework,
                students.get(1),
                Report.Kind.MARK,
                "I rounded the first result. Could you look at the rest again?");
        report(
                services,
                instructor,
                homework,
                students.get(9),
                Report.Kind.PROBLEM,
                "I cannot tell from the figure where the rake angle is measured from.");
    }

    private static long report(
            Services services,
            CourseMember instructor,
            Assessment homework,
            SampleStudent student,
            Report.Kind kind,
            String text) {
        AttemptDetail detail =
                services.attempts.find(homework, student.enrolment()).orElseThrow();
        int place = detail.items().stream()
                .map(AttemptDetail.ItemDetail::item)
                .filter(item -> kind == Report.Kind.PROBLEM
                        ? item.drawn().problemId().equals("chip-ratio")
                        : item.place() > 2 && item.share(true) < 1)
                .mapToInt(AttemptItem::place)
                .findFirst()
                .orElse(1);
        return services.reports
                .send(
                        new CourseMember(instructor.course(), student.enrolment()),
                        ReportDraft.ofQuestion(detail, place),
                        kind,
                        text)
                .id();
    }
}
