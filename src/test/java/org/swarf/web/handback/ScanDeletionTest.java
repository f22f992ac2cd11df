package org.swarf.web.handback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.TestDatabases;
import org.swarf.account.SiteRole;
import org.swarf.app.Services;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.RowMerge;
import org.swarf.paper.PageLayout;
import org.swarf.storage.Backup;
import org.swarf.storage.Database;
import org.swarf.storage.Restore;
import org.swarf.web.fixture.HttpVisitor;
import org.swarf.web.fixture.SiteFixture;

@Tag("storage")
class ScanDeletionTest {
    @AutoClose
    private final ScannedExam scanned = new ScannedExam();

    private final SiteFixture site = scanned.site;
    private final Services services = site.services;
    private final List<Long> ones = scanned.scan(scanned.one);
    private final List<Long> twos = scanned.scan(scanned.two);

    @Test
    void aPurgeWarnsOfWhatIsUnmarkedAndLeavesTheMarksEvenInAnArchivedCourse() {
        String path = scanned.paths.path() + "/scans/purge";
        String stale = site.instructor.page(path).select("[name=seen]").val();
        scanned.store(scanned.layouts(scanned.one).get(0), StoredScan.State.NO_NAME, null);
        scanned.enter(scanned.one, Map.of("1a", "77", "1b", "87"));
        scanned.release(true);
        services.database.change(handle -> handle.execute("UPDATE course SET archived = TRUE"));
        String marks = scanned.one
                .visitor()
                .page(scanned.paths.attemptPath())
                .select(".answer-form")
                .text();
        HttpVisitor administrator = site.as(site.account("admin", SiteRole.ADMINISTRATOR));
        int pages = ones.size() + twos.size() + 1;
        assertThat(administrator.page("/admin").select("#scans").text())
                .contains("Sample course (archived): Sample paper " + pages);

        Document page = site.instructor.page(path);
        String seen = page.select("[name=seen]").val();
        assertThat(page.select("#unfinished").text())
                .contains("Not fully marked: 2 papers", "Waiting to be assigned: 1 page");
        assertThat(site.instructor.post(path, "seen", seen).page().text()).contains("Tick the box");
        assertThat(site.instructor
                        .post(path, "seen", stale, "sure", "on")
                        .page()
                        .text())
                .contains("have changed since");
        assertThat(scanned.storedPages()).hasSize(pages);

        site.instructor.go(path, "seen", seen, "sure", "on");
        assertThat(List.of("scan_file", "scan_page", "scan_page_piece", "cutout"))
                .map(scanned::rowsOf)
                .containsOnly(0L);
        assertThat(site.log()).contains("scans purged (" + pages + " pages)");
        assertThat(administrator.page("/admin").select("#scans")).isEmpty();
        Document own = scanned.one.visitor().page(scanned.paths.attemptPath());
        assertThat(own.select("#scans-absent").text()).contains("were deleted on");
        assertThat(own.select(".answer-form").text())
                .contains("Carried forward")
                .isEqualTo(marks);
    }

    @Test
    void erasingAPersonDeletesEveryScanOfTheirPaperOnceNoFileIsBeingRead() {
        PageLayout first = scanned.layouts(scanned.one).get(0);
        scanned.store(first, StoredScan.State.REPEATED, scanned.one.enrolment());
        scanned.store(first, StoredScan.State.SET_ASIDE, null);
        services.enrolments.setActive(site.owner, scanned.enrolment(scanned.one), false);
        Enrolment removed = scanned.enrolment(scanned.one);
        services.database.change(
                handle -> handle.execute("UPDATE scan_file SET state = 'READING', seen_at = ?", site.clock.millis()));
        assertThatThrownBy(() -> services.erasure.byInstructor(site.owner, removed))
                .hasMessageContaining("are being read");

        services.database.change(handle -> handle.execute("UPDATE scan_file SET state = 'DONE'"));
        services.erasure.byInstructor(site.owner, removed);
        assertThat(scanned.storedPages()).containsExactlyInAnyOrderElementsOf(twos);
        List<ScanUpload> files = services.database.read(handle -> new ScanUploadDao(handle).of(scanned.id));
        assertThat(files).map(ScanUpload::name).containsExactly("[erased].pdf");
    }

    @Test
    void aMergeAndAChangeOfRoleKeepEachScanWithItsWork() {
        RowMerge merge = new RowMerge(services.database, services.changeLog);
        Enrolment merged = merge.merge(
                site.owner,
                scanned.one.enrolment(),
                scanned.two.enrolment(),
                new RowMerge.Choices(Map.of(scanned.id, scanned.two.enrolment()), scanned.one.enrolment()),
                Runnable::run);
        services.roles.change(site.owner, merged, CourseRole.ASSISTANT);

        ScanStore store = new ScanStore(services.database);
        assertThat(store.paperOf(scanned.id, merged.id())).map(StoredScan::id).isEqualTo(twos);
        assertThat(store.paperOf(scanned.id, merge.setAsideFor(merged).get(0).id()))
                .map(StoredScan::id)
                .isEqualTo(ones);
    }

    @Test
    void removingAPaperOrDeletingTheCourseLeavesNoScanBehind() {
        site.instructor.go(scanned.paths.reviewPath(scanned.one) + "/erase", "why", "Entered by mistake");
        assertThat(scanned.storedPages()).containsExactlyInAnyOrderElementsOf(twos);

        services.courses.delete(site.owner.course(), "Sample course");
        assertThat(List.of("scan_file", "scan_page", "scan_page_piece", "cutout"))
                .map(scanned::rowsOf)
                .containsOnly(0L);
    }

    @Test
    void aRestoredPictureHasTheSameBytes(@TempDir Path folder) throws IOException {
        byte[] picture = new byte[100_001];
        new Random(1).nextBytes(picture);
        services.database.change(
                handle -> new ScanPageDao(handle).replacePicture(ones.get(0), new ScanPicture("image/jpeg", picture)));
        Backup.write(services.database, folder.resolve("backup"));
        String target = TestDatabases.fresh();
        Restore.into(target, folder.resolve("backup"));

        try (Database restored = Database.open(target)) {
            assertThat(new ScanStore(restored)
                            .findPicture(ones.get(0))
                            .orElseThrow()
                            .bytes())
                    .isEqualTo(picture);
        }
    }
}
