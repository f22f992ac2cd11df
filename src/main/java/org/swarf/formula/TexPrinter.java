package org.swarf.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.swarf.quantity.Currency;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;

/** Prints a formula in symbols, or compiled arithmetic in numbers, as TeX with only the brackets that are needed. */
public final class TexPrinter {
    private static final Unit DEGREE = Unit.parse("deg");

    /** How tightly a printed part binds, loosest first. */
    private enum Precedence {
        SUM,
        SIGNED,
        PRODUCT,
        FUNCTION,
        FRACTION,
        POWER,
        ATOM
    }

    private record Part(String tex, Precedence precedence, boolean endsInBareFunction) {
        Part(String tex, Precedence precedence) {
            this(tex, precedence, false);
        }

        Part atLeast(Precedence least) {
            return precedence.compareTo(least) >= 0 ? this : bracketed();
        }

        Part bracketed() {
            boolean tall = tex.contains("\\frac") || tex.contains("\\sqrt");
            return new Part(tall ? "\\left(" + tex + "\\right)" : "(" + tex + ")", Precedence.ATOM);
        }
    }

    private final boolean inNumbers;
    private final Function<Expr, String> leaves;

    private TexPrinter(boolean inNumbers, Function<Expr, String> leaves) {
        this.inNumbers = inNumbers;
        this.leaves = leaves;
    }

    /** Prints a formula, with the TeX symbol that {@code symbols} gives for each name. */
    public static String inSymbols(Expr formula, Function<String, String> symbols) {
        return symbolic(symbols).print(formula, false).tex;
    }

    /** Prints mathematics within a sentence, where a fraction is written with a slash. */
    public static String inText(ComparisonChain chain, Function<String, String> symbols) {
        return symbolic(symbols).print(chain);
    }

    public static String inNumbers(ComparisonChain arithmetic, Function<Expr, String> numerals) {
        return new TexPrinter(true, numerals).print(arithmetic);
    }

    /** Prints arithmetic, with the numeral that {@code numerals} gives for each name and each conversion factor. */
    public static String inNumbers(Expr arithmetic, Function<Expr, String> numerals) {
        return new TexPrinter(true, numerals).print(arithmetic, false).tex;
    }

    private static TexPrinter symbolic(Function<String, String> symbols) {
        return new TexPrinter(false, leaf -> symbols.apply(((Expr.Name) leaf).name()));
    }

    private String print(ComparisonChain chain) {
        StringBuilder tex = new StringBuilder(print(chain.terms().get(0), true).tex);
        for (int i = 0; i < chain.links().size(); i++) {
            tex.append(' ').append(chain.links().get(i).tex()).append(' ');
            tex.append(print(chain.terms().get(i + 1), true).tex);
        }
        return tex.toString();
    }

