package org.swarf.web.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swarf.web.server.http.HttpException;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.TextFiles;

/**
 * A JSON value in a request. Unlike Jackson's tree it keeps a number as it was spelt, because {@code 0.250} has three
 * significant figures.
 *
 * @param text a string's content, or the spelling of a number, {@code true} or {@code false}
 * @param members the members of an object, in order
 * @param items the items of an array
 */
record JsonValue(JsonToken kind, String text, Map<String, JsonValue> members, List<JsonValue> items) {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();

    /** @throws HttpException for anything but one well-formed value */
    static JsonValue parse(byte[] body) {
        try (JsonParser parser = FACTORY.createParser(decoded(body))) {
            try {
                return whole(parser);
            } catch (JsonProcessingException e) {
                JsonLocation place = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw new HttpException(
                        HttpStatus.BAD_REQUEST,
                        "The body is not valid JSON at line %s, column %s: %s."
                                .formatted(place.getLineNr(), place.getColumnNr(), cause(e)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    boolean isStringOrNumber() {
        return kind == JsonToken.VALUE_STRING || kind.isNumeric();
    }

    private static JsonValue whole(JsonParser parser) throws IOException {
        if (parser.nextToken() == null) {
            throw new JsonParseException(parser, "it is empty, where an object such as {\"seed\": 7} is expected");
        }
        JsonValue value = value(parser);
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "more follows the end of the value", parser.currentTokenLocation());
        }
        return value;
    }

    private static JsonValue value(JsonParser parser) throws IOException {
        JsonValue value =
                new JsonValue(parser.currentToken(), parser.getText(), new LinkedHashMap<>(), new ArrayList<>());
        while (value.isObject() && parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (value.members.containsKey(key)) {
                throw new JsonParseException(parser, "duplicate key '" + key + "'", parser.currentTokenLocation());
            }
            parser.nextToken();
            value.members.put(key, value(parser));
        }
        while (value.kind == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            value.items.add(value(parser));
        }
        return value;
    }

    /**
     * The cause of a syntax error, without the names of Jackson's settings and classes, which mean nothing to the
     * sender.
     */
    private static String cause(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "it ends too early";
        }
        if (e instanceof StreamConstraintsException) {
            return "a value is too long or too deeply nested";
        }
        return e.getOriginalMessage()
                .replaceFirst("(?s)(: enable `| \\(for \\w+ starting| \\(start marker| \\(not recognized as).*", "");
    }

    private static String decoded(byte[] body) {
        try {
            return TextFiles.decode("body", body);
        } catch (FileFormatException e) {
            throw new HttpException(HttpStatus.BAD_REQUEST, "The body is not UTF-8.");
        }
    }
}
