package org.swarf.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.yaml.YamlNode;

/**
 * What a written answer earns marks for, and what it loses them for. A marker ticks the lines that apply.
 *
 * @param lines at least one of which has positive marks
 */
public record Rubric(List<Line> lines) {
    private static final int MAX_LINES = 20;
    private static final int MAX_MARKS = 100;
    private static final int MAX_TEXT = 300;

    /** One line. Its marks are negative for a deduction, and never 0. */
    public record Line(double marks, Prose text) {
        /** The marks with their sign, such as +2 or −0.5. */
        public String signedMarks() {
            return (marks < 0 ? "−" : "+") + format(Math.abs(marks));
        }
    }

    /** What a full answer earns, which is the sum of the positive lines. */
    public double total() {
        return lines.stream()
                .mapToDouble(Line::marks)
                .filter(marks -> marks > 0)
                .sum();
    }

    /** The marks for the lines with these indexes. Deductions cannot take them below 0. */
    public double marksFor(Set<Integer> ticked) {
        return Math.max(
                0,
                IntStream.range(0, lines.size())
                        .filter(ticked::contains)
                        .mapToDouble(index -> lines.get(index).marks())
                        .sum());
    }

    /** Prints marks with as few decimals as they need. */
    public static String format(double marks) {
        return BigDecimal.valueOf(marks)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static Rubric read(YamlNode list) {
        List<YamlNode> entries = list.items();
        list.require(!entries.isEmpty() && entries.size() <= MAX_LINES, "A rubric has 1 to " + MAX_LINES + " lines.");
        List<Line> lines = new ArrayList<>();
        for (YamlNode entry : entries) {
            Line line = readLine(entry.only("marks", "text"));
            entry.require(
                    lines.stream().noneMatch(other -> other.text().equals(line.text())),
                    "Another line of the rubric has the same text, so a marker could not tell them apart.");
            lines.add(line);
        }
        Rubric rubric = new Rubric(List.copyOf(lines));
        list.require(rubric.total() > 0, "Every line takes marks away. Add one with positive 'marks'.");
        return rubric;
    }

    private static Line readLine(YamlNode entry) {
        YamlNode written = entry.get("marks");
        String number = written.text().replace('−', '-');
        double marks = number.matches("[-+]?(\\d{1,3}(\\.\\d{1,2})?|\\.\\d{1,2})") ? Double.parseDouble(number) : 0;
        written.require(
                marks != 0 && Math.abs(marks) <= MAX_MARKS,
                "Expected marks such as 2 or 0.5, or -1 for a deduction, not '" + written.text()
                        + "'. They are not 0, go up to " + MAX_MARKS + ", and have at most two decimals.");
        YamlNode text = entry.get("text");
        text.require(text.text().length() <= MAX_TEXT, "Keep a line of the rubric within " + MAX_TEXT + " characters.");
        return new Line(
                marks,
                text.as(source -> TextTemplate.sentence(
                        source, math -> TexPrinter.inText(FormulaParser.chain(math), TexSymbols::tex))));
    }
}
