package org.swarf.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.ClassListImport;
import org.swarf.course.ClassListImport.Effect;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.roster.ClassList;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.roster.ColumnChoice;
import org.swarf.roster.ListedDetails;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.UnreadableSheetException;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.http.Uploads;

/**
 * The pages that import a class list. The preview carries the file back in its form, so nothing is stored until the
 * instructor confirms it.
 */
record ClassListPages(ClassListImport classListImport, ExtensionService extensions) {
    private static final String PASTED = "pasted";
    private static final String COLUMN = "column-";
    private static final String FIRST_ROW = "first-row";
    private static final String SHOWN = "shown";
    private static final String LISTED_SECTION = "listed-section";
    private static final String SECTION_NAME = "section-name";
    private static final List<Encoding> ENCODINGS = List.of(
            new Encoding("windows-1252", "Western European"),
            new Encoding("windows-1250", "Central European"),
            new Encoding("windows-1251", "Cyrillic"),
            new Encoding("windows-1253", "Greek"),
            new Encoding("windows-1254", "Turkish"),
            new Encoding("windows-1257", "Baltic"),
            new Encoding("GBK", "Chinese, simplified"),
            new Encoding("Shift_JIS", "Japanese"),
            new Encoding("EUC-KR", "Korean"));

    record Encoding(String name, String script) {}

    record ChoicePage(List<Encoding> encodings) {}

    /** {@code changed} says that Import was pressed after the columns or the sections had been changed, so nothing was imported. */
    record PreviewPage(ClassListImport.Plan plan, ClassList list, String content, String encoding, boolean changed) {
        public long count(String effect) {
            return plan.count(Effect.valueOf(effect));
        }

        public List<Use> uses() {
            return List.of(Use.values());
        }

        public String shown() {
            return summary(list, plan);
        }

        public boolean has(String use) {
            return list.has(Use.valueOf(use));
        }

        public boolean givesExtraTime() {
            return list.entries().stream()
                    .map(entry -> entry.details().timeFactor())
                    .anyMatch(factor -> factor != null && factor > 1);
        }

        public String extraTime(Enrolment student) {
            return student.timeFactor() == 1 ? "" : "× " + ListedDetails.factorText(student.timeFactor());
        }

        public List<Encoding> encodings() {
            return ENCODINGS;
        }

        /** Whether the file's encoding was guessed or chosen, so that the instructor may want another. */
        public boolean offersEncoding() {
            return ENCODINGS.stream().anyMatch(known -> known.name.equals(encoding))
                    || list.notes().stream().anyMatch(note -> note.contains(CellGrid.CHOOSE_ENCODING));
        }
    }

    void page(RequestContext request) {
        request.render("course/class-list", new ChoicePage(ENCODINGS));
    }

    /** Previews a new list, or the one that a preview has sent back with other columns. */
    void preview(RequestContext request) {
        if (request.form().has("content")) {
            byte[] content = Uploads.fromPreview(request.form());
            String encoding = request.form().text("encoding");
            show(request, read(request, content, encoding, choice(request.form())), content, encoding, false);
            return;
        }
        Optional<byte[]> file = Uploads.find(request.ctx(), "file");
        String pasted = request.form().text(PASTED);
        if (file.isPresent() == !pasted.isBlank()) {
            throw UserException.invalid(
                    "Choose a file or paste the list" + (file.isPresent() ? ", but not both." : "."));
        }
        byte[] content = file.orElseGet(() -> pasted.getBytes(UTF_8));
        String encoding = file.isPresent() ? request.form().text("encoding") : PASTED;
        show(request, read(request, content, encoding, Optional.empty()), content, encoding, false);
    }

