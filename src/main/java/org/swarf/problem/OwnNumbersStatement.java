package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a problem's statement with numbers that a user typed, so that its question and its assumptions stay in sight. */
final class OwnNumbersStatement {
    private static final Prose BORROWED_WORDS = Prose.of(
            "The materials and tools named here are only those of the problem's nearest example. The answers depend on your numbers alone.");

    private OwnNumbersStatement() {}

    /** {@code values} are by the problem's slots, and NaN where they are unknown. */
    static List<Prose> of(CalculationProblem problem, UnitSystem units, List<Given> givens, double[] values) {
        Map<String, String> words = problem.wordsNearest(values, units);
        List<Prose> paragraphs = new ArrayList<>();
        problem.calculation(units).statement().forEach(paragraph -> paragraphs.add(paragraph.fill(givens, words)));
        if (!words.isEmpty()) {
            paragraphs.add(BORROWED_WORDS);
        }
        return paragraphs;
    }
}
