package org.swarf.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

@Tag("storage")
class PapersBySectionTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final HttpVisitor staff = site.instructor;
    private final SiteFixture.Person one = studentIn("one", "A");
    private final SiteFixture.Person two = studentIn("two", "B");
    private final SiteFixture.Person three = studentIn("three", "C");

    private Enrolment enrolmentOf(SiteFixture.Person person) {
        return site.services.enrolments.get(site.owner.course(), person.enrolment());
    }

    private SiteFixture.Person studentIn(String login, String section) {
        SiteFixture.Person person = site.student(login);
        site.services.sections.place(site.owner, enrolmentOf(person), site.services.sections.add(site.owner, section));
        return person;
    }

    /** An exam for A on Monday and for B on Tuesday, with one spare paper. */
    private String exam() {
        String path = staff.go(
                site.course + "/new/paper",
                SiteFixture.settings(
                        "opens",
                        "2027-03-08T09:00",
                        "solutions",
                        "BY_HAND",
                        "shown-section",
                        "B",
                        "audience",
                        "A",
                        "audience",
                        "B",
                        "opens:B",
                        "2027-03-09T09:00"));
        staff.go(path + "/problems", "problem", "stock", "problem-points", "10");
        staff.go(path + "/papers", "named", "on", "unnamed", "1");
        return path;
    }

    /** The version codes in a key by student ID, which is empty for the spare. */
    private static Map<String, String> codes(HttpVisitor visitor, String address) {
        return PdfText.rows(visitor.download("GET", address)).stream()
                .collect(Collectors.toMap(
                        row -> row.get("student_id"), row -> row.get("version"), (first, same) -> first));
    }

    private static List<String> covers(HttpVisitor visitor, String address) {
        return PdfText.of(visitor.download("GET", address)).pages().stream()
                .filter(page -> page.contains("A piece is"))
                .toList();
    }

    @Test
    void onlyTheAudienceGetsPapersEachWithItsSectionsDay() {
        String exam = exam();
        assertThat(covers(staff, exam + "/files/papers.pdf"))
                .satisfiesExactly(
                        page -> assertThat(page).contains("Sample one", "Monday 8 March"),
                        page -> assertThat(page).contains("Sample two", "Tuesday 9 March"),
                        page -> assertThat(page).doesNotContain("March"));
        assertThat(covers(staff, exam + "/files/papers.pdf?section=B"))
                .hasSize(2)
                .allMatch(page -> page.contains("Tuesday 9 March"));

        site.services.sections.place(site.owner, enrolmentOf(two), "C");
        assertThat(covers(staff, exam + "/files/papers.pdf")).noneMatch(page -> page.contains("Sample two"));
        assertThat(codes(staff, exam + "/files/key.csv")).containsOnlyKeys("00one", "00two", "");
    }

    @Test
    void aPaperEnteredForSomeoneOutsideTheAudienceCountsForThem() {
        String exam = exam();
        assertThat(staff.page(exam + "/marking").select("#marked").text()).startsWith("0 of 2 students");
        String page = staff.go(
                exam + "/marking", "code", codes(staff, exam + "/files/key.csv").get(""), "student", "00three");
        assertThat(staff.page(page).select("#outside")).hasSize(1);
        staff.go(page, "1a", "1");
        assertThat(staff.page(exam + "/marking").select("#marked").text()).startsWith("1 of 3 students");
        assertThat(three.visitor().get(exam.replace("/assessments/", "/work/")).status())
                .isEqualTo(200);
    }

    @Test
    void aLimitedAssistantMeetsNoOtherSectionOnAnyRoute() {
        String exam = exam();
        SiteFixture.Person helper = site.enrolment("helper", CourseRole.ASSISTANT);
        site.services.sections.limit(site.owner, enrolmentOf(helper), List.of("A"));
        HttpVisitor assistant = helper.visitor();
        String other = codes(staff, exam + "/files/key.csv").get("00two");

        assertThat(codes(assistant, exam + "/files/key.csv")).containsOnlyKeys("00one", "");
        for (String file : List.of("papers.pdf", "key.pdf", "solutions.pdf")) {
            assertThat(String.join(
                            " ",
                            PdfText.of(assistant.download("GET", exam + "/files/" + file))
                                    .pages()))
                    .contains("Sample one")
                    .doesNotContain("Sample two");
        }
        assertThat(CellGrid.readWithBreaks(assistant.download("GET", exam + "/answers.xlsx"))
                        .rows())
                .map(row -> row.cells().get(0))
                .containsExactly("Student ID", "00one");
        for (String path : List.of(
                "", "/papers", "/marking?last=" + two.enrolment(), "/marking/" + one.enrolment() + "/" + other)) {
            assertThat(assistant.page(exam + path).html())
                    .contains("course-page")
                    .doesNotContain("Sample two");
        }
        assertThat(assistant.get(exam + "/files/key.csv?section=B").status()).isEqualTo(404);
        assertThat(assistant
                        .post(exam + "/marking/" + two.enrolment() + "/" + other, "1a", "1")
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .post(exam + "/marking", "code", other)
                        .page()
                        .select(".trouble")
                        .text())
                .contains("not in your sections");

        byte[] sheet =
                ("Version,Student ID,1a\n" + other + ",00two,5\n" + other + ",,5\n").getBytes(StandardCharsets.UTF_8);
        assertThat(assistant.upload(exam + "/answers", sheet).page().text())
                .contains("No student of your sections")
                .doesNotContain("Sample two");
        assistant.upload(
                exam + "/answers/import",
                new byte[0],
                "content",
                Base64.getEncoder().encodeToString(sheet));
        assertThat(staff.page(exam + "/marking").select("#marked").text()).startsWith("0 of 2 students");
    }
}
