package org.swarf.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.quantity.Dimension;

/**
 * Finds the shorter laws that a law contains. One that depends on two like quantities only through their ratio, sum or
 * difference is a law of that one quantity: the shear angle from two thicknesses is the shear angle from the chip ratio.
 * Books also differ in whether they name a ratio or its inverse, and an angle or its complement.
 */
final class LawRegrouping {
    private static final int MAX_FORMS = 12;
    private static final int MAX_QUANTITIES = 10;
    private static final int MIN_QUANTITIES = 3;
    private static final double RIGHT_ANGLE = 90;

    private LawRegrouping() {}

    /** The other forms of a law, without the law itself. */
    static List<LawForm> of(LawForm law) {
        int size = law.quantities().size();
        if (law.distinctness() == Distinctness.BARE || size < MIN_QUANTITIES || size > MAX_QUANTITIES) {
            return List.of();
        }
        List<LawForm> forms = new ArrayList<>(List.of(law));
        for (int i = 0; i < forms.size() && forms.size() < MAX_FORMS; i++) {
            merged(forms.get(i)).stream().limit(MAX_FORMS - forms.size()).forEach(forms::add);
        }
        return Stream.concat(forms.stream().skip(1), inverted(law).stream()).toList();
    }

    private static List<LawForm> merged(LawForm form) {
        List<LawForm> found = new ArrayList<>();
        List<LawQuantity> quantities = form.quantities();
        for (int i = 0; i < quantities.size() && quantities.size() > MIN_QUANTITIES; i++) {
            for (int j = 0; j < quantities.size(); j++) {
                if (i != j
                        && quantities
                                .get(i)
                                .dimension()
                                .equals(quantities.get(j).dimension())) {
                    findMerged(form, i, j).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static Optional<LawForm> findMerged(LawForm form, int i, int j) {
        LawQuantity alike = LawQuantity.unnamed(form.quantities().get(i).dimension(), 1);
        if (form.survives(point -> shift(point, i, j, point[i] / point[j]))) {
            return Optional.of(
                    form.replacing(i, LawQuantity.unnamed(Dimension.NONE, 1), x -> x[i] / x[j], x -> x[i] * x[j])
                            .without(j));
        }
        if (form.survives(point -> shift(point, i, j, 1))) {
            return Optional.of(
                    form.replacing(i, alike, x -> x[i] - x[j], x -> x[i] + x[j]).without(j));
        }
        return i < j && form.survives(point -> shift(point, i, j, -1))
                ? Optional.of(form.replacing(i, alike, x -> x[i] + x[j], x -> x[i] - x[j])
                        .without(j))
                : Optional.empty();
    }

    /** Adds a tenth to the value at {@code j}, and {@code times} that much to the value at {@code i}. */
    private static void shift(double[] point, int i, int j, double times) {
        double step = point[j] / 10;
        point[j] += step;
        point[i] += times * step;
    }

    private static List<LawForm> inverted(LawForm form) {
        List<LawForm> found = new ArrayList<>();
        for (int index = 0; index < form.quantities().size(); index++) {
            int i = index;
            LawQuantity quantity = form.quantities().get(i);
            LawQuantity other = LawQuantity.unnamed(quantity.dimension(), 1);
            if (quantity.isPlainNumber()) {
                found.add(form.replacing(i, other, x -> 1 / x[i], x -> 1 / x[i]));
            } else if (quantity.isAngle()) {
                found.add(form.replacing(i, other, x -> RIGHT_ANGLE - x[i], x -> RIGHT_ANGLE - x[i]));
            }
        }
        return found;
    }
}
