package org.swarf.web.problem;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.QuantityReader;
import org.swarf.quantity.Reading;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;

/** Rewrites the values that a learner types for their own exercise, without changing what they mean. */
public final class GivenTexts {
    private GivenTexts() {}

    /** The quantities in whose units these texts are read. The first text that names another currency than the model's
     * decides it, with either decimal mark, so that one amount that is half typed does not make the others unreadable.
     */
    public static LawSet lawsFor(Model model, Map<String, String> texts, UnitSystem units) {
        LawSet asWritten = model.laws(units);
        return texts.entrySet().stream()
                .flatMap(given -> Stream.of(given.getValue(), swapped(given.getValue()))
                        .map(text -> new Exercise(Map.of(given.getKey(), text), List.of(), List.of(), units)))
                .map(exercise -> Solver.lawsFor(model, exercise))
                .filter(laws -> !laws.variables().equals(asWritten.variables()))
                .findFirst()
                .orElse(asWritten);
    }

    /**
     * Rewrites each text with its unit and a decimal point, so that an address means the same to everyone in either unit
     * system. A text that cannot be read, or that belongs to none of the variables, stays as it is.
     */
    public static Map<String, String> spelledOut(
            Map<String, String> texts, List<Variable> variables, NumberStyle style) {
        Map<String, String> spelled = new LinkedHashMap<>(texts);
        variables.forEach(
                given -> spelled.computeIfPresent(given.name(), (name, text) -> spelledOut(text, given, style)));
        return spelled;
    }

    private static String spelledOut(String text, Variable given, NumberStyle style) {
        if (!(QuantityReader.read(text, given.unit(), style) instanceof Reading.Value meant)) {
            return text;
        }
        String whole = meant.hasUnit() ? text.strip() : withUnit(text, given);
        return means(whole, meant, given, NumberStyle.POINT) || !means(swapped(whole), meant, given, NumberStyle.POINT)
                ? orPlain(whole, meant, given, NumberStyle.POINT)
                : swapped(whole);
    }

    /** The text for someone who writes the other decimal mark. */
    public static String restyled(String text, Variable given, NumberStyle from, NumberStyle to) {
        return from != to && QuantityReader.read(text, given.unit(), from) instanceof Reading.Value meant
                ? orPlain(swapped(text), meant, given, to)
                : text;
    }

    private static String swapped(String text) {
        StringBuilder swapped = new StringBuilder();
        text.chars().forEach(c -> swapped.append(c == '.' ? ',' : c == ',' ? '.' : (char) c));
        return swapped.toString();
    }

    /** The text if it has the value that is meant, and otherwise that value as a plain number with its unit. */
    private static String orPlain(String text, Reading.Value meant, Variable given, NumberStyle style) {
        String number = BigDecimal.valueOf(meant.value()).toPlainString();
        return means(text, meant, given, style)
                ? text
                : withUnit(style == NumberStyle.COMMA ? swapped(number) : number, given);
    }

    private static boolean means(String text, Reading.Value meant, Variable given, NumberStyle style) {
        return QuantityReader.read(text, given.unit(), style) instanceof Reading.Value read
                && read.value() == meant.value();
    }

    private static String withUnit(String number, Variable given) {
        return (number + " " + given.unit().symbol()).strip();
    }
}
