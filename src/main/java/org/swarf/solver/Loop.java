package org.swarf.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;

/**
 * Laws that must be solved together. If one variable were known, a chain of laws would give some others, and one more law
 * would then have nothing left to give. That law is the equation for the first variable.
 *
 * @param slot the variable that is solved for
 */
record Loop(int slot, List<Link> chain, Equation closing) {
    private static final int MAX_BRANCHES = 24;
    private static final double NEGLIGIBLE = 1e-7;

    record Link(Equation equation, int slot) {}

    /** The loops that give one of the wanted variables from the known ones, the shortest first. */
    static List<Loop> find(EquationSystem system, Dependence dependence, long known, long wanted) {
        List<Loop> loops = new ArrayList<>();
        for (int slot : Slots.each(wanted & ~known)) {
            addLoops(system, dependence, known, slot, loops);
        }
        loops.sort(Comparator.comparingInt(Loop::weight));
        return loops;
    }

    /**
     * Follows the laws outwards from a trial value, a layer at a time, and carries along how much each variable changes
     * with it. A law in which those changes cancel only repeats the chain, and closes no loop.
     */
    private static void addLoops(
            EquationSystem system, Dependence dependence, long start, int trial, List<Loop> loops) {
        double[] change = new double[system.laws().variables().size()];
        change[trial] = 1;
        List<Link> links = new ArrayList<>();
        Set<Equation> used = new HashSet<>();
        long known = start | Slots.of(trial);
        int found = loops.size();
        for (long layer = start; layer != known && loops.size() == found; ) {
            layer = known;
            for (boolean onlyAsWritten : new boolean[] {true, false}) {
                for (Equation equation : system.equations()) {
                    int slot = Slots.only(equation.slots() & ~layer);
                    if (slot >= 0
                            && !Slots.has(known, slot)
                            && equation.gives(slot) == onlyAsWritten
                            && dependence.slope(equation, slot) != 0
                            && canLink(system, equation, slot)) {
                        change[slot] =
                                -changeOf(equation, change, dependence).getSum() / dependence.slope(equation, slot);
                        links.add(new Link(equation, slot));
                        used.add(equation);
                        known |= Slots.of(slot);
                    }
                }
            }
            for (Equation equation : system.equations()) {
                if (Slots.hasAll(known, equation.slots()) && used.add(equation)) {
                    DoubleSummaryStatistics terms = changeOf(equation, change, dependence);
                    if (Math.abs(terms.getSum())
                            > NEGLIGIBLE * Math.max(1, Math.max(terms.getMax(), -terms.getMin()))) {
                        loops.add(new Loop(trial, neededBy(equation, links), equation));
                    }
                }
            }
        }
    }

    /** A link's formulas must give every root, which they do not for an angle that may go round more than half a turn. */
    private static boolean canLink(EquationSystem system, Equation equation, int slot) {
        int formulas = equation.formulasFor(slot).size();
        return equation.gives(slot)
                || (equation.isSmoothIn(slot)
                        && (formulas == 1
                                || (formulas > 1 && !system.domain(slot).isWideAngle())));
    }

    private static DoubleSummaryStatistics changeOf(Equation equation, double[] change, Dependence dependence) {
        return Arrays.stream(Slots.each(equation.slots()))
                .mapToDouble(slot -> dependence.slope(equation, slot) * change[slot])
                .summaryStatistics();
    }

    private static List<Link> neededBy(Equation closing, List<Link> links) {
        Deque<Link> chain = new ArrayDeque<>();
        long needed = closing.slots();
        for (int i = links.size() - 1; i >= 0; i--) {
            if (Slots.has(needed, links.get(i).slot)) {
                chain.addFirst(links.get(i));
                needed |= links.get(i).equation.slots();
            }
        }
        return List.copyOf(chain);
    }

    /** A law that is used backwards may have branches, which make a loop harder. */
    private int weight() {
        return chain.stream()
                .mapToInt(link -> link.equation.gives(link.slot)
                        ? 2
                        : 2 + link.equation.formulasFor(link.slot).size())
                .sum();
    }

    /** The same loop with the last link and the closing law changed round, for values at which that link divides by zero. */
    Optional<Loop> turnedRound(EquationSystem system) {
        Link last = chain.isEmpty() ? null : chain.get(chain.size() - 1);
        if (last == null || !Slots.has(closing.slots(), last.slot) || !canLink(system, closing, last.slot)) {
            return Optional.empty();
        }
        List<Link> links = new ArrayList<>(chain);
        links.set(links.size() - 1, new Link(closing, last.slot));
        return Optional.of(new Loop(slot, links, last.equation));
    }

