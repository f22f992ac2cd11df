package org.swarf.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.web.fixture.SampleLms.CORE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.LmsConnection;
import org.swarf.web.fixture.SampleLms;
import org.swarf.web.fixture.SampleSigningKey;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer.Reply;

@Tag("storage")
class LtiLaunchPagesTest {
    @AutoClose
    private final LmsConnection connection = new LmsConnection(new SiteFixture());

    private final SiteFixture site = connection.site;
    private final SampleLms lms = connection.lms;
    private final HttpVisitor browser = site.guest();

    private List<String> people() {
        return site.services.enrolments.in(site.owner.course()).stream()
                .map(enrolment -> enrolment.role() + " " + enrolment.name() + " " + enrolment.studentId())
                .map(String::strip)
                .toList();
    }

    private static String path(Reply reply) {
        return reply.response().uri().getPath();
    }

    @Test
    void aLaunchPlacesAStudentAndSaysWhenTheAssessmentIsNotForTheirSection() {
        site.services.sections.add(site.owner, "A");
        site.services.sections.add(site.owner, "B");
        connection.link(site.homework("stock"));
        site.services.database.change(handle -> handle.execute("UPDATE assessment SET for_everyone = FALSE"));
        site.services.database.change(
                handle -> handle.execute(
                        "INSERT INTO assessment_section (assessment_id, section, in_audience) SELECT id, 'A', TRUE FROM assessment"));
        lms.tampering = claims -> {
            ((ObjectNode) claims.get(SampleLms.CORE + "custom")).put("swarf_sections", "[\"B\"]");
            return claims;
        };
        assertThat(connection.open(browser, "student").page().text())
                .contains("not set for you", "You are in section B");
        site.instructor.go(site.course + "/lms/sections", "section:B", "A", "was:B", "B");
        assertThat(site.instructor.page(site.course + "/lms?section=A").text()).contains("1 of the 1 student came");
    }

    @Test
    void aUserIsKnownByIssuerAndSubjectAndNeverByAddress() {
        SiteFixture.SampleAssessment homework = connection.link(site.homework("stock"));
        site.account("student@example.edu", SiteRole.ADMINISTRATOR);
        assertThat(path(connection.open(browser, "student"))).isEqualTo(homework.attemptPath());
        String login = browser.page("/account").select(".lead").text();
        assertThat(login).startsWith("lms-");
        assertThat(browser.get("/admin").status()).isEqualTo(403);
        assertThat(site.guest().post("/sign-in", "login", login, "password", "").status())
                .isEqualTo(422);

        lms.tampering = claims -> claims.put("email", "changed@example.edu");
        connection.open(browser, "student");
        assertThat(browser.page("/account").select(".lead").text()).isEqualTo(login);

        lms.tampering = claims -> claims.put("email", "student@example.edu");
        connection.open(browser, "student2");
        assertThat(people())
                .containsExactly("INSTRUCTOR Sample instructor", "STUDENT Sample student", "STUDENT Sample student2");

        connection.admin.go(
                "/admin/lms",
                Stream.concat(Stream.of("issuer", "https://second.example.edu"), Stream.of(lms.registration()))
                        .toArray(String[]::new));
        lms.tampering = claims -> claims.put("iss", "https://second.example.edu");
        assertThat(connection
                        .launch(browser, "teacher", "open")
                        .page()
                        .select(".lead")
                        .text())
                .contains("nonce");
        String check = browser.get("/lti/login?iss=https://second.example.edu&login_hint=teacher&lti_message_hint=open")
                .header("Location");
        Reply second =
                connection.post(browser, lms.authenticate(browser.get(check).header("Location")));
        assertThat(browser.follow(second).page().select("h1").text()).isEqualTo("Welcome, Sample teacher");
    }

    @Test
    void anExistingAccountIsTiedOnlyByItsPasswordAndToOneUser() {
        SiteFixture.Person known = site.student("one");
        String path = connection.launch(browser, "student", "open").header("Location");
        assertThat(browser.post(path + "/account", "login", "one", "password", "wrong")
                        .status())
                .isEqualTo(422);
        assertThat(browser.post(path + "/account", "login", "instructor", "password", SiteFixture.PASSWORD)
                        .page()
                        .select(".trouble")
                        .text())
                .contains("another user");
        assertThat(known.visitor().post(path + "/new-account").status())
                .as("from another browser")
                .isEqualTo(403);

        browser.page(browser.go(path + "/account", "login", "one", "password", SiteFixture.PASSWORD));

        assertThat(people()).containsExactly("INSTRUCTOR Sample instructor", "STUDENT Sample one 00one");
        assertThat(new String(browser.download("GET", "/account/export"), UTF_8))
                .contains("\"https://lms.example.edu\" : \"student\"");
    }

