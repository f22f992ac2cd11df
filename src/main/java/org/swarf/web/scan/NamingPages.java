package org.swarf.web.scan;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.SeenPage;
import org.swarf.assessment.scanupload.ScanServices;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;

/** The page on which a person says whose the papers without a name are, one after another. */
record NamingPages(AssessmentLookup lookup, ScanServices scans) {
    /**
     * @param first the first page of the paper that is shown, or null if none is left
     * @param last the first page of the paper that was matched just before, if it still stands
     */
    record Naming(
            Assessment assessment,
            int left,
            @Nullable ScanCard first,
            WriterClues clues,
            List<String> students,
            @Nullable ScanCard last) {}

    /** Shows the first paper whose code comes after {@code after}, and starts again after the last. */
    void page(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        CourseMember member = request.member();
        ExamScans all = scans.sorter.load(exam);
        List<StoredScan> visible = all.visibleTo(member);
        NavigableMap<String, List<StoredScan>> papers = visible.stream()
                .filter(page -> page.state() == StoredScan.State.NO_NAME)
                .collect(Collectors.groupingBy(StoredScan::version, TreeMap::new, Collectors.toList()));
        String after = Objects.requireNonNullElse(request.ctx().queryParam("after"), "");
        ScanCard last = visible.stream()
                .filter(page -> page.version().equals(after) && page.isOfPaper() && page.byHand() && page.counts())
                .findFirst()
                .map(page -> ScanCard.of(all, page, false))
                .orElse(null);
        String wanted = request.form()
                .postedOr("version", Objects.requireNonNullElse(request.ctx().queryParam("paper"), ""));
        String version = papers.containsKey(wanted)
                ? wanted
                : Optional.ofNullable(papers.higherKey(after)).orElse(papers.isEmpty() ? "" : papers.firstKey());
        List<StoredScan> pages = papers.getOrDefault(version, List.of());
        request.render(
                "scan/names",
                new Naming(
                        exam,
                        papers.size(),
                        pages.isEmpty() ? null : ScanCard.of(all, pages.get(0), false),
                        pages.isEmpty() ? WriterClues.NONE : WriterClues.of(scans.sorter, all, member, version, pages),
                        StudentPicker.of(member, all).labels(),
                        last));
    }

    void name(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        SeenPage first = SeenPage.parse(request.form().text("page"));
        Enrolment student = StudentPicker.of(request.member(), scans.sorter.load(exam))
                .pick(request.form().text("student"));
        scans.handSorting.name(request.member(), exam, first, student);
        request.redirect(request.pathOf(exam) + "/scans/names?after="
                + scans.store.find(first.id()).map(StoredScan::version).orElse(""));
    }

    void undo(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        SeenPage first = SeenPage.parse(request.form().text("page"));
        scans.handSorting.undo(request.member(), exam, List.of(first));
        request.redirectWithNotice(
                request.pathOf(exam) + "/scans/names?paper="
                        + scans.store.find(first.id()).map(StoredScan::version).orElse(""),
                "The match is undone.");
    }
}
