package org.swarf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.web.WebServer;
import org.swarf.yaml.TextFiles;

/** Sends each line of {@code cases/*.jsonl} to the API. The expected numbers come from a separate implementation. */
class IndependentCasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static WebServer webServer;

    @BeforeAll
    static void start() {
        webServer = WebServer.start(
                Fixtures.services(() -> Fixtures.BANK, Clock.systemUTC()), "127.0.0.1", 0, Optional.empty());
    }

    @AfterAll
    static void stop() {
        webServer.close();
    }

    static Stream<String> solved() {
        return linesWith("expect");
    }

    static Stream<String> refused() {
        return linesWith("refuse");
    }

    static Stream<String> marked() {
        return linesWith("answers");
    }

    @ParameterizedTest
    @MethodSource("solved")
    void theKeyMatchesTheExpectedAnswers(String line) throws Exception {
        JsonNode sample = JSON.readTree(line);
        JsonNode answers = post(sample, "solve", 200).get("answers");
        sample.get("expect").properties().forEach(expected -> {
            JsonNode answer = answers.get(expected.getKey());
            assertThat(answer.get("value").asDouble())
                    .as(expected.getKey())
                    .isCloseTo(expected.getValue().get(0).asDouble(), withinPercentage(0.001));
            assertThat(answer.get("unit")).isEqualTo(expected.getValue().get(1));
        });
    }

    @ParameterizedTest
    @MethodSource("refused")
    void invalidGivensAreRefusedByName(String line) throws Exception {
        JsonNode sample = JSON.readTree(line);
        assertThat(post(sample, "solve", 422).get("fields")).contains(sample.get("refuse"));
    }

    @ParameterizedTest
    @MethodSource("marked")
    void theMarkingMatchesTheExpectedVerdicts(String line) throws Exception {
        JsonNode sample = JSON.readTree(line);
        JsonNode reply = post(sample, "grade", 200);
        JsonNode parts = reply.get("parts");
        sample.path("verdicts").properties().forEach(expected -> {
            assertThat(parts.get(expected.getKey()).get("verdict"))
                    .as(reply.toString())
                    .isEqualTo(expected.getValue());
            assertThat(parts.get(expected.getKey()).get("message").asText()).isNotBlank();
        });
        sample.path("mistakes")
                .properties()
                .forEach(expected -> assertThat(parts.get(expected.getKey()).get("mistake"))
                        .as(reply.toString())
                        .isEqualTo(expected.getValue()));
        if (sample.has("score")) {
            assertThat(reply.get("score").asDouble())
                    .isEqualTo(sample.get("score").asDouble());
        }
        assertThat(reply.get("score").asDouble())
                .isLessThan(sample.path("score_below").asDouble(1.01));
    }

    private static Stream<String> linesWith(String key) {
        return Stream.of("solve", "setups", "typed", "reasoning", "formulas")
                .flatMap(file -> TextFiles.packed("cases/" + file + ".jsonl").lines())
                .filter(line -> line.contains("\"" + key + "\":"));
    }

    private static JsonNode post(JsonNode sample, String action, int status) throws IOException, InterruptedException {
        String body = ((ObjectNode) sample.deepCopy())
                .retain("givens", "answers", "seed")
                .toString();
        URI address = URI.create("http://127.0.0.1:" + webServer.port() + "/api/v1/problems/"
                + sample.get("problem").asText() + "/" + action);
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(address)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return JSON.readTree(response.body());
    }
}
