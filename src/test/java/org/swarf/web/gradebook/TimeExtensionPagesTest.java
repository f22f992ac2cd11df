package org.swarf.web.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.TestServer.Reply;

@Tag("storage")
class TimeExtensionPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person student = site.student("one");

    private String refusal(String path, String... fields) {
        return site.instructor.post(path, fields).page().select(".trouble").text();
    }

    @Test
    void anExamOfDaysAgoIsReopenedByMinutesFromNowAndLocksPracticeAgain() {
        SiteFixture.SampleAssessment exam = site.exam("stock", "solutions", "BY_HAND");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit();
        site.clock.set("2027-03-04T10:00:00Z");
        String extension = exam.reviewPath(student) + "/extension";
        assertThat(refusal(extension, "until", "2027-03-05T12:00", "reopen", "on"))
                .contains("would still have run out");
        assertThat(refusal(extension, "extra", "30")).contains("would still have run out");
        assertThat(site.server.get("/practice/stock?seed=1").status()).isEqualTo(200);
        site.instructor.go(extension, "from-now", "25", "reopen", "on");
        assertThat(tab.deadline()).isEqualTo("2027-03-04T10:25:00Z");
        assertThat(site.server.get("/practice/stock?seed=1").status()).isEqualTo(423);
        tab.submit(tab.right(1));
        assertThat(site.points(student)).isEqualTo("10");
    }

    @Test
    void moreTimeAfterTheSolutionsWereShownNeedsATick() {
        SiteFixture.SampleAssessment homework = site.homework("stock");
        AttemptBrowserTab tab = homework.start(student);
        site.clock.set("2027-03-04T10:00:00Z");
        String extension = homework.reviewPath(student) + "/extension";
        assertThat(refusal(extension, "until", "2027-03-05T12:00")).contains("may have seen the solutions");
        assertThat(refusal(homework.path() + "/terms", SiteFixture.settings("due", "2027-03-05T12:00")))
                .contains("may have seen the solutions");
        assertThat(tab.page().select("[name=check]")).isEmpty();
        assertThat(site.instructor.page(homework.reviewPath(student)).select("[name=anyway]"))
                .hasSize(1);
        assertThat(site.instructor.page(homework.path() + "/terms").select("[name=anyway]"))
                .hasSize(1);
        site.instructor.go(extension, "until", "2027-03-05T12:00", "anyway", "on");
        assertThat(tab.page().select("[name=check]")).hasSize(1);
    }

    @Test
    void marksWaitOnlyForThoseWhoCanStillWriteAndTheResultsNameThem() {
        SiteFixture.SampleAssessment exam = site.exam("stock");
        AttemptBrowserTab tab = exam.start(student);
        tab.submit(tab.right(1));
        Person done = site.student("two");
        exam.start(done).submit();
        Person absent = site.student("three");
        site.clock.set("2027-03-01T12:00:00Z");
        site.instructor.go(exam.reviewPath(done) + "/extension", "from-now", "600");
        assertThat(tab.page().select("#points").text()).isEqualTo("10 of 10 points");

        Reply given = site.instructor.post(exam.reviewPath(absent) + "/extension", "until", "2027-03-02T12:00");
        assertThat(site.instructor.follow(given).page().select(".notice").text())
                .contains("marks of the class are hidden");
        assertThat(tab.page().select("#points").text()).isEmpty();
        assertThat(site.instructor
                        .page(exam.path() + "/results")
                        .select("#awaited a")
                        .eachText())
                .containsExactly("Sample three (00three)");
        site.instructor.go(site.course + "/people/" + absent.enrolment() + "/active");
        assertThat(tab.page().select("#points").text()).isEqualTo("10 of 10 points");
    }

    @Test
    void anEarlierDueDateChangesNeitherTheScoreNorWhatIsSaidOfIt() {
        SiteFixture.SampleAssessment homework = site.homework("stock", "penalty", "10");
        AttemptBrowserTab tab = homework.start(student);
        site.clock.set("2027-03-03T10:00:00Z");
        tab.check(1, tab.right(1));
        site.instructor.go(
                homework.path() + "/terms",
                SiteFixture.settings("due", "2027-03-02T12:00", "closes", "2027-03-04T12:00", "penalty", "10"));
        assertThat(tab.page().select("#q1-status").text()).isEqualTo("10 of 10 points. All correct.");
        assertThat(tab.page().select(".afterwards td.figure").text()).isEqualTo("10");
    }

    @Test
    void anAnswerThatComesDaysLateIsInTheStudentsOwnHistory() {
        AttemptBrowserTab tab = site.exam("stock", "solutions", "BY_HAND").start(student);
        site.clock.advance(Duration.ofDays(3));
        tab.type("q1.y", "77", 1);
        assertThat(tab.page().select(".afterwards .list").text()).contains("Too late Three pieces: 77");
    }

    private String notice(String path, String... fields) {
        return site.instructor
                .follow(site.instructor.post(path, fields))
                .page()
                .select(".notice")
                .text();
    }

    @Test
    void eachChangeSaysWhatItReallyDid() {
        SiteFixture.SampleAssessment homework = site.homework("stock");
        assertThat(notice(homework.path() + "/terms", SiteFixture.settings("penalty", "10")))
                .contains("the late penalty has no effect");

        SiteFixture.SampleAssessment exam = site.exam("stock", "solutions", "WHEN_FINISHED");
        AttemptBrowserTab tab = exam.start(student);
        assertThat(notice(exam.reviewPath(student) + "/extension", "extra", "10"))
                .contains("until Mon 1 Mar 2027, 10:10");
        tab.submit();
        assertThat(notice(exam.reviewPath(student) + "/extension", "extra", "20"))
                .contains("cannot write on");
        assertThat(notice(exam.reviewPath(student) + "/override", "place", "1", "points-1", "4", "reason-1", "Method"))
                .contains("now 4 of 10 points");
        assertThat(notice(exam.path() + "/release")).contains("still see their solutions");
    }

    @Test
    void aLargerFactorAsksBeforeItReopensAnExamWhoseSolutionsWereShown() {
        AttemptBrowserTab tab = site.exam("stock", "solutions", "WHEN_FINISHED").start(student);
        site.clock.advance(Duration.ofMinutes(61));
        assertThat(tab.page().select(".solution")).hasSize(1);
        String person = site.course + "/people/" + student.enrolment();
        assertThat(site.instructor
                        .post(person, "name", "Sample one", "factor", "2")
                        .page()
                        .select("[name=anyway]"))
                .hasSize(1);
        assertThat(tab.state().get("over").asBoolean()).isTrue();
        site.instructor.go(person, "name", "Sample one", "factor", "2", "anyway", "on");
        assertThat(tab.state().get("over").asBoolean()).isFalse();
    }

    @Test
    void aPenaltyOnSomeBoxesIsGivenInPoints() {
        AttemptBrowserTab tab = site.homework("stock", "closes", "2027-03-06T12:00", "penalty", "50")
                .start(student);
        tab.type("q1.y", "" + 3 * tab.x(1), 1);
        site.clock.set("2027-03-03T15:00:00Z");
        assertThat(tab.check(1, "q1.z", "" + (3 * tab.x(1) + 10))
                        .select("#q1-status")
                        .text())
                .isEqualTo("7.5 of 10 points, after 2.5 points off for lateness. All correct.");
    }
}
