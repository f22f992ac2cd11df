package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.notation.Symbol;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;

/** Reads a law that is quoted without subscripts, as {@code V T^n} is in a problem that has V_1, T_1, V_2 and T_2. */
final class GeneralLaw {
    private GeneralLaw() {}

    /** One reading for each subscript that all of the unknown names have in the problem, the latest first. */
    static List<Expr> readings(WorkingNames names, Notation notation, String text, NumberStyle style) {
        List<String> stems = names.variables().stream()
                .map(variable -> variable.name().split("_", 2)[0])
                .distinct()
                .filter(stem -> notation.symbols().stream()
                        .noneMatch(symbol -> symbol.name().equals(stem)))
                .toList();
        Notation wider = notation;
        for (String stem : stems) {
            wider = wider.with(new Symbol(stem, TexSymbols.tex(stem), false));
        }
        Expr general;
        try {
            general = wider.readWorking(text, style).get(0);
        } catch (NotationException unreadable) {
            return List.of();
        }
        List<String> used = Side.leaves(general, Expr.Name.class).stream()
                .map(Expr.Name::name)
                .filter(stems::contains)
                .toList();
        List<Expr> readings = new ArrayList<>();
        for (Variable variable :
                general instanceof Expr.Name || used.isEmpty() ? List.<Variable>of() : names.variables()) {
            String subscript = variable.name().startsWith(used.get(0) + "_")
                    ? variable.name().substring(used.get(0).length())
                    : "";
            if (!subscript.isEmpty()
                    && readings.size() < Notation.MAX_READINGS
                    && used.stream().allMatch(stem -> names.variable(stem + subscript) != null)) {
                readings.add(0, withSubscript(general, used, subscript));
            }
        }
        return readings;
    }

    private static Expr withSubscript(Expr general, List<String> stems, String subscript) {
        return general.rewrite(node -> node instanceof Expr.Name name && stems.contains(name.name())
                ? WorkingNames.nameOf(name.name() + subscript)
                : node);
    }
}
