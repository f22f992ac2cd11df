package org.swarf.assessment.grades;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.account.UserException;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;

/** What a typed column holds for one student: points, an excusal, or nothing yet. */
public record TypedMark(OptionalDouble points, boolean excused) {
    public static final TypedMark EMPTY = new TypedMark(OptionalDouble.empty(), false);
    public static final TypedMark EXCUSED = new TypedMark(OptionalDouble.empty(), true);

    private static final Pattern NUMBER =
            Pattern.compile("(\\d{1,6}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?: ?/ ?(\\d{1,6}(?:[.,]\\d{1,2})?)| ?(%))?");
    private static final int MAX_QUOTED = 30;

    /**
     * Reads a mark such as "7.5", "7,5", "7.5/10", "75%" or "excused". Nothing, or a dash, is no mark.
     *
     * @param aboveMaximum whether the typist has agreed to marks above the column's maximum, which are mostly slips
     * @throws UserException for anything else
     */
    public static TypedMark parse(String typed, TypedColumn column, boolean aboveMaximum) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        if (text.matches("[-–—]?")) {
            return EMPTY;
        }
        if (text.matches("ex|exc|excused|exempt")) {
            return EXCUSED;
        }
        String quoted =
                "“" + (typed.length() > MAX_QUOTED ? typed.substring(0, MAX_QUOTED) + "…" : typed.strip()) + "”";
        String most = Points.text(column.outOf());
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || (number.group(2) != null && decimal(number.group(2)) != column.outOf())) {
            throw UserException.invalid(quoted + " is not a mark. Give the points out of " + most + ", or “excused”.");
        }
        if (column.outOf() >= 500 && number.group(1).matches("[1-9]\\d?[.,]\\d{3}")) {
            throw UserException.invalid(
                    quoted + " could be thousands or a decimal. Write it with no separator, or with two decimals.");
        }
        double points = Points.rounded(decimal(number.group(1)) * (number.group(3) == null ? 1 : column.outOf() / 100));
        if (points > 10 * column.outOf()) {
            throw UserException.invalid(quoted + " is more than ten times the maximum of " + most + ".");
        }
        if (points > column.outOf() && !aboveMaximum) {
            throw UserException.invalid(quoted + " is above the maximum of " + most
                    + ". If you mean it, tick the box that allows such marks.");
        }
        return of(points);
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    public static TypedMark of(double points) {
        return new TypedMark(OptionalDouble.of(Points.rounded(points)), false);
    }

    /** The mark as it would be typed. */
    public String text() {
        return points.isPresent() ? Points.text(points.getAsDouble()) : excused ? Gradebook.EXCUSED : "";
    }
}
