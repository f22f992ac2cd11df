package org.swarf.notation;

import static org.swarf.formula.Operator.OVER;
import static org.swarf.formula.Operator.POWER;
import static org.swarf.formula.Operator.TIMES;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;

/** Reads a function with its power and its argument, and decides how far an argument without brackets reaches. */
final class FunctionParser {
    /** A function such as sinh repeats its argument in the tree, so that argument is kept small. */
    private static final int MAX_REPEATED_NODES = 40;

    private final NotationParser parser;
    private final Source source;
    private final Lexemes lexemes;
    private final Doubts doubts;

    FunctionParser(NotationParser parser, Source source, Lexemes lexemes, Doubts doubts) {
        this.parser = parser;
        this.source = source;
        this.lexemes = lexemes;
        this.doubts = doubts;
    }

    Expr call() {
        Lexeme head = lexemes.take();
        TypedFunction function = Objects.requireNonNull(head.function());
        Expr base = function == TypedFunction.LOG ? base() : null;
        Expr power = power(function);
        if (function.takesAngle() && power instanceof Expr.Negative negative && isNumber(negative.operand(), "1")) {
            function = function.inverse();
            power = null;
        }

        Expr factor = head.value() != null && isProduct(head) ? head.value() : null;
        function = factor == null ? function : function.inverse();
        Expr call = Chars.opens(lexemes.peek().sign())
                        && "⌈⌊".indexOf(lexemes.peek().sign()) < 0
                ? apply(head, function, base, bracketed(function))
                : bare(head, function, base);
        Expr raised = power == null ? call : POWER.of(call, power);
        if (factor != null && lexemes.peek().sign() == '^') {
            raised = POWER.of(raised, parser.exponent(false, true));
        }
        return factor == null ? raised : TIMES.of(factor, raised);
    }

    /** After a space, the bracket of tan⁻¹ (a)/(b) may be only the numerator of the argument. */
    private List<Expr> bracketed(TypedFunction function) {
        int start = lexemes.peek().start();
        boolean spaced = !lexemes.isJoined(0);
        List<Expr> values = parser.bracketed(true);
        boolean divided =
                lexemes.peek().sign() == '/' && Chars.opens(lexemes.peek(1).sign());
        if (spaced
                && divided
                && function.givesAngle()
                && values.size() == 1
                && doubts.decide("argument" + start, true)) {
            lexemes.take();
            return List.of(OVER.of(values.get(0), nested(parser::primary)));
        }
        return values;
    }

    /** With a name a, asin α is a times sin α, because an angle has no inverse sine. In working asin 30 may be too. */
    private boolean isProduct(Lexeme head) {
        int first = lexemes.peek().kind() == Lexeme.Kind.NUMBER && lexemes.isJoined(1) ? 1 : 0;
        boolean ofAngle = lexemes.hasAngle(0, lexemes.after(first));
        return source.isWorking() ? doubts.decide("product" + head.start(), ofAngle) : ofAngle;
    }

    /** Reads the base of log_2 x or log10(x). */
    private @Nullable Expr base() {
        Lexeme next = lexemes.peek();
        boolean flat = lexemes.isJoined(0)
                && (isNumber(next.value(), "10") || isNumber(next.value(), "2"))
                && lexemes.peek(1).startsOperand()
                && (!lexemes.isJoined(1) || Chars.opens(lexemes.peek(1).sign()));
        return flat || lexemes.take('_') ? nested(parser::primary) : null;
    }

    /** Reads the power of sin^2 α, or one that has lost its superscript, as in tan-1(x) and sin2(α). */
    private @Nullable Expr power(TypedFunction function) {
        if (lexemes.peek().sign() == '^') {
            return parser.exponent(false, false);
        }
        if (!function.takesAngle()) {
            return null;
        }
        if (lexemes.peek().sign() == '-'
                && isNumber(lexemes.peek(1).value(), "1")
                && lexemes.peek(2).startsOperand()) {
            lexemes.take();
            return new Expr.Negative(lexemes.take().expr());
        }
        boolean flat = lexemes.isJoined(0)
                && isNumber(lexemes.peek().value(), "2")
                && Chars.opens(lexemes.peek(1).sign());
        return flat && doubts.decide("squared" + lexemes.peek().start(), false)
                ? lexemes.take().expr()
                : null;
    }

    private static boolean isNumber(@Nullable Expr expr, String numeral) {
        return expr instanceof Expr.Constant constant && constant.numeral().equals(numeral);
    }

    private Expr apply(Lexeme head, TypedFunction function, @Nullable Expr base, List<Expr> values) {
        String name = source.text().substring(head.start(), head.end());
        if (function.repeatsArgument()
                && values.stream().mapToInt(each -> each.nodes().size()).sum() > MAX_REPEATED_NODES) {
            throw new NotationException("The argument of " + name + " is too long.");
        }
        Expr value = values.get(0);
        if (values.size() == 1) {
            if (function.takesSeveral()) {
                throw new NotationException(name + " needs two values, with a comma between them.");
            }

            if (base instanceof Expr.Call call
                    && call.function() == BuiltinFunction.EXP
                    && isNumber(call.argument(), "1")) {
                return TypedFunction.LN.of(value);
            }
            return base == null || isNumber(base, "10")
                    ? function.of(value)
                    : function.of(value, base).orElseThrow();
        }
        boolean any = function == TypedFunction.MIN || function == TypedFunction.MAX;
        for (Expr next : values.subList(1, values.size())) {
            value = function.of(value, next)
                    .filter(found -> any || (values.size() == 2 && base == null))
                    .orElseThrow(
                            () -> new NotationException("There are too many commas in the brackets of " + name + "."));
        }
        return value;
    }