    @Test
    void rolesComeFromTheLmsAndAListedStudentGetsTheirEnrolment() {
        Enrolment listed =
                site.services.enrolments.add(site.owner, CourseRole.STUDENT, new ListedStudent("007", "Listed", ""));
        lms.tampering = claims -> {
            claims.putObject(CORE + "lis").put("person_sourcedid", "007");
            return claims;
        };
        connection.open(browser, "student");
        connection.open(site.guest(), "student2");
        lms.tampering = claims -> claims.without(List.of("name", "email"));
        connection.open(site.guest(), "teacher2");

        assertThat(people())
                .containsExactlyInAnyOrder(
                        "STUDENT Listed 007",
                        "ASSISTANT LMS user teacher2",
                        "INSTRUCTOR Sample instructor",
                        "STUDENT Sample student2");
        site.services.enrolments.setActive(site.owner, listed, false);
        assertThat(connection.open(browser, "student").page().select(".lead").text())
                .contains("You were removed");
    }

    @Test
    void onlyAnInstructorConnectsACourseAndOnlyStaffChooseAnAssessment() {
        String homework = site.homework("stock").path().replaceFirst(".*/", "");
        connection.open(browser, "student");
        String linking = connection.launch(browser, "student", "link").header("Location");
        assertThat(browser.post(linking + "/assessment", "assessment", homework).status())
                .isEqualTo(403);
        browser.post(
                connection.launch(browser, "student", "open").header("Location") + "/assessment",
                "assessment",
                homework);
        assertThat(path(connection.open(browser, "student"))).isEqualTo(site.course);

        lms.tampering = claims -> {
            claims.putObject(CORE + "context").put("id", "43");
            claims.putArray(CORE + "roles")
                    .add(SampleLms.ROLE + "#Instructor")
                    .add(SampleLms.ROLE
                            + (claims.get("sub").asText().equals("student")
                                    ? "/Instructor#TeachingAssistant"
                                    : "#Learner"));
            return claims;
        };
        Reply assistant = connection.open(browser, "student");
        assertThat(assistant.page().select(".lead").text()).contains("not set up");
        browser.post(path(assistant) + "/course", "title", "Mine", "zone", "UTC");
        assertThat(browser.get("/export").status()).isEqualTo(403);
        Reply teacher = connection.open(browser, "teacher2");
        assertThat(browser.post(
                                path(teacher) + "/course",
                                "course",
                                "" + site.owner.course().id())
                        .status())
                .isEqualTo(422);
    }

    @Test
    void aCopiedCourseLeadsToNoAssessmentOfTheOriginal() {
        connection.link(site.homework("stock"));
        lms.tampering = claims -> {
            claims.putObject(CORE + "context").put("id", "43");
            return claims;
        };
        String path = path(connection.open(browser, "teacher"));
        browser.go(path + "/course", "title", "Next year", "zone", "UTC");
        assertThat(browser.page(path).select(".lead").text()).contains("no homework or exam yet");
        String course = browser.page(path).select("main a[target]").attr("href");
        String homework = browser.go(course + "/new/homework", SiteFixture.settings());

        assertThat(browser.go(path + "/assessment", "assessment", homework.replaceFirst(".*/", "")))
                .isEqualTo(homework);
        assertThat(path(connection.open(browser, "teacher"))).isEqualTo(homework);
        Reply student = connection.open(site.guest(), "student");
        assertThat(path(student)).isEqualTo(course);
        assertThat(student.page().select(".notice").text()).contains("not published yet");
    }

    @Test
    void theLmsMayChangeItsKey() {
        lms.key = SampleSigningKey.SECOND;
        assertThat(connection.launch(browser, "teacher", "open").status()).isEqualTo(303);

        lms.signing = SampleSigningKey.FIRST::sign;
        assertThat(connection.launch(browser, "teacher", "open").status()).isEqualTo(403);
    }

    @Test
    void anAccountFromAnLmsIsDeletedWithoutAPassword() {
        connection.open(browser, "student");
        assertThat(browser.post("/account/delete").status()).isEqualTo(422);
        browser.go("/account/delete", "sure", "on");

        assertThat(browser.follow(connection.launch(browser, "student", "open"))
                        .page()
                        .select("h1")
                        .text())
                .startsWith("Welcome");
    }

