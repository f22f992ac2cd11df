package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.quantity.Quantity;

/** Writes the last paragraph of a statement, which gives each fixed tolerance exactly as the grader applies it. */
final class ToleranceNote {
    private static final String EXACTLY = "exactly";
    private static final int FIGURES = 6;

    private ToleranceNote() {}

    /** Returns empty if no answer has a fixed tolerance. A plain count is not mentioned, although it must be exact. */
    static Optional<Prose> of(Derivation derivation, double[] values) {
        List<Variable> answers = derivation.steps().stream()
                .filter(step -> step.asked() && step.isCalculated())
                .map(Step::result)
                .toList();
        Map<String, List<String>> labelsByPhrase = new LinkedHashMap<>();
        for (Variable answer : answers) {
            answer.fixedTolerance()
                    .map(fixed -> precisionPhrase(fixed.allowedErrorAt(values[answer.slot()]), answer))
                    .ifPresent(phrase -> labelsByPhrase
                            .computeIfAbsent(phrase, key -> new ArrayList<>())
                            .add("the " + answer.label()));
        }
        List<String> sentences = new ArrayList<>();
        labelsByPhrase.forEach((phrase, labels) -> {
            boolean all = labels.size() > 2 && labels.size() == answers.size();
            sentences.add("Give " + (all ? "every value" : WordList.of(labels, "and")) + " " + phrase + ".");
        });
        if (labelsByPhrase.keySet().stream().anyMatch(phrase -> !phrase.equals(EXACTLY))) {
            sentences.add("Do not round on the way.");
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Prose.of(String.join(" ", sentences)));
    }

    private static String precisionPhrase(double amount, Variable answer) {
        return amount == 0 ? EXACTLY : "to within " + new Quantity(amount, answer.unit()).text(FIGURES);
    }
}
