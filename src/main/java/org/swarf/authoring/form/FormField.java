package org.swarf.authoring.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.swarf.yaml.YamlDocument;
import org.swarf.yaml.YamlPath;

/**
 * One input of the form.
 *
 * @param name identifies the field. It counts givens and steps by position, so it outlasts a change of their names
 * @param path the value that the field shows, by which a fault finds its field
 * @param placeholder an example of what to type, or the value that applies while the field is empty
 * @param edit writes a typed value to the file. It throws {@link IllegalArgumentException} to refuse the value
 */
public record FormField(
        String name,
        YamlPath path,
        String label,
        Kind kind,
        String value,
        String hint,
        String placeholder,
        List<Choice> choices,
        BiFunction<YamlDocument, String, YamlDocument> edit) {
    public enum Kind {
        /** A few characters, such as a unit. */
        SHORT,
        LINE,
        FORMULA,
        /** A name. Changing it changes what refers to it, so it is taken only once it has been typed in full. */
        NAME,
        SENTENCES,
        STATEMENT,
        /** Lines of sentences and of formulas, whose breaks matter. */
        DERIVATION,
        MENU
    }

    public record Choice(String value, String label) {}

    FormField withHint(String other) {
        return new FormField(name, path, label, kind, value, other, placeholder, choices, edit);
    }

    FormField withPlaceholder(String other) {
        return new FormField(name, path, label, kind, value, hint, other, choices, edit);
    }

    FormField withValue(String other) {
        return new FormField(name, path, label, kind, other, hint, placeholder, choices, edit);
    }

    FormField withEdit(BiFunction<YamlDocument, String, YamlDocument> other) {
        return new FormField(name, path, label, kind, value, hint, placeholder, choices, other);
    }

    /** The field as a menu of values, each followed by its label. A value of the file that is not among them is added. */
    FormField withChoices(String... valuesAndLabels) {
        List<Choice> menu = new ArrayList<>();
        for (int i = 0; i < valuesAndLabels.length; i += 2) {
            menu.add(new Choice(valuesAndLabels[i], valuesAndLabels[i + 1]));
        }
        if (menu.stream().noneMatch(choice -> choice.value.equals(value))) {
            menu.add(0, new Choice(value, value));
        }
        return new FormField(name, path, label, Kind.MENU, value, hint, placeholder, menu, edit);
    }

    /** A one-line input would drop the line breaks of its value. */
    public boolean isMultiline() {
        return kind == Kind.SENTENCES || kind == Kind.STATEMENT || kind == Kind.DERIVATION || value.contains("\n");
    }

    public String style() {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
