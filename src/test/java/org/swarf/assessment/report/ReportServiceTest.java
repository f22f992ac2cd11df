package org.swarf.assessment.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentFixture.StudentAtWork;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class ReportServiceTest {
    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final ReportService reports = course.services.reports;
    private final CourseMember instructor = course.instructor;
    private final Assessment homework = course.create(
            Assessment.Kind.HOMEWORK,
            AssessmentFixture.homework("2027-10-02T12:00", "2027-10-02T12:00", 0),
            "three-boxes");
    private final Enrolment student = course.student("a");
    private final StudentAtWork work = course.start(homework, student);

    private CourseMember member(Enrolment enrolment) {
        return new CourseMember(instructor.course(), enrolment);
    }

    private ReportDraft draft(Assessment assessment) {
        return ReportDraft.ofQuestion(
                course.services.attempts.find(assessment, student).orElseThrow(), 1);
    }

    private long send(Report.Kind kind) {
        return reports.send(member(student), draft(homework), kind, "Please look.")
                .id();
    }

    @Test
    void aReportKeepsTheNumbersAndAnswersOfItsMoment() {
        work.answer("a");
        work.type("b", "4711");
        work.check();
        long id = send(Report.Kind.MARK);
        work.answer("b", "c");
        work.check();

        ReportedWork sent = reports.open(instructor, id).work();
        assertThat(String.join(" ", sent.statement())).contains(Integer.toString(work.x));
        assertThat(sent.boxes()).extracting(ReportedWork.Box::answer).containsExactly(work.right("a"), "4711", "");
        assertThat(sent.boxes()).extracting(ReportedWork.Box::verdict).startsWith("correct", "wrong");
        assertThat(sent.boxes().get(1).key()).startsWith(work.right("b"));
        assertThat(sent.score()).isEqualTo("2 of 6");
    }

    @Test
    void aReportFromARunningExamTellsItsStudentNothing() {
        Assessment exam = course.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.AFTER_CLOSING, false, 0),
                "three-boxes");
        StudentAtWork sitting = course.start(exam, student);
        sitting.answer("a");
        sitting.submit();

        assertThatThrownBy(() -> reports.send(member(student), draft(exam), Report.Kind.MARK, "Why?"))
                .hasMessageContaining("no mark for this yet");
        assertThatThrownBy(() -> ReportDraft.ofTotal(course.services.gradebook.ownEntry(exam, student)))
                .hasMessageContaining("no mark for this yet");
        long id = reports.send(member(student), draft(exam), Report.Kind.PROBLEM, "Unclear.")
                .id();
        for (ReportedWork own : List.of(
                reports.open(member(student), id).work(),
                reports.madeBy(student, false).get(0).work())) {
            assertThat(List.of(own.hasKey(), own.hasVerdicts())).containsOnly(false);
            assertThat(own.title() + own.score()).isEmpty();
        }
        assertThat(reports.open(instructor, id).work().score()).isEqualTo("2 of 6");
    }

    @Test
    void aReplyIsUnreadUntilItsStudentOpensIt() {
        long id = send(Report.Kind.PROBLEM);
        assertThat(reports.count(instructor)).isEqualTo(new ReportService.Count(1, 1));

        assertThat(reports.reply(instructor, id, "It is right as it stands.", true, 1))
                .isTrue();
        reports.open(instructor, id);
        assertThat(reports.count(instructor)).isEqualTo(new ReportService.Count(1, 0));
        assertThat(reports.count(member(student))).isEqualTo(new ReportService.Count(1, 1));
        assertThat(reports.open(member(student), id).messages())
                .extracting(ReportMessage::content)
                .containsExactly("Please look.", "It is right as it stands.");
        assertThat(reports.count(member(student))).isEqualTo(new ReportService.Count(1, 0));

        reports.add(member(student), id, "I still doubt it.");
        assertThat(reports.count(instructor).waiting()).isEqualTo(1);
    }

    @Test
    void aStaleTabCannotResolveAMessageThatItHasNotShown() {
        long id = send(Report.Kind.PROBLEM);
        reports.add(member(student), id, "And the figure.");

        assertThat(reports.reply(instructor, id, "Thank you.", true, 1)).isFalse();
        assertThat(reports.open(instructor, id).messages()).hasSize(3);
        assertThat(reports.reply(instructor, id, "", true, 3)).isTrue();
    }

    @Test
    void onlyItsStudentAndTheStaffOfTheirSectionSeeAReport() {
        long id = send(Report.Kind.PROBLEM);
        CourseMember elsewhere = new CourseMember(instructor.course(), instructor.enrolment(), List.of("B"), true);
        CourseMember classmate = member(course.student("b"));

        for (CourseMember stranger : List.of(elsewhere, classmate)) {
            assertThat(reports.inbox(stranger)).isEmpty();
            assertThat(reports.count(stranger).all()).isZero();
            assertThatThrownBy(() -> reports.open(stranger, id)).hasMessageContaining("no such report");
        }
        assertThatThrownBy(() -> reports.add(classmate, id, "Me too.")).hasMessageContaining("no such report");
        assertThatThrownBy(() -> reports.reply(elsewhere, id, "No.", true, 1)).hasMessageContaining("no such report");
    }

    @Test
    void aStudentCannotFloodTheInbox() {
        long first = send(Report.Kind.PROBLEM);
        for (int i = 1; i < 20; i++) {
            send(Report.Kind.PROBLEM);
        }
        assertThatThrownBy(() -> send(Report.Kind.PROBLEM)).hasMessageContaining("20 reports that are still open");
        assertThatThrownBy(() -> reports.add(member(student), first, "x".repeat(2001)))
                .hasMessageContaining("2000 characters");
        assertThatThrownBy(() -> reports.add(member(student), first, " ")).hasMessageContaining("Say in a sentence");

        reports.reply(instructor, first, "", true, 1);
        send(Report.Kind.PROBLEM);
        assertThat(reports.inbox(instructor))
                .hasSize(21)
                .last()
                .matches(line -> line.report().id() == first);
    }
}