    private Expr bare(Lexeme head, TypedFunction function, @Nullable Expr base) {
        parser.descend();
        boolean negative = lexemes.take('-');
        Expr argument = function.takesAngle() ? angle() : number(function);
        parser.ascend();
        return apply(head, function, base, List.of(negative ? new Expr.Negative(argument) : argument));
    }

    /** The argument of sin 2α F ends with its first angle. A power after that angle is the function's, as in sin α^2. */
    private Expr angle() {
        String question = "argument" + lexemes.peek().start();
        int factors = factorsToAngle();
        boolean numeric = lexemes.peek().kind() == Lexeme.Kind.NUMBER;
        Expr argument = factors == 1 ? parser.value(false) : parser.power(false);
        for (int i = 1; i < factors; i++) {
            argument = TIMES.of(argument, i == factors - 1 ? parser.value(false) : parser.implied());
        }
        if (factors == 0
                && numeric
                && lexemes.peek().sign() == '*'
                && lexemes.peek(1).isAngle()
                && doubts.decide(question, true)) {
            lexemes.take();
            return TIMES.of(argument, parser.value(false));
        }
        boolean plainFactor = parser.isImplied() && lexemes.peek().kind() == Lexeme.Kind.NAME;
        if (plainFactor && (factors == 0 || lexemes.peek().isAngle())) {
            boolean certain = factors == 0 && numeric && lexemes.isJoined(0) && !source.isWorking();
            if (certain || doubts.decide(question, factors == 0 && (!numeric || lexemes.isJoined(0)))) {
                while (lexemes.peek().kind() == Lexeme.Kind.NAME) {
                    argument = TIMES.of(argument, parser.implied());
                }
            }
        }
        return halved(argument, question + "/", numeric && factors < 2);
    }

    /** How many factors without signs between them lead up to an angle, or 0 if none of them is one. */
    private int factorsToAngle() {
        int place = 0;
        for (int factors = 1;
                lexemes.peek(place).startsOperand() && lexemes.peek(place).function() == null;
                factors++) {
            int end = lexemes.after(place);
            end += lexemes.peek(end).kind() == Lexeme.Kind.UNIT ? 1 : 0;
            if (lexemes.hasAngle(place, end)) {
                return factors;
            }
            place = end;
        }
        return 0;
    }

    /** cos α/2 may be the cosine of half the angle, and sin π/4 is certainly the sine of a quarter. cos α/r is neither. */
    private Expr halved(Expr argument, String question, boolean numeric) {
        if (lexemes.peek().sign() != '/') {
            return argument;
        }
        Lexeme below = lexemes.peek(1);
        boolean ofPi = lexemes.peek(-1).value() instanceof Expr.Pi;
        boolean whole = below.value() instanceof Expr.Constant constant
                && constant.numeral().indexOf('.') < 0
                && constant.value() > 1;
        boolean ofCount = numeric
                && below.kind() == Lexeme.Kind.NAME
                && (source.isWorking() || (argument instanceof Expr.Constant turn && turn.value() % 90 == 0));
        if ((ofPi && below.function() == null)
                || ((whole || ofCount) && doubts.decide(question, !numeric && lexemes.isJoined(0)))) {
            lexemes.take();
            return OVER.of(argument, parser.power(false));
        }
        return argument;
    }

    /** The argument of ln x/y or tan⁻¹ a b may be its first factor or the whole term. A root's reaches only to a space. */
    private Expr number(TypedFunction function) {
        String question = "argument" + lexemes.peek().start();
        boolean numeric = lexemes.peek().kind() == Lexeme.Kind.NUMBER;
        Expr argument = parser.power(false);
        if (!continues(function)
                || (function.isRoot() && numeric && lexemes.peek().sign() == '/' && !source.isWorking())) {
            return argument;
        }
        if (numeric
                && !function.isRoot()
                && !source.isWorking()
                && lexemes.isJoined(0)
                && lexemes.peek().kind() == Lexeme.Kind.NAME) {
            argument = TIMES.of(argument, parser.implied());
        }
        if (continues(function) && doubts.decide(question, !function.isRoot())) {
            while (continues(function)) {
                argument = lexemes.take('/') ? parser.quotient(argument) : TIMES.of(argument, parser.implied());
            }
        }
        return argument;
    }

    private boolean continues(TypedFunction function) {
        boolean slash = lexemes.peek().sign() == '/';
        Lexeme next = lexemes.peek(slash ? 1 : 0);
        TypedFunction other = next.function();
        if (other != null && !(function.givesAngle() && (other.takesAngle() || other.isRoot()))) {
            return false;
        }
        return next.startsOperand() && (!function.isRoot() || (lexemes.isJoined(0) && next.kind() != Lexeme.Kind.SIGN));
    }

    private Expr nested(Supplier<Expr> part) {
        parser.descend();
        Expr parsed = part.get();
        parser.ascend();
        return parsed;
    }
}
