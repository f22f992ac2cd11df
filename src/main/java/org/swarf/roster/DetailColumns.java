package org.swarf.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid.Row;

/**
 * Finds the columns of sections and of extra time among those that a list has left over. Their headings play no part in
 * finding the header, because a title block may have a "Section" of its own.
 */
final class DetailColumns {
    static final int MAX_SECTIONS = 100;

    /** Groups that are smaller than this on average are more likely to be project teams than sections. */
    private static final int SMALLEST_GROUP = 6;

    private static final int AUTOLAB_LECTURE = 9;
    private static final int AUTOLAB_SECTION = 10;

    private static final List<String> SECTION = keys("""
            section, sections, section name, section names, course section, class section, section number, section no, section #,
            section code, section id, sec, sect, lab section, discussion section, recitation section, tutorial section,
            tutorial group, lab group, seminar group, child course id, crn, class nbr, sección, seção, secção, sezione, sectie,
            übungsgruppe, praktikumsgruppe, groupe de td, groupe td, turma, werkgroep, şube""");
    private static final List<String> GROUP = keys("""
            group, groups, group name, recitation, tutorial, batch, division, gruppe, gruppen, groupe, groupes, grupo, grupos,
            grup, grups, gruppo, gruppi, groep, groepen, grupa, grupy, grupp, grupper, ryhmä, ryhmät, skupina, группа""");
    private static final List<String> EXTRA_TIME = keys("""
            extra time, extra time %, extended time, additional time, extra exam time, time factor, extra time factor,
            factor of extra time, time multiplier, extra time multiplier, time accommodation, time extension, zeitfaktor,
            zeitverlängerung, schreibzeitverlängerung, temps supplémentaire, temps majoré, tiempo extra, tiempo adicional,
            tempo aggiuntivo, tempo extra, extra tijd""");

    /** These may also be about a room or a reader, or about housing. */
    private static final List<String> ACCOMMODATION = keys("""
            accommodation, accommodations, accomodation, accomodations, exam accommodation, exam accommodations,
            testing accommodation, testing accommodations, adjustment, adjustments, multiplier, nachteilsausgleich""");

    private final ClassListLayout layout;
    private final List<Row> students;
    private final Collection<String> known;
    private final List<String> notes = new ArrayList<>();

    DetailColumns(ClassListLayout layout, Collection<String> known) {
        this.layout = layout;
        this.known = known;
        students = SkippedRows.studentsOf(layout);
    }

    /** The layout with these columns taken too, where the list has them. */
    ClassListLayout add() {
        ColumnMapping mapping = layout.mapping().with(section(), Use.SECTION).with(extraTime(), Use.EXTRA_TIME);
        return new ClassListLayout(layout.titles(), layout.header(), layout.body(), mapping, layout.explanation());
    }

    /** Says why a column was left out although its heading fits. */
    List<String> notes() {
        return notes;
    }

    private int section() {
        List<Integer> candidates = layout.header().isEmpty() && ColumnGuesser.isAutolab(students)
                ? List.of(AUTOLAB_SECTION, AUTOLAB_LECTURE)
                : Stream.concat(headed(SECTION), headed(GROUP)).toList();
        List<String> reasons = new ArrayList<>();
        for (int column : candidates) {
            List<String> names = new SectionCells(cells(column), known).all();
            if (!names.isEmpty()) {
                Optional<String> against = reasonAgainst(column, names);
                if (against.isEmpty()) {
                    return column;
                }
                reasons.add("No sections are taken from " + layout.label(column) + ", because " + against.get() + ".");
            }
        }
        reasons.stream().limit(1).forEach(notes::add);
        return ColumnMapping.NONE;
    }

    private Optional<String> reasonAgainst(int column, List<String> names) {
        if (names.size() > MAX_SECTIONS) {
            return Optional.of("it has " + names.size() + " different values");
        }
        if (known.containsAll(names)) {
            return Optional.empty();
        }
        if (names.size() == 1) {
            return Optional.of("it names only one");
        }
        boolean teams = GROUP.contains(CellPatterns.key(layout.heading(column)))
                && names.size() > Math.max(4, cells(column).size() / SMALLEST_GROUP);
        return teams ? Optional.of("its " + names.size() + " groups are as small as project teams") : Optional.empty();
    }

    private int extraTime() {
        return Stream.concat(headed(EXTRA_TIME), headed(ACCOMMODATION).filter(this::givesTime))
                .filter(column -> !cells(column).isEmpty())
                .findFirst()
                .orElse(ColumnMapping.NONE);
    }

    private boolean givesTime(int column) {
        List<String> cells = cells(column);
        ExtraTimeCells reader = new ExtraTimeCells(layout.heading(column), cells);
        return cells.stream().map(cell -> reader.read(cell).factor()).anyMatch(factor -> factor != null && factor > 1);
    }

    private Stream<Integer> headed(List<String> keys) {
        Function<Integer, Integer> rank = column -> keys.indexOf(CellPatterns.key(layout.heading(column)));
        return IntStream.range(0, layout.header().map(row -> row.cells().size()).orElse(0))
                .boxed()
                .filter(column -> layout.mapping().use(column) == Use.LEFT_OUT && rank.apply(column) >= 0)
                // Canvas puts an assignment's number after its title, and an assignment may be called "Section".
                .filter(column -> !layout.heading(column).matches(".*\\(\\d+\\)"))
                .sorted(Comparator.comparing(rank));
    }

    private List<String> cells(int column) {
        return CellPatterns.column(students, column);
    }

    private static List<String> keys(String synonyms) {
        return Arrays.stream(synonyms.split(",", -1)).map(CellPatterns::key).toList();
    }
}
