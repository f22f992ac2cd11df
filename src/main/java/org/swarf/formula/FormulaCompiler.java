package org.swarf.formula;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.quantity.ConversionFactor;
import org.swarf.quantity.Currency;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;
import org.swarf.yaml.NameSuggester;

/**
 * Checks a formula's dimensions and compiles it to "arithmetic": the expression that a student keys into a calculator.
 * Each name stands for its number in the unit shown, and every unit conversion is a separate factor. An invalid formula
 * throws {@link IllegalArgumentException}.
 */
public final class FormulaCompiler {
    private static final Unit DEGREE = Unit.parse("deg");
    private static final int HIGHEST_ROOT = 4;
    private static final int HIGHEST_POWER = 9;
    private static final Pattern UNIT_PARTS = Pattern.compile("[*/^()]");

    private final Map<String, Expr.Name> scope;
    private final boolean draft;

    /** Arithmetic that gives a number of {@code unit}. */
    private record Measured(Expr number, Unit unit, TemperatureRole role) {
        /** A value as it is declared, or a plain number. */
        Measured(Expr number, Unit unit) {
            this(number, unit, TemperatureRole.of(unit));
        }

        boolean isOnOtherScaleThan(Unit other) {
            return unit.zero().isPresent() && other.zero().isPresent() && !unit.equals(other);
        }
    }

    /** Creates a compiler for formulas that use these names, each with its slot and unit. */
    public FormulaCompiler(Map<String, Expr.Name> scope) {
        this(scope, false);
    }

    private FormulaCompiler(Map<String, Expr.Name> scope, boolean draft) {
        this.scope = scope;
        this.draft = draft;
    }

    /** A compiler that also refuses a formula whose temperature may or may not be meant as an absolute one. */
    public static FormulaCompiler forDraft(Map<String, Expr.Name> scope) {
        return new FormulaCompiler(scope, true);
    }

    /** The arithmetic that gives the formula's value as a number of {@code unit}. */
    public Expr of(Expr formula, Unit unit) {
        Expr whole = withBracketedUnits(formula);
        return checked(List.of(whole), unit, () -> resultIn(whole, unit));
    }

    /** The formula with each {@code 900 J/(kg*K)} as one constant, unless the problem has all the names in its brackets. */
    public Expr withBracketedUnits(Expr formula) {
        return BracketedUnits.join(formula, scope.keySet());
    }

    /** Compiles terms that have at most one currency. A fault says so if a name may have been taken for a unit. */
    private <T> T checked(List<Expr> terms, Unit result, Supplier<T> compilation) {
        List<Expr> nodes = terms.stream().flatMap(term -> term.nodes().stream()).toList();
        List<Currency> currencies = Stream.concat(nodes.stream().map(this::unitWrittenAt), Stream.of(result))
                .flatMap(unit -> unit.currency().stream())
                .distinct()
                .toList();
        if (currencies.size() > 1) {
            throw new IllegalArgumentException(
                    currencies.get(0).mixedWith(currencies.get(1)).getMessage()
                            + " Give the formula's values and the step's own 'unit' one currency.");
        }
        try {
            return compilation.get();
        } catch (IllegalArgumentException fault) {
            throw nodes.stream()
                    .filter(Expr.Constant.class::isInstance)
                    .flatMap(node -> UNIT_PARTS.splitAsStream(
                            unitWrittenAt(node).symbol().replace("day", "d")))
                    .filter(scope::containsKey)
                    .findFirst()
                    .map(name -> new IllegalArgumentException(
                            fault.getMessage() + " A word after a number is its unit, as '" + name
                                    + "' is here; a product needs *.",
                            fault))
                    .orElse(fault);
        }
    }

    private Unit unitWrittenAt(Expr node) {
        if (node instanceof Expr.Name name) {
            return scope.getOrDefault(name.name(), name).unit();
        }
        if (node instanceof Expr.Constant constant) {
            return constant.unit();
        }
        if (node instanceof Expr.NumberOf number) {
            return number.unit();
        }
        return node instanceof Expr.WithUnit with ? with.unit() : Unit.ONE;
    }

    private Expr resultIn(Expr formula, Unit unit) {
        Measured result = measure(formula, unit);
        if (!result.unit.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(
                    "The formula gives " + result.unit.kind() + ", but the result is meant to be " + unit.kind()
                            + (unit.equals(Unit.ONE) ? ". Give the step a unit." : " in " + unit + "."));
        }
        return isZero(formula) && unit.zero().isEmpty() ? new Expr.Constant(0, "0", unit) : convert(result, unit); } public ComparisonChain of(ComparisonChain condition) {
        if (condition.links().isEmpty()) {
            throw new IllegalArgumentException("A condition needs a comparison: <, <=, >, >=, = or !=.");
        }
        ComparisonChain whole = condition.map(this::withBracketedUnits);
        return checked(whole.terms(), Unit.ONE, () -> comparison(whole));
    }

