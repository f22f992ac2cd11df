package org.swarf.working;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;

/**
 * Lists what each side of one chain of equations can mean. A side without a unit is in the unit of a name or a quantity
 * that stands alone somewhere in the chain.
 */
final class Meanings {
    /** A formula with a number as large as this may have a conversion factor in it. */
    private static final double LEAST_CONVERSION = 12;

    private static final int MAX_UNITS = 6;

    private static final List<Unit> SI_UNITS =
            units("m mm um mm^2 m^2 mm^3 cm^3 m^3 s min h N kN Pa MPa GPa W kW J kJ N*mm"
                    + " m/min m/s mm/min mm/s rpm 1/s mm^3/min mm^3/s cm^3/min m^3/s g kg $/min $/h");
    private static final List<Unit> US_UNITS = units("in ft uin in^2 in^3 s min h lbf psi ksi hp in*lbf ft*lbf"
            + " in*lbf/min ft*lbf/min ft/min in/min in/s rpm 1/s in^3/min lbm $/min $/h");

    private final WorkedExercise exercise;
    private final Ledger ledger;
    /** The units of the sides that are a lone name or a quantity, the first side's first. */
    private final Set<Unit> anchors = new LinkedHashSet<>();

    private final List<Side> chain;
    private final boolean hasAngles;

    Meanings(WorkedExercise exercise, Ledger ledger, List<Side> chain) {
        this.exercise = exercise;
        this.ledger = ledger;
        this.chain = chain;
        for (Side side : chain) {
            for (Expr reading : side.readings()) {
                Unit unit = unitOf(reading);
                if (unit != null && anchors.size() < MAX_UNITS) {
                    anchors.add(unit);
                }
            }
        }
        hasAngles = chain.stream().flatMap(side -> side.readings().stream()).anyMatch(this::hasAngle);
    }

    private static List<Unit> units(String symbols) {
        return Stream.of(symbols.split(" ", -1)).map(Unit::parse).toList();
    }

    /** The meanings of a side, with the one first that a reader would take if none makes the line true. */
    List<Meaning> of(Side side) {
        List<Meaning> meanings = new ArrayList<>();
        for (Expr reading : side.readings()) {
            Unit unit = unitOf(reading);
            if (unit != null) {
                addQuantity(reading, unit, meanings);
                continue;
            }
            boolean hasPi = hasPi(reading);
            addExpression(reading, AngleMode.DEGREES, meanings);
            if (hasAngles && (hasPi || hasAngleOutsideFunctions(reading))) {
                addExpression(reading, AngleMode.RADIANS, meanings);
            }
            if (hasAngles && hasPi) {
                addExpression(reading, AngleMode.CONVERTED, meanings);
            }
        }
        return meanings;
    }

    private @Nullable Unit unitOf(Expr reading) {
        if (!(reading instanceof Expr.Name name)) {
            return Side.unitOf(reading);
        }
        Variable variable = exercise.names().variable(name.name());
        if (variable != null) {
            return variable.unit();
        }
        OwnName own = ledger.ownName(name.name());
        return own == null ? null : own.unit();
    }

    private void addQuantity(Expr reading, Unit unit, List<Meaning> meanings) {
        QuantityKind kind = QuantityKind.of(unit);
        Unit scale = anchors.iterator().next();
        boolean isOnOtherScale = unit.zero().isPresent() && scale.zero().isPresent();
        double shift = isOnOtherScale ? new Quantity(0, unit).in(scale) * scale.size() : 0;
        meanings.add(new Meaning(reading, AngleMode.DEGREES, true, 1, shift, kind));
        addWithoutAngle(reading, kind, meanings);
        boolean lacksDegreeSign = List.of("C", "F").contains(unit.symbol());
        if (lacksDegreeSign
                && scale.dimension().temperature() == 1
                && scale.symbol().endsWith(unit.symbol())) {
            meanings.add(numberOf(reading, AngleMode.DEGREES, scale));
        }
        if (reading instanceof Expr.Name name) {
            Variable variable = exercise.names().variable(name.name());
            Step step = variable == null ? null : exercise.names().stepOf(variable);
            if (step != null && WorkingNames.roundsToWhole(step)) {
                meanings.add(new Meaning(
                        WorkingNames.nameOf(name.name() + Valuation.UNROUNDED), AngleMode.DEGREES, true, 1, kind));
            }
        }
    }

