package org.swarf.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

/**
 * Each line of {@code cases/derivations.tsv} holds a derivation problem, a box, a verdict and a formula as a student
 * might type it. The formulas are model-written, and most are in other forms than the keys.
 */
class DerivationProblemsTest {
    @Test
    void otherFormsOfEachStageAreRightAndItsSlipsAreWrong() throws IOException {
        List<String> lines;
        try (InputStream in = getClass().getResourceAsStream("/cases/derivations.tsv")) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }

        assertThat(lines).hasSizeGreaterThan(400);
        assertSoftly(softly -> {
            for (String line : lines) {
                String[] cells = line.split("\t");
                Problem problem = Fixtures.BANK.get(cells[0]);
                for (UnitSystem units : problem.unitSystems()) {
                    Instance instance = Fixtures.DEALER.deal(problem, units, 1);
                    Marks marks = Fixtures.GRADER.grade(instance, Map.of(cells[1], cells[3]), Marking.USUAL);

                    softly.assertThat(marks.parts().get(cells[1]).verdict())
                            .as("%s in %s", line, units)
                            .isEqualTo(Verdict.valueOf(cells[2].toUpperCase(Locale.ROOT)));
                }
            }
        });
    }

    @Test
    void everyTopicHasADerivationProblem() {
        assertThat(Fixtures.BANK.topics())
                .hasSize(12)
                .allSatisfy(topic ->
                        assertThat(topic.problems()).map(Problem::id).anyMatch(id -> id.startsWith("derive-")));
    }
}
