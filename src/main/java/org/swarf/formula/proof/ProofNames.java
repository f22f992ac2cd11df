package org.swarf.formula.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;
import org.swarf.yaml.NameSuggester;

/**
 * The quantities that a derivation has introduced so far, with their dimensions. An angle is a plain number of radians
 * here, as it is in calculus. A term that is not sound throws {@link IllegalArgumentException}.
 */
final class ProofNames {
    private static final Unit RADIAN = Unit.parse("rad");
    private static final int HIGHEST_ROOT = 4;
    private static final int HIGHEST_POWER = 9;
    private static final int MAX_UNIT_POWER = 40;

    final Map<String, Proof.Range> free = new LinkedHashMap<>();
    final Map<String, Expr> defined = new LinkedHashMap<>();

    /** The earlier steps of the problem that have been used. */
    final Set<String> inherited = new LinkedHashSet<>();

    private final Map<String, Unit> units = new HashMap<>();
    private final Map<String, Set<String>> inputs = new HashMap<>();
    private final ProofContext context;

    ProofNames(Map<String, Proof.Range> ranges, ProofContext context) {
        this.context = context;
        ranges.forEach(this::addFree);
    }

    /** The size of a unit in base units, with the radian for angles. */
    static double sizeOf(Unit unit) {
        return unit.dimension().angle() == 0 ? unit.size() : withoutAngle(unit).size();
    }

    private static Unit withoutAngle(Unit unit) {
        return unit.per(RADIAN.pow(unit.dimension().angle()));
    }

    private void addFree(String name, Proof.Range range) {
        free.put(name, range);
        units.put(name, withoutAngle(range.unit()));
    }

    void define(String name, Expr formula) {
        Unit unit = unitOf(formula);
        if (units.containsKey(name)) {
            throw new IllegalArgumentException("'" + name + "' has a value already, so 'let:' cannot define it. Write"
                    + " 'so:' if the line follows, or 'fix " + name + ":' if it is a condition on a free quantity.");
        }
        units.put(name, unit);
        defined.put(name, formula);
        inputs.put(name, inputsOf(formula));
    }

    /** The free quantities that a name's value depends on. */
    Set<String> inputsOf(String name) {
        return inputs.getOrDefault(name, Set.of(name));
    }

