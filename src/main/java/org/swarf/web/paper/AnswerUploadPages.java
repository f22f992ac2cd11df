package org.swarf.web.paper;

import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.paper.AnswerSheet;
import org.swarf.assessment.paper.AnswerSheetImport;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PrintableExamFactory;
import org.swarf.paper.PrintableExam;
import org.swarf.quantity.NumberStyle;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.UnreadableSheetException;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.JobRunner;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Uploads;

/**
 * The pages that mark papers from a spreadsheet of answers. The preview carries the file back in its form, so nothing
 * is stored until the marker confirms it.
 */
record AnswerUploadPages(
        AssessmentLookup lookup,
        PrintableExamFactory printableExams,
        MarkingPages markingPages,
        PaperMarkingService paperMarking,
        JobRunner jobs) {
    record PreviewPage(
            Assessment assessment,
            String path,
            List<AnswerSheetImport.Line> lines,
            List<String> notes,
            String content,
            String numberFormat) {
        public long papers() {
            return lines.stream().filter(line -> line.markedPaper() != null).count();
        }

        public String replaces() {
            return AnswerSheetImport.fingerprint(lines);
        }

        public long errors() {
            return lines.stream().filter(AnswerSheetImport.Line::isError).count();
        }
    }

    void blank(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperLookup expected = new PaperLookup(
                markingPages.paperLookup(request, assessment).papers(),
                Set.of(),
                markingPages.expected(request, assessment));
        jobs.run(request, (file, reporter) -> {
            PrintableExam exam =
                    printableExams.exam(request.member().course(), assessment, reporter.forStage("Reading"));
            file.write(AnswerSheet.blank(exam, expected).xlsxToFillIn("Answers"));
            return JobRunner.Result.file(assessment.title() + " answers.xlsx", RequestContext.XLSX, List.of());
        });
    }

    void preview(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        byte[] content = Uploads.find(request.ctx(), "file").orElseThrow(() -> UserException.invalid("Choose a file."));
        AnswerSheet sheet = read(request, content);
        show(request, assessment, content, sheet, importer(request, assessment).preview(sheet));
    }

    private static void show(
            RequestContext request,
            Assessment assessment,
            byte[] content,
            AnswerSheet sheet,
            List<AnswerSheetImport.Line> lines) {
        request.render(
                "paper/upload-preview",
                new PreviewPage(
                        assessment,
                        request.pathOf(assessment),
                        lines,
                        sheet.notes(),
                        Base64.getEncoder().encodeToString(content),
                        NumberStyleIds.id(request.form().numberStyle())));
    }

    void store(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        byte[] content = Uploads.fromPreview(request.form());
        AnswerSheet sheet = read(request, content);
        AnswerSheetImport importer = importer(request, assessment);
        List<AnswerSheetImport.Line> preview = importer.preview(sheet);
        String replaces = AnswerSheetImport.fingerprint(preview);
        if (!replaces.isEmpty() && !replaces.equals(request.form().text("replaces"))) {
            request.refuse(
                    UserException.conflict(
                            "Answers have been entered since you looked, so nothing was stored. Here is what the sheet would do now."));
            show(request, assessment, content, sheet, preview);
            return;
        }
        List<AnswerSheetImport.Line> lines = importer.apply(request.member(), preview);
        long errors = lines.stream().filter(AnswerSheetImport.Line::isError).count();
        request.redirectWithNotice(
                request.pathOf(assessment) + "/results",
                ViewFormat.INSTANCE.count(
                                lines.stream()
                                        .filter(line -> line.markedPaper() != null)
                                        .count(),
                                "paper") + " marked"
                        + (errors == 0
                                ? "."
                                : ", and " + ViewFormat.INSTANCE.count(errors, "row") + " left out for an error."));
    }

    private AnswerSheetImport importer(RequestContext request, Assessment assessment) {
        return new AnswerSheetImport(
                paperMarking,
                assessment,
                markingPages.paperLookup(request, assessment),
                request.form().numberStyle());
    }

    private static AnswerSheet read(RequestContext request, byte[] content) {
        try {
            return AnswerSheet.of(
                    CellGrid.readWithBreaks(content),
                    CellGrid.isWorkbook(content) && request.form().numberStyle() == NumberStyle.COMMA);
        } catch (UnreadableSheetException e) {
            throw UserException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
