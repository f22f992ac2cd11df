package org.swarf.web.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.problem.GivenTexts;
import org.swarf.web.problem.InstanceRef;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.web.problem.QueryStrings;

/**
 * What a learner has entered in a model's form so far, as its address holds it.
 *
 * @param typed the text of each value that is listed as known, in the order of the list. It is blank until it is typed
 * @param style the decimal mark with which those texts are read
 * @param query the text in the box that finds a quantity
 * @param dropped what the address names and the model does not have
 */
record ExerciseForm(
        Model model,
        ProblemSummary summary,
        UnitSystem units,
        NumberStyle style,
        Map<String, String> typed,
        List<String> find,
        List<String> assume,
        String query,
        List<String> dropped) {
    private static final String NUMBER_FORMAT = "number-format";

    /**
     * Reads an address. It keeps only what the model has, so an address can ask for no more work than the form can. An
     * address with values and no units is in the model's first, whoever opens it.
     *
     * @throws InvalidInputException if the model is not set in the address's units
     */
    static ExerciseForm read(
            Model model, ProblemSummary summary, Map<String, List<String>> fields, UnitSystem preferred) {
        Function<String, @Nullable String> first =
                key -> fields.getOrDefault(key, List.of()).stream().findFirst().orElse(null);
        UnitSystem units =
                first.apply("units") == null && InstanceRef.givensIn(fields).isEmpty()
                        ? preferred
                        : InstanceRef.units(model.problem(), first.apply("units"));
        LawSet laws = model.laws(units);
        List<String> dropped = new ArrayList<>();
        Map<String, String> typed = new LinkedHashMap<>();
        fields.forEach((key, values) -> {
            if (key.startsWith(InstanceRef.GIVEN)) {
                typed.put(
                        key.substring(InstanceRef.GIVEN.length()), values.get(0).strip());
            }
        });
        List<String> find = new ArrayList<>(QueryStrings.namesIn(fields, InstanceRef.FIND));
        Stream.concat(typed.keySet().stream(), find.stream())
                .filter(name -> laws.findVariable(name).isEmpty())
                .forEach(dropped::add);
        dropped.forEach(typed::remove);
        find.removeIf(
                name -> dropped.contains(name) || !typed.getOrDefault(name, "").isEmpty());
        List<String> named = QueryStrings.namesIn(fields, InstanceRef.ASSUME);
        List<String> assume = model.choices().stream()
                .flatMap(choice -> choice.options().stream()
                        .map(Model.Assumption::id)
                        .filter(named::contains)
                        .limit(1))
                .toList();
        named.stream().filter(id -> !assume.contains(id)).forEach(dropped::add);
        return new ExerciseForm(
                model,
                summary,
                units,
                Optional.ofNullable(first.apply(NUMBER_FORMAT))
                        .flatMap(NumberStyleIds::find)
                        .orElse(NumberStyle.POINT),
                typed,
                List.copyOf(find),
                assume,
                QuantitySearch.bounded(first.apply("q")),
                dropped.stream().distinct().toList());
    }

    public List<UnitSystem> unitSystems() {
        return model.problem().unitSystems();
    }

    public String numberFormat() {
        return NumberStyleIds.id(style);
    }

    /** The form's own address. */
    public String link() {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(NUMBER_FORMAT, style == NumberStyle.POINT ? "" : numberFormat());
        fields.put(InstanceRef.ASSUME, String.join(",", assume));
        fields.put(InstanceRef.FIND, String.join(",", find));
        fields.put("q", query);
        fields.values().removeIf(String::isEmpty);
        Map<String, String> all = new LinkedHashMap<>(Map.of("units", units.id()));
        typed.forEach((name, text) -> all.put(InstanceRef.GIVEN + name, text));
        all.putAll(fields);
        return summary.link() + QueryStrings.of(all);
    }

    /** The exercise with its values spelled out, and without those that are blank. */
    InstanceRef ref() {
        Map<String, String> givens = spelledOut();
        givens.values().removeIf(String::isEmpty);
        return new InstanceRef(model.problem(), 0, units, givens, find, assume, summary.base());
    }

    /** The quantities, with their money in the currency that is typed. */
    LawSet laws() {
        return GivenTexts.lawsFor(model, typed, units);
    }

    boolean has(String name) {
        return model.laws(units).findVariable(name).isPresent();
    }

    /** The form with a box for this quantity. A query such as "t1 = 0.25 mm" also supplies its value. */
    ExerciseForm knowing(String name) {
        Map<String, String> more = new LinkedHashMap<>(typed);
        String value =
                query.contains("=") ? query.substring(query.indexOf('=') + 1).strip() : "";
        more.merge(name, value, (before, now) -> now.isEmpty() ? before : now);
        return edited(more, find.stream().filter(each -> !each.equals(name)).toList());
    }

    ExerciseForm wanting(String name) {
        return edited(
                without(name).typed,
                Stream.concat(find.stream(), Stream.of(name)).distinct().toList());
    }

    ExerciseForm without(String name) {
        Map<String, String> fewer = new LinkedHashMap<>(typed);
        fewer.remove(name);
        return edited(fewer, find);
    }

    /** The same exercise with its answers in other units. A bare number is given the unit that it was read in. */
    ExerciseForm answeredIn(UnitSystem other) {
        return other == units
                ? this
                : new ExerciseForm(
                        model, summary, other, NumberStyle.POINT, spelledOut(), find, assume, query, dropped);
    }

    /** The same texts, read with another decimal mark. */
    ExerciseForm readWith(NumberStyle other) {
        return new ExerciseForm(model, summary, units, other, typed, find, assume, query, dropped);
    }

    /** The same values, written with another decimal mark. */
    ExerciseForm writtenIn(NumberStyle other) {
        Map<String, String> texts = new LinkedHashMap<>(typed);
        for (Variable quantity : laws().variables()) {
            texts.computeIfPresent(quantity.name(), (name, text) -> GivenTexts.restyled(text, quantity, style, other));
        }
        return new ExerciseForm(model, summary, units, other, texts, find, assume, query, dropped);
    }

    private Map<String, String> spelledOut() {
        return GivenTexts.spelledOut(typed, laws().variables(), style);
    }

    private ExerciseForm edited(Map<String, String> newTyped, List<String> newFind) {
        return new ExerciseForm(model, summary, units, style, newTyped, newFind, assume, "", dropped);
    }
}
