package org.swarf.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.notation.Symbol;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;

/**
 * Reads a law that is quoted without subscripts, as {@code V T^n} is in a problem that has V_1, T_1, V_2 and T_2, or with x
 * for whichever result it is meant to find.
 */
record GeneralLaw(WorkingNames names) {
    private static final String UNKNOWN = "x";

    /** The readings of a text that has names which {@code notation} lacks. */
    List<Expr> read(Notation notation, String text, NumberStyle style) {
        Notation wider = notation;
        for (String stem : names.stems()) {
            wider = withName(wider, stem);
        }
        List<Expr> readings =
                parse(wider, text, style).map(this::withSubscripts).orElse(List.of());
        if (!readings.isEmpty() || names.variable(UNKNOWN) != null) {
            return readings;
        }
        return parse(withName(notation, UNKNOWN), text, style).stream()
                .flatMap(general -> results().map(result -> renamed(general, List.of(UNKNOWN), any -> result.name())))
                .limit(Notation.MAX_READINGS)
                .toList();
    }

    private static Notation withName(Notation notation, String name) {
        return notation.symbols().stream().anyMatch(symbol -> symbol.name().equals(name))
                ? notation
                : notation.with(new Symbol(name, TexSymbols.tex(name), false));
    }

    /** A name alone is left to be a definition. */
    private static Optional<Expr> parse(Notation notation, String text, NumberStyle style) {
        try {
            return Optional.of(notation.readWorking(text, style).get(0)).filter(expr -> !(expr instanceof Expr.Name));
        } catch (NotationException unreadable) {
            return Optional.empty();
        }
    }

    /** The problem's names that a name of the student's own may be short for. */
    List<Expr> namesFor(String own) {
        return own.equals(UNKNOWN)
                ? results().map(result -> WorkingNames.nameOf(result.name())).toList()
                : withSubscripts(WorkingNames.nameOf(own));
    }

    private Stream<Variable> results() {
        List<Variable> latestFirst = new ArrayList<>(names.variables());
        Collections.reverse(latestFirst);
        return latestFirst.stream().filter(variable -> names.stepOf(variable) != null);
    }

    /** One reading for each subscript that all the stems in the expression have in the problem, the latest first. */
    List<Expr> withSubscripts(Expr general) {
        List<String> used = Side.leaves(general, Expr.Name.class).stream()
                .map(Expr.Name::name)
                .filter(names.stems()::contains)
                .toList();
        List<Expr> readings = new ArrayList<>();
        for (Variable variable : used.isEmpty() ? List.<Variable>of() : names.variables()) {
            String subscript = variable.name().startsWith(used.get(0) + "_")
                    ? variable.name().substring(used.get(0).length())
                    : "";
            if (!subscript.isEmpty()
                    && readings.size() < Notation.MAX_READINGS
                    && used.stream().allMatch(stem -> names.variable(stem + subscript) != null)) {
                readings.add(0, renamed(general, used, stem -> stem + subscript));
            }
        }
        return readings;
    }

    private static Expr renamed(Expr general, List<String> old, UnaryOperator<String> rename) {
        return general.rewrite(node -> node instanceof Expr.Name name && old.contains(name.name())
                ? WorkingNames.nameOf(rename.apply(name.name()))
                : node);
    }
}
