package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

/** The ranges of a variant's givens, in each scenario and unit system. */
final class VariantRanges {
    private static final int FINEST = 2;
    private static final int DRAWS = 6000;

    /** Twice what a class needs, because the dealer passes over some instances. */
    private static final int DISTINCT = 80;

    /** If fewer of the draws meet the conditions, dealing is slow and may fail. */
    private static final double MIN_USABLE = 0.003;

    /** How far a former given may lie outside the range that it had in a scenario, and still suit that scenario. */
    private static final double SLACK = 0.1;

    private final VariantPlan plan;
    private final OriginalProblem original;
    private final OriginalScenarios scenarios;
    private final Map<UnitSystem, List<ScenarioRanges>> ranges = new EnumMap<>(UnitSystem.class);
    private final Random random = new Random(1);

    // Each of these figures is that of the worse unit system.
    private double usable = 1;
    private double suited = 1;
    private int distinct = Integer.MAX_VALUE;

    private VariantRanges(VariantPlan plan, OriginalScenarios scenarios) {
        this.plan = plan;
        this.scenarios = scenarios;
        original = plan.original();
    }

    /** Takes the coarsest steps that give enough instances, and adds the guards that those ranges need to the conditions. */
    static VariantRanges fit(VariantPlan plan, OriginalScenarios scenarios, VariantConditions conditions) {
        DrawGuards guards = new DrawGuards(plan, conditions);
        VariantRanges best = null;
        for (int fineness = 0; fineness <= FINEST && (best == null || best.distinct < DISTINCT); fineness++) {
            VariantRanges tried = new VariantRanges(plan, scenarios);
            for (UnitSystem units : plan.original().systems()) {
                tried.fit(
                        units,
                        fineness,
                        conditions
                                .compile(Set.of(VariantConditions.REQUIRE, VariantConditions.PHYSICAL), units)
                                .and(guards.compile(units)));
            }
            if (tried.usable >= MIN_USABLE && (best == null || tried.distinct > best.distinct)) {
                best = tried;
            }
        }
        if (best == null) {
            throw new NoVariantException(tooFewDraws(plan));
        }
        for (UnitSystem units : plan.original().systems()) {
            guards.addFor(best.drawsNearCorners(units), units);
        }
        return best;
    }

    private static String tooFewDraws(VariantPlan plan) {
        List<String> counts = plan.steps().stream()
                .map(VariantStep::name)
                .filter(name -> plan.original().variable(name).count() == Variable.Count.EXACT
                        && plan.original().roleOf(name) == QuantityRole.GIVEN)
                .toList();
        return counts.isEmpty()
                ? "Hardly any round numbers for these givens meet the problem's conditions. Give another result, or ask for another quantity."
                : "Hardly any round numbers for these givens make "
                        + plan.original().inWords(counts, "and")
                        + " come out whole. Give that, and ask for another quantity.";
    }

    GivenRange of(String name, int scenario, UnitSystem units) {
        return in(units).get(scenario).of(original.variable(name).slot());
    }

    /** The original's givens that have lost some of their values in a scenario. */
    List<String> narrowedGivens() {
        return plan.roles().given().stream()
                .filter(name -> original.roleOf(name) == QuantityRole.GIVEN
                        && ranges.values().stream()
                                .flatMap(List::stream)
                                .anyMatch(scenario -> scenario.of(
                                                original.variable(name).slot())
                                        .asWritten()
                                        .isEmpty()))
                .toList();
    }

    /** Whether the former givens often leave the ranges that they had in the scenario that is drawn. */
    boolean strays() {
        return suited < RangeNarrower.ENOUGH - SLACK;
    }

    private List<ScenarioRanges> in(UnitSystem units) {
        return Objects.requireNonNull(ranges.get(units));
    }

