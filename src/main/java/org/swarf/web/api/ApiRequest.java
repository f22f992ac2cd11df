package org.swarf.web.api;

import com.fasterxml.jackson.core.JsonToken;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swarf.grading.Dealer;
import org.swarf.grading.Marking;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;
import org.swarf.web.format.NumberStyleIds;
import org.swarf.web.problem.InstanceRef;
import org.swarf.working.WorkingMarker;
import org.swarf.yaml.NameSuggester;

/**
 * The body of a request to solve or to grade. Any fault in it throws an {@link InvalidInputException} that names its
 * keys.
 */
final class ApiRequest {
    static final List<String> SOLVE_KEYS = List.of("seed", "givens", "find", "units");
    static final List<String> GRADE_KEYS = List.of(
            "seed",
            "givens",
            "find",
            "units",
            "answers",
            "working",
            "numberFormat",
            "unitsRequired",
            "significantFigures");

    static final List<String> MODEL_SOLVE_KEYS = List.of("givens", "find", "assume", "units");
    static final List<String> MODEL_GRADE_KEYS = List.of(
            "givens",
            "find",
            "assume",
            "units",
            "answers",
            "working",
            "numberFormat",
            "unitsRequired",
            "significantFigures");

    private final Map<String, JsonValue> members;

    private ApiRequest(JsonValue body, List<String> known) {
        if (!body.isObject()) {
            throw fault("The body must be a JSON object, such as {\"seed\": 7}.");
        }
        members = body.members();
        for (String key : members.keySet()) {
            if (!known.contains(key)) {
                throw fault(
                        "'" + key + "' is no key of this request." + NameSuggester.hint(key, known) + " Its keys are "
                                + String.join(", ", known) + ".",
                        key);
            }
        }
    }

    static ApiRequest toSolve(JsonValue body) {
        return new ApiRequest(body, SOLVE_KEYS);
    }

    static ApiRequest toGrade(JsonValue body) {
        return new ApiRequest(body, GRADE_KEYS);
    }

    static ApiRequest toSolveModel(JsonValue body) {
        return new ApiRequest(body, MODEL_SOLVE_KEYS);
    }

    static ApiRequest toGradeModel(JsonValue body) {
        return new ApiRequest(body, MODEL_GRADE_KEYS);
    }

    /** Whether the caller chooses the numbers, and no seed does. */
    boolean hasGivens() {
        return find("givens").isPresent();
    }

    Instance instance(Model model) {
        return Solver.solve(
                model,
                new Exercise(
                        texts("givens", NumberStyle.POINT), names("find"), names("assume"), units(model.problem())));
    }

    Instance instance(Problem problem, Dealer dealer) {
        Optional<String> seed = text("seed", JsonValue::isStringOrNumber, "a whole number");
        if (seed.isPresent() == find("givens").isPresent()) {
            throw fault(
                    "Send either \"seed\" or \"givens\"" + (seed.isPresent() ? ", not both." : "."), "seed", "givens");
        }
        if (find("find").isPresent()) {
            if (seed.isPresent()) {
                throw fault("\"find\" goes with \"givens\". A seed's instance has its own unknowns.", "seed", "find");
            }
            return instance(Solver.modelOf(problem));
        }
        return seed.isPresent()
                ? InstanceRef.read(problem, seed.get(), unitsId()).deal(dealer)
                : problem.with(texts("givens", NumberStyle.POINT), units(problem));
    }

    private UnitSystem units(Problem problem) {
        return InstanceRef.units(problem, unitsId());
    }

    private @Nullable String unitsId() {
        return text("units", JsonValue::isStringOrNumber, "'si' or 'us'").orElse(null);
    }

    private List<String> names(String key) {
        Predicate<JsonValue> isListOfNames = list -> list.kind() == JsonToken.START_ARRAY
                && list.items().stream().allMatch(item -> item.kind() == JsonToken.VALUE_STRING);
        return find(key).stream()
                .flatMap(list -> require(key, list, isListOfNames, "a list of strings").items().stream())
                .map(JsonValue::text)
                .toList();
    }

    Map<String, String> answers() {
        return texts("answers", style());
    }

    /** The working, if the request has any. Only a calculation takes it. */
    Optional<String> working(Instance instance) {
        Optional<String> working = text("working", value -> value.kind() == JsonToken.VALUE_STRING, "a string");
        working.flatMap(text -> WorkingMarker.findRefusal(instance, text)).ifPresent(why -> {
            throw fault(why, "working");
        });
        return working;
    }

    Marking marking() {
        boolean unitsRequired = text("unitsRequired", value -> value.kind().isBoolean(), "true or false")
                .map(Boolean::parseBoolean)
                .orElse(false);
        OptionalInt figures = text("significantFigures", ApiRequest::isSmallCount, "a small whole number").stream()
                .mapToInt(Integer::parseInt)
                .findFirst();
        try {
            return new Marking(style(), unitsRequired, figures);
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()), "significantFigures");
        }
    }

    private NumberStyle style() {
        return text("numberFormat", value -> NumberStyleIds.find(value.text()).isPresent(), "'point' or 'comma'")
                .flatMap(NumberStyleIds::find)
                .orElse(NumberStyle.POINT);
    }

    /**
     * The members of an object as texts. A JSON number is rewritten with the caller's decimal mark, because its point
     * is always decimal, and with the comma style 1.360 would be read as 1360.
     */
    private Map<String, String> texts(String key, NumberStyle style) {
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, JsonValue> values = find(key)
                .map(object -> require(key, object, JsonValue::isObject, "an object of names and values"))
                .map(JsonValue::members)
                .orElse(Map.of());
        values.forEach((name, value) -> {
            String text = value.isNull()
                    ? ""
                    : require(name, value, JsonValue::isStringOrNumber, "a string or a number")
                            .text();
            texts.put(name, value.kind().isNumeric() && style == NumberStyle.COMMA ? text.replace('.', ',') : text);
        });
        return texts;
    }

    private Optional<String> text(String key, Predicate<JsonValue> fits, String expected) {
        return find(key).map(value -> require(key, value, fits, expected).text());
    }

    private Optional<JsonValue> find(String key) {
        return Optional.ofNullable(members.get(key)).filter(value -> !value.isNull());
    }

    private static JsonValue require(String key, JsonValue value, Predicate<JsonValue> fits, String expected) {
        if (!fits.test(value)) {
            throw fault("'" + key + "' must be " + expected + ".", key);
        }
        return value;
    }

    private static boolean isSmallCount(JsonValue value) {
        return value.kind() == JsonToken.VALUE_NUMBER_INT && value.text().length() < 5;
    }

    private static InvalidInputException fault(String why, String... fields) {
        return new InvalidInputException(why, List.of(fields));
    }
}
