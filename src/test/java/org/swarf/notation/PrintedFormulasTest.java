package org.swarf.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexToPlainText;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Unit;

/** A student may copy any formula that Swarf prints, so each printed form of the bank's formulas must read as itself. */
class PrintedFormulasTest {
    @Test
    void everyPrintedFormulaReadsAsItself() {
        List<String> faults = new ArrayList<>();
        int count = 0;
        for (Problem problem : Fixtures.BANK.problems()) {
            if (!problem.problemKind().hasDerivation()) {
                continue;
            }
            Derivation derivation = ((CalculationInstance)
                            problem.instances(1, problem.unitSystems().get(0)).get())
                    .derivation();
            Map<String, String> tex = new HashMap<>();
            derivation.variables().forEach(variable -> tex.put(variable.name(), variable.symbol()));
            Notation notation = Notation.of(derivation.variables().stream()
                    .map(each -> new Symbol(
                            each.name(), each.symbol(), each.unit().dimension().equals(Dimension.ANGLE)))
                    .toList());
            List<Expr> formulas = derivation.steps().stream()
                    .flatMap(step -> step.cases().stream())
                    .flatMap(each -> each.source().stream())
                    .map(Step.Source::formula)
                    .toList();
            for (Expr formula : formulas) {
                String typeset = TexPrinter.inSymbols(formula, tex::get);
                for (String text : List.of(FormulaText.of(formula), typeset, TexToPlainText.of(typeset))) {
                    findFault(notation, text, formula)
                            .ifPresent(fault -> faults.add(problem.id() + ": " + text + " " + fault));
                    count++;
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(count).isGreaterThan(1500);
    }

    private static Optional<String> findFault(Notation notation, String text, Expr formula) {
        double wanted = NotationSamples.valueOf(formula);
        boolean hasUnits = formula.all(Expr.Constant.class).stream()
                .anyMatch(constant -> !constant.unit().equals(Unit.ONE));
        try {
            List<Expr> readings = new ArrayList<>(notation.readWorking(text, NumberStyle.POINT));
            if (!hasUnits) {
                readings.retainAll(notation.readFormula(text, NumberStyle.POINT));
            }
            boolean found = readings.stream()
                    .mapToDouble(NotationSamples::valueOf)
                    .anyMatch(value ->
                            Double.compare(value, wanted) == 0 || Math.abs(value - wanted) <= 1e-9 * Math.abs(wanted));
            return found
                    ? Optional.empty()
                    : Optional.of("is read as "
                            + readings.stream().map(FormulaText::of).toList());
        } catch (NotationException unreadable) {
            return Optional.of(String.valueOf(unreadable.getMessage()));
        }
    }
}
