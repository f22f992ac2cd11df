package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Symbol;
import org.swarf.working.ReadLine.Chain;

/** Typesets the equations of a line as they were read. The TeX is printed from trees, so it holds none of the student's own. */
final class LineTex {
    private LineTex() {}

    /** Takes the likeliest reading of each side. */
    static String of(ReadLine line) {
        return of(
                line,
                line.chains().stream()
                        .map(chain -> chain.sides().stream()
                                .map(side -> side.readings().get(0))
                                .toList())
                        .toList());
    }

    /** {@code readings} has one expression for each side of each chain. */
    static String of(ReadLine line, List<List<Expr>> readings) {
        Map<String, String> symbols =
                line.notation().symbols().stream().collect(Collectors.toMap(Symbol::name, Symbol::tex, (a, b) -> a));
        List<String> equations = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            Chain chain = line.chains().get(i);
            ReadLine.Definition definition = chain.definition();
            StringBuilder tex = new StringBuilder(definition == null ? "" : print(definition.head(), symbols));
            for (int side = 0; side < readings.get(i).size(); side++) {
                if (side > 0 || (i == 0 && chain.firstSign() > 0) || definition != null) {
                    tex.append(chain.sides().get(side).approximate() ? " \\approx " : " = ");
                }
                tex.append(print(readings.get(i).get(side), symbols));
            }
            equations.add(tex.toString().strip());
        }
        return String.join(",\\quad ", equations);
    }

    private static String print(Expr expr, Map<String, String> symbols) {
        String tex = TexPrinter.inSymbols(expr, name -> symbols.getOrDefault(name, TexSymbols.tex(name)));
        return expr instanceof Expr.WithUnit with ? tex + "\\ " + with.unit().tex() : tex;
    }
}
