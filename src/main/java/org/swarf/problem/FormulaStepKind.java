package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.answer.ParseResult;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Notation;
import org.swarf.notation.Symbol;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Quantity;
import org.swarf.quantity.Reading;

/** A step that is answered with a formula in the names that its file lists under {@code in}. */
public final class FormulaStepKind extends StepKind {
    private final FormulaAnswer type;
    private final List<Variable> inputs;
    private final FormulaExpansion.Form key;
    private final String tex;
    private final Lazy<String> text = new Lazy<>(this::spell);

    FormulaStepKind(Variable result, List<Variable> inputs, FormulaExpansion.Form key, String tex) {
        type = new FormulaAnswer(
                symbolOf(result), inputs.stream().map(FormulaStepKind::symbolOf).toList());
        this.inputs = List.copyOf(inputs);
        this.key = key;
        this.tex = tex;
    }

    /** Drops the units of an empirical law, as in {@code T[min]}, which are not printed and which no student needs to type. */
    public static Expr bare(Expr formula) {
        return formula.rewrite(node -> node instanceof Expr.NumberOf || node instanceof Expr.WithUnit
                ? node.children().get(0)
                : node);
    }

    private static Symbol symbolOf(Variable variable) {
        return new Symbol(
                variable.name(), variable.symbol(), variable.unit().dimension().equals(Dimension.ANGLE));
    }

    @Override
    public FormulaAnswer type() {
        return type;
    }

    /** The givens and earlier results that the formula may use. */
    public List<Variable> inputs() {
        return inputs;
    }

    /** The right formula in those names, as the solution prints it: without conversion factors. */
    public Expr printed() {
        return key.printed();
    }

    /** The right formula in those names, compiled. */
    public Expr arithmetic() {
        return key.arithmetic();
    }

    /** The right formula, as a student could type it. */
    public String text() {
        return text.get();
    }

    /** A name such as phi_0 may have the symbol of another, φ. The student sees only the symbol, so the text has phi. */
    private String spell() {
        Notation notation = Notation.of(type.symbols()).with(type.result());
        Map<String, String> spellings = new HashMap<>();
        for (Variable input : inputs) {
            Notation.findSpelling(input.symbol())
                    .filter(spelling -> TexSymbols.tex(spelling).equals(input.symbol()))
                    .filter(spelling -> notation.findName(spelling).equals(Optional.of(input.name())))
                    .ifPresent(spelling -> spellings.put(input.name(), spelling));
        }
        return FormulaText.of(key.printed()
                .rewrite(node -> node instanceof Expr.Name name
                        ? new Expr.Name(spellings.getOrDefault(name.name(), name.name()), name.slot(), name.unit())
                        : node));
    }

    /** Whether the answer differs from the step's own formula, which has other names in it. */
    public boolean isRewritten(Step step) {
        return !tex.equals(step.cases().get(0).formula());
    }

    @Override
    public ParseResult<Reading.Value> read(String typed, NumberStyle style, double[] values) {
        throw new IllegalStateException("A formula stands for no single number.");
    }

    @Override
    public boolean isCalculated() {
        return true;
    }

    @Override
    public String textOf(double value, String numeral) {
        return text();
    }

    @Override
    Solution.Answer rightAnswer(Step step, double value) {
        return new Solution.Answer(step.ask(), OptionalDouble.empty(), text());
    }

    /** The line has the step's own formula, then the answer if that differs, and numbers only if a later step needs them. */
    @Override
    Solution.Line solutionLine(Step step, double value, SolutionWriter writer) {
        String numeral = SolutionWriter.printed(step.result(), value);
        String result = new Quantity(value, step.result().unit()).tex(numeral);
        Solution.Line line = writer.formulaLine(step, key.arithmetic(), step.result(), result, numeral);
        if (!isRewritten(step)) {
            return line;
        }
        List<String> pieces = new ArrayList<>(line.pieces());
        pieces.add(1, "= " + tex);
        return new Solution.Line(line.title(), line.why(), pieces, line.conversions(), line.relation());
    }
}
