package org.swarf.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.Step;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Reading;

/** Follows a student's wrong formulas through to the later answers, whether those are formulas or numbers. */
final class FormulaFollowThrough {
    /** A formula may be meant with or without conversion factors. These are the values of "physical" to try. */
    private static final List<Boolean> WAYS = List.of(true, false);

    /** Few enough figures to hide floating-point error, so that equal values are seen to be equal. */
    private static final int CLEAN_FIGURES = 12;

    private final Rules rules;
    private final FeedbackMessages feedback;
    private final boolean allAlike;
    private final List<StudentFormula> wrong = new ArrayList<>();

    FormulaFollowThrough(Rules rules, FeedbackMessages feedback, boolean allAlike) {
        this.rules = rules;
        this.feedback = feedback;
        this.allAlike = allAlike;
    }

    void addWrong(StudentFormula formula) {
        wrong.add(formula);
    }

    /** Marks a wrong formula, or returns empty if it follows from no combination of the earlier wrong ones. */
    Optional<Mark> mark(StudentFormula answer) {
        FormulaKey key = answer.key();
        Optional<Mark> withheld = Optional.empty();
        for (List<StudentFormula> used : FollowThrough.subsets(before(key))) {
            List<String> labels =
                    used.stream().map(each -> each.step().result().label()).toList();
            for (Map<Integer, Expr> replaced : replacements(key, used)) {
                if (answer.matchesWrong(
                        point -> key.recalculate(point, replaced)[key.step().slot()])) {
                    Optional<String> why = whyWithheld(key, used, replaced);
                    if (why.isEmpty()) {
                        String message = feedback.carried(labels, rules.carriedCredit());
                        return Optional.of(new Mark(Verdict.CARRIED, Optional.empty(), message, rules.carriedCredit()));
                    }
                    withheld =
                            withheld.or(() -> why.map(text -> Mark.of(Verdict.WRONG, feedback.withheld(labels, text))));
                }
            }
        }
        return withheld;
    }

    /** The ways in which all the earlier wrong formulas may be put in place of the right ones. */
    List<Map<Integer, Expr>> allReplaced(FormulaKey key) {
        List<StudentFormula> all = before(key);
        return all.isEmpty() ? List.of() : replacements(key, all);
    }

    /**
     * The values that the wrong formulas before a step give, as if the student had answered with those numbers. There is
     * a list for each way in which the formulas may be meant.
     *
     * @param numbers the student's answers to the earlier steps that are not formulas
     */
    List<List<FollowThrough.EarlierAnswer>> asNumbers(
            Recalculation target, double[] values, List<FollowThrough.EarlierAnswer> numbers) {
        List<StudentFormula> earlier = wrong.stream()
                .filter(each -> target.derivation()
                        .dependsOn(target.target().slot(), each.step().slot()))
                .toList();
        double[] own = values.clone();
        numbers.forEach(number -> own[number.step().slot()] = number.answer().value());
        Set<List<FollowThrough.EarlierAnswer>> ways = new LinkedHashSet<>();
        for (boolean physical : WAYS) {
            for (double[] start : List.of(own, values)) {
                double[] followed = start.clone();
                List<FollowThrough.EarlierAnswer> answers = new ArrayList<>();
                for (StudentFormula formula : earlier) {
                    Expr arithmetic =
                            formula.likeliest(physical && formula.misfit().isEmpty());
                    double value = NumberFormatter.round(arithmetic.evaluate(followed, Expr.EXACT), CLEAN_FIGURES);
                    followed[formula.step().slot()] = value;
                    if (Double.isFinite(value)
                            && !isConstant(formula.key(), point -> formula.key().evaluate(arithmetic, point))) {
                        answers.add(new FollowThrough.EarlierAnswer(
                                formula.step(), new Reading.Value(value, true, Reading.Figures.NONE, ""), false));
                    }
                }
                ways.add(answers);
            }
        }
        return List.copyOf(ways);
    }

    private List<StudentFormula> before(FormulaKey key) {
        return wrong.stream().filter(each -> key.expands(each.step())).toList();
    }

    private static List<Map<Integer, Expr>> replacements(FormulaKey key, List<StudentFormula> used) {
        List<Map<Integer, Expr>> all = new ArrayList<>();
        for (boolean physical : WAYS) {
            for (Expr route : key.routes()) {
                Map<Integer, Expr> replaced = new HashMap<>(Map.of(key.step().slot(), route));
                used.forEach(each -> replaced.put(each.step().slot(), each.likeliest(physical)));
                all.add(replaced);
            }
        }
        return all;
    }

    /** The guards are those for numbers. A constant takes the place of 0 and 1, because it leaves nothing to derive. */
    private Optional<String> whyWithheld(FormulaKey key, List<StudentFormula> used, Map<Integer, Expr> replaced) {
        List<double[]> followed = IntStream.range(0, key.points().size())
                .mapToObj(point -> key.recalculate(point, replaced))
                .toList();
        List<Step> steps = Stream.concat(used.stream().map(StudentFormula::step), Stream.of(key.step()))
                .toList();
        for (Step step : steps) {
            int slot = step.slot();
            if (isConstant(key, point -> followed.get(point)[slot])) {
                return Optional.of(
                        feedback.whyWithheld("constant", slot == key.step().slot() ? steps.get(0) : step));
            }
            if (mostly(
                    key,
                    point -> key.derivation().isPhysical(slot, key.points().get(point))
                            && !key.derivation().isPhysical(slot, followed.get(point)))) {
                return Optional.of(feedback.whyWithheld("impossible", step));
            }
            if (slot != key.step().slot()
                    && mostly(
                            key,
                            point -> isAbsurd(
                                    followed.get(point)[slot], key.points().get(point)[slot]))) {
                return Optional.of(feedback.whyWithheld("absurd", step));
            }
        }
        return allAlike ? Optional.of(feedback.whyWithheld("same-formula", key.step())) : Optional.empty();
    }

    private boolean isAbsurd(double value, double right) {
        double ratio = Math.abs(value / right);
        return right != 0 && (ratio >= rules.farthest() || ratio <= 1 / rules.farthest());
    }

    private static boolean isConstant(FormulaKey key, IntToDoubleFunction values) {
        double first = values.applyAsDouble(0);
        return IntStream.range(1, key.points().size())
                .allMatch(point -> Math.abs(values.applyAsDouble(point) - first) <= FormulaKey.EXACT * Math.abs(first));
    }

    private static boolean mostly(FormulaKey key, IntPredicate holds) {
        return 2 * IntStream.range(0, key.points().size()).filter(holds).count()
                > key.points().size();
    }
}
