package org.swarf.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.problem.Lazy;

/**
 * Chooses the moves from the givens to the unknowns of one solution. It finds the cheapest route to each variable, counting
 * a step that two of its inputs share only once, and then tries whether a detour by another variable serves several unknowns.
 */
final class RoutePlanner {
    private final EquationSystem system;
    private final Findings solution;
    private final MoveFinder finder;
    private final long givens;

    /** The possible moves, which are worked out only when their inputs are first within reach. */
    private final List<Candidate> candidates = new ArrayList<>();

    private record Candidate(int slot, long inputs, Lazy<Optional<Priced>> move) {}

    private record Priced(Move move, double cost) {
        Priced(Move move) {
            this(move, move.cost());
        }
    }

    RoutePlanner(EquationSystem system, Dependence dependence, Findings solution, long givens) {
        this.system = system;
        this.solution = solution;
        this.givens = givens;
        finder = new MoveFinder(system, dependence, solution);
        for (Equation equation : system.equations()) {
            for (int slot :
                    Slots.each(Slots.hasAll(solution.known, equation.slots()) ? equation.slots() & ~givens : 0)) {
                candidates.add(new Candidate(
                        slot,
                        equation.slots() & ~Slots.of(slot),
                        new Lazy<>(() -> finder.byOneLaw(equation, slot).map(Priced::new))));
            }
        }
        Arrays.stream(Slots.each(solution.arbitrary)).mapToObj(Move::arbitrary).forEach(this::add);
    }

    /** The moves in the order in which they are made, or empty if there is no route. {@code fixed} is what the givens fix. */
    Optional<List<Move>> plan(List<Integer> targets, long fixed) {
        long wanted = targets.stream().mapToLong(Slots::of).reduce(0, (a, b) -> a | b);
        Tree tree = new Tree(givens);
        while (!Slots.hasAll(tree.reached, wanted)) {
            List<Move> loops = finder.byLoops(tree.reached, wanted);
            if (loops.isEmpty()) {
                return Optional.empty();
            }
            loops.forEach(this::add);
            tree = new Tree(givens);
        }
        List<Move> best = by(0, tree, targets, wanted);
        for (int detour : Slots.each(best.size() > 2 ? tree.reached & ~givens : 0)) {
            List<Move> other =
                    tree.cost(tree.steps[detour]) < cost(best) ? by(tree.steps[detour], tree, targets, wanted) : best;
            best = cost(other) < cost(best) - 1e-9 ? other : best;
        }
        return Optional.of(solution.arbitrary == 0 ? best : cancelled(best, targets, fixed));
    }

    private void add(Move move) {
        candidates.add(new Candidate(move.slot(), move.inputs(), new Lazy<>(() -> Optional.of(new Priced(move)))));
    }

    /** The route that starts with some steps of the tree, and then always takes the nearest unknown. */
    private List<Move> by(long firstSteps, Tree first, List<Integer> targets, long wanted) {
        Map<Integer, Move> moves = new HashMap<>();
        Tree tree = first;
        long known = givens;
        long steps = firstSteps;
        while (true) {
            for (int slot : Slots.each(steps)) {
                moves.put(slot, tree.moves[slot].move);
            }
            known |= steps;
            if (Slots.hasAll(known, wanted)) {
                return inOrder(moves, targets);
            }
            Tree next = steps == 0 ? tree : new Tree(known, wanted);
            steps = next.steps[
                    Arrays.stream(Slots.each(wanted & ~known & next.reached))
                            .boxed()
                            .min(Comparator.comparingDouble(slot -> next.cost(next.steps[slot])))
                            .orElseThrow()];
            tree = next;
        }
    }

    /** The moves that the targets need, each after those that it needs. */
    private static List<Move> inOrder(Map<Integer, Move> moves, List<Integer> targets) {
        List<Move> ordered = new ArrayList<>();
        Map<Integer, Move> left = new HashMap<>(moves);
        targets.forEach(target -> visit(target, left, ordered));
        return List.copyOf(ordered);
    }

    private static void visit(int slot, Map<Integer, Move> left, List<Move> ordered) {
        Move move = left.remove(slot);
        if (move != null) {
            Arrays.stream(Slots.each(move.inputs())).forEach(input -> visit(input, left, ordered));
            ordered.add(move);
        }
    }

    private static double cost(List<Move> moves) {
        return moves.stream().mapToDouble(Move::cost).sum();
    }

    /** Replaces the steps through arbitrary values by single formulas, if that can be done for all of them. */
    private List<Move> cancelled(List<Move> route, List<Integer> targets, long fixed) {
        Map<Integer, Move> loose = new HashMap<>();
        Map<Integer, Move> moves = new HashMap<>();
        for (Move move : route) {
            if (!Slots.has(fixed, move.slot())) {
                loose.put(move.slot(), move);
            } else if (Slots.hasAll(fixed, move.inputs())) {
                moves.put(move.slot(), move);
            } else {
                Map<Integer, Move> part = new HashMap<>(loose);
                part.put(move.slot(), move);
                Optional<Move> single = finder.byCancelling(inOrder(part, List.of(move.slot())));
                if (single.isEmpty()) {
                    return route;
                }
                moves.put(move.slot(), single.get());
            }
        }
        return inOrder(moves, targets);
    }

    /** The cheapest move to each variable within reach, found in the order of their costs as in Dijkstra's method. */
    private final class Tree {
        private final Priced[] moves = new Priced[system.laws().variables().size()];

        /** For each variable, the variables that its route finds. */
        private final long[] steps = new long[moves.length];

        private long reached;

        Tree(long known) {
            this(known, 0);
        }

        /** Stops at the first of the {@code nearest} variables that is not known. */
        Tree(long known, long nearest) {
            reached = known;
            boolean isGrowing = true;
            while (isGrowing && (reached & ~known & nearest) == 0) {
                isGrowing = extend();
            }
        }

        private boolean extend() {
            Priced best = null;
            long bestSteps = 0;
            double least = Double.POSITIVE_INFINITY;
            for (Candidate candidate : candidates) {
                if (!Slots.has(reached, candidate.slot) && Slots.hasAll(reached, candidate.inputs)) {
                    long before = 0;
                    for (long rest = candidate.inputs; rest != 0; rest &= rest - 1) {
                        before |= steps[Long.numberOfTrailingZeros(rest)];
                    }
                    Priced move =
                            cost(before) + 1 < least ? candidate.move.get().orElse(null) : null;
                    if (move != null && cost(before) + move.cost < least) {
                        best = move;
                        bestSteps = before | Slots.of(candidate.slot);
                        least = cost(before) + move.cost;
                    }
                }
            }
            if (best != null) {
                moves[best.move.slot()] = best;
                steps[best.move.slot()] = bestSteps;
                reached |= Slots.of(best.move.slot());
            }
            return best != null;
        }

        double cost(long slots) {
            double cost = 0;
            for (long rest = slots; rest != 0; rest &= rest - 1) {
                cost += moves[Long.numberOfTrailingZeros(rest)].cost;
            }
            return cost;
        }
    }
}
