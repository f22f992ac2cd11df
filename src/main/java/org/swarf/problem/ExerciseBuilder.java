package org.swarf.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarf.formula.BuiltinFunction;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Unit;

/** Turns a {@link Route} into a derivation of its own, in which the givens come first and each step has the next slot. */
final class ExerciseBuilder {
    private static final Expr HALF = new Expr.Constant(0.5, "0.5", Unit.ONE);

    private final Route route;

    /** The variables that have been placed so far, by name. */
    private final Map<String, Variable> placed = new LinkedHashMap<>();

    ExerciseBuilder(Route route) {
        this.route = route;
    }

    CalculationInstance build(List<String> warnings, List<CalculationInstance> otherSolutions) {
        List<ValueRange.GivenValue> givenValues = new ArrayList<>();
        for (Variable given : route.givens().variables()) {
            if (!route.finds(given)) {
                place(given);
                givenValues.add(route.givens().valueOf(given));
            }
        }
        for (Variable any : route.arbitrary()) {
            place(any);
            givenValues.add(arbitraryValue(any));
        }
        List<Variable> givens = List.copyOf(placed.values());
        List<Step> steps = new ArrayList<>();
        route.steps().forEach(step -> steps.add(step(step)));
        route.decisions().forEach(decision -> steps.add(decision(decision)));

        BitSet zeros = new BitSet();
        IntStream.range(0, route.steps().size())
                .filter(i -> route.values()[route.steps().get(i).result().slot()] == 0)
                .forEach(i -> zeros.set(steps.get(i).slot()));

        LawSet laws = route.laws();
        Calculation calculation = new Calculation(
                laws.model().problem(),
                laws.units(),
                new Derivation(givens, steps, rules(laws.physicalRules()), List.of(), Optional.of(zeros)),
                ExerciseStatement.of(route, otherSolutions.size()).stream()
                        .map(TextTemplate::of)
                        .toList(),
                ExerciseFigure.of(route, placed),
                given -> List.of(route.usualRanges()
                        .get(laws.findVariable(given.name()).orElseThrow().slot())
                        .asStatistics()));
        return calculation.solve(
                new ParameterSpace.DrawnValues(givenValues, Map.of()),
                new Remarks(openingLines(), warnings, otherSolutions));
    }

    /** The arithmetic of a count before {@link #step} rounded it to a whole number. */
    static Expr beforeRounding(Expr rounded) {
        return rounded.children().get(0).children().get(0);
    }

    private ValueRange.GivenValue arbitraryValue(Variable any) {
        double value = route.values()[any.slot()];
        return new ValueRange.GivenValue(value, SolutionWriter.printed(any, value));
    }

    private List<Solution.Line> openingLines() {
        List<Solution.Line> lines = new ArrayList<>();
        route.givens()
                .conversionLine(route.givens().variables().stream()
                        .filter(route::involves)
                        .toList())
                .ifPresent(lines::add);
        for (Variable any : route.arbitrary()) {
            lines.add(Solution.Line.inWords(
                    any.label(),
                    new Prose(List.of(
                            new Prose.Span(
                                    Prose.Role.TEXT,
                                    "The " + any.label()
                                            + " is not known, but it cancels, so that any value gives the same answer. Take "),
                            new Prose.Span(
                                    Prose.Role.MATH,
                                    Given.of(any, arbitraryValue(any)).equation()),
                            new Prose.Span(Prose.Role.TEXT, ".")))));
        }
        return lines;
    }

    private Step step(RouteStep step) {
        Step.Case formula = step.formula();
        Expr expression = moved(formula.expression());
        Step.Case moved = new Step.Case(
                Optional.empty(),
                formula.why(),
                formula.formula(),
                step.roundsToWhole()
                        ? new Expr.Call(BuiltinFunction.FLOOR, Operator.PLUS.of(expression, HALF))
                        : expression,
                formula.alternatives().stream()
                        .filter(this::isKnown)
                        .map(this::moved)
                        .toList(),
                formula.mistakes().stream()
                        .filter(mistake -> isKnown(mistake.expression()))
                        .map(mistake -> new Step.Mistake(
                                mistake.id(), mistake.advice(), moved(mistake.expression()), mistake.redraw()))
                        .toList(),
                formula.relation(),
                formula.source());
        Variable result = place(step.result());
        return new Step(
                result,
                route.unknowns().contains(step.result()),
                step.tolerance(),
                List.of(moved),
                step.laws().isEmpty() && !step.roundsToWhole()
                        ? new NumberStepKind(result)
                        : new SolvedStepKind(result, step));
    }

    private Step decision(Step decision) {
        List<Step.Case> cases = decision.cases().stream()
                .map(each -> new Step.Case(
                        each.when().map(when -> when.map(this::moved)),
                        each.why(),
                        each.formula(),
                        each.expression(),
                        List.of(),
                        List.of(),
                        each.relation(),
                        each.source()))
                .toList();
        return new Step(place(decision.result()), true, decision.tolerance(), cases, decision.kind());
    }

    private List<Derivation.Rule> rules(List<Derivation.Rule> all) {
        return all.stream()
                .filter(rule -> rule.condition().terms().stream().allMatch(this::isKnown))
                .map(rule -> new Derivation.Rule(rule.condition().map(this::moved), rule.message()))
                .toList();
    }

    private Variable place(Variable variable) {
        Variable moved = variable.at(placed.size());
        placed.put(variable.name(), moved);
        return moved;
    }

    private boolean isKnown(Expr arithmetic) {
        return arithmetic.all(Expr.Name.class).stream().allMatch(name -> placed.containsKey(name.name()));
    }

    private Expr moved(Expr arithmetic) {
        return arithmetic.rewrite(node -> node instanceof Expr.Name name
                ? new Expr.Name(
                        name.name(),
                        Objects.requireNonNull(placed.get(name.name()), name.name())
                                .slot(),
                        name.unit())
                : node);
    }
}