    private Set<String> inputsOf(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return inputsOf(name.name());
        }
        Set<String> found = new HashSet<>();
        List<Expr> parts = expr.children();
        if (expr instanceof Expr.Calculus calculus && calculus.kind() != Expr.Calculus.Kind.DIFF) {
            found.addAll(inputsOf(calculus.body()));
            found.remove(calculus.variable());
            parts = calculus.limits();
        }
        parts.forEach(part -> found.addAll(inputsOf(part)));
        return found;
    }

    /** The unit of a quantity that is varied or solved for, which must therefore be free. */
    Unit unitOfFree(String name) {
        Unit unit = unitOf(name);
        if (!free.containsKey(name)) {
            throw new IllegalArgumentException("'" + name + "' is defined by other quantities, so it cannot be varied."
                    + " Give it a range after 'for:', and define one of the others by it.");
        }
        return unit;
    }

    /** Requires one dimension of all the terms, of which 0 has any. */
    Unit unitOfAll(List<Expr> terms, String verb) {
        List<Unit> found = terms.stream()
                .filter(term -> !(term instanceof Expr.Constant constant && constant.value() == 0))
                .map(this::unitOf)
                .toList();
        for (Unit unit : found) {
            if (!unit.dimension().equals(found.get(0).dimension())) {
                throw new IllegalArgumentException(
                        "Cannot " + verb + " " + found.get(0).kind() + " and " + unit.kind() + ".");
            }
        }
        return found.isEmpty() ? Unit.ONE : found.get(0);
    }

    private Unit unitOf(String name) {
        if (!units.containsKey(name)) {
            Proof.Range given = context.givens().get(name);
            Expr result = context.results().get(name);
            if (given != null) {
                addFree(name, given);
            } else if (result != null) {
                define(name, result);
                inherited.add(name);
            } else {
                throw new IllegalArgumentException("'" + name + "' has no value yet. Give it a range after 'for:', or"
                        + " define it with 'let:'." + NameSuggester.hint(name, units.keySet()));
            }
        }
        return Objects.requireNonNull(units.get(name));
    }

    private Unit unitOf(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return unitOf(name.name());
        }
        if (expr instanceof Expr.Constant constant) {
            return withoutAngle(constant.unit());
        }
        if (expr instanceof Expr.NumberOf number) {
            require(number.operand(), withoutAngle(number.unit()), "[" + number.unit() + "] must follow");
            return Unit.ONE;
        }
        if (expr instanceof Expr.WithUnit with) {
            return unitOf(with.operand()).times(withoutAngle(with.unit()));
        }
        if (expr instanceof Expr.Binary binary) {
            return bounded(
                    switch (binary.operator()) {
                        case TIMES -> unitOf(binary.left()).times(unitOf(binary.right()));
                        case OVER -> unitOf(binary.left()).per(unitOf(binary.right()));
                        case POWER -> power(unitOf(binary.left()), binary.right());
                        case PLUS -> unitOfAll(binary.children(), "add");
                        case MINUS -> unitOfAll(binary.children(), "subtract");
                        case MIN, MAX -> unitOfAll(binary.children(), "compare");
                    });
        }
        if (expr instanceof Expr.Call call) {
            return unitOfCall(call);
        }
        if (expr instanceof Expr.Calculus calculus) {
            Unit variable = unitOfFree(calculus.variable());
            calculus.limits()
                    .forEach(limit -> require(limit, variable, "A value of " + calculus.variable() + " must be"));
            return switch (calculus.kind()) {
                case DIFF -> unitOf(calculus.body()).per(variable);
                case INTEGRAL -> unitOf(calculus.body()).times(variable);
                case SUM, AT -> unitOf(calculus.body());
            };
        }
        return expr instanceof Expr.Negative negative ? unitOf(negative.operand()) : Unit.ONE;
    }

    private static Unit bounded(Unit unit) {
        Dimension dimension = unit.dimension();
        if (IntStream.of(dimension.length(), dimension.mass(), dimension.time(), dimension.money())
                .anyMatch(power -> Math.abs(power) > MAX_UNIT_POWER)) {
            throw new IllegalArgumentException("The powers of the units in this line are too high.");
        }
        return unit;
    }

    private Unit unitOfCall(Expr.Call call) {
        if (call.function() == BuiltinFunction.ABS) {
            return unitOf(call.argument());
        }
        if (call.function() == BuiltinFunction.SQRT) {
            return power(unitOf(call.argument()), new Expr.Constant(0.5, "0.5", Unit.ONE));
        }
        require(call.argument(), Unit.ONE, call.function().name().toLowerCase(Locale.ROOT) + " needs");
        return Unit.ONE;
    }

    private Unit power(Unit base, Expr exponent) {
        require(exponent, Unit.ONE, "An exponent must be");
        if (base.dimension().equals(Dimension.NONE)) {
            return Unit.ONE;
        }
        if (exponent.nodes().stream()
                .allMatch(node -> node instanceof Expr.Binary
                        || node instanceof Expr.Negative
                        || (node instanceof Expr.Constant constant
                                && constant.unit().equals(Unit.ONE)))) {
            double power = exponent.evaluate(new double[0], Expr.EXACT);
            for (int degree = 1; degree <= HIGHEST_ROOT && Math.abs(power) <= HIGHEST_POWER; degree++) {
                int whole = (int) Math.rint(power * degree);
                Optional<Unit> root = base.root(degree);
                if (root.isPresent() && Math.abs(power * degree - whole) < 1e-12) {
                    return root.get().pow(whole);
                }
            }
        }
        throw new IllegalArgumentException("Cannot raise " + base.kind()
                + " to this power. For an empirical law, name the unit it holds in: T[min]^n.");
    }

    private void require(Expr expr, Unit unit, String need) {
        Unit found = expr instanceof Expr.Constant constant && constant.value() == 0 ? unit : unitOf(expr);
        if (!found.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(need + " " + unit.kind() + ", not " + found.kind() + ".");
        }
    }
}
