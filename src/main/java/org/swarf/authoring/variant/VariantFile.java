package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the parts of a variant together as the text of a problem file. */
final class VariantFile {
    private final VariantPlan plan;
    private final OriginalProblem original;
    private final OriginalScenarios scenarios;
    private final VariantConditions conditions;
    private final VariantRanges ranges;
    private final VariantFigure figure;
    private final WrittenSteps steps;
    private final VariantStatement statement;

    VariantFile(VariantPlan plan, OriginalScenarios scenarios) {
        this.plan = plan;
        this.scenarios = scenarios;
        original = plan.original();
        conditions = new VariantConditions(plan, scenarios);
        ranges = VariantRanges.fit(plan, scenarios, conditions);
        figure = VariantFigure.of(plan);
        steps = new WrittenSteps(plan, conditions, figure);
        statement = new VariantStatement(plan, steps);
    }

    /** {@code closing} are sentences that follow the question. */
    String text(List<String> closing, Set<VariantStepWriter.Repair> repairs, List<Map<String, Object>> examples) {
        VariantStepWriter writer = new VariantStepWriter(plan, conditions.keptAboveZero(), repairs);
        List<Map<String, Object>> written =
                steps.steps().stream().map(writer::write).toList();
        String wording = statement.text(closing);
        Map<String, Object> file = new LinkedHashMap<>(Map.of("title", title()));
        Stream.of("level", "keywords")
                .forEach(key -> original.file().find(key).ifPresent(value -> file.put(key, YamlValues.of(value))));
        file.put("statement", wording);
        figure.entryAmong(steps.names()).ifPresent(entry -> file.put("figure", entry));
        Map<String, Object> givens = new LinkedHashMap<>();
        plan.roles().given().forEach(name -> givens.put(name, given(name)));
        file.put("givens", givens);
        file.put(
                "scenarios",
                IntStream.range(0, scenarios.count())
                        .mapToObj(scenario -> scenario(scenario, wording))
                        .filter(row -> !row.isEmpty())
                        .toList());
        for (String key : List.of(VariantConditions.REQUIRE, VariantConditions.PHYSICAL, VariantConditions.VALID)) {
            file.put(
                    key,
                    conditions.all().stream()
                            .filter(condition ->
                                    condition.key().equals(key) && !writer.usesItsRelations(condition.step()))
                            .map(this::condition)
                            .distinct()
                            .toList());
        }
        file.put("steps", written);
        file.put("examples", examples);
        return YamlValues.file(file);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(statement.notes());
        notes.addAll(figure.notes());
        Set<String> used = plan.stepsFor(plan.roles().asked()).stream()
                .flatMap(step -> step.inputs().stream())
                .collect(Collectors.toSet());
        List<String> idle = plan.roles().given().stream()
                .filter(name -> !used.contains(name))
                .toList();
        if (!idle.isEmpty()) {
            notes.add("No answer needs " + original.inWords(idle, "or") + ", which the statement still gives.");
        }
        if (!ranges.narrowedGivens().isEmpty()) {
            notes.add("Fewer values are drawn for " + original.inWords(ranges.narrowedGivens(), "and")
                    + ", so that the answers stay realistic.");
        }
        if (ranges.strays()) {
            notes.add("In some instances " + original.inWords(plan.formerGivens(), "or")
                    + " is outside the range that the original has for it. Try new numbers in the preview.");
        }
        if (!conditions.dropped().isEmpty()) {
            notes.add("These conditions are left out, because the draft cannot work out all that they refer to: "
                    + String.join("; ", conditions.dropped()) + ".");
        }
        return notes;
    }

    private String title() {
        List<String> asked = plan.roles().asked();
        String sought = asked.stream()
                .filter(name -> original.roleOf(name) == QuantityRole.GIVEN)
                .findFirst()
                .orElse(asked.get(asked.size() - 1));
        return original.problem().heading().title() + " (finding the "
                + original.variable(sought).label() + ")";
    }

    private Map<String, Object> given(String name) {
        Map<String, Object> entry = VariantStepWriter.naming(original.variable(name));
        if (!variesByScenario(name)) {
            Object values = valuesOf(name, 0);
            if (values instanceof Map<?, ?> bySystem) {
                bySystem.forEach((units, range) -> entry.put(units.toString(), range));
            } else {
                entry.put("range", values);
            }
        }
        entry.putAll(VariantStepWriter.limits(original.variable(name)));
        return entry;
    }

    private Map<String, Object> scenario(int scenario, String wording) {
        Map<String, Object> row = new LinkedHashMap<>(scenarios.words(scenario));
        row.keySet().removeIf(word -> !wording.contains("{" + word + "}") && !wording.contains("{" + word + "=}"));
        plan.roles().given().stream()
                .filter(this::variesByScenario)
                .forEach(name -> row.put(name, valuesOf(name, scenario)));
        return row;
    }

    private boolean variesByScenario(String name) {
        return IntStream.range(1, scenarios.count())
                .anyMatch(scenario -> !valuesOf(name, scenario).equals(valuesOf(name, 0)));
    }

    /** One entry if both unit systems have the same values, and otherwise a map with an entry for each system. */
    private Object valuesOf(String name, int scenario) {
        Map<String, Object> bySystem = new LinkedHashMap<>();
        original.systems()
                .forEach(units -> bySystem.put(
                        units.id(), ranges.of(name, scenario, units).written()));
        return bySystem.size() > 1 && Set.copyOf(bySystem.values()).size() == 1
                ? bySystem.values().iterator().next()
                : bySystem;
    }

    private Object condition(VariantConditions.Condition condition) {
        String text = steps.condition(condition.text());
        if (condition.key().equals(VariantConditions.REQUIRE)) {
            return text;
        }
        Map<String, Object> rule = new LinkedHashMap<>(Map.of("rule", text));
        rule.put("else", condition.otherwise());
        return rule;
    }
}
