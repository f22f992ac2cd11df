package org.swarf.web.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.web.schedule.SampleSchedule.dates;

import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;

class SchedulePagesTest {
    private final SiteFixture site = new SiteFixture();
    private final SampleSchedule sample = new SampleSchedule(site);
    private final String path = site.course + "/schedule";

    @AfterEach
    void close() {
        site.close();
    }

    /** The schedule in a browser's tab. It sends every field that the page has. */
    private final class Tab {
        Document page;

        Tab(String query) {
            page = site.instructor.page(path + query);
        }

        Tab type(Assessment assessment, String field, int line, String value) {
            page.select("#assessment-" + assessment.id() + " [name^=" + field + ".]")
                    .get(line)
                    .val(value);
            return this;
        }

        String typed(Assessment assessment, String field) {
            return page.selectFirst("#assessment-" + assessment.id() + " [name^=" + field + ".]")
                    .val();
        }

        /** These fields come first, and so win over the page's own. */
        String[] fields(String... first) {
            return Stream.concat(
                            Stream.of(first),
                            ((FormElement) page.selectFirst("form.schedule"))
                                    .formData().stream()
                                            .filter(field -> !field.key().equals("csrf"))
                                            .flatMap(field -> Stream.of(field.key(), field.value())))
                    .toArray(String[]::new);
        }

        /** Returns the notice or the error of the page that follows. */
        String send(String... first) {
            TestServer.Reply reply =
                    site.instructor.post(page.selectFirst("form.schedule").attr("action"), fields(first));
            page = (reply.status() == 303 ? site.instructor.follow(reply) : reply).page();
            return page.select("p.notice").text();
        }
    }

    @Test
    void editsAreSavedTogetherOrNotAtAllAndAStaleTabUndoesNothing() {
        Assessment first = sample.homework("First", "03-01T09:00 03-05T12:00");
        Assessment second = sample.homework("Second", "03-08T09:00 03-12T12:00 03-14T12:00");
        Tab stale = new Tab("");
        Tab tab = new Tab("").type(first, "due", 0, "2027-03-06T12:00").type(second, "due", 0, "2027-03-07T12:00");
        assertThat(tab.page.select(".week h2").eachText()).containsExactly("Week of 1 Mar This week", "Week of 8 Mar");
        assertThat(tab.send()).isEqualTo("Nothing was saved. Second: It must open before it is due.");
        assertThat(sample.stored(first)).isEqualTo(first);
        assertThat(site.log()).doesNotContain("due date");
        assertThat(tab.typed(second, "due")).isEqualTo("2027-03-07T12:00");
        assertThat(tab.type(second, "due", 0, "2027-03-12T12:00").send()).isEqualTo("Saved changes to 1 assessment.");
        assertThat(site.log()).contains("First: due date from 5 Mar 2027 12:00 to 6 Mar 2027 12:00");

        assertThat(stale.type(first, "opens", 0, "2027-03-02T09:00")
                        .type(second, "closes", 0, "")
                        .send("amount", "two"))
                .contains("must be a whole number");
        assertThat(stale.send("amount", "")).contains("Nothing was saved. First: Its dates or sections were changed");
        assertThat(stale.typed(first, "due")).isEqualTo("2027-03-06T12:00");
        assertThat(stale.send()).isEqualTo("Saved changes to 2 assessments.");
        assertThat(sample.stored(first).settings().dates()).isEqualTo(dates("03-02T09:00 03-06T12:00"));
        assertThat(sample.stored(second).settings().dates()).isEqualTo(dates("03-08T09:00 03-12T12:00"));
    }

