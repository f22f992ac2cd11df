package org.swarf.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.swarf.check.PosedExercise;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/** Poses random exercises whose answers are known, and sorts the outcomes. The property test and the benchmark share it. */
public final class SolverTrials {
    public final List<String> wrong = new ArrayList<>();
    public final List<String> unsolved = new ArrayList<>();

    /** The refused swaps that fix no single value, because the given cancels or a count gives only a range. */
    public final List<PosedExercise> undetermined = new ArrayList<>();

    public final List<Long> nanoseconds = new ArrayList<>();
    public int solved;
    public int withSeveralSolutions;
    public int numerical;

    private final Bank bank;
    private final Grader grader = new Grader(Rules.packed());

    public SolverTrials(Bank bank) {
        this.bank = bank;
    }

    /** Random knowns of a fixed model, with an unknown that its separate implementation says they fix. */
    public SolverTrials randomKnowns(ReferenceModel reference, long seed, int count) {
        Random random = new Random(seed);
        for (int i = 0; i < count; i++) {
            ReferenceModel.Draw draw = reference.draw(random, true);
            pose(new PosedExercise(
                    bank.findModel(reference.id).orElseThrow(),
                    draw.exercise(),
                    Map.of(draw.exercise().find().get(0), draw.expected())));
        }
        return this;
    }

    /** For one instance of every calculation, each given swapped for each answer that is worked out from it. */
    public SolverTrials swaps(long seed) {
        for (Problem problem : bank.problems()) {
            Model.of(problem).ifPresent(model -> {
                UnitSystem units = problem.unitSystems()
                        .get((int) (seed % problem.unitSystems().size()));
                CalculationInstance instance =
                        problem.instances(seed, units).get().calculation().orElseThrow();
                Derivation derivation = instance.derivation();
                for (Variable given : derivation.givens()) {
                    derivation.steps().stream()
                            .filter(step -> step.asked()
                                    && step.isCalculated()
                                    && derivation.dependsOn(step.slot(), given.slot()))
                            .forEach(step -> {
                                List<Variable> known = new ArrayList<>(derivation.givens());
                                known.set(given.slot(), step.result());
                                pose(PosedExercise.of(model.laws(units), instance.values(), known, List.of(given)));
                            });
                }
            });
        }
        return this;
    }

    public double solvedShare() {
        return solved / (double) (solved + unsolved.size() + wrong.size());
    }

    private void pose(PosedExercise posed) {
        long start = System.nanoTime();
        try {
            CalculationInstance instance = Solver.solve(posed.model(), posed.exercise());
            Solution solution = instance.solution();
            nanoseconds.add(System.nanoTime() - start);
            posed.fault(instance, grader)
                    .ifPresentOrElse(fault -> wrong.add(posed.command() + ": " + fault), () -> solved++);
            withSeveralSolutions += instance.otherSolutions().isEmpty() ? 0 : 1;
            numerical += solution.lines().stream().anyMatch(line -> line.tex().contains("Check:")) ? 1 : 0;
        } catch (InvalidInputException refusal) {
            nanoseconds.add(System.nanoTime() - start);
            if (!posed.exercise().find().containsAll(refusal.fields())) {
                wrong.add(posed.command() + ": " + refusal.getMessage());
            } else if (posed.model().isProblem() && isFlat(posed)) {
                undetermined.add(posed);
            } else {
                unsolved.add(posed.command() + ": " + refusal.getMessage());
            }
        }
    }

    /** Runs the problem forwards, to see whether the swapped result stays the same for another value of the unknown given. */
    private static boolean isFlat(PosedExercise swap) {
        Problem problem = swap.model().problem();
        UnitSystem units = swap.exercise().units();
        String unknown = swap.exercise().find().get(0);
        Variable given = swap.model().laws(units).findVariable(unknown).orElseThrow();
        String result = List.copyOf(swap.exercise().givens().keySet()).get(given.slot());
        int slot = swap.model().laws(units).findVariable(result).orElseThrow().slot();
        double value = swap.expected().get(unknown);
        double step = given.count() == Variable.Count.EXACT ? 1 : 1e-3 * Math.max(Math.abs(value), 1e-3);
        double[] results = DoubleStream.of(value, value - step, value + step)
                .map(trial -> {
                    Map<String, String> givens = new HashMap<>(swap.exercise().givens());
                    givens.remove(result);
                    givens.put(unknown, BigDecimal.valueOf(trial).toPlainString());
                    try {
                        return problem.with(givens, units)
                                .calculation()
                                .orElseThrow()
                                .values()[slot];
                    } catch (InvalidInputException impossible) {
                        return Double.NaN;
                    }
                })
                .toArray();
        return Arrays.stream(results)
                .skip(1)
                .anyMatch(other -> Math.abs(other - results[0]) <= 1e-11 * Math.abs(results[0]));
    }
}
