package org.swarf.authoring.variant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.FormulaText;
import org.swarf.formula.Operator;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/** The conditions that a variant's numbers must meet, written in the original's names. */
final class VariantConditions {
    static final String REQUIRE = "require";
    static final String PHYSICAL = "physical";
    static final String VALID = "valid";

    /** A given that had only one value cannot be hit exactly from round numbers, so it may come out this far from it. */
    private static final double LEEWAY = 0.03;

    private static final Pattern MATHEMATICS = Pattern.compile("`([^`]+)`");

    private final VariantPlan plan;
    private final OriginalProblem original;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<String> dropped = new ArrayList<>();
    private final Set<String> aboveZero = new HashSet<>();

    /**
     * @param key the entry of the file that it goes under
     * @param otherwise the message of a rule
     * @param step the result of the step whose relation brings the rule, or empty
     */
    record Condition(String key, String text, String otherwise, String step) {}

    VariantConditions(VariantPlan plan, OriginalScenarios scenarios) {
        this.plan = plan;
        original = plan.original();
        plan.formerGivens().forEach(name -> keepInRange(name, scenarios));
        original.file().items(REQUIRE).forEach(item -> keep(new Condition(REQUIRE, item.text(), "", "")));
        for (String key : List.of(PHYSICAL, VALID)) {
            original.file()
                    .items(key)
                    .forEach(rule -> keep(new Condition(
                            key, rule.get("rule").text(), rule.get("else").text(), "")));
        }
        for (Step step : original.steps()) {
            original.caseNodesOf(step).forEach(user -> keepRulesOfRelation(step, user));
            if (step.isCalculated() && isRunBackwards(step)) {
                keepToOneCase(step);
            }
        }
        for (VariantStep step : plan.steps()) {
            step.unrounded()
                    .map(formula -> FormulaText.of(Operator.MINUS.of(formula, FormulaParser.formula(step.name()))))
                    .ifPresent(error -> require("abs(" + error + ") <= "
                            + (VariantAgreement.demandedBy(plan) == VariantAgreement.EXACT
                                    ? "1e-9"
                                    : "min(" + VariantAgreement.NEARLY_WHOLE + " * " + step.name() + ", 0.1)")));
        }
    }

    List<Condition> all() {
        return conditions;
    }

    /** The original's own conditions that refer to a quantity which the variant cannot work out. */
    List<String> dropped() {
        return dropped;
    }

    /** The former givens that cannot be negative, and whose ranges do not reach down to zero. */
    Set<String> keptAboveZero() {
        return aboveZero;
    }

    /** Whether values meet every condition under these keys. */
    Predicate<double[]> compile(Set<String> keys, UnitSystem units) {
        List<ComparisonChain> compiled = conditions.stream()
                .filter(condition -> keys.contains(condition.key))
                .map(condition -> compile(condition.text, units))
                .toList();
        return values -> allHold(compiled, values);
    }

    static boolean allHold(List<ComparisonChain> conditions, double[] values) {
        for (ComparisonChain condition : conditions) {
            if (!condition.holds(values)) {
                return false;
            }
        }
        return true;
    }

    ComparisonChain compile(String condition, UnitSystem units) {
        return original.compiler(units).of(FormulaParser.chain(condition));
    }

    /** A file cannot state every condition: one on a temperature may not suit both degrees Celsius and Fahrenheit. */
    boolean canBeStated(String condition) {
        try {
            original.systems().forEach(units -> compile(condition, units));
            return plan.knowsAll(OriginalProblem.namesIn(original.condition(condition)));
        } catch (IllegalArgumentException unfit) {
            return false;
        }
    }

    void require(String condition) {
        if (canBeStated(condition) && conditions.stream().noneMatch(known -> known.text.equals(condition))) {
            conditions.add(new Condition(REQUIRE, condition, "", ""));
        }
    }

    /** Whether the variant has this step's result from elsewhere, so that the step itself is only a law that must hold. */
    boolean isRunBackwards(Step step) {
        String name = step.result().name();
        return plan.knows(name)
                && plan.findStep(name).flatMap(VariantStep::kept).isEmpty();
    }

    private void keep(Condition condition) {
        if (canBeStated(condition.text)) {
            conditions.add(condition);
        } else if (condition.step.isEmpty()) {
            dropped.add(condition.text);
        }
    }

