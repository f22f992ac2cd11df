package org.swarf.web.handback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.marking.RubricService;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class WorkingRubricPagesTest {
    @AutoClose
    private final ScannedExam scanned = new ScannedExam();

    private final SiteFixture site = scanned.site;

    @Test
    void theStudentGetsTheTickedLinesAfterRelease() {
        scanned.scan(scanned.one);
        Document waiting = site.instructor.page(scanned.paths.reviewPath(scanned.one));
        assertThat(waiting.select("#q1 .reading").text()).isBlank();
        AttemptItem item = site.services
                .attempts
                .find(scanned.exam(), scanned.enrolment(scanned.one))
                .orElseThrow()
                .items()
                .get(0)
                .item();
        site.services.rubrics.editForWorking(
                site.owner,
                scanned.exam(),
                item,
                List.of(
                        RubricService.Edit.adding("No <units> shown", -0.5),
                        RubricService.Edit.adding("Right diagram", 1.0),
                        RubricService.Edit.adding("Neatly set out", null)));
        String answer = scanned.paths.path() + "/boxes/"
                + site.services.questions.of(scanned.exam()).get(0).id() + "/answer/" + item.id();
        Stream<String> hidden = site.instructor.page(answer).select("[name=seen], [name=rubric]").stream()
                .flatMap(input -> Stream.of(input.attr("name"), input.val()));
        site.instructor.go(
                answer,
                Stream.concat(
                                hidden,
                                Stream.of("1a", "", "is-1a", "key", "1b", "", "is-1b", "key", "tick", "1", "tick", "3"))
                        .toArray(String[]::new));
        HttpVisitor student = scanned.one.visitor();

        assertThat(site.instructor
                        .page(scanned.paths.reviewPath(scanned.one))
                        .select("#q1")
                        .text())
                .contains("No <units> shown −0.5")
                .doesNotContain("Read as");
        assertThat(List.of(
                        student.get(scanned.paths.attemptPath()).response().body(),
                        site.services.personalData.of(scanned.one.account())))
                .allSatisfy(text -> assertThat(text).doesNotContain("Neatly", "working-rubric"));

        scanned.release(true);
        Document own = student.page(scanned.paths.attemptPath());
        assertThat(own.select("#q1").text())
                .contains(
                        "1.5 of 2 points, with 0.5 taken off for the working.",
                        "No <units> shown −0.5",
                        "Neatly set out")
                .doesNotContain("Right diagram");
        assertThat(PdfText.of(student.download("GET", own.select("#paper-pdf").attr("href")))
                        .text())
                .contains("Applies: No <units> shown", "Neatly set out", "Q1 1.5/2")
                .doesNotContain("Right diagram");
        assertThat(site.services.personalData.of(scanned.one.account())).contains("Neatly set out");
    }
}
