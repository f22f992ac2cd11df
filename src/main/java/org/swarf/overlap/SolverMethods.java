package org.swarf.overlap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaCompiler;
import org.swarf.formula.FormulaParser;
import org.swarf.problem.Lazy;
import org.swarf.problem.Problem;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/** What the code behind a set-up or program problem works out, as {@code solver-methods.yaml} lists it. */
final class SolverMethods {
    /** The keys under which a problem's file names its code. */
    private static final List<String> KEYS = List.of("solver", "program");

    private static final Lazy<YamlNode> FILE = new Lazy<>(() -> YamlNode.packed("solver-methods.yaml"));

    private SolverMethods() {}

    /** Two problems with one solver or part have it in common, whether or not the file lists it. */
    static StatedLaws of(Problem problem) {
        YamlNode file = YamlNode.parse(problem.id(), problem.text()).get("problem");
        Set<String> names = new HashSet<>();
        List<WrittenLaw> laws = new ArrayList<>();
        for (String key : KEYS) {
            file.find(key).map(YamlNode::text).ifPresent(code -> {
                names.add(key + " " + code);
                FILE.get().entries().forEach((id, method) -> {
                    if (method.items(key).stream().map(YamlNode::text).anyMatch(code::equals)) {
                        names.add("method " + id);
                        method.items("relations").forEach(relation -> names.add(relation.text()));
                        method.items("laws").forEach(law -> laws.add(read(law, method.get("quantities"))));
                    }
                });
            });
        }
        return new StatedLaws(names, laws, List.of());
    }

    private static WrittenLaw read(YamlNode law, YamlNode declared) {
        Map<String, Expr.Name> scope = new HashMap<>();
        List<LawQuantity> quantities = new ArrayList<>();
        declared.entries().forEach((name, quantity) -> {
            Unit unit = quantity.only("label", "unit", "aliases")
                    .find("unit")
                    .map(node -> node.as(Unit::parse))
                    .orElse(Unit.ONE);
            scope.put(name, new Expr.Name(name, quantities.size(), unit));
            quantities.add(LawQuantity.of(
                    unit,
                    name,
                    quantity.get("label").text(),
                    quantity.items("aliases").stream().map(YamlNode::text).toList()));
        });
        List<Expr> sides = law.as(text -> new FormulaCompiler(scope).of(FormulaParser.chain(text)))
                .terms();
        return WrittenLaw.of(sides.get(0), sides.get(1), quantities);
    }
}
