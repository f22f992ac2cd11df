package org.swarf.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.fixture.TestServer.Reply;

class AnyUnknownApiTest {
    private static final String CUTTING = "/api/v1/models/orthogonal-cutting/";

    @AutoClose
    private static final TestServer SERVER = new TestServer();

    static Stream<String> cases() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/cases/unknowns.jsonl")).stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithASeparateImplementation(String line) throws IOException {
        ObjectNode sample = (ObjectNode) new ObjectMapper().readTree(line);
        String path = sample.has("model")
                ? "models/" + sample.get("model").asText()
                : "problems/" + sample.get("problem").asText();
        Reply reply = SERVER.post(
                "/api/v1/" + path + "/solve",
                sample.deepCopy().retain("givens", "find", "assume").toString());

        assertThat(reply.status()).isEqualTo(sample.has("refuse") ? 422 : 200);
        if (sample.has("refuse")) {
            assertThat(reply.json().get("fields")).contains(sample.get("refuse"));
        }
        sample.path("expect").properties().forEach(expected -> {
            JsonNode answer = reply.json().get("answers").get(expected.getKey());
            double value = expected.getValue().get(0).asDouble();
            assertThat(answer.get("value").asDouble()).as(expected.getKey()).isCloseTo(value, within(1e-5 * value));
            assertThat(answer.get("unit")).isEqualTo(expected.getValue().get(1));
        });
    }

    @Test
    void theFixedModelsKeepTheirNamesAndUnits() {
        assertThat(unitsOf("orthogonal-cutting"))
                .containsAll(named(
                        "t t_c b l l_c:mm",
                        "r k mu gamma:",
                        "alpha phi beta:deg",
                        "F_c F_t R F N F_s F_n:N",
                        "A_s:mm^2",
                        "tau sigma:MPa",
                        "V V_c V_s:m/min",
                        "P_c P_s P_f:kW",
                        "u:J/mm^3",
                        "MRR:mm^3/min"));
        assertThat(unitsOf("turning"))
                .containsAll(named(
                        "D L A:mm",
                        "V C:m/min",
                        "N:rpm",
                        "f:mm/rev",
                        "f_m:mm/min",
                        "T_m T:min",
                        "n:",
                        "F_c:N",
                        "P_c:kW",
                        "M:N*m"));
        assertThat(model("orthogonal-cutting").get("assumptions").findValuesAsText("id"))
                .contains("merchant", "lee-shaffer");
    }

    @Test
    void theOtherRootIsListedAndMarkedRight() {
        String exercise = "\"givens\": {\"R\": \"500 N\", \"F_c\": \"400 N\"}, \"find\": [\"F_t\"]";
        JsonNode answer =
                SERVER.post(CUTTING + "solve", "{" + exercise + "}").json().at("/answers/F_t");

        assertThat(answer.get("value").asDouble()).isCloseTo(300, within(1e-9));
        assertThat(answer.get("others"))
                .singleElement()
                .satisfies(other -> assertThat(other.asDouble()).isCloseTo(-300, within(1e-9)));
        Map.of("300", 1.0, "-300", 1.0, "100", 0.0)
                .forEach((typed, score) -> assertThat(SERVER.post(
                                        CUTTING + "grade", "{" + exercise + ", \"answers\": {\"F_t\": " + typed + "}}")
                                .json()
                                .get("score")
                                .asDouble())
                        .isEqualTo(score));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            models/orthogonal-cutting | {"givens": {"t": 1}}                                          | find   | at least one quantity to find
            models/orthogonal-cutting | {"givens": {"t": 1}, "find": "r"}                             | find   | a list of strings
            models/orthogonal-cutting | {"givens": {"t": 1}, "find": [["r"]]}                         | find   | a list of strings
            models/orthogonal-cutting | {"givens": {"t": 1}, "find": ["t"]}                           | t      | both given and asked for
            models/orthogonal-cutting | {"givens": {"t_2": 1}, "find": ["r"]}                         | t_2    | the chip thickness (t_c)
            models/orthogonal-cutting | {"givens": {"t": "1 kg"}, "find": ["r"]}                      | t      | cannot be read
            models/orthogonal-cutting | {"find": ["r"], "assume": ["marchant"]}                       | assume | Did you mean 'merchant'
            models/orthogonal-cutting | {"find": ["r"], "assume": ["merchant", "lee-shaffer"]}        | assume | only one of
            problems/chip-ratio       | {"seed": 1, "find": ["r"]}                                    | find   | goes with "givens"
            problems/simple-indexing  | {"givens": {"N": 30}, "find": ["crank"]}                      | find   | Only a calculation
            """)
    void aFaultyRequestIsToldItsCause(String path, String body, String field, String cause) {
        Reply reply = SERVER.post("/api/v1/" + path + "/solve", body);

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.json().get("fields").toString()).contains('"' + field + '"');
        assertThat(reply.json().get("detail").asText()).contains(cause);
    }

    private static JsonNode model(String id) {
        return SERVER.get("/api/v1/models")
                .json()
                .get("models")
                .valueStream()
                .filter(model -> model.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> unitsOf(String id) {
        return model(id)
                .get("quantities")
                .valueStream()
                .map(quantity -> quantity.get("name").asText() + ":"
                        + quantity.get("unit").asText())
                .toList();
    }

    private static List<String> named(String... groups) {
        return Stream.of(groups)
                .flatMap(group -> Stream.of(
                                group.substring(0, group.indexOf(':')).split(" "))
                        .map(name -> name + group.substring(group.indexOf(':'))))
                .toList();
    }
}
