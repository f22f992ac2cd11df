package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.answer.MathText;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.TypedGivens;
import org.swarf.problem.Variable;
import org.swarf.yaml.NameSuggester;

/** The givens of an exercise, with every physical solution that they allow. */
final class Givens {
    /** Values beyond this, or below its inverse, are no measurements, and their products would overflow. */
    private static final double LARGEST = 1e30;

    private static final int MAX_BASES = 12;

    private final EquationSystem system;
    private final TypedGivens typed;
    private final double[] values;
    private final long slots;
    private final Dependence dependence;

    private final Agreement agreement;

    private final long fixed;

    private final double[] roundings;
    private final Basis basis;

    /**
     * A choice of independent givens, with the solutions that the laws give without arbitrary values.
     *
     * @param misfit the share by which the best of those misses a further given. It is infinite if there is none
     */
    private record Basis(long independent, Search search, List<Findings> direct, double misfit) {}

    private final Effort effort = new Effort();

    /** @throws InvalidInputException if a given is unknown, unreadable or impossible by itself */
    Givens(EquationSystem system, Map<String, String> texts) {
        this.system = system;
        List<Variable> variables = new ArrayList<>();
        texts.forEach((name, text) -> {
            Variable variable = variableNamed(system.laws(), name);
            if (!text.isBlank()) {
                if (!Slots.has(system.quantities(), variable.slot())) {
                    throw new InvalidInputException(
                            "The " + variable.label() + " (" + name
                                    + ") is a decision. It can be asked for, but not given.",
                            List.of(name));
                }
                variables.add(variable);
            }
        });
        variables.sort(Comparator.comparingInt(Variable::slot));
        typed = new TypedGivens(variables, texts);
        slots = Slots.of(variables);
        values = system.sampler().unknown();
        roundings = new double[values.length];
        for (Variable given : variables) {
            values[given.slot()] = typed.of(given).value();
            roundings[given.slot()] = Rounding.shareInCount(given, typed.of(given));
            double size = Math.abs(values[given.slot()]);
            if (size > LARGEST || (size > 0 && size < 1 / LARGEST)) {
                throw new InvalidInputException(
                        "The " + given.label() + " is too " + (size > 1 ? "large" : "small") + " to work with.",
                        List.of(given.name()));
            }
            if (!given.allows(values[given.slot()])) {
                throw new InvalidInputException(
                        "The " + given.label() + " " + given.whyNotAllowed(values[given.slot()]) + ".",
                        List.of(given.name()));
            }
        }
        dependence = system.dependence(values, slots);
        basis = bestBasis();
        agreement = new Agreement(system, dependence, typed, values, basis.independent, this::solveAgain);
        // Particular values may fix more than values do in general, so what every solution has found counts too.
        fixed = dependence.closure(slots)
                | basis.direct.stream()
                        .mapToLong(solution -> solution.known)
                        .reduce((a, b) -> a & b)
                        .orElse(0);
    }

    /**
     * The solutions are worked out from independent givens, and the rest are only compared. Those are the first in the model,
     * unless their rounding is magnified so much that another choice fits far better.
     */
    private Basis bestBasis() {
        Basis first = basis(dependence.independent(slots, 0));
        if (first.independent == slots || first.misfit <= Agreement.CLOSE) {
            return first;
        }
        return Arrays.stream(Slots.each(first.independent))
                .mapToLong(slot -> dependence.independent(slots, Slots.of(slot)))
                .filter(other -> other != first.independent)
                .limit(MAX_BASES)
                .mapToObj(this::basis)
                .filter(other -> other.misfit < Math.min(first.misfit / 4, Rounding.COARSEST))
                .min(Comparator.comparingDouble(Basis::misfit))
                .orElse(first);
    }

    private Basis basis(long independent) {
        Search search = new Search(system, dependence, effort);
        List<Findings> direct = search.solve(new Findings(system.sampler().unknown(), roundings), independent, values);
        double misfit = direct.stream()
                .mapToDouble(solution -> Arrays.stream(Slots.each(slots & solution.known))
                        .mapToDouble(slot -> Math.abs(values[slot] - solution.values[slot])
                                / system.domain(slot).scaleAt(values[slot]))
                        .max()
                        .orElse(0))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new Basis(independent, search, direct, misfit);
    }

