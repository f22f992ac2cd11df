package org.swarf.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.swarf.formula.Expr;
import org.swarf.quantity.Dimension;

/**
 * An equation as a test that values pass or fail, which is the same however the equation is arranged. Values are in base
 * units, and in the order of {@code quantities}.
 *
 * @param mismatch how far the two sides differ, as a share of the greater. It is NaN where a side is not defined
 * @param points some values that satisfy it. There are none unless a quantity stands alone on the left
 * @param isRegrouped whether some of its quantities stand for expressions in those that were written
 */
record LawForm(
        List<LawQuantity> quantities,
        ToDoubleFunction<double[]> mismatch,
        List<double[]> points,
        Distinctness distinctness,
        boolean isRegrouped) {
    private static final double ROUNDING_ERROR = 1e-9;

    /** A quantity that cancels is left out. */
    static LawForm of(WrittenLaw law) {
        int[] slots = law.slots().stream().mapToInt(Integer::intValue).toArray();
        LawForm form = new LawForm(
                Arrays.stream(slots).mapToObj(law.quantities()::get).toList(),
                point -> mismatch(law, slots, point),
                LawSampler.pointsOf(law),
                Distinctness.of(law),
                false);
        for (int i = slots.length - 1; i >= 0; i--) {
            int index = i;
            if (form.survives(point -> point[index] *= 1.1)) {
                form = form.without(index);
            }
        }
        boolean nearlyAllCancel = form.quantities.size() < slots.length && form.quantities.size() <= 2;
        return nearlyAllCancel
                ? new LawForm(form.quantities, form.mismatch, form.points, Distinctness.BARE, false)
                : form;
    }

    private static double mismatch(WrittenLaw law, int[] slots, double[] point) {
        double[] values = new double[law.quantities().size()];
        for (int i = 0; i < slots.length; i++) {
            values[slots[i]] = point[i] / law.quantities().get(slots[i]).unitSize();
        }
        double left = law.left().evaluate(values, Expr.EXACT);
        double right = law.right().evaluate(values, Expr.EXACT);
        return Math.abs(left - right) / Math.max(Math.abs(left), Math.abs(right));
    }

    /** How many quantities it has of each dimension. Two forms can be the same only if they agree in this. */
    Map<Dimension, Long> dimensions() {
        return quantities.stream().collect(Collectors.groupingBy(LawQuantity::dimension, Collectors.counting()));
    }

    /** The number of ways in which its quantities can be paired with those of a form of the same dimensions. */
    double pairings() {
        return dimensions().values().stream()
                .flatMapToLong(alike -> LongStream.rangeClosed(1, alike))
                .asDoubleStream()
                .reduce(1, (product, factor) -> product * factor);
    }

    /** Whether it has points, and each still satisfies it after this change. */
    boolean survives(Consumer<double[]> change) {
        return !points.isEmpty()
                && points.stream().allMatch(point -> mismatch.applyAsDouble(changed(point, change)) < ROUNDING_ERROR);
    }

    /**
     * This form with another quantity at one index.
     *
     * @param toNew works out the new quantity from the values as they were
     * @param toOld works out the old quantity from the values as they are now
     */
    LawForm replacing(
            int index, LawQuantity quantity, ToDoubleFunction<double[]> toNew, ToDoubleFunction<double[]> toOld) {
        List<LawQuantity> replaced = new ArrayList<>(quantities);
        replaced.set(index, quantity);
        return new LawForm(
                replaced,
                point -> mismatch.applyAsDouble(changed(point, copy -> copy[index] = toOld.applyAsDouble(point))),
                points.stream()
                        .map(point -> changed(point, copy -> copy[index] = toNew.applyAsDouble(point)))
                        .toList(),
                distinctness,
                true);
    }

    /** This form without a quantity whose value makes no difference to it. */
    LawForm without(int index) {
        double any = points.get(0)[index];
        int[] kept =
                IntStream.range(0, quantities.size()).filter(i -> i != index).toArray();
        return new LawForm(
                Arrays.stream(kept).mapToObj(quantities::get).toList(),
                point -> {
                    double[] whole = new double[point.length + 1];
                    System.arraycopy(point, 0, whole, 0, index);
                    whole[index] = any;
                    System.arraycopy(point, index, whole, index + 1, point.length - index);
                    return mismatch.applyAsDouble(whole);
                },
                points.stream()
                        .map(point ->
                                Arrays.stream(kept).mapToDouble(i -> point[i]).toArray())
                        .toList(),
                distinctness,
                isRegrouped);
    }

    private static double[] changed(double[] point, Consumer<double[]> change) {
        double[] copy = point.clone();
        change.accept(copy);
        return copy;
    }
}
