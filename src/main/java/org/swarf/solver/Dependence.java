package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.IdentityHashMap;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Which variables fix which. Counting equations cannot tell, because two laws may say the same thing. So this takes the
 * directions in which a set of ordinary values can move while every law still holds: some variables fix another if no such
 * move changes it while they stay as they are.
 */
final class Dependence {
    private static final double NEGLIGIBLE = 1e-8;

    /** For each law, its slope in each variable, scaled to a largest of 1. */
    private final Map<Equation, double[]> slopes = new IdentityHashMap<>();

    /** For each variable, how it changes in each of the free directions. */
    private final double[][] changes;

    private final long quantities;

    Dependence(EquationSystem system, double[] values) {
        int count = values.length;
        quantities = system.quantities();
        List<double[]> rows = new ArrayList<>();
        for (Equation equation : system.equations()) {
            double[] row = Slopes.of(equation, values);
            Arrays.setAll(row, slot -> row[slot] == 0 ? 0 : row[slot] * system.domain(slot).scaleAt(values[slot]));
            double largest = Arrays.stream(row).map(Math::abs).max().orElse(0);
            // A law has no slope at some special values, such as the root of zero, and then says nothing here.
            Arrays.setAll(row, slot -> largest > 0 && Double.isFinite(largest) ? row[slot] / largest : 0);
            slopes.put(equation, row);
            if (!equation.law().isAlternative()) {
                rows.add(row);
            }
        }
        while (rows.size() < count) {
            rows.add(new double[count]);
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)));
        int rank = (int) Arrays.stream(decomposition.getSingularValues()).filter(value -> value > NEGLIGIBLE / 10).count();
        changes = new double[count][];
        Arrays.setAll(changes, slot -> Arrays.copyOfRange(decomposition.getV().getRow(slot), rank, count));
    }

    /** The variables that these fix, including themselves. */
    long closure(long known) {
        List<double[]> basis = new ArrayList<>();
        for (int slot : Slots.each(known)) {
            remainder(slot, basis).ifPresent(basis::add);
        }
        long fixed = known;
        for (int slot : Slots.each(quantities & ~known)) {
            fixed |= remainder(slot, basis).isEmpty() ? Slots.of(slot) : 0;
        }
        return fixed;
    }

    boolean fixes(long known, int slot) {
        List<double[]> basis = new ArrayList<>();
        for (int each : Slots.each(known)) {
            remainder(each, basis).ifPresent(basis::add);
        }
        return remainder(slot, basis).isEmpty();
    }

    /** Those of the variables that the ones before them do not fix. */
    long independent(long variables) {
        List<double[]> basis = new ArrayList<>();
        long independent = 0;
        for (int slot : Slots.each(variables)) {
            Optional<double[]> direction = remainder(slot, basis);
            direction.ifPresent(basis::add);
            independent |= direction.isPresent() ? Slots.of(slot) : 0;
        }
        return independent;
    }

    /** Those of some independent variables that are needed to fix another. */
    long needed(long independent, int slot) {
        long needed = independent;
        for (int each : Slots.each(independent)) {
            needed = fixes(needed & ~Slots.of(each), slot) ? needed & ~Slots.of(each) : needed;
        }
        return needed;
    }

    double slope(Equation equation, int slot) {
        double slope = Objects.requireNonNull(slopes.get(equation))[slot];
        return Math.abs(slope) < NEGLIGIBLE ? 0 : slope;
    }

    /** The part of a variable's change that the orthonormal basis cannot make, as a unit vector. */
    private Optional<double[]> remainder(int slot, List<double[]> basis) {
        double[] rest = changes[slot].clone();
        // A second pass removes what rounding has left of the basis.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] direction : basis) {
                double along = dot(rest, direction);
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= along * direction[i];
                }
            }
        }
        double length = Math.sqrt(dot(rest, rest));
        Arrays.setAll(rest, i -> rest[i] / length);
        return length < NEGLIGIBLE ? Optional.empty() : Optional.of(rest);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