    /** The laws in the order in which they are used. */
    List<Equation> equations() {
        return Stream.concat(chain.stream().map(Link::equation), Stream.of(closing))
                .toList();
    }

    /** Whether no rounding, minimum, maximum or choice of a case depends on the loop's variables. */
    boolean isSmooth() {
        return equations().stream()
                .allMatch(equation ->
                        Arrays.stream(Slots.each(equation.slots() & outputs())).allMatch(equation::isSmoothIn));
    }

    /** The variables that the loop gives. */
    long outputs() {
        return Slots.of(slot)
                | chain.stream().mapToLong(link -> Slots.of(link.slot)).sum();
    }

    long inputs() {
        return equations().stream().mapToLong(Equation::slots).reduce(0, (a, b) -> a | b) & ~outputs();
    }

    /**
     * Each way through the chain, as the index of a formula for each link. A branch is left out if no trial value brings
     * it within its variable's domain. The result is empty if there are too many ways to try them all.
     */
    List<int[]> branches(EquationSystem system, double[] values) {
        List<double[]> trials = Arrays.stream(system.domain(slot).grid(1))
                .mapToObj(x -> {
                    double[] trial = values.clone();
                    trial[slot] = x;
                    return trial;
                })
                .toList();
        List<int[]> branches = new ArrayList<>();
        addBranches(system, trials, new int[chain.size()], 0, branches);
        return branches.size() > MAX_BRANCHES ? List.of() : branches;
    }

    private void addBranches(
            EquationSystem system, List<double[]> trials, int[] branch, int depth, List<int[]> branches) {
        if (chain.subList(depth, chain.size()).stream().allMatch(link -> branchCount(link) == 1)) {
            branches.add(branch.clone());
            return;
        }
        Link link = chain.get(depth);
        for (int index = 0; index < branchCount(link) && branches.size() <= MAX_BRANCHES; index++) {
            boolean isPossible = index == 0;
            for (double[] trial : trials) {
                trial[link.slot] = valueOf(link, index, trial);
                isPossible |= system.domain(link.slot).contains(trial[link.slot]);
            }
            if (isPossible) {
                branch[depth] = index;
                addBranches(system, trials, branch, depth + 1, branches);
            }
        }
        branch[depth] = 0;
    }

    /** The way through the chain that leads to these values. */
    int[] branchTo(double[] values) {
        return chain.stream()
                .mapToInt(link -> IntStream.range(0, branchCount(link))
                        .boxed()
                        .min(Comparator.comparingDouble(
                                index -> Math.abs(valueOf(link, index, values) - values[link.slot])))
                        .orElseThrow())
                .toArray();
    }

    /** The formula of a link on a branch. */
    Rearrangement formula(int link, int[] branch, double[] values) {
        Link each = chain.get(link);
        Step.Case applying = each.equation.law().caseFor(values);
        return each.equation.gives(each.slot)
                ? new Rearrangement(Equation.written(applying), applying.expression())
                : each.equation.formulasFor(each.slot).get(branch[link]);
    }

    /** Looks for the values of the loop's variable that satisfy the closing law on one branch. */
    RootScan scan(EquationSystem system, int[] branch, double[] values) {
        double[] trial = values.clone();
        return new RootScan(
                x -> {
                    trial[slot] = x;
                    for (int i = 0; i < branch.length; i++) {
                        trial[chain.get(i).slot] = valueOf(chain.get(i), branch[i], trial);
                    }
                    return system.residual(closing, trial);
                },
                () -> negativeLinks(system, trial),
                system.domain(slot),
                isSmooth());
    }

    /** The chain's variables that must be positive and are not. They change where one of them has a pole. */
    private long negativeLinks(EquationSystem system, double[] values) {
        long negative = 0;
        for (Link link : chain) {
            negative |= values[link.slot] < 0 && system.variable(link.slot).sign() != Variable.Sign.ANY
                    ? Slots.of(link.slot)
                    : 0;
        }
        return negative;
    }

    private static int branchCount(Link link) {
        return link.equation.gives(link.slot)
                ? 1
                : link.equation.formulasFor(link.slot).size();
    }

    private static double valueOf(Link link, int index, double[] values) {
        return link.equation.gives(link.slot)
                ? link.equation.rightSide(values)
                : link.equation.formulasFor(link.slot).get(index).evaluate(values);
    }
}
