package org.swarf.assessment.grades;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.roster.ClassListColumn.Use;
import org.swarf.spreadsheet.CellGrid;

/**
 * What a file would do to a typed column. Every row below the header has a line here, whether it can be placed or not.
 *
 * @param absent the viewer's students whom no placed row names
 */
public record MarkImport(List<Line> lines, List<Enrolment> absent) {
    /**
     * How to read the file.
     *
     * @param marks the index of the column of marks
     * @param students the index of the one column that names the students, or {@link MarkSheet#NO_COLUMN} for those that were found
     */
    public record Choice(int marks, int students, boolean aboveMaximum) {}

    /**
     * One row. If it cannot be placed, {@code student} is null and the remark says why.
     *
     * @param who the student as the file names them
     * @param cell the mark as the file has it
     */
    public record Line(
            int row,
            String who,
            String cell,
            @Nullable Enrolment student,
            TypedMark before,
            TypedMark after,
            String remark) {
        public boolean isPlaced() {
            return student != null;
        }

        public boolean changes() {
            return !before.equals(after);
        }

        private static Line refused(int row, String who, String cell, String why) {
            return new Line(row, who, cell, null, TypedMark.EMPTY, TypedMark.EMPTY, why);
        }
    }

    public static MarkImport preview(
            TypedColumnService service, CourseMember viewer, TypedColumn column, MarkSheet sheet, Choice choice) {
        List<Enrolment> people = service.enrolments().in(viewer.course());
        StudentMatcher matcher = new StudentMatcher(viewer, people);
        RowReader reader =
                new RowReader(sheet, choice, sheet.width(choice.marks), matcher, column, service.marksIn(column));
        List<Line> lines = withoutRivals(sheet.grid().rows().stream()
                .filter(row ->
                        row.number() >= sheet.firstRow() || row.cells().stream().anyMatch(matcher::knows))
                .map(reader::read)
                .toList());
        Set<Enrolment> named =
                lines.stream().map(Line::student).filter(Objects::nonNull).collect(Collectors.toSet());
        return new MarkImport(
                lines,
                people.stream()
                        .filter(person ->
                                person.isStudent() && person.active() && viewer.sees(person) && !named.contains(person))
                        .toList());
    }

    public List<MarkEdit> edits() {
        return lines.stream()
                .filter(Line::changes)
                .map(line -> new MarkEdit(Objects.requireNonNull(line.student).id(), line.before.text(), line.after))
                .distinct()
                .toList();
    }

    public List<Line> unplaced() {
        return lines.stream().filter(line -> !line.isPlaced()).toList();
    }

    public List<Line> placed() {
        return lines.stream().filter(Line::isPlaced).toList();
    }

    /** A digest that is equal for imports that would change the same marks in the same way. */
    public String fingerprint() {
        return SecretTokens.digest(edits().toString());
    }

    /** Refuses the rows that give one student different marks, since nothing says which is right. */
    private static List<Line> withoutRivals(List<Line> lines) {
        Map<Enrolment, List<Line>> byStudent = lines.stream()
                .filter(line -> line.isPlaced() && !line.cell.isEmpty())
                .collect(Collectors.groupingBy(line -> Objects.requireNonNull(line.student)));
        return lines.stream()
                .map(line -> byStudent.getOrDefault(line.student, List.of()).stream()
                        .filter(other -> !line.cell.isEmpty() && !other.after.equals(line.after))
                        .findFirst()
                        .map(other -> Line.refused(
                                line.row,
                                line.who,
                                line.cell,
                                "Row " + other.row + " gives the same student another mark."))
                        .orElse(line))
                .toList();
    }

    private record RowReader(
            MarkSheet sheet,
            Choice choice,
            int width,
            StudentMatcher matcher,
            TypedColumn column,
            Map<Long, TypedMark> marks) {
        private static final int MAX_SHOWN = 120;

        Line read(CellGrid.Row row) {
            boolean chosen = choice.students != MarkSheet.NO_COLUMN;
            String id = sheet.text(row, choice.marks, Use.ID);
            String email = sheet.text(row, choice.marks, Use.EMAIL);
            String name =
                    sheet.text(row, choice.marks, Use.GIVEN_NAME, Use.FULL_NAME, Use.MIDDLE_NAME, Use.FAMILY_NAME);
            String given = chosen
                    ? MarkSheet.cell(row, choice.students)
                    : Stream.of(name, id, email).filter(text -> !text.isEmpty()).collect(Collectors.joining(" · "));
            String who = clipped(given.isEmpty() ? String.join(" ", row.cells()) : given);
            String cell = MarkSheet.cell(row, choice.marks);
            try {
                Enrolment student = chosen ? matcher.get(given) : matcher.get(id, email, name);
                if (sheet.isSplit(row, choice.marks, width)) {
                    throw UserException.invalid(
                            "The row has a cell too many, as if a decimal comma had cut the mark in two. Write it with a point.");
                }
                TypedMark before = marks.getOrDefault(student.id(), TypedMark.EMPTY);
                TypedMark mark = TypedMark.parse(cell, column, choice.aboveMaximum);
                if (mark.equals(TypedMark.EMPTY)) {
                    return new Line(
                            row.number(), who, "", student, before, before, "The cell is empty, so nothing changes.");
                }
                return new Line(
                        row.number(),
                        who,
                        cell,
                        student,
                        before,
                        mark,
                        !name.isEmpty() && StudentMatcher.areUnlike(name, student.name())
                                ? "The file has another name: " + clipped(name) + "."
                                : "");
            } catch (UserException refused) {
                return Line.refused(row.number(), who, clipped(cell), String.valueOf(refused.getMessage()));
            }
        }

        private static String clipped(String text) {
            return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "…" : text;
        }
    }
}
