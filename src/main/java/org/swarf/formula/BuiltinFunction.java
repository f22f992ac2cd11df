package org.swarf.formula;

import java.util.Locale;

/** The functions of one argument. Angles are in degrees; StrictMath gives the same digits on every machine. */
public enum BuiltinFunction {
    SIN,
    COS,
    TAN,
    COT,
    ASIN,
    ACOS,
    ATAN,
    SQRT,
    LN,
    LOG,
    EXP,
    ABS,
    CEIL,
    FLOOR;

    /** The margin for ceil and floor, so that 0.6 / 0.2 does not count as just under or over 3. */
    private static final double ROUNDING_MARGIN = 1e-9;

    public boolean takesAngle() {
        return this == SIN || this == COS || this == TAN || this == COT;
    }

    public boolean givesAngle() {
        return this == ASIN || this == ACOS || this == ATAN;
    }

    boolean roundsToInteger() {
        return this == CEIL || this == FLOOR;
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double apply(double x) {
        return switch (this) {
            case SIN -> sin(x);
            case COS -> sin(90 - x);
            case TAN -> sin(x) / sin(90 - x);
            case COT -> sin(90 - x) / sin(x);
            case ASIN -> Math.toDegrees(StrictMath.asin(x));
            case ACOS -> Math.toDegrees(StrictMath.acos(x));
            case ATAN -> Math.toDegrees(StrictMath.atan(x));
            case SQRT -> Math.sqrt(x);
            case LN -> StrictMath.log(x);
            case LOG -> StrictMath.log10(x);
            case EXP -> StrictMath.exp(x);
            case ABS -> Math.abs(x);
            case CEIL -> Math.ceil(x - ROUNDING_MARGIN);
            case FLOOR -> Math.floor(x + ROUNDING_MARGIN);
        };
    }

    private static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
    }
}
