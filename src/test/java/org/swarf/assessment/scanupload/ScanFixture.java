package org.swarf.assessment.scanupload;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.paper.PaperService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.ScanUploadDao;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.BubbleText;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageLayout;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.scan.BubbleFiller;
import org.swarf.scan.BubbleReading;
import org.swarf.scan.PrintedPages;
import org.swarf.storage.Database;

/** An exam on paper with answer sheets, which tests print, fill in, scan and upload. */
public final class ScanFixture {
    public static final int DPI = 150;

    public final ScanServices scans;
    public final Assessment exam;

    private final Services services;
    private final CourseMember instructor;
    private final byte[] pdf;
    private final List<PageLayout> layouts = new ArrayList<>();

    /** Makes a paper for each student if {@code named}, and some without a name, of an exam that has its questions. */
    public ScanFixture(Services services, CourseMember instructor, Assessment draft, boolean named, int unnamed) {
        this.services = services;
        this.instructor = instructor;
        scans = services.scans;
        services.papers.setHeading(draft, new PaperHeading("", "", "", PdfDocument.Size.A4, false, true));
        services.papers.make(
                instructor,
                services.assessments.get(instructor, draft.id()),
                new PaperService.Request(named, unnamed, Optional.of(7L)),
                (done, all) -> {});
        exam = services.assessments.get(instructor, draft.id());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            services.printableExams.print(
                    exam,
                    services.printableExams.exam(instructor.course(), exam, (done, all) -> {}),
                    ExamOutputFile.PAPERS,
                    new Typesetter(List.of()),
                    out,
                    done -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pdf = out.toByteArray();
        services.database.read(handle -> {
            PageLayoutDao dao = new PageLayoutDao(handle);
            papers().forEach(paper -> dao.pagesOf(paper.id())
                    .forEach(id -> layouts.add(dao.find(exam.id(), id).orElseThrow())));
            return true;
        });
    }

    /** An exam of one problem, on 1 June 2027, with a paper for each student. Its boxes are handwritten, because they need their units. */
    public static ScanFixture ofHandwritten(Services services, CourseMember instructor, String problem) {
        Instant day = Instant.parse("2027-06-01T09:00:00Z");
        Assessment draft = services.assessments.create(
                instructor,
                Assessment.Kind.PAPER,
                AssessmentSettings.builder()
                        .title("Scanned")
                        .opensAt(day)
                        .closesAt(day.plusSeconds(3600))
                        .minutes(60)
                        .unitsRequired(true)
                        .build());
        services.questions.add(draft, List.of(problem), 10);
        return new ScanFixture(services, instructor, draft, true, 0);
    }

    public List<StoredPaper> papers() {
        return services.papers.storedPapers(exam);
    }

    public StoredPaper paperOf(Enrolment student) {
        return papers().stream()
                .filter(paper -> Objects.equals(paper.enrolmentId(), student.id()))
                .findFirst()
                .orElseThrow();
    }

    public List<PageLayout> layoutsOf(StoredPaper paper) {
        return layouts.stream()
                .filter(layout -> layout.id().version().equals(paper.code()))
                .toList();
    }

    /** Draws a paper's pages with these answers in their bubbles, by part. The student's ID is the part {@code id}. */
    public List<BufferedImage> filled(StoredPaper paper, Map<String, String> answers) {
        return layoutsOf(paper).stream()
                .map(layout -> {
                    BufferedImage page = PrintedPages.draw(pdf, layouts.indexOf(layout) + 1, DPI);
                    BubbleFiller filler = new BubbleFiller(page, DPI, new Random(1));
                    layout.fields().stream()
                            .filter(field -> answers.containsKey(field.part()))
                            .forEach(field -> filler.fill(BubbleText.fill(field, answers.get(field.part()))));
                    return page;
                })
                .toList();
    }

    /** Uploads pages as one PDF in a batch of its own, and returns once they are read and sorted. */
    public ScanUpload upload(List<BufferedImage> pages) {
        ScanUpload file = add(PrintedPages.pdf(pages));
        scans.queue.runWaiting();
        return file;
    }

    /**
     * Stores pages as if they had been read with these answers, and sorts them. It draws nothing, so it is quick.
     *
     * @param numbers the pages of the paper, or none for all
     */
    public List<StoredScan> scan(StoredPaper paper, Map<String, String> answers, Integer... numbers) {
        List<PageLayout> chosen = layoutsOf(paper).stream()
                .filter(layout -> numbers.length == 0
                        || List.of(numbers).contains(layout.id().page()))
                .toList();
        Instant now = services.clock.instant();
        ScanUpload file = new ScanUpload(
                Database.newId(),
                exam.id(),
                Database.newId(),
                "scans.pdf",
                "",
                0,
                instructor.enrolment().id(),
                now,
                ScanUpload.State.SORTING,
                chosen.size(),
                chosen.size(),
                0,
                Instant.EPOCH,
                0,
                "");
        services.database.change(handle -> {
            new ScanUploadDao(handle).insert(file);
            for (PageLayout layout : chosen) {
                List<BubbleReading> readings = layout.fields().stream()
                        .map(field -> new BubbleReading(
                                field.part(),
                                answers.containsKey(field.part())
                                        ? BubbleReading.Status.READ
                                        : BubbleReading.Status.BLANK,
                                answers.getOrDefault(field.part(), ""),
                                ""))
                        .toList();
                String id = readings.stream().anyMatch(reading -> reading.part().equals("id"))
                        ? answers.getOrDefault("id", "")
                        : "";
                new ScanPageDao(handle)
                        .insert(
                                new StoredScan(
                                        Database.newId(),
                                        exam.id(),
                                        file.id(),
                                        layout.id().page(),
                                        StoredScan.Kind.IDENTIFIED,
                                        layout.id().text(),
                                        paper.code(),
                                        layout.id().page(),
                                        id,
                                        "",
                                        StoredScan.State.NEW,
                                        paper.enrolmentId(),
                                        false),
                                readings,
                                ScanPicture.NONE);
            }
        });
        scans.queue.runWaiting();
        return now(file.id());
    }

    /** The pages of a file as they stand now. */
    public List<StoredScan> now(long file) {
        return pages().stream().filter(page -> page.fileId() == file).toList();
    }

    /** The right answers to a paper whose only question is {@code three-boxes} of {@link AssessmentFixture}. */
    public Map<String, String> rightAnswers(StoredPaper paper) {
        String drawn = services.database
                .read(handle -> new PaperDao(handle).items(paper.id()))
                .get(0)
                .drawn()
                .values()
                .get("x");
        int length = Integer.parseInt(drawn.replaceAll("[^0-9].*", ""));
        return new HashMap<>(Map.of("1a", "" + 3 * length, "1b", "" + 5 * length, "1c", "" + 7 * length));
    }

    /** Stores a file without reading it. */
    public ScanUpload add(byte[] file) {
        return scans.uploads.add(instructor, exam, Database.newId(), "scans.pdf", new ByteArrayInputStream(file));
    }

    public List<StoredScan> pages() {
        return scans.sorter.load(exam).pages();
    }
}
