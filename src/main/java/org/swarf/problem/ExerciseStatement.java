package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the statement of an exercise: what is known, what is assumed and what is asked for. */
final class ExerciseStatement {
    private ExerciseStatement() {}

    static List<Prose> of(Route route, int otherSolutions) {
        List<Prose> paragraphs = new ArrayList<>();
        List<Variable> listed = new ArrayList<>(route.givens().variables());
        if (route.laws().model().problem() instanceof CalculationProblem problem) {
            List<Variable> stated =
                    problem.calculation(route.laws().units()).derivation().givens();
            paragraphs.addAll(OwnNumbersStatement.of(
                    problem,
                    route.laws().units(),
                    stated.stream().map(given -> given(route, given)).toList(),
                    route.values()));
            listed.removeAll(stated);
        }
        boolean isProblem = route.laws().model().isProblem();
        if (!listed.isEmpty()) {
            paragraphs.add(sentence(
                    isProblem ? "Your exercise asks this another way. You also know " : "You know ",
                    listed,
                    given -> given(route, given).equation()));
        }
        for (Model.Assumption assumption : route.laws().assumptions()) {
            paragraphs.add(Prose.of("Assumed: " + assumption.label() + "."));
        }
        paragraphs.add(sentence(
                isProblem ? "In place of the question above, find " : "Find ", route.unknowns(), Variable::symbol));
        if (otherSolutions > 0) {
            paragraphs.add(Prose.of("These values allow "
                    + (otherSolutions == 1
                            ? "two solutions. Either"
                            : (otherSolutions + 1) + " solutions. Any one of them")
                    + " is marked right."));
        }
        return paragraphs;
    }

    private static Given given(Route route, Variable variable) {
        return route.givens().variables().contains(variable)
                ? Given.of(variable, route.givens().valueOf(variable))
                : new Given(variable.name(), variable.label(), "", "?", variable.symbol() + " = {?}");
    }

    private static Prose sentence(String start, List<Variable> variables, Function<Variable, String> mathematics) {
        List<Prose.Span> spans = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            String before = i == 0 ? start : i == variables.size() - 1 ? " and " : ", ";
            String tex = mathematics.apply(variables.get(i));
            spans.add(new Prose.Span(
                    Prose.Role.TEXT, before + "the " + variables.get(i).label() + (tex.isEmpty() ? "" : " ")));
            if (!tex.isEmpty()) {
                spans.add(new Prose.Span(Prose.Role.MATH, tex));
            }
        }
        spans.add(new Prose.Span(Prose.Role.TEXT, "."));
        return new Prose(spans);
    }
}
