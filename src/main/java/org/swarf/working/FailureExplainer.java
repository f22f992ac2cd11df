package org.swarf.working;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.formula.Expr;
import org.swarf.grading.Mark;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/** Says why the last equals sign of a chain is false, and names the slip if a typical one explains it. */
record FailureExplainer(WorkedExercise exercise, OpenChain chain) {
    /** {@code advice} is empty if there is nothing to add to which sign fails. */
    record Explanation(Optional<String> mistake, String advice) {
        static Explanation of(String advice) {
            return new Explanation(Optional.empty(), advice);
        }
    }

    Explanation explain() {
        Meaning later = chain.last().meant().get(0);
        List<Meaning> before = chain.links().get(chain.links().size() - 2).meant();
        Meaning earlier = alike(before, later).orElse(null);
        if (earlier == null) {
            return Explanation.of(LineMessages.OTHER_KIND);
        }
        Valuation student = chain.before().student();
        double from = earlier.valueIn(student);
        double to = later.valueIn(student);
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            return Explanation.of(LineMessages.NO_VALUE);
        }
        boolean open = new SideComparison(exercise, chain.before()).hasOpenValue(before);
        if (open && (!later.hasNames() || isNear(from, to))) {
            return Explanation.of(LineMessages.NOT_GENERAL);
        }
        Expr.Constant number = Side.loneNumber(later.expr());
        if (number != null
                && Numerals.figures(number) < exercise.rules().figures()
                && Numerals.isRounding(number, number.value() * from / to, 1)
                && Math.abs(from - to) <= exercise.rules().widest() * Math.abs(from)) {
            return Explanation.of(LineMessages.roundedTooFar(exercise.rules().figures()));
        }
        Meaning inRadians = new Meaning(earlier.expr(), AngleMode.RADIANS, false, earlier.scale(), earlier.kind());
        return findSlip(later)
                .map(slip -> new Explanation(slip.mistake(), slip.message()))
                .orElseGet(() -> isNear(inRadians.valueIn(student), to) && !earlier.hasNames()
                        ? new Explanation(Optional.of("radians"), LineMessages.RADIANS)
                        : Explanation.of(generalAdvice(earlier, later, isNear(from, to))));
    }

    private static String generalAdvice(Meaning earlier, Meaning later, boolean near) {
        if (near && later.isLoneNumber()) {
            return LineMessages.MUST_BE_EXACT;
        }
        return earlier.hasNames() || later.hasNames() ? "" : LineMessages.ARITHMETIC;
    }

    private boolean isNear(double one, double other) {
        return Math.abs(one - other) <= exercise.rules().relative() * Math.abs(other);
    }

    private static Optional<Meaning> alike(List<Meaning> meanings, Meaning other) {
        return meanings.stream()
                .filter(meaning -> meaning.kind().matches(other.kind()))
                .findFirst();
    }

    /** A result that the false side names is used as it stands, so no slip is looked for behind it. */
    private Map<Integer, Double> heldFor(Meaning later) {
        Valuation student = chain.before().student();
        Map<Integer, Double> held = new HashMap<>(student.held());
        for (Variable named : chain.before().variablesIn(later.expr())) {
            held.putIfAbsent(
                    named.slot(), student.amountOf(named.name()).number().value());
        }
        return held;
    }

    private Optional<Mark> findSlip(Meaning later) {
        Ledger ledger = chain.before();
        return alike(chain.head(), later)
                .flatMap(head -> ImpliedValue.of(exercise, ledger, head, later))
                .flatMap(implied -> {
                    Variable subject = implied.subject();
                    Step step = exercise.names().stepOf(subject);
                    return step == null
                            ? Optional.empty()
                            : exercise.judge().findSlip(step, heldFor(later), implied.number());
                });
    }
}
