package org.swarf.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarf.authoring.Author;
import org.swarf.authoring.BankEntry;
import org.swarf.overlap.TypedProblem;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer.Reply;

/** The routes that take chosen numbers, while an assessment has closed a law. */
class ClosedNumbersPagesTest {
    private static final String SHEAR_ANGLE =
            TypedProblem.text("w, g deg", "y deg = atan(w * cos(g) / (1 - w * sin(g)))");
    private static final String OWN = "?units=si&given.t=0.25&given.t_c=0.6&given.alpha=10";
    private static final String GIVENS = "{\"givens\": {\"t\": 0.25, \"t_c\": 0.6, \"alpha\": 10}";

    private final SiteFixture site = new SiteFixture();

    @AfterEach
    void close() {
        site.close();
    }

    private static List<Reply> chosenNumbers(HttpVisitor visitor, String base) {
        String problem = base + "/practice/shear-strain";
        return List.of(
                visitor.get(problem + OWN),
                visitor.post(problem + OWN, "solution", "open"),
                visitor.get(problem + "/guide" + OWN),
                visitor.post(problem + "/guide" + OWN, "stage", "0"),
                visitor.post(problem + "/reading/gamma" + OWN),
                visitor.get(problem + "/switch" + OWN),
                visitor.get(problem + "/own"),
                visitor.post(problem + "/own", "given.t", "0.25", "given.t_c", "0.6", "given.alpha", "10"),
                visitor.get(problem + "/what-if?seed=1"),
                visitor.post(problem + "/what-if?seed=1"));
    }

    private Stream<Reply> everyRoute(HttpVisitor student) {
        return Stream.of(chosenNumbers(site.guest(), ""), chosenNumbers(student, site.course))
                .flatMap(List::stream);
    }

    @Test
    void aRelatedProblemTakesDrawnNumbersButNoChosenOnes() {
        HttpVisitor student = site.student("one").visitor();
        site.exam("chip-ratio", "opens", "2027-03-01T10:00");
        assertThat(everyRoute(student).map(Reply::status)).containsOnly(200, 303);

        site.clock.set("2027-03-01T09:00:00Z");
        assertThat(everyRoute(student)).allSatisfy(reply -> {
            assertThat(reply.status()).isEqualTo(423);
            assertThat(reply.response().body())
                    .contains("is closed for now", "an exam or a homework")
                    .doesNotContain("Sample set", "chip-ratio");
        });
        assertThat(site.server
                        .post("/api/v1/problems/shear-strain/grade", "{\"seed\": 1, \"working\": \"alpha = 7\"}")
                        .status())
                .isEqualTo(423);
        assertThat(Stream.of(
                                site.guest().get("/practice/shear-strain?seed=1"),
                                site.guest().post("/practice/shear-strain?seed=1", "solution", "open"),
                                student.get(site.course + "/practice/shear-strain/guide?seed=1"),
                                site.server.post("/api/v1/problems/shear-strain/solve", "{\"seed\": 1}"),
                                site.guest().get("/practice/turning-time/what-if?seed=1"))
                        .map(Reply::status))
                .containsOnly(200);
    }

    @Test
    void modelsAndBackwardExercisesAreClosedOnPagesAndInTheApi() {
        HttpVisitor student = site.student("one").visitor();
        site.exam("chip-ratio");
        String exercise = "?given.r=0.4&given.alpha=10&find=phi";
        for (String path : List.of(
                "/solve/orthogonal-cutting",
                "/solve/orthogonal-cutting/solution" + exercise,
                "/solve/orthogonal-cutting/try" + exercise,
                "/solve/orthogonal-cutting/try/guide" + exercise,
                "/practice/shear-strain?given.t=0.25&given.alpha=10&given.phi=24&find=t_c")) {
            assertThat(List.of(
                            site.guest().get(path).status(),
                            student.get(site.course + path).status()))
                    .as(path)
                    .containsOnly(423);
        }
        assertThat(site.guest().get("/solve/turning").status()).isEqualTo(200);
        String api = "/api/v1/problems/shear-strain";
        assertThat(Stream.of(
                                site.server.post(api + "/solve", GIVENS + "}"),
                                site.server.post(api + "/grade", GIVENS + ", \"answers\": {}}"),
                                site.server.post(
                                        "/api/v1/models/orthogonal-cutting/solve", GIVENS + ", \"find\": [\"phi\"]}"))
                        .map(Reply::status))
                .containsExactly(423, 423, 423);
    }

    @Test
    void aSetUpProblemIsClosedWithAnotherOfItsSolver() {
        String own = "/practice/rotary-table-indexing?given.N=28&given.ratio=40";
        assertThat(site.guest().get(own).status()).isEqualTo(200);
        site.exam("simple-indexing");
        assertThat(site.guest().get(own).status()).isEqualTo(423);
    }

    @Test
    void aCoursesOwnProblemsCloseAndAreClosedButNotToItsStaff() {
        Author author = new Author(site.services, site.owner);
        author.publish(author.draft("secret", SHEAR_ANGLE.replace("Typed problem", "Secret angle")));
        BankEntry namedLikeAModel = author.publish(author.draft("orthogonal-cutting", SHEAR_ANGLE));
        site.services.authoring.publishing.setOpen(site.owner, namedLikeAModel.id(), true);
        HttpVisitor student = site.student("one").visitor();
        String slider = site.course + "/practice/orthogonal-cutting/what-if?seed=1";
        assertThat(student.get(slider).status()).isEqualTo(200);

        site.exam("secret");
        assertThat(Stream.concat(everyRoute(student), Stream.of(student.get(slider))))
                .allSatisfy(reply -> {
                    assertThat(reply.status()).isEqualTo(423);
                    assertThat(reply.response().body()).doesNotContainIgnoringCase("secret");
                });
        assertThat(site.instructor.get(slider).status()).isEqualTo(200);
    }

    @Test
    void aHomeworkClosesPracticeOnlyIfItsBoxIsTicked() {
        assertThat(site.instructor.page(site.course + "/new/exam").select("[name=lock][checked]"))
                .hasSize(1);
        Document form = site.instructor.page(site.course + "/new/homework");
        assertThat(form.select("[name=lock]:not([checked])")).hasSize(1);
        assertThat(form.select("fieldset:has([name=lock])").text())
                .contains("everyone on the site", "end of late work");

        SiteFixture.SampleAssessment homework = site.homework("chip-ratio");
        List<String> paths = List.of("/practice/chip-ratio?seed=1", "/practice/shear-strain" + OWN);
        assertThat(paths).allMatch(path -> site.guest().get(path).status() == 200);

        site.instructor.go(homework.path() + "/terms", SiteFixture.settings("lock", "on"));
        assertThat(paths).allMatch(path -> site.guest().get(path).status() == 423);
        assertThat(site.instructor.page(homework.path()).select(".facts").text())
                .contains("closed for the whole site");
        assertThat(site.log()).contains("practice from open to closed");
        assertThat(site.instructor
                        .post(homework.path() + "/terms", SiteFixture.settings("lock", "on", "due", ""))
                        .page()
                        .text())
                .contains("The due date needs a date");
    }
}
