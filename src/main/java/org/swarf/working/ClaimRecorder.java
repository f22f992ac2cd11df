package org.swarf.working;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;
import org.swarf.quantity.Unit;

/** Enters in the ledger what a chain of equations claims, so that later lines can be judged on the student's own values. */
final class ClaimRecorder {
    private final WorkedExercise exercise;
    private final OpenChain chain;
    private final Meaning head;
    private final Meaning last;
    /** The last side with the student's own values, in base units. */
    private final double value;

    private final boolean right;
    private Ledger ledger;

    private ClaimRecorder(WorkedExercise exercise, OpenChain chain) {
        this.exercise = exercise;
        this.chain = chain;
        ledger = chain.before();
        last = chain.last().meant().get(0);
        head = chain.head().stream()
                .filter(meaning -> meaning.kind().matches(last.kind()))
                .findFirst()
                .orElse(chain.head().get(0));
        value = last.valueIn(ledger.student());
        right = chain.verdict() == LineVerdict.CORRECT
                || (!last.hasNames()
                        && new SideComparison(exercise, ledger)
                                .find(List.of(head), List.of(last), false, Ledger.Basis.TRUE_VALUES)
                                .isPresent());
    }

    static Ledger after(WorkedExercise exercise, OpenChain chain) {
        ClaimRecorder recorder = new ClaimRecorder(exercise, chain);
        if (chain.links().size() > 1
                && Double.isFinite(recorder.value)
                && recorder.head.kind().matches(recorder.last.kind())) {
            recorder.restate();
            recorder.claim();
        }
        return recorder.ledger;
    }

    /** A true formula has a number too, which is wrong if a value in it is. */
    private void restate() {
        double exact = head.valueIn(ledger.corrected());
        double factor = exact / value;
        if (!Double.isFinite(factor) || Math.abs(factor - 1) < 1e-9) {
            return;
        }
        boolean onlyRounded = right && Math.abs(exact - head.valueIn(ledger.truth())) <= usual(exact);
        if (last.hasNames() && chain.verdict() == LineVerdict.CORRECT) {
            onlyRounded = ledger.valuation(Ledger.Basis.OWN_VALUES) == null || Math.abs(exact - value) <= usual(exact);
        }
        Set<String> names = Side.leaves(head.expr(), Expr.Name.class).stream()
                .map(Expr.Name::name)
                .collect(Collectors.toSet());
        ledger = ledger.restating(new Restatement(numberWritten(), factor, onlyRounded, names));
    }

    private double usual(double exact) {
        return exercise.rules().relative() * Math.abs(exact);
    }

    /** The number of the last side as the student would copy it. */
    private double numberWritten() {
        Amount written = last.amountIn(ledger.student(), Expr.EXACT);
        return last.hasNames() && last.converted()
                ? value / head.amountIn(ledger.truth(), Expr.EXACT).size()
                : written.number().value();
    }

    private void claim() {
        if (last.hasNames() && chain.verdict() == LineVerdict.CORRECT) {
            return;
        }
        Ledger before = ledger;
        if (head.expr() instanceof Expr.Name name) {
            claimFor(name.name());
        } else {
            chain.links().stream()
                    .skip(1)
                    .limit(chain.links().size() - 2L)
                    .flatMap(link -> Stream.ofNullable(link.side().loneName()))
                    .filter(name -> chain.verdict() == LineVerdict.CORRECT
                            && exercise.names().variable(name) != null)
                    .forEach(this::claimFor);
        }
        if (!right && (last.hasNames() || !(head.expr() instanceof Expr.Name))) {
            ImpliedValue.of(exercise, before, head, last)
                    .ifPresent(implied ->
                            ledger = before.claiming(implied.subject().name(), new Claim(implied.amount(), false)));
        }
    }

    private void claimFor(String name) {
        Variable variable = exercise.names().variable(name);
        OwnName own = ledger.ownName(name);
        Unit typed = Side.unitOf(last.expr());
        Unit unit = typed != null && last.shift() == 0 ? typed : variable != null ? variable.unit() : null;
        if (own != null && own.unit() == null && typed != null) {
            double number = own.amountIn(ledger.truth()).number().value();
            double scale = head.valueIn(ledger.truth()) / typed.size() / number;
            if (Double.isFinite(scale)) {
                ledger = ledger.defining(new OwnName(name, own.definition(), typed, scale));
            }
        }
        if (unit != null) {
            ledger = ledger.claiming(name, new Claim(Amount.of(Estimate.exact(value / unit.size()), unit), right));
        } else if (own != null) {
            Amount defined = own.amountIn(ledger.truth());
            double factor = value / head.valueIn(ledger.truth());
            Amount written = defined.times(Double.isFinite(factor) ? factor : 1);
            if (own.unit() == null && last.isLoneNumber()) {
                Estimate number = Estimate.exact(numberWritten());
                written = new Amount(
                        number,
                        written.value(),
                        written.value().value() / number.value(),
                        written.kind(),
                        written.bare());
            }
            ledger = ledger.claiming(name, new Claim(written, right));
        }
    }
}
