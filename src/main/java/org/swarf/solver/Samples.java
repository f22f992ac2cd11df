package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swarf.problem.Derivation;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.UsualRange;
import org.swarf.problem.Variable;
import java.util.function.ToDoubleFunction;
/** Makes ordinary sets of values for which every law holds. */
final class Samples {
    static final int COUNT = 40;

    private static final int MAX_DRAWS = 4000;

    private final LawSet laws;
    private final List<Equation> equations;

    Samples(LawSet laws, List<Equation> equations) {
        this.laws = laws;
        this.equations = equations.stream().filter(equation -> !equation.law().isAlternative()).toList();
    }

    /**
     * Instances of a problem, or draws from the usual ranges of a model.
     *
     * @throws InvalidInputException if the model's file allows none, with the commonest obstacle
     */
    List<double[]> draw(long seed, int count) {
        if (laws.model().isProblem()) {
            return laws.instanceValues(seed, count);
        }
        Random random = new Random(seed);
        List<double[]> samples = new ArrayList<>();
        Map<String, Integer> obstacles = new TreeMap<>();
        for (int i = 0; i < MAX_DRAWS && samples.size() < count; i++) {
            double[] values = fill(unknown(), quantity -> quantity.usual().map(usual -> drawn(quantity.variable(), usual, random)).orElse(Double.NaN));
            obstacle(values)
                    .or(() -> laws.requirements().stream().filter(rule -> !rule.condition().holds(values)).map(Derivation.Rule::message).findFirst())
                    .ifPresentOrElse(why -> obstacles.merge(why, 1, Integer::sum), () -> samples.add(values));
        }
        if (samples.size() < Math.min(count, COUNT / 4)) {
            throw new InvalidInputException(
                    "The usual ranges of the model " + laws.model().id() + " give too few sets of values. The commonest obstacle: "
                            + Collections.max(obstacles.entrySet(), Map.Entry.comparingByValue()).getKey(),
                    List.of());
        }
        return samples;
    }

    double[] unknown() {
        double[] values = new double[laws.variables().size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /**
     * Goes through the quantities in order, gives each that is still unknown the value that {@code supply} has for it,
     * if that is not NaN, and solves every law that then has one unknown.
     */
    double[] fill(double[] start, ToDoubleFunction<ModelQuantity> supply) {
        return fill(start, supply, new ArrayList<>());
    }

    /** Also lists the laws that gave a value. The others follow from those. */
    double[] fill(double[] start, ToDoubleFunction<ModelQuantity> supply, List<Equation> used) {
        double[] values = start.clone();
        long known = IntStream.range(0, values.length).filter(slot -> !Double.isNaN(values[slot])).mapToLong(Slots::of).sum();
        known = follow(values, known, used);
        for (ModelQuantity quantity : laws.quantities()) {
            int slot = quantity.variable().slot();
            if (!Slots.has(known, slot)) {
                values[slot] = supply.applyAsDouble(quantity);
                known = Double.isNaN(values[slot]) ? known : follow(values, known | Slots.of(slot), used);
            }
        }
        return values;
    }

    /** Why these values are no sample, if they are not. */
    Optional<String> obstacle(double[] values) {
        for (ModelQuantity quantity : laws.quantities()) {
            double value = values[quantity.variable().slot()];
            if (!quantity.variable().allows(value)) {
                return Optional.of("'" + quantity.name() + "' " + (Double.isNaN(value)
                        ? "has no 'usual' range, and no law gives it a possible value."
                        : quantity.variable().whyNotAllowed(value) + "."));
            }
        }
        return equations.stream()
                .filter(equation -> !(Math.abs(equation.residual(values, 1)) < Equation.TOLERANCE))
                .map(equation -> "The law '" + equation.text(values) + "' does not follow from the others, or comes too late for the order of the quantities.")
                .findFirst()
                .or(() -> laws.physicalRules().stream()
                        .filter(rule -> rule.condition().names().stream().noneMatch(name -> Double.isNaN(values[name.slot()])))
                        .filter(rule -> !rule.condition().holds(values))
                        .map(Derivation.Rule::message)
                        .findFirst());
    }

    private long follow(double[] values, long start, List<Equation> used) {
        long known = start;
        for (long before = ~known; before != known; ) {
            before = known;
            known = applyEach(values, known, true, used);
            known = known == before ? applyEach(values, known, false, used) : known;
        }
        return known;
    }

    private long applyEach(double[] values, long start, boolean onlyAsWritten, List<Equation> used) {
        long known = start;
        for (Equation equation : equations) {
            int slot = Slots.only(equation.slots() & ~known);
            if (slot >= 0 && (equation.gives(slot) || !onlyAsWritten)) {
                values[slot] = valueOf(laws.variables().get(slot), equation, values);
                if (!Double.isNaN(values[slot])) {
                    known |= Slots.of(slot);
used.add(equation);
                    if (!onlyAsWritten) {
                        return known;
                    }
                }
            }
        }
        return known;
    }

    private static double valueOf(Variable variable, Equation equation, double[] values) {
        int slot = variable.slot();
        if (equation.gives(slot)) {
            return wholeIfCount(variable, equation.rightSide(values));
        }
        for (Rearrangement formula : equation.isSmoothIn(slot) ? equation.formulasFor(slot) : List.<Rearrangement>of()) {
            values[slot] = wholeIfCount(variable, formula.evaluate(values));
            if (variable.allows(values[slot]) && Math.abs(equation.residual(values, 1)) < Equation.TOLERANCE) {
                return values[slot];
            }
        }
        return Double.NaN;
    }

    private static double wholeIfCount(Variable variable, double value) {
        return variable.count() == Variable.Count.EXACT && Math.abs(value - Math.rint(value)) < 1e-9 ? Math.rint(value) : value;
    }

    private static double drawn(Variable variable, UsualRange usual, Random random) {
        double value = usual.least() + random.nextDouble() * (usual.most() - usual.least());
        return variable.count() == Variable.Count.EXACT ? Math.rint(value) : value;
    }
}
