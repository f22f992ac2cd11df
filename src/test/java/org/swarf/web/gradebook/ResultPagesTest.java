package org.swarf.web.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.Fixtures;
import org.swarf.app.Services;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.web.WebServer;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;

@Tag("storage")
class ResultPagesTest {
    private static final String WRONG_KEY = SiteFixture.STOCK.replace("3 * x", "4 * x");

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person student = site.student("one");

    @Test
    void anOverrideNeedsAReasonIsLoggedAndCanBeRemoved() {
        SiteFixture.SampleAssessment exam = site.exam("stock spare");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit(tab.right(2));
        String override = exam.reviewPath(student) + "/override";
        assertThat(site.instructor
                        .post(override, "place", "1", "points-1", "4")
                        .page()
                        .select(".trouble")
                        .text())
                .isEqualTo("The reason is missing.");
        assertThat(site.instructor
                        .post(override, "place", "1", "points-1", "11", "reason-1", "Typo")
                        .status())
                .isEqualTo(422);
        site.instructor.go(override, "place", "1", "points-1", "4", "reason-1", "Working on paper");
        assertThat(site.points(student)).isEqualTo("14");
        assertThat(site.log())
                .contains(
                        "Sample instructor Sample one 00one Sample set, question 1: overridden, from 0 to 4 points Working on paper");
        site.instructor.go(override, "place", "1", "reason-1", "Wrong student");
        assertThat(site.points(student)).isEqualTo("10");

        Person absent = site.student("two");
        site.instructor.go(
                exam.reviewPath(absent) + "/override", "place", "0", "points-0", "17.5", "reason-0", "Oral exam");
        assertThat(site.points(absent)).isEqualTo("17.5*");
    }

    @Test
    void aDroppedQuestionCountsForNoOneUntilItIsPutBack() {
        SiteFixture.SampleAssessment exam = site.exam("stock spare");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit("q1.y", "" + 3 * tab.x(1), "q2.y", "" + 3 * tab.x(2), "q2.z", "" + (3 * tab.x(2) + 10));
        site.instructor.go(exam.path() + "/drop", "problem", "spare", "reason", "Not taught");
        assertThat(site.instructor
                        .page(exam.reviewPath(student))
                        .select("#score")
                        .text())
                .isEqualTo("Submitted. 5 of 10 points.");
        assertThat(site.log()).contains("“Spare stock” dropped Not taught");
        site.instructor.go(exam.path() + "/drop", "problem", "spare", "reason", "Taught after all", "restore", "");
        assertThat(site.instructor
                        .page(exam.reviewPath(student))
                        .select("#score")
                        .text())
                .isEqualTo("Submitted. 15 of 20 points.");
    }

    @Test
    void aRegradeShowsItsEffectFirstAndLowersNoScoreUnlessToldTo() {
        site.setStock(WRONG_KEY);
        SiteFixture.SampleAssessment homework = site.homework("stock");
        Person misled = site.student("two");
        AttemptBrowserTab sound = homework.start(student);
        sound.check(1, "q1.y", "" + 3 * sound.x(1));
        AttemptBrowserTab lucky = homework.start(misled);
        lucky.check(1, "q1.y", "" + 4 * lucky.x(1));
        site.setStock(SiteFixture.STOCK);

        String regrade = homework.path() + "/regrade";
        Document preview = site.instructor.page(regrade);
        assertThat(preview.select("tr:has(td)").eachText())
                .containsExactly(
                        "Sample one (00one) 1. Cutting stock 0 5 Higher",
                        "Sample two (00two) 1. Cutting stock 5 0 Lower");
        assertThat(List.of(site.points(student), site.points(misled))).containsExactly("0+", "5+");

        site.instructor.go(regrade, "reason", "Wrong key");
        assertThat(List.of(site.points(student), site.points(misled))).containsExactly("5+", "5+");
        assertThat(sound.page().select("#q1-y-remark").text()).contains("Correct.");
        assertThat(site.log())
                .contains("Sample one 00one Sample set, question 1: regraded from 0 to 5 points Wrong key");

        assertThat(site.instructor
                        .post(
                                regrade,
                                "reason",
                                "Fairness",
                                "lower",
                                "on",
                                "seen",
                                preview.select("[name=seen]").val())
                        .status())
                .as("with a preview that is out of date")
                .isEqualTo(422);
        site.instructor.go(
                regrade,
                "reason",
                "Fairness",
                "lower",
                "on",
                "seen",
                site.instructor.page(regrade).select("[name=seen]").val());
        assertThat(site.points(misled)).isEqualTo("0+");
        assertThat(site.instructor.page(regrade).select("#regrade")).isEmpty();
    }

