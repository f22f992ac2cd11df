package org.swarf.authoring.variant;

import java.util.List;
import java.util.Map;

/**
 * The outcome of a {@link VariantRequest}.
 *
 * @param rows every quantity and decision, in the order of the original's file
 * @param steps the right-hand side of each step that the solution would take, by the name of its result and in TeX
 * @param obstacle why the problem cannot be asked in this way, or empty
 * @param text the variant's file, or empty if none was written
 * @param notes what the author should look over in that file
 */
public record VariantResult(
        List<Row> rows, Map<String, String> steps, String obstacle, String text, List<String> notes) {
    /**
     * A quantity or a decision, with the role that it has in the original and the one that was chosen.
     *
     * @param symbol in TeX, and empty for a decision
     * @param findable whether the chosen givens fix it
     */
    public record Row(
            String name,
            String label,
            String symbol,
            boolean decision,
            QuantityRole before,
            QuantityRole role,
            boolean findable) {}

    public static VariantResult failed(String obstacle) {
        return new VariantResult(List.of(), Map.of(), obstacle, "", List.of());
    }

    /** Whether any quantity has another role than in the original. */
    public boolean differs() {
        return rows.stream().anyMatch(row -> row.role != row.before);
    }
}
