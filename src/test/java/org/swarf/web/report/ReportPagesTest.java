package org.swarf.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.grades.MarkEdit;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer.Reply;

class ReportPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final SiteFixture.Person student = site.student("student");

    private String onlyReport() {
        return site.instructor
                .page(site.course + "/reports")
                .expectFirst("#open-reports a")
                .attr("href");
    }

    @Test
    void aCourseWithoutReportsHasNoInbox() {
        assertThat(site.instructor.page(site.course).select(".tabs").text())
                .contains("Gradebook")
                .doesNotContain("Inbox");
        assertThat(student.visitor().page(site.course).select("#own-reports")).isEmpty();
    }

    @Test
    void aRequestForASecondLookLeadsToTheOverrideAndBackToTheReply() {
        AttemptBrowserTab tab = site.homework("stock").start(student);
        String form = tab.check(1, "q1.y", "4711").expectFirst(".report-link a").attr("href");
        String own = student.visitor().go(form, "kind", "MARK", "message", "<b>Why</b> no marks?");

        assertThat(site.instructor.page(site.course).select(".tabs").text()).contains("Inbox (1)");
        Document report = site.instructor.page(onlyReport());
        assertThat(report.select(".messages").text()).contains("<b>Why</b> no marks?");
        assertThat(report.select(".reported-work").text())
                .contains(tab.x(1) + " mm", "4711", "wrong", 3 * tab.x(1) + "");

        Document review = site.instructor.page(
                report.expectFirst("a:contains(override)").attr("href").replaceFirst("#.*", ""));
        assertThat(site.instructor.go(
                        review.expectFirst("#override-1[open] form").attr("action"),
                        "place",
                        "1",
                        "points-1",
                        "4",
                        "reason-1",
                        "A fair try"))
                .isEqualTo(own);
        assertThat(site.instructor.page(own).select("#scores dd").eachText()).containsExactly("0 of 10", "4 of 10");

        site.instructor.go(own, "message", "Four points now.", "resolve", "", "seen", "1");
        assertThat(student.visitor().page(site.course).select("#own-reports").text())
                .contains("1 with a new reply");
        assertThat(student.visitor().page(own).select("main").text())
                .contains("Four points now.", "Resolved.")
                .doesNotContain("Key");
    }

    @Test
    void aReportFromPracticeCarriesWhatWasTypedAndKeepsItWhenRefused() {
        String form = site.course + "/practice/stock/report?seed=5";
        assertThat(student.visitor()
                        .post(form, "answer.y", "4711")
                        .page()
                        .select("input[name=answer.y]")
                        .val())
                .isEqualTo("4711");

        Reply refused =
                student.visitor().post(form, "answer.y", "4711", "kind", "PROBLEM", "message", "x".repeat(2001));
        assertThat(refused.page().select(".trouble").text()).contains("2000 characters");
        assertThat(refused.page().select("textarea").text()).hasSize(2001);

        student.visitor().go(form, "answer.y", "4711", "kind", "PROBLEM", "message", "The key is odd.");
        Document report = site.instructor.page(onlyReport());
        assertThat(report.select(".reported-work").text()).contains("4711");
        assertThat(report.select("a:contains(their numbers)").attr("href"))
                .startsWith(site.course + "/practice/stock?seed=5");
    }

    @Test
    void aTypedMarkCanBeQuestionedOnlyOnceItIsReleased() {
        long lab = site.services
                .typedColumns
                .add(site.owner, "Lab 1", 20, WorkPlacement.NONE)
                .id();
        site.services.typedColumns.save(
                site.owner, lab, List.of(new MarkEdit(student.enrolment(), "", TypedMark.of(12.5))), "");
        String form = site.course + "/grades/report?column=" + lab;
        assertThat(student.visitor().get(form).status()).isEqualTo(404);

        site.services.typedColumns.setReleased(site.owner, lab, true);
        student.visitor().go(form, "kind", "MARK", "message", "Page 2 was not marked.");
        assertThat(site.instructor.page(onlyReport()).select("#scores").text()).contains("12.5 of 20");
        assertThat(site.services.personalData.of(student.account())).contains("Page 2 was not marked.", "Lab 1");
    }
}
