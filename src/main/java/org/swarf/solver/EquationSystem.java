package org.swarf.solver;

import java.util.OptionalInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.swarf.formula.Expr;
import org.swarf.problem.Derivation;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.UsualRange;
import org.swarf.problem.Variable;
import java.util.IdentityHashMap;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;

/** A {@link LawSet} with all that the solver can work out about it before it has seen an exercise. */
final class EquationSystem {
    /** A system refers to its law set, so weak keys would never let go of one. */
    private static final Cache<LawSet, EquationSystem> SYSTEMS = Caffeine.newBuilder().maximumSize(500).build();

    private static final int MAX_SPECIAL_CASES = 16;
private static final int MAX_COMBINED = 100;

    private final LawSet laws;
    private final long quantities;
    private final List<Equation> equations;
    private final Samples sampler;
    private final List<double[]> samples;
    private final List<Domain> domains = new ArrayList<>();
    private final List<Condition> conditions;
    private final Map<Equation, Double> ordinarySizes = new IdentityHashMap<>();
    private final Dependence inGeneral;
    private final Cache<Map<Integer, Double>, Dependence> inSpecialCases = Caffeine.newBuilder().maximumSize(MAX_SPECIAL_CASES).build();

    private final Cache<List<Object>, List<Rearrangement>> combined = Caffeine.newBuilder().maximumSize(MAX_COMBINED).build();

/** A physical rule with the variables that it needs. */
    record Condition(Derivation.Rule rule, long slots) {}

    private EquationSystem(LawSet laws) {
        if (laws.variables().size() > Slots.MAX) {
            throw new InvalidInputException("A problem with more than " + Slots.MAX + " givens and steps cannot run backwards.", List.of("find"));
        }
        this.laws = laws;
        quantities = Slots.of(laws.quantities().stream().map(ModelQuantity::variable).toList());
        List<Equation> all = laws.laws().stream().map(law -> new Equation(law, laws)).toList();
        sampler = new Samples(laws, all);
        samples = sampler.draw(0, Samples.COUNT);
        for (Equation equation : all) {
            ordinarySizes.put(equation, ordinarySize(equation)); }
        // A formula under 'also' may be only a near one, which serves for marking but not for solving.
        equations = all.stream().filter(equation -> samples.stream().allMatch(sample -> holds(equation, sample, Equation.TOLERANCE))).toList();
        laws.variables().forEach(variable -> domains.add(Domain.of(variable, usualRange(variable), laws.physicalRules())));
        conditions = laws.physicalRules().stream()
                .map(rule -> new Condition(rule, Slots.in(rule.condition().names())))
                .filter(condition -> Slots.hasAll(quantities, condition.slots))
                .toList();
        inGeneral = dependenceWith(Map.of())
                .orElseGet(() -> new Dependence(this, samples.get(0), equations.stream().filter(equation -> !equation.law().isAlternative()).toList()));
    }

    static EquationSystem of(LawSet laws) {
        return SYSTEMS.get(laws, EquationSystem::new);
    }

    /** Is empty where {@link #of} fails, as it does for assumptions that cannot hold together. */
    static Optional<EquationSystem> find(LawSet laws) {
        try {
            return Optional.of(of(laws));
        } catch (InvalidInputException noSamples) {
            return Optional.empty();
        }
    }

    LawSet laws() {
        return laws;
    }

    /** The slots of all variables but the decisions. */
    long quantities() {
        return quantities;
    }

    List<Equation> equations() {
        return equations;
    }

    List<Condition> conditions() {
        return conditions;
    }

    Samples sampler() {
        return sampler;
    }

    List<double[]> samples() {
        return samples;
    }

    Variable variable(int slot) {
        return laws.variables().get(slot);
    }

    List<Variable> variables(long slots) {
        return Arrays.stream(Slots.each(slots)).mapToObj(this::variable).toList();
    }

    Domain domain(int slot) {
        return domains.get(slot);
    }

    double residual(Equation equation, double[] values) {
        return equation.residual(values, Objects.requireNonNull(ordinarySizes.get(equation)));
    }

    boolean holds(Equation equation, double[] values, double tolerance) {
        return Math.abs(residual(equation, values)) <= tolerance;
    }

    /** The formulas for a variable from an equation that was put together from several laws. */
    List<Rearrangement> formulasFor(Expr left, Expr right, int slot) {
        return combined.get(List.of(left, right, slot), key -> Rearrangement.solve(left, right, variable(slot), laws));
    }

