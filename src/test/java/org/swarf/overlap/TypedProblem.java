package org.swarf.overlap;

import java.util.Optional;
import org.swarf.Fixtures;
import org.swarf.problem.Problem;

/** Writes a calculation as a lecturer might, in names and labels that the bank does not have. */
public final class TypedProblem {
    private TypedProblem() {}

    /**
     * The text of a problem file.
     *
     * @param givens such as {@code p mm, q deg, w}. A label may follow a name and its unit, after a colon
     * @param steps such as {@code y mm = p * w; z = y / p}
     */
    public static String text(String givens, String steps) {
        StringBuilder statement = new StringBuilder("Find it.");
        StringBuilder file = new StringBuilder(givens.isEmpty() ? "givens: {}\n" : "givens:\n");
        for (String given : givens.isEmpty() ? new String[0] : givens.split(", ")) {
            Declared each = Declared.of(given);
            statement.append(" {").append(each.name).append("=}");
            file.append(
                    "  %s: {label: %s, range: 0.21..0.69 %s by 0.01}\n".formatted(each.name, each.label, each.unit));
        }
        file.append("steps:\n");
        for (String step : steps.split("; ")) {
            String[] sides = step.split(" = ");
            Declared result = Declared.of(sides[0]);
            file.append("  - {ask: %s, label: %s, %s sign: any, formula: \"%s\", why: So it is.}\n"
                    .formatted(
                            result.name,
                            result.label,
                            result.unit.isEmpty() ? "" : "unit: " + result.unit + ",",
                            sides[1]));
        }
        return "title: Typed problem\nstatement: " + statement + "\n" + file;
    }

    public static Problem of(String givens, String steps) {
        return read(text(givens, steps));
    }

    static Problem read(String text) {
        return Fixtures.BANK
                .read("typed", "samples", text, name -> Optional.empty())
                .problem();
    }

    private record Declared(String name, String unit, String label) {
        static Declared of(String text) {
            String[] labelled = text.split(": ");
            String[] words = labelled[0].split(" ");
            return new Declared(
                    words[0], words.length > 1 ? words[1] : "", labelled.length > 1 ? labelled[1] : "thing" + words[0]);
        }
    }
}
