package org.swarf.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.problem.Problem;
import org.swarf.web.WebServerInternals;
import org.swarf.web.fixture.TestServer;
import org.swarf.web.fixture.TestServer.Reply;

class OpenApiDocumentTest {
    private static final String PROBLEM = "/api/v1/problems/{id}";

    @AutoClose
    private static final TestServer SERVER = new TestServer();

    private final JsonNode description = SERVER.get("/api/v1/openapi.json").json();

    @Test
    void theDescriptionIsValidOpenApi() {
        assertThat(new OpenAPIV3Parser().readContents(description.toString()).getMessages())
                .isEmpty();
    }

    @Test
    void itDescribesExactlyTheRoutesThatAreRegistered() {
        List<String> described = new ArrayList<>();
        for (String path : keys(description.get("paths"))) {
            keys(description.get("paths").get(path))
                    .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path));
        }
        assertThat(WebServerInternals.endpoints(SERVER.webServer).stream()
                        .filter(route -> route.path.startsWith("/api/") || route.path.equals("/healthz"))
                        .map(route -> route.method + " " + route.path)
                        .filter(route -> !route.startsWith("HEAD ")))
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void itNamesExactlyTheKeysThatRequestsMayHave() {
        assertThat(keys(description.at("/components/schemas/SolveRequest/properties")))
                .isEqualTo(ApiRequest.SOLVE_KEYS);
        assertThat(keys(description.at("/components/schemas/GradeRequest/properties")))
                .isEqualTo(ApiRequest.GRADE_KEYS);
        assertThat(keys(description.at("/components/schemas/ModelSolveRequest/properties")))
                .isEqualTo(ApiRequest.MODEL_SOLVE_KEYS);
        assertThat(keys(description.at("/components/schemas/ModelGradeRequest/properties")))
                .isEqualTo(ApiRequest.MODEL_GRADE_KEYS);
    }

    @Test
    void theRepliesForEveryProblemFitIt() {
        assertFits("get", "/api/v1/problems", SERVER.get("/api/v1/problems"));
        for (Problem problem : TestServer.BANK.problems()) {
            String path = PROBLEM.replace("{id}", problem.id());
            assertFits("get", PROBLEM + "/instances/{seed}", SERVER.get(path + "/instances/1"));
            assertFits("post", PROBLEM + "/solve", SERVER.post(path + "/solve", "{\"seed\": 1}"));
            assertFits("post", PROBLEM + "/grade", SERVER.post(path + "/grade", "{\"seed\": 1}"));
        }
    }

    @Test
    void itsExamplesWorkAndRefusalsFitIt() {
        for (String path : List.of(PROBLEM + "/solve", PROBLEM + "/grade")) {
            String example = description
                    .get("paths")
                    .get(path)
                    .at("/post/requestBody/content/application~1json/example")
                    .toString();
            Map.of(example, 200, "{", 400, "{}", 422, " ".repeat(70_000), 413).forEach((body, status) -> {
                Reply reply = SERVER.post(path.replace("{id}", "chip-ratio"), body);
                assertThat(reply.status()).isEqualTo(status);
                assertFits("post", path, reply);
            });
            assertFits("post", path, SERVER.post(path.replace("{id}", "chip"), example));
        }
    }

    @Test
    void theRepliesForModelsFitIt() {
        assertFits("get", "/api/v1/models", SERVER.get("/api/v1/models"));
        String twoSolutions = "{\"givens\": {\"R\": 500, \"F_c\": 400}, \"find\": [\"F_t\"]}";
        for (String path : List.of("/api/v1/models/{id}/solve", "/api/v1/models/{id}/grade")) {
            String example = description
                    .get("paths")
                    .get(path)
                    .at("/post/requestBody/content/application~1json/example")
                    .toString();
            Map.of(example, 200, twoSolutions, 200, "{", 400, "{}", 422).forEach((body, status) -> {
                Reply reply = SERVER.post(path.replace("{id}", "orthogonal-cutting"), body);
                assertThat(reply.status()).isEqualTo(status);
                assertFits("post", path, reply);
            });
            assertFits("post", path, SERVER.post(path.replace("{id}", "orthogonal"), example));
        }
    }

    private void assertFits(String method, String path, Reply reply) {
        JsonNode responses = description.get("paths").get(path).get(method).get("responses");
        JsonNode content =
                resolve(responses.path(String.valueOf(reply.status()))).path("content");
        String type = reply.header("Content-Type");
        assertThat(keys(content)).as("%s answering %s", path, reply.status()).contains(type);
        assertFits(content.get(type).get("schema"), reply.json(), path);
    }

    /** Stricter than JSON Schema: a field that the description does not mention is a fault. */
    private void assertFits(JsonNode reference, JsonNode value, String place) {
        JsonNode schema = resolve(reference);
        assertThat(schema.isMissingNode()).as("%s is undescribed", place).isFalse();
        if (value.isNull() && schema.path("nullable").asBoolean()) {
            return;
        }
        String type = value.isIntegralNumber() ? "integer" : value.getNodeType().name();
        assertThat(type.toLowerCase(Locale.ROOT))
                .as(place)
                .isIn(
                        schema.has("oneOf")
                                ? schema.findValuesAsText("type")
                                : List.of(schema.get("type").asText()));
        if (schema.has("enum")) {
            assertThat(schema.get("enum")).as(place).contains(value);
        }
        schema.path("required")
                .forEach(name -> assertThat(keys(value)).as(place).contains(name.asText()));
        if (value.isArray()) {
            value.forEach(item -> assertFits(schema.get("items"), item, place + "[]"));
        }
        for (String key : keys(value)) {
            JsonNode member =
                    schema.has("properties") ? schema.get("properties").path(key) : schema.path("additionalProperties");
            assertFits(member, value.get(key), place + "." + key);
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }
}
