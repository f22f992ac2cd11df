package org.swarf.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.swarf.formula.TexToPlainText;
import org.swarf.problem.Solution;

/** Checks that the numbers printed in a step of a solution give the result that is printed for it. */
final class PrintedStepCheck {
    private static final Pattern RESULT =
            Pattern.compile("= (-?)(?:\\\\\\$|\\\\text\\{\\p{Sc}})?([\\d.]+)(?: \\\\times 10\\^\\{(-?\\d+)})?");
    private static final int FIGURES = 4;

    private PrintedStepCheck() {}

    /**
     * Describes the fault, if the line's numbers do not give its result to the last printed figure, and to at least
     * four.
     */
    static Optional<String> fault(Solution.Line line) {
        List<String> pieces = line.pieces();
        int check = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).contains("Check:"))
                .findFirst()
                .orElse(-1);
        if (check >= 0) {
            // The check of a numerical solution is a row of sums, each followed by its result.
            return IntStream.iterate(check + 1, i -> i + 1 < pieces.size(), i -> i + 2)
                    .mapToObj(i -> fault(line, pieces.get(i).replaceFirst(".* = ", ""), pieces.get(i + 1)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        int last = pieces.size() - 1;
        return last < 2 || !pieces.get(last - 1).startsWith("=")
                ? Optional.empty()
                : fault(line, pieces.get(last - 1).substring(1), pieces.get(last));
    }

    private static Optional<String> fault(Solution.Line line, String arithmetic, String resultPiece) {
        Matcher result = RESULT.matcher(resultPiece.replace("\\,", ""));
        String shown = TexToPlainText.of(line.tex());
        if (!result.lookingAt()) {
            return Optional.of("The line '" + shown + "' ends in no number.");
        }
        BigDecimal printed = new BigDecimal(
                        result.group(1) + result.group(2) + "e" + (result.group(3) == null ? "0" : result.group(3)))
                .stripTrailingZeros();
        double lastPlace = Math.pow(10, -printed.scale() - Math.max(0, FIGURES - printed.precision()));
        try {
            double calculated = PocketCalculator.evaluate(arithmetic);
            return Math.abs(calculated - printed.doubleValue()) <= lastPlace * 0.500001
                    ? Optional.empty()
                    : Optional.of("On a calculator the line '" + shown + "' gives " + calculated + ".");
        } catch (IllegalArgumentException e) {
            return Optional.of("The line '" + shown + "' is not arithmetic. " + e.getMessage());
        }
    }
}