    private ComparisonChain comparison(ComparisonChain condition) {
        Unit unit = condition.terms().stream()
                .filter(term -> !isZero(term))
                .map(term -> measure(term, Unit.ONE).unit)
                .findFirst()
                .orElse(Unit.ONE);
        return condition.map(term -> isZero(term) ? term : alike(measure(term, unit), unit, "compare"));
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Expr.Constant constant && constant.value() == 0;
    }

    /**
     * Compiles an expression and finds its unit. A sum of different units is converted to {@code wanted}, the unit of
     * the final result, where its right side already has that unit.
     */
    private Measured measure(Expr expr, Unit wanted) {
        if (expr instanceof Expr.Constant constant) {
            return new Measured(constant, constant.unit());
        }
        if (expr instanceof Expr.Name name) {
            Expr.Name bound = scope.get(name.name());
            if (bound == null) {
                throw new IllegalArgumentException("'" + name.name() + "' is no given and no earlier step."
                        + NameSuggester.hint(name.name(), scope.keySet()));
            }
            return new Measured(bound, bound.unit());
        }
        if (expr instanceof Expr.Negative negative) {
            Measured operand = measure(negative.operand(), wanted);
            return new Measured(
                    new Expr.Negative(operand.number),
                    operand.unit,
                    operand.number instanceof Expr.Constant ? operand.role : operand.role.derived());
        }
        if (expr instanceof Expr.NumberOf numberOf) {
            Measured operand = measure(numberOf.operand(), numberOf.unit());
            String need = "[" + numberOf.unit() + "] must follow";
            return new Measured(withoutUnits(needed(operand, numberOf.unit(), need)), Unit.ONE);
        }
        if (expr instanceof Expr.WithUnit withUnit) {
            Measured operand = measure(withUnit.operand(), Unit.ONE);
            return new Measured(operand.number, operand.unit.times(withUnit.unit()));
        }
        if (expr instanceof Expr.Call call) {
            return call(call.function(), measure(call.argument(), wanted));
        }
        if (expr instanceof Expr.Binary binary) {
            Measured left = measure(binary.left(), wanted);
            Measured right = measure(binary.right(), wanted);
            if (draft && (binary.operator() == Operator.TIMES || binary.operator() == Operator.OVER)) {
                left.role.requireClearProduct(left.unit, right.unit);
                right.role.requireClearProduct(right.unit, left.unit);
            }
            return binary(binary.operator(), left, right, wanted);
        }
        return new Measured(expr, Unit.ONE);
    }

    private static Measured binary(Operator operator, Measured left, Measured right, Unit wanted) {
        TemperatureRole role = left.role.with(operator, right.role);
        return switch (operator) {
            case TIMES -> new Measured(operator.of(left.number, right.number), left.unit.times(right.unit), role);
            case OVER -> new Measured(operator.of(left.number, right.number), left.unit.per(right.unit), role);
            case POWER -> power(left, needed(right, Unit.ONE, "An exponent must be"));
            case PLUS, MINUS, MIN, MAX -> {
                if ((operator == Operator.PLUS || operator == Operator.MINUS) && left.isOnOtherScaleThan(right.unit)) {
                    yield sumOnTwoScales(operator, left, right);
                }
                boolean riseFirst = left.role == TemperatureRole.FREE
                        && role == TemperatureRole.READING
                        && !left.unit.isOfWorkshop();
                Unit unit = (riseFirst || right.unit.equals(wanted))
                                && left.unit.dimension().equals(right.unit.dimension())
                        ? right.unit
                        : left.unit;
                String verb = operator == Operator.PLUS ? "add" : operator == Operator.MINUS ? "subtract" : "compare";
                yield new Measured(operator.of(convert(left, unit), alike(right, unit, verb)), unit, role);
            }
        };
    }

    /** A rise such as Q / (m * c) comes out in K, and may be added to a temperature on any scale. */
    private static Measured sumOnTwoScales(Operator operator, Measured left, Measured right) {
        if (left.role != TemperatureRole.FREE && right.role != TemperatureRole.FREE) {
            throw new IllegalArgumentException("No factor turns " + right.unit.text() + " into " + left.unit.text()
                    + ". If one of them is a difference, give it in deltaK, deltaC or deltaF. If both are temperatures,"
                    + " put one on the other's scale in a step of its own, with no 273.15 in its formula.");
        }
        Unit unit = right.role == TemperatureRole.FREE ? left.unit : right.unit;
        return new Measured(
                operator.of(scaled(left.number, left.unit, unit), scaled(right.number, right.unit, unit)),
                unit,
                left.role.with(operator, right.role));
    }

    private static Measured power(Measured base, Expr exponent) {
        if (base.unit.dimension().equals(Dimension.NONE)) {
            return new Measured(Operator.POWER.of(convert(base, Unit.ONE), exponent), Unit.ONE);
        }
        if (exponent.all(Expr.Name.class).isEmpty()) {
            double power = exponent.evaluate(new double[0], Expr.EXACT);
            for (int degree = 1; degree <= HIGHEST_ROOT && Math.abs(power) <= HIGHEST_POWER; degree++) {
                int whole = (int) Math.rint(power * degree);
                Unit root = base.unit.root(degree).orElse(null);
                if (root != null && Math.abs(power * degree - whole) < 1e-12) {
                    return new Measured(
                            Operator.POWER.of(convert(base, root.pow(degree)), exponent),
                            root.pow(whole),
                            base.role.derived());
                }
            }
        }
        throw new IllegalArgumentException("Cannot raise " + base.unit.kind()
                + " to this power. For an empirical law, name the unit it holds in: T[min]^n.");
    }

