package org.swarf.web.scan;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.ScanCounts;
import org.swarf.assessment.scansort.StudentScans;
import org.swarf.assessment.scanupload.ScanServices;
import org.swarf.assessment.scanupload.ScanUploadService;
import org.swarf.course.CourseMember;
import org.swarf.scan.ScanFile;
import org.swarf.storage.Database;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.JsonReplies;

/** The page of an exam's scans: the upload form, the batches with their progress, and what has become of the pages. */
record ScanUploadPages(AssessmentLookup lookup, ScanServices scans) {
    private static final int MAX_REFUSALS_SHOWN = 20;

    record CountRow(String heading, int pages, String link, boolean waits) {}

    record Batch(long id, List<ScanUpload> files) {
        public int pages() {
            return files.stream().mapToInt(ScanUpload::pages).sum();
        }

        public int pagesRead() {
            return files.stream().mapToInt(ScanUpload::pagesRead).sum();
        }

        public boolean isUndone() {
            return files.stream().anyMatch(file -> file.state() == ScanUpload.State.UNDOING);
        }

        public boolean isBusy() {
            return files.stream().anyMatch(file -> file.state() != ScanUpload.State.DONE);
        }

        public List<ScanUpload> withProblems() {
            return files.stream().filter(file -> !file.problem().isEmpty()).toList();
        }
    }

    record Overview(
            Assessment assessment,
            boolean hasPapers,
            long batch,
            long maxBytes,
            int maxPages,
            List<Batch> batches,
            int uploaded,
            List<CountRow> rows,
            long complete,
            long incomplete,
            long without) {
        public boolean isBusy() {
            return batches.stream().anyMatch(Batch::isBusy);
        }

        public boolean hasWaiting() {
            return rows.stream().anyMatch(CountRow::waits)
                    || batches.stream().anyMatch(batch -> !batch.withProblems().isEmpty());
        }
    }

    record StudentGroup(String id, String heading, List<StudentScans> students) {}

    record StudentList(Assessment assessment, List<StudentScans> students) {
        public List<StudentGroup> groups() {
            return Stream.of(
                            new StudentGroup("incomplete", "With pages missing", incomplete()),
                            new StudentGroup("without", "With no paper", without()),
                            new StudentGroup("complete", "With a whole paper", complete()))
                    .filter(group -> !group.students.isEmpty())
                    .toList();
        }

        public List<StudentScans> incomplete() {
            return students.stream().filter(row -> !row.missing().isEmpty()).toList();
        }

        public List<StudentScans> without() {
            return students.stream().filter(row -> !row.hasPaper()).toList();
        }

        public List<StudentScans> complete() {
            return students.stream()
                    .filter(row -> row.hasPaper() && row.missing().isEmpty())
                    .toList();
        }
    }

    void page(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        CourseMember member = request.member();
        ExamScans all = scans.sorter.load(exam);
        Map<Long, List<ScanUpload>> batches = all.files().values().stream()
                .filter(file -> file.state() != ScanUpload.State.RECEIVING)
                .filter(file -> !member.limited()
                        || file.uploadedBy() == member.enrolment().id())
                .collect(Collectors.groupingBy(ScanUpload::batch, LinkedHashMap::new, Collectors.toList()));
        ScanCounts counts = ScanCounts.of(member, all);
        StudentList students = new StudentList(exam, scans.sorter.byStudent(member, exam, all));
        Overview page = new Overview(
                exam,
                !all.papers().isEmpty(),
                Database.newId(),
                ScanFile.MAX_BYTES,
                ScanFile.MAX_PAGES,
                batches.entrySet().stream()
                        .map(batch -> new Batch(batch.getKey(), batch.getValue()))
                        .toList(),
                counts.uploaded(),
                rows(counts),
                students.complete().size(),
                students.incomplete().size(),
                students.without().size());
        if (page.isBusy()) {
            scans.queue.wake();
        }
        request.render("scan/overview", page);
    }

    private static List<CountRow> rows(ScanCounts counts) {
        Stream<CountRow> stored = Arrays.stream(StoredScan.State.values())
                .map(StateText::of)
                .map(text -> new CountRow(
                        text.heading(),
                        counts.of(text.state()),
                        text.link(),
                        text.state().waitsForPerson()));
        Stream<CountRow> others = Stream.of(
                new CountRow("Not read yet", counts.unread(), "", false),
                new CountRow("In files that could not be read", counts.failed(), "", false),
                new CountRow("Of students in other sections", counts.hidden(), "", false),
                new CountRow("Erased with their students", counts.erased(), "", false));
        return Stream.concat(stored, others).filter(row -> row.pages > 0).toList();
    }

    void students(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        request.render(
                "scan/students",
                new StudentList(
                        exam, scans.sorter.byStudent(request.sectionFilter().viewer(), exam, scans.sorter.load(exam))));
    }

    /** One file that is refused does not stop the others. */
    void add(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        List<UploadedFile> files = request.ctx().uploadedFiles().stream()
                .filter(file -> !file.filename().isEmpty())
                .toList();
        if (files.isEmpty()) {
            throw UserException.invalid("Choose at least one file.");
        }
        long batch = request.form().id("batch") == 0
                ? Database.newId()
                : request.form().id("batch");
        List<String> refusals = new ArrayList<>();
        int pages = 0;
        for (UploadedFile file : files) {
            try (InputStream content = file.content()) {
                pages += scans.uploads
                        .add(request.member(), exam, batch, file.filename(), content)
                        .pages();
                scans.queue.wake();
            } catch (UserException refused) {
                refusals.add(ScanUploadService.shortName(file.filename()) + ": " + refused.getMessage());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        int stored = files.size() - refusals.size();
        String summary = stored == 0
                ? ""
                : "Stored " + ViewFormat.INSTANCE.count(stored, "file") + " with "
                        + ViewFormat.INSTANCE.count(pages, "page") + ". ";
        if (JsonReplies.isAskedFor(request.ctx())) {
            request.ctx().status(refusals.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT);
            JsonReplies.send(
                    request.ctx(),
                    JsonNodeFactory.instance
                            .objectNode()
                            .put("pages", pages)
                            .put("refused", String.join(" ", refusals)));
        } else if (refusals.isEmpty()) {
            request.redirectWithNotice(request.pathOf(exam) + "/scans", summary + "You need not keep this page open.");
        } else {
            throw UserException.invalid(summary + "Not stored: "
                    + refusals.stream().limit(MAX_REFUSALS_SHOWN).collect(Collectors.joining(" "))
                    + (refusals.size() > MAX_REFUSALS_SHOWN
                            ? " " + (refusals.size() - MAX_REFUSALS_SHOWN) + " more were refused."
                            : ""));
        }
    }

    void undoBatch(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        scans.uploads.undoBatch(request.member(), exam, request.form().id("batch"));
        scans.queue.wake();
        request.redirectWithNotice(
                request.pathOf(exam) + "/scans",
                "The batch is being removed, with the answers and marks that came from its pages.");
    }

    void sortAgain(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        scans.handSorting.sortAgain(request.member(), exam);
        request.redirectWithNotice(request.pathOf(exam) + "/scans", "The pages have been sorted again.");
    }
}
