package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/**
 * Narrows the ranges of one scenario until most of its draws suit it. A requirement holds for all scenarios alike, so it
 * cannot keep a high-speed steel tool from the speeds of a carbide one. Each round cuts off the end of the range that
 * does the most harm.
 *
 * @param causes the slots of the givens that may be narrowed
 * @param judge tells how a draw of the givens turns out
 */
record RangeNarrower(int slots, Set<Integer> causes, Function<double[], Outcome> judge) {
    /** The share of a scenario's instances that should suit it. */
    static final double ENOUGH = 0.9;

    private static final int ROUNDS = 5;
    private static final int SUITED_WANTED = 120;
    private static final int MAX_DRAWS = 5000;

    /** A smaller sample, or a smaller gain, may be chance. */
    private static final int MIN_SUITED = 25;

    private static final double MIN_GAIN = 1.025;
    private static final int MIN_VALUES = 3;
    private static final int PARTS = 6;

    /** How a draw turns out, and how much it counts against its ranges. One that is ruled out only costs time. */
    enum Outcome {
        SUITED(1),
        STRAY(1),
        RULED_OUT(0.001);

        private final double weight;

        Outcome(double weight) {
            this.weight = weight;
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Draw(double[] givens, Outcome outcome) {}

    private record Cut(int slot, GivenRange range, List<Draw> left) {}

    ScenarioRanges narrowed(ScenarioRanges start, Random random) {
        ScenarioRanges ranges = start;
        for (int round = 0; round < ROUNDS; round++) {
            ScenarioRanges before = ranges;
            List<Draw> draws = sample(ranges, random);
            for (Optional<Cut> cut = findCut(ranges, draws); cut.isPresent(); cut = findCut(ranges, draws)) {
                ranges = ranges.with(cut.get().slot, cut.get().range);
                draws = cut.get().left;
            }
            if (ranges.equals(before)) {
                break;
            }
        }
        return ranges;
    }

    private List<Draw> sample(ScenarioRanges ranges, Random random) {
        List<Draw> draws = new ArrayList<>();
        for (int suited = 0; suited < SUITED_WANTED && draws.size() < MAX_DRAWS; ) {
            double[] givens = ranges.draw(slots, random);
            Outcome outcome = judge.apply(givens);
            draws.add(new Draw(givens, outcome));
            suited += outcome == Outcome.SUITED ? 1 : 0;
        }
        return draws;
    }

    private Optional<Cut> findCut(ScenarioRanges ranges, List<Draw> draws) {
        double score = score(draws);
        long suited = suited(draws);
        if (score >= ENOUGH || suited < MIN_SUITED) {
            return Optional.empty();
        }
        List<Cut> cuts = new ArrayList<>();
        ranges.bySlot().forEach((slot, range) -> {
            int off = Math.max(1, range.size() / PARTS);
            if (causes.contains(slot) && range.canBeNarrowed() && range.size() - off >= MIN_VALUES) {
                cuts.add(cut(slot, range.part(off, range.size()), draws));
                cuts.add(cut(slot, range.part(0, range.size() - off), draws));
            }
        });
        return cuts.stream()
                .filter(cut -> score(cut.left) >= MIN_GAIN * score)
                .max(Comparator.comparingDouble(cut -> (score(cut.left) - score) * suited(cut.left)));
    }

    private static Cut cut(int slot, GivenRange range, List<Draw> draws) {
        return new Cut(
                slot,
                range,
                draws.stream()
                        .filter(draw -> range.least() <= draw.givens[slot] && draw.givens[slot] <= range.most())
                        .toList());
    }

    private static long suited(List<Draw> draws) {
        return draws.stream().filter(draw -> draw.outcome == Outcome.SUITED).count();
    }

    private static double score(List<Draw> draws) {
        double suited = 0;
        double all = Double.MIN_NORMAL;
        for (Draw draw : draws) {
            suited += draw.outcome == Outcome.SUITED ? 1 : 0;
            all += draw.outcome.weight;
        }
        return suited / all;
    }
}
