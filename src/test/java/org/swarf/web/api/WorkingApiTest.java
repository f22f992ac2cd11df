package org.swarf.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.fixture.TestServer.Reply;

class WorkingApiTest {
    private static final String PROBLEMS = "/api/v1/problems";
    private static final String GIVENS = "\"givens\": {\"t\": 0.25, \"t_c\": 0.6, \"alpha\": 10}";

    @AutoClose
    private static final TestServer SERVER = new TestServer();

    private static Reply grade(String id, String members) {
        return SERVER.post(PROBLEMS + "/" + id + "/grade", "{" + members + "}");
    }

    @Test
    void eachLineThatIsNotEmptyGetsAVerdictAndTheScoreIsThatOfTheAnswers() {
        JsonNode reply = grade(
                        "chip-ratio",
                        GIVENS
                                + ", \"answers\": {\"phi\": 23.9}, \"working\": \"Ratio\\r\\n\\r\\nr = t_c/t = 2.4\\nk = 1/r = 0.417\"")
                .json();
        assertThat(reply.get("lines").findValuesAsText("verdict")).containsExactly("remark", "wrong", "carried");
        assertThat(reply.get("lines").findValuesAsText("line")).containsExactly("1", "3", "4");
        assertThat(reply.at("/lines/1/mistake").asText()).isEqualTo("inverted");
        assertThat(reply.get("score").asDouble()).isEqualTo(1.0 / 3);
        assertThat(grade("chip-ratio", GIVENS).json().has("lines")).isFalse();
    }

    @Test
    void anExerciseOfAModelTakesWorkingForEitherSolution() {
        String exercise = "{\"givens\": {\"R\": 500, \"F_c\": 400}, \"find\": [\"F_t\"], \"working\": \"F_t = %s N\"}";
        assertThat(Stream.of(300, -300, 100)
                        .map(force -> SERVER.post("/api/v1/models/orthogonal-cutting/grade", exercise.formatted(force))
                                .json()
                                .at("/lines/0/verdict")
                                .asText()))
                .containsExactly("correct", "correct", "wrong");
    }

    @Test
    void workingThatCannotBeMarkedIsRefusedByName() {
        Map.of(
                        grade("chip-ratio", GIVENS + ", \"working\": [\"r = 1\"]"), "must be a string",
                        grade("chip-ratio", GIVENS + ", \"working\": \"" + "r".repeat(6001) + "\""), "6000 characters",
                        grade("simple-indexing", "\"seed\": 1, \"working\": \"a = 1\""), "Only a calculation")
                .forEach((reply, cause) -> {
                    assertThat(reply.status()).isEqualTo(422);
                    assertThat(reply.json().at("/fields/0").asText()).isEqualTo("working");
                    assertThat(reply.json().get("detail").asText()).contains(cause);
                });
    }

    @Test
    void aFormulaBoxListsItsNames() {
        JsonNode asks =
                SERVER.get(PROBLEMS + "/derive-shear-strain/instances/1").json().get("asks");
        assertThat(asks.get(asks.size() - 1).get("in").toString()).isEqualTo("[\"phi\",\"alpha\"]");
    }

    @Test
    void aStepComesWithItsDerivation() {
        JsonNode steps = SERVER.post(PROBLEMS + "/up-milling-forces/solve", "{\"seed\": 1}")
                .json()
                .get("steps");
        assertThat(steps.findValues("derivations").toString()).contains("\\int");
    }

    @Test
    void writtenQuestionsAreListedOnlyWhenAskedFor() {
        assertThat(SERVER.get(PROBLEMS).json().findValuesAsText("kind"))
                .contains("calculation")
                .doesNotContain("written");
        assertThat(SERVER.get(PROBLEMS + "?kind=written").json().findValuesAsText("kind"))
                .containsOnly("written");
        assertThat(SERVER.get(PROBLEMS + "?kind=essay").status()).isEqualTo(422);
    }
}