    private void fit(UnitSystem units, int fineness, Predicate<double[]> allowed) {
        UnaryOperator<double[]> steps = plan.compile(units);
        int slots = original.variables().size();
        List<ScenarioRanges> fitted = new ArrayList<>();
        List<RangeNarrower.Outcome> outcomes = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Set<Integer> causes = plan.stepsFor(plan.formerGivens()).stream()
                .flatMap(step -> step.inputs().stream())
                .map(name -> original.variable(name).slot())
                .collect(Collectors.toSet());
        for (int scenario = 0; scenario < scenarios.count(); scenario++) {
            Predicate<double[]> suits = suits(scenarios.ranges(scenario, units));
            RangeNarrower narrower = new RangeNarrower(slots, causes, givens -> {
                double[] values = steps.apply(givens);
                return !allowed.test(values)
                        ? RangeNarrower.Outcome.RULED_OUT
                        : suits.test(values) ? RangeNarrower.Outcome.SUITED : RangeNarrower.Outcome.STRAY;
            });
            fitted.add(narrower.narrowed(firstRanges(scenario, units, fineness), random));
            for (int i = 0; i <= DRAWS / scenarios.count(); i++) {
                double[] givens = fitted.get(scenario).draw(slots, random);
                RangeNarrower.Outcome outcome = narrower.judge().apply(givens);
                outcomes.add(outcome);
                if (outcome != RangeNarrower.Outcome.RULED_OUT) {
                    seen.add(Arrays.toString(givens).hashCode());
                }
            }
        }
        double kept = outcomes.size() - Collections.frequency(outcomes, RangeNarrower.Outcome.RULED_OUT);
        ranges.put(units, fitted);
        usable = Math.min(usable, kept / outcomes.size());
        suited = Math.min(suited, Collections.frequency(outcomes, RangeNarrower.Outcome.SUITED) / kept);
        distinct = Math.min(distinct, seen.size());
    }

    private Predicate<double[]> suits(ScenarioRanges former) {
        Predicate<double[]> all = values -> true;
        for (String name : plan.formerGivens()) {
            int slot = original.variable(name).slot();
            double least =
                    former.of(slot).least() - SLACK * Math.abs(former.of(slot).least());
            double most =
                    former.of(slot).most() + SLACK * Math.abs(former.of(slot).most());
            all = all.and(values -> least <= values[slot] && values[slot] <= most);
        }
        return all;
    }

    private ScenarioRanges firstRanges(int scenario, UnitSystem units, int fineness) {
        Map<Integer, GivenRange> bySlot = new TreeMap<>();
        for (String name : plan.roles().given()) {
            Variable given = original.variable(name, units);
            bySlot.put(
                    given.slot(),
                    original.roleOf(name) == QuantityRole.GIVEN
                            ? scenarios.ranges(scenario, units).of(given.slot())
                            : GivenRange.over(valuesOf(given, scenario), given, fineness));
        }
        return new ScenarioRanges(bySlot);
    }

    /** The values that a result has in a scenario of the original, in every unit system in which it has this unit. */
    private double[] valuesOf(Variable result, int scenario) {
        List<UnitSystem> alike = original.systems().stream()
                .filter(units -> original.variable(result.name(), units).unit().equals(result.unit()))
                .toList();
        List<double[]> instances = alike.stream()
                .flatMap(units -> recovered(scenarios.sample(scenario, units), units).stream())
                .toList();
        if (instances.isEmpty()) {
            instances = alike.stream()
                    .flatMap(units -> IntStream.range(0, scenarios.count())
                            .boxed()
                            .flatMap(other -> scenarios.sample(other, units).stream()))
                    .toList();
        }
        if (instances.isEmpty()) {
            throw new NoVariantException(tooFewDraws(plan));
        }
        return instances.stream()
                .mapToDouble(instance -> instance[result.slot()])
                .toArray();
    }

    /** The instances that belong to the plan's branch or case. */
    private List<double[]> recovered(List<double[]> instances, UnitSystem units) {
        UnaryOperator<double[]> steps = plan.compile(units);
        return instances.stream()
                .filter(instance -> VariantAgreement.recovers(plan, steps.apply(instance), instance))
                .toList();
    }

    private Stream<double[]> drawsNearCorners(UnitSystem units) {
        int slots = original.variables().size();
        return IntStream.range(0, 2 * DRAWS)
                .mapToObj(i -> in(units).get(i % scenarios.count()).drawNearCorners(slots, random))
                .map(plan.compile(units));
    }
}