    @Test
    void aRegradeAppliesCorrectedMarkingAndLeavesOverridesStanding() {
        SiteFixture.SampleAssessment exam = site.exam("stock spare", "units-required", "on");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit("q1.y", "" + 3 * tab.x(1), "q2.y", "" + 3 * tab.x(2));
        site.instructor.go(exam.reviewPath(student) + "/override", "place", "2", "points-2", "1", "reason-2", "Copied");
        site.instructor.go(exam.path() + "/terms", SiteFixture.settings());
        assertThat(site.points(student)).isEqualTo("1");
        assertThat(site.log()).contains("units required from yes to no");
        site.instructor.go(exam.path() + "/regrade", "reason", "Units were not announced");
        assertThat(site.points(student)).isEqualTo("6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edited", "removed"})
    void aStoredAttemptOpensAsItWasAndGoesOnAfterItsProblemIs(String fate) {
        SiteFixture.SampleAssessment homework = site.homework("stock");
        AttemptBrowserTab tab = homework.start(student);
        tab.check(1, "q1.y", "" + tab.x(1));
        site.instructor.page(homework.reviewPath(student));
        String before = questionsOn(site.instructor.page(homework.reviewPath(student)));
        site.setStock(
                fate.equals("removed")
                        ? ""
                        : SiteFixture.STOCK.replaceAll("\\bx\\b", "w").replace("three", "four"));

        Services restarted =
                new Services(site.services.database, site.clock, site.bank::get, Fixtures.GRADER, Fixtures.DEALER);
        try (WebServer webServer = WebServer.start(restarted, "127.0.0.1", 0, Optional.empty())) {
            HttpVisitor instructor = new HttpVisitor(() -> "http://127.0.0.1:" + webServer.port())
                    .withSession(site.instructor.session());
            assertThat(questionsOn(instructor.page(homework.reviewPath(student))))
                    .contains("That is a single piece.", "There are three")
                    .isEqualTo(before);
            assertThat(instructor
                            .page(homework.path() + "/regrade")
                            .select(".banner")
                            .text())
                    .contains("“Cutting stock” is marked as it was set");
        }
        tab.check(1, tab.right(1));
        assertThat(site.points(student)).isEqualTo("10+");
        assertThat(homework.start(site.student("two"))
                        .page()
                        .select(".statement")
                        .text())
                .as("a student who starts later gets the published version")
                .contains("three");
    }

    /** The shares on the two questions are 1, 1, ½, ½, 0, 0 and 1, ½, 1, 0, 0, 0. By hand, r = 0.75 / √(1 × 1.2083). */
    @Test
    void theResultsShowTheDistributionEachQuestionAndTheSlips() {
        SiteFixture.SampleAssessment exam = site.exam("stock spare");
        int[][] boxesRight = {{2, 2}, {2, 1}, {1, 2}, {1, 0}, {0, 0}, {0, 0}};
        for (int i = 0; i < boxesRight.length; i++) {
            AttemptBrowserTab tab = exam.start(site.student("s" + i));
            List<String> fields = new ArrayList<>();
            for (int place = 1; place <= 2; place++) {
                fields.addAll(List.of(tab.right(place)).subList(0, 2 * boxesRight[i][place - 1]));
            }
            if (boxesRight[i][0] == 0) {
                fields.addAll(List.of("q1.y", "" + tab.x(1)));
            }
            tab.submit(fields.toArray(String[]::new));
        }
        Document results = site.instructor.page(exam.path() + "/results");
        assertThat(results.select(".lead").text())
                .isEqualTo("6 of 7 students have a score. The mean is 46% and the median 50%.");
        assertThat(results.select(".histogram").attr("aria-label"))
                .contains("0 to 10%: 2, 10 to 20%: 0, 20 to 30%: 1", "70 to 80%: 2", "90 to 100%: 1");
        assertThat(results.select("#findings .problem-row").eachText())
                .containsExactly("Cutting stock 6 50% 0.68", "Spare stock 6 42% 0.68");
        assertThat(results.select(".slips li").eachText())
                .singleElement()
                .asString()
                .startsWith("2 students: one piece, in the three pieces")
                .contains("That is a single piece.");
    }

    @Test
    void namesAndAnswersStayTextInPagesAndSpreadsheets() {
        String name = "=HYPERLINK(\"x\") <b id=injected>\\(\\alpha\\)</b> [[${7*7}]]";
        site.instructor.go(
                site.course + "/people/" + student.enrolment(), "name", name, "student-id", "00123", "factor", "1");
        SiteFixture.SampleAssessment exam = site.exam("stock", "title", name, "instructions", name);
        AttemptBrowserTab tab = exam.start(student);
        tab.submit("q1.y", "" + 3 * tab.x(1), "q1.z", name);
        for (Document page : List.of(
                tab.page(),
                site.instructor.page(exam.reviewPath(student)),
                site.instructor.page(exam.path() + "/results"),
                site.instructor.page(site.course + "/gradebook"),
                site.instructor.page(site.course + "/log"))) {
            assertThat(page.text()).contains(name);
            assertThat(page.select("#injected, [data-tex*=alpha]")).isEmpty();
        }
        assertThat(exported(".csv").get(1)).containsExactly("00123", "'" + name, "", "5", "5", "50");
        assertThat(exported(".xlsx"))
                .containsExactly(
                        List.of("Student ID", "Name", "E-mail", name + " (10)", "Total", "Per cent of ended work"),
                        List.of("00123", name, "", "5", "5", "50"));
    }

    private List<List<String>> exported(String ending) {
        return CellGrid.read(site.instructor.download("GET", site.course + "/gradebook" + ending), Optional.empty())
                .rows()
                .stream()
                .map(CellGrid.Row::cells)
                .toList();
    }

    @Test
    void anOverriddenTotalKeepsItsPercentageThroughADrop() {
        SiteFixture.SampleAssessment exam = site.exam("stock spare");
        site.instructor.go(
                exam.reviewPath(student) + "/override", "place", "0", "points-0", "18", "reason-0", "Oral exam");
        site.instructor.go(exam.path() + "/drop", "problem", "spare", "reason", "Not taught");
        assertThat(site.points(student)).isEqualTo("9*");
        site.instructor.go(exam.path() + "/drop", "problem", "spare", "reason", "Taught", "restore", "");
        assertThat(site.points(student)).isEqualTo("18*");
    }

    /** The HTML of the questions, without the form tokens, which are new on every page. */
    private static String questionsOn(Document page) {
        page.select("[name=once]").remove();
        return page.select(".question").outerHtml();
    }
}
