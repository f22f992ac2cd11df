package org.swarf.assessment.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.swarf.assessment.grades.WorkScore.Status;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.machining.setup.Fraction;

/**
 * Compares the grade with a second calculation, which follows the manual, has its own fractions, and tries every set
 * of scores that could be dropped.
 */
class StandingPropertyTest {
    private static final Enrolment STUDENT =
            new Enrolment(1, 1, null, CourseRole.STUDENT, "Sample student", "", "", 1, true, "", "", false);

    /** Points are in hundredths. */
    record Piece(Status status, int earned, int outOf, boolean extra) {}

    /** The weight is in hundredths. */
    record Group(int weight, int drop, boolean equal, boolean bonus, List<Piece> pieces) {
        Group with(int otherDrop, List<Piece> others) {
            return new Group(weight, otherDrop, equal, bonus, others);
        }
    }

    @Provide
    Arbitrary<List<Group>> courses() {
        Arbitrary<Status> status = Arbitraries.frequency(
                Tuple.of(30, Status.SCORED),
                Tuple.of(3, Status.NO_SCORE),
                Tuple.of(3, Status.EXCUSED),
                Tuple.of(2, Status.NOT_SET),
                Tuple.of(1, Status.PENDING));
        Arbitrary<Integer> outOf =
                Arbitraries.oneOf(Arbitraries.of(0, 100, 300, 800, 1000, 1000, 1600, 2400, 10_000), evenly(1, 20_000));
        Arbitrary<Integer> permille =
                Arbitraries.oneOf(Arbitraries.of(0, 500, 875, 900, 1000), evenly(0, 1000), evenly(600, 1200));
        Arbitrary<Piece> piece = Combinators.combine(status, outOf, permille, oneIn(7))
                .as((state, most, share, extra) -> new Piece(state, most * share / 1000, most, extra));
        Arbitrary<Integer> weight = Arbitraries.oneOf(Arbitraries.of(0, 1000, 2500, 3333, 5000), evenly(1, 10_000));
        return Combinators.combine(
                        weight, evenly(0, 4), oneIn(3), oneIn(6), piece.list().ofMaxSize(9))
                .as((share, drop, equal, bonus, pieces) -> new Group(share, bonus ? 0 : drop, equal, bonus, pieces))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(tries = 3000)
    void theGradeIsThatOfABruteForceInExactFractions(@ForAll("courses") List<Group> groups, @ForAll boolean waits) {
        Standing standing = calculate(groups, waits);
        Fraction sum = Fraction.ZERO;
        Fraction bonus = Fraction.ZERO;
        int weights = 0;
        boolean pending = false;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            boolean waiting =
                    waits && group.pieces.stream().anyMatch(piece -> piece.status == Status.PENDING && piece.outOf > 0);
            Optional<Fraction> share = waiting ? Optional.empty() : bestShare(group);
            assertThat(standing.categories().get(i).percent()).isEqualTo(shown(share));
            pending |= waiting && group.weight > 0;
            if (share.isPresent() && group.bonus) {
                bonus = bonus.plus(share.get().times(Fraction.of(group.weight, 10_000)));
            } else if (share.isPresent()) {
                sum = sum.plus(share.get().times(group.weight));
                weights += group.weight;
            }
        }
        OptionalDouble expected = shown(
                pending || weights == 0
                        ? Optional.empty()
                        : Optional.of(sum.dividedBy(Fraction.of(weights)).plus(bonus)));
        assertThat(standing.percent()).isEqualTo(expected);
        assertThat(standing.pending()).isEqualTo(pending);
        assertThat(standing.letter()).isEqualTo(expected.isEmpty() ? "" : usualLetter(expected.getAsDouble()));
    }

    @Property(tries = 1000)
    void theScoresThatAreShownAsCountingGiveThePercentage(@ForAll("courses") List<Group> groups) {
        for (CategoryStanding category : calculate(groups, false).categories()) {
            if (category.percent().isPresent()) {
                assertThat(shown(Optional.of(share(
                                pieces(category.counted()),
                                pieces(category.extra()),
                                category.category().equalWeight()))))
                        .isEqualTo(category.percent());
                assertThat(category.dropped())
                        .hasSize(Math.min(
                                category.category().dropLowest(),
                                category.counted().size() + category.dropped().size() - 1));
            }
        }
    }

    @Property(tries = 1000)
    void droppingOneMoreNeverLowersAGrade(@ForAll("courses") List<Group> groups) {
        assertNotLower(groups, group -> group.with(group.bonus ? 0 : group.drop + 1, group.pieces));
    }

