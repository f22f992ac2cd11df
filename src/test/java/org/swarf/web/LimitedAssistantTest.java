package org.swarf.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.SampleUploads;
import org.swarf.app.Services;
import org.swarf.assessment.gradeexport.LmsLayout;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.paper.ExamOutputFile;
import org.swarf.roster.ListedStudent;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.server.Access;
import org.swarf.web.server.Router;

/**
 * Calls every route of a course as an assistant who is limited to section A, with the ids of a student of section B in
 * its path, its query and its form.
 */
class LimitedAssistantTest {
    private static final String HIDDEN = "zyxwv";
    private static final String HIDDEN_ID = "qq9090";
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Services services = site.services;
    private final SiteFixture.Person own = site.student("own");
    private final SiteFixture.Person other = site.student(HIDDEN);
    private final SiteFixture.Person assistant = site.enrolment("assistant", CourseRole.ASSISTANT);
    private final Map<String, List<String>> values = new HashMap<>();
    private final List<String> othersIds = new ArrayList<>();

    @TempDir
    private Path folder;

    @BeforeEach
    void giveBothStudentsWorkOfEveryKind() {
        CourseMember owner = site.owner;
        Enrolment invited =
                services.enrolments.add(owner, CourseRole.STUDENT, new ListedStudent("", "Invited " + HIDDEN, ""));
        services.sections.place(owner, enrolmentOf(own), services.sections.add(owner, "A"));
        services.sections.place(owner, enrolmentOf(other), services.sections.add(owner, "B"));
        services.sections.place(owner, invited, "B");
        services.sections.limit(owner, enrolmentOf(assistant), List.of("A"));
        SiteFixture.SampleAssessment homework = site.homework("stock");
        SiteFixture.SampleAssessment exam = site.exam("stock");
        SiteFixture.SampleAssessment written = site.homework("sketch-a-worn-tool", "due", "2027-03-01T09:10");
        site.paper("{problem: stock, points: 1}");
        for (SiteFixture.Person student : List.of(other, own)) {
            homework.start(student).check(1, "q1.y", "1");
            exam.start(student);
            String attempt = written.start(student).state().get("sitting").asText();
            student.visitor().upload(written.attemptPath() + "/pages/1", SampleUploads.PHOTOGRAPH, "sitting", attempt);
            student.visitor()
                    .go(
                            homework.attemptPath() + "/report?question=1",
                            "kind",
                            Report.Kind.values()[0].name(),
                            "message",
                            "It is wrong.");
        }
        site.instructor.go(
                site.course + "/people/" + other.enrolment(),
                "name",
                "Sample " + HIDDEN,
                "student-id",
                HIDDEN_ID,
                "factor",
                "5");
        site.instructor.go(site.course + "/gradebook/columns", "title", "Lab", "out-of", "10");
        scanTheOthersPaper();
        site.clock.advance(Duration.ofMinutes(20));

        String ofOther = " sitting_id IN (SELECT id FROM sitting WHERE seat_id = " + other.enrolment() + ")";
        values.put("course", List.of(Long.toString(owner.course().id())));
        values.put("seat", List.of(Long.toString(other.enrolment())));
        values.put("assessment", column("SELECT id FROM assessment"));
        values.put("question", column("SELECT question_id FROM pool_entry WHERE problem_id = 'sketch-a-worn-tool'"));
        values.put("problem", List.of("sketch-a-worn-tool"));
        values.put("item", column("SELECT id FROM item WHERE problem_id = 'sketch-a-worn-tool' AND" + ofOther));
        values.put("code", column("SELECT code FROM paper_version WHERE seat_id = " + other.enrolment()));
        values.put("report", column("SELECT id FROM report WHERE seat_id = " + other.enrolment()));
        values.put("column", column("SELECT id FROM typed_column"));
        values.put(
                "upload",
                column("SELECT id FROM answer_file WHERE item_id = "
                        + values.get("item").get(0)));
        values.put(
                "file",
                Arrays.stream(ExamOutputFile.values())
                        .map(ExamOutputFile::fileName)
                        .toList());
        values.put("lms", LmsLayout.all().stream().map(LmsLayout::id).toList());
        values.put("place", List.of("1"));
        assertThat(values)
                .allSatisfy((name, found) -> assertThat(found).as(name).isNotEmpty());
        othersIds.addAll(column("SELECT id FROM seat WHERE section = 'B'"));
        othersIds.addAll(column("SELECT id FROM sitting WHERE seat_id = " + other.enrolment()));
        othersIds.addAll(column("SELECT id FROM item WHERE" + ofOther));
        othersIds.addAll(values.get("report"));
        othersIds.add(Long.toString(other.account().id()));
    }

