package org.swarf.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.swarf.drawing.Label;
import org.swarf.drawing.Picture;
import org.swarf.drawing.PictureFigure;
import org.swarf.formula.TexToPlainText;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** A problem's own picture, from the entry {@code figure: {image, alt, labels}}, with the values that its labels show. */
record PictureBinding(Picture picture, String alt, List<LabelEntry> labels) implements CalculationFigure {
    private static final int MAX_NAME = 200;
    private static final int MAX_ALT = 1000;
    private static final int MAX_LABELS = 30;
    private static final int MAX_LABEL_TEXT = 50;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\s*\\p{L}\\w*\\s*=?\\s*}");

    /** A label that shows a variable, or else its fixed text. */
    record LabelEntry(Optional<Variable> variable, String text, double x, double y) {}

    /** Whether a {@code figure} entry is meant as a picture, rather than as a figure that Swarf draws. */
    static boolean isPicture(YamlNode entry) {
        return entry.isMap()
                && entry.find("use").isEmpty()
                && entry.find("with").isEmpty();
    }

    /** Reads the pictures that a problem's file names. Those of a stored problem are in the normal form already. */
    static Map<String, Picture> load(YamlNode file, PictureSource source) {
        Optional<YamlNode> entry = file.find("figure").filter(PictureBinding::isPicture);
        if (entry.isEmpty()) {
            return Map.of();
        }
        YamlNode image = entry.get().only("image", "alt", "labels").get("image");
        String name = image.text();
        image.require(
                name.length() <= MAX_NAME && !name.matches("(?s).*[/\\\\:\\p{Cc}].*"),
                "Give only the name of the picture's file, such as shaft.png, with no folder or web address.");
        byte[] content = image.blame(() -> source.find(name))
                .orElseThrow(() -> image.fault("There is no picture '" + name
                        + "'. Upload it, or put it beside the problem's file. Capital letters in the name matter."));
        try {
            return Map.of(name, file.isChecked() ? Picture.read(content) : Picture.restore(content));
        } catch (IllegalArgumentException e) {
            throw image.fault("The picture '" + name + "' cannot be used. " + e.getMessage());
        }
    }

    /** Reads the picture of a problem that has no values, if it has a {@code figure}. */
    static Optional<PictureFigure> withoutValues(ProblemSource source) {
        return source.file().find("figure").map(entry -> {
            if (!isPicture(entry)) {
                throw entry.fault("The figure of this kind of problem is a picture:"
                        + " write 'figure: {image: shaft.png, alt: What it shows.}'.");
            }
            return read(entry, source, name -> {
                        throw name.fault("This kind of problem has no values to show. Give the label a 'text'.");
                    })
                    .figure(variable -> Optional.empty());
        });
    }

    static PictureBinding read(YamlNode entry, ProblemSource source, Derivation derivation) {
        return read(entry, source, name -> shownVariable(name, derivation));
    }

    private static PictureBinding read(YamlNode entry, ProblemSource source, Function<YamlNode, Variable> variables) {
        YamlNode alt = entry.find("alt")
                .orElseThrow(() -> entry.fault(
                        "'alt' is missing. Say in a sentence what the picture shows, for students who cannot see it."));
        List<YamlNode> labels = entry.items("labels");
        entry.find("labels")
                .ifPresent(list ->
                        list.require(labels.size() <= MAX_LABELS, "A picture may have " + MAX_LABELS + " labels."));
        return new PictureBinding(
                source.pictures().values().iterator().next(),
                plainText(alt, MAX_ALT),
                labels.stream().map(label -> readLabel(label, variables)).toList());
    }

    private static LabelEntry readLabel(YamlNode label, Function<YamlNode, Variable> variables) {
        Optional<YamlNode> show = label.only("show", "text", "x", "y").find("show");
        Optional<YamlNode> text = label.find("text");
        if (show.isPresent() == text.isPresent()) {
            throw label.fault(
                    "A label has either 'show', with the name of a given or a step, or 'text', with fixed words.");
        }
        return new LabelEntry(
                show.map(variables),
                text.map(words -> plainText(words, MAX_LABEL_TEXT)).orElse(""),
                percent(label.get("x")),
                percent(label.get("y")));
    }

    private static Variable shownVariable(YamlNode name, Derivation derivation) {
        Variable variable = derivation.variables().stream()
                .filter(each -> each.name().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.fault("'" + name.text() + "' is no given or step."
                        + NameSuggester.hint(
                                name.text(),
                                derivation.variables().stream()
                                        .map(Variable::name)
                                        .toList())));
        if (derivation.steps().stream().anyMatch(step -> step.slot() == variable.slot() && !step.isCalculated())) {
            throw name.fault("'" + name.text() + "' is a decision, which has no number to show.");
        }
        return variable;
    }

    private static String plainText(YamlNode entry, int longest) {
        String text = entry.text().replaceAll("\\s+", " ");
        entry.require(text.length() <= longest, "Keep this text within " + longest + " characters.");
        entry.require(
                !text.contains("`") && !PLACEHOLDER.matcher(text).find(),
                "This is plain text, without `mathematics` or {values}. A label with 'show' shows a value.");
        return text;
    }

    private static double percent(YamlNode entry) {
        double percent = entry.text().endsWith("%") ? 100 * entry.number() : entry.number();
        entry.require(
                percent >= 0 && percent <= 100,
                "Expected a number from 0 to 100, not '" + entry.text()
                        + "'. A label's place is given in percent of the picture's width and height, from its top left.");
        return percent;
    }

    @Override
    public boolean isToScale() {
        return false;
    }

    @Override
    public String draw(FigureNumbers numbers) {
        return figure(numbers.text()).svg();
    }

    @Override
    public List<String> flaws(FigureNumbers numbers) {
        return figure(numbers.text()).flaws();
    }

    private PictureFigure figure(Function<Variable, Optional<String>> values) {
        return new PictureFigure(
                picture, alt, labels.stream().map(label -> place(label, values)).toList());
    }

    private static PictureFigure.PlacedLabel place(LabelEntry entry, Function<Variable, Optional<String>> values) {
        if (entry.variable().isEmpty()) {
            return new PictureFigure.PlacedLabel(Label.words(entry.text()), entry.text(), entry.x(), entry.y());
        }
        Variable variable = entry.variable().get();
        String symbol = TexToPlainText.of(variable.symbol());
        Optional<String> value = values.apply(variable).map(text -> " = " + text);
        Label name = Label.symbol(symbol);
        return new PictureFigure.PlacedLabel(
                value.map(name::append).orElse(name),
                variable.label() + " " + symbol + value.orElse(""),
                entry.x(),
                entry.y());
    }
}
