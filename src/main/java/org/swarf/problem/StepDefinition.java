package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.FormulaText;
import org.swarf.yaml.YamlNode;

/**
 * The YAML that defines a step, or one case of a step. A key that the step does not have is looked up in the relation
 * that it uses.
 */
final class StepDefinition {
    private static final Pattern MATHEMATICS = Pattern.compile("`([^`]+)`");

    private final YamlNode stepNode;
    private final List<Entry> layers = new ArrayList<>();

    /**
     * A YAML node from the step or from its relation.
     *
     * @param substitutions the expressions of the problem that replace the relation's variable names
     * @param use the step's {@code use} node, if the entry comes from a relation. A relation that does not fit the
     *     problem is reported at that line
     */
    record Entry(YamlNode yaml, Map<String, Expr> substitutions, Optional<YamlNode> use) {
        /** An entry that is written in the problem's own file, and so needs no substitutions. */
        static Entry inProblem(YamlNode yaml) {
            return new Entry(yaml, Map.of(), Optional.empty());
        }

        Entry at(YamlNode part) {
            return new Entry(part, substitutions, use);
        }

        Entry get(String key) {
            return at(yaml.get(key));
        }

        <T> T formula(Function<Expr, T> then) {
            return as(text -> then.apply(substitute(FormulaParser.formula(text))));
        }

        ComparisonChain chain(String text) {
            return FormulaParser.chain(text).map(this::substitute);
        }

        /** This sentence as the problem would write it, with the problem's names in its mathematics. */
        String sentenceText() {
            return substitutions.isEmpty()
                    ? yaml.text()
                    : as(text -> MATHEMATICS
                            .matcher(text)
                            .replaceAll(math ->
                                    Matcher.quoteReplacement("`" + FormulaText.of(chain(math.group(1))) + "`")));
        }

        <T> T as(Function<String, T> parser) {
            if (use.isEmpty()) {
                return yaml.as(parser);
            }
            try {
                return parser.apply(yaml.text());
            } catch (IllegalArgumentException e) {
                throw use.get()
                        .fault("The relation '" + use.get().text() + "' does not fit here: in '" + yaml.text() + "': "
                                + e.getMessage() + " 'with' gives a relation this problem's names.");
            }
        }

        private Expr substitute(Expr expr) {
            return expr.rewrite(
                    node -> node instanceof Expr.Name name ? substitutions.getOrDefault(name.name(), node) : node);
        }
    }

    StepDefinition(YamlNode stepNode, String result, DefinitionRegistry<Relation> relations) {
        this.stepNode = stepNode;
        layers.add(Entry.inProblem(stepNode));
        Optional<YamlNode> use = stepNode.find("use");
        if (use.isEmpty()) {
            stepNode.find("with").ifPresent(with -> {
                throw with.fault("'with' renames what a relation uses, so it needs 'use'.");
            });
            return;
        }
        stepNode.find("formula").ifPresent(formula -> {
            throw formula.fault("A step has 'use' or 'formula', not both.");
        });
        Relation used = relations.resolve(use.get());
        YamlNode relation = used.definition();
        List<String> names = used.names();
        stepNode.find("with").ifPresent(with -> with.only(names.toArray(String[]::new)));
        Map<String, Expr> substitutions = new HashMap<>();
        stepNode.entries("with")
                .forEach((name, replacement) -> substitutions.put(name, replacement.as(FormulaParser::formula)));
        substitutions.put(relation.get("gives").text(), FormulaParser.formula(result));
        layers.add(new Entry(relation, substitutions, use));
    }

    /** Returns the given keys, followed by those that a step can inherit from a relation. */
    static String[] inheritableKeysAnd(String... others) {
        Stream<String> shared = Stream.of(
                "label",
                "symbol",
                "unit",
                "si",
                "us",
                "sign",
                "count",
                "formula",
                "why",
                "also",
                "mistakes",
                "tolerance",
                ProofCatalog.KEY);
        return Stream.concat(Stream.of(others), shared).toArray(String[]::new);
    }

    /** Finds the first of these keys in the step or, failing that, in its relation. */
    Optional<Entry> find(String... keys) {
        for (Entry layer : layers) {
            for (String key : keys) {
                Optional<YamlNode> found = layer.yaml.find(key);
                if (found.isPresent()) {
                    return found.map(layer::at);
                }
            }
        }
        return Optional.empty();
    }

    /** The id of the relation that the step uses. */
    Optional<String> relation() {
        return stepNode.find("use").map(YamlNode::text);
    }

    Entry get(String key) {
        return find(key).orElseThrow(() -> stepNode.fault("'" + key + "' is missing."));
    }

    /** The items under this key in the step, followed by those in its relation. */
    List<Entry> all(String key) {
        return layers.stream()
                .flatMap(layer -> layer.yaml.items(key).stream().map(layer::at))
                .toList();
    }
}
