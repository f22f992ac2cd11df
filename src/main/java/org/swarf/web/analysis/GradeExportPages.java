package org.swarf.web.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.swarf.account.UserException;
import org.swarf.assessment.gradeexport.LmsLayout;
import org.swarf.assessment.gradeexport.LmsSheet;
import org.swarf.assessment.gradeexport.LongFormExport;
import org.swarf.assessment.gradeexport.MatchKey;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.Standings;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.web.server.RequestContext;

/** The gradebook's files for an LMS, each with a page of choices before it, and its long form. */
record GradeExportPages(Standings standings, AssessmentService assessments, LongFormExport longForm) {
    private static final String CSV = "text/csv; charset=utf-8";

    /**
     * The choices for one LMS.
     *
     * @param sheets what the file would hold with each way to match students
     * @param best the first of them that leaves out fewest
     * @param key the way that is chosen at first
     * @param unreleased the titles of the columns with marks that students cannot see yet
     */
    record ExportPage(
            LmsLayout layout,
            List<LmsSheet> sheets,
            LmsSheet best,
            MatchKey key,
            List<String> unreleased,
            boolean hasScheme,
            boolean hasLetters) {
        public boolean hasRenamed() {
            return best.columns().stream()
                    .anyMatch(column -> !column.title().equals(column.work().title()));
        }
    }

    void page(RequestContext request) {
        LmsLayout layout = layout(request);
        StandingTable table = table(request);
        List<LmsSheet> sheets = layout.keys().stream()
                .map(key -> LmsSheet.of(layout, key, table, work -> true, true))
                .toList();
        LmsSheet best = sheets.stream()
                .min(Comparator.comparingInt(sheet -> sheet.leftOut().size()))
                .orElseThrow();
        request.render(
                "gradeexport/lms",
                new ExportPage(
                        layout,
                        sheets,
                        best,
                        findKey(request, layout).orElse(best.key()),
                        unreleased(table),
                        table.scheme().isUsed(),
                        !table.scheme().letters().isEmpty()));
    }

    /** Without {@code chosen} in the address, the file has every column. */
    void file(RequestContext request) {
        LmsLayout layout = layout(request);
        MatchKey key = findKey(request, layout).orElse(layout.keys().get(0));
        boolean chosen = request.ctx().queryParam("chosen") != null;
        List<String> columns = request.ctx().queryParams("column");
        StandingTable table = table(request);
        LmsSheet sheet = LmsSheet.of(
                layout,
                key,
                table,
                work -> !chosen || columns.contains(Long.toString(work.id())),
                chosen
                        ? request.ctx().queryParam("grade") != null
                        : table.scheme().isUsed());
        if (sheet.rows().isEmpty() || (sheet.columns().isEmpty() && !sheet.withGrade())) {
            request.refuse(UserException.invalid(
                    sheet.rows().isEmpty()
                            ? "No student can be matched by their "
                                    + key.source().words() + ", so the file would be empty."
                            : "Tick at least one column, or the file would hold no marks."));
            page(request);
            return;
        }
        request.download(fileName(request, "grades for " + layout.name()), CSV).result(layout.file(sheet));
    }

    /** The file is finished before any of it is sent, so that a failure cannot pass for a short file. It waits compressed. */
    void longForm(RequestContext request) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                longForm.write(table(request), out);
            }
            request.download(fileName(request, "marks by part"), CSV)
                    .result(new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> unreleased(StandingTable table) {
        Set<Long> hiddenColumns = table.scheme().columns().stream()
                .filter(column -> !column.released())
                .map(TypedColumn::id)
                .collect(Collectors.toSet());
        return IntStream.range(0, table.columns().size())
                .filter(place -> table.rows().stream()
                        .anyMatch(row -> row.scores().get(place).points().isPresent()))
                .mapToObj(table.columns()::get)
                .filter(work -> work.assessment() == null
                        ? hiddenColumns.contains(work.id())
                        : work.assessment().isExam() && !assessments.isReleased(work.assessment()))
                .map(GradedWork::title)
                .toList();
    }

    private StandingTable table(RequestContext request) {
        return standings.of(request.sectionFilter().viewer());
    }

    private static String fileName(RequestContext request, String what) {
        String section = request.sectionFilter().chosen();
        return request.member().course().title() + (section == null || section.isEmpty() ? "" : " " + section) + " "
                + what + ".csv";
    }

    private static Optional<MatchKey> findKey(RequestContext request, LmsLayout layout) {
        return Optional.ofNullable(request.ctx().queryParam("key"))
                .map(id -> layout.keys().stream()
                        .filter(key -> key.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> UserException.noSuch("way to match students in " + layout.name())));
    }

    private static LmsLayout layout(RequestContext request) {
        return LmsLayout.all().stream()
                .filter(layout -> layout.id().equals(request.ctx().pathParam("lms")))
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("layout"));
    }
}
