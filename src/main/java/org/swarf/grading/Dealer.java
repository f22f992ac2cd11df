package org.swarf.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/**
 * Turns a seed into an instance that can be marked fairly: rounding intermediate results moves no answer far, and no
 * typical slip happens to give the right one. The same seed always gives the same instance.
 */
public final class Dealer {
    /** The largest seed. It is exact in JavaScript, and so in every program that reads the API. */
    public static final long LAST_SEED = (1L << 53) - 1;

    private static final int SAMPLE = 100;

    /**
     * The weight of sensitivity to rounding, and of a hidden slip that the author declared. A hidden general slip
     * weighs 1.
     */
    private static final int SERIOUS_FAULT = 1000;

    private final Grader grader;
    private final Rules rules;
    private final Cache<Derivation, List<Slip>> avoidable =
            Caffeine.newBuilder().weakKeys().build();

    public Dealer(Grader grader) {
        this.grader = grader;
        this.rules = grader.rules();
    }

    /**
     * The instance that a seed stands for.
     *
     * @throws org.swarf.problem.InvalidInputException when the problem is not set in these units
     * @throws org.swarf.problem.NoValidInstanceException when no numbers meet its conditions
     */
    public Instance deal(Problem problem, UnitSystem units, long seed) {
        return deal(problem.instances(seed, units));
    }

    /** Returns the first fair instance from the supplier, or else the fairest of its first few. */
    public Instance deal(Supplier<Instance> draws) {
        Instance first = draws.get();
        return first.calculation()
                .<Instance>map(calculation -> fairest(calculation, draws))
                .orElse(first);
    }

    private CalculationInstance fairest(CalculationInstance first, Supplier<Instance> draws) {
        CalculationInstance best = first;
        List<Slip> slips = avoidableIn(first);
        int fewest = faults(first, slips, Integer.MAX_VALUE);
        for (int tries = 1; tries < rules.tries() && fewest > 0; tries++) {
            CalculationInstance next = draws.get().calculation().orElseThrow();
            int faults = faults(next, slips, fewest);
            if (faults < fewest) {
                best = next;
                fewest = faults;
            }
        }
        return best;
    }

    /** Whether rounding intermediate results leaves every answer near its exact value. */
    public boolean isSteady(CalculationInstance instance) {
        return asMarked(instance).isSteady();
    }

    /** Whether a slip that other numbers would expose gives a right answer with these. */
    public boolean hidesASlip(CalculationInstance instance) {
        return avoidableIn(instance).stream().anyMatch(asMarked(instance)::hides);
    }

    private InstanceFairness asMarked(CalculationInstance instance) {
        return new InstanceFairness(instance, recalculation -> AcceptedRange.of(rules, recalculation));
    }

    private InstanceFairness asDealt(CalculationInstance instance) {
        return new InstanceFairness(instance, recalculation -> AcceptedRange.forDealing(rules, recalculation));
    }

    /** Weighs the ways in which the instance is unfair. It stops counting at {@code enough}. */
    private int faults(CalculationInstance instance, List<Slip> slips, int enough) {
        InstanceFairness fairness = asDealt(instance);
        int faults = (fairness.isSteady() ? 0 : SERIOUS_FAULT) + specialCases(instance);
        for (int i = 0; i < slips.size() && faults < enough; i++) {
            if (fairness.hides(slips.get(i))) {
                faults += slips.get(i).declared() ? SERIOUS_FAULT : 1;
            }
        }
        return faults;
    }

    /**
     * Where only formulas are asked for, the numbers serve only to draw the figure. That must show the general case, and
     * not one in which a signed given, such as the rake angle, is negative or too small to see.
     */
    private static int specialCases(CalculationInstance instance) {
        if (instance.derivation().asksForValues()) {
            return 0;
        }
        double[] values = instance.values();
        return (int) instance.derivation().givens().stream()
                .filter(given -> given.sign() == Variable.Sign.ANY
                        && values[given.slot()] < instance.usualRange(given).getMax() / 2)
                .count();
    }

    /**
     * The slips that other numbers can expose. Avoiding one that most draws hide would leave only the ends of the
     * ranges.
     */
    private List<Slip> avoidableIn(CalculationInstance instance) {
        // A class opens an exam all at once. The cache lets one thread do the work for all.
        return avoidable.get(instance.derivation(), derivation -> findAvoidable(instance));
    }

    private List<Slip> findAvoidable(CalculationInstance instance) {
        Supplier<Instance> draws = instance.problem().instances(0, instance.units());
        List<InstanceFairness> sample = new ArrayList<>();
        for (int i = 0; i < SAMPLE; i++) {
            sample.add(asDealt(draws.get().calculation().orElseThrow()));
        }
        return grader.slipsOf(instance.derivation()).stream()
                .filter(Slip::redraw)
                .filter(slip -> slip.declared()
                        || sample.stream()
                                        .filter(fairness -> fairness.hides(slip))
                                        .count()
                                <= rules.hopeless()
                                        * sample.stream()
                                                .filter(fairness -> fairness.isPossible(slip))
                                                .count())
                .toList();
    }
}
