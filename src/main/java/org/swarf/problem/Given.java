package org.swarf.problem;

import org.swarf.quantity.Quantity;

/**
 * A value that the statement of an instance supplies.
 *
 * @param text the value for programs, such as "25 um". Solving the problem from these texts gives the same instance
 * @param shown the value for readers, such as "25 µm"
 * @param equation the symbol and the value in TeX, or empty if the given has no symbol, as with a tool signature
 */
public record Given(String name, String label, String text, String shown, String equation) {
    static Given of(Variable variable, ValueRange.GivenValue value) {
        Quantity quantity = new Quantity(value.value(), variable.unit());
        String shown = quantity.withCents(value.numeral());
        return new Given(
                variable.name(),
                variable.label(),
                (value.numeral() + " " + variable.unit().symbol()).strip(),
                quantity.text(shown),
                variable.symbol() + " = " + quantity.tex(shown));
    }
}
