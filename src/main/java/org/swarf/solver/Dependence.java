package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
    private final Map<Equation, double[]> slopes = new HashMap<>();

    /** For each variable, how it changes in each of the free directions. */
    private final double[][] changes;

    private final EquationSystem system;
    private final double[] values;

    /** {@code defining} are the laws from which all others follow. */
    Dependence(EquationSystem system, double[] values, List<Equation> defining) {
        int count = values.length;
        this.system = system;
        this.values = values;

        system.equations().forEach(equation -> slopes.put(equation, scaledSlopes(equation, values)));
        List<double[]> rows = new ArrayList<>(defining.stream()
                .map(equation -> scaledSlopes(equation, values))
                .toList());
        while (rows.size() < count) {
            rows.add(new double[count]);
        }
        SingularValueDecomposition decomposition =
                new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)));
        int rank = (int) Arrays.stream(decomposition.getSingularValues())
                .filter(value -> value > NEGLIGIBLE / 10)
                .count();
        changes = new double[count][];
        Arrays.setAll(changes, slot -> Arrays.copyOfRange(decomposition.getV().getRow(slot), rank, count));
    }

    /** The variables that these fix, including themselves. */
    long closure(long known) {
        return closure(known, List.of());
    }

    /** What they would fix if some more laws held. It is an estimate, since the values that it judges by do not satisfy those. */
    long closure(long known, List<Equation> moreLaws) {
        List<double[]> basis = basisOf(known, moreLaws);
        long fixed = known;
        for (int slot : Slots.each(system.quantities() & ~known)) {
            fixed |= remainder(slot, basis).isEmpty() ? Slots.of(slot) : 0;
        }
        return fixed;
    }

    boolean fixes(long known, int slot) {
        return remainder(slot, basisOf(known, List.of())).isEmpty();
    }

    private List<double[]> basisOf(long known, List<Equation> moreLaws) {
        List<double[]> basis = new ArrayList<>();
        moreLaws.forEach(law -> remainder(changeOf(law), basis).ifPresent(basis::add));
        for (int slot : Slots.each(known)) {
            remainder(slot, basis).ifPresent(basis::add);
        }
        return basis;
    }

    /** Those of the variables that the ones before them do not fix. The variables in {@code last} come after the others. */
    long independent(long variables, long last) {
        List<double[]> basis = new ArrayList<>();
        long independent = 0;
        for (int slot : IntStream.concat(
                        Arrays.stream(Slots.each(variables & ~last)), Arrays.stream(Slots.each(variables & last)))
                .toArray()) {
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

    private double[] scaledSlopes(Equation equation, double[] at) {
        double[] row = Slopes.of(equation, at);
        Arrays.setAll(
                row,
                slot -> row[slot] == 0 ? 0 : row[slot] * system.domain(slot).scaleAt(at[slot]));
        double largest = Arrays.stream(row).map(Math::abs).max().orElse(0);
        Arrays.setAll(row, slot -> largest > 0 && Double.isFinite(largest) ? row[slot] / largest : 0);
        return row;
    }

    /** How the difference between a further law's sides changes in each of the free directions. */
    private double[] changeOf(Equation law) {
        double[] at = values.clone();
        Arrays.stream(Slots.each(law.slots()))
                .filter(slot -> law.gives(slot) && !Domain.isAngle(system.variable(slot)))
                .forEach(slot -> at[slot] = law.rightSide(values));
        double[] row = scaledSlopes(law, at);
        double[] change = new double[changes[0].length];
        for (int slot : Slots.each(law.slots())) {
            Arrays.setAll(change, i -> change[i] + row[slot] * changes[slot][i]);
        }
        return change;
    }

    private Optional<double[]> remainder(int slot, List<double[]> basis) {
        return remainder(changes[slot].clone(), basis);
    }

    /** Reduces a change to the part that the orthonormal basis cannot make, as a unit vector. */
    private static Optional<double[]> remainder(double[] rest, List<double[]> basis) {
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