    /** Looks for the values of one variable that satisfy a law, while the others stay as they are. */
    RootScan scan(Equation equation, int slot, double[] values) {
        double[] trial = values.clone();
        return new RootScan(x -> {
            trial[slot] = x;
            return residual(equation, trial);
        }, () -> 0, domain(slot), equation.isSmoothIn(slot)); }

    /** Which variables fix which, given that some are known. A zero or a right angle takes terms out of the laws, and so changes that. */
    Dependence dependence(double[] values, long known) {
        Map<Integer, Double> special = new TreeMap<>();
        for (int slot : Slots.each(known)) {
            if (values[slot] == 0 || (Domain.isAngle(variable(slot)) && values[slot] * variable(slot).unit().size() % 90 == 0)) {
                special.put(slot, values[slot]);
            }
        }
        return special.isEmpty()
                ? inGeneral
                : inSpecialCases.get(special, key -> dependenceWith(special).orElse(inGeneral));
    }

    /**
     * How many steps lead from some variables to others by laws that have one unknown each, judged without any values.
     * It is empty if they do not lead there.
     */
    OptionalInt stepsTo(long wanted, long start, Dependence dependence) {
        long[] steps = new long[laws.variables().size()];
        return Slots.hasAll(follow(start, dependence, steps), wanted)
                ? OptionalInt.of(Long.bitCount(Arrays.stream(Slots.each(wanted)).mapToLong(slot -> steps[slot]).reduce(0, (a, b) -> a | b)))
                : OptionalInt.empty();
    }

    /** The variables that such steps reach. */
    long reachable(long start, Dependence dependence) {
        return follow(start, dependence, new long[laws.variables().size()]);
    }

    private long follow(long start, Dependence dependence, long[] steps) {
        long known = start;
        for (long layer = ~known; layer != known; ) {
            layer = known;
            for (Equation equation : equations) {
                int slot = Slots.only(equation.slots() & ~layer);
                if (slot >= 0 && !Slots.has(known, slot) && (equation.gives(slot) || (equation.isSmoothIn(slot) && dependence.slope(equation, slot) != 0))) {
                    known |= Slots.of(slot);
                    steps[slot] = Slots.of(slot);
                    for (int input : Slots.each(equation.slots())) {
                        steps[slot] |= steps[input];
                    }
                }
            }
        }
        return known;
    }

    /** Judges by values that have the stated special ones, and no other coincidence such as the round numbers of an instance can have. */
    private Optional<Dependence> dependenceWith(Map<Integer, Double> special) {
        double[] start = sampler.unknown();
        special.forEach((slot, value) -> start[slot] = value);
        Random random = new Random(0);
        for (double[] sample : samples) {
            List<Equation> used = new ArrayList<>();
            double[] values = sampler.fill(start, quantity -> shifted(quantity, sample, random), used);
            if (sampler.obstacle(values).isEmpty()) {
                return Optional.of(new Dependence(this, values, used));
            }
        }
        return Optional.empty();
    }

    private double ordinarySize(Equation equation) {
        if (Arrays.stream(Slots.each(equation.slots())).anyMatch(slot -> equation.gives(slot) && Domain.isAngle(variable(slot)))) {
            return 90 / variable(equation.law().slots().get(0)).unit().size();
        }
        return samples.stream()
                .mapToDouble(sample -> Math.abs(equation.rightSide(sample)))
                .filter(size -> size > Domain.NOISE && Double.isFinite(size))
                .average()
                .orElse(1);
    }

    private double shifted(ModelQuantity quantity, double[] sample, Random random) {
        int slot = quantity.variable().slot();
        if (quantity.usual().isEmpty() && !laws.model().isProblem()) {
            return Double.NaN;
        }
        boolean isCount = quantity.variable().count() == Variable.Count.EXACT;
        return sample[slot] + (isCount ? 0 : (0.01 + 0.03 * random.nextDouble()) * domain(slot).scaleAt(sample[slot]));
    }

    private UsualRange usualRange(Variable variable) {
        DoubleSummaryStatistics seen = samples.stream().mapToDouble(sample -> sample[variable.slot()]).summaryStatistics();
        return laws.quantities().stream()
                .filter(quantity -> quantity.variable().equals(variable))
                .flatMap(quantity -> quantity.usual().stream())
                .findFirst()
                .orElseGet(() -> variable.allows(0) && Math.max(-seen.getMin(), seen.getMax()) < Domain.NOISE ? new UsualRange(0, 0) : new UsualRange(seen.getMin(), seen.getMax()));
    }
}
