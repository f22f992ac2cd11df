package org.swarf.authoring.variant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlNode;
import org.swarf.yaml.YamlPath;

/** Takes parts of a YAML file as strings, lists and maps, and lays such values out again as entries of a file. */
final class YamlValues {
    private static final YamlPath KEY = YamlPath.of("k");
    private static final int WIDTH = 130;

    private YamlValues() {}

    static Object of(YamlNode node) {
        if (node.isMap()) {
            return mapOf(node);
        }
        // Only a single value is its own one item.
        return node.items().equals(List.of(node))
                ? node.text()
                : node.items().stream().map(YamlValues::of).toList();
    }

    static Map<String, Object> mapOf(YamlNode node) {
        Map<String, Object> map = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> map.put(key, of(value)));
        return map;
    }

    /** The file with these entries. Each given, scenario, step or example has one line of its own if it fits there. */
    static String file(Map<String, Object> entries) {
        StringBuilder text = new StringBuilder();
        entries.forEach((key, value) -> {
            if (value instanceof List<?> items && !key.equals("keywords")) {
                text.append(items.isEmpty() ? "" : key + ":\n");
                items.forEach(item -> text.append(item(item)));
            } else if (value instanceof Map<?, ?> givens && key.equals("givens")) {
                text.append("givens:\n");
                givens.forEach((name, given) -> text.append("  ")
                        .append(name)
                        .append(": ")
                        .append(inline(given))
                        .append('\n'));
            } else {
                text.append(key).append(fitsALine(value) ? ": " + inline(value) + "\n" : block(value));
            }
        });
        return text.toString();
    }

    private static String item(Object item) {
        boolean hasSentence = item instanceof Map<?, ?> map && (map.containsKey("why") || map.containsKey("else"));
        return !hasSentence && fitsALine(item)
                ? "  - " + inline(item) + "\n"
                : block(List.of(item)).substring(":\n".length());
    }

    private static boolean fitsALine(Object value) {
        return !(value instanceof String) && inline(value).length() <= WIDTH;
    }

    /** A document writes a value in brackets where the one that it replaces had them. */
    private static String inline(Object value) {
        return YamlDocument.parse("k: [_]")
                .set(KEY, value)
                .text()
                .substring("k:".length())
                .strip();
    }

    /** What follows a key, from its colon on. */
    private static String block(Object value) {
        return YamlDocument.parse("k: _").set(KEY, value).text().substring("k".length());
    }
}
