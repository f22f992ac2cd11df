package org.swarf.web.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class PeoplePagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final HttpVisitor instructor = site.instructor;
    private final String people = site.course + "/people";
    private final String sections = site.course + "/sections";
    private final SiteFixture.Person ann = site.student("ann");
    private final SiteFixture.Person ben = site.student("ben");
    private final String annsPage = people + "/" + ann.enrolment();

    @Test
    void anInstructorAddsSectionsAndMovesTickedStudentsIntoThem() {
        assertThat(instructor.page(people).select(".section-filter, [name=student], [name=in-section]"))
                .isEmpty();
        assertThat(instructor.page(annsPage).text()).doesNotContainIgnoringCase("section");
        instructor.go(sections, "name", "A & <b>");
        instructor.go(sections, "name", "B");

        Document refused = instructor
                .post(sections + "/move", "student", id(ann), "to", "=Gone")
                .page();
        assertThat(refused.select(".trouble").text()).contains("no section “Gone”");
        assertThat(refused.select("[name=student][checked]").eachAttr("value")).containsExactly(id(ann));

        assertThat(instructor
                        .page(instructor.go(sections + "/move", "student", id(ann), "to", "=A & <b>"))
                        .text())
                .contains("1 student is now in section A & <b>.", "1 in no section");
        assertThat(names(instructor.page(sections).select("#sections a").attr("href")))
                .containsExactly("Sample ann");
        assertThat(names(people + "?section=")).containsExactly("Sample ben");

        assertThat(instructor
                        .post(sections + "/rename", "which", "B", "new-name", "a & <B>")
                        .page()
                        .select("details[open] [name=new-name]")
                        .val())
                .isEqualTo("a & <B>");
        instructor.go(sections + "/rename", "which", "A & <b>", "new-name", "A");
        instructor.go(sections + "/delete", "which", "B");
        assertThat(instructor.page(sections).select("#sections b").eachText()).containsExactly("A");

        instructor.post(annsPage + "/link");
        instructor.post(people + "/" + id(ben) + "/link");
        instructor.go(
                instructor
                        .page(site.course + "/links?section=A")
                        .select("main form")
                        .attr("action"),
                "all",
                "");
        assertThat(instructor
                        .page(site.course + "/links")
                        .select("#links strong")
                        .eachText())
                .containsExactly("Sample ben (ben)");

        // This form comes from a page that was opened before the move.
        instructor.go(annsPage, "name", "Sample ann", "factor", "1", "in-section", "", "was-in-section", "");
        assertThat(names(people + "?section=A")).containsExactly("Sample ann");
    }

    @Test
    void anAccommodationThatReopensAnExamAfterItsSolutionsNeedsConfirming() {
        SiteFixture.SampleAssessment exam = site.exam("stock", "due", "2027-03-01T10:00");
        exam.start(ann);
        site.clock.advance(Duration.ofMinutes(65));
        ann.visitor().page(exam.attemptPath());
        String[] fields = {"name", "Sample ann", "factor", "1.5", "past-closing", "on"};

        Document refused = instructor.post(annsPage, fields).page();

        assertThat(refused.select("[name=anyway], [name=past-closing][checked]"))
                .hasSize(2);
        assertThat(instructor.page(annsPage).select("#accommodation")).isEmpty();
        instructor.go(annsPage, "name", "Sample ann", "factor", "1.5", "past-closing", "on", "anyway", "on");
        assertThat(instructor.page(annsPage).select("#accommodation").text()).contains("even past its closing time");
    }

    @Test
    void thePersonsPageSetsTheFamilyNameAndTheAccommodation() {
        instructor.go(
                annsPage,
                "name",
                "Zhou Ann",
                "family-name",
                "Zhou",
                "student-id",
                "7",
                "factor",
                "1.5",
                "past-closing",
                "on");

        assertThat(names(people)).containsExactly("Sample ben", "Zhou Ann");
        assertThat(instructor.page(people).select("#students tr").last().text()).endsWith("× 1.5, past closing");
        assertThat(site.log()).contains("Zhou Ann 7 Extra time carries past the closing time");
        assertThat(ben.visitor().get(annsPage).status()).isEqualTo(403);
    }

    @Test
    void aStudentIsMadeALimitedAssistantAndThenAnInstructor() {
        instructor.go(sections, "name", "A");
        String page = instructor.go(annsPage + "/role", "role", "assistant");
        assertThat(instructor.page(page).select("#earlier").attr("href")).isEqualTo(annsPage);
        assertThat(instructor.page(annsPage).select(".lead").text()).contains("have since become a teaching assistant");
        instructor.go(page + "/sections", "limit", "A");

        assertThat(ann.visitor().page(people).text())
                .contains("teaching assistant for section A")
                .doesNotContain("Sample ben", "Removed");
        assertThat(ann.visitor().get(people + "/" + ben.enrolment()).status()).isEqualTo(404);

        String own = people + "/" + site.owner.enrolment().id();
        assertThat(instructor.post(own + "/active").page().select(".trouble").text())
                .contains("would have no instructor");
        instructor.go(page + "/role", "role", "instructor");
        assertThat(instructor.page(instructor.go(own + "/active")).text()).contains("You have left the course.");
        assertThat(ann.visitor().page(people).text()).contains("Sample ben", "Removed: 1");
    }

    @Test
    void anArchivedCourseCanBeReadAndErasedFromButNotChangedOrJoined() {
        SiteFixture.SampleAssessment homework = site.homework("stock");
        homework.start(ann);
        Enrolment listed =
                site.services.enrolments.add(site.owner, CourseRole.STUDENT, new ListedStudent("9", "Sample cat", ""));
        String invitation = site.services.enrolments.invite(site.owner, listed);

        site.services.courses.setArchived(site.owner, true);

        assertThat(ann.visitor().get(homework.attemptPath()).status()).isEqualTo(200);
        assertThat(ben.visitor().post(homework.attemptPath() + "/start").page().text())
                .contains("This course is archived");
        assertThat(instructor.post(sections, "name", "A").status()).isEqualTo(409);
        assertThat(instructor.post(site.course + "/export/choose").status()).isEqualTo(200);
        assertThat(ann.visitor()
                        .post(site.course + "/practice/stock?seed=1", "answer.y", "1")
                        .status())
                .isEqualTo(200);
        assertThat(instructor.page(people).select("main button")).isEmpty();
        assertThat(instructor.download("GET", annsPage + "/record.json")).isNotEmpty();
        assertThatThrownBy(() -> site.services.joinAndLeave.getLink(invitation)).hasMessageContaining("archived");
        assertThatThrownBy(() ->
                        site.services.courses.getByJoinCode(site.owner.course().joinCode()))
                .hasMessageContaining("archived");
        instructor.go(annsPage + "/active");
        assertThat(instructor.post(annsPage + "/active", "active", "").status()).isEqualTo(409);
        instructor.go(annsPage + "/erase", "sure", "on");

        site.services.courses.setArchived(site.owner, false);
        homework.start(ben);
        assertThat(names(people)).containsExactly("Sample ben", "Sample cat");
    }

    private List<String> names(String path) {
        return instructor.page(path).select("#students a").eachText();
    }

    private static String id(SiteFixture.Person person) {
        return Long.toString(person.enrolment());
    }
}
