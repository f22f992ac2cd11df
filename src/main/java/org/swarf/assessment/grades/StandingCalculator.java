package org.swarf.assessment.grades;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.swarf.assessment.Points;
import org.swarf.course.Enrolment;

/**
 * Works out a grade from scores. It takes points to two decimals, as they are shown, calculates in exact fractions,
 * and rounds once at the end. So no error of floating point can move a student across a letter's boundary.
 *
 * @param waitsForMarkers whether pending work holds the grade back. If not, it is left out like work with no score.
 */
record StandingCalculator(List<GradeCategory> categories, LetterScale letters, boolean waitsForMarkers) {
    /** A score as the numerator and the denominator that it adds to its category. */
    private record Part(WorkScore score, BigFraction earned, BigFraction outOf) {}

    /** A category's standing, with its exact share of 1 if anything counts. */
    private record Result(CategoryStanding standing, Optional<BigFraction> share) {}

    Standing of(Enrolment student, List<WorkScore> scores) {
        List<CategoryStanding> standings = new ArrayList<>();
        BigFraction weighted = BigFraction.ZERO;
        BigFraction weights = BigFraction.ZERO;
        BigFraction bonus = BigFraction.ZERO;
        boolean pending = false;
        for (GradeCategory category : categories) {
            Result result = of(
                    category,
                    scores.stream()
                            .filter(score -> score.work().category().id() == category.id())
                            .toList());
            standings.add(result.standing);
            pending |= result.standing.pending() && category.weight() > 0;
            if (result.share.isPresent()) {
                BigFraction weight = hundredths(category.weight());
                if (category.extraCredit()) {
                    bonus = bonus.add(weight.multiply(result.share.get()).divide(10_000));
                } else {
                    weighted = weighted.add(weight.multiply(result.share.get()));
                    weights = weights.add(weight);
                }
            }
        }
        if (pending || weights.signum() == 0) {
            return new Standing(student, scores, standings, OptionalDouble.empty(), "", pending);
        }
        double percent = percent(weighted.divide(weights).add(bonus));
        return new Standing(student, scores, standings, OptionalDouble.of(percent), letters.letterFor(percent), false);
    }

    private Result of(GradeCategory category, List<WorkScore> scores) {
        List<Part> regular = new ArrayList<>();
        List<Part> extra = new ArrayList<>();
        boolean pending = false;
        for (WorkScore score : scores) {
            if (score.isExpected()) {
                pending |= waitsForMarkers && score.status() == WorkScore.Status.PENDING;
                // A category of extra credit is out of all its work, or else trying one more piece could cost a
                // student.
                if (category.extraCredit()) {
                    regular.add(part(category, score));
                } else if (score.isScored()) {
                    (score.work().extraCredit() ? extra : regular).add(part(category, score));
                }
            }
        }
        if (pending || regular.isEmpty()) {
            return new Result(
                    new CategoryStanding(
                            category, scores, List.of(), List.of(), scoresOf(extra), OptionalDouble.empty(), pending),
                    Optional.empty());
        }
        BigFraction bonus = sum(extra, Part::earned);
        List<Part> dropped = bestToDrop(regular, Math.min(category.dropLowest(), regular.size() - 1), bonus);
        List<Part> kept = without(regular, dropped);
        BigFraction share = share(kept, bonus);
        return new Result(
                new CategoryStanding(
                        category,
                        scores,
                        scoresOf(kept),
                        scoresOf(dropped),
                        scoresOf(extra),
                        OptionalDouble.of(percent(share)),
                        false),
                Optional.of(share));
    }

    /**
     * Finds the scores whose loss leaves the highest share, by Dinkelbach's method: drop those that fall furthest below
     * the best share so far, until that no longer raises it. Of equal scores, the earlier is dropped.
     */
    private static List<Part> bestToDrop(List<Part> parts, int count, BigFraction bonus) {
        if (count == 0) {
            return List.of();
        }
        record Ranked(Part part, BigFraction surplus) {}
        BigFraction best = share(parts, bonus);
        while (true) {
            BigFraction level = best;
            List<Part> dropped = parts.stream()
                    .map(part -> new Ranked(part, part.earned.subtract(level.multiply(part.outOf))))
                    .sorted(Comparator.comparing(Ranked::surplus))
                    .limit(count)
                    .map(Ranked::part)
                    .toList();
            best = share(without(parts, dropped), bonus);
            if (best.compareTo(level) <= 0) {
                return dropped;
            }
        }
    }

    private static Part part(GradeCategory category, WorkScore score) {
        BigFraction earned = hundredths(score.earned());
        BigFraction outOf = hundredths(score.work().outOf());
        return category.equalWeight()
                ? new Part(score, earned.divide(outOf), BigFraction.ONE)
                : new Part(score, earned, outOf);
    }

    private static List<Part> without(List<Part> parts, List<Part> dropped) {
        Set<Long> ids = dropped.stream().map(part -> part.score.work().id()).collect(Collectors.toSet());
        return parts.stream()
                .filter(part -> !ids.contains(part.score.work().id()))
                .toList();
    }

    private static BigFraction share(List<Part> parts, BigFraction bonus) {
        return sum(parts, Part::earned).add(bonus).divide(sum(parts, Part::outOf));
    }

    private static BigFraction sum(List<Part> parts, Function<Part, BigFraction> term) {
        return parts.stream().map(term).reduce(BigFraction.ZERO, BigFraction::add);
    }

    private static List<WorkScore> scoresOf(List<Part> parts) {
        return parts.stream().map(Part::score).toList();
    }

    private static BigFraction hundredths(double number) {
        return new BigFraction(Math.round(Points.rounded(number) * 100));
    }

    /** Rounds half up to two decimals. As in {@link Points#percent}, nothing is rounded up to 100 or down to 0. */
    private static double percent(BigFraction share) {
        long hundredths = new BigDecimal(share.getNumerator())
                .movePointRight(4)
                .divide(new BigDecimal(share.getDenominator()), 0, RoundingMode.HALF_UP)
                .longValueExact();
        boolean between = share.signum() > 0 && share.compareTo(BigFraction.ONE) < 0;
        return (between ? Math.max(1, Math.min(9_999, hundredths)) : hundredths) / 100.0;
    }
}
