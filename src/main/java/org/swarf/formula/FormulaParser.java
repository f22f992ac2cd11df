package org.swarf.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.quantity.Unit;
import org.swarf.yaml.NameSuggester;

/**
 * Parses the formulas of problem files. A syntax error is an {@link IllegalArgumentException} that shows its position.
 */
public final class FormulaParser {
    private static final int MAX_LENGTH = 500;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d{1,2})?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*");
    private static final String UNIT_LETTERS = "A-Za-z$€£₹¥°\\u00B5\\u03BC\\u03A9\\u2126";
    private static final Pattern UNIT =
            Pattern.compile(" ((?:1/)?[%" + UNIT_LETTERS + "]+(\\^\\d)?([*/][" + UNIT_LETTERS + "]+(\\^\\d)?)*)");
    private static final Pattern BRACKETED_UNIT = Pattern.compile("\\[([^\\]]+)]");
    private static final List<String> FUNCTIONS = Stream.concat(
                    Arrays.stream(BuiltinFunction.values()).map(BuiltinFunction::spelling), Stream.of("min", "max"))
            .toList();

    private final String source;
    private boolean calculus;
    private int at;

    private FormulaParser(String source) {
        if (source.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "A formula may have " + MAX_LENGTH + " characters. Split this one into steps.");
        }
        this.source =
                source.replace('−', '-').replace('–', '-').replace('×', '*').replace('\u00A0', ' ');
    }

    public static Expr formula(String source) {
        FormulaParser parser = new FormulaParser(source);
        return parser.whole(parser.sum());
    }

    /** Parses a term of a derivation, which may also have {@code diff}, {@code integral}, {@code sum} and {@code at}. */
    public static Expr withCalculus(String source) {
        FormulaParser parser = new FormulaParser(source);
        parser.calculus = true;
        return parser.whole(parser.sum());
    }

    /** Parses expressions with comparisons between them, such as {@code 0.2 < r < 0.75}. */
    public static ComparisonChain chain(String source) {
        FormulaParser parser = new FormulaParser(source);
        List<Expr> terms = new ArrayList<>(List.of(parser.sum()));
        List<ComparisonChain.Link> links = new ArrayList<>();
        for (Optional<ComparisonChain.Link> link = parser.link(); link.isPresent(); link = parser.link()) {
            links.add(link.get());
            terms.add(parser.sum());
        }
        return parser.whole(new ComparisonChain(terms, links));
    }

    /** Whether this is a valid name for a given or a step. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches() && !name.equals("pi") && !FUNCTIONS.contains(name);
    }

    private <T> T whole(T parsed) {
        skipSpace();
        if (at < source.length()) {
            char next = source.charAt(at);
            throw fault(
                    Character.isLetterOrDigit(next) || next == '('
                            ? "An operator is missing; a product needs *"
                            : "Unexpected '" + next + "'");
        }
        return parsed;
    }

    private Optional<ComparisonChain.Link> link() {
        return Arrays.stream(ComparisonChain.Link.values())
                .filter(link -> take(link.spelling()))
                .findFirst();
    }

    private Expr sum() {
        Expr sum = product();
        while (true) {
            if (take("+")) {
                sum = Operator.PLUS.of(sum, product());
            } else if (take("-")) {
                sum = Operator.MINUS.of(sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expr product() {
        Expr product = signed();
        while (true) {
            if (take("*")) {
                skipSpace();
                Optional<String> unit = match(BRACKETED_UNIT, 1);
                product = unit.isPresent()
                        ? new Expr.WithUnit(product, Unit.parse(unit.get()))
                        : Operator.TIMES.of(product, signed());
            } else if (take("/")) {
                product = Operator.OVER.of(product, signed());
            } else {
                return product;
            }
        }
    }

    private Expr signed() {
        if (take("-")) {
            return new Expr.Negative(signed());
        }
        Expr operand = primary();
        Expr base = match(BRACKETED_UNIT, 1)
                .<Expr>map(unit -> new Expr.NumberOf(operand, Unit.parse(unit)))
                .orElse(operand);
        return take("^") ? Operator.POWER.of(base, signed()) : base;
    }

    private Expr primary() {
        if (take("(")) {
            return closed(sum());
        }
        Optional<String> numeral = match(NUMBER, 0);
        if (numeral.isPresent()) {
            return new Expr.Constant(Double.parseDouble(numeral.get()), numeral.get(), unitOfConstant());
        }
        String name = match(NAME, 0).orElseThrow(() -> fault("Expected a number, a name or '('"));
        if (source.startsWith("(", at)) {
            return call(name);
        }
        return name.equals("pi") ? new Expr.Pi() : Expr.Name.unbound(name);
    }

    private Unit unitOfConstant() {
        if (source.startsWith("°", at)) {
            at++;
            return Unit.parse("deg");
        }
        try {
            return match(UNIT, 1).map(Unit::parse).orElse(Unit.ONE);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    unknown.getMessage() + " A word after a number is its unit; a product needs *.", unknown);
        }
    }

    private Expr calculus(Expr.Calculus.Kind kind) {
        String usage = switch (kind) {
            case DIFF -> "Write diff(y, x)";
            case INTEGRAL -> "Write integral(y, x, from, to)";
            case SUM -> "Write sum(y, k, from, to)";
            case AT -> "Write at(y, x, value) or at(y, x, from, to)";
        };
        at++;
        Expr body = sum();
        if (!take(",") || !(sum() instanceof Expr.Name variable)) {
            throw fault(usage);
        }
        List<Expr> limits = new ArrayList<>();
        while (take(",")) {
            limits.add(sum());
        }
        if (limits.size() != (kind == Expr.Calculus.Kind.DIFF ? 0 : 2)
                && !(kind == Expr.Calculus.Kind.AT && limits.size() == 1)) {
            throw fault(usage);
        }
        return closed(new Expr.Calculus(kind, body, variable.name(), List.copyOf(limits)));
    }

    private Expr call(String name) {
        for (Expr.Calculus.Kind kind : Expr.Calculus.Kind.values()) {
            if (calculus && kind.name().toLowerCase(Locale.ROOT).equals(name)) {
                return calculus(kind);
            }
        }
        if (!FUNCTIONS.contains(name)) {
            throw new IllegalArgumentException("Unknown function '" + name + "'." + NameSuggester.hint(name, FUNCTIONS)
                    + " A product needs *. The functions are " + String.join(", ", FUNCTIONS) + ".");
        }
        at++;
        Expr first = sum();
        for (BuiltinFunction function : BuiltinFunction.values()) {
            if (function.spelling().equals(name)) {
                return closed(new Expr.Call(function, first));
            }
        }
        if (!take(",")) {
            throw fault(name + " takes two values, with a comma between them");
        }
        return closed((name.equals("min") ? Operator.MIN : Operator.MAX).of(first, sum()));
    }

    private Expr closed(Expr inside) {
        if (!take(")")) {
            throw fault("Expected ')'");
        }
        return inside;
    }

    private Optional<String> match(Pattern pattern, int group) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group(group));
    }

    private boolean take(String symbol) {
        skipSpace();
        boolean found = source.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void skipSpace() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
    }

    private IllegalArgumentException fault(String what) {
        String place = at < source.length() ? "before '" + source.substring(at) + "' in" : "at the end of";
        return new IllegalArgumentException(what + " " + place + " '" + source + "'.");
    }
}
