package org.swarf.authoring.variant;

import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;

/** The ranges of the givens in one scenario and one unit system, by their slots. */
record ScenarioRanges(Map<Integer, GivenRange> bySlot) {
    GivenRange of(int slot) {
        return Objects.requireNonNull(bySlot.get(slot));
    }

    ScenarioRanges with(int slot, GivenRange range) {
        Map<Integer, GivenRange> changed = new TreeMap<>(bySlot);
        changed.put(slot, range);
        return new ScenarioRanges(changed);
    }

    /** Draws the givens into a new array with this many slots. */
    double[] draw(int slots, Random random) {
        double[] values = new double[slots];
        bySlot.forEach((slot, range) ->
                values[slot] = range.values().get(random.nextInt(range.size())).number());
        return values;
    }

    /** The same, but half of the givens are at an end of their ranges, where a formula is the most likely to fail. */
    double[] drawNearCorners(int slots, Random random) {
        double[] values = draw(slots, random);
        bySlot.forEach((slot, range) -> {
            if (random.nextBoolean()) {
                values[slot] = random.nextBoolean() ? range.least() : range.most();
            }
        });
        return values;
    }
}
