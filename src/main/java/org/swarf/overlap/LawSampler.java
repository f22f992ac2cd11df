package org.swarf.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.swarf.formula.Expr;

/** Finds values that satisfy a law. They need not be realistic, and are the same on every server. */
final class LawSampler {
    static final int POINTS = 5;

    /** The draws that are made in each {@link Spread} before the next is tried. */
    private static final int DRAWS = 60;

    private enum Spread {
        /** All near one base unit, so that no term of a sum is lost beside another. */
        EVEN,
        /** For a law whose constants leave it undefined there, such as an empirical one. */
        WIDE,
        /** For a law whose result is negative. */
        ANY_SIGN
    }

    private LawSampler() {}

    /** Values in base units, in the order of the law's slots. The list has {@link #POINTS} entries, or none. */
    static List<double[]> pointsOf(WrittenLaw law) {
        OptionalInt result = law.result();
        if (result.isEmpty()) {
            return List.of();
        }
        List<Integer> slots = law.slots();
        Random random = new Random(1);
        List<double[]> points = new ArrayList<>();
        double[] values = new double[law.quantities().size()];
        for (Spread spread : Spread.values()) {
            for (int i = 0; i < DRAWS; i++) {
                slots.forEach(slot -> values[slot] = draw(law.quantities().get(slot), spread, random));
                double found = law.right().evaluate(values, Expr.EXACT);
                if (Double.isFinite(found) && (spread == Spread.ANY_SIGN ? found != 0 : found > 0)) {
                    values[result.getAsInt()] = found;
                    points.add(slots.stream()
                            .mapToDouble(slot ->
                                    values[slot] * law.quantities().get(slot).unitSize())
                            .toArray());
                }
                if (points.size() == POINTS) {
                    return points;
                }
            }
        }
        return List.of();
    }

    /** A value in the quantity's own unit. */
    private static double draw(LawQuantity quantity, Spread spread, Random random) {
        if (quantity.isAngle()) {
            return between(8, spread == Spread.WIDE ? 170 : 55, random) / quantity.unitSize();
        }
        return spread == Spread.WIDE ? between(0.01, 2000, random) : between(0.2, 3, random) / quantity.unitSize();
    }

    private static double between(double least, double greatest, Random random) {
        return least * StrictMath.pow(greatest / least, random.nextDouble());
    }
}
