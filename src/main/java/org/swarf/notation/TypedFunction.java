package org.swarf.notation;

import static org.swarf.formula.Operator.MINUS;
import static org.swarf.formula.Operator.OVER;
import static org.swarf.formula.Operator.PLUS;
import static org.swarf.formula.Operator.POWER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;

/** A function that a student may type. Those that problem files lack are written in terms of the others. */
enum TypedFunction {
    SIN("sin sine sen sind"),
    COS("cos cosine cosd"),
    TAN("tan tg tand"),
    COT("cot cotan cotg ctg"),
    SEC("sec"),
    COSEC("cosec csc"),
    ASIN(""),
    ACOS(""),
    ATAN(""),
    ACOT(""),
    ASEC(""),
    ACOSEC(""),
    SINH("sinh"),
    COSH("cosh"),
    TANH("tanh"),
    COTH("coth"),
    SECH("sech"),
    COSECH("cosech csch"),
    ASINH("asinh arsinh arcsinh"),
    ACOSH("acosh arcosh arccosh"),
    ATANH("atanh artanh arctanh"),
    ATAN2("atan2 arctan2"),
    LN("ln loge"),
    LOG("log lg"),
    EXP("exp"),
    SQRT("sqrt sqr root"),
    CBRT("cbrt"),
    FOURTH_ROOT(""),
    ABS("abs"),
    CEIL("ceil ceiling"),
    FLOOR("floor"),
    /** A spreadsheet's change of angle unit, which changes nothing here because an angle carries its unit. */
    SAME_ANGLE("radians degrees deg2rad rad2deg"),
    MIN("min"),
    MAX("max"),
    POW("pow power");

    /** One way to spell a function, in small letters. */
    record Word(String text, TypedFunction function) {}

    private static final Expr ONE = Expr.Constant.of(1);
    private static final Expr TWO = Expr.Constant.of(2);
    private static final Map<Character, List<Word>> BY_INITIAL = new HashMap<>();

    static {
        for (TypedFunction function : values()) {
            for (String word : function.words.split(" ", -1)) {
                add(word, function);
                if (function.takesAngle()) {
                    List.of("a", "arc", "arc ", "inv", "inv ", "inverse ")
                            .forEach(prefix -> add(prefix + word, function.inverse()));
                    List.of("inv", " inv", " inverse").forEach(suffix -> add(word + suffix, function.inverse()));
                }
            }
        }
    }

    private final String words;

    TypedFunction(String words) {
        this.words = words;
    }

    private static void add(String word, TypedFunction function) {
        if (!word.isEmpty()) {
            BY_INITIAL
                    .computeIfAbsent(word.charAt(0), initial -> new ArrayList<>())
                    .add(new Word(word, function));
        }
    }

    static List<Word> startingWith(char initial) {
        return BY_INITIAL.getOrDefault(Character.toLowerCase(initial), List.of());
    }

    static boolean isWord(String text) {
        for (Word word : startingWith(Chars.at(text, 0))) {
            if (word.text.equalsIgnoreCase(text)) {
                return true;
            }
        }
        return false;
    }

    boolean takesAngle() {
        return compareTo(COSEC) <= 0;
    }

    boolean givesAngle() {
        return compareTo(ASIN) >= 0 && compareTo(ACOSEC) <= 0;
    }

    boolean isTrigonometric() {
        return takesAngle() || givesAngle();
    }

    /** Whether its tree holds an argument more than once. */
    boolean repeatsArgument() {
        return compareTo(SINH) >= 0 && compareTo(ATAN2) <= 0;
    }

    boolean isRoot() {
        return this == SQRT || this == CBRT || this == FOURTH_ROOT;
    }

    boolean takesSeveral() {
        return this == MIN || this == MAX || this == POW || this == ATAN2;
    }

    /** The inverse of a function that takes or gives an angle. */
    TypedFunction inverse() {
        return switch (this) {
            case SIN -> ASIN;
            case COS -> ACOS;
            case TAN -> ATAN;
            case COT -> ACOT;
            case SEC -> ASEC;
            case COSEC -> ACOSEC;
            case ASIN -> SIN;
            case ACOS -> COS;
            case ATAN -> TAN;
            case ACOT -> COT;
            case ASEC -> SEC;
            case ACOSEC -> COSEC;
            default -> throw new IllegalStateException(this + " has no inverse here");
        };
    }

    Expr of(Expr x) {
        return switch (this) {
            case SEC -> OVER.of(ONE, COS.of(x));
            case COSEC -> OVER.of(ONE, SIN.of(x));
            // This keeps the angle between 0° and 180°, and is defined at 0, where atan(1/x) is not.
            case ACOT -> MINUS.of(new Expr.Constant(90, "90", UnitScanner.DEGREE), ATAN.of(x));
            case ASEC -> ACOS.of(OVER.of(ONE, x));
            case ACOSEC -> ASIN.of(OVER.of(ONE, x));
            case SINH -> OVER.of(MINUS.of(EXP.of(x), EXP.of(new Expr.Negative(x))), TWO);
            case COSH -> OVER.of(PLUS.of(EXP.of(x), EXP.of(new Expr.Negative(x))), TWO);
            case TANH -> OVER.of(SINH.of(x), COSH.of(x));
            case COTH -> OVER.of(COSH.of(x), SINH.of(x));
            case SECH -> OVER.of(ONE, COSH.of(x));
            case COSECH -> OVER.of(ONE, SINH.of(x));
            case ASINH -> LN.of(PLUS.of(x, SQRT.of(PLUS.of(POWER.of(x, TWO), ONE))));
            case ACOSH -> LN.of(PLUS.of(x, SQRT.of(MINUS.of(POWER.of(x, TWO), ONE))));
            case ATANH -> OVER.of(LN.of(OVER.of(PLUS.of(ONE, x), MINUS.of(ONE, x))), TWO);
            case CBRT -> root(x, Expr.Constant.of(3));
            case FOURTH_ROOT -> root(x, Expr.Constant.of(4));
            case SAME_ANGLE, MIN, MAX, POW, ATAN2 -> x;
            default -> new Expr.Call(BuiltinFunction.valueOf(name()), x);
        };
    }

    /** The function of two values, if it can take two. The second is the degree of a root or the base of a logarithm. */
    Optional<Expr> of(Expr x, Expr y) {
        return Optional.ofNullable(
                switch (this) {
                    case MIN -> Operator.MIN.of(x, y);
                    case MAX -> Operator.MAX.of(x, y);
                    case POW -> POWER.of(x, y);
                    // The half-angle form holds in all four quadrants.
                    case ATAN2 ->
                        Operator.TIMES.of(
                                TWO,
                                ATAN.of(OVER.of(x, PLUS.of(SQRT.of(PLUS.of(POWER.of(x, TWO), POWER.of(y, TWO))), y))));
                    case SQRT -> root(x, y);
                    case LOG -> OVER.of(LN.of(x), LN.of(y));
                    default -> null;
                });
    }

    private static Expr root(Expr x, Expr degree) {
        return POWER.of(x, OVER.of(ONE, degree));
    }
}
