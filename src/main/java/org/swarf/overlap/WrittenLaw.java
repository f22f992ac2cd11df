package org.swarf.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * An equation as arithmetic, with both sides in one unit.
 *
 * @param quantities the quantities of its problem or model, by slot
 */
record WrittenLaw(Expr left, Expr right, List<LawQuantity> quantities) {
    private static final int HALF_A_RIGHT_ANGLE = 45;

    /** Leaves out any rounding to a whole number, which changes no law and would hide how two laws differ. */
    static WrittenLaw of(Expr left, Expr right, List<LawQuantity> quantities) {
        return new WrittenLaw(unrounded(left), unrounded(right), quantities);
    }

    private static Expr unrounded(Expr side) {
        return side.rewrite(node -> node instanceof Expr.Call call
                        && (call.function() == BuiltinFunction.CEIL || call.function() == BuiltinFunction.FLOOR)
                ? call.argument()
                : node);
    }

    List<Expr> nodes() {
        return Stream.concat(left.nodes().stream(), right.nodes().stream()).toList();
    }

    /** The slots that it uses, in the order in which they are written. */
    List<Integer> slots() {
        return Stream.of(left, right)
                .flatMap(side -> side.all(Expr.Name.class).stream())
                .map(Expr.Name::slot)
                .distinct()
                .toList();
    }

    /** The slot that stands alone on the left, if one does. */
    OptionalInt result() {
        return left instanceof Expr.Name name
                        && right.all(Expr.Name.class).stream().noneMatch(used -> used.slot() == name.slot())
                ? OptionalInt.of(name.slot())
                : OptionalInt.empty();
    }

    /** This law with the right side of another in the place of that one's result. */
    WrittenLaw with(WrittenLaw step) {
        int slot = step.result().orElseThrow();
        return new WrittenLaw(
                left,
                right.rewrite(node -> node instanceof Expr.Name name && name.slot() == slot ? step.right : node),
                quantities);
    }

    /**
     * The laws of which this may be a case, because an author has written values in the place of quantities, as in
     * {@code 100 m/min / (pi * 50 mm)}. A number such as 8 or 45 deg may be a value or a part of the law, so both are tried.
     */
    List<WrittenLaw> withValuesAsQuantities() {
        Predicate<Expr.Constant> measured = constant -> !constant.unit().equals(Unit.ONE);
        Predicate<Expr.Constant> ofGeometry = constant ->
                constant.unit().dimension().equals(Dimension.ANGLE) && constant.value() % HALF_A_RIGHT_ANGLE == 0;
        Predicate<Expr.Constant> unusual = measured.or(constant -> constant.value() != 1 && constant.value() != 2);
        return Stream.of(measured.and(ofGeometry.negate()), unusual.and(ofGeometry.negate()), unusual)
                .map(isValue -> right.all(Expr.Constant.class).stream()
                        .filter(isValue)
                        .distinct()
                        .toList())
                .filter(values -> !values.isEmpty())
                .distinct()
                .map(this::withQuantitiesFor)
                .toList();
    }

    private WrittenLaw withQuantitiesFor(List<Expr.Constant> values) {
        List<LawQuantity> more = new ArrayList<>(quantities);
        values.forEach(value -> more.add(
                LawQuantity.unnamed(value.unit().dimension(), value.unit().size())));
        return new WrittenLaw(
                left,
                right.rewrite(node -> node instanceof Expr.Constant constant && values.contains(constant)
                        ? new Expr.Name(
                                constant.numeral(), quantities.size() + values.indexOf(constant), constant.unit())
                        : node),
                more);
    }
}