    private List<Findings> solveAgain(double[] moved) {
        return new Search(system, dependence, effort)
                .solve(new Findings(system.sampler().unknown(), roundings), basis.independent, moved).stream()
                        .flatMap(each -> Slots.hasAll(each.known, slots)
                                ? Stream.of(each)
                                : Stream.concat(
                                        Stream.of(each),
                                        new ArbitraryValues(system, dependence, effort)
                                                .reach(each, slots & ~each.known).stream()))
                        .toList();
    }

    static Variable variableNamed(LawSet laws, String name) {
        List<String> names = Wording.names(laws.variables());
        return laws.findVariable(name)
                .orElseThrow(() -> new InvalidInputException(
                        "'" + name + "' is no quantity of " + laws.model().id() + "." + hint(laws, name, names)
                                + " Its quantities are " + String.join(", ", names) + ".",
                        List.of(name)));
    }

    private static String hint(LawSet laws, String name, List<String> names) {
        List<Variable> meant = laws.quantities().stream()
                .filter(quantity -> quantity.aliases().contains(name))
                .map(ModelQuantity::variable)
                .toList();
        return meant.isEmpty()
                ? NameSuggester.hint(name, names)
                : " Some books write that for " + Wording.named(meant, "or") + ".";
    }

    TypedGivens typed() {
        return typed;
    }

    long slots() {
        return slots;
    }

    Dependence dependence() {
        return dependence;
    }

    Agreement agreement() {
        return agreement;
    }

    /** What the givens fix, including themselves. */
    long fixed() {
        return fixed;
    }

    Shortfall shortfall(long asked) {
        return new Shortfall(system, dependence, values, slots, asked);
    }

    /**
     * The solutions, the most ordinary first. They reach the wanted variables if there is a way to.
     *
     * @throws InvalidInputException if the givens are impossible or contradict each other
     */
    List<Findings> solutions(long wanted) {
        List<Findings> found = new ArrayList<>();
        for (Findings each : basis.direct) {
            // The others may fix a further given only to a range, or in a way that the search cannot follow.
            found.addAll(withFurtherGivens(each, wanted));
        }
        if (found.isEmpty()) {
            throw impossible(basis.search.obstacle().orElseThrow());
        }

        found.sort(Comparator.comparingDouble(solution -> Arrays.stream(Slots.each(fixed & solution.known))
                .mapToDouble(slot -> system.domain(slot).oddness(solution.values[slot]))
                .sum()));
        List<Findings> agreeing = found.stream()
                .filter(solution -> agreement.disagreeing(solution).isEmpty())
                .toList();
        if (agreeing.isEmpty()) {
            throw agreement.contradiction(agreement.disagreeing(found.get(0)).orElseThrow(), found.get(0));
        }
        return agreeing;
    }

    private List<Findings> withFurtherGivens(Findings findings, long wanted) {
        long missing = (slots | wanted) & fixed & ~findings.known;
        if (missing == 0) {
            return List.of(findings);
        }
        List<Findings> reached = findings.ranges.isEmpty() && !findings.isJagged
                ? new ArbitraryValues(system, dependence, effort).reach(findings, missing)
                : List.of();
        if (!reached.isEmpty() || (missing & slots) == 0) {
            return reached.isEmpty() ? List.of(findings) : reached;
        }
        Findings start = findings.copy();
        start.ranges.clear();
        return basis.search.solve(start, Long.lowestOneBit(missing & slots), values).stream()
                .flatMap(each -> withFurtherGivens(each, wanted).stream())
                .toList();
    }

    InvalidInputException impossible(Obstacle obstacle) {
        List<Variable> involved = system.variables(obstacle.givens() & slots);
        String stated = involved.isEmpty() ? "the assumptions" : Wording.stated(involved, typed);
        // A value that is impossible by itself is often that of a quantity which other books call by the same name.
        String notes = system.laws().quantities().stream()
                .filter(quantity -> involved.equals(List.of(quantity.variable())))
                .map(quantity -> (" " + quantity.note().plain()).stripTrailing())
                .collect(Collectors.joining());
        return new InvalidInputException(
                MathText.of(stated).capitalised().plain()
                        + (involved.size() == 1 ? " is impossible. " : " are impossible together. ")
                        + obstacle.why().get()
                        + notes,
                involved.isEmpty() ? List.of("assume") : Wording.names(involved));
    }
}
