package org.swarf.formula;

import org.swarf.quantity.Unit;

/** Prints a formula as a problem file spells it, so that {@link FormulaParser} reads the text as the same formula. */
public final class FormulaText {
    /** How tightly a printed part binds, loosest first. */
    private enum Binding {
        SUM,
        PRODUCT,
        SIGNED,
        POWER,
        ATOM
    }

    private record Spelling(String text, Binding binding) {
        String atLeast(Binding least) {
            return binding.compareTo(least) >= 0 ? text : "(" + text + ")";
        }
    }

    private FormulaText() {}

    /** Throws {@link IllegalArgumentException} for compiled arithmetic, which has parts that no file can state. */
    public static String of(Expr formula) {
        return spell(formula).text;
    }

    public static String of(ComparisonChain chain) {
        StringBuilder text = new StringBuilder(of(chain.terms().get(0)));
        for (int i = 0; i < chain.links().size(); i++) {
            text.append(' ')
                    .append(chain.links().get(i).spelling())
                    .append(' ')
                    .append(of(chain.terms().get(i + 1)));
        }
        return text.toString();
    }

    private static Spelling spell(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.unit().equals(Unit.ONE)
                    ? new Spelling(constant.numeral(), Binding.ATOM)
                    : new Spelling(
                            constant.numeral() + " "
                                    + unbracketed(constant.unit()).symbol(),
                            Binding.SIGNED);
        }
        if (expr instanceof Expr.Name name) {
            return new Spelling(name.name(), Binding.ATOM);
        }
        if (expr instanceof Expr.Pi) {
            return new Spelling("pi", Binding.ATOM);
        }
        if (expr instanceof Expr.Negative negative) {
            return new Spelling("-" + spell(negative.operand()).atLeast(Binding.SIGNED), Binding.SIGNED);
        }
        if (expr instanceof Expr.Call call) {
            return new Spelling(call.function().spelling() + "(" + of(call.argument()) + ")", Binding.ATOM);
        }
        if (expr instanceof Expr.NumberOf number) {
            String operand = number.operand() instanceof Expr.NumberOf
                    ? "(" + of(number.operand()) + ")"
                    : spell(number.operand()).atLeast(Binding.ATOM);
            return new Spelling(operand + "[" + number.unit().symbol() + "]", Binding.ATOM);
        }
        if (expr instanceof Expr.WithUnit with) {
            return new Spelling(
                    spell(with.operand()).atLeast(Binding.PRODUCT) + " * ["
                            + with.unit().symbol() + "]",
                    Binding.PRODUCT);
        }
        if (expr instanceof Expr.Binary binary) {
            return spell(binary.operator(), spell(binary.left()), spell(binary.right()));
        }
        throw new IllegalArgumentException("Compiled arithmetic has no spelling in a file.");
    }

    /** A product has its divisors one after another, as in J/kg/K, which cannot be taken for names. */
    private static Unit unbracketed(Unit unit) {
        return unit.times(Unit.ONE);
    }

    private static Spelling spell(Operator operator, Spelling left, Spelling right) {
        return switch (operator) {
            case PLUS -> new Spelling(left.text + " + " + right.atLeast(Binding.PRODUCT), Binding.SUM);
            case MINUS -> new Spelling(left.text + " - " + right.atLeast(Binding.PRODUCT), Binding.SUM);
            case TIMES ->
                new Spelling(left.atLeast(Binding.PRODUCT) + " * " + right.atLeast(Binding.SIGNED), Binding.PRODUCT);
            case OVER ->
                new Spelling(left.atLeast(Binding.PRODUCT) + " / " + right.atLeast(Binding.SIGNED), Binding.PRODUCT);
            case POWER -> new Spelling(left.atLeast(Binding.ATOM) + "^" + right.atLeast(Binding.SIGNED), Binding.POWER);
            case MIN -> new Spelling("min(" + left.text + ", " + right.text + ")", Binding.ATOM);
            case MAX -> new Spelling("max(" + left.text + ", " + right.text + ")", Binding.ATOM);
        };
    }
}
