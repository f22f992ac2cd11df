package org.swarf.solver.algebra;

import static org.swarf.solver.algebra.Formulas.ONE;
import static org.swarf.solver.algebra.Formulas.ZERO;
import static org.swarf.solver.algebra.Formulas.call;
import static org.swarf.solver.algebra.Formulas.has;
import static org.swarf.solver.algebra.Formulas.minus;
import static org.swarf.solver.algebra.Formulas.negative;
import static org.swarf.solver.algebra.Formulas.plus;
import static org.swarf.solver.algebra.Formulas.power;
import static org.swarf.solver.algebra.Formulas.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;

/** Tidies a formula: it makes one fraction of nested ones, cancels factors and gathers like terms. It multiplies out no brackets. */
public final class Simplifier {
    private static final Simplifier PLAIN = new Simplifier(factor -> false);
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Map<BuiltinFunction, BuiltinFunction> UNDOES = Map.of(
            BuiltinFunction.SIN, BuiltinFunction.ASIN,
            BuiltinFunction.COS, BuiltinFunction.ACOS,
            BuiltinFunction.TAN, BuiltinFunction.ATAN,
            BuiltinFunction.EXP, BuiltinFunction.LN,
            BuiltinFunction.LN, BuiltinFunction.EXP);

    /** Which factors are taken out of a bracket whose terms all have them. */
    private final Predicate<Expr> isTakenOut;

    private Simplifier(Predicate<Expr> isTakenOut) {
        this.isTakenOut = isTakenOut;
    }

    public static Expr simplify(Expr formula) {
        return PLAIN.tidy(formula);
    }

    /** The shorter of the tidy formula and of the one with shared factors taken out of its sums. */
    public static Expr shortest(Expr formula) {
        Expr tidy = simplify(formula);
        Expr factored = new Simplifier(factor -> true).tidy(tidy);
        return Formulas.size(factored) < Formulas.size(tidy) ? factored : tidy;
    }

    /** Turns round two brackets of a product that are both negative for ordinary values. */
    public static Expr withPositiveBrackets(Expr formula, Predicate<Expr> isNegative) {
        Product product = productOf(formula);
        Product negative = product.part(factor -> isDifference(factor) && isNegative.test(factor));
        if (negative.factors().size() != 2
                || negative.factors().values().stream().anyMatch(power -> power % 2 == 0)) {
            return formula;
        }
        for (Map.Entry<Expr, Integer> factor : negative.factors().entrySet()) {
            product = PLAIN.turned(product, factor.getKey(), factor.getValue());
        }
        return product.formula();
    }

    /** Also takes these names out of brackets, so that they cancel where they can. */
    public static Expr cancel(Expr formula, List<Expr> names) {
        return new Simplifier(factor -> names.stream().anyMatch(name -> has(factor, name))).tidy(formula);
    }

    static List<Product> termsOf(Expr formula) {
        return PLAIN.terms(formula);
    }

    static Product productOf(Expr formula) {
        return PLAIN.product(formula);
    }

    private Expr tidy(Expr formula) {
        List<Product> terms = terms(formula);
        return terms.size() > 1 && !sharedFactors(terms).equals(Product.UNITY)
                ? withSignInBracket(bracket(terms)).formula()
                : sum(terms);
    }

    /** Writes a sum that starts with a positive term, if it has one. */
    static Expr sum(List<Product> terms) {
        List<Product> rest = new ArrayList<>(terms);
        if (rest.isEmpty()) {
            return ZERO;
        }
        int first = IntStream.range(0, rest.size())
                .filter(i -> rest.get(i).number().signum() > 0)
                .findFirst()
                .orElse(0);
        Expr sum = rest.remove(first).formula();
        for (Product term : rest) {
            sum = term.number().signum() < 0 ? minus(sum, term.negated().formula()) : plus(sum, term.formula());
        }
        return sum;
    }

    private List<Product> terms(Expr formula) {
        List<Product> terms = new ArrayList<>();
        addTerms(formula, false, terms);
        terms.removeIf(Product::isZero);
        return terms.size() == 1 ? List.of(withSignInBracket(terms.get(0))) : terms;
    }

    private void addTerms(Expr formula, boolean negated, List<Product> terms) {
        if (formula instanceof Expr.Binary sum && Formulas.isSum(sum)) {
            addTerms(sum.left(), negated, terms);
            addTerms(sum.right(), negated != (sum.operator() == Operator.MINUS), terms);
            return;
        }
        Product term = negated ? product(formula).negated() : product(formula);
        Optional<Expr> alone = onlyFactor(term);
        if (alone.filter(Formulas::isSum).isPresent() && term.number().abs().equals(BigFraction.ONE)) {
            addTerms(alone.get(), term.number().signum() < 0, terms);
        } else if (!gather(term, terms)) {
            terms.add(term);
        }
    }

