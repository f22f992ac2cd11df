package org.swarf.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.swarf.grading.Grader;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.Currency;
import org.swarf.solver.Solver;
import org.swarf.yaml.FileFormatException;

/** Checks a model: its examples, and random choices of knowns under each assumption, whose answers are known from samples. */
public final class ModelCheck {
    private static final int MAX_UNKNOWNS = 3;

    private final Model model;
    private final Grader grader;
    private final List<String> failures = new ArrayList<>();
    private final List<String> unsolved = new ArrayList<>();
    private int posed;

    /**
     * The result of checking one model.
     *
     * @param posed how many random exercises had an unknown that their knowns fix
     * @param unsolved the commands and the refusals of those among them that the solver refused
     */
    public record Report(String id, int posed, List<String> unsolved, List<String> failures) {
        public boolean passed() {
            return failures.isEmpty();
        }
    }

    private ModelCheck(Model model, Grader grader) {
        this.model = model;
        this.grader = grader;
    }

    /** Tries about this many random exercises, spread over the unit systems and the assumptions. */
    public static Report run(Model model, Grader grader, int exercises) {
        ModelCheck check = new ModelCheck(model, grader);
        try {
            check.failures.addAll(ExampleCheck.faults(model, grader));
            check.tryRandomKnowns(exercises);
        } catch (InvalidInputException | FileFormatException fault) {
            check.failures.add(String.valueOf(fault.getMessage()));
        }
        return new Report(model.id(), check.posed, List.copyOf(check.unsolved), List.copyOf(check.failures));
    }

    private void tryRandomKnowns(int exercises) {
        Random random = new Random(model.id().hashCode());
        List<List<String>> variants = new ArrayList<>(List.of(List.of()));
        model.assumptions().forEach(assumption -> variants.add(List.of(assumption.id())));
        if (model.choices().size() > 1) {
            variants.add(model.choices().stream()
                    .map(choice -> choice.options().get(0).id())
                    .toList());
        }
        List<UnitSystem> systems = model.problem().unitSystems();
        for (List<String> assume : variants) {
            for (UnitSystem units : systems) {
                LawSet laws = model.laws(units, Currency.DOLLAR, assume);
                try {
                    Solver.samples(laws, 1, Math.max(1, exercises / variants.size() / systems.size()))
                            .forEach(values -> pose(laws, values, random));
                } catch (InvalidInputException noSamples) {
                    failures.add((assume.isEmpty() ? "" : "Under " + String.join(" and ", assume) + ": ")
                            + noSamples.getMessage());
                    return;
                }
            }
        }
    }

    /** Gives a random share of the values, and asks for some of what they fix. */
    private void pose(LawSet laws, double[] values, Random random) {
        List<Variable> order = new ArrayList<>(
                laws.quantities().stream().map(ModelQuantity::variable).toList());
        Collections.shuffle(order, random);
        List<Variable> known = order.subList(0, 1 + random.nextInt(Math.max(1, order.size() / 2)));
        PosedExercise exercise = PosedExercise.of(laws, values, known, List.of());
        try {
            List<Variable> findable = new ArrayList<>(Solver.findable(model, exercise.exercise()));
            findable.retainAll(order);
            if (!findable.isEmpty()) {
                Collections.shuffle(findable, random);
                exercise = PosedExercise.of(
                        laws,
                        values,
                        known,
                        findable.subList(0, Math.min(findable.size(), 1 + random.nextInt(MAX_UNKNOWNS))));
                posed++;
                String command = exercise.command();
                exercise.fault(Solver.solve(model, exercise.exercise()), grader)
                        .ifPresent(fault -> failures.add(command + ": " + fault));
            }
        } catch (InvalidInputException refusal) {
            // The values are physical and agree, so a refusal may say only that there is no route to the unknowns.
            boolean blamesGivens = !exercise.exercise().find().containsAll(refusal.fields())
                    && !refusal.fields().equals(List.of("givens"));
            (blamesGivens ? failures : unsolved).add(exercise.command() + ": " + refusal.getMessage());
        }
    }
}