    private static Measured call(BuiltinFunction function, Measured argument) {
        if (function == BuiltinFunction.ABS) {
            return new Measured(new Expr.Call(function, argument.number), argument.unit, argument.role.derived());
        }
        if (function == BuiltinFunction.SQRT) {
            Unit root = argument.unit
                    .root(2)
                    .orElseThrow(() -> new IllegalArgumentException("Cannot take the root of " + argument.unit.kind()
                            + ". For an empirical law, name the unit it holds in: sqrt(d[mm])."));
            return new Measured(new Expr.Call(function, convert(argument, root.pow(2))), root, argument.role.derived());
        }
        Expr number = needed(argument, function.takesAngle() ? DEGREE : Unit.ONE, function.spelling() + " needs");
        return new Measured(new Expr.Call(function, number), function.givesAngle() ? DEGREE : Unit.ONE);
    }

    private static Expr needed(Measured operand, Unit unit, String need) {
        if (!operand.unit.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(need + " " + unit.kind() + ", not " + operand.unit.kind() + ".");
        }
        return convert(operand, unit);
    }

    private static Expr alike(Measured operand, Unit unit, String verb) {
        if (!operand.unit.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(
                    "Cannot " + verb + " " + unit.kind() + " and " + operand.unit.kind() + ".");
        }
        return convert(operand, unit);
    }

    private static Expr convert(Measured from, Unit to) {
        if (!from.isOnOtherScaleThan(to)) {
            return scaled(from.number, from.unit, to);
        }
        double fromZero = from.unit.zero().orElseThrow();
        double toZero = to.zero().orElseThrow();
        if (fromZero == 0 && toZero == 0) {
            return scaled(from.number, from.unit, to);
        }
        String fault = "No factor turns " + from.unit.text() + " into " + to.text() + ". ";
        if (from.role != TemperatureRole.READING) {
            throw new IllegalArgumentException(fault + "If this is a difference, give it in deltaK, deltaC or deltaF."
                    + " If it is a temperature, find it in " + from.unit + " first, and convert it in the next step.");
        }
        if (fromZero != 0 && toZero != 0) {
            throw new IllegalArgumentException(
                    fault + "Keep to one scale in each unit system, or work with differences (deltaC, deltaF).");
        }
        double offset = -(fromZero + toZero);
        if (from.number.all(Expr.Constant.class).stream()
                .anyMatch(constant -> constant.unit().zero().isEmpty() && Math.abs(constant.value() - offset) < 1)) {
            throw new IllegalArgumentException(
                    "Leave out the " + offset + ": a temperature is put on the scale of the step's unit without it.");
        }
        Expr shift = new Expr.Constant(offset, Double.toString(offset), Unit.ONE);
        return toZero == 0
                ? scaled(Operator.PLUS.of(from.number, shift), from.unit, to)
                : Operator.MINUS.of(scaled(from.number, from.unit, to), shift);
    }

    /**
     * Adds the conversion factors. Each goes where a person would write it: in the numerator or denominator of an
     * existing fraction.
     */
    private static Expr scaled(Expr value, Unit from, Unit to) {
        List<ConversionFactor> conversions = ConversionFactor.between(from, to);
        Expr result = conversions.isEmpty() ? value : withoutDegreeSign(value);
        for (ConversionFactor conversion : conversions) {
            int power = Math.abs(conversion.power());
            Expr number = new Expr.Factor(conversion);
            Expr factor = power == 1 ? number : Operator.POWER.of(number, Expr.Constant.of(power));
            if (result instanceof Expr.Binary fraction && fraction.operator() == Operator.OVER) {
                result = conversion.power() > 0
                        ? Operator.OVER.of(times(factor, fraction.left()), fraction.right())
                        : Operator.OVER.of(fraction.left(), Operator.TIMES.of(factor, fraction.right()));
            } else {
                result = conversion.power() > 0 ? Operator.TIMES.of(factor, result) : Operator.OVER.of(result, factor);
            }
        }
        return result;
    }

    private static Expr times(Expr factor, Expr numerator) {
        return numerator.equals(Expr.Constant.of(1)) ? factor : Operator.TIMES.of(factor, numerator);
    }

    private static Expr withoutDegreeSign(Expr expr) {
        return expr.children().isEmpty() ? withoutUnits(expr) : expr;
    }

    /** Removes the units, so that the 5 of {@code alpha[deg]} prints without a degree sign. */
    private static Expr withoutUnits(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return new Expr.Name(name.name(), name.slot(), Unit.ONE);
        }
        if (expr instanceof Expr.Constant constant) {
            return new Expr.Constant(constant.value(), constant.numeral(), Unit.ONE);
        }
        return expr instanceof Expr.Call ? expr : expr.map(FormulaCompiler::withoutUnits);
    }
}
