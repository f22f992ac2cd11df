package org.swarf.web.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseRole;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

class AnalysisPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final SiteFixture.Person ann = inSection("ann", "A");
    private final SiteFixture.Person bob = inSection("bob", "B");
    private final SiteFixture.SampleAssessment exam = site.exam("stock");

    @Test
    void aLimitedAssistantSeesOnlyTheirSectionOnEveryPageAndInEveryFile() {
        exam.start(ann).submit();
        AttemptBrowserTab tab = exam.start(bob);
        tab.submit(tab.right(1));
        site.instructor.go(
                site.course + "/new-outcome",
                "code",
                "CO1",
                "sentence",
                "Cut stock.",
                "threshold",
                "60",
                "target",
                "50",
                "topic",
                topic());
        SiteFixture.Person assistant = site.enrolment("aide", CourseRole.ASSISTANT);
        site.services.sections.limit(
                site.owner, site.services.enrolments.get(site.owner.course(), assistant.enrolment()), List.of("A"));

        for (Map.Entry<HttpVisitor, String> view :
                List.of(Map.entry(assistant.visitor(), ""), Map.entry(site.instructor, "?section=A"))) {
            HttpVisitor visitor = view.getKey();
            String query = view.getValue();
            assertThat(visitor.page(exam.path() + "/results" + query)
                            .select("#students tr:has(td)")
                            .eachText())
                    .containsExactly("Sample ann 00ann A Submitted 0");
            assertThat(visitor.page(site.course + "/analysis" + query)
                            .select(".lead, #behind tr:has(td)")
                            .eachText())
                    .containsExactly(
                            "1 of 1 student has a standing. The mean is 0% and the median 0%.",
                            "Sample ann (00ann) Section A Stands at 0%, below 60%.");
            assertThat(visitor.page(site.course + "/outcomes" + query)
                            .select(".outcome h2")
                            .text())
                    .isEqualTo("CO1 Not met");
            assertThat(file(visitor, "/outcomes.csv" + query)).contains(",1,1,0,0,0,Not met");
            assertThat(visitor.page(site.course + "/grades-for/moodle" + query).text())
                    .contains("Sample ann")
                    .doesNotContain("bob");
            for (String path : List.of(
                    "/marks.csv",
                    "/grades-for/canvas/file",
                    "/grades-for/moodle/file",
                    "/grades-for/brightspace/file")) {
                assertThat(file(visitor, path + query))
                        .as(path)
                        .contains("00ann")
                        .doesNotContain("bob");
            }
        }
        assertThat(assistant.visitor().get(site.course + "/marks.csv?section=B").status())
                .isEqualTo(404);
        assertThat(site.instructor
                        .page(site.course + "/outcomes")
                        .select(".outcome h2")
                        .text())
                .isEqualTo("CO1 Met");
    }

    @Test
    void aRefusedOutcomeKeepsWhatWasTypedAndASavedOneCanBeChangedAndDeleted() {
        String question = site.instructor
                .page(site.course + "/new-outcome")
                .select("[name=question]")
                .val();
        Document refused = site.instructor
                .post(
                        site.course + "/new-outcome",
                        "code",
                        "CO1",
                        "sentence",
                        "<b>Cut</b>",
                        "threshold",
                        "160",
                        "target",
                        "70",
                        "question",
                        question,
                        "topic",
                        topic())
                .page();
        assertThat(refused.select(".trouble").text()).isEqualTo("The threshold must be from 1 to 100.");
        assertThat(refused.select("[name=sentence], [name=threshold], input[checked]").stream()
                        .map(Element::val))
                .containsExactly("<b>Cut</b>", "160", topic(), question);

        site.instructor.go(
                site.course + "/new-outcome",
                "code",
                "CO1",
                "sentence",
                "<b>Cut</b>",
                "threshold",
                "60",
                "target",
                "70",
                "question",
                question);
        String edit =
                site.instructor.page(site.course + "/outcomes").select(".edit").attr("href");
        site.instructor.go(
                edit,
                "code",
                "CO2",
                "sentence",
                "<b>Cut</b>",
                "threshold",
                "55,5",
                "target",
                "70",
                "question",
                question);
        assertThat(site.instructor
                        .page(site.course + "/outcomes")
                        .select(".outcome")
                        .text())
                .contains("CO2 Not assessed <b>Cut</b>", "Reached 55.5%");
        site.instructor.go(edit + "/delete");
        assertThat(site.instructor.page(site.course + "/outcomes").select(".outcome"))
                .isEmpty();
        assertThat(site.log()).contains("Outcome CO2 deleted");
    }

    @Test
    void anExportSaysWhatIsUnreleasedAndRefusesToBeEmpty() {
        exam.start(ann).submit();
        Document page = site.instructor.page(site.course + "/grades-for/blackboard");
        assertThat(page.select("#unreleased").text()).contains("“Sample set”");
        assertThat(page.select("[name=key][checked]").val()).isEqualTo("username-from-student-id");
        assertThat(page.select("#username-from-email li").eachText())
                .containsExactly("Sample ann (00ann) has none.", "Sample bob (00bob) has none.");

        String file = "/grades-for/blackboard/file?chosen=yes&key=";
        String column = "&column=" + page.select("[name=column]").val();
        assertThat(file(site.instructor, file + "username-from-student-id" + column)
                        .lines()
                        .skip(1)
                        .findFirst())
                .hasValue("\"ann\",\"Sample\",\"00ann\",\"00ann\",\"0\"");
        assertThat(site.instructor
                        .get(site.course + file + "username-from-email" + column)
                        .page()
                        .select(".trouble")
                        .text())
                .startsWith("No student can be matched by their e-mail address");
        assertThat(site.instructor
                        .get(site.course + file + "username-from-student-id")
                        .page()
                        .select(".trouble")
                        .text())
                .startsWith("Tick at least one column");
        assertThat(site.instructor
                        .get(site.course + "/analysis?below=many")
                        .page()
                        .select(".trouble")
                        .text())
                .startsWith("The low standing must be a percentage");
    }

    @Test
    void theResultsListOnlyThoseForWhomItIsSetAndAReleaseWaitsForTheLastSection() {
        inSection("cy", "C");
        Assessment stored = site.services.assessments.seenBy(site.owner).get(0);
        Instant later = Instant.parse("2027-03-02T11:00:00Z");
        site.services.assessments.change(
                site.owner,
                stored,
                stored.settings().toBuilder()
                        .solutions(AssessmentSettings.Solutions.BY_HAND)
                        .sections(SectionSettings.only("A", "B")
                                .withDates("B", new AssessmentDates(later.minusSeconds(7200), later, later)))
                        .build(),
                false);
        site.clock.set("2027-03-01T12:00:00Z");
        Document results = site.instructor.page(exam.path() + "/results");
        assertThat(results.select("#students tr:has(td)").eachText())
                .containsExactly("Sample ann 00ann A Missed 0", "Sample bob 00bob B Not open yet –");
        assertThat(results.select("#not-set li").text()).isEqualTo("Sample cy (00cy), section C");
        assertThat(results.select("#release").text()).isEqualTo("Release once the last section is done");

        Document released = site.instructor
                .follow(site.instructor.post(exam.path() + "/release", "released", ""))
                .page();
        assertThat(released.select(".notice").text())
                .isEqualTo("Released. Students see the solutions once the last section is done.");
        assertThat(released.select("#held, #release")).extracting(Element::id).containsExactly("held");
    }

    private String topic() {
        return site.bank.get().get("stock").heading().topic();
    }

    private String file(HttpVisitor visitor, String path) {
        return new String(visitor.download("GET", site.course + path), UTF_8);
    }

    private SiteFixture.Person inSection(String login, String section) {
        SiteFixture.Person person = site.student(login);
        site.services.sections.place(
                site.owner,
                site.services.enrolments.get(site.owner.course(), person.enrolment()),
                site.services.sections.add(site.owner, section));
        return person;
    }
}