    @Test
    void aStudentWhoDeletedTheirAccountComesBackToTheirOwnEnrolment() {
        SiteFixture.SampleAssessment homework = connection.link(site.homework("stock"));
        connection.open(browser, "student");
        browser.go(homework.attemptPath() + "/start");
        new AttemptBrowserTab(browser, homework.attemptPath()).check(1, "q1.y", "4711 mm");
        browser.go("/account/delete", "sure", "on");

        assertThat(connection.open(browser, "student").response().body()).contains("4711 mm");
        assertThat(people()).containsExactly("INSTRUCTOR Sample instructor", "STUDENT Sample student");
    }

    @Test
    void aKeptEnrolmentThatHasANewAccountIsNotDoubledByALaunch() {
        connection.open(browser, "student");
        browser.go("/account/delete", "sure", "on");
        Enrolment kept = site.services.enrolments.students(site.owner.course()).get(0);
        site.services.joinAndLeave.acceptInvitation(
                site.services.enrolments.invite(site.owner, kept), () -> site.account("again", SiteRole.MEMBER));

        assertThat(connection.open(browser, "student").response().body()).contains("belongs to another account");
        assertThat(people()).containsExactly("INSTRUCTOR Sample instructor", "STUDENT Sample student");
    }

    @Test
    void scoresOfADeletedAccountStillGoBackAndErasingEndsTheTie() {
        SiteFixture.SampleAssessment homework = connection.link(site.homework("stock"));
        connection.open(browser, "student");
        browser.go(homework.attemptPath() + "/start");
        AttemptBrowserTab tab = new AttemptBrowserTab(browser, homework.attemptPath());
        tab.check(1, tab.right(1));
        connection.launch(site.guest(), "student", "open");
        browser.go("/account/delete", "sure", "on");
        site.services.lti.scoreSender.sendDue();
        assertThat(stored("SELECT CAST(points AS INTEGER) FROM lti_score WHERE NOT pending"))
                .containsExactly("10");
        String launches = "SELECT content FROM lti_launch WHERE content IS NOT NULL";
        assertThat(stored(launches).toString()).contains("Sample student");

        site.services.erasure.byInstructor(
                site.owner,
                site.services.enrolments.students(site.owner.course()).get(0));
        assertThat(stored("SELECT subject FROM lti_member")).isEmpty();
        assertThat(stored(launches).toString()).doesNotContain("Sample student");
    }

    private List<String> stored(String query) {
        return site.services.database.read(
                handle -> handle.select(query).mapTo(String.class).list());
    }

    @Test
    void aDisabledAccountCannotLaunchUntilItIsEnabled() {
        SiteFixture.SampleAssessment homework = connection.link(site.homework("stock"));
        connection.open(browser, "student");
        String login = browser.page("/account").select(".lead").text();
        connection.admin.go("/admin/disable", "disable", login);
        Reply refused = connection.launch(browser, "student", "open");
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.response().body()).contains("This account is disabled");
        assertThat(browser.get(homework.attemptPath()).header("Location")).startsWith("/sign-in");

        connection.admin.go("/admin/enable", "enable", login);
        assertThat(path(connection.open(browser, "student"))).isEqualTo(homework.attemptPath());
    }

    @Test
    void onlyARegisteredLmsMayFrameTheSiteAndAFaultyRegistrationSaysWhy() {
        assertThat(browser.get("/", "Sec-Fetch-Dest", "iframe").header("Content-Security-Policy"))
                .endsWith("frame-ancestors " + lms.url(""));
        assertThat(connection
                        .admin
                        .post("/admin/lms", lms.registration())
                        .page()
                        .select(".trouble")
                        .text())
                .contains("registered already");
        for (String address : List.of(
                "http://lms.example.edu", "lms.example.edu", "https://a b", "https://lms.example.edu; script-src *")) {
            assertThat(connection
                            .admin
                            .post("/admin/lms", "origin", address)
                            .page()
                            .select(".trouble")
                            .text())
                    .contains("starts with https://");
        }

        connection.admin.go(
                "/admin/lms/delete",
                "id",
                "" + site.services.lti.platforms.all().get(0).id(),
                "sure",
                "on");

        assertThat(browser.get("/", "Sec-Fetch-Dest", "iframe").header("Content-Security-Policy"))
                .endsWith("frame-ancestors 'none'");
        assertThat(browser.post("/lti/login", lms.login("teacher", "open")).status())
                .isEqualTo(403);
    }
}
