package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;

/**
 * An equation between the quantities of a {@link LawSet}.
 *
 * @param left the left side as it is written. Most laws have a single name there
 * @param leftValue the left side as arithmetic, in the unit of the right side
 * @param cases the right sides, of which the first whose condition holds applies
 * @param tolerance the relative tolerance that a problem sets for the name on the left
 * @param isAlternative whether it only restates another law, under {@code also}
 * @param assumption the id of the assumption that the law belongs to
 */
public record Law(
        Expr left,
        Expr leftValue,
        List<Step.Case> cases,
        OptionalDouble tolerance,
        boolean isAlternative,
        Optional<String> assumption) {
    /** The law that gives this result, followed by a law for each of its other formulas. */
    static List<Law> giving(
            Variable result,
            List<Step.Case> cases,
            OptionalDouble tolerance,
            Optional<String> assumption,
            FormulaScope scope) {
        Expr written = FormulaParser.formula(result.name());
        Expr value = new Expr.Name(result.name(), result.slot(), result.unit());
        List<Law> laws = new ArrayList<>(List.of(new Law(written, value, cases, tolerance, false, assumption)));
        Step.Case first = cases.get(0);
        Step.Source source = first.source().orElseThrow();
        String why = source.why() + " With the other laws, that takes the form which is used here.";
        for (int i = 0; i < source.alternatives().size() && cases.size() == 1; i++) {
            Expr formula = source.alternatives().get(i);
            Step.Case restated = new Step.Case(
                    Optional.empty(),
                    scope.sentence(why),
                    TexPrinter.inSymbols(formula, scope::symbol),
                    first.alternatives().get(i),
                    List.of(),
                    List.of(),
                    first.relation(),
                    Optional.of(new Step.Source(formula, List.of(), why)));
            laws.add(new Law(written, value, List.of(restated), tolerance, true, assumption));
        }
        return laws;
    }

    /** The right side that applies to these values. */
    public Step.Case caseFor(double[] values) {
        for (int i = 0; i < cases.size() - 1; i++) {
            if (cases.get(i).when().orElseThrow().holds(values)) {
                return cases.get(i);
            }
        }
        return cases.get(cases.size() - 1);
    }

    /** The slots of the quantities in the law and in the conditions of its cases. */
    public List<Integer> slots() {
        List<Expr.Name> names = new ArrayList<>(leftValue.all(Expr.Name.class));
        for (Step.Case each : cases) {
            names.addAll(each.expression().all(Expr.Name.class));
            each.when().ifPresent(when -> names.addAll(when.names()));
        }
        return names.stream().map(Expr.Name::slot).distinct().toList();
    }
}
