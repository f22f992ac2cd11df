package org.swarf.assessment.scanupload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scan.ScanPieceDao;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.HandSortingService;
import org.swarf.assessment.scansort.ScanCounts;
import org.swarf.assessment.scansort.SeenPage;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageLayout;
import org.swarf.scan.GreyImage;
import org.swarf.scan.PrintedPages;

@Tag("storage")
class ScanQueueTest {
    private final AssessmentFixture course = new AssessmentFixture();
    private final Enrolment ann = course.student("Ann");
    private final ScanFixture pile = printExam();
    private final StoredPaper paper = pile.paperOf(ann);

    @AfterEach
    void close() {
        course.close();
    }

    @Test
    void everyPageOfAShuffledPileIsAccountedFor() {
        ScanFixture other = printExam();
        List<BufferedImage> own = pile.filled(paper, pile.rightAnswers(paper));
        List<BufferedImage> pages = new ArrayList<>(own);
        pages.replaceAll(page -> GreyImage.of(page).turned(2).toBufferedImage());
        pages.add(other.filled(other.paperOf(ann), Map.of()).get(0));
        pages.add(blank());
        Collections.shuffle(pages, new Random(3));
        ScanUpload file = pile.upload(pages);

        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
        assertThat(counts())
                .isEqualTo(new ScanCounts(
                        own.size() + 2,
                        Map.of(
                                StoredScan.State.COUNTS,
                                own.size(),
                                StoredScan.State.FOREIGN,
                                1,
                                StoredScan.State.BLANK,
                                1),
                        0,
                        0,
                        0,
                        0));
        StoredScan foreign = pile.pages().stream()
                .filter(page -> page.kind() == StoredScan.Kind.FOREIGN)
                .findFirst()
                .orElseThrow();
        assertThat(foreign.note()).contains("of “Sample exam”");
        assertThat(original(file)).isEmpty();

        pile.scans.handSorting.give(
                course.instructor, pile.exam, List.of(SeenPage.of(foreign)), ann, HandSortingService.UNNUMBERED);
        assertThat(pile.scans.store.paperOf(pile.exam.id(), ann.id()))
                .hasSize(own.size() + 1)
                .last()
                .matches(page -> page.id() == foreign.id());
    }

    @Test
    void anotherServerGoesOnAtTheNextPageAndTheFirstCanStoreNoMore() throws IOException {
        List<BufferedImage> pages = pile.filled(paper, pile.rightAnswers(paper));
        ScanUpload added = pile.add(PrintedPages.pdf(pages));
        ScanUpload claimed = course.services
                .database
                .write(handle -> new ScanQueueDao(handle)
                        .claim(new ScanUploadDao(handle).find(added.id()).orElseThrow(), course.clock.instant()))
                .orElseThrow();
        assertThatThrownBy(() -> new ScanJob(pile.scans.uploads, claimed, this::crashAfterOnePage).run())
                .hasMessage("Killed");
        long first = pile.pages().get(0).id();

        pile.scans.queue.runWaiting();
        assertThat(counts().unread()).isEqualTo(pages.size() - 1);
        course.clock.set(course.clock.instant().plusSeconds(31).toString());
        pile.scans.queue.runWaiting();
        new ScanJob(pile.scans.uploads, claimed, () -> false).run();

        assertThat(pile.pages())
                .hasSameSizeAs(pages)
                .allMatch(StoredScan::counts)
                .anyMatch(page -> page.id() == first);
        assertThat(course.points(pile.exam, ann)).isEqualTo(6);
    }

    @Test
    void repeatedMalformedAndOversizedFilesAreRefusedAndLeaveNothing() {
        byte[] page = PrintedPages.png(blank());
        ScanUpload file = pile.add(page);
        assertThat(original(file)).isEqualTo(page);

        assertThatThrownBy(() -> pile.add(page)).hasMessageContaining("uploaded before, as scans.pdf");
        assertThatThrownBy(() -> pile.add("Name,ID".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(UserException.class)
                .hasMessageContaining("PDF");
        assertThatThrownBy(() -> pile.add("%PDF-1.7 cut off".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(UserException.class);
        ScanUploadService small = new ScanUploadService(
                course.services.database, course.clock, course.services.changeLog, pile.scans.sorter, page.length + 10);
        assertThatThrownBy(() -> small.add(
                        course.instructor,
                        pile.exam,
                        1,
                        "more.jpg",
                        new ByteArrayInputStream(PrintedPages.jpeg(blank()))))
                .hasMessageContaining("no room");
        assertThat(pile.scans.sorter.load(pile.exam).files()).containsOnlyKeys(file.id());
    }

    @Test
    void pageWithoutACodeTakesItsPlaceByHandAndIsNotRead() {
        List<PageLayout> layouts = pile.layoutsOf(paper);
        int sheet = layouts.stream()
                .filter(layout -> !layout.fields().isEmpty())
                .findFirst()
                .orElseThrow()
                .id()
                .page();
        pile.scan(paper, Map.of(), 1);
        long file = pile.upload(List.of(blank())).id();
        List<SeenPage> seen = List.of(SeenPage.of(pile.now(file).get(0)));
        assertThatThrownBy(() -> pile.scans.handSorting.give(course.instructor, pile.exam, seen, ann, 99))
                .hasMessageContaining("has only " + layouts.size() + " pages");

        pile.scans.handSorting.give(course.instructor, pile.exam, seen, ann, sheet);
        assertThat(pile.now(file).get(0).findPageId())
                .contains(layouts.get(sheet - 1).id());
        assertThat(course.services.gradebook.of(pile.exam, ann).isPending()).isTrue();
    }

    private boolean crashAfterOnePage() {
        if (pile.pages().size() == 1) {
            throw new IllegalStateException("Killed");
        }
        return false;
    }

    private ScanFixture printExam() {
        return new ScanFixture(
                course.services,
                course.instructor,
                course.create(
                        Assessment.Kind.PAPER,
                        AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                        "three-boxes"),
                true,
                0);
    }

    private static BufferedImage blank() {
        BufferedImage page = new BufferedImage(1240, 1754, BufferedImage.TYPE_BYTE_GRAY);
        page.createGraphics().fillRect(0, 0, page.getWidth(), page.getHeight());
        return page;
    }

    private byte[] original(ScanUpload file) {
        return course.services.database.read(
                handle -> ScanPieceDao.ofFiles(handle).read(file.id(), 0, 1000));
    }

    private ScanCounts counts() {
        return ScanCounts.of(course.instructor, pile.scans.sorter.load(pile.exam));
    }
}
