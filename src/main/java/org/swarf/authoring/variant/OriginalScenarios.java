package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.yaml.YamlNode;

/**
 * The original's scenarios, with their words, their ranges and a sample of their instances. A problem without scenarios
 * has one.
 */
final class OriginalScenarios {
    /** A further given, by which a draw tells its scenario. */
    private static final String MARKER = "number_of_the_scenario";

    private static final int DRAWS_FOR_RANGES = 600;
    private static final int SAMPLE = 300;
    private static final int MAX_DRAWS = 60_000;
    private static final Pattern STEP = Pattern.compile(".* by (\\S+)");
    private static final Pattern MIXED_FRACTION = Pattern.compile("(-?)(\\d+) (\\d+)/(\\d+)");

    private final OriginalProblem original;
    private final Map<String, YamlNode> givens;
    private final List<Map<String, YamlNode>> rows;
    private final Map<UnitSystem, List<ScenarioRanges>> ranges = new EnumMap<>(UnitSystem.class);
    private final Map<UnitSystem, List<List<double[]>>> samples = new EnumMap<>(UnitSystem.class);

    OriginalScenarios(OriginalProblem original, Function<String, Problem> reader) {
        this.original = original;
        givens = original.file().entries("givens");
        rows = readRows();
        Problem unconditioned = reader.apply(unconditionedFile());
        for (UnitSystem units : original.systems()) {
            List<ScenarioRanges> found = findRanges(unconditioned, units);
            ranges.put(units, found);
            samples.put(
                    units,
                    found.stream().map(scenario -> sample(scenario, units)).toList());
        }
    }

    int count() {
        return rows.size();
    }

    /** The words that a scenario supplies for the statement, by name. */
    Map<String, String> words(int scenario) {
        Map<String, String> words = new LinkedHashMap<>();
        rows.get(scenario).forEach((key, value) -> {
            if (!givens.containsKey(key)) {
                words.put(key, value.text());
            }
        });
        return words;
    }

    ScenarioRanges ranges(int scenario, UnitSystem units) {
        return Objects.requireNonNull(ranges.get(units)).get(scenario);
    }

    /** The values of instances. There are none if the conditions rule the whole scenario out. */
    List<double[]> sample(int scenario, UnitSystem units) {
        return Objects.requireNonNull(samples.get(units)).get(scenario);
    }

    private List<Map<String, YamlNode>> readRows() {
        YamlNode entry = original.file().find("scenarios").orElse(null);
        if (entry == null || entry.items().isEmpty()) {
            return List.of(Map.of());
        }
        if (!entry.isMap() || entry.find("use").isEmpty()) {
            return entry.items().stream().map(YamlNode::entries).toList();
        }
        return YamlNode.parse("", original.problem().text())
                .get("tables")
                .items(entry.get("use").text())
                .stream()
                .filter(row -> entry.entries("where").entrySet().stream()
                        .allMatch(wanted -> wanted.getValue().items().stream()
                                .anyMatch(word -> word.text()
                                        .equals(row.get(wanted.getKey()).text()))))
                .map(row -> rowOfTable(row, entry.entries("with")))
                .toList();
    }

    private Map<String, YamlNode> rowOfTable(YamlNode row, Map<String, YamlNode> columns) {
        Map<String, YamlNode> scenario = new LinkedHashMap<>(row.entries());
        String statement = original.file().get("statement").text();
        scenario.keySet().removeIf(column -> givens.containsKey(column) || !statement.contains("{" + column + "}"));
        givens.forEach((name, given) -> {
            if (columns.containsKey(name)) {
                scenario.put(name, row.get(columns.get(name).text()));
            } else if (Stream.of("range", "si", "us")
                    .allMatch(key -> given.find(key).isEmpty())) {
                scenario.put(name, row.get(name));
            }
        });
        return scenario;
    }