    /** Adds a term to a like one, or a number to one with the same unit. Returns false if there is none. */
    private boolean gather(Product term, List<Product> terms) {
        for (int i = 0; i < terms.size(); i++) {
            Product earlier = terms.get(i);
            if (earlier.isLike(term)) {
                terms.set(i, earlier.withNumber(earlier.number().add(term.number())));
                return true;
            }
            Quantity a = amount(earlier).orElse(null);
            Quantity b = amount(term).orElse(null);
            if (a != null
                    && b != null
                    && a.unit().equals(b.unit())
                    && a.unit().zero().isEmpty()) {
                terms.set(i, product(Formulas.number(a.value() + b.value(), a.unit())));
                return true;
            }
        }
        return false;
    }

    /** The value of a term that is only a number, if it has a short decimal form. */
    private static Optional<Quantity> amount(Product term) {
        Optional<Quantity> amount = term.factors().isEmpty()
                ? Optional.of(new Quantity(term.number().doubleValue(), Unit.ONE))
                        .filter(any -> term.unit().equals(Unit.ONE))
                : onlyFactor(term)
                        .filter(Expr.Constant.class::isInstance)
                        .map(Expr.Constant.class::cast)
                        .map(constant ->
                                new Quantity(constant.value() * term.number().doubleValue(), constant.unit()));
        return amount.filter(each -> isShort(each.value()));
    }

    private static boolean isShort(double value) {
        return Double.isFinite(value) && Math.abs(NumberFormatter.round(value, 6) - value) <= 1e-13 * Math.abs(value);
    }

    private static Optional<Expr> onlyFactor(Product term) {
        return term.factors().size() == 1
                        && term.factors().containsValue(1)
                        && term.unit().equals(Unit.ONE)
                ? term.factors().keySet().stream().findFirst()
                : Optional.empty();
    }

    /** Turns -(a - b) / c into (b - a) / c. */
    private Product withSignInBracket(Product term) {
        if (term.number().signum() < 0) {
            for (Map.Entry<Expr, Integer> factor : term.factors().entrySet()) {
                if (factor.getValue() % 2 != 0 && isDifference(factor.getKey())) {
                    return turned(term, factor.getKey(), factor.getValue());
                }
            }
        }
        return term;
    }

    /** The same term, with the signs changed within a bracket that has an odd power. */
    private Product turned(Product term, Expr bracket, int power) {
        Product change = Product.of(sum(terms(negative(bracket))))
                .multipliedBy(Product.of(bracket).raisedTo(-1));
        return term.negated().multipliedBy(change.raisedTo(power));
    }

    private static boolean isDifference(Expr formula) {
        return Operator.MINUS.heads(formula)
                || (Operator.PLUS.heads(formula)
                        && isDifference(formula.children().get(0)));
    }

    private Product product(Expr formula) {
        if (formula instanceof Expr.Constant constant) {
            boolean isWhole = constant.unit().equals(Unit.ONE)
                    && WHOLE.matcher(constant.numeral()).matches();
            return isWhole || (constant.value() == 0 && constant.unit().zero().isEmpty())
                    ? Product.of(new BigFraction((long) constant.value()))
                    : Product.of(constant);
        }
        if (formula instanceof Expr.Negative negative) {
            return product(negative.operand()).negated();
        }
        if (formula instanceof Expr.WithUnit with) {
            return product(with.operand()).multipliedBy(new Product(BigFraction.ONE, Map.of(), with.unit()));
        }
        if (formula instanceof Expr.NumberOf number) {
            Expr operand = tidy(number.operand());
            return operand instanceof Expr.WithUnit with && with.unit().equals(number.unit())
                    ? product(with.operand())
                    : Product.of(new Expr.NumberOf(operand, number.unit()));
        }
        if (formula instanceof Expr.Call call) {
            Expr argument = tidy(call.argument());
            if (argument instanceof Expr.Negative turned
                    && (isOdd(call.function()) || call.function() == BuiltinFunction.COS)) {
                Product ofSize = product(call(call.function(), turned.operand()));
                return isOdd(call.function()) ? ofSize.negated() : ofSize;
            }
            Optional<Product> asPower = call.function() == BuiltinFunction.EXP ? asPower(argument) : Optional.empty();
            if (asPower.isPresent()) {
                return asPower.get();
            }
            return argument instanceof Expr.Call inner && inner.function() == UNDOES.get(call.function())
                    ? product(inner.argument())
                    : Product.of(call(call.function(), argument));
        }
        if (!(formula instanceof Expr.Binary binary)) {
            return Product.of(formula);
        }
        return switch (binary.operator()) {
            case TIMES -> withSines(product(binary.left()).multipliedBy(product(binary.right())));
            case OVER ->
                product(binary.left()).multipliedBy(product(binary.right()).raisedTo(-1));
            case POWER -> raised(product(binary.left()), tidy(binary.right()));
            case PLUS, MINUS -> bracket(terms(binary));
            case MIN, MAX -> Product.of(binary.map(this::tidy));
        };
    }