    /** In {@code r theta} and {@code V = omega r} the angle counts in radians. An angle alone is no plain number. */
    private static void addWithoutAngle(Expr reading, QuantityKind kind, List<Meaning> meanings) {
        if (kind.angle() != 0 && !kind.matches(QuantityKind.ANGLE)) {
            double scale = StrictMath.pow(SideEvaluator.RADIANS_IN_A_DEGREE, kind.angle());
            meanings.add(new Meaning(reading, AngleMode.DEGREES, true, scale, kind.withoutAngle()));
        }
    }

    private void addExpression(Expr reading, AngleMode mode, List<Meaning> meanings) {
        Amount amount = new SideEvaluator(ledger.truth(), mode, Expr.EXACT).of(reading);
        QuantityKind kind = amount.kind();
        boolean mayConvert = !amount.bare()
                && Side.leaves(reading, Expr.Constant.class).stream()
                        .anyMatch(number -> number.unit().equals(Unit.ONE) && number.value() >= LEAST_CONVERSION);
        int first = meanings.size();
        anchors.forEach(unit -> meanings.add(numberOf(reading, mode, unit)));
        if (kind.isSound()) {
            meanings.add(
                    mayConvert || amount.bare() ? meanings.size() : first, new Meaning(reading, mode, true, 1, kind));
            addWithoutAngle(reading, kind, meanings);
        }
        if (mode == AngleMode.RADIANS && kind.matches(QuantityKind.PLAIN)) {
            meanings.add(new Meaning(reading, mode, true, 1 / SideEvaluator.RADIANS_IN_A_DEGREE, QuantityKind.ANGLE));
        }
        if (kind.matches(QuantityKind.PLAIN) && amount.size() != 1) {
            // A percentage among bare numbers.
            anchors.forEach(unit -> meanings.add(new Meaning(reading, mode, true, unit.size(), QuantityKind.of(unit))));
        }
        if (mayConvert) {
            // A textbook formula gives watts where the problem has kilowatts, or expects its values in base units.
            customary(kind).forEach(unit -> meanings.add(numberOf(reading, mode, unit)));
            anchors.stream()
                    .filter(unit -> QuantityKind.of(unit).matches(kind))
                    .forEach(unit -> meanings.add(new Meaning(reading, mode, true, unit.size(), kind)));
        }
        if (anchors.isEmpty()) {
            meanings.add(first, new Meaning(reading, mode, false, 1, QuantityKind.NUMBER));
            if (amount.bare()) {
                customary(kindOfHead()).forEach(unit -> meanings.add(numberOf(reading, mode, unit)));
            }
        }
    }

    private static boolean hasPi(Expr reading) {
        return !Side.leaves(reading, Expr.Pi.class).isEmpty();
    }

    private QuantityKind kindOfHead() {
        return new SideEvaluator(ledger.truth(), AngleMode.DEGREES, Expr.EXACT)
                .of(chain.get(0).readings().get(0))
                .kind();
    }

    private static Meaning numberOf(Expr reading, AngleMode mode, Unit unit) {
        return new Meaning(reading, mode, false, unit.size(), QuantityKind.of(unit));
    }

    private Stream<Unit> customary(QuantityKind kind) {
        return (exercise.units() == UnitSystem.SI ? SI_UNITS : US_UNITS)
                .stream().filter(unit -> QuantityKind.of(unit).matches(kind));
    }

    private boolean hasAngle(Expr expr) {
        if (expr instanceof Expr.Call call
                && (call.function().takesAngle() || call.function().givesAngle())) {
            return true;
        }
        return isAngle(expr) || expr.children().stream().anyMatch(this::hasAngle);
    }

    private boolean hasAngleOutsideFunctions(Expr expr) {
        if (expr instanceof Expr.Call call && call.function().takesAngle()) {
            return false;
        }
        return isAngle(expr)
                || expr.children().stream()
                        .anyMatch(child -> (child instanceof Expr.Call call
                                        && call.function().givesAngle())
                                || hasAngleOutsideFunctions(child));
    }

    private boolean isAngle(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return ledger.truth().amountOf(name.name()).kind().angle() != 0;
        }
        Unit unit = Side.unitOf(expr);
        return unit != null && unit.dimension().angle() != 0;
    }
}
