package org.swarf.assessment.scanupload;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.paper.PaperService;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.BubbleText;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageLayout;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.scan.BubbleFiller;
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
        scans = new ScanServices(services.paperMarking);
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

    /** Stores a file without reading it. */
    public ScanUpload add(byte[] file) {
        return scans.uploads.add(instructor, exam, Database.newId(), "scans.pdf", new ByteArrayInputStream(file));
    }

    public List<StoredScan> pages() {
        return scans.sorter.load(exam).pages();
    }
}
