package org.swarf.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.problem.Step;
import org.swarf.quantity.Reading;

/**
 * Tests whether a wrong answer follows from the student's own earlier wrong answers. If so, it gets follow-through
 * credit, or a message that says why the credit is withheld.
 */
final class FollowThrough {
    /** If a result depends on more wrong answers than this, they are tried only one at a time and all together. */
    private static final int MAX_COMBINED = 4;

    private final Rules rules;
    private final FeedbackMessages feedback;
    private final double[] values;
    private final boolean allAlike;

    /** An answer to an earlier step, and whether its value was accepted as right. */
    record EarlierAnswer(Step step, Reading.Value answer, boolean accepted) {}

    /**
     * {@code values} are the instance's exact values, and {@code allAlike} is true if every filled box holds the same
     * text.
     */
    FollowThrough(Rules rules, FeedbackMessages feedback, double[] values, boolean allAlike) {
        this.rules = rules;
        this.feedback = feedback;
        this.values = values;
        this.allAlike = allAlike;
    }

    /**
     * Marks the answer, or returns empty if it follows from no combination of the wrong answers among
     * {@code dependencies}.
     */
    Optional<Mark> mark(double answer, Recalculation recalculation, List<EarlierAnswer> dependencies) {
        List<EarlierAnswer> wrong =
                dependencies.stream().filter(earlier -> !earlier.accepted).toList();
        List<List<EarlierAnswer>> tried = new ArrayList<>(subsets(carriableAnswers(dependencies)));
        subsets(wrong).stream().filter(used -> !tried.contains(used)).forEach(tried::add);
        Optional<Mark> withheld = Optional.empty();
        for (List<EarlierAnswer> used : tried) {
            Recalculation followed = withAnswers(recalculation, used);
            AcceptedRange acceptedRange = AcceptedRange.of(rules, followed);
            if (Double.isFinite(acceptedRange.exact()) && acceptedRange.accepts(answer)) {
                List<String> labels = used.stream()
                        .map(earlier -> earlier.step.result().label())
                        .toList();
                Optional<String> why = whyWithheld(used, followed, acceptedRange);
                if (why.isEmpty()) {
                    String message = feedback.carried(labels, rules.carriedCredit());
                    return Optional.of(new Mark(Verdict.CARRIED, Optional.empty(), message, rules.carriedCredit()));
                }
                withheld = withheld.or(() -> why.map(text -> Mark.of(Verdict.WRONG, feedback.withheld(labels, text))));
            }
        }
        return withheld;
    }

    /** The wrong answers that follow-through credit may be carried from. */
    List<EarlierAnswer> carriableAnswers(List<EarlierAnswer> dependencies) {
        return dependencies.stream()
                .filter(earlier ->
                        !earlier.accepted && reasonNotToCarry(earlier).isEmpty())
                .toList();
    }

    static Recalculation withAnswers(Recalculation recalculation, List<EarlierAnswer> answers) {
        Recalculation updated = recalculation;
        for (EarlierAnswer earlier : answers) {
            updated = updated.withOverride(earlier.step, earlier.answer.value());
        }
        return updated;
    }

    private Optional<String> whyWithheld(
            List<EarlierAnswer> used, Recalculation followed, AcceptedRange acceptedRange) {
        boolean mustBeExact = !acceptedRange.mayBeCarried();
        return followed.firstImpossible()
                .map(step -> feedback.whyWithheld("impossible", step))
                .or(() -> used.stream()
                        .flatMap(earlier ->
                                reasonNotToCarry(earlier).map(why -> feedback.whyWithheld(why, earlier.step)).stream())
                        .findFirst())
                .or(() ->
                        mustBeExact ? Optional.of(feedback.whyWithheld("exact", used.get(0).step)) : Optional.empty());
    }

    /**
     * The key of the message that says why no credit is carried from this answer. None is carried from 0 or 1, from a
     * value that is far out of proportion, or from a number that fills every box.
     */
    private Optional<String> reasonNotToCarry(EarlierAnswer earlier) {
        double value = Math.abs(earlier.answer.value());
        double right = Math.abs(values[earlier.step.slot()]);
        if (value == 0 || value == 1 || Math.abs(earlier.answer.figures().written()) == 1) {
            return Optional.of("trivial");
        }
        if (right != 0 && (value >= right * rules.farthest() || value <= right / rules.farthest())) {
            return Optional.of("absurd");
        }
        return allAlike ? Optional.of("all-alike") : Optional.empty();
    }

    /** The subsets to try, smallest first, so that the feedback names only answers that played a part. */
    static <T> List<List<T>> subsets(List<T> answers) {
        List<List<T>> all = new ArrayList<>();
        if (answers.size() > MAX_COMBINED) {
            answers.forEach(one -> all.add(List.of(one)));
            all.add(answers);
            return all;
        }
        for (int bits = (1 << answers.size()) - 1; bits > 0; bits--) {
            List<T> subset = new ArrayList<>();
            for (int i = 0; i < answers.size(); i++) {
                if (((bits >> i) & 1) == 1) {
                    subset.add(answers.get(i));
                }
            }
            all.add(subset);
        }
        all.sort((a, b) -> a.size() - b.size());
        return all;
    }
}
