package org.swarf.paper;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Writes and reads {@code layout.json}. The file lists the bubbles twice: in
 * {@code bubbles}, only those that are the values of answers, for other programs; in {@code pages}, all of them.
 */
public final class BubbleLayoutFile {
    public static final String FILE_NAME = "layout.json";

    private static final ObjectMapper JSON = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    /** No length on a page is more than this many millimetres. */
    private static final int LONGEST = 300;

    private static final int MOST_COLUMNS = 26;

    private BubbleLayoutFile() {}

    /** Writes {@code layout.json} for all the pages of {@code papers.pdf}, in their order. */
    public static void write(List<PageLayout> pages, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeArrayFieldStart("bubbles");
            for (int i = 0; i < pages.size(); i++) {
                for (BubbleField field : pages.get(i).fields()) {
                    if (field.kind() != BubbleField.Kind.STUDENT_ID) {
                        writeValues(json, i + 1, pages.get(i).id().version(), field);
                    }
                }
            }
            json.writeEndArray();
            json.writeArrayFieldStart("pages");
            for (PageLayout page : pages) {
                json.writeRawValue("\n" + tree(page));
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /**
     * Reads the pages of {@code layout.json}, one at a time because the file is large.
     *
     * @throws IllegalArgumentException with the cause, if the file is not one that {@link #write} wrote
     */
    public static List<PageLayout> read(InputStream in) throws IOException {
        List<PageLayout> pages = new ArrayList<>();
        try (JsonParser json = JSON.createParser(in)) {
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals("pages");
                if (json.nextToken() == JsonToken.START_ARRAY && wanted) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        pages.add(page(JSON.readTree(json)));
                    }
                    if (json.currentToken() != JsonToken.END_ARRAY) {
                        throw invalid("pages");
                    }
                } else {
                    json.skipChildren();
                }
            }
        } catch (JsonProcessingException e) {
            throw notJson(e);
        }
        if (pages.isEmpty()) {
            throw new IllegalArgumentException("It lists no pages.");
        }
        return pages;
    }

    /**
     * The sign is listed in the first column, so that every column has all the digits. It stands to the left of them,
     * so a negative number reads the same whether its digits start in that column or in the next.
     */
    private static void writeValues(JsonGenerator json, int page, String version, BubbleField field)
            throws IOException {
        for (Bubble bubble : field.bubbles()) {
            if (!bubble.isCorrection()) {
                json.writeRawValue("\n"
                        + JSON.createObjectNode()
                                .put("page", page)
                                .put("version", version)
                                .put("part", field.part())
                                .put("column", Math.max(0, bubble.column()))
                                .put("value", bubble.value())
                                .put("x", bubble.x())
                                .put("y", bubble.y())
                                .put("r", bubble.r()));
            }
        }
    }

    private static ObjectNode tree(PageLayout page) {
        ObjectNode tree = JSON.createObjectNode().put("id", page.id().text()).put("of", page.pages());
        ArrayNode regions = tree.putArray("regions");
        page.regions()
                .forEach(region -> regions.addObject()
                        .put("kind", name(region.kind()))
                        .put("part", region.part())
                        .put("x", region.x())
                        .put("y", region.y())
                        .put("width", region.width())
                        .put("height", region.height()));
        ArrayNode fields = tree.putArray("fields");
        for (BubbleField field : page.fields()) {
            ArrayNode bubbles = fields.addObject()
                    .put("kind", name(field.kind()))
                    .put("part", field.part())
                    .putArray("bubbles");
            field.bubbles()
                    .forEach(bubble -> bubbles.addArray()
                            .add(bubble.column())
                            .add(bubble.value())
                            .add(bubble.x())
                            .add(bubble.y())
                            .add(bubble.r()));
        }
        return tree;
    }

    private static PageLayout page(JsonNode page) {
        return new PageLayout(
                PageId.parse(text(page.path("id"), "id")).orElseThrow(() -> invalid("id")),
                whole(page.path("of"), "of", 1, 999),
                list(page, "regions", BubbleLayoutFile::region),
                list(page, "fields", BubbleLayoutFile::field));
    }

    private static PageRegion region(JsonNode region) {
        return new PageRegion(
                kind(region, PageRegion.Kind.values()),
                text(region.path("part"), "part"),
                length(region.path("x"), "x"),
                length(region.path("y"), "y"),
                length(region.path("width"), "width"),
                length(region.path("height"), "height"));
    }

    private static BubbleField field(JsonNode json) {
        BubbleField field = new BubbleField(
                text(json.path("part"), "part"),
                kind(json, BubbleField.Kind.values()),
                list(json, "bubbles", BubbleLayoutFile::bubble));
        boolean wholeCrank = field.columns() % 3 == 0
                && field.bubbles().stream()
                        .allMatch(bubble ->
                                bubble.isCorrection() || bubble.value().matches("[0-9]"));
        if (field.columns() < 1 || (field.kind() == BubbleField.Kind.CRANK && !wholeCrank)) {
            throw invalid("bubbles");
        }
        return field;
    }

    private static Bubble bubble(JsonNode bubble) {
        double radius = length(bubble.path(4), "r");
        if (radius < 0.5 || radius > 10) {
            throw invalid("r");
        }
        return new Bubble(
                whole(bubble.path(0), "column", Bubble.CORRECTION_COLUMN, MOST_COLUMNS),
                text(bubble.path(1), "value").intern(),
                length(bubble.path(2), "x"),
                length(bubble.path(3), "y"),
                radius);
    }

    private static <T> List<T> list(JsonNode parent, String name, Function<JsonNode, T> reader) {
        if (!parent.path(name).isArray()) {
            throw invalid(name);
        }
        List<T> items = new ArrayList<>();
        parent.path(name).forEach(item -> items.add(reader.apply(item)));
        return List.copyOf(items);
    }

    private static <E extends Enum<E>> E kind(JsonNode parent, E[] kinds) {
        String text = text(parent.path("kind"), "kind");
        return Arrays.stream(kinds)
                .filter(kind -> name(kind).equals(text))
                .findFirst()
                .orElseThrow(() -> invalid("kind"));
    }

    private static String name(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String text(JsonNode value, String name) {
        if (!value.isTextual()) {
            throw invalid(name);
        }
        return value.textValue();
    }

    private static int whole(JsonNode value, String name, int least, int most) {
        if (!value.isInt() || value.intValue() < least || value.intValue() > most) {
            throw invalid(name);
        }
        return value.intValue();
    }

    private static double length(JsonNode value, String name) {
        if (!value.isNumber() || value.doubleValue() < 0 || value.doubleValue() > LONGEST) {
            throw invalid(name);
        }
        return value.doubleValue();
    }

    private static IllegalArgumentException invalid(String name) {
        return new IllegalArgumentException("The value of '" + name + "' in a page's layout is missing or wrong.");
    }

    private static IllegalArgumentException notJson(JsonProcessingException cause) {
        String line = cause.getLocation() == null
                ? ""
                : ", at line " + cause.getLocation().getLineNr();
        return new IllegalArgumentException("It is cut short or is not JSON" + line + ".", cause);
    }
}