    private void keepInRange(String name, OriginalScenarios scenarios) {
        Variable variable = original.variable(name);
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        for (UnitSystem units : original.systems()) {
            for (int scenario = 0; scenario < scenarios.count(); scenario++) {
                GivenRange range = scenarios.ranges(scenario, units).of(variable.slot());
                double leeway = range.size() == 1 && variable.count() != Variable.Count.EXACT
                        ? LEEWAY * Math.abs(range.least())
                        : 0;
                DoubleStream.of(range.least() - leeway, range.most() + leeway)
                        .forEach(end -> ends.accept(
                                new Quantity(end, original.variable(name, units).unit()).in(variable.unit())));
            }
        }
        if (variable.sign() == Variable.Sign.NOT_NEGATIVE && ends.getMin() > 0) {
            aboveZero.add(name);
        }
        if (variable.unit().zero().isPresent()) {
            // No one constant can be compared with both degrees Celsius and Fahrenheit.
            DoubleUnaryOperator kelvins = end -> new Quantity(end, variable.unit()).in(Unit.parse("K"));
            require((long) Math.floor(kelvins.applyAsDouble(ends.getMin())) + " <= " + name + "[K] <= "
                    + (long) Math.ceil(kelvins.applyAsDouble(ends.getMax())));
            return;
        }
        require(original.constant(BigDecimal.valueOf(ends.getMin()).round(new MathContext(3, RoundingMode.FLOOR)), name)
                + " <= " + name + " <= "
                + original.constant(
                        BigDecimal.valueOf(ends.getMax()).round(new MathContext(3, RoundingMode.CEILING)), name));
    }

    /** A relation's rules come with its {@code use}, which a rearranged step no longer has. */
    private void keepRulesOfRelation(Step step, YamlNode user) {
        YamlNode relation = original.findRelation(user).orElse(null);
        if (relation == null) {
            return;
        }
        Map<String, Expr> meanings = new HashMap<>();
        user.entries("with").forEach((name, meaning) -> meanings.put(name, FormulaParser.formula(meaning.text())));
        meanings.put(
                relation.get("gives").text(),
                FormulaParser.formula(step.result().name()));
        UnaryOperator<String> renamed = text -> FormulaText.of(substituted(FormulaParser.chain(text), meanings));
        for (String key : List.of(PHYSICAL, VALID)) {
            for (YamlNode rule : relation.items(key)) {
                String otherwise = MATHEMATICS
                        .matcher(rule.get("else").text())
                        .replaceAll(math -> Matcher.quoteReplacement("`" + renamed.apply(math.group(1)) + "`"));
                keep(new Condition(
                        key,
                        renamed.apply(rule.get("rule").text()),
                        otherwise,
                        step.result().name()));
            }
        }
    }

    static ComparisonChain substituted(ComparisonChain condition, Map<String, Expr> meanings) {
        return condition.map(term -> substituted(term, meanings));
    }

    static Expr substituted(Expr formula, Map<String, Expr> meanings) {
        return formula.rewrite(
                node -> node instanceof Expr.Name name ? meanings.getOrDefault(name.name(), node) : node);
    }

    /** Only one of a step's cases has been rearranged, so the numbers must be those to which it applies. */
    private void keepToOneCase(Step step) {
        double[] values = plan.compile(original.units()).apply(plan.solution());
        for (YamlNode each : original.caseNodesOf(step)) {
            String when = each.find("when").map(YamlNode::text).orElse("");
            if (when.isEmpty() || !canBeStated(when)) {
                return;
            }
            ComparisonChain chain = original.condition(when);
            Optional<ComparisonChain> broken = IntStream.range(0, chain.links().size())
                    .mapToObj(i -> new ComparisonChain(
                            chain.terms().subList(i, i + 2), chain.links().subList(i, i + 1)))
                    .filter(link ->
                            !original.compiler(original.units()).of(link).holds(values))
                    .findFirst();
            if (broken.isEmpty()) {
                require(when);
                return;
            }
            require(FormulaText.of(new ComparisonChain(
                    broken.get().terms(), List.of(opposite(broken.get().links().get(0))))));
        }
    }

    private static ComparisonChain.Link opposite(ComparisonChain.Link link) {
        return switch (link) {
            case AT_MOST -> ComparisonChain.Link.MORE;
            case AT_LEAST -> ComparisonChain.Link.LESS;
            case UNEQUAL -> ComparisonChain.Link.EQUAL;
            case LESS -> ComparisonChain.Link.AT_LEAST;
            case MORE -> ComparisonChain.Link.AT_MOST;
            case EQUAL -> ComparisonChain.Link.UNEQUAL;
        };
    }
}
