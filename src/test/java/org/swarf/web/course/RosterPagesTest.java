package org.swarf.web.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;

/** The pages for sections and extra time in a class list, for merging rows, and for a used link. */
class RosterPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private Document preview(String list) {
        return site.instructor
                .upload(site.course + "/class-list", list.getBytes(StandardCharsets.UTF_8))
                .page();
    }

    /** Sends the preview's form as a browser would, with these fields too. */
    private TestServer.Reply confirm(Document preview, String... more) {
        Stream<String> fields = ((FormElement) preview.selectFirst("form[action$=/import]"))
                .formData().stream()
                        .filter(field -> !List.of("csrf", "once").contains(field.key()))
                        .flatMap(field -> Stream.of(field.key(), field.value()));
        return site.instructor.upload(
                site.course + "/class-list/import",
                new byte[0],
                Stream.concat(fields, Stream.of(more)).toArray(String[]::new));
    }

    private List<Enrolment> students() {
        return site.services.enrolments.students(site.owner.course());
    }

    @Test
    void aSectionThatIsRenamedInThePreviewIsShownAgainBeforeItIsImported() {
        Document preview = preview("ID,Name,Section,Extra time\n1001,Ada One,A,1.5\n1002,Ben Two,B,");
        preview.selectFirst("[name=section-name]").val("Monday");
        Document again = confirm(preview, "past-closing", "on").page();
        assertThat(students()).isEmpty();
        assertThat(again.select("#rows").text()).contains("Monday × 1.5");
        assertThat(confirm(again).status()).isEqualTo(303);
        assertThat(students())
                .extracting(Enrolment::section, Enrolment::pastClosing)
                .containsExactly(tuple("Monday", true), tuple("B", false));
    }

    @Test
    void aPlainListShowsNothingOfSectionsOrOfTheCommandLine() {
        Document preview = site.instructor
                .upload(site.course + "/class-list", "ID,Name\n1001,Zoë Müller".getBytes(StandardCharsets.ISO_8859_1))
                .page();
        assertThat(preview.select("#sections, [name=past-closing], [name=anyway]"))
                .isEmpty();
        assertThat(preview.text()).contains("choose its encoding").doesNotContain("--", "command");
        assertThat(preview.select("select[name=encoding]")).hasSize(1);
    }

    @Test
    void aFactorThatReopensAnExamAfterItsSolutionsNeedsATick() {
        SiteFixture.Person student = site.student("1");
        SiteFixture.SampleAssessment exam = site.exam("stock");
        exam.start(student);
        site.clock.advance(Duration.ofMinutes(70));
        site.services.assessments.setReleased(
                site.owner, site.services.assessments.seenBy(site.owner).get(0), true);
        TestServer.Reply refused = confirm(preview("ID,Name,Extra time\n001,Sample 1,2\n002,Sample Two,"));
        assertThat(refused.page().select("[role=alert]").text())
                .contains("Sample 1 (001)", "may have seen the solutions");
        assertThat(refused.page().select("[name=anyway]")).hasSize(1);
        assertThat(students()).map(Enrolment::timeFactor).containsExactly(1.0);
        confirm(refused.page(), "anyway", "on");
        assertThat(students()).map(Enrolment::timeFactor).containsExactly(2.0, 1.0);
    }

    @Test
    void anInstructorComparesTwoRowsAndChoosesWhatCounts() {
        SiteFixture.Person one = site.student("one");
        SiteFixture.Person two = site.student("two");
        SiteFixture.SampleAssessment homework = site.homework("stock");
        homework.start(one);
        homework.start(two);
        String path = site.course + "/people/" + one.enrolment() + "/merge";
        String other = "" + two.enrolment();
        assertThat(site.instructor
                        .page(path)
                        .select("option[value=" + other + "]")
                        .text())
                .isEqualTo("Sample two (00two)");
        String field = site.instructor
                .page(path + "?other=" + other)
                .selectFirst("[name^=counts-]")
                .attr("name");
        assertThat(site.instructor
                        .post(path, "other", other, "account", other, "sure", "on")
                        .page()
                        .select("[role=alert]")
                        .text())
                .contains("Choose which of the two counts");
        site.instructor.go(path, "other", other, "account", other, field, other, "sure", "on");

        assertThat(students())
                .extracting(Enrolment::studentId, Enrolment::accountId)
                .containsExactly(tuple("00one", two.account().id()));
        assertThat(two.visitor().get(homework.attemptPath()).status()).isEqualTo(200);
        long holder = site.services.enrolments.in(site.owner.course()).stream()
                .filter(row -> !row.active())
                .findFirst()
                .orElseThrow()
                .id();
        assertThat(site.instructor.page(homework.path() + "/students/" + holder).text())
                .contains("work set aside", "Cutting stock");
        assertThat(site.instructor.get(path + "?other=" + other).page().text())
                .contains("may have been merged already");
    }

    @Test
    void bothNamedPapersOutlastAMerge() {
        long one = site.student("one").enrolment();
        long two = site.student("two").enrolment();
        SiteFixture.SampleAssessment paper = site.paper("{problem: stock, points: 10}");
        site.instructor.go(
                site.course + "/people/" + one + "/merge", "other", "" + two, "account", "" + one, "sure", "on");
        List<Long> owners = site.services.database.read(handle -> handle.select("SELECT seat_id FROM paper_version")
                .mapTo(Long.class)
                .list());
        assertThat(owners).containsExactlyInAnyOrder(one, one, null);
        assertThat(site.instructor.get(paper.path() + "/papers").status()).isEqualTo(200);
    }

    @Test
    void aUsedLinkOffersToSignIn() {
        Enrolment listed =
                site.services.enrolments.add(site.owner, CourseRole.STUDENT, new ListedStudent("1", "Ada Sample", ""));
        String link = "/link/" + site.services.enrolments.invite(site.owner, listed);
        HttpVisitor ada = site.guest();
        ada.go(link, "name", "Ada Sample", "login", "ada", "password", SiteFixture.PASSWORD);
        assertThat(ada.get(link).page().select("main a[href=/courses]").text()).isEqualTo("Go to your courses");
        assertThat(site.guest().get(link).page().select("main form[action=/sign-in] [name=password]"))
                .hasSize(1);
        assertThat(site.guest().post(link).page().select("main form[action=/sign-in]"))
                .hasSize(1);

        String unused = site.services.enrolments.invite(
                site.owner,
                site.services.enrolments.add(site.owner, CourseRole.STUDENT, new ListedStudent("2", "Ben Sample", "")));
        site.services.courses.setArchived(site.owner, true);
        assertThat(site.guest().get("/link/" + unused).page().select(".lead").text())
                .contains("archived");
    }
}