    private void scanTheOthersPaper() {
        ScanFixture scanned = ScanFixture.ofHandwritten(services, site.owner, "stock");
        scanned.upload(scanned.filled(scanned.paperOf(enrolmentOf(other)), Map.of()));
        values.put("page", List.of(Long.toString(scanned.pages().get(0).id())));
        String ofScanned = " FROM question WHERE assessment_id = " + scanned.exam.id();
        values.put("scanned", List.of(Long.toString(scanned.exam.id())));
        values.put("scannedQuestion", column("SELECT id" + ofScanned));
        values.put("scannedItem", column("SELECT id FROM item WHERE question_id IN (SELECT id" + ofScanned + ")"));
    }

    @Test
    void noRouteNamesOrChangesAStudentOfAnotherSection() {
        SoftAssertions softly = new SoftAssertions();
        int namedToTheInstructor = 0;
        for (Router.Route route : routes()) {
            for (String path : pathsOf(route)) {
                boolean get = route.method() == HandlerType.GET;
                if (get
                        && route.access() == Access.STAFF
                        && textOf(site.instructor, path).contains(HIDDEN)) {
                    namedToTheInstructor++;
                }
                List<String> before = rowsAboutSectionB();
                for (String query : List.of(
                        "",
                        "?section=B",
                        "?section=&student=" + other.enrolment() + "&code="
                                + values.get("code").get(0))) {
                    String text =
                            get ? textOf(assistant.visitor(), path + query) : send(route, path + query, formFor(query));
                    softly.assertThat(text.contains(HIDDEN) || (get && text.contains(HIDDEN_ID)))
                            .as("%s %s%s names them", route.method(), route.path(), query)
                            .isFalse();
                }
                softly.assertThat(rowsAboutSectionB())
                        .as("%s %s changes them", route.method(), route.path())
                        .isEqualTo(before);
            }
        }
        softly.assertAll();
        assertThat(namedToTheInstructor).isGreaterThan(25);
    }

    @Test
    void noPageCountsAStudentOfAnotherSection() {
        Map<String, String> before = textsOfPages();

        services.enrolments.students(site.owner.course()).stream()
                .filter(student -> student.section().equals("B"))
                .forEach(student -> services.enrolments.setActive(site.owner, student, false));

        Map<String, String> after = textsOfPages();
        SoftAssertions.assertSoftly(softly -> before.forEach(
                (path, text) -> softly.assertThat(after.get(path)).as(path).isEqualTo(text)));
    }

    /** The numbers of written answers are left out, because all markers share them. */
    private Map<String, String> textsOfPages() {
        return routes().stream()
                .filter(route -> route.method() == HandlerType.GET
                        && !route.path().matches(".*(/files/|\\.xlsx|/file$|/bank).*"))
                .flatMap(route -> pathsOf(route).stream())
                .collect(Collectors.toMap(
                        path -> path,
                        path -> assistant.visitor().page(path).text().replaceAll("Answer [0-9]+", "Answer")));
    }

    @Test
    void anotherSectionsUploadedPageIsNotFound() {
        String path = site.course + "/answer-files/" + values.get("upload").get(0);
        String scan = site.course + "/assessments/" + values.get("scanned").get(0) + "/scanned-pages/"
                + values.get("page").get(0);

        assertThat(assistant.visitor().get(path).status()).isEqualTo(404);
        assertThat(assistant.visitor().get(scan).status()).isEqualTo(404);
        services.sections.place(site.owner, enrolmentOf(other), "A");
        assertThat(assistant.visitor().get(path).status()).isEqualTo(200);
        assertThat(assistant.visitor().get(scan).status()).isEqualTo(200);
    }

    /** The routes that show or take anything of students. The others under a course have only its problems. */
    private List<Router.Route> routes() {
        return site.server.webServer.routes().stream()
                .filter(route -> route.method() != HandlerType.HEAD)
                .filter(route -> route.access() == Access.STAFF || route.access() == Access.MEMBER)
                .filter(route -> !route.path().matches(".*\\{course}/(bank/entries|practice|topics|solve).*"))
                .toList();
    }

