package org.swarf.solver;

import java.util.List;
import org.swarf.formula.TexToPlainText;
import org.swarf.problem.TypedGivens;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Quantity;

/** The phrases that the solver's messages are made of. */
final class Wording {
    private static final int FIGURES = 4;

    private Wording() {}

    static String value(Variable variable, double value) {
        Quantity quantity = new Quantity(value, variable.unit());
        return Double.isFinite(value)
                ? quantity.text(quantity.withCents(NumberFormatter.of(value, FIGURES)))
                : value < 0 ? "minus infinity" : "infinity";
    }

    /** A variable with the name by which it is typed, as in "the rake angle (alpha)". */
    static String named(Variable variable) {
        return "the " + variable.label() + " (" + variable.name() + ")";
    }

    static String named(List<Variable> variables, String conjunction) {
        return WordList.of(variables.stream().map(Wording::named).toList(), conjunction);
    }

    static String stated(List<Variable> variables, TypedGivens givens) {
        return WordList.of(
                variables.stream()
                        .map(given -> "the " + given.label() + " of " + givens.shown(given))
                        .toList(),
                "and");
    }

    static String law(Equation equation, double[] values) {
        return TexToPlainText.of(equation.tex(values));
    }

    static List<String> names(List<Variable> variables) {
        return variables.stream().map(Variable::name).toList();
    }
}