    /** A problem with the original's ranges and none of its conditions, whose draws show every value of those ranges. */
    private String unconditionedFile() {
        Map<String, Object> all = new LinkedHashMap<>();
        givens.forEach((name, given) -> all.put(name, YamlValues.of(given)));
        all.put(MARKER, Map.of("label", "scenario", "sign", "any"));
        List<Object> scenarios = new ArrayList<>();
        for (Map<String, YamlNode> row : rows) {
            Map<String, Object> scenario = new LinkedHashMap<>(Map.of(MARKER, Integer.toString(scenarios.size())));
            row.keySet().stream()
                    .filter(givens::containsKey)
                    .forEach(name -> scenario.put(name, YamlValues.of(Objects.requireNonNull(row.get(name)))));
            scenarios.add(scenario);
        }
        return YamlValues.file(Map.of(
                "title",
                "Ranges",
                "statement",
                all.keySet().stream().map(name -> "{" + name + "}").collect(Collectors.joining(" ")),
                "givens",
                all,
                "scenarios",
                scenarios,
                "steps",
                List.of(Map.of("ask", MARKER + "_2", "label", "result", "formula", "1", "why", "None."))));
    }

    private List<ScenarioRanges> findRanges(Problem unconditioned, UnitSystem units) {
        List<List<TreeMap<Double, String>>> seen = Stream.generate(() -> Stream.generate(TreeMap<Double, String>::new)
                        .limit(givens.size())
                        .toList())
                .limit(count())
                .toList();
        Supplier<Instance> draws = unconditioned.instances(0, units);
        for (int i = 0; i < Math.min(MAX_DRAWS, DRAWS_FOR_RANGES * count()); i++) {
            CalculationInstance instance = draws.get().calculation().orElseThrow();
            double[] values = instance.values();
            for (int slot = 0; slot < givens.size(); slot++) {
                Map<Double, String> numerals =
                        seen.get((int) values[givens.size()]).get(slot);
                if (!numerals.containsKey(values[slot])) {
                    numerals.put(values[slot], instance.givens().get(slot).text());
                }
            }
        }
        List<ScenarioRanges> found = new ArrayList<>();
        for (int scenario = 0; scenario < count(); scenario++) {
            Map<Integer, GivenRange> bySlot = new TreeMap<>();
            for (Variable given : original.derivation(units).givens()) {
                bySlot.put(
                        given.slot(),
                        range(
                                given,
                                entryOf(given.name(), scenario, units),
                                seen.get(scenario).get(given.slot())));
            }
            found.add(new ScenarioRanges(bySlot));
        }
        return found;
    }

    private YamlNode entryOf(String name, int scenario, UnitSystem units) {
        YamlNode own = rows.get(scenario).get(name);
        if (own != null) {
            return own.isMap() ? own.get(units.id()) : own;
        }
        YamlNode given = Objects.requireNonNull(givens.get(name));
        return given.find(units.id()).orElseGet(() -> given.get("range"));
    }

    private static GivenRange range(Variable given, YamlNode entry, Map<Double, String> texts) {
        String unit = given.unit().symbol();
        List<GivenRange.Value> values = new ArrayList<>();
        texts.forEach((number, text) -> values.add(new GivenRange.Value(
                number, unmixed(text.substring(0, text.length() - unit.length()).strip()))));
        Matcher step =
                STEP.matcher(entry.items().size() == 1 ? entry.items().get(0).text() : "");
        return new GivenRange(values, unit, step.matches() ? step.group(1) : "", Optional.of(YamlValues.of(entry)));
    }

    /** A statement shows 1 1/2 where a file has 3/2. */
    private static String unmixed(String numeral) {
        Matcher mixed = MIXED_FRACTION.matcher(numeral);
        return mixed.matches()
                ? mixed.group(1)
                        + (Long.parseLong(mixed.group(2)) * Long.parseLong(mixed.group(4))
                                + Long.parseLong(mixed.group(3)))
                        + "/" + mixed.group(4)
                : numeral;
    }

    private List<double[]> sample(ScenarioRanges scenario, UnitSystem units) {
        Derivation derivation = original.derivation(units);
        List<ComparisonChain> requirements = original.file().items("require").stream()
                .map(item -> original.compiler(units).of(FormulaParser.chain(item.text())))
                .toList();
        Random random = new Random(1);
        List<double[]> instances = new ArrayList<>();
        for (int i = 0; i < MAX_DRAWS / count() && instances.size() < SAMPLE; i++) {
            double[] values = scenario.draw(derivation.variables().size(), random);
            derivation
                    .steps()
                    .forEach(step -> values[step.slot()] =
                            step.caseFor(values).expression().evaluate(values, Expr.EXACT));
            if (requirements.stream().allMatch(condition -> condition.holds(values))
                    && IntStream.range(0, values.length).allMatch(slot -> derivation.isPhysical(slot, values))) {
                instances.add(values);
            }
        }
        return instances;
    }
}
