package org.swarf.grading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.problem.Ask;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.JudgedInstance;
import org.swarf.problem.Step;
import org.swarf.yaml.NameSuggester;

/** Marks the answers to any instance. It is safe to share between threads. */
public final class Grader {
    private static final int MAX_FORMULA_PROBLEMS = 200;

    private final Rules rules;
    private final FeedbackMessages feedback = new FeedbackMessages();
    private final Cache<Derivation, List<Slip>> slips =
            Caffeine.newBuilder().weakKeys().build();

    /** A key refers to its derivation, so a weak reference alone would never let one go. */
    private final Cache<Derivation, Map<Integer, FormulaKey>> formulaKeys =
            Caffeine.newBuilder().weakKeys().maximumSize(MAX_FORMULA_PROBLEMS).build();

    public Grader(Rules rules) {
        this.rules = rules;
    }

    public Rules rules() {
        return rules;
    }

    /**
     * Marks what was typed, by the name of its box. A box that is left out is blank.
     *
     * @throws InvalidInputException for a name that is no box of the instance, so that a misspelt answer is not lost
     */
    public Marks grade(Instance instance, Map<String, String> typed, Marking marking) {
        List<Ask> asks = instance.asks();
        List<String> names = asks.stream().map(Ask::name).toList();
        for (String name : typed.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(
                        "'" + name + "' is no answer of this problem." + NameSuggester.hint(name, names)
                                + " It asks for " + String.join(", ", names) + ".",
                        List.of(name));
            }
        }
        Marks marks = new DecimalMarkAdvice(
                        feedback, marking.style(), texts -> markBoxes(instance, texts, marking, false))
                .addedTo(markBoxes(instance, typed, marking, true), asks, typed);
        return new Marks(marks.parts(), asks.stream().collect(Collectors.toMap(Ask::name, Ask::marks)));
    }

    /** Searching for slips is most of the work and changes no credit, so it can be turned off. */
    private Marks markBoxes(Instance instance, Map<String, String> texts, Marking marking, boolean namingSlips) {
        TypedAnswers typed = new TypedAnswers(texts, marking, feedback);
        if (instance instanceof JudgedInstance judged) {
            return new JudgedGrader(rules, feedback, typed, judged).mark();
        }
        CalculationInstance calculation = instance.calculation().orElseThrow();
        Marks best = markCalculation(calculation, typed, namingSlips);
        for (CalculationInstance other : calculation.otherSolutions()) {
            // Another solution may take another route, so only the boxes that both have are marked against it.
            Map<String, Mark> parts = new LinkedHashMap<>(best.parts());
            Map<String, Mark> byOther =
                    markCalculation(other, typed, namingSlips).parts();
            parts.replaceAll(byOther::getOrDefault);
            best = rank(new Marks(parts)) > rank(best) ? new Marks(parts) : best;
        }
        return best;
    }

    /** Ranks by credit, and then by the answers that are right in themselves and not only by follow-through. */
    private static double rank(Marks marks) {
        return marks.parts().values().stream()
                .mapToDouble(mark -> mark.credit() + (mark.verdict() == Verdict.CORRECT ? 1e-3 : 0))
                .sum();
    }

    private Marks markCalculation(CalculationInstance calculation, TypedAnswers typed, boolean namingSlips) {
        List<Slip> sought = namingSlips ? slipsOf(calculation.derivation()) : List.of();
        FormulaGrader formulas = new FormulaGrader(rules, feedback, typed, namingSlips);
        return new CalculationGrader(rules, feedback, typed, sought, calculation, formulas)
                .mark(formulaKeysOf(calculation));
    }

    /** The keys of the formula steps, by slot. */
    private Map<Integer, FormulaKey> formulaKeysOf(CalculationInstance calculation) {
        if (!calculation.derivation().asksForFormulas()) {
            return Map.of();
        }
        return formulaKeys.get(calculation.derivation(), derivation -> {
            List<double[]> points = calculation.samplePoints();
            return derivation.steps().stream()
                    .filter(Step::isFormula)
                    .collect(Collectors.toMap(Step::slot, step -> new FormulaKey(derivation, step, points, feedback)));
        });
    }

    List<Slip> slipsOf(Derivation derivation) {
        return slips.get(derivation, key -> SlipFinder.of(key, feedback));
    }
}
