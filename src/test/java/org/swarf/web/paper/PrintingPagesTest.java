package org.swarf.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class PrintingPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final SiteFixture.Person one = site.student("one");
    private final SiteFixture.Person two = site.student("two");
    private final HttpVisitor staff = site.instructor;
    private final String path = site.paper("{problem: stock, points: 10}", "{problem: chip-ratio, points: 6}")
            .path();

    private List<Map<String, String>> list(HttpVisitor visitor) {
        return PdfText.rows(visitor.download("GET", path + "/papers/list.csv"));
    }

    private String code(String id) {
        return list(staff).stream()
                .filter(row -> row.get("student_id").equals(id))
                .findFirst()
                .orElseThrow()
                .get("version");
    }

    private String file(String name) {
        return PdfText.of(staff.download("GET", path + "/files/" + name)).text();
    }

    private String refusal(String... fields) {
        return staff.post(path + "/marking", fields).page().select(".trouble").text();
    }

    private Enrolment enrolment(SiteFixture.Person person) {
        return site.services.enrolments.get(site.owner.course(), person.enrolment());
    }

    @Test
    void aLatecomersPaperInUsUnitsIsOfferedAloneAndLabelled() {
        site.student("three");

        Document page = staff.page(staff.go(path + "/papers", "named", "on", "units", "us"));

        String code = code("00three");
        assertThat(page.select("#just-made td").first().parent().text())
                .startsWith(code + ", US units Sample three (00three)");
        assertThat(page.select("#just-made tr")).hasSize(2);
        for (String name : List.of("papers.pdf", "key.pdf", "solutions.pdf")) {
            assertThat(file(name + "?version=" + code))
                    .contains("Sample three", "US units")
                    .doesNotContain(code("00one"));
        }
        assertThat(file("papers.pdf?version=" + code("00one"))).doesNotContain("US units");
        assertThat(staff.get(path + "/files/papers.pdf?version=O0O0").status()).isEqualTo(404);
        assertThat(staff.get(path + "/files/papers.pdf?printing=2").status()).isEqualTo(404);
    }

    @Test
    void enterPressesTheButtonBesideTheField() {
        Document page = staff.page(path + "/papers");

        assertThat(page.selectFirst("[name=unnamed]")
                        .closest("form")
                        .selectFirst("button")
                        .text())
                .isEqualTo("Make them");
        assertThat(page.selectFirst("[name=institution]")
                        .closest("form")
                        .selectFirst("button")
                        .text())
                .isEqualTo("Save");
    }

    @Test
    void aRemovedOrErasedStudentsPaperIsSaidToBeTheirsAndIsNotHandedOut() {
        String removed = code("00one");
        String erased = code("00two");
        site.services.enrolments.setActive(site.owner, enrolment(one), false);
        site.services.enrolments.setActive(site.owner, enrolment(two), false);
        site.services.erasure.byInstructor(site.owner, enrolment(two));

        assertThat(refusal("code", erased)).contains("was printed for a student who has since been erased");
        assertThat(refusal("code", removed)).contains("Sample one (00one), who has been removed from the course");
        assertThat(refusal("code", removed, "student", "00one")).contains("has been removed from the course");
        assertThat(list(staff))
                .extracting(row -> row.get("remark"))
                .containsExactly("Removed from the course", "Made for a student who has been erased", "");
        assertThat(staff.page(path + "/papers").select("#made").text()).startsWith("1 version, 0 of them");
        assertThat(file("papers.pdf")).doesNotContain(removed, erased);
        assertThat(file("key.pdf")).contains(removed, erased);
    }

    @Test
    void aLimitedAssistantGetsNoPaperAndNoNameOfAnotherSection() {
        site.services.sections.place(site.owner, enrolment(one), site.services.sections.add(site.owner, "A"));
        SiteFixture.Person helper = site.enrolment("helper", CourseRole.ASSISTANT);
        site.services.sections.limit(site.owner, enrolment(helper), List.of("A"));
        staff.go(staff.go(path + "/marking", "code", code(""), "student", "00two"), "1a", "1");

        assertThat(list(staff)).extracting(row -> row.get("entered_for")).contains("Sample two (00two)");
        assertThat(list(helper.visitor()).toString()).contains("Sample one").doesNotContain("Sample two");
        assertThat(helper.visitor().page(path + "/papers/list").text())
                .contains("Sample one")
                .doesNotContain("Sample two");
        assertThat(helper.visitor()
                        .get(path + "/files/key.pdf?version=" + code("00two"))
                        .status())
                .isEqualTo(404);
    }

    @Test
    void newPointsAreShownFirstAndANewPrintingLeavesTheOldFiles() {
        String old = code("00one");
        String answer = PdfText.rows(staff.download("GET", path + "/files/key.csv?version=" + old))
                .get(0)
                .get("answer");
        staff.go(staff.go(path + "/marking", "code", old), "1a", answer);
        String field = staff.page(path).selectFirst("#questions input").attr("name");

        assertThat(staff.post(path + "/questions", field, "14")
                        .page()
                        .select("#scores")
                        .text())
                .contains("5 of 16 points 7 of 20 points Higher");
        assertThat(site.points(one)).isEqualTo("5");
        staff.go(path + "/points", field, "14");
        assertThat(site.points(one)).isEqualTo("7");

        staff.go(path + "/papers/printing");
        staff.go(path + "/questions", "remove", field.replace("points-", ""));
        staff.go(path + "/papers", "named", "on");
        assertThat(site.points(one)).isEqualTo("2.1");
        assertThat(site.log()).contains("scaled to 6 points instead of 20", "1 paper made in printing 2");
        assertThat(staff.page(path).select("#retired").text()).contains("Cutting stock");
        assertThat(file("papers.pdf")).contains("Sample two").doesNotContain("three pieces");
        assertThat(file(staff.page(path + "/papers")
                        .selectFirst(".earlier a")
                        .attr("href")
                        .replace(path + "/files/", "")))
                .contains(old, "three pieces");
        assertThat(staff.page(path + "/results").text()).contains("Cutting stock");
    }
}
