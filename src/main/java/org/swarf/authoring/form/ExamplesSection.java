package org.swarf.authoring.form;

import static org.swarf.authoring.form.ProblemNames.EXAMPLES;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/** The section of the form for a calculation's examples, which shows what the steps make of each. */
record ExamplesSection(YamlDocument file, FormContext context) {
    FormGroup examples() {
        return new GroupBuilder(file, "examples", EXAMPLES)
                .partsFor(EXAMPLES, this::example)
                .action("add", "Add an example", document -> {
                    Map<String, Object> example = GroupBuilder.blank("givens", "expect");
                    example.put("givens", Map.of());
                    example.put("expect", Map.of());
                    return document.append(EXAMPLES, example);
                })
                .build(
                        "Examples",
                        "An example is your own test of the steps. Take its answers from your old key or a calculator.");
    }

    private FormGroup example(YamlPath path, int index) {
        GroupBuilder group = new GroupBuilder(file, "example" + index, path);
        List<String> givens = ProblemNames.givens(file);
        for (int i = 0; i < givens.size(); i++) {
            group.show(value(
                    "example" + index + ".given" + i,
                    path.child("givens").child(givens.get(i)),
                    givens.get(i),
                    FormField.Kind.SHORT));
        }
        Map<String, String> results = resultsOf(path);
        List<YamlPath> steps = GroupBuilder.itemsOf(file, ProblemNames.STEPS);
        for (int i = 0; i < steps.size(); i++) {
            String name = file.textAt(steps.get(i).child("ask"));
            boolean isFormula = file.has(steps.get(i).child("in"));
            if (!name.isEmpty()) {
                group.show(value(
                                "example" + index + ".answer" + i,
                                path.child("expect").child(name),
                                "Your answer for " + name,
                                isFormula ? FormField.Kind.LINE : FormField.Kind.SHORT)
                        .withHint((results.containsKey(name) ? "The steps give " + results.get(name) + "." : "")
                                + (isFormula ? " Type a formula, or its value with these givens." : "")));
            }
        }
        return group.removable().build("Example " + (index + 1), group.remarkOnKeysBut("givens", "expect"));
    }

    private FormField value(String name, YamlPath path, String label, FormField.Kind kind) {
        return new FormField(
                name,
                path,
                label,
                kind,
                file.textAt(path),
                "",
                "",
                List.of(),
                (document, typed) ->
                        typed.isEmpty() ? document.remove(path) : withoutGaps(document.set(path, typed), path));
    }

    /** Once an example has one answer it needs no others, so those that are still empty go. */
    private static YamlDocument withoutGaps(YamlDocument document, YamlPath filled) {
        YamlDocument changed = document;
        for (YamlPath answer : document.children(filled.parent())) {
            changed = filled.parent().last().equals("expect")
                            && document.textAt(answer).isEmpty()
                    ? changed.remove(answer)
                    : changed;
        }
        return changed;
    }

    private Map<String, String> resultsOf(YamlPath example) {
        Map<String, String> givens =
                file.children(example.child("givens")).stream().collect(Collectors.toMap(YamlPath::last, file::textAt));
        try {
            return context.problem()
                    .map(problem -> problem
                            .with(
                                    givens,
                                    UnitSystem.find(file.textAt(example.child("units")))
                                            .orElse(problem.unitSystems().get(0)))
                            .solution()
                            .answers()
                            .stream()
                            .collect(Collectors.toMap(answer -> answer.ask().name(), Solution.Answer::text)))
                    .orElse(Map.of());
        } catch (InvalidInputException unsolvable) {
            return Map.of();
        }
    }
}