    /** Imports only what the instructor has seen. If the columns have been changed, it shows a new preview instead. */
    void store(RequestContext request) {
        byte[] content = Uploads.fromPreview(request.form());
        String encoding = request.form().text("encoding");
        ClassList list = read(request, content, encoding, choice(request.form()));
        Course course = request.member().course();
        ClassListImport.Options options = options(request.form());
        boolean changed = request.form().has(SHOWN)
                && !request.form().text(SHOWN).equals(summary(list, classListImport.preview(course, list, options)));
        if (changed || list.fault().isPresent()) {
            show(request, list, content, encoding, changed);
            return;
        }
        AtomicReference<ClassListImport.Plan> applied = new AtomicReference<>();
        try {
            extensions.changeEnrolments(
                    course.id(),
                    request.form().has("anyway"),
                    () -> applied.set(classListImport.apply(request.member(), list, options)));
        } catch (UserException refused) {
            request.refuse(refused);
            show(request, list, content, encoding, false);
            return;
        }
        ClassListImport.Plan plan = Objects.requireNonNull(applied.get());
        request.redirectWithNotice(
                request.coursePath() + "/people",
                "Imported: " + plan.count(Effect.NEW) + " added, " + plan.count(Effect.UPDATED) + " updated, "
                        + plan.count(Effect.UNCHANGED) + " unchanged, "
                        + (plan.count(Effect.ERROR) + plan.count(Effect.DUPLICATE)) + " left out."
                        + (request.member().course().joinCode() != null
                                        && plan.count(Effect.NEW) + plan.count(Effect.UPDATED) > 0
                                ? " Joining by the code is now closed."
                                : ""));
    }

    private void show(RequestContext request, ClassList list, byte[] content, String encoding, boolean changed) {
        ClassListImport.Plan plan = classListImport.preview(request.member().course(), list, options(request.form()));
        request.render(
                "course/class-list-preview",
                new PreviewPage(plan, list, Base64.getEncoder().encodeToString(content), encoding, changed));
    }

    /**
     * The columns that the instructor chose, if any. The fields column-0, column-1 and so on each hold one column's
     * use.
     */
    private static Optional<ColumnChoice> choice(Form form) {
        if (!form.has(FIRST_ROW)) {
            return Optional.empty();
        }
        Map<Integer, Use> uses = new HashMap<>();
        for (String field : form.ctx().formParamMap().keySet()) {
            if (field.matches(COLUMN + "[0-9]{1,3}")) {
                uses.put(
                        Integer.valueOf(field.substring(COLUMN.length())),
                        form.choice(field, "use of each column", Use.class));
            }
        }
        return Optional.of(new ColumnChoice(uses, form.wholeNumber(FIRST_ROW, "first row")));
    }

    private static ClassListImport.Options options(Form form) {
        List<String> listed = form.all(LISTED_SECTION);
        List<String> names = form.all(SECTION_NAME);
        Map<String, String> sections = new HashMap<>();
        for (int i = 0; i < Math.min(listed.size(), names.size()); i++) {
            sections.put(listed.get(i), names.get(i));
        }
        return new ClassListImport.Options(sections, form.has("past-closing"));
    }

    /** A summary of the first row, the columns and the sections, which differs whenever a file is read differently. */
    private static String summary(ClassList list, ClassListImport.Plan plan) {
        String sections = plan.sections().stream()
                .map(section -> "|" + section.listed() + "=" + section.section())
                .collect(Collectors.joining());
        return list.columns().stream()
                .filter(column -> column.use() != Use.LEFT_OUT)
                .map(column -> column.letter() + "=" + column.use())
                .collect(Collectors.joining(" ", list.firstRow() + " ", sections));
    }

    private ClassList read(RequestContext request, byte[] content, String encoding, Optional<ColumnChoice> choice) {
        Optional<Charset> charset = ENCODINGS.stream()
                .map(Encoding::name)
                .filter(encoding::equals)
                .findFirst()
                .map(Charset::forName);
        try {
            return ClassList.preview(
                    encoding.equals(PASTED)
                            ? CellGrid.pasted(new String(content, UTF_8))
                            : CellGrid.read(content, charset),
                    choice,
                    classListImport.knownSections(request.member().course()));
        } catch (UnreadableSheetException e) {
            throw UserException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