    private List<String> pathsOf(Router.Route route) {
        List<String> paths = List.of(route.path()
                .replace("answer-files/{file}", "answer-files/{upload}")
                .replace("{assessment}/boxes/{question}", "{scanned}/boxes/{scannedQuestion}")
                .replace("{scannedQuestion}/answer/{item}", "{scannedQuestion}/answer/{scannedItem}"));
        for (String name : PARAMETER
                .matcher(paths.get(0))
                .results()
                .map(found -> found.group(1))
                .toList()) {
            assertThat(values).as("the values for " + route.path()).containsKey(name);
            paths = paths.stream()
                    .flatMap(path -> values.get(name).stream().map(value -> path.replace("{" + name + "}", value)))
                    .toList();
        }
        return paths;
    }

    /** The fields of all the forms at once, each aimed at the other student, their section or the whole class. */
    private String[] formFor(String query) {
        String seat = Long.toString(other.enrolment());
        return new String[] {
            "seat",
            seat,
            "student",
            seat,
            "code",
            values.get("code").get(0),
            "section",
            query.endsWith("B") ? "B" : "",
            "mark-" + seat,
            "5",
            "was-" + seat,
            "",
            "place",
            "0",
            "points-0",
            "5",
            "reason-0",
            "Why",
            "reason",
            "Why",
            "minutes",
            "5",
            "extra",
            "5",
            "excused",
            "true",
            "excusal-reason",
            "Why",
            "content",
            "Words",
            "for",
            query.endsWith("B") ? "B" : "",
            "resolve",
            "",
            "seen",
            "1",
            "text",
            "Words",
            "message",
            "Words",
            "show",
            "",
            "store",
            "",
        };
    }

    /** Posts the form, with a file of marks for the other student if the route takes one, and returns the next page. */
    private String send(Router.Route route, String path, String... fields) {
        HttpVisitor visitor = assistant.visitor();
        byte[] marks = ("Student ID,Version,Mark\n" + HIDDEN_ID + ","
                        + values.get("code").get(0) + ",5\n")
                .getBytes(StandardCharsets.UTF_8);
        TestServer.Reply reply = visitor.follow(
                route.uploads().isPresent() ? visitor.upload(path, marks, fields) : visitor.post(path, fields));
        assertThat(reply.status()).as(path).isLessThan(500);
        return reply.response().body();
    }

    /** The text of a page or a download. */
    private String textOf(HttpVisitor visitor, String path) {
        TestServer.Reply reply = visitor.follow(visitor.get(path));
        assertThat(reply.status()).as(path).isLessThan(500);
        String body = reply.response().body();
        try {
            return body.startsWith("PK") || body.startsWith("%PDF") ? textOf(visitor.download("GET", path)) : body;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String textOf(byte[] file) throws IOException {
        String raw = new String(file, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("%PDF")) {
            try (PDDocument pdf = Loader.loadPDF(file)) {
                return new PDFTextStripper().getText(pdf);
            }
        }
        if (!raw.startsWith("PK")) {
            return raw;
        }
        StringBuilder text = new StringBuilder();
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("download.zip"), file).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    /** Every stored row that holds one of their ids, or that is set for a section and not for A. */
    private List<String> rowsAboutSectionB() {
        List<String> tables =
                column("SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA");
        return services.database.read(handle -> tables.stream()
                .filter(table -> !table.matches("(?i)problem_version|answer_file_piece|sent_form|flyway.*"))
                .flatMap(table -> handle.select("SELECT * FROM " + table).mapToMap().list().stream())
                .filter(row ->
                        (row.containsKey("section") && !row.containsKey("role") && !"A".equals(row.get("section")))
                                || row.values().stream().anyMatch(value -> othersIds.contains(String.valueOf(value))))
                .map(Object::toString)
                .sorted()
                .toList());
    }

    private List<String> column(String query) {
        return services.database.read(
                handle -> handle.select(query).mapTo(String.class).list());
    }

    private Enrolment enrolmentOf(SiteFixture.Person person) {
        return services.enrolments.get(site.owner.course(), person.enrolment());
    }
}
