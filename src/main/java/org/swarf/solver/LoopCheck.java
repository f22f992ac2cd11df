package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;
import org.swarf.problem.Law;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Unit;

/**
 * Puts a numerical solution back into its laws: the chain first, and then both sides of the closing law. Each result is
 * worked out from the numbers exactly as they are printed.
 */
final class LoopCheck {
    private static final int RESULT_FIGURES = 4;
    private static final int LEAST_FIGURES = 5;
    private static final int MOST_FIGURES = 12;

    private final EquationSystem system;
    private final Loop loop;
    private final double[] solution;
    private final List<Expr> chain;
    private final Law closing;
    private final Expr right;

    LoopCheck(EquationSystem system, Loop loop, double[] solution) {
        this.system = system;
        this.loop = loop;
        this.solution = solution;
        int[] branch = loop.branchTo(solution);
        chain = IntStream.range(0, branch.length).mapToObj(i -> loop.formula(i, branch, solution).arithmetic()).toList();
        closing = loop.closing().law();
        right = closing.caseFor(solution).expression();
    }

    /** The check in TeX, with the fewest figures for which the two sides come out the same. */
    List<String> pieces() {
        int figures = IntStream.range(LEAST_FIGURES, MOST_FIGURES).filter(this::closes).findFirst().orElse(LEAST_FIGURES + 2);
        double[] values = printedValues(figures);
        List<String> pieces = new ArrayList<>(List.of("\\text{Check:}\\ "));
        for (int i = 0; i < chain.size(); i++) {
            Variable found = system.variable(loop.chain().get(i).slot());
            pieces.add(found.symbol() + " = " + inNumbers(chain.get(i), values, figures));
            pieces.add("= " + numeral(values[found.slot()], figures) + ",\\quad");
        }
        pieces.add(inNumbers(right, values, figures));
        pieces.add("= " + numeral(asPrinted(right, values, figures), RESULT_FIGURES) + ",\\quad");
        Expr left = closing.leftValue();
        String side = left instanceof Expr.Name ? system.laws().tex(closing.left()) : inNumbers(left, values, figures);
        pieces.add("\\text{and }" + side + " = " + numeral(asPrinted(left, values, figures), RESULT_FIGURES));
        return pieces;
    }

    /** The equalities that explain the unit factors in the check. */
    List<String> conversions() {
        return Stream.concat(chain.stream(), Stream.of(closing.leftValue(), right))
                .flatMap(arithmetic -> arithmetic.all(Expr.Factor.class).stream())
                .map(factor -> factor.conversion().fact())
                .distinct()
                .toList();
    }

    private boolean closes(int figures) {
        double[] values = printedValues(figures);
        return NumberFormatter.round(asPrinted(right, values, figures), RESULT_FIGURES)
                == NumberFormatter.round(asPrinted(closing.leftValue(), values, figures), RESULT_FIGURES);
    }

    private double[] printedValues(int figures) {
        double[] values = Arrays.stream(solution).map(value -> rounded(value, figures)).toArray();
        for (int i = 0; i < chain.size(); i++) {
            values[loop.chain().get(i).slot()] = rounded(asPrinted(chain.get(i), values, figures), figures);
        }
        return values;
    }

    /** Rounds as a numeral is printed, which keeps all its whole digits. */
    private static double rounded(double value, int figures) {
        return Double.isFinite(value) ? Double.parseDouble(NumberFormatter.of(value, figures)) : value;
    }

    private static double asPrinted(Expr arithmetic, double[] values, int figures) {
        return arithmetic
                .rewrite(node -> node instanceof Expr.Factor ? new Expr.Constant(rounded(node.evaluate(values, Expr.EXACT), figures), "", Unit.ONE) : node)
                .evaluate(values, Expr.EXACT);
    }

    private static String inNumbers(Expr arithmetic, double[] values, int figures) {
        return TexPrinter.inNumbers(arithmetic, leaf -> NumberFormatter.of(leaf.evaluate(values, Expr.EXACT), figures));
    }

    private static String numeral(double value, int figures) {
        return Double.isFinite(value) ? NumberFormatter.tex(NumberFormatter.of(value, figures)) : "?";
    }
}
