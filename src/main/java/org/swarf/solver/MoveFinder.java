package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.problem.Law;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.quantity.Unit;
import org.swarf.solver.algebra.Formulas;
import org.swarf.solver.algebra.Rearranger;
import org.swarf.solver.algebra.Simplifier;

/** Lists the moves that lead to the values of one solution. */
record MoveFinder(EquationSystem system, Dependence dependence, Findings solution) {
    private static final int MAX_LOOPS = 8;

    /** More laws than this, put into each other, are no longer easy to follow. */
    private static final int MAX_COMBINED = 4;

    /** The move that finds a variable by one law, unless the law says nothing about it for these values. */
    Optional<Move> byOneLaw(Equation equation, int slot) {
        double[] values = solution.values;
        long inputs = equation.slots() & ~Slots.of(slot);
        if (!system.holds(equation, values, solution.tolerance)) {
            return Optional.empty();
        }
        if (equation.gives(slot)) {
            Step.Case applying = equation.law().caseFor(values);
            Rearrangement formula = new Rearrangement(Equation.written(applying), applying.expression());
            return Optional.of(
                    new Move(slot, inputs, List.of(equation), Optional.of(formula), List.of(), Optional.empty()));
        }
        RootScan scan = system.scan(equation, slot, values);
        double root = solution.unrounded.getOrDefault(slot, values[slot]);
        if (scan.isFlatAt(root)
                || (!equation.isSmoothIn(slot) && scan.roots().stream().anyMatch(scan::isFlatAt))) {
            return Optional.empty();
        }
        return byAlgebra(slot, inputs, List.of(equation), equation.formulasFor(slot))
                .or(() -> ifConverging(new Loop(slot, List.of(), equation)));
    }

    /** The moves that solve several laws together, once no single law leads further. */
    List<Move> byLoops(long known, long wanted) {
        List<Move> moves = new ArrayList<>();
        Loop.find(system, dependence, known, solution.known).stream()
                .filter(loop -> Slots.hasAll(solution.known, loop.outputs()))
                .sorted(Comparator.comparingInt(loop -> loop.chain().size() - (Slots.has(wanted, loop.slot()) ? 2 : 0)))
                .limit(MAX_LOOPS)
                .forEach(loop -> ifConverging(loop)
                        .or(() -> loop.turnedRound(system).flatMap(this::ifConverging))
                        .ifPresent(numerical -> moves.add(
                                bySubstitution(numerical.loop().orElseThrow()).orElse(numerical))));
        return moves;
    }

    /**
     * Makes one move of several that pass through arbitrary values, if algebra cancels those.
     *
     * @param moves those that depend on the arbitrary values, in order, and last the one whose result does not
     */
    Optional<Move> byCancelling(List<Move> moves) {
        Move last = moves.get(moves.size() - 1);
        List<Equation> equations = moves.stream()
                .flatMap(move -> move.equations().stream())
                .distinct()
                .toList();
        if (equations.size() > MAX_COMBINED + 1
                || moves.stream().anyMatch(move -> move.loop().isPresent())) {
            return Optional.empty();
        }
        Expr formula = nameOf(last.slot());
        for (int i = moves.size() - 1; i >= 0; i--) {
            Optional<Rearrangement> own = moves.get(i).formula();
            formula = own.isEmpty()
                    ? formula
                    : Formulas.replace(
                            formula, nameOf(moves.get(i).slot()), own.get().written());
        }
        List<Expr> arbitrary = Arrays.stream(Slots.each(solution.arbitrary))
                .mapToObj(this::nameOf)
                .toList();
        Expr cancelled = Simplifier.shortest(Simplifier.cancel(formula, arbitrary));
        if (arbitrary.stream().anyMatch(name -> Formulas.has(cancelled, name)) || !Rearranger.isReadable(cancelled)) {
            return Optional.empty();
        }
        List<Rearrangement> compiled =
                Rearrangement.of(List.of(cancelled), system.variable(last.slot()), system.laws());
        long inputs = Slots.in(compiled.stream()
                .flatMap(each -> each.arithmetic().all(Expr.Name.class).stream())
                .toList());
        return byAlgebra(last.slot(), inputs, equations, compiled);
    }

    private Optional<Move> bySubstitution(Loop loop) {
        // A link with branches would be undone again by the algebra, and the route would then find its variable a
        // second time.
        if (loop.equations().size() > MAX_COMBINED
                || loop.chain().stream()
                        .anyMatch(link -> Domain.isAngle(system.variable(link.slot()))
                                && !link.equation().gives(link.slot())
                                && link.equation().formulasFor(link.slot()).size() > 1)) {
            return Optional.empty();
        }
        int[] branch = loop.branchTo(solution.values);
        Law closing = loop.closing().law();
        Expr left = closing.left();
        Expr right = Equation.written(closing.caseFor(solution.values));
        for (int i = loop.chain().size() - 1; i >= 0; i--) {
            Expr name = nameOf(loop.chain().get(i).slot());
            Expr formula = loop.formula(i, branch, solution.values).written();
            left = Formulas.replace(left, name, formula);
            right = Formulas.replace(right, name, formula);
        }
        return byAlgebra(loop.slot(), loop.inputs(), loop.equations(), system.formulasFor(left, right, loop.slot()));
    }

    private Optional<Move> byAlgebra(int slot, long inputs, List<Equation> equations, List<Rearrangement> formulas) {
        double[] values = solution.values;
        Predicate<Rearrangement> fits =
                formula -> system.domain(slot).areClose(values[slot], formula.evaluate(values), solution.tolerance);
        return formulas.stream()
                .filter(fits)
                .findFirst()
                .or(() -> formulas.stream()
                        .flatMap(formula -> turned(formula, slot).stream())
                        .filter(fits)
                        .findFirst())
                .map(formula -> new Move(
                        slot,
                        inputs,
                        equations,
                        Optional.of(formula),
                        formulas.stream()
                                .filter(other -> !other.equals(formula))
                                .toList(),
                        Optional.empty()));
    }

    /** The formula of an angle with as many half turns added as bring it to the solution's value, if whole ones do. */
    private List<Rearrangement> turned(Rearrangement formula, int slot) {
        Variable angle = system.variable(slot);
        double halfTurns = (solution.values[slot] - formula.evaluate(solution.values))
                * angle.unit().size()
                / 180;
        return Domain.isAngle(angle)
                        && Math.abs(halfTurns) <= 8
                        && Math.abs(halfTurns - Math.rint(halfTurns)) < solution.tolerance
                ? Rearrangement.of(
                        List.of(Simplifier.simplify(Operator.PLUS.of(
                                formula.written(), Formulas.number(180 * Math.rint(halfTurns), Unit.parse("deg"))))),
                        angle,
                        system.laws())
                : List.of();
    }

    private Optional<Move> ifConverging(Loop loop) {
        double value = solution.values[loop.slot()];
        RootScan scan = loop.scan(system, loop.branchTo(solution.values), solution.values);
        double root = scan.rootNear(value);
        return system.domain(loop.slot()).areClose(value, root, solution.tolerance) && !scan.isFlatAt(root)
                ? Optional.of(Move.numerical(loop))
                : Optional.empty();
    }

    private Expr nameOf(int slot) {
        return Formulas.name(system.variable(slot).name());
    }
}
