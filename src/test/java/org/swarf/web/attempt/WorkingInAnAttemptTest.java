package org.swarf.web.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;

class WorkingInAnAttemptTest {
    private static final String WORKING = "q1.own-working";

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person student = site.student("one");

    @Test
    void anExamShowsNothingThatDependsOnTheWorkingBeingRightUntilItIsReleased() {
        SampleAssessment exam = site.exam("stock", "method-marks", "50");
        AttemptBrowserTab tab = exam.start(student);
        assertThat(tab.page().text()).contains("the right method earns 50%");
        tab.type("q1.y", "12 kg", 1);

        List<String> shown = new ArrayList<>();
        for (String factor : List.of("4", "3")) {
            String reply = tab.type(WORKING, "y = " + factor + "*x = 99999", 2)
                    .json()
                    .get("boxes")
                    .toString();
            shown.add((reply + tab.page().select("#q1").html())
                    .replaceAll("value=\"[\\w-]{16}\"", "")
                    .replaceAll("[34]", "k"));
        }
        assertThat(shown.get(1)).contains("data-tex").isEqualTo(shown.get(0));
        assertThat(tab.submit().text()).contains("answers to 1 of 1 question, and working for 1");
        assertThat(tab.page().select("#q1 .verdict")).isEmpty();
        assertThat(site.services.personalData.of(student.account()))
                .contains("y = 3*x = 99999")
                .doesNotContain("methodMarks");

        site.instructor.go(exam.path() + "/release", "released", "");
        assertThat(site.points(student)).isEqualTo("2.5");
        for (Document page : List.of(tab.page(), site.instructor.page(exam.reviewPath(student)))) {
            assertThat(page.select("#q1 .as-marked .verdict").text()).contains("First false line");
            assertThat(page.select("#q1-y .verdict").text()).contains("Not marked", "this box earns 50%");
        }
    }

    @Test
    void homeworkShowsTheVerdictsOfTheWorkingThatWasChecked() {
        AttemptBrowserTab tab = site.homework("stock").start(student);
        assertThat(tab.page().select(".working-box summary").text()).contains("earns no marks");
        Document checked = tab.check(1, "q1.y", "1 mm", WORKING, "<b>Three</b> pieces\r\ny = 3*x\r\nz = (y");
        assertThat(checked.select(".as-marked .verdict strong").eachText())
                .containsExactly("Remark.", "Correct.", "Not read.");
        assertThat(checked.select(".as-marked .correct").text()).doesNotContain("True");
        assertThat(checked.select(".as-marked .equation").first().text()).isEqualTo("<b>Three</b> pieces");

        Document again = tab.check(1, WORKING, "y = 4*x");
        assertThat(again.select("#q1-status").text()).contains("only the working has changed", "1 try left");
        assertThat(again.select(".working-box.stale")).hasSize(1);
        assertThat(again.select(".working-box .wrong")).isEmpty();
    }

    @Test
    void anOldTabLeavesNewerWorkingAloneAndLateWorkingIsKept() {
        SampleAssessment exam = site.exam("stock");
        AttemptBrowserTab old = exam.start(student);
        old.type(WORKING, "y = 3*x", 5);
        old.type(WORKING, "y = x", 4);
        old.press("save", "", "q1.y", "7 mm", WORKING, "");
        assertThat(old.shown(WORKING)).isEqualTo("y = 3*x");

        old.submit();
        assertThat(old.type(WORKING, "z = y + 10", 6).json().get("late").asBoolean())
                .isTrue();
        assertThat(site.instructor
                        .page(exam.reviewPath(student))
                        .select(".history-working")
                        .eachText())
                .contains("Working: y = x", "Working: z = y + 10");
    }

    @Test
    void workingThatIsTooLongSaysSoAndCostsNoAnswer() {
        AttemptBrowserTab tab = site.exam("stock").start(student);
        String tooLongToMark = "A remark\n".repeat(1000).strip();
        assertThat(tab.press("save", "", WORKING, tooLongToMark)
                        .page()
                        .select(".working-note")
                        .text())
                .contains("first 6000 characters");
        assertThat(tab.shown(WORKING)).isEqualTo(tooLongToMark);

        tab.press("save", "", "q1.y", "7 mm", WORKING, "x".repeat(30_000));
        assertThat(tab.shown("q1.y")).isEqualTo("7 mm");
        assertThat(tab.shown(WORKING)).endsWith("too long to be saved.]");
    }

    @Test
    void aFormOverTheLimitOfOtherRequestsIsSaved() {
        AttemptBrowserTab tab = site.exam("stock").start(student);
        String working = "φ + α = 5% & so on\n".repeat(500) + "√".repeat(9000);
        tab.press("save", "", "q1.y", "7 mm", WORKING, working);
        assertThat(tab.shown(WORKING)).isEqualTo(working);
        assertThat(tab.shown("q1.y")).isEqualTo("7 mm");
    }

    @Test
    void theHistoryShowsWhatASaveChangedAndTheWholeTextBeforeADeletion() {
        SampleAssessment exam = site.exam("stock");
        AttemptBrowserTab tab = exam.start(student);
        String start = "a".repeat(200);
        List<String> saved = List.of(start, start + "b", start + "bc", "d");
        for (int i = 0; i < saved.size(); i++) {
            tab.type(WORKING, saved.get(i), i + 1);
            site.clock.advance(Duration.ofMinutes(1));
        }
        assertThat(site.instructor
                        .page(exam.reviewPath(student))
                        .select(".history-working")
                        .eachText())
                .containsExactly(
                        "Working: " + start,
                        "Working: […] " + "a".repeat(30) + "b",
                        "Working: " + start + "bc",
                        "Working: d");
    }

    @Test
    void aQuestionThatCannotBeOpenedKeepsItsWorking() {
        AttemptBrowserTab tab = site.exam("stock").start(student);
        tab.type(WORKING, "y = 3*x", 1);
        site.services.database.change(handle -> handle.execute("UPDATE item SET drawn = '{}'"));
        assertThat(tab.type(WORKING, "z = y + 10", 2).json().get("unmarked").asBoolean())
                .isTrue();
        assertThat(tab.page().select("#q1").text()).contains("Working Saved: y = 3*x", "Working: z = y + 10");
    }

    @Test
    void aChangeOfMethodMarksIsLoggedAndAsksForARegrade() {
        SampleAssessment homework = site.homework("stock");
        homework.start(student);
        Document page = site.instructor.page(
                site.instructor.go(homework.path() + "/terms", SiteFixture.settings("method-marks", "40")));
        assertThat(page.text()).contains("Regrade it", "the right method earns 40%");
        assertThat(site.log()).contains("method marks from none to 40%");
    }
}
