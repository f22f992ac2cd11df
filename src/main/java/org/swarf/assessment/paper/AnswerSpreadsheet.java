package org.swarf.assessment.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.swarf.account.UserException;
import org.swarf.assessment.PaperAnswers;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.ExportTable;

/** A spreadsheet with a row for each paper and a column for each part. An empty cell leaves what is entered already. */
public record AnswerSpreadsheet(List<Row> rows, List<String> notes) {
    private static final Pattern PART = Pattern.compile("(?:q|question)?0*([1-9][0-9]?)([a-z]{0,2})(method)?");
    private static final Pattern MARK = Pattern.compile("(?:q|question)?0*([1-9][0-9]?)marks?");
    private static final Set<String> IDS = Set.of("studentid", "id", "studentno", "studentnumber", "idnumber");
    private static final Set<String> NAMES = Set.of("name", "student", "studentname", "fullname");
    private static final Set<String> CODES = Set.of("version", "code", "versioncode");

    /** Matches the dates that spreadsheets turn a fraction such as 8/27 into. */
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[/.]\\d\\d?[/.]\\d{4}|(\\d\\d?[-. ]+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)([-. ]+\\d\\d?)?");

    private static final Pattern DAY_NUMBER = Pattern.compile("[1-5][0-9]{4}");

    public record Row(int number, String id, String name, String code, Map<String, String> texts) {}

    /**
     * Reads the rows below the first one that names a version and a part.
     *
     * @param pointToComma whether 1.5 stands for 1,5, as it does in a workbook from a marker who writes commas
     * @throws UserException when there is no such row, or it names a column twice
     */
    public static AnswerSpreadsheet of(CellGrid grid, boolean pointToComma) {
        CellGrid.Row header = grid.rows().stream()
                .filter(row ->
                        keysOf(row).contains("version") && keysOf(row).stream().anyMatch(AnswerSpreadsheet::isPart))
                .findFirst()
                .orElseThrow(
                        () -> UserException.invalid(
                                "No row names the columns. The spreadsheet needs Version, Student ID, and parts such as 1a and 1b. Start from the empty one."));
        List<String> keys = keysOf(header);
        List<String> notes = new ArrayList<>(grid.notes());
        for (int column = 0; column < keys.size(); column++) {
            String title = header.cells().get(column);
            if (keys.get(column).isEmpty()) {
                notes.addAll(title.isBlank() ? List.of() : List.of("The column “" + title + "” is not read."));
            } else if (keys.indexOf(keys.get(column)) < column) {
                throw UserException.invalid("Row " + header.number() + " has two columns for “" + title + "”.");
            }
        }
        List<Row> rows = new ArrayList<>();
        for (CellGrid.Row row :
                grid.rows().subList(grid.rows().indexOf(header) + 1, grid.rows().size())) {
            if (row.cells().stream().skip(keys.size()).anyMatch(cell -> !cell.isBlank())) {
                throw UserException.invalid("Row " + row.number()
                        + " has more cells than there are columns. Put an answer that has a comma in quotation marks.");
            }
            Map<String, String> cells = new LinkedHashMap<>();
            for (int column = 0; column < Math.min(keys.size(), row.cells().size()); column++) {
                String cell = row.cells().get(column).strip();
                String text = isPart(keys.get(column)) ? cell : cell.replaceAll("\n+", " ");
                boolean decimal =
                        pointToComma && isPart(keys.get(column)) && text.matches("(?i)-?\\d+\\.\\d+(e[-+]?\\d+)?");
                if (!text.isEmpty()) {
                    cells.put(keys.get(column), decimal ? text.replace('.', ',') : text);
                }
            }
            Row read = new Row(
                    row.number(),
                    cells.getOrDefault("id", ""),
                    cells.getOrDefault("name", ""),
                    cells.getOrDefault("version", ""),
                    cells);
            cells.keySet().removeIf(key -> !isPart(key));
            rows.add(read);
        }
        return new AnswerSpreadsheet(rows, notes);
    }

    /** Whether a spreadsheet has turned what was typed for this part into a date, which would be marked wrong. */
    static boolean becameADate(MarkedPaper.Part part) {
        return DATE.matcher(part.text()).matches()
                || (!part.ask().type().isQuantity()
                        && DAY_NUMBER.matcher(part.text()).matches());
    }

    /** Makes an empty sheet, with a row for each student and as many columns as any version needs. */
    public static ExportTable blank(List<PrintableExam> printings, PaperLookup lookup) {
        Map<Integer, Integer> boxes = new TreeMap<>();
        Set<String> ticked = new HashSet<>();
        for (PrintableExam exam : printings) {
            for (PaperVersion version : exam.versions()) {
                for (int i = 0; i < version.questions().size(); i++) {
                    Instance instance = version.questions().get(i).instance();
                    boxes.merge(
                            i + 1,
                            instance instanceof WrittenInstance
                                    ? 0
                                    : instance.asks().size(),
                            Math::max);
                    for (int box = 0; box < instance.asks().size(); box++) {
                        if (MethodTick.isOffered(
                                exam.cover().methodMarks(),
                                instance,
                                instance.asks().get(box))) {
                            ticked.add((i + 1) + PaperVersion.part(box));
                        }
                    }
                }
            }
        }
        List<String> header = new ArrayList<>(List.of("Student ID", "Name", "Version"));
        boxes.forEach(
                (place, count) -> IntStream.range(0, count).forEach(box -> header.add(place + PaperVersion.part(box))));
        ticked.forEach(part -> header.add(header.indexOf(part) + 1, part + " method"));
        Map<Long, String> codes = new HashMap<>();
        lookup.papers().stream()
                .filter(paper -> paper.enrolmentId() != null)
                // After a new printing, or a merge of two rows, a student may have two papers, and only the marker
                // knows which was sat.
                .forEach(paper -> codes.merge(paper.enrolmentId(), paper.code(), (one, other) -> ""));
        return new ExportTable(
                header,
                lookup.students().stream()
                        .map(enrolment -> {
                            List<Object> cells = new ArrayList<>(List.of(
                                    enrolment.studentId(), enrolment.name(), codes.getOrDefault(enrolment.id(), "")));
                            cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
                            return cells;
                        })
                        .toList());
    }

    private static boolean isPart(String key) {
        return !key.isEmpty() && Character.isDigit(key.charAt(0));
    }

    private static List<String> keysOf(CellGrid.Row row) {
        return row.cells().stream()
                .map(cell -> {
                    String plain = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s()._#:-]", "");
                    Matcher mark = MARK.matcher(plain);
                    if (mark.matches() && !cell.matches(".*\\d\\W+\\d.*")) {
                        return mark.group(1) + PaperAnswers.MARK_SUFFIX;
                    }
                    Matcher part = PART.matcher(plain);
                    if (part.matches() && !cell.matches(".*\\d\\W+\\d.*")) {
                        return part.group(1)
                                + (part.group(2).isEmpty() ? "a" : part.group(2))
                                + (part.group(3) == null ? "" : MethodTick.SUFFIX);
                    }
                    return IDS.contains(plain)
                            ? "id"
                            : NAMES.contains(plain) ? "name" : CODES.contains(plain) ? "version" : "";
                })
                .toList();
    }
}
