package org.swarf.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.swarf.answer.MathText;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.Key;
import org.swarf.grading.Rules;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.roster.ListedStudent;
import org.swarf.spreadsheet.ExportTable;

/** Lays out the key of an exam, as a printed table to mark from and as a spreadsheet. */
record AnswerKeyTable(Rules rules) {
    private static final TextStyle STYLE = new TextStyle(Typeface.TEXT, 8.5);
    private static final double[] COLUMN_STARTS = {0, 26, 176, 276};
    private static final double MARKS_WIDTH = 30;

    /** One answer box of a paper version. {@code question} counts from 1, and {@code box} from 0. Only a
     * written question has a title here, by which its model answer is found at the end of the key. */
    private record Line(
            int question,
            int box,
            String problem,
            double marks,
            Key key,
            Optional<String> writtenTitle,
            boolean dropped) {
        String part() {
            return question + PaperVersion.part(box);
        }

        String label() {
            return key.answer().ask().heading().plain();
        }

        String written() {
            return key.answer().ask().onPaper().written(key.answer().text());
        }

        boolean isFormula() {
            return key.answer().ask().type() instanceof FormulaAnswer;
        }

        MathText accepted() {
            if (writtenTitle.isPresent()) {
                return MathText.of("see “" + writtenTitle.get() + "” at the end");
            }
            if (key.answer().shown().hasMath()) {
                MathText shown = isFormula()
                        ? fullSize(key.answer().shown())
                        : key.answer().shown();
                return key.rule().isEmpty() ? shown : shown.then(MathText.of("; " + key.rule()));
            }
            List<String> ways = new ArrayList<>();
            key.range()
                    .ifPresent(range -> ways.add(
                            range.low().compareTo(range.high()) == 0
                                    ? "exactly"
                                    : (range.low().toPlainString() + " to "
                                                    + range.high().toPlainString())
                                            .replace('-', '−')));
            if (!written().equals(key.answer().text())) {
                ways.add(key.answer().text());
            }
            if (!key.others().isEmpty()) {
                ways.add("also " + String.join("; ", key.others()));
            }
            if (!key.rule().isEmpty()) {
                ways.add(key.rule());
            }
            return MathText.of(String.join("; ", ways));
        }
    }

    /** The fractions of a formula in running text are too small to mark from. */
    private static MathText fullSize(MathText formula) {
        return new MathText(
                formula.source(),
                formula.runs().stream()
                        .map(run -> run.isMath() ? new MathText.Run(run.text(), "\\displaystyle " + run.tex()) : run)
                        .toList());
    }

    private List<Line> linesOf(PaperVersion version) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < version.questions().size(); i++) {
            PaperVersion.Question question = version.questions().get(i);
            List<Key> keys = Key.of(question.instance(), rules);
            for (int box = 0; box < keys.size(); box++) {
                lines.add(new Line(
                        i + 1,
                        box,
                        question.instance().problem().id(),
                        question.dropped() ? 0 : question.weights().get(box),
                        keys.get(box),
                        Optional.of(question.instance().problem())
                                .filter(Problem::isWritten)
                                .map(problem -> problem.heading().title()),
                        question.dropped()));
            }
        }
        return lines;
    }

    List<PageBlock> blocks(PrintStyles styles, PaperVersion version) {
        double width = styles.width();
        List<PageBlock> blocks =
                new ArrayList<>(List.of(styles.heading(version.name(), PrintStyles.marksText(version.points()))));
        blocks.add(row(
                styles,
                STYLE.grey(),
                STYLE.grey(),
                Stream.of("Part", "Asked for", "Answer", "Accepted")
                        .map(MathText::of)
                        .toList(),
                "Marks"));
        for (Line line : linesOf(version)) {
            boolean byRubric = line.writtenTitle.isPresent();
            boolean multiline = !byRubric && line.key.answer().ask().type().isMultiline();
            List<MathText> cells = new ArrayList<>(
                    List.of(MathText.of(line.part()), line.key.answer().ask().heading()));
            if (!line.isFormula()) {
                cells.add(MathText.of(byRubric ? "By the rubric" : multiline ? "As below" : line.written()));
            }
            cells.add(multiline ? MathText.of("") : line.accepted());
            PageBlock row = row(
                    styles,
                    STYLE,
                    line.isFormula() ? STYLE : STYLE.in(Typeface.BOLD),
                    cells,
                    PrintStyles.formatPoints(line.marks));
            if (line.dropped && line.box == 0) {
                row = PageBlock.stack(
                        styles.typesetter()
                                .text(
                                        "Question " + line.question + " is dropped, and counts for nothing.",
                                        STYLE.in(Typeface.BOLD),
                                        width),
                        row);
            }
            if (line.isFormula()) {
                row = PageBlock.stack(PageBlock.space(2), row, PageBlock.space(2));
            }
            blocks.add(
                    line.box == 0
                            ? PageBlock.stack(PageBlock.space(1), PageBlock.rule(width, 0.4), PageBlock.space(1), row)
                            : row);
            if (multiline) {
                double listingWidth = width - COLUMN_STARTS[1] - MARKS_WIDTH;
                PageBlock listing = styles.listing(line.key.answer().text(), listingWidth);
                PageBlock rule = styles.typesetter().text(line.key.rule(), STYLE, listingWidth);
                PageBlock below = PageBlock.row(PageBlock.stack(PageBlock.space(2), listing, PageBlock.space(3), rule)
                        .at(COLUMN_STARTS[1]));
                blocks.add(PageBlock.stack(blocks.remove(blocks.size() - 1), below));
            }
        }
        return blocks;
    }

    /** The last cell reaches to the marks, so a formula has two columns to itself. */
    private static PageBlock row(
            PrintStyles styles, TextStyle style, TextStyle answer, List<MathText> cells, String marks) {
        PageBlock.Cell[] row = new PageBlock.Cell[cells.size() + 1];
        double end = styles.width() - MARKS_WIDTH;
        for (int i = 0; i < cells.size(); i++) {
            double width = (i + 1 < cells.size() ? COLUMN_STARTS[i + 1] : end) - COLUMN_STARTS[i] - 4;
            row[i] = styles.text(cells.get(i), i == 2 ? answer : style, width).at(COLUMN_STARTS[i]);
        }
        row[cells.size()] =
                styles.typesetter().flushRight(marks, style, MARKS_WIDTH).at(end);
        return PageBlock.row(row);
    }

    ExportTable table(List<PaperVersion> versions, IntConsumer progress) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < versions.size(); i++) {
            PaperVersion version = versions.get(i);
            for (Line line : linesOf(version)) {
                Solution.Answer answer = line.key.answer();
                rows.add(List.of(
                        version.code(),
                        version.student().map(ListedStudent::id).orElse(""),
                        version.student().map(ListedStudent::name).orElse(""),
                        line.part(),
                        line.problem,
                        answer.ask().name(),
                        line.label(),
                        new BigDecimal(PrintStyles.formatPoints(line.marks)),
                        line.written(),
                        answer.ask().unit().symbol(),
                        line.key.range().<Object>map(Key.Range::low).orElse(""),
                        line.key.range().<Object>map(Key.Range::high).orElse(""),
                        String.join(" | ", line.key.others()),
                        line.dropped ? "dropped" : line.key.rule()));
            }
            progress.accept(i + 1);
        }
        return new ExportTable(
                List.of(
                        "version",
                        "student_id",
                        "student",
                        "part",
                        "problem",
                        "name",
                        "label",
                        "marks",
                        "answer",
                        "unit",
                        "low",
                        "high",
                        "alternatives",
                        "rule"),
                rows);
    }
}
