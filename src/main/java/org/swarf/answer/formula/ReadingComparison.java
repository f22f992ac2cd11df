package org.swarf.answer.formula;

import java.util.ArrayList;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/** Compares the readings of an ambiguous text, so that a student is asked only about what matters. */
final class ReadingComparison {
    private static final int POINTS = 6;
    private static final double TOLERANCE = 1e-9;
    private static final double GOLDEN_RATIO = 1.618033988749895;

    private ReadingComparison() {}

    /** The smallest term or argument of each reading that holds all in which they differ. */
    static List<Expr> differingParts(List<Expr> readings) {
        Expr first = readings.get(0);
        boolean splits = Operator.PLUS.heads(first) || Operator.MINUS.heads(first) || first instanceof Expr.Call;
        for (int i = 0; splits && i < first.children().size(); i++) {
            int place = i;
            if (readings.stream().allMatch(reading -> without(reading, place).equals(without(first, place)))) {
                return differingParts(readings.stream()
                        .map(reading -> reading.children().get(place))
                        .toList());
            }
        }
        return readings;
    }

    /** The node with a placeholder for one of its children. */
    private static Expr without(Expr node, int place) {
        int[] index = {0};
        return node.map(child -> index[0]++ == place ? new Expr.Pi() : child);
    }

    /** The readings without those that have the same value as an earlier one. */
    static List<Expr> distinct(List<Expr> readings, List<String> names) {
        List<Expr> distinct = new ArrayList<>();
        for (Expr reading : readings) {
            if (distinct.stream().noneMatch(earlier -> areEqual(earlier, reading, names))) {
                distinct.add(reading);
            }
        }
        return distinct;
    }

    private static boolean areEqual(Expr one, Expr other, List<String> names) {
        Expr first = bound(one, names);
        Expr second = bound(other, names);
        boolean compared = false;
        for (int point = 0; point < POINTS; point++) {
            double[] values = new double[names.size()];
            for (int i = 0; i < values.length; i++) {
                int place = 1 + point * values.length + i;
                values[i] = (0.1 + 0.8 * (place * GOLDEN_RATIO % 1)) * (point % 2 == 0 ? 1 : 7);
            }
            double a = first.evaluate(values, Expr.EXACT);
            double b = second.evaluate(values, Expr.EXACT);
            if (Double.isFinite(a) || Double.isFinite(b)) {
                if (!Double.isFinite(a - b) || Math.abs(a - b) > TOLERANCE * Math.abs(a)) {
                    return false;
                }
                compared = true;
            }
        }
        return compared;
    }

    private static Expr bound(Expr formula, List<String> names) {
        return formula.rewrite(node -> {
            if (node instanceof Expr.Name name) {
                return new Expr.Name(name.name(), names.indexOf(name.name()), Unit.ONE);
            }
            return node instanceof Expr.WithUnit || node instanceof Expr.NumberOf
                    ? node.children().get(0)
                    : node;
        });
    }
}
