package org.swarf.assessment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;

/**
 * Packs what a page's layout holds besides its identity, and unpacks it. The components of {@link PageRegion}, {@link
 * BubbleField} and {@link Bubble} are part of that stored format.
 */
final class PageShapes {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String BUBBLES = "bubbles";

    record Shape(List<PageRegion> regions, List<BubbleField> fields) {}

    private PageShapes() {}

    /** Bubbles stand in a grid, so they are written as one array for each component, which compresses far better. */
    static String pack(PageLayout page) {
        JsonNode shape = JSON.valueToTree(new Shape(page.regions(), page.fields()));
        for (JsonNode field : shape.path("fields")) {
            ObjectNode components = JSON.createObjectNode();
            for (JsonNode bubble : field.path(BUBBLES)) {
                bubble.properties()
                        .forEach(each ->
                                components.withArrayProperty(each.getKey()).add(each.getValue()));
            }
            ((ObjectNode) field).set(BUBBLES, components);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(JSON.writeValueAsBytes(shape));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static Shape unpack(String packed) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            JsonNode shape = JSON.readTree(in);
            for (JsonNode field : shape.path("fields")) {
                JsonNode components = field.path(BUBBLES);
                ArrayNode bubbles = ((ObjectNode) field).putArray(BUBBLES);
                for (int i = 0; i < components.path("x").size(); i++) {
                    ObjectNode bubble = bubbles.addObject();
                    for (Map.Entry<String, JsonNode> each : components.properties()) {
                        bubble.set(each.getKey(), each.getValue().get(i));
                    }
                }
            }
            return JSON.treeToValue(shape, Shape.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
