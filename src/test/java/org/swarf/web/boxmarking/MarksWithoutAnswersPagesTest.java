package org.swarf.web.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.web.fixture.SiteFixture;

class MarksWithoutAnswersPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final SiteFixture.Person student = site.student("one");
    private final SiteFixture.SampleAssessment exam =
            site.paper("{problem: stock, points: 10}", "{problem: spare, points: 4}");
    private final Assessment assessment =
            site.services.assessments.get(site.owner, Long.parseLong(exam.path().replaceAll(".*/", "")));
    private final String path = exam.path() + "/marking/" + student.enrolment() + "/"
            + site.services.papers.storedPapers(assessment).get(0).code();

    @Test
    void anEmptyFormAsksBeforeItRecordsZero() {
        Document asked = site.instructor
                .post(path, "number-format", "point", "1a", "", "was-1a", "")
                .page();
        assertThat(asked.select(".trouble").text()).contains("Every box is empty");
        assertThat(asked.select("#blank")).hasSize(1);
        assertThat(site.log()).doesNotContain("entered");
        site.instructor.go(path, "blank", "on");
        assertThat(site.points(student)).isEqualTo("0");
    }

    @Test
    void aQuestionWithoutAMarkIsPendingUntilItIsSaidToBeBlank() {
        site.instructor.go(path, "1-mark", "7.5");
        assertThat(site.points(student)).isEqualTo("pending");
        assertThat(site.instructor
                        .post(path, "1-mark", "3", "was-1-mark", "")
                        .page()
                        .select(".trouble")
                        .text())
                .contains("changed the mark for question 1 to 7.5");
        site.instructor.go(path, "1-mark", "7.5", "was-1-mark", "7.5", "blank", "on");
        assertThat(site.points(student)).isEqualTo("7.5");
    }

    @Test
    void aPaperWithAProgramCanBeOpenedForTyping() {
        String other = site.paper("{problem: program-contour, points: 10}").path();
        String code = site.services
                .papers
                .storedPapers(site.services.assessments.get(site.owner, Long.parseLong(other.replaceAll(".*/", ""))))
                .get(0)
                .code();
        assertThat(site.instructor
                        .page(other + "/marking/" + student.enrolment() + "/" + code)
                        .select("textarea[name=1a]"))
                .hasSize(1);
    }

    @Test
    void theMarkingFormWorksWithoutScripts() {
        site.instructor.go(path, "2-mark", "4");
        String queue = site.instructor
                .page(exam.path() + "/boxes")
                .select(".box-question h2 a")
                .attr("href");
        String answer = site.instructor.page(queue).select(".box-list a").attr("href");
        String seen = site.instructor.page(answer).select("[name=seen]").val();

        Document both = site.instructor
                .post(
                        answer,
                        "seen",
                        seen,
                        "is-1a",
                        "key",
                        "was-is-1a",
                        "typed",
                        "1a",
                        "12",
                        "comment",
                        "Mind <b>units</b>.")
                .page();
        assertThat(both.select(".trouble").text()).contains("For 1a, either");
        assertThat(both.select("[name=1a]").val()).isEqualTo("12");
        assertThat(both.select("[name=comment]").text()).isEqualTo("Mind <b>units</b>.");

        site.instructor.go(
                answer,
                "seen",
                seen,
                "is-1a",
                "key",
                "was-is-1a",
                "typed",
                "1a",
                "",
                "is-1b",
                "blank",
                "was-is-1b",
                "typed",
                "1b",
                "");
        assertThat(site.points(student)).isEqualTo("9");
        assertThat(site.instructor
                        .post(answer, "seen", seen, "is-1a", "blank", "was-is-1a", "typed", "1a", "")
                        .page()
                        .select(".trouble")
                        .text())
                .contains("has changed since");
        assertThat(site.points(student)).isEqualTo("9");
    }
}
