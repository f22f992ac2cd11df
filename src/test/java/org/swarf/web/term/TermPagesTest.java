package org.swarf.web.term;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

/** The clock stands at 08:00 on Monday 1 March 2027. */
class TermPagesTest {
    private final SiteFixture site = new SiteFixture();
    private final HttpVisitor instructor = site.instructor;

    @AfterEach
    void close() {
        site.close();
    }

    private String courseId() {
        return Long.toString(site.owner.course().id());
    }

    @Test
    void aDoubleClickMakesOneCourseFromThePlanAndReportsWhatMoved() {
        String[] form = {
            "once",
            "a".repeat(32),
            "title",
            "Sample autumn",
            "zone",
            "Europe/London",
            "start",
            "plan",
            "first-day",
            "2027-08-30",
            "break-first-3",
            "2027-09-06"
        };

        Document first = instructor.post("/courses", form).page();
        Document second = instructor.post("/courses", form).page();

        assertThat(first.select("main").text()).contains("Its 18 assessments are drafts", "is due on Tue 7 Sep 2027");
        assertThat(second.select("main").text()).isEqualTo(first.select("main").text());
        assertThat(instructor.page("/courses").select("table a:contains(Sample autumn)"))
                .hasSize(1);
    }

    @Test
    void aRefusedFormKeepsWhatWasTyped() {
        Document page = instructor
                .post(
                        "/courses",
                        "title",
                        "Again",
                        "zone",
                        "UTC",
                        "start",
                        courseId(),
                        "first-day",
                        "2027-08-30",
                        "break-name-4",
                        "<b>Fair</b>",
                        "break-first-4",
                        "2027-09-31")
                .page();

        assertThat(page.select(".trouble").text()).startsWith("The first day of break 4 must be a day of the calendar");
        assertThat(page.select("[name=start] [selected]").val()).isEqualTo(courseId());
        assertThat(page.select("fieldset > .term-break [name=break-name-4]").val())
                .isEqualTo("<b>Fair</b>");
    }

    @Test
    void anAssistantCannotCopyTheCourse() {
        SiteFixture.Person assistant = site.enrolment("tess", CourseRole.ASSISTANT);
        site.services.accounts.promote(assistant.account(), SiteRole.INSTRUCTOR);

        Document page = assistant
                .visitor()
                .post("/courses", "title", "Mine", "zone", "UTC", "start", courseId(), "first-day", "2027-08-30")
                .page();

        assertThat(page.select(".trouble").text()).contains("you are not its instructor");
        assertThat(page.select("[name=start] option")).hasSize(2);
        assertThat(page.select("table a")).hasSize(1);
    }

    @Test
    void theTermIsSetAndAnAssessmentCopiedPastItsBreak() {
        String path = site.exam("chip-ratio").path();
        instructor.go(
                site.course + "/term",
                "first-day",
                "2027-03-01",
                "break-first-1",
                "2027-03-08",
                "break-last-1",
                "2027-03-12",
                "follow",
                "on");
        assertThat(instructor
                        .page(site.course + "/term")
                        .select("[name=break-last-1]")
                        .val())
                .isEqualTo("2027-03-12");
        assertThat(instructor
                        .page(path + "/copy")
                        .select("[name=kind] [selected]")
                        .val())
                .isEqualTo("EXAM");

        String copy = instructor.go(path + "/copy", "title", "Resit", "kind", "EXAM", "weeks", "1");

        assertThat(instructor.page(copy).select("main").text()).contains("Resit", "Mon 15 Mar 2027");
    }

    @Test
    void archivingWarnsOfOpenWorkAndCanBeUndone() {
        site.student("sam");
        site.homework("chip-ratio");

        assertThat(instructor
                        .post(site.course + "/archive")
                        .page()
                        .select("main")
                        .text())
                .contains("is still open for 1 student");
        assertThat(instructor.page("/courses").select("#archived")).isEmpty();
        instructor.go(site.course + "/archive", "anyway", "on");
        assertThat(instructor.page("/courses").select("#archived a").attr("href"))
                .isEqualTo(site.course);
        assertThat(instructor
                        .post(site.course + "/term", "first-day", "2027-03-01")
                        .status())
                .isEqualTo(409);
        instructor.go(site.course + "/unarchive");
        assertThat(instructor.page("/courses").select("#archived")).isEmpty();
    }
}
