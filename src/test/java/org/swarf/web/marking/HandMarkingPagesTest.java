package org.swarf.web.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;

/** Marking without scripts. In a question of 10 points, the lines give 5, 2.5, 2.5 and −2.5. */
class HandMarkingPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final HttpVisitor instructor = site.instructor;
    private final Person student = site.student("writer");

    @BeforeEach
    void makeTheProblemAWrittenOne() {
        site.setStock(MarkingFixture.BURR);
    }

    /** Sends a form as it stands on the page, with these fields set. Each tick is added to those that are there. */
    private static Document send(HttpVisitor visitor, Document page, String selector, String path, String... changes) {
        FormElement form = (FormElement) page.selectFirst(selector);
        List<String> fields = new ArrayList<>(List.of(changes));
        for (Connection.KeyVal field : form.formData()) {
            if (!field.key().equals("csrf")
                    && (field.key().endsWith("tick") || !List.of(changes).contains(field.key()))) {
                fields.addAll(List.of(field.key(), field.value()));
            }
        }
        return visitor.follow(visitor.post(path.isEmpty() ? form.attr("action") : path, fields.toArray(String[]::new)))
                .page();
    }

    private static Document mark(HttpVisitor marker, Document page, String... changes) {
        return send(marker, page, "#marking", "", changes);
    }

    private static Document next(HttpVisitor marker, SampleAssessment assessment) {
        return send(marker, marker.page(assessment.path() + "/written"), "form:has(.start-marking)", "");
    }

    private SampleAssessment submittedExam() {
        SampleAssessment exam = site.exam("stock spare", "solutions", "BY_HAND");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit("q1.answer", "It <b>bends</b>.", "q2.y", tab.right(2)[1], "q2.z", tab.right(2)[3]);
        return exam;
    }

    @Test
    void workIsPendingOnEveryPageAndItsMarkingIsSeenOnlyOnceReleased() {
        SampleAssessment exam = submittedExam();
        assertThat(site.points(student)).isEqualTo("pending");
        assertThat(instructor.page(site.course).select("a.waiting").text()).isEqualTo("1 answer to mark");
        assertThat(instructor
                        .page(exam.path() + "/results")
                        .select("#pending, #students")
                        .text())
                .contains("Mark 1 written answer", "Submitted pending");
        assertThat(instructor
                        .page(exam.reviewPath(student))
                        .select("#score, #q1 .foot")
                        .text())
                .contains("10 of 20 points so far", "Pending");
        assertThat(student.visitor().page(site.course).text()).doesNotContain("10 of");
        assertThat(instructor
                        .follow(instructor.post(exam.path() + "/release", "released", ""))
                        .page()
                        .select(".notice")
                        .text())
                .contains("1 written answer not marked yet");
        assertThat(student.visitor()
                        .page(exam.attemptPath())
                        .select("#points, #q1-status")
                        .text())
                .isEqualTo("10 of 20 points so far, with 1 answer pending Pending: it has not been marked yet.");
        instructor.go(exam.path() + "/release");

        Document done = mark(
                instructor, next(instructor, exam), "tick", "1", "adjustment", "−0,5", "comment", "Say <i>where</i>.");
        assertThat(done.select(".notice").text())
                .isEqualTo("Saved: 4.5 of 10 points. No answer to this question is waiting.");
        assertThat(site.points(student)).isEqualTo("14.5");
        assertThat(student.visitor().page(exam.attemptPath()).html() + site.services.personalData.of(student.account()))
                .doesNotContain("where", "metal bends", "4.5 of", "14.5");

        instructor.go(exam.path() + "/release", "released", "");
        Document results = student.visitor().page(exam.attemptPath());
        assertThat(results.select("#q1-status").text()).isEqualTo("4.5 of 10 points.");
        assertThat(results.select("#q1 .given, #q1 blockquote").eachText())
                .containsExactly(
                        "✓ Applies: Says that the metal bends. +5",
                        "The marker’s adjustment −0.5",
                        "Say <i>where</i>.");
        assertThat(site.services.personalData.of(student.account()))
                .contains("Say <i>where</i>.")
                .doesNotContain("Sample instructor");

        instructor.go(exam.path() + "/drop", "problem", "stock", "reason", "Sample reason");
        for (Document page :
                List.of(student.visitor().page(exam.attemptPath()), instructor.page(exam.reviewPath(student)))) {
            assertThat(page.select("#q1 .given, #q1 blockquote").eachText())
                    .containsExactly("✓ Applies: Says that the metal bends.", "Say <i>where</i>.");
        }
        assertThat(site.services.personalData.of(student.account())).contains("\"dropped\" : true");
    }

    @Test
    void homeworkHasNothingToCheckAndWarnsOfALateChange() {
        SampleAssessment homework = site.homework("stock", "closes", "2027-03-05T12:00", "penalty", "10");
        AttemptBrowserTab tab = homework.start(student);
        tab.type("q1.answer", "It bends.", 1);
        assertThat(tab.page().select("[name=check]")).isEmpty();
        assertThat(student.visitor().page(site.course).select(".cards b").text())
                .isEqualTo("1 answer pending");

        site.clock.set("2027-03-03T15:00:00Z");
        Person again = new Person(site.as(student.account()), student.account(), student.enrolment());
        assertThat(again.visitor()
                        .page(homework.attemptPath())
                        .select("#q1-status")
                        .text())
                .endsWith("Any change now takes 10% off the whole answer.");
    }

    @Test
    void nothingNamesTheStudentUntilTheMarkerAsks() {
        SampleAssessment exam = submittedExam();
        Document answer = next(instructor, exam);
        String queue = answer.select("#all-answers").attr("href");
        assertThat(answer.select("#answer .words").text()).isEqualTo("It <b>bends</b>.");
        assertThat(answer.html() + instructor.page(queue).html())
                .doesNotContain("writer", Long.toString(student.enrolment()));

        assertThat(instructor.go(exam.path() + "/written/names", "show", "", "back", queue))
                .isEqualTo(queue);
        assertThat(next(instructor, exam).select("#answer-title").text()).isEqualTo("Sample writer 00writer");
        assertThat(instructor.go(exam.path() + "/written/names", "back", "/courses"))
                .isEqualTo(exam.path() + "/written");
        assertThat(instructor.page(queue).html()).doesNotContain("writer");
    }

    @Test
    void aStaleTabKeepsWhatWasTypedAndReplacesAnotherMarkingOnlyOnRequest() {
        SampleAssessment exam = submittedExam();
        HttpVisitor assistant =
                site.enrolment("assistant", CourseRole.ASSISTANT).visitor();
        Document stale = next(instructor, exam);
        site.clock.advance(Duration.ofMinutes(16));
        mark(assistant, next(assistant, exam), "tick", "2");

        Document refused = mark(instructor, mark(instructor, stale, "tick", "1", "comment", "Mine."));
        assertThat(refused.select(".trouble").text()).startsWith("Sample assistant has marked this answer meanwhile");
        assertThat(refused.select(".other-marking > b").text()).isEqualTo("Sample assistant gave it 2.5 of 10 points");
        assertThat(refused.select("[name=comment]").val()).isEqualTo("Mine.");
        assertThat(site.points(student)).isEqualTo("12.5");

        mark(instructor, refused, "replace", refused.select("[name=replace]").val());
        assertThat(site.points(student)).isEqualTo("15");
    }

    @Test
    void editingTheRubricWhileMarkingKeepsTheTicksAndSaysWhatItRescored() {
        SampleAssessment exam = submittedExam();
        Document edited = mark(
                instructor,
                next(instructor, exam),
                "tick",
                "1",
                "comment",
                "Mine.",
                "new-wording",
                "Has a sketch.",
                "new-points",
                "x");
        assertThat(edited.select(".trouble").text()).contains("must be a number");
        edited = mark(instructor, edited, "new-points", "1.25");
        assertThat(edited.select(".banner[role=status]").text()).startsWith("The rubric is saved. No score changed.");
        assertThat(site.points(student)).isEqualTo("pending");

        Document queue = mark(instructor, edited, "tick", "5");
        assertThat(site.points(student)).isEqualTo("16.25");
        assertThat(queue.select(".rubric-row:has([name=wording-5]) small").text())
                .isEqualTo("given to 1");
        assertThat(send(instructor, queue, "#rubric", "", "removed-5", "true", "wording-3", "Gives a cure.")
                        .select(".notice")
                        .text())
                .isEqualTo("The rubric is saved. 1 answer was rescored.");
        assertThat(site.points(student)).isEqualTo("15");
    }

    @Test
    void aWrittenQuestionOnPaperIsPendingUntilItsRubricIsTicked() {
        SampleAssessment paper = site.paper("{problem: spare, points: 4}", "{problem: stock, points: 10}");
        Assessment exam = site.services.assessments.seenBy(site.owner).get(0);
        String code = site.services.papers.storedPapers(exam).get(0).code();
        String path = paper.path() + "/marking/" + student.enrolment() + "/" + code;
        Document opened = instructor.page(path);

        assertThat(send(instructor, opened, "#paper-answers", path, "1a", "1", "w2-comment", "Mine.")
                        .select(".trouble")
                        .text())
                .startsWith("Question 2: Tick the lines");
        assertThat(site.points(student)).isEqualTo("–");

        byte[] sheet = ("Student ID,Version,1a,2a\n00writer," + code + ",1,10\n").getBytes(StandardCharsets.UTF_8);
        Document preview = instructor.upload(paper.path() + "/answers", sheet).page();
        assertThat(preview.select("#rows td").text()).contains("pending", "2a: A person marks it");
        instructor.upload(
                paper.path() + "/answers/import",
                new byte[0],
                "content",
                preview.select("[name=content]").val());
        assertThat(site.points(student)).isEqualTo("pending");
        assertThat(instructor.page(paper.path() + "/marking").select("#marked").text())
                .contains("marked, and 1 more entered.");
        Document untouched = instructor.page(path);
        Document queued = next(instructor, paper);
        assertThat(queued.select("main").text())
                .contains("Sample writer", "question 2 on their paper, which is version " + code);

        assertThat(send(instructor, opened, "#paper-answers", path, "w2-tick", "1", "w2-tick", "2")
                        .select("#last")
                        .text())
                .contains("7.5 of 14 points", "Marked 7.5 of 10");
        send(instructor, untouched, "#paper-answers", path, "1b", "1");
        assertThat(site.points(student)).isEqualTo("7.5");
        assertThat(instructor.page(path).select("[name=w2-tick][checked]").eachAttr("value"))
                .containsExactly("1", "2");
    }
}