    @Test
    void aShiftStepsOverTheBreakOnceHoweverOftenItIsSent() {
        sample.addTerm();
        Assessment past = sample.homework("Past", "02-22T09:00 02-26T12:00");
        Assessment started = sample.homework("Started", "02-26T09:00 03-05T12:00");
        Assessment later = sample.homework("Later", "03-22T09:00 03-26T12:00");
        sample.addReading("03-01", "turning", "");
        site.student("ann").visitor().go(site.course + "/work/" + started.id() + "/start");
        Tab otherTab = new Tab("");
        String[] shift = {"which", "2027-03-01", "amount", "1", "shift", "yes"};
        Tab tab = new Tab("");
        site.instructor.go(path, tab.fields(shift));
        assertThat(tab.send(shift)).contains("3 are now 1 week later.", "keeps its opening time");
        assertThat(otherTab.send(shift)).startsWith("Nothing was saved.");

        assertThat(sample.stored(past)).isEqualTo(past);
        assertThat(sample.stored(started).settings().dates()).isEqualTo(dates("02-26T09:00 03-19T12:00"));
        assertThat(sample.stored(later).settings().dates()).isEqualTo(dates("03-29T09:00 04-02T12:00"));
        assertThat(tab.page.select("#week-2027-03-15").text())
                .startsWith("Week 3")
                .contains("Read Turning", "Started");
        assertThat(tab.page.select("#week-2027-03-08").text()).isEqualTo("Break Spring break, 8 Mar to 12 Mar");
    }

    @Test
    void reopeningAfterTheSolutionsNeedsAgreement() {
        Assessment homework = sample.homework("Closed", "03-01T09:00 03-02T12:00");
        site.student("ann").visitor().go(site.course + "/work/" + homework.id() + "/start");
        site.clock.set("2027-03-03T08:00:00Z");
        Tab tab = new Tab("");
        assertThat(tab.send("which", "all", "amount", "1")).contains("Nothing was shifted", "left alone in Closed");
        assertThat(tab.send("tick", "" + homework.id(), "amount", "1"))
                .contains("Closed: Sample ann", "may have seen the solutions");
        assertThat(sample.stored(homework)).isEqualTo(homework);
        tab.page.selectFirst("[name=anyway]").attr("checked", true);
        assertThat(tab.send()).startsWith("Saved changes");
        assertThat(sample.stored(homework).settings().dates()).isEqualTo(dates("03-01T09:00 03-09T12:00"));
    }

    @Test
    void aShiftOfEverythingLeavesTheSectionThatIsWritingAndAsksBeforeItClosesAnything() {
        sample.addSections("A", "B");
        Assessment quiz = sample.published(
                Assessment.Kind.EXAM,
                "Quiz",
                "03-01T09:00 03-01T11:00",
                SectionSettings.NONE.withDates("B", dates("03-02T09:00 03-02T11:00")));
        sample.studentIn("A", "ann").visitor().go(site.course + "/work/" + quiz.id() + "/start");
        Tab tab = new Tab("");
        assertThat(tab.send("which", "all", "amount", "1", "direction", "earlier"))
                .contains("Quiz: Its closing time would be in the past");
        assertThat(tab.send("direction", "later")).contains("left alone in Quiz");
        assertThat(sample.stored(quiz).settings().dates())
                .isEqualTo(quiz.settings().dates());
        assertThat(sample.stored(quiz).settings().forSection("B").dates()).isEqualTo(dates("03-09T09:00 03-09T11:00"));
    }

    @Test
    void aLaterDueDateRaisesLateScoresUnlessTheSaveIsRefused() {
        SiteFixture.Person ann = site.student("ann");
        SiteFixture.SampleAssessment set = site.homework("stock", "closes", "2027-03-10T12:00", "penalty", "50");
        Assessment homework = site.services.assessments.seenBy(site.owner).get(0);
        Assessment other = sample.homework("Other", "03-08T09:00 03-12T12:00");
        site.clock.set("2027-03-03T15:00:00Z");
        AttemptBrowserTab work = set.start(ann);
        work.check(1, work.right(1));
        assertThat(site.points(ann)).startsWith("5");
        Tab tab = new Tab("").type(homework, "due", 0, "2027-03-04T12:00").type(other, "due", 0, "");
        assertThat(tab.send()).contains("Other: The due date needs a date and a time");
        assertThat(site.points(ann)).startsWith("5");
        assertThat(tab.type(other, "due", 0, "2027-03-12T12:00").send()).endsWith("1 score rose.");
        assertThat(site.points(ann)).startsWith("10");
    }

