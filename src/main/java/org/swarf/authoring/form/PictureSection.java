package org.swarf.authoring.form;

import static org.swarf.authoring.form.FormField.Kind.MENU;
import static org.swarf.authoring.form.FormField.Kind.SENTENCES;
import static org.swarf.authoring.form.FormField.Kind.SHORT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/** The section of the form for a problem's picture and the labels on it. */
public final class PictureSection {
    private static final YamlPath FIGURE = YamlPath.of("figure");
    private static final YamlPath IMAGE = FIGURE.child("image");
    private static final YamlPath LABELS = FIGURE.child("labels");

    private PictureSection() {}

    /** Shows a picture in place of the problem's figure. The text and labels of an earlier picture are kept. */
    public static YamlDocument withPicture(YamlDocument file, String name) {
        if (file.has(IMAGE)) {
            return file.set(IMAGE, name);
        }
        Map<String, Object> figure = GroupBuilder.blank("image", "alt");
        figure.put("image", name);
        return file.remove(FIGURE).set(FIGURE, figure, FileForm.KEYS);
    }

    static FormGroup of(YamlDocument file) {
        GroupBuilder section = new GroupBuilder(file, "picture", FIGURE, "image", "alt", "labels");
        if (!file.has(IMAGE)) {
            return file.has(FIGURE)
                    ? section.action("remove", "Remove the figure", document -> document.remove(FIGURE))
                            .build(
                                    "Picture",
                                    "The problem has a figure that Swarf draws. A picture would take its place.")
                    : section.build("Picture", "");
        }
        if (WrittenSections.areFor(file)) {
            section.show(new WrittenSections(file).placeOfThePicture());
        }
        return section.show(section.required("alt", "alt", "What it shows, for those who cannot see it", SENTENCES))
                .partsFor(LABELS, (path, index) -> label(file, path, index))
                .action("add", "Add a label", document -> document.append(LABELS, newLabel(document)))
                .action("remove", "Remove the picture", document -> document.remove(FIGURE))
                .build("Picture", file.has(LABELS) ? "Drag each label to its place, or type where it goes." : "");
    }

    /** A label for the first given that has none, in a place that no new label has taken. */
    private static Map<String, Object> newLabel(YamlDocument file) {
        List<String> shown = file.children(LABELS).stream()
                .map(label -> file.textAt(label.child("show")))
                .toList();
        Map<String, Object> label = new LinkedHashMap<>(ProblemNames.givens(file).stream()
                .filter(name -> !shown.contains(name))
                .findFirst()
                .map(name -> Map.of("show", name))
                .orElse(Map.of("text", "")));
        label.put("x", "50");
        label.put("y", Integer.toString(10 + shown.size() * 15 % 90));
        return label;
    }

    private static FormGroup label(YamlDocument file, YamlPath path, int index) {
        GroupBuilder group = new GroupBuilder(file, "label" + index, path, "show", "text", "x", "y");
        String key = group.keyAmong("show", "text");
        Stream<String> names = ProblemNames.all(file).stream().flatMap(name -> Stream.of(name, "The value of " + name));
        if (!ProblemNames.all(file).isEmpty() || key.equals("show")) {
            group.show(group.field("show", "Shows", MENU)
                    .withChoices(
                            Stream.concat(names, Stream.of("", "Fixed words")).toArray(String[]::new))
                    .withEdit((document, typed) -> {
                        String wanted = typed.isEmpty() ? "text" : "show";
                        return (group.has(key) ? document.rename(path.child(key), wanted) : document)
                                .set(path.child(wanted), typed);
                    }));
        }
        if (key.equals("text")) {
            group.show(group.required("text", "text", "Words", SHORT));
        }
        return group.show(group.required("x", "x", "% from the left", SHORT))
                .show(group.required("y", "y", "% from the top", SHORT))
                .removable()
                .build("Label " + (index + 1), "");
    }
}
