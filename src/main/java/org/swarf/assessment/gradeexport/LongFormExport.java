package org.swarf.assessment.gradeexport;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.analysis.ScoredItem;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.course.Enrolment;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;
import org.swarf.spreadsheet.ExportTable;

/**
 * The gradebook in long form: a row for each student, assessment, question and part. Whatever else moves a score has a
 * row of its own, so that a student's rows in an assessment add up to their points in the gradebook.
 */
public record LongFormExport(ScoredItemReader reader) {
    private static final List<String> HEADER = List.of(
            "Student ID",
            "Name",
            "E-mail",
            "Section",
            "Gradebook row",
            "Assessment",
            "Gradebook column",
            "Category",
            "State",
            "Question",
            "Problem ID",
            "Problem",
            "Part",
            "Part label",
            "Row",
            "Verdict",
            "Slip",
            "Credit",
            "Out of",
            "Points");

    private static final List<Object> NO_QUESTION = List.of("", "", "");

    /** Less than this is an error of floating point. */
    private static final double NOTHING = 1e-7;

    /** Writes the rows as CSV, one column of the gradebook after another. */
    public void write(StandingTable table, OutputStream out) {
        ExportTable.writeCsv(out, HEADER, rows -> {
            for (int place = 0; place < table.columns().size(); place++) {
                writeColumn(table, place, rows);
            }
        });
    }

    private void writeColumn(StandingTable table, int place, Consumer<List<Object>> out) {
        GradedWork work = table.columns().get(place);
        List<Object> column = List.of(
                work.title(),
                place + 1,
                table.scheme().isWeighted() ? work.category().name() : "");
        List<GradebookEntry> entries = new ArrayList<>();
        Map<Long, Integer> numbers = new HashMap<>();
        for (Standing standing : table.rows()) {
            numbers.put(standing.student().id(), numbers.size() + 1);
            WorkScore score = standing.scores().get(place);
            if (score.entry() == null) {
                new Rows(out, standing.student(), numbers.size(), column, score.status())
                        .add(NO_QUESTION, "typed mark", score.isExpected() ? work.outOf() : "", number(score.points()));
            } else {
                entries.add(score.entry());
            }
        }
        Map<String, String> titles = new HashMap<>();
        reader.forEach(entries, (entry, items) -> {
            Enrolment student = entry.schedule().enrolment();
            Rows rows = new Rows(out, student, numbers.getOrDefault(student.id(), 0), column, entry.state());
            boolean examUnderWay = entry.assessment().isExam() && entry.state() == GradebookEntry.State.UNDER_WAY;
            if (items.isEmpty() || !entry.counts() || examUnderWay) {
                rows.add(
                        NO_QUESTION,
                        entry.overridden() ? "total override" : "whole assessment",
                        entry.counts() ? entry.outOf() : "",
                        number(entry.points()));
                return;
            }
            for (ScoredItem item : items) {
                AttemptItem.Drawn drawn = item.item().drawn();
                String title = titles.computeIfAbsent(
                        drawn.versionId(),
                        version -> reader.loader()
                                .titleOf(new Question.Candidate(
                                        item.questionId(), drawn.problemId(), version, true, false)));
                writeQuestion(rows, List.of(item.item().place(), drawn.problemId(), title), item);
            }
            writeTotal(rows, entry, items);
        });
    }

    private static void writeQuestion(Rows rows, List<Object> question, ScoredItem scored) {
        AttemptItem item = scored.item();
        scored.parts().forEach(part -> rows.addPart(question, part, item.dropped()));
        double difference = scored.earned() - scored.marked() * item.points();
        if (item.dropped()) {
            return;
        }
        if (Math.abs(item.pointsForWorking()) > NOTHING) {
            rows.add(question, "rubric for the working", "", rounded(item.pointsForWorking()));
        }
        if (item.overridePoints() != null) {
            rows.add(question, "question override", "", rounded(difference));
        } else if (Math.abs(difference) > NOTHING) {
            rows.add(
                    question, difference < 0 ? "late penalty" : "kept from an earlier answer", "", rounded(difference));
        }
    }

    /** A student whose picked problem was dropped is scored on the rest, scaled to the same total as the others. */
    private static void writeTotal(Rows rows, GradebookEntry entry, List<ScoredItem> items) {
        List<ScoredItem> counted =
                items.stream().filter(item -> !item.item().dropped()).toList();
        double lacking = entry.outOf()
                - counted.stream().mapToDouble(item -> item.item().points()).sum();
        boolean scaled = Math.abs(lacking) > NOTHING;
        if (entry.overridden() || scaled) {
            double earned = counted.stream().mapToDouble(ScoredItem::earned).sum();
            rows.add(
                    NO_QUESTION,
                    entry.overridden() ? "total override" : "scaled after a drop",
                    scaled ? rounded(lacking) : "",
                    entry.points().isPresent() ? rounded(entry.points().getAsDouble() - earned) : "");
        }
    }

    /** The rows of one student in one column. The numbers tell apart students, and assessments, that have one name. */
    private static final class Rows {
        private final Consumer<List<Object>> out;
        private final List<Object> lead = new ArrayList<>();

        Rows(Consumer<List<Object>> out, Enrolment student, int number, List<Object> column, Enum<?> state) {
            this.out = out;
            lead.addAll(List.of(student.studentId(), student.name(), student.email(), student.section(), number));
            lead.addAll(column);
            lead.add(words(state));
        }

        void add(List<Object> question, String kind, Object outOf, Object points) {
            write(question, List.of("", "", kind, "", "", "", outOf, points));
        }

        void addPart(List<Object> question, ScoredItem.Part part, boolean dropped) {
            boolean marked = part.credit().isPresent();
            Verdict verdict = part.mark().map(Mark::verdict).orElse(Verdict.BLANK);
            write(
                    question,
                    List.of(
                            part.name(),
                            part.label(),
                            dropped ? "dropped part" : "part",
                            verdict == Verdict.PENDING && marked ? "marked by hand" : verdict.id(),
                            part.mark().flatMap(Mark::mistake).orElse(""),
                            number(part.credit()),
                            dropped ? "" : rounded(part.worth()),
                            dropped || !marked ? "" : rounded(part.points())));
        }

        private void write(List<Object> question, List<Object> rest) {
            out.accept(Stream.of(lead, question, rest).flatMap(List::stream).toList());
        }

        private static String words(Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static Object number(OptionalDouble value) {
        return value.isPresent() ? rounded(value.getAsDouble()) : "";
    }

    /** Six decimals, so that thirds of a point still add up to the gradebook's two. */
    private static double rounded(double points) {
        return Math.round(points * 1e6) / 1e6;
    }
}
