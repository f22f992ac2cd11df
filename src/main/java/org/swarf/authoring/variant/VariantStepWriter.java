package org.swarf.authoring.variant;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.TexSymbols;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/** Writes the steps of a variant, one after another, and declares its quantities. */
final class VariantStepWriter {
    private final VariantPlan plan;
    private final OriginalProblem original;
    private final Set<String> earlier;
    private final Set<String> usingRelations = new HashSet<>();
    private final Set<String> positive;
    private final Set<Repair> repairs;

    /** Changes that are made only if the checks fail without them. */
    enum Repair {
        /** A label such as "X coordinate" makes the checks ask for a tolerance. */
        STATED_TOLERANCES,
        /** With other unknowns, a declared slip may no longer change any answer enough. */
        SLIPS_WITHOUT_REDRAWING
    }

    /**
     * @param positive the former givens that could have been zero, and are kept above it. As answers they would otherwise
     *     get the wide allowance of a value near zero
     */
    VariantStepWriter(VariantPlan plan, Set<String> positive, Set<Repair> repairs) {
        this.plan = plan;
        this.positive = positive;
        this.repairs = repairs;
        original = plan.original();
        earlier = new HashSet<>(plan.roles().given());
    }

    /** Whether this step has been written with all its relations, which bring their own rules. */
    boolean usesItsRelations(String name) {
        return usingRelations.contains(name);
    }

    Map<String, Object> write(VariantStep step) {
        String name = step.name();
        boolean asked = plan.roles().asked().contains(name);
        Map<String, Object> entry = new LinkedHashMap<>(Map.of(asked ? "ask" : "let", name));
        if (step.kept().isPresent()) {
            keep(step.kept().get(), entry);
        } else {
            declareResult(name, entry);
            entry.put("formula", FormulaText.of(step.formula().orElseThrow()));
            entry.put("why", step.why());
        }
        if (!asked) {
            entry.remove("marks");
        } else if (repairs.contains(Repair.STATED_TOLERANCES)
                && original.roleOf(name) != QuantityRole.ASKED
                && original.variable(name).count() == Variable.Count.NO
                && findTolerance(name).isEmpty()) {
            entry.put("tolerance", "1%");
        }
        earlier.add(name);
        return entry;
    }

    /** The label of a quantity, and its symbol if that does not follow from its name. */
    static Map<String, Object> naming(Variable variable) {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("label", variable.label()));
        if (!variable.symbol().equals(TexSymbols.tex(variable.name()))) {
            entry.put("symbol", variable.symbol());
        }
        return entry;
    }

    /** The sign of a quantity and whether it is whole, unless they are the usual. */
    static Map<String, Object> limits(Variable variable) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (variable.sign() != Variable.Sign.POSITIVE) {
            entry.put("sign", variable.sign() == Variable.Sign.ANY ? "any" : "not-negative");
        }
        if (variable.count() == Variable.Count.EXACT) {
            entry.put("count", "exact");
        }
        return entry;
    }

    private void declareResult(String name, Map<String, Object> entry) {
        Variable result = original.variable(name);
        entry.putAll(naming(result));
        if (original.systems().stream()
                .anyMatch(units -> !original.variable(name, units).unit().equals(result.unit()))) {
            original.systems()
                    .forEach(units -> entry.put(
                            units.id(), original.variable(name, units).unit().symbol()));
        } else if (!result.unit().equals(Unit.ONE)) {
            entry.put("unit", result.unit().symbol());
        }
        entry.putAll(limits(result));
        if (positive.contains(name)) {
            entry.remove("sign");
        }
        if (result.count() == Variable.Count.ROUNDED) {
            entry.put("count", "rounded");
        }
        findTolerance(name).ifPresent(tolerance -> entry.put("tolerance", YamlValues.of(tolerance)));
        original.findStep(name)
                .map(original::nodeOf)
                .ifPresent(own -> Stream.of("margin", "marks")
                        .forEach(key -> own.find(key).ifPresent(value -> entry.put(key, YamlValues.of(value)))));
    }

    /** A former given must be as exact on the machine as a result of its kind that has taken its place. */
    private Optional<YamlNode> findTolerance(String name) {
        Variable result = original.variable(name);
        Optional<Step> own = original.findStep(name);
        return own.or(() -> plan.roles().newGivens(original).stream()
                        .flatMap(given -> original.findStep(given).stream())
                        .filter(step -> step.result().fixedTolerance().isPresent()
                                && step.result().unit().equals(result.unit())
                                && step.result().count() == Variable.Count.NO
                                && result.count() == Variable.Count.NO)
                        .findFirst())
                .map(original::nodeOf)
                .flatMap(step -> step.find("tolerance")
                        .or(() -> original.findRelation(step).flatMap(relation -> relation.find("tolerance"))));
    }

    private void keep(Step step, Map<String, Object> entry) {
        YamlNode node = original.nodeOf(step);
        String name = step.result().name();
        usingRelations.add(name);
        Map<String, Object> own = YamlValues.mapOf(node);
        if (node.find("cases").isPresent()) {
            own.put(
                    "cases",
                    IntStream.range(0, step.cases().size())
                            .mapToObj(i -> fitted(
                                    name,
                                    node.items("cases").get(i),
                                    step.cases().get(i)))
                            .toList());
        } else if (step.isCalculated()) {
            own = fitted(name, node, step.cases().get(0));
            if (node.find("use").isPresent() && !own.containsKey("use")) {
                declareResult(name, entry);
                own.keySet().removeAll(Set.of("unit", "si", "us"));
            }
        }
        own.keySet().removeAll(Set.of("ask", "let"));
        entry.putAll(own);
    }

    /** A step or a case without the other formulas and the slips that refer to names which the variant lacks at this point. */
    private Map<String, Object> fitted(String name, YamlNode node, Step.Case compiled) {
        List<YamlNode> sources = Stream.concat(Stream.of(node), original.findRelation(node).stream())
                .toList();
        List<Expr> slips =
                compiled.mistakes().stream().map(Step.Mistake::expression).toList();
        int ownSlips = node.items("mistakes").size();
        boolean redraws = !repairs.contains(Repair.SLIPS_WITHOUT_REDRAWING);
        boolean relationFits = Stream.concat(
                                compiled.alternatives().stream()
                                        .skip(node.items("also").size()),
                                slips.stream().skip(ownSlips))
                        .allMatch(this::fits)
                && (redraws || slips.size() == ownSlips);
        Map<String, Object> entry = YamlValues.mapOf(node);
        Step.Source source = compiled.source().orElseThrow();
        if (!relationFits && sources.size() > 1) {
            usingRelations.remove(name);
            entry.keySet().removeAll(Set.of("use", "with"));
            entry.put("formula", FormulaText.of(source.formula()));
            entry.put("why", source.why());
        }
        List<String> also = source.alternatives().stream()
                .limit(relationFits ? node.items("also").size() : Integer.MAX_VALUE)
                .filter(this::fits)
                .map(FormulaText::of)
                .toList();
        List<Map<String, Object>> mistakes = IntStream.range(0, ownSlips)
                .filter(i -> fits(slips.get(i)))
                .mapToObj(i -> YamlValues.mapOf(node.items("mistakes").get(i)))
                .toList();
        if (!redraws) {
            mistakes.forEach(mistake -> mistake.put("redraw", "false"));
        }
        entry.compute("also", (key, all) -> also.isEmpty() ? null : also);
        entry.compute("mistakes", (key, all) -> mistakes.isEmpty() ? null : mistakes);
        return entry;
    }

    private boolean fits(Expr formula) {
        return earlier.containsAll(OriginalProblem.namesIn(formula));
    }
}
