package org.swarf.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarf.export.XmlWriter.element;
import static org.swarf.export.XmlWriter.text;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.drawing.Picture;
import org.swarf.problem.Ask;
import org.swarf.problem.Heading;
import org.swarf.problem.Instance;
import org.swarf.problem.Rubric;
import org.swarf.problem.WrittenInstance;

/** Writes Moodle XML. Each problem becomes a category, which holds one question for each variant. */
final class MoodleXmlWriter implements ExportWriter {
    private static final String FILE_PREFIX = "@@PLUGINFILE@@/";

    /** Moodle allows 1, 2 or 3 attachments, or any number. */
    private static final String UNLIMITED = "-1";

    /** The file in pieces, because a buffer that grows would need three times its size in the end. */
    private final List<byte[]> pieces = new ArrayList<>();

    private final PictureAllowance allowance = new PictureAllowance();

    /** Moodle has no files that questions share. Every text brings its own copy of a picture, so that is a light one. */
    private final Map<Picture, FigureImage.ImageFile> lightPictures = new HashMap<>();

    MoodleXmlWriter() {
        write(XmlWriter.DECLARATION + "<quiz>\n");
    }

    @Override
    public void add(Heading problem, List<Variant> variants) {
        makeRoomForPictures(variants);
        // The id keeps problems of one title apart. A single slash would start another category.
        String category = (problem.id() + ": " + problem.title()).replace("/", "//");
        write(element(
                "question", element("category", text("text", "$course$/top/Swarf/" + category)), "type", "category"));
        for (int i = 0; i < variants.size(); i++) {
            write(question(problem.title() + ", variant " + (i + 1), variants.get(i)));
        }
    }

    @Override
    public byte[] finish() {
        write("</quiz>\n");
        ByteBuffer file = ByteBuffer.allocate(
                pieces.stream().mapToInt(piece -> piece.length).sum());
        pieces.forEach(file::put);
        return file.array();
    }

    private void makeRoomForPictures(List<Variant> variants) {
        lightPictures.clear();
        Instance first = variants.get(0).instance();
        first.problem()
                .pictures()
                .values()
                .forEach(picture -> lightPictures.put(picture, FigureImage.ImageFile.of(picture.forScreens())));
        if (!lightPictures.isEmpty()) {
            long inBase64 = lightPictures.values().stream()
                    .mapToLong(file -> file.bytes().length * 4L / 3)
                    .sum();
            long perVariant = inBase64 * (solvedFigure(first).isPresent() ? 2 : 1);
            long fitting = allowance.left() / perVariant;
            allowance.take(
                    perVariant * variants.size(),
                    "Moodle needs a copy in every variant. "
                            + (fitting == 0 ? "Export it" : "Ask for at most " + fitting + " variants, or export it")
                            + " in another file.");
        }
    }

    /** The feedback stands under the question, so a picture is repeated only if its labels have more to say. */
    private static Optional<String> solvedFigure(Instance instance) {
        return instance.figure(true)
                .filter(svg -> instance.problem().pictures().isEmpty()
                        || !instance.figure(false).equals(Optional.of(svg)));
    }

    private String question(String name, Variant variant) {
        Instance instance = variant.instance();
        if (instance instanceof WrittenInstance written) {
            return essay(written);
        }
        return element(
                "question",
                element("name", text("text", name))
                        + variant.trueOrFalse()
                                .map(MoodleXmlWriter::trueAndFalse)
                                .orElse("")
                        + htmlField(
                                "questiontext",
                                QuestionHtml.statement(instance),
                                instance.figure(false),
                                boxes(variant))
                        + htmlField("generalfeedback", "", solvedFigure(instance), QuestionHtml.solution(instance)),
                "type",
                variant.trueOrFalse().isPresent() ? "truefalse" : "cloze");
    }

    /** Students get the model answer as feedback, and markers get it as the information for graders. */
    private String essay(WrittenInstance instance) {
        WrittenAnswer type = instance.answerType();
        String solution = QuestionHtml.solution(instance);
        return element(
                "question",
                element("name", text("text", instance.problem().heading().title()))
                        + htmlField("questiontext", QuestionHtml.statement(instance), instance.figure(false), "")
                        + htmlField("generalfeedback", "", instance.modelFigure(), solution)
                        + text("defaultgrade", Rubric.format(instance.rubric().total()))
                        + text("responseformat", type.takesText() ? "editor" : "noinline")
                        + text("responserequired", type.takesFiles() ? "0" : "1")
                        + text("responsefieldlines", "15")
                        + text("attachments", type.takesFiles() ? UNLIMITED : "0")
                        + text("attachmentsrequired", type.takesText() ? "0" : "1")
                        + htmlField("graderinfo", "", instance.modelFigure(), solution)
                        + htmlField("responsetemplate", "", Optional.empty(), ""),
                "type",
                "essay");
    }

    private String htmlField(String name, String above, Optional<String> figure, String below) {
        Optional<FigureImage> image = figure.map(
                svg -> FigureImage.of(svg, FILE_PREFIX, picture -> Objects.requireNonNull(lightPictures.get(picture))));
        String html = above + image.map(FigureImage::html).orElse("") + below;
        String files = image.stream()
                .flatMap(shown -> shown.files().stream())
                .map(MoodleXmlWriter::file)
                .collect(Collectors.joining());
        return element(name, XmlWriter.cdata("text", html) + files, "format", "html");
    }

    private static String file(FigureImage.ImageFile image) {
        String content = Base64.getEncoder().encodeToString(image.bytes());
        return text("file", content, "name", image.name(), "path", "/", "encoding", "base64");
    }

    /** Moodle knows the two answers by these words, in lower case. */
    private static String trueAndFalse(ExportedBox.Choice box) {
        boolean isTrue = box.right().contains(0);
        return element("answer", text("text", "true"), "fraction", isTrue ? "100" : "0")
                + element("answer", text("text", "false"), "fraction", isTrue ? "0" : "100");
    }

    private static String boxes(Variant variant) {
        if (variant.trueOrFalse().isPresent()) {
            return "";
        }
        List<ExportedBox> boxes = variant.boxes();
        boolean unequal = Ask.differInMarks(variant.instance().asks());
        StringBuilder html = new StringBuilder(
                boxes.stream().anyMatch(ExportedBox.Numeric.class::isInstance) ? QuestionHtml.HOW_TO_TYPE : "");
        for (ExportedBox box : boxes) {
            String field = box instanceof ExportedBox.Numeric numeric
                    ? ClozeSyntax.of(numeric) + " "
                            + QuestionHtml.text(box.ask().unit().text())
                    : ClozeSyntax.of((ExportedBox.Choice) box, boxes.size() > 1);
            // This is a div because Moodle renders a list of options as a fieldset, which a paragraph may not contain.
            html.append("<div style=\"margin-bottom: 0.5em\">")
                    .append(QuestionHtml.label(box.ask()))
                    .append(unequal ? " (" + box.weight() + (box.weight() == 1 ? " mark)" : " marks)") : "")
                    .append(": ")
                    .append(field.strip())
                    .append("</div>");
        }
        return html.toString();
    }

    private void write(String xml) {
        pieces.add(xml.getBytes(UTF_8));
    }
}
