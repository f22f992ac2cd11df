package org.swarf.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;

class HomeworkHintsTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

    private static Instance deal(Problem problem, long seed) {
        return Fixtures.DEALER.deal(problem, problem.unitSystems().get(0), seed);
    }

    private static String text(List<Solution.Line> hints) {
        return hints.stream()
                .map(line -> line.title() + " " + line.why().plain() + " "
                        + line.tex().replace("\\,", ""))
                .collect(Collectors.joining("\n"));
    }

    private static String hintsOf(String id) {
        return text(HomeworkHints.of(deal(
                Fixtures.BANK.problems().stream()
                        .filter(problem -> problem.id().equals(id))
                        .findFirst()
                        .orElseThrow(),
                1)));
    }

    private static Set<Double> numbersIn(String text) {
        return NUMBER.matcher(text.replaceAll("(?<=\\d)\\h(?=\\d{3})", ""))
                .results()
                .map(number -> Double.valueOf(number.group()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A number that stays when the givens change belongs to the wording or to a formula. Any other must be a given. */
    @Test
    void theOnlyNumbersThatChangeWithTheInstanceAreItsGivens() {
        int compared = 0;
        for (Problem problem : Fixtures.BANK.problems()) {
            Instance one = deal(problem, 1);
            if (one.calculation().isPresent()) {
                Set<Double> numbers = numbersIn(text(HomeworkHints.of(one)));
                numbers.removeAll(numbersIn(text(HomeworkHints.of(deal(problem, 2)))));
                compared += numbers.size();
                one.givens()
                        .forEach(given ->
                                numbers.removeAll(numbersIn(given.equation().replace("\\,", "") + " " + given.text())));
                CalculationInstance calculation = one.calculation().orElseThrow();
                // A given such as 2/3 is put in as a decimal.
                calculation
                        .shownGivens()
                        .forEach(given -> numbers.removeIf(number ->
                                Math.abs(number / calculation.values()[given.slot()] - 1) < 1e-3));
                assertThat(numbers).as(problem.id()).isEmpty();
            }
        }
        assertThat(compared).isGreaterThan(300);
    }

    @Test
    void aDecisionIsNotToldAndNorIsAnAnswerThatTakesNoArithmetic() {
        assertThat(hintsOf("signature-to-machine")).contains("The formula").doesNotContainPattern("Lathe [A-D]");
        assertThat(hintsOf("lathe-taper-words")).contains("The formula").doesNotContain("W = ");
    }

    @Test
    void aProblemThatAsksForFormulasHasHintsOnlyInWords() {
        assertThat(hintsOf("derive-turning-time"))
                .contains("advances by the feed")
                .doesNotContain("=", "π");
    }

    @Test
    void aSetUpHasOnlyItsMethodAndAConceptQuestionHasNothing() {
        assertThat(hintsOf("simple-indexing")).contains("40 turns of the crank").doesNotContain("hole", "frac");
        assertThat(hintsOf("chip-type-for-the-cut")).isEmpty();
        assertThat(hintsOf("explain-a-built-up-edge")).isEmpty();
    }
}
