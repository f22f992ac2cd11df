package org.swarf.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/** Joins values to the units that follow them. */
final class TypedQuantities {
    private static final Unit ARC_MINUTE = Unit.parse("arcmin");
    private static final Unit ARC_SECOND = Unit.parse("arcsec");

    /** After degrees, the signs ' and " and the words min and s are parts of a degree. */
    private static final Map<Unit, Unit> WITHIN_ANGLE = Map.of(
            Unit.parse("ft"),
            ARC_MINUTE,
            Unit.parse("min"),
            ARC_MINUTE,
            Unit.parse("in"),
            ARC_SECOND,
            Unit.parse("s"),
            ARC_SECOND);

    /** The units that add up when they are written from large to small. */
    private static final Set<Unit> ADDING = Stream.of("h", "min", "s", "deg", "arcmin", "arcsec", "ft", "in")
            .map(Unit::parse)
            .collect(Collectors.toUnmodifiableSet());

    private TypedQuantities() {}

    /** The value with the unit that follows, if one does. A degree sign adds nothing after an angle, or after sin(30). */
    static Expr withUnit(Expr value, Lexemes lexemes, boolean isAngle) {
        if (lexemes.peek().kind() != Lexeme.Kind.UNIT) {
            return value;
        }
        Lexeme unit = lexemes.take();
        return (isAngle && unit.isAngle()) || unit.unit().equals(Unit.ONE)
                ? value
                : new Expr.WithUnit(value, unit.unit());
    }

    /** The number with its unit. 6 min 28 s becomes 388 s, whose last digit shows how exact it is. */
    static Expr.Constant measured(Expr.Constant number, Lexemes lexemes) {
        if (lexemes.peek().kind() != Lexeme.Kind.UNIT) {
            return number;
        }
        Expr.Constant total = new Expr.Constant(
                number.value(), number.numeral(), lexemes.take().unit());
        while (lexemes.peek().value() instanceof Expr.Constant part
                && lexemes.peek(1).kind() == Lexeme.Kind.UNIT) {
            Unit large = total.unit();
            Unit typed = lexemes.peek(1).unit();
            Unit small = large.dimension().equals(Dimension.ANGLE) ? WITHIN_ANGLE.getOrDefault(typed, typed) : typed;
            if (!ADDING.contains(large)
                    || !ADDING.contains(small)
                    || !small.dimension().equals(large.dimension())
                    || small.size() >= large.size()) {
                break;
            }
            BigDecimal sum = new BigDecimal(total.numeral())
                    .multiply(BigDecimal.valueOf(Math.round(large.size() / small.size())))
                    .add(new BigDecimal(part.numeral()), MathContext.DECIMAL64);
            total = new Expr.Constant(sum.doubleValue(), sum.toPlainString(), small);
            lexemes.take();
            lexemes.take();
        }
        return total;
    }

    /**
     * Whether the unit that ends a side may be that of the whole side, as in 206/31.8 min. It must be the only unit
     * apart from angles, and an angle's unit must not be within reach of a function, as in cos 10°.
     */
    static boolean mayEndInUnitOfWhole(List<Lexeme> lexemes) {
        int last = lexemes.size() - 2;
        if (last < 2
                || lexemes.get(last).kind() != Lexeme.Kind.UNIT
                || !lexemes.get(last - 1).endsOperand()
                || lexemes.get(last - 2).kind() == Lexeme.Kind.UNIT) {
            return false;
        }
        boolean isAngle = lexemes.get(last).isAngle();
        // The unit of a product's last factor is that of the product anyway.
        boolean matters = false;
        int depth = 0;
        for (Lexeme lexeme : lexemes.subList(0, last)) {
            boolean isFunction = lexeme.kind() == Lexeme.Kind.FUNCTION;
            boolean otherUnit = lexeme.kind() == Lexeme.Kind.UNIT && !lexeme.isAngle();
            if (otherUnit || (isAngle && (lexeme.isAngle() || isFunction))) {
                return false;
            }
            depth += Chars.opens(lexeme.sign()) ? 1 : Chars.closes(lexeme.sign()) ? -1 : 0;
            matters |= depth == 0 && (isFunction || (lexeme.start() > 0 && "/+-".indexOf(lexeme.sign()) >= 0));
        }
        return matters;
    }
}
