package org.swarf.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.BANK;
import static org.swarf.Fixtures.GRADER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.Operator;
import org.swarf.notation.Notation;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.FormulaProblems;
import org.swarf.problem.FormulaStepKind;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.Unit;

/** Rewrites every formula key of the bank at random, by identities and by changes that are none. */
class FormulaPropertiesTest {
    private static final int REWRITINGS = 12;
    private static final Expr ONE = Expr.Constant.of(1);
    private static final Expr TWO = Expr.Constant.of(2);
    private static final Expr RIGHT_ANGLE = new Expr.Constant(90, "90", Unit.parse("deg"));

    private final Random random = new Random(17);

    static Stream<String> problems() {
        return BANK.problems().stream().filter(FormulaProblems::asksForFormulas).map(Problem::id);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void anEquivalentFormIsRightAndAnotherFormulaIsNot(String id) {
        for (UnitSystem units : BANK.get(id).unitSystems()) {
            CalculationInstance instance = BANK.get(id)
                    .instances(random.nextInt(1000), units)
                    .get()
                    .calculation()
                    .orElseThrow();
            for (Step step : instance.derivation().steps()) {
                if (step.kind() instanceof FormulaStepKind kind) {
                    for (int i = 0; i < REWRITINGS; i++) {
                        Expr same = rewritten(rewritten(kind.printed()));
                        assertVerdict(instance, step, same, Verdict.CORRECT);
                        mutated(instance, kind)
                                .ifPresent(other -> assertVerdict(instance, step, rewritten(other), Verdict.WRONG));
                    }
                }
            }
        }
    }

    @Test
    void aRandomTextIsMarkedWithoutAFaultAndEarnsNothing() {
        String[] parts = "D|L|V|f|π|0|3.14|1e300|1e-300|22|7|90°|5 mm|2 €|30 %|20 °C|D[mm]|2[min]|(L)".split("\\|");
        String[] forms =
                "%s + %s|(%s) - %s|(%s)*(%s)|(%s)/(%s)|(%s)^(%s)|min(%s, %s)|sin(%s) %s|ln(%s)/%s|acos(%s) + ceil(%s)|sqrt(%s)*%s"
                        .split("\\|");
        Instance instance =
                BANK.get("derive-turning-time").instances(1, UnitSystem.SI).get();
        int read = 0;
        for (int i = 0; i < 1000; i++) {
            String text = parts[random.nextInt(parts.length)];
            for (int depth = random.nextInt(5); depth > 0; depth--) {
                String part = parts[random.nextInt(parts.length)];
                String form = forms[random.nextInt(forms.length)];
                text = random.nextBoolean() ? form.formatted(text, part) : form.formatted(part, text);
            }
            Marks marks = GRADER.grade(instance, Map.of("f_m", text, "T_m", "(" + text + ")"), Marking.USUAL);
            assertThat(marks.score()).as(text).isZero();
            read += marks.parts().get("T_m").verdict() == Verdict.WRONG ? 1 : 0;
        }
        assertThat(read).isGreaterThan(500);
    }

    private static void assertVerdict(CalculationInstance instance, Step step, Expr formula, Verdict verdict) {
        String name = step.result().name();
        String text = FormulaText.of(formula);
        if (text.length() <= Notation.MAX_LENGTH) {
            Mark mark = GRADER.grade(instance, Map.of(name, text), Marking.USUAL)
                    .parts()
                    .get(name);
            assertThat(mark.verdict())
                    .as("%s = %s: %s", name, text, mark.message())
                    .isEqualTo(verdict);
        }
    }

    private Expr rewritten(Expr formula) {
        int size = formula.nodes().size();
        return formula.rewrite(node -> random.nextInt(size) < 3 ? identity(node) : node);
    }

    private Expr identity(Expr node) {
        if (node instanceof Expr.Binary binary) {
            Expr a = binary.left();
            Expr b = binary.right();
            return switch (binary.operator()) {
                case PLUS, MIN, MAX -> binary.operator().of(b, a);
                case MINUS -> Operator.PLUS.of(new Expr.Negative(b), a);
                case TIMES ->
                    b instanceof Expr.Binary sum && sum.operator() == Operator.PLUS
                            ? Operator.PLUS.of(Operator.TIMES.of(a, sum.left()), Operator.TIMES.of(a, sum.right()))
                            : Operator.TIMES.of(b, a);
                case OVER -> Operator.TIMES.of(Operator.OVER.of(ONE, b), a);
                case POWER -> Operator.OVER.of(ONE, Operator.POWER.of(a, Operator.MINUS.of(Expr.Constant.of(0), b)));
            };
        }
        if (node instanceof Expr.Call call) {
            Expr x = call.argument();
            return switch (call.function()) {
                case SIN -> new Expr.Call(BuiltinFunction.COS, Operator.MINUS.of(RIGHT_ANGLE, x));
                case COS -> new Expr.Call(BuiltinFunction.SIN, Operator.PLUS.of(RIGHT_ANGLE, x));
                case TAN ->
                    Operator.OVER.of(new Expr.Call(BuiltinFunction.SIN, x), new Expr.Call(BuiltinFunction.COS, x));
                case COT -> Operator.OVER.of(ONE, new Expr.Call(BuiltinFunction.TAN, x));
                case ACOS -> Operator.MINUS.of(RIGHT_ANGLE, new Expr.Call(BuiltinFunction.ASIN, x));
                case ATAN -> new Expr.Negative(new Expr.Call(BuiltinFunction.ATAN, new Expr.Negative(x)));
                case SQRT -> Operator.POWER.of(x, Operator.OVER.of(ONE, TWO));
                default -> node;
            };
        }
        return node instanceof Expr.Name ? Operator.OVER.of(Operator.PLUS.of(node, node), TWO) : node;
    }

    /** Changes one name by 1% or more. It is empty where that name cancels, as the compiled key shows. */
    private Optional<Expr> mutated(CalculationInstance instance, FormulaStepKind kind) {
        List<Expr.Name> names = kind.printed().all(Expr.Name.class);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String name = names.get(random.nextInt(names.size())).name();
        double factor = List.of(1.01, 0.97, 1.5, -1.0, 3.0).get(random.nextInt(5));
        Expr size = new Expr.Constant(Math.abs(factor), Double.toString(Math.abs(factor)), Unit.ONE);
        UnaryOperator<Expr> change =
                node -> node instanceof Expr.Name each && each.name().equals(name)
                        ? Operator.TIMES.of(factor < 0 ? new Expr.Negative(size) : size, node)
                        : node;
        double[] values = instance.values();
        double right = kind.arithmetic().evaluate(values, Expr.EXACT);
        double other = kind.arithmetic().rewrite(change).evaluate(values, Expr.EXACT);
        return Math.abs(other - right) > 1e-5 * Math.abs(right)
                ? Optional.of(kind.printed().rewrite(change))
                : Optional.empty();
    }
}
