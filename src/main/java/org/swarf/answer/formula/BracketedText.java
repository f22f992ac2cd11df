package org.swarf.answer.formula;

import java.util.Locale;
import java.util.function.Function;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Unit;

/** Prints a formula as plain text with enough brackets that it has only one reading. */
final class BracketedText {
    private final Function<String, String> names;

    private BracketedText(Function<String, String> names) {
        this.names = names;
    }

    static String of(Expr formula, Function<String, String> names) {
        return new BracketedText(names).print(formula);
    }

    private String print(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new Quantity(constant.value(), constant.unit()).text(constant.numeral());
        }
        if (expr instanceof Expr.Name name) {
            return names.apply(name.name());
        }
        if (expr instanceof Expr.Negative negative) {
            return "−" + factor(negative.operand());
        }
        if (expr instanceof Expr.Call call) {
            String name = call.function().name().toLowerCase(Locale.ROOT);
            return (call.function().givesAngle() ? name.substring(1) + "⁻¹" : name) + "(" + print(call.argument())
                    + ")";
        }
        if (expr instanceof Expr.Binary binary) {
            return print(binary.operator(), binary.left(), binary.right());
        }
        if (expr instanceof Expr.WithUnit with) {
            return "(" + print(with.operand()) + ") [" + with.unit().text() + "]";
        }
        return expr instanceof Expr.NumberOf number
                ? atom(number.operand()) + "[" + number.unit().text() + "]"
                : "π";
    }

    private String print(Operator operator, Expr left, Expr right) {
        return switch (operator) {
            case PLUS -> print(left) + " + " + term(right);
            case MINUS -> print(left) + " − " + term(right);
            case TIMES -> factor(left) + "·" + factor(right);
            case OVER -> (Operator.POWER.heads(left) ? atom(left) : factor(left)) + "/" + atom(right);
            case POWER -> atom(left) + "^" + atom(right);
            case MIN -> "min(" + print(left) + ", " + print(right) + ")";
            case MAX -> "max(" + print(left) + ", " + print(right) + ")";
        };
    }

    private String term(Expr expr) {
        boolean loose = Operator.PLUS.heads(expr) || Operator.MINUS.heads(expr) || expr instanceof Expr.Negative;
        return loose ? "(" + print(expr) + ")" : print(expr);
    }

    private String factor(Expr expr) {
        return Operator.TIMES.heads(expr) || Operator.POWER.heads(expr) ? print(expr) : atom(expr);
    }

    private String atom(Expr expr) {
        boolean single = expr instanceof Expr.Constant constant
                ? constant.unit().equals(Unit.ONE) && !constant.numeral().contains("e")
                : expr.children().isEmpty() || expr instanceof Expr.Call;
        return single ? print(expr) : "(" + print(expr) + ")";
    }
}
