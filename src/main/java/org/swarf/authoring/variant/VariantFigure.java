package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.problem.Variable;
import org.swarf.problem.plugin.FigureCatalog;
import org.swarf.yaml.YamlNode;

/**
 * The original's figure or picture, as far as a variant has the values for it.
 *
 * @param entry the value of the key {@code figure}, if the variant has one
 * @param needs the names that must be givens or steps
 */
record VariantFigure(Optional<Object> entry, List<String> needs, List<String> notes) {
    static VariantFigure of(VariantPlan plan) {
        return plan.original()
                .file()
                .find("figure")
                .map(figure -> figure.isMap() && figure.find("image").isPresent()
                        ? picture(figure, plan)
                        : drawing(figure, plan))
                .orElse(new VariantFigure(Optional.empty(), List.of(), List.of()));
    }

    private static VariantFigure picture(YamlNode figure, VariantPlan plan) {
        List<YamlNode> labels = figure.items("labels").stream()
                .filter(label ->
                        label.find("show").map(name -> plan.knows(name.text())).orElse(true))
                .toList();
        Map<String, Object> entry = YamlValues.mapOf(figure);
        entry.compute(
                "labels",
                (key, all) -> labels.isEmpty()
                        ? null
                        : labels.stream().map(YamlValues::of).toList());
        List<String> notes = new ArrayList<>(
                List.of("Look at the picture and its description. A number in them may now give an answer away."));
        if (labels.size() < figure.items("labels").size()) {
            notes.add(
                    "The picture has lost the labels of quantities that the new givens leave open. They may have covered numbers.");
        }
        return new VariantFigure(
                Optional.of(entry),
                labels.stream()
                        .flatMap(label -> label.find("show").stream())
                        .map(YamlNode::text)
                        .toList(),
                notes);
    }

    private static VariantFigure drawing(YamlNode figure, VariantPlan plan) {
        String drawing = figure.isMap() ? figure.get("use").text() : figure.text();
        Map<String, String> with = new LinkedHashMap<>();
        if (figure.isMap()) {
            figure.entries("with").forEach((value, name) -> with.put(value, name.text()));
        }
        // A value that 'with' renames stays too, because the figure would otherwise take the quantity that has its
        // name.
        List<String> needs = Stream.concat(
                        FigureCatalog.requiredValues(drawing).stream(),
                        with.keySet().stream().filter(value -> plan.knows(value)))
                .map(value -> with.getOrDefault(value, value))
                .distinct()
                .toList();
        List<String> missing = needs.stream().filter(name -> !plan.knows(name)).toList();
        if (!missing.isEmpty()) {
            return new VariantFigure(
                    Optional.empty(),
                    List.of(),
                    List.of("The figure is left out. It needs "
                            + plan.original().inWords(missing, "and")
                            + ", which no formula gives from the new givens."));
        }
        List<String> counts = FigureCatalog.knownValues(drawing).stream()
                .map(value -> with.getOrDefault(value, value))
                .filter(name -> plan.formerGivens().contains(name)
                        && plan.original().variable(name).count() == Variable.Count.EXACT)
                .toList();
        return new VariantFigure(
                Optional.of(YamlValues.of(figure)),
                needs,
                counts.isEmpty()
                        ? List.of()
                        : List.of("Students may be able to count "
                                + plan.original().inWords(counts, "and")
                                + " in the figure. If so, take the figure out."));
    }

    /** The entry for a file that has only these names. */
    Optional<Object> entryAmong(Set<String> names) {
        if (entry.isPresent() && entry.get() instanceof Map<?, ?> map && map.get("with") instanceof Map<?, ?> with) {
            Map<Object, Object> kept = new LinkedHashMap<>(with);
            kept.values().retainAll(names);
            Map<Object, Object> changed = new LinkedHashMap<>(map);
            changed.put("with", kept);
            return kept.isEmpty() ? Optional.ofNullable(map.get("use")) : Optional.of(changed);
        }
        return entry;
    }
}
