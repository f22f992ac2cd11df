package org.swarf.web.grades;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.grades.MarkImport;
import org.swarf.assessment.grades.MarkSheet;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedColumnService;
import org.swarf.course.Enrolment;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.Uploads;

/** Imports a typed column's marks. The preview carries the file back in its form, so nothing is stored until it is confirmed. */
record MarkImportPages(TypedColumnService columns) {
    /** {@code result} is null until a column of marks is chosen. */
    record ImportPage(
            TypedColumn column,
            String path,
            MarkSheet sheet,
            MarkImport.Choice choice,
            @Nullable MarkImport result,
            String content) {
        public long replaced() {
            return result == null
                    ? 0
                    : result.edits().stream()
                            .filter(edit -> !edit.seen().isEmpty())
                            .count();
        }

        public String absent() {
            return result == null
                    ? ""
                    : ShortNameList.of(
                            result.absent().stream().map(Enrolment::nameAndId).toList());
        }
    }

    void previewOrStore(RequestContext request) {
        TypedColumn column = columns.get(request.member().course(), request.pathId("column"));
        Form form = request.form();
        byte[] content = content(request);
        MarkSheet sheet = MarkSheet.read(content);
        MarkImport.Choice choice = new MarkImport.Choice(
                form.has("marks") ? index(form, "marks") : sheet.guessMarks(column.title()),
                index(form, "students"),
                form.has("above"));
        MarkImport result = choice.marks() == MarkSheet.NO_COLUMN
                ? null
                : MarkImport.preview(columns, request.member(), column, sheet, choice);
        String path = TypedColumnPages.pathOf(request, column);
        if (form.has("store")) {
            if (result != null && result.fingerprint().equals(form.text("store"))) {
                TypedColumnService.Outcome outcome =
                        columns.save(request.member(), column.id(), result.edits(), "Imported from a file");
                int left = result.unplaced().size() + outcome.overtaken().size() + outcome.outOfReach();
                request.redirectWithNotice(
                        request.sectionFilter().keep(path),
                        ViewFormat.INSTANCE.count(outcome.saved(), "mark") + " imported"
                                + (left == 0 ? "." : ", and " + ViewFormat.INSTANCE.count(left, "row") + " left out."));
                return;
            }
            request.refuse(
                    UserException.conflict(
                            "The marks or your choices have changed since the preview, so nothing was stored. Here is what the file would do now."));
        }
        request.render(
                "grades/import",
                new ImportPage(
                        column, path, sheet, choice, result, Base64.getEncoder().encodeToString(content)));
    }

    private static byte[] content(RequestContext request) {
        Form form = request.form();
        if (form.has("content")) {
            return Uploads.fromPreview(form);
        }
        return Uploads.find(request.ctx(), "file")
                .or(() -> Optional.of(form.text("pasted"))
                        .filter(text -> !text.isBlank())
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)))
                .orElseThrow(() -> UserException.invalid("Choose a file, or paste the rows."));
    }

    private static int index(Form form, String name) {
        return form.text(name).matches("[0-9]{1,5}") ? Integer.parseInt(form.text(name)) : MarkSheet.NO_COLUMN;
    }
}
