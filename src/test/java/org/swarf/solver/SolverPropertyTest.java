package org.swarf.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.Fixtures;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Model;

class SolverPropertyTest {
    @ParameterizedTest
    @EnumSource(ReferenceModel.class)
    void solvableKnownsAreSolvedAndNeverWrongly(ReferenceModel reference) {
        SolverTrials trials = new SolverTrials(Fixtures.BANK).randomKnowns(reference, 1, 300);

        assertThat(trials.wrong).isEmpty();
        assertThat(trials.solvedShare()).as("%s", trials.unsolved).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @EnumSource(ReferenceModel.class)
    void anUnknownThatTheKnownsLeaveOpenIsNeverGuessed(ReferenceModel reference) {
        Random random = new Random(2);
        Model model = Fixtures.BANK.findModel(reference.id).orElseThrow();
        for (int i = 0; i < 150; i++) {
            Exercise exercise = reference.draw(random, false).exercise();
            assertThatExceptionOfType(InvalidInputException.class)
                    .as("%s", exercise)
                    .isThrownBy(() -> Solver.solve(model, exercise))
                    .satisfies(refusal -> assertThat(refusal.fields())
                            .as("%s: %s", exercise, refusal.getMessage())
                            .isEqualTo(exercise.find()));
        }
    }

    @Test
    void everyCalculationRunsBackwards() {
        SolverTrials trials = new SolverTrials(Fixtures.BANK).swaps(1);

        assertThat(trials.wrong).isEmpty();
        assertThat(trials.solved).isGreaterThan(2000);
        assertThat(trials.solvedShare()).as("%s", trials.unsolved).isGreaterThanOrEqualTo(0.98);
    }
}
