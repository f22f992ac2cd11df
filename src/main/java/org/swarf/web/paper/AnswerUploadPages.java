package org.swarf.web.paper;

import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.paper.AnswerSpreadsheet;
import org.swarf.assessment.paper.AnswerSpreadsheetImport;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperSelection;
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
            List<AnswerSpreadsheetImport.Line> lines,
            List<String> notes,
            String content,
            String numberFormat) {
        public long papers() {
            return lines.stream().filter(line -> line.markedPaper() != null).count();
        }

        public String replaces() {
            return AnswerSpreadsheetImport.fingerprint(lines);
        }

        public long errors() {
            return lines.stream().filter(AnswerSpreadsheetImport.Line::isError).count();
        }
    }

    void blank(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        PaperLookup expected = new PaperLookup(
                markingPages.paperLookup(request, assessment).papers(),
                Set.of(),
                markingPages.expected(request, assessment));
        jobs.run(request, (file, reporter) -> {
            List<PrintableExam> printings = printableExams.papers().printings(assessment).stream()
                    .map(printing -> printableExams.exam(
                            request.member().course(),
                            assessment,
                            PaperSelection.ALL.ofPrinting(printing.number()),
                            reporter.forStage("Reading")))
                    .toList();
            file.write(AnswerSpreadsheet.blank(printings, expected).xlsxToFillIn("Answers"));
            return JobRunner.Result.file(assessment.title() + " answers.xlsx", RequestContext.XLSX, List.of());
        });
    }

    void preview(RequestContext request) {
        Assessment assessment = lookup.getOnPaper(request);
        byte[] content = Uploads.find(request.ctx(), "file").orElseThrow(() -> UserException.invalid("Choose a file."));
        AnswerSpreadsheet sheet = read(request, content);
        show(request, assessment, content, sheet, importer(request, assessment).preview(sheet));
    }

    private static void show(
            RequestContext request,
            Assessment assessment,
            byte[] content,
            AnswerSpreadsheet sheet,
            List<AnswerSpreadsheetImport.Line> lines) {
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
        AnswerSpreadsheet sheet = read(request, content);
        AnswerSpreadsheetImport importer = importer(request, assessment);
        List<AnswerSpreadsheetImport.Line> preview = importer.preview(sheet);
        String replaces = AnswerSpreadsheetImport.fingerprint(preview);
        if (!replaces.isEmpty() && !replaces.equals(request.form().text("replaces"))) {
            request.refuse(
                    UserException.conflict(
                            "Answers have been entered since you looked, so nothing was stored. Here is what the spreadsheet would do now."));
            show(request, assessment, content, sheet, preview);
            return;
        }
        List<AnswerSpreadsheetImport.Line> lines = importer.apply(request.member(), preview);
        long errors =
                lines.stream().filter(AnswerSpreadsheetImport.Line::isError).count();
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

    private AnswerSpreadsheetImport importer(RequestContext request, Assessment assessment) {
        return new AnswerSpreadsheetImport(
                paperMarking,
                assessment,
                printableExams.papers().lookup(request.member(), assessment),
                request.form().numberStyle());
    }

    private static AnswerSpreadsheet read(RequestContext request, byte[] content) {
        try {
            return AnswerSpreadsheet.of(
                    CellGrid.readWithBreaks(content),
                    CellGrid.isWorkbook(content) && request.form().numberStyle() == NumberStyle.COMMA);
        } catch (UnreadableSheetException e) {
            throw UserException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
