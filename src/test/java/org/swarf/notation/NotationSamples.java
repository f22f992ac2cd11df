package org.swarf.notation;

import java.util.Arrays;
import java.util.Random;
import org.swarf.formula.Expr;
import org.swarf.formula.TexSymbols;
import org.swarf.quantity.Unit;

/** Notations for tests, and a way to compare trees by their values. */
final class NotationSamples {
    private NotationSamples() {}

    /** The notation of these names, of which alpha, beta, phi and theta are angles. */
    static Notation notation(String names) {
        return Notation.of(Arrays.stream(names.split(" "))
                .map(name -> new Symbol(name, TexSymbols.tex(name), name.matches("(alpha|beta|phi|theta).*")))
                .toList());
    }

    /** The value of a formula without its units, where each name has a value of its own. */
    static double valueOf(Expr formula) {
        return formula.rewrite(node -> {
                    if (node instanceof Expr.Name name) {
                        double value = 0.3 + 0.6 * new Random(name.name().hashCode() * 7919L).nextDouble();
                        return new Expr.Constant(value, "", Unit.ONE);
                    }
                    return node instanceof Expr.WithUnit || node instanceof Expr.NumberOf
                            ? node.children().get(0)
                            : node;
                })
                .evaluate(new double[0], Expr.EXACT);
    }
}
