package org.swarf.yaml;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A node of a YAML file, with its line number for error messages. Every scalar stays text until it is asked for as
 * another type, so {@code N}, {@code y} and {@code 0.10} mean what their author wrote.
 */
public final class YamlNode {
    private final String file;
    private final Node node;
    private final int line;
    private final YamlPath path;
    private final Rigour rigour;

    /** How much a reader may refuse. Released files must stay readable, and stored texts even more so. */
    private enum Rigour {
        STORED,
        FILE,
        DRAFT
    }

    private YamlNode(String file, Node node, Node place, YamlPath path, Rigour rigour) {
        this.path = path;
        this.rigour = rigour;
        this.file = file;
        this.node = node;
        this.line = place.getStartMark().getLine() + 1;
    }

    public static YamlNode parse(String file, String text) {
        // Text copied from a web page has no-break spaces, which YAML does not treat as spaces.
        String spaced = text.replace('\u00A0', ' ');
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(spaced));
            if (root == null) {
                throw new FileFormatException(file, 1, "The file is empty.");
            }
            return new YamlNode(file, root, root, YamlPath.ROOT, Rigour.FILE);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw new FileFormatException(
                    file,
                    mark == null ? 1 : mark.getLine() + 1,
                    "This is not valid YAML: " + e.getProblem()
                            + ". Indent with spaces. Quote text that holds ': ' or starts with ` or {, and any text"
                            + " with , ? or [ inside { } or [ ].");
        } catch (ReaderException e) {
            int line = TextFiles.lineAt(text, Math.max(0, text.indexOf(e.getCodePoint())));
            throw new FileFormatException(
                    file, line, String.format(Locale.ROOT, "The character U+%04X is not text.", e.getCodePoint()));
        } catch (YAMLException e) {
            throw new FileFormatException(file, 1, "This is not valid YAML: " + e.getMessage());
        }
    }

    /** Parses a YAML file from the jar. */
    public static YamlNode packed(String path) {
        return parse(path, TextFiles.packed(path));
    }

    /** The underlying SnakeYAML node, for {@link YamlWriter}. */
    Node node() {
        return node;
    }

    /**
     * The same text, for a file that was accepted once and must stay readable. It and its parts skip the checks that
     * only guide an author: {@link #only} and {@link #require}.
     */
    public YamlNode unchecked() {
        return new YamlNode(file, node, node, path, Rigour.STORED);
    }

    /** The name of the file that the node is in. */
    public String file() {
        return file;
    }

    /** The same text, for an author who is at work on it. */
    public YamlNode asDraft() {
        return new YamlNode(file, node, node, path, Rigour.DRAFT);
    }

    /** Whether to refuse what is probably a mistake, or unsafe, but was accepted in released files. */
    public boolean isDraft() {
        return rigour == Rigour.DRAFT;
    }

    public boolean isChecked() {
        return rigour != Rigour.STORED;
    }

    /** A check that guides an author. Use it for any rule without which the file could still be understood. */
    public void require(boolean holds, String otherwise) {
        if (isChecked() && !holds) {
            throw fault(otherwise);
        }
    }

    public FileFormatException fault(String cause) {
        return new FileFormatException(file, line, path, cause);
    }

    /** A fault in one line of this node's text, counted from 0. Only a text after {@code |} keeps the file's lines. */
    public FileFormatException faultInLine(int index, String cause) {
        if (!(node instanceof ScalarNode scalar) || scalar.getScalarStyle() != DumperOptions.ScalarStyle.LITERAL) {
            return fault(cause);
        }
        int blank = (int) scalar.getValue().lines().takeWhile(String::isBlank).count();
        return new FileFormatException(file, node.getStartMark().getLine() + 2 + blank + index, path, cause);
    }

    /** Runs {@code work}, and reports an {@link IllegalArgumentException} from it as an error at this node's line. */
    public <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    /** Reads this node's text with a parser that throws {@link IllegalArgumentException} for bad input. */
    public <T> T as(Function<String, T> parser) {
        return blame(() -> parser.apply(text()));
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public Map<String, YamlNode> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw fault("Expected entries of the form 'key: value' here.");
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            YamlNode key = new YamlNode(file, tuple.getKeyNode(), tuple.getKeyNode(), path, rigour);
            if (entries.put(
                            key.text(),
                            new YamlNode(
                                    file, tuple.getValueNode(), tuple.getKeyNode(), path.child(key.text()), rigour))
                    != null) {
                throw key.fault("'" + key.text() + "' stands here twice.");
            }
        }
        return entries;
    }

    /** Rejects every key except these, so that a misspelt key is never silently ignored. */
    public YamlNode only(String... keys) {
        List<String> known = List.of(keys);
        entries().forEach((key, value) -> {
            if (isChecked() && !known.contains(key)) {
                String hint = key.contains(" ") ? " Quote text that holds a comma." : NameSuggester.hint(key, known);
                throw value.fault(
                        "Unknown key '" + key + "'." + hint + " Known here: " + String.join(", ", known) + ".");
            }
        });
        return this;
    }

    /** This mapping without one of its keys. */
    public YamlNode without(String key) {
        if (find(key).isEmpty()) {
            return this;
        }
        MappingNode mapping = (MappingNode) node;
        List<NodeTuple> kept = mapping.getValue().stream()
                .filter(tuple ->
                        !((ScalarNode) tuple.getKeyNode()).getValue().strip().equals(key))
                .toList();
        return new YamlNode(
                file,
                new MappingNode(
                        mapping.getTag(),
                        true,
                        kept,
                        mapping.getStartMark(),
                        mapping.getEndMark(),
                        mapping.getFlowStyle()),
                node,
                path,
                rigour);
    }

    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> fault("'" + key + "' is missing."));
    }

    /** The items of a list; a single value counts as a list of one. */
    public List<YamlNode> items() {
        if (node instanceof SequenceNode sequence) {
            List<Node> items = sequence.getValue();
            return IntStream.range(0, items.size())
                    .mapToObj(i -> new YamlNode(file, items.get(i), items.get(i), path.child(i), rigour))
                    .toList();
        }
        return List.of(this);
    }

    /** The items under a key, or none when the key is absent. */
    public List<YamlNode> items(String key) {
        return find(key).map(YamlNode::items).orElse(List.of());
    }

    /** The entries under a key, or none when the key is absent. */
    public Map<String, YamlNode> entries(String key) {
        return find(key).map(YamlNode::entries).orElse(Map.of());
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw fault("Expected text here. Quote text that starts with { or [.");
        }
        if (scalar.getValue().isBlank()) {
            throw fault("A value is missing here.");
        }
        return scalar.getValue().strip();
    }

    /** Reads {@code yes} or {@code no}, or {@code true} or {@code false}, in any letter case. */
    public boolean yesOrNo() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw fault("Expected yes or no, not '" + text() + "'.");
        };
    }

    /** A decimal number; {@code 1%} reads as 0.01. */
    public double number() {
        String text = text();
        boolean percent = text.endsWith("%");
        try {
            return new BigDecimal(percent ? text.substring(0, text.length() - 1).strip() : text)
                    .movePointLeft(percent ? 2 : 0)
                    .doubleValue();
        } catch (NumberFormatException e) {
            throw fault("Expected a number, not '" + text + "'.");
        }
    }

    public int integer(int least, int most) {
        double number = number();
        if (number != Math.rint(number) || number < least || number > most) {
            throw fault("Expected a whole number from " + least + " to " + most + ", not '" + text() + "'.");
        }
        return (int) number;
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        E chosen = choices.get(text());
        if (chosen == null) {
            throw fault("Expected one of " + String.join(", ", choices.keySet()) + ", not '" + text() + "'.");
        }
        return chosen;
    }
}
