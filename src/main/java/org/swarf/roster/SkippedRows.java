package org.swarf.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.spreadsheet.CellGrid.Row;

/** Recognises the rows that are not students, such as titles and totals, and keeps a note of each. */
final class SkippedRows {
    private static final int ROWS_NAMED = 20;

    /** Matches a total. It must match the whole cell, since Page and Count are also names. */
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub|overall|class|group) ?)?"
            + "(totals?|sum|summe|(ins)?gesamt|anzahl|totale|totaal|razem|yhteensä|average|(head ?)?count"
            + "|number of students|no\\. of students)"
            + "( (number of )?(students?|enrol+ed|enrol+ment|records|rows|count))*[ :=]*\\d*( (students?|records|rows))?"
            + "|\\d+ (students?|records?|rows?)( [a-z]+)?\\.?");

    private static final Pattern CAPTION =
            Pattern.compile("(?i)\\b(class list|class roster|student list|roster|signature)\\b"
                    + "|^\\W*+((page|seite|p[aá]gina|strona|sid[ae]|sivu) \\d|endHISsheet"
                    + "|(printed|generated|exported|downloaded|created)\\b|end of (report|list)"
                    + "|(section|group) \\w{1,4}:?$)|^[-=_*: ]++$|^```");

    private final ClassListLayout layout;
    private final Set<List<String>> titles;
    private final List<String> headings;
    private final boolean canvas;
    private final List<String> notes = new ArrayList<>();

    SkippedRows(ClassListLayout layout) {
        this.layout = layout;
        titles = layout.titles().stream().map(CellPatterns::filled).collect(Collectors.toSet());
        headings = layout.header().map(SkippedRows::keys).orElse(List.of());
        canvas = headings.contains("sisloginid");
        if (!layout.titles().isEmpty()) {
            Row first = layout.titles().get(0);
            Row last = layout.titles().get(layout.titles().size() - 1);
            String which =
                    first.equals(last) ? "row " + first.number() : "rows " + first.number() + " to " + last.number();
            notes.add("Skipped " + which + ", above the list: " + quoted(first) + ".");
        }
    }

    static boolean isCaption(String cell) {
        return isTotal(cell) || CAPTION.matcher(cell).find();
    }

    /** The rows of the body that are not skipped. */
    static List<Row> studentsOf(ClassListLayout layout) {
        SkippedRows skipped = new SkippedRows(layout);
        return layout.body().stream()
                .filter(row -> skipped.reason(row).isEmpty())
                .toList();
    }

    boolean skip(Row row) {
        Optional<String> reason = reason(row);
        reason.ifPresent(why -> notes.add("Skipped row " + row.number() + ", " + why + ": " + quoted(row) + "."));
        return reason.isPresent();
    }

    List<String> notes() {
        List<String> listed = new ArrayList<>(notes.subList(0, Math.min(notes.size(), ROWS_NAMED)));
        if (notes.size() > ROWS_NAMED) {
            listed.add("Skipped " + (notes.size() - ROWS_NAMED) + " more of the rows that are not students.");
        }
        return listed;
    }

    private Optional<String> reason(Row row) {
        ListedStudent student = layout.mapping().student(row);
        List<String> filled = CellPatterns.filled(row);
        if (filled.isEmpty() || student.equals(new ListedStudent("", "", ""))) {
            return Optional.of("which has no name, id or e-mail address");
        }
        if (layout.header().isPresent() && keys(row).equals(headings)) {
            return Optional.of("the header again");
        }
        if (CellPatterns.key(student.name()).equals("pointspossible")
                || (canvas && isCanvasTestStudent(student, filled))
                || filled.stream().anyMatch(cell -> cell.endsWith("_previewuser"))) {
            return Optional.of("which the gradebook adds");
        }
        // A total may have its count in the ID column, but a student's ID is longer.
        if (isTotal(filled.get(0))
                && !CellPatterns.looksLikeEmail(student.email())
                && !(student.id().length() > 3 && CellPatterns.looksLikeId(student.id()))) {
            return Optional.of("a total");
        }
        if (titles.contains(filled) || filled.stream().allMatch(SkippedRows::isCaption)) {
            return Optional.of("a title or footer");
        }
        return Optional.empty();
    }

    /**
     * Whether this is Canvas's test student. Its name is in the course's language, but its login is always a SHA-1
     * digest.
     */
    private static boolean isCanvasTestStudent(ListedStudent student, List<String> filled) {
        return student.name().matches("Student, Test|Test Student")
                || (!CellPatterns.looksLikeEmail(student.email())
                        && filled.stream().anyMatch(cell -> cell.matches("[0-9a-f]{40}")));
    }

    private static boolean isTotal(String cell) {
        return cell.length() <= ListedStudent.MAX_NAME_LENGTH
                && TOTAL.matcher(cell).matches();
    }

    private static List<String> keys(Row row) {
        return CellPatterns.filled(row).stream().map(CellPatterns::key).toList();
    }

    private static String quoted(Row row) {
        return CellPatterns.quoted(String.join(" ", CellPatterns.filled(row)));
    }
}