    @Property(tries = 1000)
    void doingExtraCreditNeverLowersAGrade(@ForAll("courses") List<Group> groups) {
        assertNotLower(
                groups,
                group -> group.with(
                        group.drop,
                        group.pieces.stream()
                                .map(piece -> (piece.extra || group.bonus) && piece.status == Status.NO_SCORE
                                        ? new Piece(Status.SCORED, piece.earned, piece.outOf, piece.extra)
                                        : piece)
                                .toList()));
    }

    private static void assertNotLower(List<Group> groups, UnaryOperator<Group> change) {
        assertThat(calculate(groups.stream().map(change).toList(), false)
                        .percent()
                        .orElse(-1))
                .isGreaterThanOrEqualTo(calculate(groups, false).percent().orElse(-1));
    }

    private static Optional<Fraction> bestShare(Group group) {
        List<Piece> asked = group.pieces.stream()
                .filter(piece -> piece.outOf > 0 && piece.status != Status.EXCUSED && piece.status != Status.NOT_SET)
                .toList();
        List<Piece> ordinary = asked.stream()
                .filter(piece -> group.bonus || (piece.status == Status.SCORED && !piece.extra))
                .toList();
        List<Piece> extra =
                asked.stream().filter(piece -> !group.bonus && piece.extra).toList();
        return IntStream.range(1, 1 << ordinary.size())
                .filter(kept -> ordinary.size() - Integer.bitCount(kept) <= group.drop)
                .mapToObj(kept -> IntStream.range(0, ordinary.size())
                        .filter(i -> (kept >> i) % 2 == 1)
                        .mapToObj(ordinary::get)
                        .toList())
                .map(kept -> share(kept, extra, group.equal))
                .max(Comparator.naturalOrder());
    }

    private static Fraction share(List<Piece> kept, List<Piece> extra, boolean equal) {
        Fraction earned = Stream.concat(kept.stream(), extra.stream())
                .filter(piece -> piece.status == Status.SCORED)
                .map(piece -> Fraction.of(piece.earned, equal ? piece.outOf : 1))
                .reduce(Fraction.ZERO, Fraction::plus);
        return earned.dividedBy(Fraction.of(
                equal ? kept.size() : kept.stream().mapToInt(Piece::outOf).sum()));
    }

    private static OptionalDouble shown(Optional<Fraction> share) {
        if (share.isEmpty()) {
            return OptionalDouble.empty();
        }
        int hundredths = share.get().times(10_000).plus(Fraction.of(1, 2)).wholePart();
        if (hundredths == 10_000 && Fraction.ONE.exceeds(share.get())) {
            hundredths--;
        } else if (hundredths == 0 && share.get().signum() > 0) {
            hundredths++;
        }
        return OptionalDouble.of(BigDecimal.valueOf(hundredths, 2).doubleValue());
    }

    private static String usualLetter(double percent) {
        int whole = (int) percent;
        if (whole < 60 || whole >= 93) {
            return whole < 60 ? "F" : "A";
        }
        return "DCBA".charAt(whole / 10 - 6) + (whole % 10 < 3 ? "-" : whole % 10 >= 7 ? "+" : "");
    }

    private static Standing calculate(List<Group> groups, boolean waits) {
        List<GradeCategory> categories = new ArrayList<>();
        List<WorkScore> scores = new ArrayList<>();
        for (Group group : groups) {
            GradeCategory category = new GradeCategory(
                    categories.size(),
                    "Sample",
                    group.weight / 100.0,
                    group.drop,
                    group.equal,
                    group.bonus,
                    false,
                    false);
            categories.add(category);
            // Every score has points, as a homework under way does, and only its status says whether they count.
            group.pieces.forEach(piece -> scores.add(new WorkScore(
                    new GradedWork(scores.size(), "Sample", piece.outOf / 100.0, category, piece.extra, null),
                    piece.status,
                    OptionalDouble.of(piece.earned / 100.0),
                    null)));
        }
        return new StandingCalculator(categories, LetterScale.USUAL, waits).of(STUDENT, scores);
    }

    private static List<Piece> pieces(List<WorkScore> scores) {
        return scores.stream()
                .map(score -> new Piece(
                        score.status(),
                        (int) Math.round(score.points().orElseThrow() * 100),
                        (int) Math.round(score.work().outOf() * 100),
                        false))
                .toList();
    }

    private static Arbitrary<Integer> evenly(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    private static Arbitrary<Boolean> oneIn(int times) {
        return Arbitraries.frequency(Tuple.of(times - 1, false), Tuple.of(1, true));
    }
}
