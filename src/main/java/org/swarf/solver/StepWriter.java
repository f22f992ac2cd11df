package org.swarf.solver;

import org.swarf.quantity.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;
import org.swarf.problem.Law;
import org.swarf.problem.Prose;
import org.swarf.problem.RouteStep;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;
import org.swarf.solver.algebra.Simplifier;

/**
 * Words the moves of one solution as steps.
 *
 * @param otherSolutions every other set of values that the givens allow, also those with the same answers
 * @param unknowns the variables that the answers depend on
 */
record StepWriter(EquationSystem system, Findings solution, List<Findings> otherSolutions, long unknowns) {
    

    RouteStep write(Move move) {
        Variable result = solution.isLoose(move.slot()) ? system.variable(move.slot()).measured() : system.variable(move.slot());
        double[] values = solution.values;
        boolean isCount = result.count() == Variable.Count.EXACT;
        if (move.isAsWritten()) {
            Law law = move.equations().get(0).law();
            Step.Case applying = law.caseFor(values);
            boolean isWhole = applying.expression() instanceof Expr.Call && move.equations().get(0).rightSide(values) == values[move.slot()];
            return new RouteStep(result, applying, List.of(), List.of(), List.of(), isCount && !isWhole, law.tolerance());
        }
        List<Step.Case> cases = move.equations().stream().map(equation -> equation.law().caseFor(values)).toList();
        String reasons = cases.stream().map(each -> each.source().orElseThrow().why()).distinct().collect(Collectors.joining(" "));
        Optional<String> relation = cases.stream().flatMap(each -> each.relation().stream()).findFirst();
        List<String> laws = move.equations().stream().map(equation -> equation.tex(values)).toList();
        String name = "`" + result.name() + "`";
        if (move.loop().isPresent()) {
            Loop loop = move.loop().get();
            String method = laws.size() > 1 ? " These equations are solved together numerically, for " + name : " The equation is solved numerically for " + name;
            Prose why = system.laws().sentence(reasons + method + ". The check puts the result back in.");
            Step.Case formula = new Step.Case(Optional.empty(), why, "", root(loop), List.of(), List.of(), relation, Optional.empty());
            LoopCheck check = new LoopCheck(system, loop, values);
return new RouteStep(result, formula, laws, check.pieces(), check.conversions(), isCount, OptionalDouble.empty());
        }
        Rearrangement formula = withPositiveBrackets(move.formula().orElseThrow(), result);
        String method = laws.size() > 1 ? " Here these laws are put together and rearranged for " + name + "." : " Here the law is rearranged for " + name + ".";
        Step.Source source = new Step.Source(formula.written(), List.of(), reasons, move.equations().stream().map(equation -> equation.text(values)).toList());
        Step.Case rearranged = new Step.Case(
                Optional.empty(), system.laws().sentence(reasons + method + otherRoots(move)), system.laws().tex(formula.written()),
                formula.arithmetic(), List.of(), List.of(), relation, Optional.of(source));
        return new RouteStep(result, rearranged, laws, List.of(), List.of(), isCount, OptionalDouble.empty());
    }

    private Rearrangement withPositiveBrackets(Rearrangement formula, Variable result) {
        Expr turned = Simplifier.withPositiveBrackets(formula.written(), bracket -> system.laws()
                .compile(new ComparisonChain(List.of(bracket, Expr.Constant.of(0)), List.of(ComparisonChain.Link.LESS)))
                .holds(solution.values));
        return Rearrangement.of(List.of(turned), result, system.laws()).stream().findFirst().orElse(formula);
    }

    /** Says what becomes of each other root that a reader might have taken. */
    private String otherRoots(Move move) {
        Domain domain = system.domain(move.slot());
        double[] trial = solution.values.clone();
        StringBuilder text = new StringBuilder();
        Set<String> seen = new HashSet<>(Set.of(Wording.value(domain.variable(), trial[move.slot()])));
        for (Rearrangement branch : move.branches()) {
            double root = branch.evaluate(solution.values);
            trial[move.slot()] = root;
            boolean isRoot = move.equations().size() > 1 || system.holds(move.equations().get(0), trial, solution.tolerance);
            if (isRoot && domain.variable().allows(root) && domain.contains(root) && seen.add(Wording.value(domain.variable(), root))) {
                List<Findings> having = otherSolutions.stream().filter(other -> domain.areClose(root, other.values[move.slot()], 100 * solution.tolerance)).toList();
                // The guide shows this sentence as a hint, so it does not tell a value that would be marked right.
                String fate = having.stream().allMatch(other -> solution.agreesWith(other, unknowns, system)) ? " leads to the same answer." : " belongs to another solution.";
                text.append(" Another root").append(having.isEmpty() ? ", " + Wording.value(domain.variable(), root) + ", does not fit the rest of the exercise." : fate);
            }
        }
        return text.toString();
    }

    /** Arithmetic that solves the loop again, so that marking can follow a student's own earlier values. */
    private Expr root(Loop loop) {
        int[] inputs = Slots.each(loop.inputs());
        int[] branch = loop.branchTo(solution.values);
        List<Expr> arguments = Arrays.stream(inputs).mapToObj(system::variable).<Expr>map(input -> new Expr.Name(input.name(), input.slot(), input.unit())).toList();
        return new Expr.Root(arguments, numbers -> {
            double[] values = solution.values.clone();
            IntStream.range(0, inputs.length).forEach(i -> values[inputs[i]] = numbers[i]);
            return loop.scan(system, branch, values).rootNear(solution.values[loop.slot()]);
        });
    }
}
