package org.swarf.web.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.SampleUploads.PHOTOGRAPH;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.SamplePictures;
import org.swarf.SampleUploads;
import org.swarf.TestDatabases;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.upload.AnswerFileStore;
import org.swarf.assessment.upload.UploadService;
import org.swarf.course.CourseService;
import org.swarf.course.Enrolment;
import org.swarf.drawing.UploadedPages;
import org.swarf.grading.Verdict;
import org.swarf.storage.Backup;
import org.swarf.storage.Database;
import org.swarf.storage.Restore;
import org.swarf.web.fixture.AttemptBrowserTab;
import org.swarf.web.fixture.Concurrently;
import org.swarf.web.fixture.SiteFixture;
import org.swarf.web.fixture.SiteFixture.Person;
import org.swarf.web.fixture.SiteFixture.SampleAssessment;
import org.swarf.web.fixture.TestServer.Reply;

@Tag("storage")
class UploadPagesTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    private final Person student = site.student("one");
    private SampleAssessment exam;
    private AttemptBrowserTab tab;
    private String sitting;

    @BeforeEach
    void startAnExam() {
        site.setStock(SampleUploads.QUESTION);
        exam = site.exam("stock spare");
        tab = exam.start(student);
        sitting = tab.state().get("sitting").asText();
    }

    private Reply upload(byte[] file) {
        return student.visitor().upload(exam.attemptPath() + "/pages/1", file, "sitting", sitting);
    }

    private Reply remove(long file) {
        return student.visitor()
                .fetch(exam.attemptPath() + "/pages/1/remove", "sitting", sitting, "file", Long.toString(file));
    }

    private Assessment assessment() {
        return site.services.assessments.seenBy(site.owner).get(0);
    }

    private Enrolment enrolment() {
        return site.services
                .courses
                .findMember(site.owner.course().id(), student.account())
                .orElseThrow()
                .enrolment();
    }

    private AttemptDetail.ItemDetail item() {
        return site.services
                .attempts
                .find(assessment(), enrolment())
                .orElseThrow()
                .items()
                .get(0);
    }

    private WrittenResponse answer() {
        return WrittenResponse.parse(item().item().draft().texts().getOrDefault("answer", ""));
    }

    private static long pieces(Database database) {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM answer_file_piece")
                .mapTo(long.class)
                .one());
    }

    @Test
    void aPageIsAChangeOfTheAnswerAndIsAddedOnce() {
        site.clock.advance(Duration.ofMinutes(5));
        Concurrently.run(3, () -> upload(PHOTOGRAPH));
        assertThat(answer().files()).hasSize(1);
        assertThat(item().item().draft().marks().parts().get("answer").verdict())
                .isEqualTo(Verdict.PENDING);
        assertThat(item().history())
                .extracting(AnswerEvent::madeAt)
                .containsExactly(Instant.parse("2027-03-01T08:05:00Z"));

        long page = answer().files().get(0);
        assertThat(remove(page).json().get("files")).isEmpty();
        assertThat(item().item().draft().marks().parts().get("answer").verdict())
                .isEqualTo(Verdict.BLANK);
        assertThat(site.instructor.page(exam.reviewPath(student)).select("#q1 table a[href$=" + page + "]"))
                .hasSize(1);
    }

    @Test
    void neitherTextNorPagesUndoTheOther() {
        long typedAt = site.clock.millis();
        site.clock.advance(Duration.ofSeconds(30));
        upload(PHOTOGRAPH);
        tab.type("q1.answer", "Typed before the upload.", typedAt);
        upload(SamplePictures.png(50, 50));
        assertThat(answer().text()).isEqualTo("Typed before the upload.");
        assertThat(answer().files()).hasSize(2);

        List<Long> files = answer().files();
        Reply opened = student.visitor()
                .post(
                        exam.attemptPath() + "?pages=1",
                        "sitting",
                        sitting,
                        "seen.q1.answer",
                        "",
                        "q1.answer",
                        "From an old tab.",
                        "q1.answer.files",
                        "5");
        assertThat(opened.header("Location")).isEqualTo(exam.attemptPath() + "/pages/1");
        assertThat(answer()).isEqualTo(new WrittenResponse("From an old tab.", files));
        assertThat(student.visitor().follow(opened).page().select(".sheets img"))
                .hasSize(2);
    }

    @Test
    void aLatePageDoesNotCountButIsKeptForTheStaff() {
        upload(PHOTOGRAPH);
        List<Long> inTime = answer().files();
        site.clock.advance(Duration.ofMinutes(61));
        assertThat(student.visitor()
                        .follow(upload(SamplePictures.png(50, 50)))
                        .page()
                        .text())
                .contains("came too late to count");
        assertThat(remove(inTime.get(0)).status()).isEqualTo(409);
        assertThat(answer().files()).isEqualTo(inTime);
        AnswerEvent late = item().history().get(1);
        assertThat(late.kind()).isEqualTo(AnswerEvent.Kind.TOO_LATE);
        long kept = WrittenResponse.parse(late.texts().get("answer")).files().get(1);
        assertThat(site.instructor.get(site.course + "/answer-files/" + kept).header("Content-Type"))
                .startsWith("image/png");
    }

    @Test
    void onlyTheOwnerAndTheStaffGetAPage() {
        upload(PHOTOGRAPH);
        String file = "/answer-files/" + answer().files().get(0);
        Reply own = student.visitor().get(site.course + file);
        assertThat(own.header("Content-Type")).startsWith("image/jpeg");
        assertThat(own.header("Content-Security-Policy")).contains("default-src 'none'", "sandbox");
        assertThat(own.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(own.header("Cache-Control")).isEqualTo("no-store");
        assertThat(site.student("two").visitor().get(site.course + file).status())
                .isEqualTo(404);
        Account outsider = site.account("outsider", SiteRole.INSTRUCTOR);
        long other =
                site.services.courses.create(outsider, "Another course", "UTC").id();
        assertThat(site.as(outsider).get("/courses/" + other + file).status()).isEqualTo(404);
    }

    @Test
    void whatBreaksALimitIsRefusedAndLeavesNothingBehind() {
        assertThat(upload("Notes".getBytes(StandardCharsets.UTF_8)).page().text())
                .contains("not a JPEG, a PNG or a PDF");
        UploadService.Target target =
                new UploadService.Target(assessment(), enrolment(), Long.parseLong(sitting), 1, site.clock.instant());
        Map.of(
                        new UploadService.Quota(100, 1 << 20),
                        "Your uploads",
                        new UploadService.Quota(1 << 20, 100),
                        "The uploads of this course")
                .forEach((quota, words) -> assertThatThrownBy(
                                () -> new UploadService(site.services.database, site.services.attempts.loader(), quota)
                                        .add(target, () -> PHOTOGRAPH))
                        .hasMessageStartingWith(words));
        assertThat(student.visitor()
                        .upload(exam.attemptPath() + "/pages/2", PHOTOGRAPH, "sitting", sitting)
                        .status())
                .isEqualTo(404);
        assertThat(pieces(site.services.database)).isZero();
        IntStream.rangeClosed(1, 10).forEach(size -> upload(SamplePictures.png(10 + size, 10)));
        assertThat(upload(PHOTOGRAPH).page().text()).contains("may have 10 pages, and this would make 11");
        assertThat(pieces(site.services.database)).isEqualTo(10);
    }

    @Test
    void pagesAreBackedUpExportedAndErased(@TempDir Path folder) throws IOException {
        upload(SamplePictures.PHOTOGRAPH);
        byte[] expected =
                UploadedPages.read(() -> SamplePictures.PHOTOGRAPH, 1).get(0).bytes();
        assertThat(pieces(site.services.database)).isGreaterThan(1);
        for (String export : List.of(
                site.services.personalData.of(student.account()),
                student.visitor().get("/account/export").json().toString(),
                site.instructor
                        .get(site.course + "/people/" + student.enrolment() + "/record.json")
                        .json()
                        .toString())) {
            assertThat(new ObjectMapper().readTree(export).findValue("base64").binaryValue())
                    .isEqualTo(expected);
        }

        Backup.write(site.services.database, folder.resolve("backup"));
        String url = TestDatabases.fresh();
        Restore.into(url, folder.resolve("backup"));
        try (Database restored = Database.open(url)) {
            AnswerFileStore store = new AnswerFileStore(restored);
            assertThat(Base64.getDecoder()
                            .decode(store.base64(
                                    store.get(site.owner, answer().files().get(0)))))
                    .isEqualTo(expected);
            new CourseService(restored, site.clock).delete(site.owner.course(), "Sample course");
            assertThat(pieces(restored)).isZero();
        }

        site.instructor.go(site.course + "/people/" + student.enrolment() + "/active");
        site.services.erasure.byAdministrator(site.account("admin", SiteRole.ADMINISTRATOR), student.enrolment());
        assertThat(pieces(site.services.database)).isZero();
    }
}
