package org.swarf.web.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.web.schedule.SampleSchedule.dates;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class HomePagesTest {
    private final SiteFixture site = new SiteFixture();
    private final SampleSchedule sample = new SampleSchedule(site);

    @AfterEach
    void close() {
        site.close();
    }

    @Test
    void aSmallCourseIsAPlainList() {
        sample.homework("Second", "03-08T09:00 03-12T12:00");
        sample.homework("First", "03-01T09:00 03-05T12:00");
        Document page = site.student("ann").visitor().page(site.course);
        assertThat(page.select("main h2, main details, main .button")).isEmpty();
        assertThat(page.select(".cards li").first().text())
                .isEqualTo("First Not started · Homework, due Fri 5 Mar 2027, 12:00 CET Lesson: Chip formation");
        assertThat(page.select(".lessons a").attr("href")).isEqualTo(site.course + "/topics/chip-formation");
    }

    @Test
    void eachStudentSeesTheirOwnWeeks() {
        sample.addTerm();
        sample.addSections("A", "B");
        sample.addReading("03-03", "turning", "Pages 40 to 52");
        sample.published(
                Assessment.Kind.HOMEWORK,
                "Set 1",
                "02-22T09:00 02-26T12:00 03-03T12:00",
                SectionSettings.NONE.withDates("B", dates("02-22T09:00 03-02T12:00")));
        Assessment quiz =
                sample.published(Assessment.Kind.EXAM, "Quiz A", "03-01T09:00 03-01T12:00", SectionSettings.only("A"));
        sample.homework("Project", "02-22T09:00 03-26T12:00");
        sample.draft(Assessment.Kind.HOMEWORK, "Unfinished", "03-01T09:00 03-05T12:00", SectionSettings.NONE);
        SiteFixture.Person ann = sample.studentIn("A", "ann");
        site.services.corrections.overrideTotal(
                site.owner,
                quiz,
                site.services.enrolments.get(site.owner.course(), ann.enrolment()),
                7.0,
                "Sample reason");

        Document page = ann.visitor().page(site.course);
        // Friday noon to Monday morning is two days and a part of the third.
        assertThat(page.select("#overdue li").text().replace('\u00a0', ' '))
                .contains("Set 1", "until Wed 3 Mar, 12:00", "now loses 30%, and that grows by 10% a day");
        assertThat(page.select("#this-week").text())
                .startsWith("Week 2")
                .contains("Read Turning Pages 40 to 52", "Quiz A");
        assertThat(page.select("#open-early a").eachText()).containsExactly("Project");
        assertThat(page.select("#coming").text()).contains("Spring break", "Week 4");
        assertThat(page.select("#past:not([open])").text()).contains("Week 1", "Set 1");
        assertThat(page.select("main").text()).doesNotContain("7 of 10", "Unfinished");

        Document other = sample.studentIn("B", "ben").visitor().page(site.course);
        assertThat(other.select("#overdue, #past")).isEmpty();
        assertThat(other.select("#this-week").text()).contains("Set 1").doesNotContain("Quiz A");

        Document staff = site.instructor.page(site.course);
        assertThat(staff.select(".exam-near a").attr("href")).endsWith(quiz.id() + "/room");
        assertThat(staff.select(".title").eachText())
                .containsExactly("Set 1 Dates differ by section", "Quiz A Section A only", "Unfinished", "Project");
        assertThat(site.instructor.page(site.course + "?section=B").select(".exam-near"))
                .isEmpty();
    }

    @Test
    void anExtensionMovesWorkToTheStudentsOwnWeekAndExcusedWorkIsNotLate() {
        sample.addTerm();
        Assessment homework = sample.homework("Set 1", "02-22T09:00 02-26T12:00 03-03T12:00");
        SiteFixture.Person ann = site.student("ann");
        SiteFixture.Person ben = site.student("ben");
        site.services.database.change(handle -> new AssessmentDao(handle)
                .setExtension(
                        homework.id(), ann.enrolment(), new TimeExtension(Instant.parse("2027-03-16T11:00:00Z"), 0)));
        site.services.corrections.setExcused(
                site.owner,
                homework,
                site.services.enrolments.get(site.owner.course(), ben.enrolment()),
                true,
                "Sample reason");
        Document page = ann.visitor().page(site.course);
        assertThat(page.select(".late")).isEmpty();
        assertThat(page.select("#coming").text().replace('\u00a0', ' ')).contains("Week 3", "due Tue 16 Mar, 12:00");
        assertThat(ben.visitor().page(site.course).select(".cards li").text())
                .startsWith("Set 1 Excused")
                .doesNotContain("due");
    }

    @Test
    void anExamsCardTellsWhatTheClosingTimeLeavesOfTheLimit() {
        sample.published(Assessment.Kind.EXAM, "Quiz", "03-02T09:00 03-02T10:00", SectionSettings.NONE);
        SiteFixture.Person ann = site.student("ann");
        SiteFixture.Person ben = site.student("ben");
        Enrolment enrolment = site.services.enrolments.get(site.owner.course(), ann.enrolment());
        site.services.enrolments.change(site.owner, enrolment, new ListedStudent("00ann", "Sample ann", ""), 1.5);

        assertThat(ann.visitor().page(site.course).select(".cards li").text())
                .contains(
                        "Exam of 90 minutes",
                        "If you start when it opens, the closing time leaves you 60 minutes of that.");
        assertThat(ben.visitor().page(site.course).select(".shortened")).isEmpty();

        site.clock.set("2027-03-02T08:02:30Z");
        assertThat(ann.visitor().page(site.course).select(".shortened").text()).contains("start now", "58 minutes");
        site.services.enrolments.setPastClosing(site.owner, enrolment, true);
        assertThat(ann.visitor().page(site.course).select(".shortened strong").text())
                .isEqualTo("88 minutes");
    }

    @Test
    void homeworkWithNothingLeftToAnswerIsNotPastDue() {
        SiteFixture.SampleAssessment homework = site.homework("stock");
        Assessment stored = site.services.assessments.seenBy(site.owner).get(0);
        site.services.assessments.change(
                site.owner,
                stored,
                stored.settings().toBuilder()
                        .dates(dates("03-01T09:00 03-01T09:10 03-03T12:00"))
                        .build(),
                false);
        SiteFixture.Person ann = site.student("ann");
        AttemptBrowserTab tab = homework.start(ann);
        tab.check(1, "q1.y", "1 mm");
        site.clock.set("2027-03-01T08:20:00Z");
        assertThat(ann.visitor().page(site.course).select(".late")).hasSize(1);

        tab.check(1, "q1.y", "2 mm");
        assertThat(ann.visitor().page(site.course).select(".late")).isEmpty();
    }

    @Test
    void theHeadersTopicsStayInTheCourse() {
        HttpVisitor ann = site.student("ann").visitor();
        String link = ".site-header a:containsOwn(Topics)";

        for (String path : List.of("", "/grades", "/topics/turning")) {
            assertThat(ann.page(site.course + path).select(link).attr("href")).isEqualTo(site.course + "/topics");
        }
        assertThat(ann.page("/topics/turning").select(link).attr("href")).isEqualTo("/#topics");
    }

    @Test
    void anArchivedCourseOffersNoLateWork() {
        sample.addTerm();
        sample.homework("Set 1", "02-22T09:00 02-26T12:00 03-03T12:00");
        sample.homework("Set 2", "02-22T09:00 03-26T12:00 03-30T12:00");
        HttpVisitor ann = site.student("ann").visitor();
        assertThat(ann.page(site.course).text()).contains("still taken", "Also open now");

        site.services.courses.setArchived(site.owner, true);

        assertThat(ann.page(site.course).text()).contains("Set 1", "Set 2").doesNotContain("taken", "Also open now");
    }

    @Test
    void aLimitedAssistantSeesOnlyTheDatesAndStudentsOfTheirSections() {
        sample.addSections("A", "B", "C");
        sample.studentIn("C", "cal");
        sample.published(
                Assessment.Kind.EXAM,
                "Quiz",
                "03-02T09:00 03-02T09:30",
                SectionSettings.NONE
                        .withDates("B", dates("03-03T09:00 03-03T11:00"))
                        .withDates("C", dates("03-04T09:00 03-04T09:30")));
        sample.published(Assessment.Kind.EXAM, "Only C", "03-01T09:00 03-01T11:00", SectionSettings.only("C"));
        SiteFixture.Person tom = site.enrolment("tom", CourseRole.ASSISTANT);
        site.services.sections.limit(
                site.owner, site.services.enrolments.get(site.owner.course(), tom.enrolment()), Set.of("A", "B"));
        assertThat(tom.visitor().page(site.course).select(".title a").eachText())
                .containsExactly("Quiz");
        assertThat(tom.visitor()
                        .page(site.course + "/schedule")
                        .select(".when")
                        .text()
                        .replace('\u00a0', ' '))
                .isEqualTo("Others: Tue 2 Mar, 09:00 to 09:30 Section B: Wed 3 Mar, 09:00 to 11:00");
        assertThat(site.instructor
                        .page(site.course + "/schedule")
                        .select(".warned")
                        .text())
                .contains("Sample cal");
    }

    @Test
    @Tag("storage")
    void theCourseFollowsItsOrderOfTopicsAndTheSiteDoesNot() {
        HttpVisitor ann = site.student("ann").visitor();
        Assessment homework = sample.homework("First", "03-01T09:00 03-05T12:00");
        String path = site.course + "/schedule/topics";
        List<String> usual = site.guest().page("/").select(".chapters a").eachText();
        String seen = site.instructor.page(path).select("[name=seen]").val();
        site.instructor.go(
                path,
                "seen",
                seen,
                "topic",
                "turning",
                "topic",
                "chip-formation",
                "topic",
                "milling",
                "topic",
                "cnc",
                "hide",
                "chip-formation",
                "down",
                "milling");

        assertThat(ann.page(site.course + "/topics").select(".chapters a").eachAttr("href"))
                .startsWith(
                        site.course + "/topics/turning", site.course + "/topics/cnc", site.course + "/topics/milling")
                .hasSize(usual.size() - 1);
        Document turning = ann.page(site.course + "/topics/turning");
        assertThat(turning.select("main > .kicker").text()).isEqualTo("Topic 1");
        assertThat(turning.select("#problems .number").first().text()).isEqualTo("1.1");
        assertThat(turning.select("[rel=next]").attr("href")).endsWith("/cnc");
        assertThat(ann.page(site.course + "/solve")
                        .select("main section[id^=topic-]")
                        .eachAttr("id"))
                .startsWith("topic-turning")
                .doesNotContain("topic-chip-formation");
        List<String> chooser = site.instructor
                .page(site.course + "/assessments/" + homework.id())
                .select(".chooser-topics > details > summary")
                .eachText();
        assertThat(chooser.get(0)).startsWith("Turning");
        assertThat(chooser.get(chooser.size() - 1)).startsWith("Chip formation (hidden)");
        assertThat(site.guest().page("/").select(".chapters a").eachText()).isEqualTo(usual);

        assertThat(ann.page(ann.page(site.course).select(".lessons a").attr("href"))
                        .select("#lesson"))
                .isNotEmpty();
        assertThat(ann.page(ann.go(site.course + "/work/" + homework.id() + "/start"))
                        .select("main input[type=text], main input:not([type])"))
                .isNotEmpty();
        assertThat(site.instructor.post(path, "seen", seen, "topic", "cnc").status())
                .isEqualTo(409);
    }
}
