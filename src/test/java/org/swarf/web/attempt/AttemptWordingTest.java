package org.swarf.web.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;

/** What the pages of an attempt tell a student of their time, their points and the help that they may have. */
class AttemptWordingTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person ann = site.student("ann");

    @Test
    void theStartPageTellsTheTimeThatIsReallyLeft() {
        SampleAssessment exam = site.exam("stock", "due", "2027-03-01T10:00");
        Enrolment enrolment = site.services.enrolments.get(site.owner.course(), ann.enrolment());
        site.services.enrolments.change(site.owner, enrolment, new ListedStudent("00ann", "Sample ann", ""), 1.5);
        site.clock.set("2027-03-01T08:02:30Z");

        assertThat(ann.visitor().page(exam.attemptPath()).select("main").text())
                .contains("If you start now you have 58 minutes, and not the full 90 minutes")
                .doesNotContain("An exam of");

        site.services.enrolments.setPastClosing(site.owner, enrolment, true);
        site.clock.set("2027-03-01T08:00:30Z");
        assertThat(ann.visitor()
                        .page(exam.attemptPath())
                        .select("#time-allowed")
                        .text())
                .startsWith("Once you start you have 90 minutes, if you start by Mon 1 Mar 2027, 09:00");
        assertThat(exam.start(ann).deadline()).isEqualTo("2027-03-01T09:30:30Z");
    }

    @Test
    void aStudentSeesTheirSectionsDatesAndWhyTheSolutionsWait() {
        Person ben = site.student("ben");
        Person cy = site.student("cy");
        Map.of("A", ann, "B", ben, "C", cy).forEach((section, student) -> {
            site.services.sections.add(site.owner, section);
            site.services.sections.place(
                    site.owner, site.services.enrolments.get(site.owner.course(), student.enrolment()), section);
        });
        SampleAssessment exam = site.exam("stock", "solutions", "WHEN_FINISHED");
        Assessment stored = site.services.assessments.seenBy(site.owner).get(0);
        Instant closes = Instant.parse("2027-03-02T08:30:00Z");
        SectionSettings sections = SectionSettings.only("A", "B")
                .withDates("B", new AssessmentDates(Instant.parse("2027-03-02T08:00:00Z"), closes, closes));
        site.services.database.change(handle -> new AssessmentDao(handle)
                .setSettings(
                        stored.id(),
                        stored.settings().toBuilder().sections(sections).build()));

        assertThat(exam.start(ann).submit().select("#held-back").text())
                .contains("until the last is done, on Tue 2 Mar 2027, 09:30");
        assertThat(ann.visitor().page(exam.attemptPath()).select("#ending #held-back"))
                .hasSize(1);
        Document start = ben.visitor().page(exam.attemptPath());
        assertThat(start.select("main").text())
                .contains(
                        "Tue 2 Mar 2027, 09:00",
                        "If you start when it opens you have 30 minutes",
                        "or later if anyone has more time")
                .doesNotContain("1 Mar");
        assertThat(start.select("#start")).isEmpty();
        assertThat(cy.visitor().get(exam.attemptPath()).status()).isEqualTo(404);
        assertThat(cy.visitor().post(exam.attemptPath() + "/start").status()).isEqualTo(404);

        site.clock.set("2027-03-02T08:32:00Z");
        Document released = ann.visitor().page(exam.attemptPath());
        assertThat(released.select("#held-back")).isEmpty();
        assertThat(released.select(".solution")).hasSize(1);
    }

    @Test
    void anOpenAttemptOfAnArchivedCourseTakesNoTyping() {
        AttemptBrowserTab homework = site.homework("stock", "hints", "on").start(ann);
        AttemptBrowserTab exam = site.exam("spare").start(ann);
        site.services.courses.setArchived(site.owner, true);

        for (AttemptBrowserTab tab : List.of(homework, exam)) {
            assertThat(tab.page().select("#archived")).hasSize(1);
            assertThat(tab.page().select(".boxes[disabled]")).hasSize(1);
            assertThat(tab.page().select("#save, [name=check], [name=hint], [name=submit]"))
                    .isEmpty();
        }
    }

    @Test
    void aHomeworkSaysUntilWhenItIsTakenAndWhetherItCounts() {
        AttemptBrowserTab tab = site.homework("stock").start(ann);
        Assessment stored = site.services.assessments.seenBy(site.owner).get(0);
        site.services.database.change(handle -> new AssessmentDao(handle)
                .setSettings(
                        stored.id(),
                        stored.settings().toBuilder()
                                .closesAt(Instant.parse("2027-04-06T10:00:00Z"))
                                .build()));
        assertThat(tab.page().select("#late-until").text())
                .startsWith("Late work is taken until Tue 6 Apr 2027, 12:00");
        assertThat(tab.page().select("#excused")).isEmpty();

        site.services.corrections.setExcused(
                site.owner,
                stored,
                site.services.enrolments.get(site.owner.course(), ann.enrolment()),
                true,
                "Sample reason");
        assertThat(tab.page().select("#excused").text()).contains("does not count");
    }

    @Test
    void aDroppedQuestionShowsNoPoints() {
        SampleAssessment homework = site.homework("stock spare");
        AttemptBrowserTab tab = homework.start(ann);
        assertThat(tab.check(1, tab.right(1)).select("#q1").text()).contains("10 of 10");

        site.instructor.go(homework.path() + "/drop", "problem", "stock", "reason", "Sample reason");

        for (Document page : List.of(tab.page(), site.instructor.page(homework.reviewPath(ann)))) {
            assertThat(page.select("#q1").text())
                    .contains("dropped, so it has no points")
                    .doesNotContain("of 10", "10 points");
            assertThat(page.select("#q1 td.figure").text()).isBlank();
        }
    }

    @Test
    void hintsComeOneAtATimeAndSaveWhatIsTyped() {
        AttemptBrowserTab tab = site.homework("stock", "hints", "on").start(ann);
        assertThat(tab.page().outerHtml()).doesNotContain("There are three of them");

        tab.press("hint", "1-1", "q1.y", "12 mm");
        tab.press("hint", "1-1");

        assertThat(tab.page().select("#q1-hints li").eachText())
                .containsExactly("Three pieces There are three of them.");
        assertThat(tab.shown("q1.y")).isEqualTo("12 mm");
        assertThat(tab.page().select("#q1-status").text()).isEqualTo("2 tries left.");
        for (int press = 0; press < 7; press++) {
            tab.press("hint", "1-9" + press);
        }
        Elements hints = tab.page().select("#q1-hints li");
        assertThat(hints).hasSize(5);
        assertThat(hints.get(2).outerHtml()).contains(Integer.toString(tab.x(1)));
        assertThat(tab.page().select("[name=hint]")).isEmpty();
    }

    @Test
    void onlyHomeworkHasLessonsAndOnlyHomeworkThatAllowsThemHasHints() {
        AttemptBrowserTab homework = site.homework("chip-ratio").start(ann);
        AttemptBrowserTab exam = site.exam("stock chip-ratio", "hints", "on").start(ann);

        String lesson = homework.page().select("#q1 .lesson-link").attr("href");
        assertThat(lesson).startsWith(site.course + "/topics/");
        assertThat(ann.visitor().get(lesson).status()).isEqualTo(200);
        assertThat(exam.page().select(".lesson-link")).isEmpty();
        assertThat(ann.visitor().follow(homework.press("hint", "1-1")).page().text())
                .contains("does not allow hints");
        assertThat(exam.press("hint", "1-1").status()).isEqualTo(403);
        for (AttemptBrowserTab tab : List.of(homework, exam)) {
            assertThat(tab.page().select(".hints")).isEmpty();
        }
    }
}