    /**
     * Prints one node. {@code inline} is true in a sentence, an exponent or another fraction, where a slash reads
     * better than a fraction bar.
     */
    private Part print(Expr expr, boolean inline) {
        if (expr instanceof Expr.Constant constant) {
            return number(constant.numeral(), constant.unit());
        }
        if (expr instanceof Expr.Name name) {
            return inNumbers ? number(leaves.apply(name), name.unit()) : new Part(leaves.apply(name), Precedence.ATOM);
        }
        if (expr instanceof Expr.Factor) {
            return number(leaves.apply(expr), Unit.ONE);
        }
        if (expr instanceof Expr.Pi) {
            return new Part("\\pi", Precedence.ATOM);
        }
        if (expr instanceof Expr.Negative negative) {
            return new Part("-" + print(negative.operand(), inline).atLeast(Precedence.PRODUCT).tex, Precedence.SIGNED);
        }
        if (expr instanceof Expr.Call call) {
            return call(call, "", inline);
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary, inline);
        }
        if (expr instanceof Expr.Calculus calculus) {
            return calculus(calculus, inline);
        }
        return print(expr.children().get(0), inline);
    }

    private Part calculus(Expr.Calculus calculus, boolean inline) {
        Part body = print(calculus.body(), inline);
        String variable = leaves.apply(Expr.Name.unbound(calculus.variable()));
        String differential = "\\mathrm{d}" + variable;
        List<String> limits =
                calculus.limits().stream().map(limit -> print(limit, true).tex).toList();
        String upper = limits.size() == 2 ? "^{" + limits.get(1) + "}" : "";
        String operand = body.atLeast(Precedence.PRODUCT).tex;
        return switch (calculus.kind()) {
            case DIFF ->
                calculus.body() instanceof Expr.Name
                        ? new Part("\\frac{\\mathrm{d}" + body.tex + "}{" + differential + "}", Precedence.FRACTION)
                        : new Part(
                                "\\frac{\\mathrm{d}}{" + differential + "}" + body.bracketed().tex,
                                Precedence.PRODUCT,
                                true);
            case INTEGRAL ->
                new Part(
                        "\\int_{" + limits.get(0) + "}" + upper + " " + operand + "\\," + differential,
                        Precedence.PRODUCT,
                        true);
            case SUM ->
                new Part(
                        "\\sum_{" + variable + "=" + limits.get(0) + "}" + upper + " " + operand,
                        Precedence.PRODUCT,
                        true);
            case AT ->
                new Part(
                        "\\left[" + body.tex + "\\right]_{" + (upper.isEmpty() ? variable + "=" : "") + limits.get(0)
                                + "}" + upper,
                        Precedence.POWER);
        };
    }

    private Part number(String numeral, Unit unit) {
        boolean degrees = unit.equals(DEGREE);
        boolean withUnit = !inNumbers && !degrees && !unit.equals(Unit.ONE);
        String tex = degrees || withUnit
                ? new Quantity(numeral.startsWith("-") ? -1 : 1, unit).tex(numeral)
                : NumberFormatter.tex(numeral);
        if (numeral.startsWith("-")) {
            return new Part(tex, Precedence.SIGNED);
        }
        return new Part(
                tex,
                withUnit || numeral.contains("e") ? Precedence.PRODUCT : degrees ? Precedence.POWER : Precedence.ATOM);
    }

    private Part binary(Expr.Binary binary, boolean inline) {
        Operator operator = binary.operator();
        if (operator == Operator.POWER) {
            return power(binary.left(), binary.right(), inline);
        }
        boolean bar = operator == Operator.OVER && !inline;
        Part left = print(binary.left(), inline || bar);
        Part right = print(binary.right(), inline || bar);
        return switch (operator) {
            case PLUS, MINUS ->
                new Part(
                        left.tex + (operator == Operator.PLUS ? " + " : " - ") + right.atLeast(Precedence.PRODUCT).tex,
                        Precedence.SUM);
            case TIMES -> product(slashed(binary.left(), left, inline), slashed(binary.right(), right, inline));
            case OVER ->
                bar
                        ? new Part("\\frac{" + left.tex + "}{" + right.tex + "}", Precedence.FRACTION)
                        : new Part(
                                left.atLeast(Precedence.PRODUCT).tex + "/" + right.atLeast(Precedence.FUNCTION).tex,
                                Precedence.PRODUCT,
                                right.endsInBareFunction);
            default ->
                new Part(
                        (operator == Operator.MIN ? "\\min" : "\\max")
                                + new Part(left.tex + ",\\ " + right.tex, Precedence.SUM).bracketed().tex,
                        Precedence.FUNCTION);
        };
    }

    /** Puts brackets around a slash within a product, since a/b c could be read either way. */
    private static Part slashed(Expr expr, Part part, boolean inline) {
        return inline && Operator.OVER.heads(expr) ? part.bracketed() : part;
    }

    private Part product(Part first, Part second) {
        Part left = first.atLeast(Precedence.SIGNED);
        Part right = second.atLeast(Precedence.PRODUCT);
        String sign = "\\,";
        if (inNumbers || Character.isDigit(right.tex.charAt(0)) || startsWithMoney(right.tex)) {
            sign = " \\times ";
        } else if ((left.endsInBareFunction && right.precedence != Precedence.FUNCTION)
                || (right.precedence == Precedence.FRACTION
                        && Character.isDigit(left.tex.charAt(left.tex.length() - 1)))) {
            sign = " \\cdot ";
        } else if (right.precedence == Precedence.FUNCTION || right.tex.startsWith("\\left")) {
            sign = " ";
        }
        Precedence precedence = left.precedence == Precedence.SIGNED ? Precedence.SIGNED : Precedence.PRODUCT;
        return new Part(left.tex + sign + right.tex, precedence, right.endsInBareFunction);
    }

    private static boolean startsWithMoney(String tex) {
        return Arrays.stream(Currency.values()).anyMatch(currency -> tex.startsWith(currency.tex()));
    }

    private Part power(Expr base, Expr exponent, boolean inline) {
        String raised = "^{" + print(exponent, true).tex + "}";
        if (base instanceof Expr.Call call
                && call.function().takesAngle()
                && exponent instanceof Expr.Constant constant
                && constant.numeral().matches("\\d")) {
            return call(call, raised, inline);
        }
        return new Part(print(base, inline).atLeast(Precedence.ATOM).tex + raised, Precedence.POWER);
    }

    private Part call(Expr.Call call, String raised, boolean inline) {
        Part argument = print(call.argument(), inline);
        BuiltinFunction function = call.function();
        String name = "\\" + function.spelling();
        return switch (function) {
            case SQRT -> new Part("\\sqrt{" + argument.tex + "}", Precedence.POWER);
            case ABS -> new Part("\\left|" + argument.tex + "\\right|", Precedence.ATOM);
            case CEIL -> new Part("\\left\\lceil " + argument.tex + "\\right\\rceil ", Precedence.ATOM);
            case FLOOR -> new Part("\\left\\lfloor " + argument.tex + "\\right\\rfloor ", Precedence.ATOM);
            case EXP -> new Part(name + argument.bracketed().tex, Precedence.FUNCTION);
            case ASIN, ACOS, ATAN ->
                new Part(
                        "\\" + function.spelling().substring(1) + "^{-1}" + argument.bracketed().tex,
                        Precedence.FUNCTION);
            default -> {
                String head = (function == BuiltinFunction.LOG ? "\\log_{10}" : name) + raised;
                boolean bare =
                        call.argument().children().isEmpty() && argument.precedence.compareTo(Precedence.POWER) >= 0;
                yield new Part(
                        bare ? head + " " + argument.tex : head + argument.bracketed().tex, Precedence.FUNCTION, bare);
            }
        };
    }
}
