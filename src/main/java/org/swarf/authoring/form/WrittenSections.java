package org.swarf.authoring.form;

import static org.swarf.authoring.form.FormField.Kind.MENU;
import static org.swarf.authoring.form.FormField.Kind.SENTENCES;
import static org.swarf.authoring.form.FormField.Kind.SHORT;
import static org.swarf.authoring.form.FormField.Kind.STATEMENT;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.problem.plugin.DiagramCatalog;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/** The sections of the form for a question that a person marks. */
record WrittenSections(YamlDocument file) {
    private static final YamlPath MODEL_ANSWER = YamlPath.of("model-answer");
    private static final YamlPath RUBRIC = YamlPath.of("rubric");

    static boolean areFor(YamlDocument file) {
        return file.has(MODEL_ANSWER) || file.has(RUBRIC);
    }

    List<FormGroup> sections() {
        return List.of(modelAnswer(), rubric(), answering());
    }

    FormField placeOfThePicture() {
        return menu(
                top("picture").field("figure-in", "It is shown with", MENU),
                "statement",
                "The statement",
                "answer",
                "The model answer");
    }

    private FormGroup modelAnswer() {
        GroupBuilder group = top("model");
        Stream<String> diagrams =
                DiagramCatalog.names().stream().sorted().flatMap(name -> Stream.of(name, name.replace('-', ' ')));
        return group.show(group.required("text", "model-answer", "What a full answer says", STATEMENT)
                        .withHint("Leave an empty line between paragraphs, and between the items of a list.")
                        .withValue(FileForm.unwrapped(file.textAt(MODEL_ANSWER))))
                .fold(group.field("model-diagram", "A diagram to show with it", MENU)
                        .withChoices(
                                Stream.concat(Stream.of("", "None"), diagrams).toArray(String[]::new)))
                .build("Model answer", "Markers see it beside each answer, and students once solutions are shown.");
    }

    private FormGroup rubric() {
        return new GroupBuilder(file, "rubric", RUBRIC)
                .partsFor(RUBRIC, (path, index) -> {
                    GroupBuilder group = new GroupBuilder(file, "rubric" + index, path, "marks", "text");
                    return group.show(group.required("marks", "marks", "Marks", SHORT))
                            .show(group.required("text", "text", "For", SENTENCES))
                            .movable(index)
                            .action("remove", "Remove", document -> document.remove(path))
                            .build("Line " + (index + 1), "");
                })
                .action("add", "Add a line", document -> document.append(RUBRIC, newLine()))
                .build(
                        "Rubric",
                        "A marker ticks the lines that apply. The positive lines add up to full marks, and a negative one takes marks away.");
    }

    private static Map<String, Object> newLine() {
        Map<String, Object> line = GroupBuilder.blank("marks", "text");
        line.put("marks", "1");
        return line;
    }

    private FormGroup answering() {
        GroupBuilder group = top("answering");
        return group.show(menu(
                        group.field("answer-with", "Online, students answer with", MENU),
                        "both",
                        "Text or files",
                        "text",
                        "Text only",
                        "files",
                        "Files only"))
                .show(menu(
                        group.field("paper", "On paper, they get", MENU),
                        "ruled",
                        "Ruled lines",
                        "blank",
                        "A blank space"))
                .show(group.field("lines", "Lines", SHORT).withPlaceholder("10"))
                .build(
                        "Answering",
                        "Files are photographs or a PDF. A blank space is as high as that many ruled lines.");
    }

    private GroupBuilder top(String name) {
        return new GroupBuilder(file, name, YamlPath.ROOT, FileForm.KEYS.toArray(String[]::new));
    }

    /** A menu whose first choice is what applies while the file lacks the key. */
    private static FormField menu(FormField field, String... valuesAndLabels) {
        return (field.value().isEmpty() ? field.withValue(valuesAndLabels[0]) : field).withChoices(valuesAndLabels);
    }
}
