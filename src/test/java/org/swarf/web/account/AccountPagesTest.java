package org.swarf.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseRole;
import org.swarf.web.WebServer;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.fixture.TestServer.Reply;

@Tag("storage")
class AccountPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private static String[] newAccount(String login, String... more) {
        return Stream.concat(
                        Arrays.stream(more),
                        Stream.of("name", "Sample " + login, "login", login, "password", SiteFixture.PASSWORD))
                .toArray(String[]::new);
    }

    private static String oneTimeLink(Reply reply) {
        return URI.create(reply.page().select("#one-time-link").text()).getPath();
    }

    private int signIn(String login, String password) {
        return site.guest()
                .post("/sign-in", "login", login, "password", password)
                .status();
    }

    @Test
    void theSetupLinkMakesOneAdministratorWhoAddsAnInstructor() {
        String earlier = "/link/" + site.services.accounts.setupLink().orElseThrow();
        String link = "/link/" + site.services.accounts.setupLink().orElseThrow();
        HttpVisitor admin = site.guest();
        assertThat(admin.get(earlier).status()).isEqualTo(404);
        assertThat(admin.page(link).select("h1").text()).isEqualTo("Create the administrator");
        admin.go(link, newAccount("admin"));
        assertThat(site.guest().post(link, newAccount("second")).status()).isEqualTo(404);
        assertThat(site.services.accounts.setupLink()).isEmpty();

        HttpVisitor lecturer = site.guest();
        lecturer.go(oneTimeLink(admin.post("/admin/invite")), newAccount("lecturer"));
        assertThat(lecturer.go("/courses", "title", "Another", "zone", "UTC")).startsWith("/courses/");
        assertThat(lecturer.get("/admin").status()).isEqualTo(403);
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndLeavesTheLinkUsable() {
        String link =
                oneTimeLink(site.instructor.post(site.course + "/people", "name", "Sample One", "role", "student"));
        Reply weak = site.guest().post(link, newAccount("one", "password", "password123"));
        assertThat(weak.page().select(".trouble").text()).contains("among the first that anyone would try");
        assertThat(weak.page().select("[name=login]").val()).isEqualTo("one");
        assertThat(weak.response().body()).doesNotContain("password123");
        assertThat(site.guest()
                        .post(link, newAccount("INSTRUCTOR"))
                        .page()
                        .select(".trouble")
                        .text())
                .contains("already an account");
        assertThat(site.instructor.post(link).page().select(".trouble").text()).contains("pass it on");
        assertThat(site.guest().go(link, newAccount("one"))).isEqualTo(site.course);
    }

    @Test
    void anInvitationExpires() {
        String link =
                oneTimeLink(site.instructor.post(site.course + "/people", "name", "Sample One", "role", "assistant"));
        site.clock.advance(Duration.ofDays(20));
        assertThat(site.guest().get(link).status()).isEqualTo(200);
        site.clock.advance(Duration.ofDays(2));
        assertThat(site.guest().post(link, newAccount("one")).status()).isEqualTo(404);
    }

    @Test
    void studentsJoinByTheCodeUntilItIsClosedButTakeNoListedEnrolment() {
        site.student("listed");
        String code =
                site.instructor.page(site.course + "/people").select("#code").text();
        HttpVisitor student = site.guest();
        assertThat(student.post("/join", newAccount("one", "code", code, "student-id", "00listed"))
                        .page()
                        .select(".trouble")
                        .text())
                .contains("on the class list already");
        assertThat(student.go("/join", newAccount("one", "code", " " + code.toLowerCase(Locale.ROOT))))
                .isEqualTo(site.course);
        student.go("/join", "code", code);
        assertThat(site.services.enrolments.students(site.owner.course())).hasSize(2);
        site.instructor.go(site.course + "/joining");
        assertThat(site.guest().post("/join", newAccount("two", "code", code)).status())
                .isEqualTo(422);
        assertThat(site.services.accounts.findByLogin("two")).isEmpty();
    }

    @Test
    void aResetWorksOnceAndSignsOutOtherBrowsers() {
        Person student = site.student("one");
        String link = oneTimeLink(site.enrolment("assistant", CourseRole.ASSISTANT)
                .visitor()
                .post(site.course + "/people/" + student.enrolment() + "/link"));
        site.guest().go(link, "password", "another pass phrase");
        assertThat(site.guest().post(link, "password", "a third pass phrase").status())
                .isEqualTo(404);
        assertThat(student.visitor().get("/account").header("Location")).startsWith("/sign-in");
        assertThat(signIn("one", SiteFixture.PASSWORD)).isEqualTo(422);
        assertThat(signIn(" ONE ", "another pass phrase")).isEqualTo(303);
    }

    @Test
    void aResetIsOnlyForSomeoneWithALowerRoleEverywhere() {
        HttpVisitor assistant =
                site.enrolment("assistant", CourseRole.ASSISTANT).visitor();
        Person peer = site.enrolment("peer", CourseRole.ASSISTANT);
        Person lecturer = site.student("lecturer");
        String people = site.course + "/people/";
        String early = oneTimeLink(assistant.post(people + lecturer.enrolment() + "/link"));
        site.services.accounts.promote(lecturer.account(), SiteRole.INSTRUCTOR);
        assertThat(site.guest().get(early).status())
                .as("a link from before the promotion")
                .isEqualTo(404);
        assertThat(assistant.post(people + peer.enrolment() + "/link").status()).isEqualTo(403);
        assertThat(assistant
                        .post(people + site.owner.enrolment().id() + "/link")
                        .status())
                .isEqualTo(403);
        assertThat(site.instructor.post(people + lecturer.enrolment() + "/link").status())
                .isEqualTo(403);
        assertThat(site.instructor.post(people + peer.enrolment() + "/link").status())
                .isEqualTo(200);
        HttpVisitor admin = site.as(site.account("admin", SiteRole.ADMINISTRATOR));
        assertThat(admin.post("/admin/reset", "reset", "lecturer").status()).isEqualTo(200);
        assertThat(admin.post("/admin/reset", "reset", "admin").status()).isEqualTo(403);
    }

    @Test
    void guessesSlowDownOneAccountAndNoOtherAtTheSameAddress() {
        site.student("one");
        for (String login : List.of("instructor", "nobody")) {
            assertThat(IntStream.range(0, 6).map(i -> signIn(login, "guess " + i)))
                    .containsExactly(422, 422, 422, 422, 422, 429);
        }
        assertThat(signIn("instructor", SiteFixture.PASSWORD)).isEqualTo(429);
        assertThat(signIn("one", SiteFixture.PASSWORD)).isEqualTo(303);
        site.clock.advance(Duration.ofSeconds(16));
        assertThat(signIn("instructor", SiteFixture.PASSWORD)).isEqualTo(303);
    }

    @Test
    void theDatabaseHoldsArgon2idAndNoTokenThatWouldLetAnyoneIn() {
        String link = site.services.accounts.setupLink().orElseThrow();
        String stored = site.services
                .database
                .read(handle -> Stream.of("account", "sign_in", "link")
                        .map(table -> handle.select("SELECT * FROM " + table)
                                .mapToMap()
                                .list())
                        .toList())
                .toString();
        assertThat(stored)
                .contains("$argon2id$v=19$m=19456,t=2,p=1$")
                .doesNotContain(SiteFixture.PASSWORD, link, site.instructor.session());
    }

    @Test
    void aSessionHoldsOnAnotherServerAndEndsOnSigningOutOrAfterAWeek() {
        HttpVisitor second =
                site.as(site.services.accounts.findByLogin("instructor").orElseThrow());
        try (WebServer other = WebServer.start(site.services, "127.0.0.1", 0, Optional.empty())) {
            HttpVisitor moved = new HttpVisitor(() -> "http://127.0.0.1:" + other.port()).withSession(second.session());
            assertThat(moved.get("/account").header("Cache-Control")).isEqualTo("no-store");
            second.go("/sign-out");
            assertThat(moved.get("/account").status()).isEqualTo(303);
        }
        site.clock.advance(Duration.ofDays(8));
        assertThat(site.instructor.get("/account").status()).isEqualTo(303);
    }

    @Test
    void cookiesAreKeptFromScriptsAndOtherSitesAndBehindHttpsFromPlainHttp() {
        Map<String, String> form = Map.of("login", "instructor", "password", SiteFixture.PASSWORD);
        assertThat(site.server.submit("/sign-in", form).header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        try (TestServer secure = new TestServer(site.services, Optional.of(URI.create("https://swarf.example.edu")))) {
            assertThat(secure.submit("/sign-in", form).header("Set-Cookie"))
                    .startsWith("__Host-session=")
                    .contains("Secure");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/account?a=1, /account?a=1",
        "//example.org, /courses",
        "/\\example.org, /courses",
        "https://example.org, /courses"
    })
    void signingInLeadsOnlyWithinTheSite(String next, String reached) {
        assertThat(site.guest().go("/sign-in", "login", "instructor", "password", SiteFixture.PASSWORD, "next", next))
                .isEqualTo(reached);
    }

    @Test
    void theAdministratorCanClosePracticeToGuests() {
        HttpVisitor admin = site.as(site.account("admin", SiteRole.ADMINISTRATOR));
        admin.go("/admin/practice");
        assertThat(site.guest().get("/practice/chip-ratio?seed=1").header("Location"))
                .isEqualTo("/sign-in?next=%2Fpractice%2Fchip-ratio%3Fseed%3D1");
        assertThat(site.server
                        .post("/api/v1/problems/chip-ratio/solve", "{\"seed\": 1}")
                        .status())
                .isEqualTo(401);
        assertThat(site.instructor.get("/practice/chip-ratio?seed=1").status()).isEqualTo(200);
        admin.go("/admin/practice", "open", "");
        assertThat(site.guest().get("/practice/chip-ratio?seed=1").status()).isEqualTo(200);
    }

    @Test
    void aDeletedAccountLeavesItsRecordUntilTheInstructorErasesEveryTraceOfIt() throws IOException {
        Person student = site.student("vanishing");
        SiteFixture.SampleAssessment homework = site.homework("stock");
        homework.start(student).check(1, "q1.y", "17 mm");
        site.instructor.go(
                homework.reviewPath(student) + "/override", "place", "1", "points-1", "3", "reason-1", "Method shown");
        JsonNode export = new ObjectMapper().readTree(student.visitor().download("GET", "/account/export"));
        assertThat(export.at("/courses/0/studentId").asText()).isEqualTo("00vanishing");
        assertThat(export.at("/courses/0/assessments/0/questions/0/history/1/answers/y")
                        .asText())
                .isEqualTo("17 mm");

        assertThat(student.visitor()
                        .post("/account/delete", "confirm", "not the password")
                        .status())
                .isEqualTo(422);
        assertThat(student.visitor().page("/account").select("#kept").text())
                .contains("keeps your name", "instructor or the site’s administrator can erase", "Sample course");
        assertThat(student.visitor()
                        .page(student.visitor().go("/account/delete", "confirm", SiteFixture.PASSWORD))
                        .select(".notice")
                        .text())
                .contains("practice history are deleted", "keeps your name", "ask its instructor");
        assertThat(signIn("vanishing", SiteFixture.PASSWORD)).isEqualTo(422);
        assertThat(site.points(student)).isEqualTo("3+");
        assertThat(site.log()).contains("Sample vanishing 00vanishing Deleted their account");
        assertThat(site.instructor
                        .page(site.course + "/people")
                        .select("#students")
                        .text())
                .contains("Sample vanishing 00vanishing Deleted");
        String person = site.course + "/people/" + student.enrolment();
        assertThat(new String(site.instructor.download("GET", person + "/record.json"), UTF_8))
                .contains("00vanishing", "17 mm", "Method shown");

        assertThat(site.instructor.post(person + "/erase").status()).isEqualTo(422);
        site.instructor.go(person + "/erase", "sure", "on");
        byte[] backup = site.as(site.account("admin", SiteRole.ADMINISTRATOR)).download("POST", "/admin/backup");
        assertThat(new String(new GZIPInputStream(new ByteArrayInputStream(backup)).readAllBytes(), UTF_8))
                .contains("Sample instructor")
                .doesNotContain("vanishing", "17 mm", "Method shown");
    }

    @Test
    void noCourseAndNoSiteIsLeftWithoutItsOwner() {
        HttpVisitor admin = site.as(site.account("admin", SiteRole.ADMINISTRATOR));
        assertThat(admin.post("/account/delete", "confirm", SiteFixture.PASSWORD)
                        .page()
                        .select(".trouble")
                        .text())
                .contains("only administrator");
        assertThat(admin.post("/admin/delete", "delete", "instructor", "sure", "")
                        .page()
                        .select(".trouble")
                        .text())
                .contains("owns the course");
        site.homework("stock").start(site.student("one"));
        site.instructor.go(site.course + "/delete", "confirm", "Sample course");
        admin.go("/admin/delete", "delete", "instructor", "sure", "");
        assertThat(site.services.accounts.findByLogin("instructor")).isEmpty();
    }

    @Test
    void noOneDeletesTheirAccountOutOfAnExamThatIsStillOpen() {
        SiteFixture.Person student = site.student("one");
        site.exam("stock").start(student).submit();
        assertThat(student.visitor()
                        .post("/account/delete", "confirm", SiteFixture.PASSWORD)
                        .page()
                        .select(".trouble")
                        .text())
                .contains("You have begun the exam");
        site.clock.advance(Duration.ofHours(4));
        assertThat(student.visitor().go("/account/delete", "confirm", SiteFixture.PASSWORD))
                .isEqualTo("/sign-in");
    }
}
