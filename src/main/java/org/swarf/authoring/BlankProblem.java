package org.swarf.authoring;

import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/** The kinds of problem that can be started from nothing, each with the skeleton of its file. */
public enum BlankProblem {
    CALCULATION("Calculation", """
            givens:
              x:
                label:
                si:
            steps:
              - ask: y
                label:
                formula:
                why:
            """),
    CHOICE("Multiple choice", """
            pick: one
            options:
              - right:
                why:
              - wrong:
                why:
              - wrong:
                why:
            """),
    TRUE_OR_FALSE("True or false", "answer: true\nwhy:\n"),
    MATCHING("Matching", "pairs:\n" + "  - item:\n    match:\n    why:\n".repeat(3)),
    ORDERING("Ordering", "sequence:\n" + "  - item:\n    why:\n".repeat(3)),
    WRITTEN("Written answer, marked by a person", "model-answer:\nrubric:\n" + "  - marks: 1\n    text:\n".repeat(2));

    private final String label;
    private final String skeleton;

    BlankProblem(String label, String skeleton) {
        this.label = label;
        this.skeleton = skeleton;
    }

    public String label() {
        return label;
    }

    public String fileWith(String title, String statement) {
        return YamlDocument.parse("title:\nstatement:\n" + skeleton)
                .set(YamlPath.of("title"), title)
                .set(YamlPath.of("statement"), statement)
                .text();
    }
}
