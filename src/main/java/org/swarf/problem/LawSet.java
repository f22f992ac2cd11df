package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;

/**
 * The quantities, laws and rules of a model in one unit system, under one set of assumptions. Values are kept outside it,
 * in an array by slot.
 */
public final class LawSet {

    private final Model model;
    private final UnitSystem units;
    private final FormulaScope scope;
    private final Contents contents;

    /**
     * @param variables every quantity and decision, by slot
     * @param requirements conditions that ordinary values meet
     */
    record Contents(
            List<Variable> variables,
            List<ModelQuantity> quantities,
            List<Law> laws,
            List<Step> decisions,
            List<Derivation.Rule> physicalRules,
            List<Derivation.Rule> validityRules,
            List<Derivation.Rule> requirements,
            List<Derivation.Rule> answerRules,
            List<Model.Assumption> assumptions,
            List<CalculationFigure> figures) {}

    LawSet(Model model, UnitSystem units, FormulaScope scope, Contents contents) {
        this.model = model;
        this.units = units;
        this.scope = scope;
        this.contents = contents;
    }

    /** Reads each step of a problem as an equation. */
    static LawSet of(CalculationProblem problem, UnitSystem units) {
        Calculation calculation = problem.calculation(units);
        Derivation derivation = calculation.derivation();
        FormulaScope scope = problem.scope(units);
        List<Step> calculated =
                derivation.steps().stream().filter(Step::isCalculated).toList();
        List<ModelQuantity> quantities = Stream.concat(
                        derivation.givens().stream(), calculated.stream().map(Step::result))
                .map(variable -> new ModelQuantity(variable, List.of(), new Prose(List.of()), Optional.empty()))
                .toList();
        List<Law> laws = calculated.stream()
                .flatMap(step ->
                        Law.giving(step.result(), step.cases(), step.tolerance(), Optional.empty(), scope).stream())
                .toList();
        return new LawSet(
                problem.model(),
                units,
                scope,
                new Contents(
                        derivation.variables(),
                        quantities,
                        laws,
                        derivation.steps().stream()
                                .filter(step -> !step.isCalculated())
                                .toList(),
                        derivation.physicalRules(),
                        derivation.validityRules(),
                        List.of(),
                        List.of(),
                        List.of(),
                        calculation.figure().stream().toList()));
    }

    public Model model() {
        return model;
    }

    public UnitSystem units() {
        return units;
    }

    /** Every quantity and decision, by slot. */
    public List<Variable> variables() {
        return contents.variables;
    }

    public Optional<Variable> findVariable(String name) {
        return variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    /** The quantities, in the order of the file. */
    public List<ModelQuantity> quantities() {
        return contents.quantities;
    }

    public List<Law> laws() {
        return contents.laws;
    }

    /** A problem's decisions. They can be asked for, but are never known and never run backwards. */
    public List<Step> decisions() {
        return contents.decisions;
    }

    public List<Derivation.Rule> physicalRules() {
        return contents.physicalRules;
    }

    public List<Derivation.Rule> validityRules() {
        return contents.validityRules;
    }

    /** Conditions that ordinary values meet. They do not apply to a user's own. */
    public List<Derivation.Rule> requirements() {
        return contents.requirements;
    }

    /** Conditions that a quantity must meet only if the solution finds it. */
    public List<Derivation.Rule> answerRules() {
        return contents.answerRules;
    }

    /** The assumptions whose laws are among these. */
    public List<Model.Assumption> assumptions() {
        return contents.assumptions;
    }

    /** The values of some instances of a problem, by slot. There are fewer if its requirements are rarely met. A model's file has usual ranges instead. */
    public List<double[]> instanceValues(long seed, int count) {
        Supplier<Instance> instances = model.problem().instances(seed, units);
        List<double[]> values = new ArrayList<>();
        try {
            while (values.size() < count) {
                values.add(instances.get().calculation().orElseThrow().values());
            }
        } catch (NoValidInstanceException rare) {
            if (values.isEmpty()) {
                throw rare;
            }
        }
        return values;
    }

    /**
     * The arithmetic that gives a formula's value in the unit of this result.
     *
     * @throws IllegalArgumentException if the dimensions do not fit
     */
    public Expr compile(Expr formula, Variable result) {
        return scope.compiler().of(formula, result.unit());
    }

    public ComparisonChain compile(ComparisonChain condition) {
        return scope.compiler().of(condition);
    }

    public String tex(Expr formula) {
        return TexPrinter.inSymbols(formula, scope::symbol);
    }

    /** Reads a sentence that has mathematics between backticks. */
    public Prose sentence(String text) {
        return scope.sentence(text);
    }

    List<CalculationFigure> figures() {
        return contents.figures;
    }
}