    @Test
    void draftsArePublishedTogetherWithWarnings() {
        site.student("ann");
        Assessment old = sample.draft(Assessment.Kind.HOMEWORK, "Old", "02-01T09:00 02-05T12:00", SectionSettings.NONE);
        Assessment quiz = sample.draft(Assessment.Kind.EXAM, "Quiz", "03-04T09:00 03-04T09:45", SectionSettings.NONE);
        Assessment paper =
                sample.draft(Assessment.Kind.PAPER, "Final", "03-25T09:00 03-25T10:00", SectionSettings.NONE);
        Tab tab = new Tab("");
        assertThat(tab.send("publish", "yes", "tick", "" + paper.id())).startsWith("Tick the drafts");
        assertThat(tab.send("publish", "yes", "drafts", "all")).contains("Old: Its closing time would be in the past");
        assertThat(sample.stored(quiz).published()).isFalse();
        assertThat(tab.type(old, "due", 0, "2027-03-05T12:00").send())
                .contains("Published 2 assessments. In Quiz some students would be cut short");
        assertThat(tab.page.select(".warned").text()).contains("Sample ann", "45 of 60 minutes");
        assertThat(Stream.of(old, quiz, paper).map(each -> sample.stored(each).published()))
                .containsExactly(true, true, false);
    }

    @Test
    void theFilterEditsOneSectionAndEmptiedInputsFollowTheClassAgain() {
        sample.addSections("A", "B");
        Assessment homework = sample.homework("Shared", "03-01T09:00 03-05T12:00");
        sample.published(Assessment.Kind.EXAM, "Only A", "03-04T09:00 03-04T11:00", SectionSettings.only("A"));
        Tab ofB = new Tab("?section=B");
        assertThat(ofB.page.select(".what a").eachText()).containsExactly("Shared");
        ofB.type(homework, "due", 0, "2027-03-08T12:00").send();
        assertThat(sample.stored(homework).settings().dates())
                .isEqualTo(homework.settings().dates());
        assertThat(sample.stored(homework).settings().sections().dates())
                .isEqualTo(Map.of("B", dates("03-01T09:00 03-08T12:00")));
        new Tab("").type(homework, "opens", 1, "").type(homework, "due", 1, "").send();
        assertThat(sample.stored(homework).settings()).isEqualTo(homework.settings());

        HttpVisitor assistant = site.enrolment("tom", CourseRole.ASSISTANT).visitor();
        assertThat(assistant.page(path).select(".what a")).hasSize(2);
        assertThat(assistant.page(path).select("main input, main button")).isEmpty();
        assertThat(assistant.post(path, ofB.fields()).status()).isEqualTo(403);
    }

    @Test
    void fortyAssessmentsInSixSectionsFitIntoOneForm() {
        SectionSettings sections = SectionSettings.NONE;
        for (int i = 1; i <= 6; i++) {
            sample.addSections("ME 311 / Lab group " + i);
            sections =
                    sections.withDates("ME 311 / Lab group " + i, dates("03-01T09:00 03-05T1" + i + ":00 03-07T12:00"));
        }
        for (int i = 0; i < 40; i++) {
            sample.draft(Assessment.Kind.HOMEWORK, "Set " + i, "03-01T09:00 03-05T10:00 03-07T12:00", sections);
        }
        Tab tab = new Tab("");
        tab.page.select("[name=tick]").attr("checked", "checked");
        assertThat(tab.send("amount", "1")).contains("40 are now 1 week later");
    }

    @Test
    @Tag("storage")
    void readingsAreAddedMovedAndRemoved() {
        Tab tab = new Tab("");
        assertThat(tab.send("add", "yes", "note", "Pages <1-9>")).isEqualTo("Choose the topic of the new reading.");
        assertThat(tab.send("topic", "milling")).isEqualTo("Saved changes to 1 reading.");
        assertThat(tab.page.select("#week-2027-03-01 .what").text()).isEqualTo("Read Milling Pages <1-9>");
        String id = tab.page.select("[name=remove]").val();
        Tab stale = new Tab("");
        tab.send("week." + id, "2027-03-15");
        assertThat(stale.send()).isEqualTo("Nothing was changed.");
        assertThat(stale.page.select("#week-2027-03-15 .reading")).hasSize(1);
        tab.send("note." + id, "Pages 2-9");
        assertThat(stale.send("remove", id)).contains("Reading of Milling: It was changed");
        stale.send();
        assertThat(stale.page.select(".reading")).isEmpty();
    }
}
