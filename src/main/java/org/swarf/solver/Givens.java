package org.swarf.solver;

import java.util.stream.Collectors;
import org.swarf.answer.MathText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.LawSet;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.TypedGivens;
import org.swarf.problem.Variable;

import org.swarf.yaml.NameSuggester;

/** The givens of an exercise, with every physical solution that they allow. */
final class Givens {
    private final EquationSystem system;
    private final TypedGivens typed;
    private final double[] values;
    private final long slots;
    private final Dependence dependence;

    /** The givens from which the solutions are worked out. The rest follow from these, and are only compared. */
    private final long independent;

    private final Agreement agreement;

/** What the laws give in every solution. Particular values may fix more than values do in general. */
private final long foundDirectly;

private final Search search;
private final List<Findings> direct;

private final Effort effort = new Effort();

    /** @throws InvalidInputException if a given is unknown, unreadable or impossible by itself */
    Givens(EquationSystem system, Map<String, String> texts) {
        this.system = system;
        List<Variable> variables = new ArrayList<>();
        texts.forEach((name, text) -> {
            Variable variable = variableNamed(system.laws(), name);
            if (!text.isBlank()) {
                if (!Slots.has(system.quantities(), variable.slot())) {
                    throw new InvalidInputException("The " + variable.label() + " (" + name + ") is a decision. It can be asked for, but not given.", List.of(name));
                }
                variables.add(variable);
            }
        });
        variables.sort(Comparator.comparingInt(Variable::slot));
        typed = new TypedGivens(variables, texts);
        slots = Slots.of(variables);
        values = system.sampler().unknown();
        for (Variable given : variables) {
            values[given.slot()] = typed.of(given).value();
            if (!given.allows(values[given.slot()])) {
                throw new InvalidInputException("The " + given.label() + " " + given.whyNotAllowed(values[given.slot()]) + ".", List.of(given.name()));
            }
        }
        dependence = system.dependence(values, slots);
        independent = dependence.independent(slots);
        agreement = new Agreement(system, dependence, typed, values, independent, effort);
        search = new Search(system, dependence, effort);
        direct = search.solve(new Findings(system.sampler().unknown()), independent, values);
        foundDirectly = direct.stream().mapToLong(solution -> solution.known).reduce((a, b) -> a & b).orElse(0);
    }

    static Variable variableNamed(LawSet laws, String name) {
        List<String> names = Wording.names(laws.variables());
        return laws.findVariable(name).orElseThrow(() -> new InvalidInputException(
                "'" + name + "' is no quantity of " + laws.model().id() + "." + hint(laws, name, names) + " Its quantities are " + String.join(", ", names) + ".",
                List.of(name)));
    }

    private static String hint(LawSet laws, String name, List<String> names) {
        List<Variable> meant = laws.quantities().stream().filter(quantity -> quantity.aliases().contains(name)).map(ModelQuantity::variable).toList();
        return meant.isEmpty() ? NameSuggester.hint(name, names) : " Some books write that for " + Wording.named(meant, "or") + ".";
    }

    TypedGivens typed() {
        return typed;
    }

    long slots() {
        return slots;
    }

    long independent() {
        return independent;
    }

    Dependence dependence() {
        return dependence;
    }

    Agreement agreement() {
        return agreement;
    }

    /** What the givens fix, including themselves. */
    long fixed() {
        return dependence.closure(slots) | foundDirectly;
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
        for (Findings each : direct) {
            // The others may fix a further given only to a range, or in a way that the search cannot follow.
            found.addAll(withFurtherGivens(each, wanted));
        }
        if (found.isEmpty()) {
            throw impossible(search.obstacle().orElseThrow());
        }
        long fixed = fixed();
        found.sort(Comparator.comparingDouble(solution -> Arrays.stream(Slots.each(fixed & solution.known))
                .mapToDouble(slot -> system.domain(slot).oddness(solution.values[slot]))
                .sum()));
        List<Findings> agreeing = found.stream().filter(solution -> agreement.disagreeing(solution).isEmpty()).toList();
        if (agreeing.isEmpty()) {
            throw agreement.contradiction(agreement.disagreeing(found.get(0)).orElseThrow(), found.get(0));
        }
        return agreeing;
    }

    private List<Findings> withFurtherGivens(Findings findings, long wanted) {
        long missing = (slots | wanted) & fixed() & ~findings.known;
        if (missing == 0) {
            return List.of(findings);
        }
        List<Findings> reached = findings.ranges.isEmpty() && !findings.isJagged ? new ArbitraryValues(system, dependence, effort).reach(findings, missing) : List.of();
        if (!reached.isEmpty() || (missing & slots) == 0) {
            return reached.isEmpty() ? List.of(findings) : reached;
        }
        Findings start = findings.copy();
        start.ranges.clear();
        return search.solve(start, Long.lowestOneBit(missing & slots), values).stream()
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
        return new InvalidInputException( MathText.of(stated).capitalised().plain() + (involved.size() == 1 ? " is impossible. " : " are impossible together. ") + obstacle.why().get() + notes,
                involved.isEmpty() ? List.of("assume") : Wording.names(involved));
    }
}
