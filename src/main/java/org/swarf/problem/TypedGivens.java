package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.QuantityReader;
import org.swarf.quantity.Reading;

/** The values that a user typed for some variables, each read in its variable's unit. */
public final class TypedGivens {
    /** A given such as 2/3 is shown with this many significant figures. The calculation uses its unrounded value. */
    private static final int STATED_FIGURES = 6;

    private final Map<Variable, Reading.Value> readings = new LinkedHashMap<>();

    /** @throws InvalidInputException naming every variable whose text is missing or cannot be read */
    public TypedGivens(List<Variable> variables, Map<String, String> texts) {
        List<String> faults = new ArrayList<>();
        List<String> faulty = new ArrayList<>();
        for (Variable given : variables) {
            Reading reading =
                    QuantityReader.read(texts.getOrDefault(given.name(), ""), given.unit(), NumberStyle.POINT);
            if (reading instanceof Reading.Value value) {
                readings.put(given, value);
            } else {
                String why = reading instanceof Reading.Unreadable unreadable
                        ? "cannot be read. " + unreadable.why()
                        : "is missing.";
                faults.add("The " + given.label() + " (" + given.name() + ") " + why);
                faulty.add(given.name());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(String.join(" ", faults), faulty);
        }
    }

    public List<Variable> variables() {
        return List.copyOf(readings.keySet());
    }

    public Reading.Value of(Variable given) {
        return Objects.requireNonNull(readings.get(given));
    }

    /** The value with its unit, as a sentence shows it. */
    public String shown(Variable given) {
        return Given.of(given, valueOf(given)).shown();
    }

    ValueRange.GivenValue valueOf(Variable given) {
        return new ValueRange.GivenValue(
                of(given).value(), NumberFormatter.of(of(given).value(), STATED_FIGURES));
    }

    /** The line that converts those of these givens that were typed in other units, if there are any. */
    Optional<Solution.Line> conversionLine(List<Variable> givens) {
        List<String> conversions = new ArrayList<>();
        for (Variable given : givens) {
            Reading.Value value = of(given);
            if (value.hasUnit()
                    && value.figures().written() != value.value()
                    && value.echo().contains("=")) {
                conversions.add(given.label() + " " + value.echo());
            }
        }
        String why = "Put the givens in the units of this solution: " + String.join("; ", conversions) + ".";
        return conversions.isEmpty() ? Optional.empty() : Optional.of(Solution.Line.inWords("units", Prose.of(why)));
    }
}
