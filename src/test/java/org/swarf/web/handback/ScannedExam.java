package org.swarf.web.handback;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swarf.SampleUploads;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.boxmarking.AnswerPage;
import org.swarf.assessment.boxmarking.ScannedAnswerService;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.quantity.NumberStyle;
import org.swarf.scan.GreyImage;
import org.swarf.storage.Database;
import org.swarf.web.fixture.SiteFixture;

/**
 * An exam on paper with a calculation and a written question, for the students "one" and "two". Its scans are put straight into the
 * store. They are white, with black wherever the writer is named.
 */
final class ScannedExam implements AutoCloseable {
    final SiteFixture site = new SiteFixture();
    final Services services = site.services;
    final SiteFixture.Person one = site.student("one");
    final SiteFixture.Person two = site.student("two");
    final SiteFixture.SampleAssessment paths;
    final long id;
    private final long file = Database.newId();
    private int places;

    ScannedExam() {
        site.setStock(SampleUploads.QUESTION);
        paths = site.paper("{problem: spare, points: 2}", "{problem: stock, points: 5}");
        id = Long.parseLong(paths.path().replaceFirst(".*/", ""));
        site.instructor.download("GET", paths.path() + "/files/papers.pdf");
        services.database.change(handle -> new ScanUploadDao(handle)
                .insert(new ScanUpload(
                        file,
                        id,
                        1,
                        "Sample one.pdf",
                        "digest",
                        10,
                        site.owner.enrolment().id(),
                        site.clock.instant(),
                        ScanUpload.State.DONE,
                        0,
                        0,
                        0,
                        site.clock.instant(),
                        0,
                        "")));
    }

    Assessment exam() {
        return services.assessments.get(site.owner, id);
    }

    Enrolment enrolment(SiteFixture.Person person) {
        return services.enrolments.get(site.owner.course(), person.enrolment());
    }

    StoredPaper paperOf(SiteFixture.Person person) {
        return services.papers.storedPapers(exam()).stream()
                .filter(paper -> Long.valueOf(person.enrolment()).equals(paper.enrolmentId()))
                .findFirst()
                .orElseThrow();
    }

    List<PageLayout> layouts(SiteFixture.Person person) {
        long paper = paperOf(person).id();
        return services.database.read(handle -> new PageLayoutDao(handle)
                .pagesOf(paper).stream()
                        .map(page -> new PageLayoutDao(handle).find(id, page).orElseThrow())
                        .toList());
    }

    /** Scans a student's paper, apart from these pages, and returns the ids of the scans. */
    List<Long> scan(SiteFixture.Person person, Integer... leftOut) {
        List<AnswerPage> pages = layouts(person).stream()
                .filter(layout -> !List.of(leftOut).contains(layout.id().page()))
                .map(layout ->
                        new AnswerPage(store(layout, StoredScan.State.COUNTS, person.enrolment()), layout, List.of()))
                .toList();
        new ScannedAnswerService(services.paperMarking)
                .update(site.owner.enrolment(), exam(), enrolment(person), paperOf(person), pages);
        return pages.stream().map(AnswerPage::scanId).toList();
    }

    long store(PageLayout layout, StoredScan.State state, @Nullable Long student) {
        StoredScan page = new StoredScan(
                Database.newId(),
                id,
                file,
                ++places,
                StoredScan.Kind.IDENTIFIED,
                layout.id().text(),
                layout.id().version(),
                layout.id().page(),
                "",
                "",
                state,
                student,
                false);
        services.database.change(handle ->
                new ScanPageDao(handle).insert(page, List.of(), new ScanPicture("image/jpeg", pictureOf(layout))));
        return page.id();
    }

    static byte[] pictureOf(PageLayout layout) {
        BufferedImage image = new BufferedImage(1260, 1782, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(6, 6);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, 210, 297);
        graphics.setColor(Color.BLACK);
        layout.regions().stream()
                .filter(region -> region.kind() == PageRegion.Kind.NAME)
                .forEach(region ->
                        graphics.fill(new Rectangle2D.Double(region.x(), region.y(), region.width(), region.height())));
        return GreyImage.of(image).toJpeg();
    }

    void enter(SiteFixture.Person person, Map<String, String> texts) {
        services.paperMarking.enter(
                site.owner,
                exam(),
                new PaperMarkingService.Answers(
                        paperOf(person), enrolment(person), NumberStyle.POINT, texts, Map.of()));
    }

    void release(boolean released) {
        services.assessments.setReleased(site.owner, exam(), released);
    }

    String addressOf(long page) {
        return paths.path() + "/scanned-pages/" + page;
    }

    List<Long> storedPages() {
        return services.database.read(handle -> new ScanPageDao(handle).all(id)).stream()
                .map(StoredScan::id)
                .toList();
    }

    long rowsOf(String table) {
        return services.database.read(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(long.class).one());
    }

    @Override
    public void close() {
        site.close();
    }
}
