package org.swarf.web.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;

/** The forms of the gradebook, and what a student can learn from their own page. */
class GradePagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final SiteFixture.Person student = site.student("one");
    private final String setup = site.course + "/gradebook/setup";

    @Test
    void aStudentsPageShowsItsSumsAndDoesNotChangeWithAnUnreleasedMark() {
        SiteFixture.SampleAssessment exam = site.exam("stock", "solutions", "BY_HAND");
        exam.start(student);
        List<String> labs = List.of(column("Lab 1"), column("Lab 2"), column("Lab 3"));
        site.instructor.go(
                setup,
                scheme(
                        "name-1",
                        "Work",
                        "weight-1",
                        "60",
                        "drop-1",
                        "1",
                        "name-2",
                        "Final",
                        "weight-2",
                        "40",
                        "homework",
                        "1",
                        "exams",
                        "1",
                        "usual-letters",
                        "on"));
        type(labs.get(0), student, "", "8,5");
        type(labs.get(1), student, "", "6");
        labs.subList(0, 2).forEach(lab -> site.instructor.go(lab + "/release", "released", "true"));
        site.clock.set("2027-03-02T08:00:00Z");
        Element before = ownPage();

        type(labs.get(2), student, "", "10");
        site.instructor.go(
                exam.reviewPath(student) + "/override", "place", "0", "points-0", "9", "reason-0", "Sample reason");

        assertThat(ownPage().html()).isEqualTo(before.html()).doesNotContain("Lab 3");
        assertThat(before.select("#grade").text()).startsWith("85% (B)");
        assertThat(before.select(".sum").eachText())
                .containsExactly("60 × 85% ÷ 60 = 85%", "8.5 ÷ 10 = 85%", "Nothing here counts yet.");
        assertThat(before.select(".uncounted th").eachText())
                .containsExactly("Sample set Marks are not out yet", "Lab 2 Dropped");
        assertThat(site.instructor
                        .page(site.course + "/gradebook")
                        .select("td.grade")
                        .eachText())
                .containsExactly("91.67", "A-");
        assertThat(site.instructor
                        .page(site.course + "/gradebook/students/" + student.enrolment())
                        .select("#grade")
                        .text())
                .startsWith("85% (B)");
    }

    @Test
    void goodMarksAreSavedWhileAFaultyOrOvertakenOneStaysInItsBox() {
        String lab = column("Lab 1");
        List<SiteFixture.Person> others = List.of(site.student("two"), site.student("three"), site.student("four"));
        type(lab, others.get(1), "", "4");
        type(lab, others.get(2), "", "5");

        Document page = site.instructor
                .post(
                        lab,
                        "mark-" + student.enrolment(),
                        "7",
                        "mark-" + others.get(0).enrolment(),
                        "75",
                        "mark-" + others.get(1).enrolment(),
                        "9",
                        "mark-" + others.get(2).enrolment(),
                        "")
                .page();

        assertThat(page.select(".trouble").text()).startsWith("1 mark saved. 2 not saved");
        // The class is in the order four, one, three, two.
        assertThat(page.select("[name^=mark-]").eachAttr("value")).containsExactly("5", "7", "9", "75");
        assertThat(page.select("[name^=was-]").eachAttr("value")).containsExactly("5", "7", "4", "");
        assertThat(page.select("#faults").text()).contains("changed to 4", "above the maximum");
    }

    @Test
    void theFormOfTwoThousandStudentsFits() {
        String lab = column("Lab 1");
        Stream<String> untouched = LongStream.range(0, 2000)
                .map(i -> (1L << 52) + i)
                .boxed()
                .flatMap(id -> Stream.of("was-" + id, "7.25", "mark-" + id, "7.25"));

        site.instructor.go(
                lab,
                Stream.concat(untouched, Stream.of("mark-" + student.enrolment(), "3"))
                        .toArray(String[]::new));

        assertThat(site.instructor.page(lab).select("[name^=mark-]").val()).isEqualTo("3");
    }

    @Test
    void anImportStoresOnlyWhatItsPreviewShowed() {
        String lab = column("Lab 1");
        Document preview = site.instructor
                .upload(lab + "/import", "Name;Mark\nSample one;7,5\nNo One;3".getBytes(StandardCharsets.UTF_8))
                .page();
        assertThat(preview.select("#unplaced").text()).contains("No One");
        type(lab, student, "", "2");

        TestServer.Reply stale = store(lab, preview);
        assertThat(stale.status()).isEqualTo(409);
        assertThat(site.instructor
                        .follow(store(lab, stale.page()))
                        .page()
                        .select(".notice")
                        .text())
                .isEqualTo("1 mark imported, and 1 row left out.");
        assertThat(site.log()).contains("Lab 1: from 2 to 7.5");
    }

    @Test
    void aRefusedOrStaleSchemeKeepsWhatWasTyped() {
        String[] stale = scheme("name-1", "Old tab", "weight-1", "100");
        Document refused = site.instructor
                .post(
                        setup,
                        scheme(
                                "name-1",
                                "Homework",
                                "weight-1",
                                "40",
                                "name-2",
                                "Exams",
                                "weight-2",
                                "60",
                                "homework",
                                "1"))
                .page();
        assertThat(refused.select(".trouble").text()).isEqualTo("Choose the category for new exams.");
        assertThat(refused.select("[name=weight-2]").val()).isEqualTo("60");

        site.instructor.go(setup, scheme("letters", "Pass 50\r\nFail 0"));
        TestServer.Reply late = site.instructor.post(setup, stale);
        assertThat(late.status()).isEqualTo(409);
        assertThat(late.page().select("[name=name-1]").val()).isEqualTo("Old tab");
        assertThat(site.services.gradingSchemes.of(site.owner.course()).isWeighted())
                .isFalse();
    }

    @Test
    void anAssistantExcusesAStudentAndUndoesIt() {
        String excuse = site.homework("stock").reviewPath(student) + "/excuse";
        HttpVisitor assistant =
                site.enrolment("assistant", CourseRole.ASSISTANT).visitor();
        site.clock.set("2027-03-04T08:00:00Z");

        assertThat(assistant
                        .post(excuse, "excused", "true")
                        .page()
                        .select(".trouble, #excusal[open] summary")
                        .eachText())
                .containsExactly("The reason is missing.", "Excuse them from it");
        assistant.go(excuse, "excused", "true", "excusal-reason", "Ill");
        assertThat(site.points(student)).isEqualTo("excused");
        assertThat(ownPage().text()).contains("Excused, so it is left out").doesNotContain("Ill");
        assistant.go(excuse, "excused", "false", "excusal-reason", "A mistake");
        assertThat(site.points(student)).isEqualTo("0");
    }

    @Test
    void aLimitedAssistantSeesAndChangesOnlyTheirSection() {
        String lab = column("Lab 1");
        SiteFixture.Person other = site.student("two");
        SiteFixture.Person assistant = site.enrolment("assistant", CourseRole.ASSISTANT);
        site.services.sections.add(site.owner, "A");
        site.services.sections.place(
                site.owner, site.services.enrolments.get(site.owner.course(), student.enrolment()), "A");
        site.services.sections.limit(
                site.owner, site.services.enrolments.get(site.owner.course(), assistant.enrolment()), List.of("A"));

        for (String path : List.of(lab, site.course + "/gradebook", site.course + "/gradebook.csv")) {
            assertThat(assistant.visitor().get(path).response().body())
                    .contains("Sample one")
                    .doesNotContain("Sample two");
        }
        assertThat(assistant
                        .visitor()
                        .get(site.course + "/gradebook/students/" + other.enrolment())
                        .status())
                .isEqualTo(404);
        assertThat(assistant
                        .visitor()
                        .post(lab, "mark-" + other.enrolment(), "9")
                        .page()
                        .select(".trouble")
                        .text())
                .contains("1 not saved");
        assertThat(site.instructor
                        .page(lab)
                        .select("#mark-" + other.enrolment())
                        .val())
                .isEmpty();
    }

    private Element ownPage() {
        return student.visitor().page(site.course + "/grades").selectFirst("main");
    }

    private String column(String title) {
        return site.instructor.go(site.course + "/gradebook/columns", "title", title, "out-of", "10");
    }

    private void type(String column, SiteFixture.Person person, String was, String mark) {
        site.instructor.go(column, "was-" + person.enrolment(), was, "mark-" + person.enrolment(), mark);
    }

    private String[] scheme(String... fields) {
        return Stream.concat(
                        Arrays.stream(fields),
                        Stream.of(
                                "seen",
                                site.instructor
                                        .page(setup)
                                        .select("[name=seen]")
                                        .val()))
                .toArray(String[]::new);
    }

    private TestServer.Reply store(String column, Document preview) {
        return site.instructor.upload(
                column + "/import",
                new byte[0],
                "content",
                preview.select("[name=content]").val(),
                "marks",
                preview.select("[name=marks] [selected]").val(),
                "store",
                preview.select("[name=store]").val());
    }
}
