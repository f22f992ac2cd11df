package org.swarf.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.swarf.formula.FormulaParser;
import org.swarf.yaml.YamlNode;

/**
 * The ranges that a problem's givens are drawn from.
 *
 * <p>A problem can have several scenarios, such as "carbide on cast iron". A scenario sets the ranges of some givens
 * together, and supplies words, such as the name of the material, for placeholders in the statement. A draw picks a
 * scenario first, and then a value for each given.
 */
final class ParameterSpace {
    private final List<String> names;
    private final Map<UnitSystem, List<Scenario>> scenarios = new EnumMap<>(UnitSystem.class);
    private final Set<String> words;
    private boolean unitsMatter;

    /** The result of one draw: the values of all givens, in the order of the file, and the words of the scenario. */
    record DrawnValues(List<ValueRange.GivenValue> values, Map<String, String> words) {}

    private record Scenario(List<ValueRange> ranges, Map<String, String> words) {}

    ParameterSpace(YamlNode file, DefinitionRegistry<List<YamlNode>> tables) {
        Map<String, YamlNode> givens = file.get("givens").entries();
        if (givens.isEmpty()
                && (file.find("solver").isPresent() || file.find("program").isPresent())) {
            throw file.get("givens").fault("A problem needs at least one given.");
        }
        givens.forEach(ParameterSpace::requireName);
        names = List.copyOf(givens.keySet());
        List<Map<String, YamlNode>> overrides = ScenarioReader.read(file, tables);
        words = wordsOf(overrides.get(0)).keySet();
        for (UnitSystem system : UnitSystem.values()) {
            if (!hasRangesIn(givens, overrides, system) && hasRangesIn(givens, overrides, other(system))) {
                continue;
            }
            unitsMatter |= hasRangesIn(givens, overrides, system);
            List<Scenario> read = overrides.stream()
                    .map(override -> readScenario(givens, override, system))
                    .toList();
            requireOneUnit(read);
            scenarios.put(system, read);
        }
    }

    static void requireName(String name, YamlNode node) {
        if (!FormulaParser.isName(name)) {
            throw node.fault("'" + name + "' cannot be a name. Use letters and digits, with _ before a subscript,"
                    + " such as t_c or alpha, and neither pi nor the name of a function.");
        }
    }

    List<String> names() {
        return names;
    }

    /** The names of the placeholders that every scenario supplies words for. */
    Set<String> words() {
        return words;
    }

    List<UnitSystem> unitSystems() {
        return List.copyOf(scenarios.keySet());
    }

    boolean unitsMatter() {
        return unitsMatter;
    }

    /** The range of the given at this index in the first scenario. Its unit is the same in every scenario. */
    ValueRange rangeOf(int given, UnitSystem units) {
        return scenariosIn(units).get(0).ranges.get(given);
    }

    /** The smallest and the largest value of the given at this index, for each scenario. */
    List<DoubleSummaryStatistics> boundsByScenario(int given, UnitSystem units) {
        return scenariosIn(units).stream()
                .map(scenario -> scenario.ranges.get(given).values().stream()
                        .mapToDouble(ValueRange.GivenValue::value)
                        .summaryStatistics())
                .toList();
    }

    int scenarioCount(UnitSystem units) {
        return scenariosIn(units).size();
    }

    Map<String, String> wordsOf(int scenario, UnitSystem units) {
        return scenariosIn(units).get(scenario).words;
    }

    DrawnValues draw(SeededRandom random, UnitSystem units) {
        List<Scenario> all = scenariosIn(units);
        Scenario scenario = all.get(random.nextInt(all.size()));
        List<ValueRange.GivenValue> values = new ArrayList<>(names.size());
        for (ValueRange range : scenario.ranges) {
            values.add(range.pick(random));
        }
        return new DrawnValues(values, scenario.words);
    }

    /**
     * Builds the map for {@link Instance#drawn}. A given is stored under its name, and a word of the scenario under its
     * name in braces.
     */
    static Map<String, String> toStored(Map<String, String> givens, Map<String, String> words) {
        Map<String, String> drawn = new TreeMap<>(givens);
        words.forEach((name, word) -> drawn.put("{" + name + "}", word));
        return drawn;
    }

    /** Reads the words of the scenario back from a map that {@link #toStored} built. */
    Map<String, String> storedWords(Map<String, String> drawn) {
        Map<String, String> found = new LinkedHashMap<>();
        words.forEach(name -> found.put(name, storedValue(drawn, "{" + name + "}")));
        return found;
    }

    static String storedValue(Map<String, String> drawn, String name) {
        String text = drawn.get(name);
        if (text == null) {
            throw new InvalidInputException(
                    "The problem now has a given, " + name + ", that was not drawn.", List.of(name));
        }
        return text;
    }

    private List<Scenario> scenariosIn(UnitSystem units) {
        return scenarios.getOrDefault(units, List.of());
    }

    private static UnitSystem other(UnitSystem system) {
        return system == UnitSystem.SI ? UnitSystem.US : UnitSystem.SI;
    }

    private static boolean hasRangesIn(
            Map<String, YamlNode> givens, List<Map<String, YamlNode>> overrides, UnitSystem system) {
        List<YamlNode> ranges = new ArrayList<>(givens.values());
        overrides.forEach(override -> ranges.addAll(override.values()));
        return ranges.stream()
                .anyMatch(range -> range.isMap() && range.find(system.id()).isPresent());
    }

    private Scenario readScenario(Map<String, YamlNode> givens, Map<String, YamlNode> override, UnitSystem system) {
        List<ValueRange> ranges = new ArrayList<>();
        givens.forEach((name, given) -> {
            Optional<YamlNode> overriding = Optional.ofNullable(override.get(name))
                    .map(range -> range.isMap() ? range.only("si", "us").get(system.id()) : range);
            ranges.add(ValueRange.read(overriding
                    .or(() -> given.find(system.id()))
                    .or(() -> given.find("range"))
                    .orElseThrow(() -> given.fault("'" + name + "' has no values in " + system + " units. Give it '"
                            + system.id() + "' or 'range', here or in every scenario."))));
        });
        return new Scenario(ranges, wordsOf(override));
    }

    private Map<String, String> wordsOf(Map<String, YamlNode> scenario) {
        Map<String, String> found = new LinkedHashMap<>();
        scenario.forEach((key, value) -> {
            if (!names.contains(key)) {
                if (value.isMap()) {
                    throw value.fault("'" + key + "' is no given.");
                }
                found.put(key, value.text());
            }
        });
        return found;
    }

    private void requireOneUnit(List<Scenario> all) {
        for (Scenario scenario : all) {
            for (int i = 0; i < names.size(); i++) {
                String unit = all.get(0).ranges.get(i).unit();
                if (!scenario.ranges.get(i).unit().equals(unit)) {
                    throw scenario.ranges
                            .get(i)
                            .node()
                            .fault("'" + names.get(i) + "' must have one unit in all scenarios: '" + unit + "'.");
                }
            }
        }
    }
}
