package org.swarf.web.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;

class ExamRoomPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person ann = student("ann", "A");
    private final Person ben = student("ben", "B");
    private final SampleAssessment exam = site.exam("stock spare");
    private final String room = exam.path() + "/room";

    private Person student(String login, String section) {
        Person student = site.student(login);
        site.services.sections.add(site.owner, section);
        site.services.sections.place(
                site.owner, site.services.enrolments.get(site.owner.course(), student.enrolment()), section);
        return student;
    }

    @Test
    void theCodeOnTheRoomsPageStartsTheExamAndNothingElseDoes() {
        site.instructor.go(room + "/code");
        String code = site.instructor.page(room).select("#start-code b").text();

        assertThat(ann.visitor().page(exam.attemptPath()).outerHtml())
                .contains("name=\"code\"")
                .doesNotContain(code);
        assertThat(ann.visitor().post(exam.attemptPath() + "/start").status()).isBetween(400, 499);
        assertThat(ann.visitor().saves(exam.attemptPath(), "sitting", "1")).isFalse();
        assertThat(ann.visitor().get(room + "/live").status()).isEqualTo(403);
        assertThat(site.instructor.page(room).select("#count-started b").text()).isEqualTo("0");
        ann.visitor().go(exam.attemptPath() + "/start", "code", code);
        assertThat(ann.visitor().page(exam.attemptPath()).select(".question")).hasSize(2);
    }

    @Test
    void theLivePageFollowsEachStudentAndIsTheSameForRightAndWrongAnswers() {
        site.student("cy");
        AttemptBrowserTab tab = exam.start(ann);
        exam.start(ben).submit();
        site.clock.set("2027-03-01T08:10:00Z");
        tab.type("q1.y", "1 mm", 1);
        String wrong = site.instructor.page(room + "/live").outerHtml();
        tab.type("q1.y", 3 * tab.x(1) + " mm", 2);
        assertThat(site.instructor.page(room + "/live").outerHtml()).isEqualTo(wrong);

        site.clock.set("2027-03-01T08:13:00Z");
        Document page = site.instructor.page(room);
        assertThat(page.select("#counts a").eachText())
                .containsExactly(
                        "3 Students",
                        "1 Not started",
                        "2 Started",
                        "1 Have saved",
                        "1 Still writing",
                        "1 Handed in",
                        "0 Time ran out");
        assertThat(page.select("#list tbody tr").eachText())
                .containsExactly(
                        "Sample ann A Writing 3 min ago 1 of 2 47 min",
                        "Sample ben B Handed in Nothing yet 0 of 2",
                        "Sample cy Not started");
        assertThat(site.instructor
                        .page(room + "?section=B")
                        .select("#list tbody th")
                        .eachText())
                .containsExactly("Sample ben");
        assertThat(site.instructor
                        .page(room + "?show=not-started")
                        .select("#list tbody th")
                        .eachText())
                .containsExactly("Sample cy");
    }

    @Test
    void minutesThatAreSentTwiceAreGivenOnce() {
        AttemptBrowserTab first = exam.start(ann);
        AttemptBrowserTab second = exam.start(ben);

        for (int click = 0; click < 2; click++) {
            site.instructor.go(room + "/minutes", "minutes", "10", "given", "0", "once", "a".repeat(32));
        }
        assertThat(site.instructor
                        .post(room + "/minutes", "minutes", "10", "given", "0")
                        .status())
                .isEqualTo(409);
        site.instructor.go(room + "/minutes?section=B", "minutes", "5", "given", "0");

        assertThat(first.deadline()).isEqualTo("2027-03-01T09:10:00Z");
        assertThat(second.deadline()).isEqualTo("2027-03-01T09:15:00Z");
        site.instructor.go(room + "/minutes", "minutes", "4", "given", "10", "back", "");
        assertThat(first.deadline()).isEqualTo("2027-03-01T09:06:00Z");
    }

    @Test
    void anExamsNoticeReachesOnlyThoseWhoHaveStarted() {
        AttemptBrowserTab tab = exam.start(ann);
        site.instructor.go(room + "/notices", "text", "Read <b>mm</b> in question 2");
        site.instructor.go(room + "/notices", "text", "Use the side door", "for", "B");

        assertThat(tab.state().get("notices").findValuesAsText("text")).containsExactly("Read <b>mm</b> in question 2");
        assertThat(ann.visitor().page(site.course).text())
                .contains("Read <b>mm</b>")
                .doesNotContain("side door");
        for (String path : List.of(site.course, exam.attemptPath(), exam.attemptPath() + "/state")) {
            assertThat(ben.visitor().get(path).response().body()).doesNotContain("question 2", "side door");
        }
        assertThat(exam.start(ben).page().select("#notices p").eachText())
                .containsExactlyInAnyOrder("Read <b>mm</b> in question 2", "Use the side door");

        site.instructor.go(
                room + "/notices/withdraw",
                "notice",
                tab.state().at("/notices/0/id").asText());
        assertThat(tab.state().get("notices")).isEmpty();
    }

    @Test
    void aCoursesNoticeIsOnItsPageUntilItIsWithdrawn() {
        site.instructor.go(site.course + "/notices", "text", "No lab today", "for", "A");

        assertThat(ann.visitor().page(site.course).select(".notices p").eachText())
                .containsExactly("No lab today");
        assertThat(ben.visitor().page(site.course).select(".notices")).isEmpty();
        assertThat(site.instructor
                        .post(site.course + "/notices", "text", "x".repeat(1001))
                        .response()
                        .body())
                .contains("1000 characters", "x".repeat(1001));
        site.instructor.go(
                site.course + "/notices/withdraw",
                "notice",
                site.instructor.page(site.course).select("[name=notice]").val());
        assertThat(ann.visitor().page(site.course).select(".notices")).isEmpty();
    }

    @Test
    void theCodeOfAnExamForOtherSectionsIsKeptFromALimitedAssistant() {
        Person assistant = site.enrolment("tia", CourseRole.ASSISTANT);
        site.services.sections.limit(
                site.owner, site.services.enrolments.get(site.owner.course(), assistant.enrolment()), List.of("A"));
        site.instructor.go(room + "/code");
        String code = site.instructor.page(room).select("#start-code b").text();
        assertThat(assistant.visitor().page(room).text()).contains(code);

        Assessment stored = site.services.assessments.seenBy(site.owner).get(0);
        site.services.assessments.change(
                site.owner,
                stored,
                stored.settings().toBuilder()
                        .sections(SectionSettings.only("B"))
                        .build(),
                false);

        assertThat(assistant.visitor().page(room + "/live").text()).doesNotContain(code);
        assertThat(assistant.visitor().page(room).text())
                .contains("other sections")
                .doesNotContain(code, "Give the minutes");
    }

    @Test
    void aLimitedAssistantActsOnlyOnTheirSection() {
        Person assistant = site.enrolment("tia", CourseRole.ASSISTANT);
        site.services.sections.limit(
                site.owner, site.services.enrolments.get(site.owner.course(), assistant.enrolment()), List.of("A"));
        site.instructor.go(room + "/code?section=B");
        site.instructor.go(room + "/notices", "text", "For B alone", "for", "B");
        Document ofB = site.instructor.page(room + "?section=B");
        AttemptBrowserTab tab = exam.start(ann);
        HttpVisitor tia = assistant.visitor();

        assertThat(tia.page(room).text())
                .contains("Sample ann")
                .doesNotContain(
                        "Sample ben", "For B alone", ofB.select("#start-code b").text());
        assertThat(tia.get(room + "/live?section=B").status()).isEqualTo(404);
        assertThat(tia.post(room + "/notices", "text", "To all").status()).isEqualTo(403);
        assertThat(tia.post(
                                room + "/notices/withdraw",
                                "notice",
                                ofB.select("[name=notice]").val())
                        .status())
                .isEqualTo(403);
        tia.go(room + "/code", "off", "");
        tia.go(room + "/minutes", "minutes", "10", "given", "0");

        assertThat(tab.deadline()).isEqualTo("2027-03-01T09:10:00Z");
        Document start = ben.visitor().page(exam.attemptPath());
        assertThat(start.select("[name=code]")).hasSize(1);
        assertThat(start.select("#time-allowed strong").text()).isEqualTo("60 minutes");
    }
}