    private static boolean isOdd(BuiltinFunction function) {
        return function != BuiltinFunction.COS
                && function != BuiltinFunction.ACOS
                && (function.takesAngle() || function.givesAngle());
    }

    private Product bracket(List<Product> terms) {
        if (terms.size() < 2) {
            return terms.isEmpty() ? Product.of(BigFraction.ZERO) : terms.get(0);
        }
        Product shared = sharedFactors(terms);
        Product outside = terms.stream().allMatch(term -> term.number().signum() < 0) ? shared.negated() : shared;
        return outside.multipliedBy(Product.of(sum(terms.stream()
                .map(term -> term.multipliedBy(outside.raisedTo(-1)))
                .toList())));
    }

    private Product sharedFactors(List<Product> terms) {
        Product first = terms.get(0);
        return first.part(factor -> isTakenOut.test(factor)
                && terms.stream()
                        .allMatch(term -> Objects.equals(
                                term.factors().get(factor), first.factors().get(factor))));
    }

    /** Writes exp(a * ln(b)) as a power of b. */
    private Optional<Product> asPower(Expr exponent) {
        Product product = product(exponent);
        Product logarithms =
                product.part(factor -> factor instanceof Expr.Call call && call.function() == BuiltinFunction.LN);
        return onlyFactor(logarithms)
                .map(log -> raised(
                        product(log.children().get(0)),
                        product.multipliedBy(logarithms.raisedTo(-1)).formula()));
    }

    /** Writes tan(x) * cos(x) as sin(x). */
    private static Product withSines(Product product) {
        for (Map.Entry<Expr, Integer> factor : product.factors().entrySet()) {
            if (factor.getKey() instanceof Expr.Call tangent && tangent.function() == BuiltinFunction.TAN) {
                Expr cosine = call(BuiltinFunction.COS, tangent.argument());
                if (factor.getValue().equals(product.factors().get(cosine))) {
                    Product change = Product.of(tangent)
                            .multipliedBy(Product.of(cosine))
                            .raisedTo(-1)
                            .multipliedBy(Product.of(call(BuiltinFunction.SIN, tangent.argument())));
                    return product.multipliedBy(change.raisedTo(factor.getValue()));
                }
            }
        }
        return product;
    }

    private Product raised(Product base, Expr exponent) {
        double value = Formulas.plainValue(exponent).orElse(Double.NaN);
        OptionalInt whole = Formulas.wholeValue(exponent);
        if (whole.isPresent()
                && whole.getAsInt() == 2
                && onlyFactor(base).orElse(ONE) instanceof Expr.Call root
                && root.function() == BuiltinFunction.SQRT) {
            return product(root.argument())
                    .multipliedBy(Product.of(base.number()).raisedTo(2));
        }
        boolean isSmall = base.number().getNumerator().bitLength()
                        + base.number().getDenominator().bitLength()
                < 40;
        if (whole.isPresent()
                && isSmall
                && (Math.abs(whole.getAsInt()) <= 2 || base.factors().size() <= 1)) {
            return base.raisedTo(whole.getAsInt());
        }
        if (base.number().equals(BigFraction.ONE)
                && onlyFactor(base).orElse(ONE) instanceof Expr.Binary inner
                && inner.operator() == Operator.POWER
                && Formulas.wholeValue(inner.right()).isEmpty()) {
            return raised(product(inner.left()), tidy(times(inner.right(), exponent)));
        }
        Expr tidied = isShort(value) ? Formulas.number(value, Unit.ONE) : exponent;
        if (base.equals(Product.UNITY)) {
            return base;
        }
        return tidied instanceof Expr.Negative negative
                        && base.factors().values().stream().anyMatch(own -> own < 0)
                ? Product.of(power(withSignInBracket(base.raisedTo(-1)).formula(), negative.operand()))
                : Product.of(power(withSignInBracket(base).formula(), tidied));
    }
}
