package org.swarf.quantity;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A value with its unit. */
public record Quantity(double value, Unit unit) {
    private static final Pattern ONE_DECIMAL = Pattern.compile("-?\\d+\\.\\d");
    private static final Set<String> UNSPACED = Set.of("", "°", "′", "″", "%");

    /** Converts this quantity to a number of another unit of the same dimension. */
    public double in(Unit other) {
        if (!unit.dimension().equals(other.dimension())) {
            throw new IllegalArgumentException("Cannot turn " + unit.kind() + " into " + other.kind() + ".");
        }
        if (unit.zero().isPresent() && other.zero().isPresent() && !unit.equals(other)) {
            double reading = (value - unit.zero().getAsDouble()) * unit.size() / other.size()
                    + other.zero().getAsDouble();
            // The two offsets leave a rounding error in the thirteenth place, which would show where a reading is 0.
            return Math.rint(reading * 1e10) / 1e10;
        }
        return unit.hasSameSizeAs(other)
                ? value
                : NumberFormatter.round(value * (unit.size() / other.size()), NumberFormatter.EXACT_FIGURES);
    }

    /** Formats this quantity for display, to the given significant figures: 23.86°, 9 µm, $2305. */
    public String text(int figures) {
        return text(NumberFormatter.of(value, figures));
    }

    /** Formats this quantity for display, with the given numeral as its value. */
    public String text(String numeral) {
        return label(NumberFormatter.text(numeral), unit);
    }

    /** The numeral as a statement or a solution writes it. Money has two decimals or none, as in $9.50 and $0.80/min. */
    public String withCents(String numeral) {
        return Currency.leading(unit.text()).isPresent()
                        && ONE_DECIMAL.matcher(numeral).matches()
                ? numeral + "0"
                : numeral;
    }

    /** Adds a unit to a number that is already formatted for display. */
    static String label(String number, Unit unit) {
        String shown = unit.text();
        if (Currency.leading(shown).isPresent()) {
            String sign = shown.substring(0, 1);
            return (number.startsWith("−") ? "−" + sign + number.substring(1) : sign + number) + shown.substring(1);
        }
        if (shown.startsWith("1/")) {
            return number + " " + shown.substring(1);
        }
        return number + (UNSPACED.contains(shown) ? "" : " ") + shown;
    }

    /** Formats this quantity as TeX, with the given numeral as its value. */
    public String tex(String numeral) {
        String number = NumberFormatter.tex(numeral);
        String shown = unit.text();
        Optional<String> sign = Currency.leading(shown).map(Currency::tex);
        if (sign.isPresent()) {
            String rest = shown.length() == 1 ? "" : unit.tex().replace(sign.get(), "");
            return (number.startsWith("-") ? "-" + sign.get() + number.substring(1) : sign.get() + number) + rest;
        }
        if (shown.equals("°")) {
            return number + (numeral.contains("e") ? "{}" : "") + "^\\circ";
        }
        if (shown.startsWith("1/")) {
            return number + "\\ " + unit.tex().replace("{1/", "{/");
        }
        return number + (UNSPACED.contains(shown) ? "" : "\\ ") + unit.tex();
    }
}
