package org.swarf.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.answer.PaperField;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.drawing.PictureFigure;
import org.swarf.formula.TexSymbols;
import org.swarf.problem.plugin.DiagramCatalog;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** A question that a person marks by a rubric. It has no givens, so every seed gives the same instance. */
final class WrittenQuestion extends Problem {
    /** A file that has one of these keys is a written question. */
    static final List<String> OWN_KEYS = List.of("model-answer", "rubric");

    private static final int USUAL_LINES = 10;
    private static final int MAX_RULED_LINES = 90;
    /** A blank space is not split, so it has to fit on a page. */
    private static final int MAX_BLANK_LINES = 28;

    /** The values of the file key {@code paper}. */
    private enum Paper {
        RULED,
        BLANK
    }

    /** The values of the file key {@code figure-in}. */
    private enum FigurePlace {
        STATEMENT,
        ANSWER
    }

    private final WrittenInstance.Content content;

    WrittenQuestion(ProblemSource source) {
        super(source, List.of(), List.of(UnitSystem.values()), false);
        YamlNode file = source.file();
        file.only(
                "title",
                "level",
                "keywords",
                ProblemReader.PRIVATE,
                "statement",
                "figure",
                "figure-in",
                "model-diagram",
                "answer-with",
                "paper",
                "lines",
                "model-answer",
                "rubric");
        Optional<PictureFigure> picture = PictureBinding.withoutValues(source);
        boolean pictureIsAnswer = file.find("figure-in")
                .map(place -> place.oneOf(FigurePlace.class) == FigurePlace.ANSWER)
                .orElse(false);
        content = new WrittenInstance.Content(
                paragraphs(file.get("statement")),
                picture,
                pictureIsAnswer,
                file.find("model-diagram").map(name -> readDiagram(name, pictureIsAnswer && picture.isPresent())),
                readAnswerType(file),
                paragraphs(file.get("model-answer")),
                Rubric.read(file.get("rubric")));
        file.get("model-answer")
                .require(
                        content.modelText().length() <= WrittenAnswer.MAX_LENGTH,
                        "Keep the model answer within " + WrittenAnswer.MAX_LENGTH + " characters, as a student must.");
    }

    private static List<Prose> paragraphs(YamlNode text) {
        return TextTemplate.statement(text, TexSymbols::tex, List.of()).stream()
                .map(paragraph -> paragraph.fill(List.of(), Map.of()))
                .toList();
    }

    private static String readDiagram(YamlNode name, boolean answerHasPicture) {
        name.require(!answerHasPicture, "The model answer shows the picture or a 'model-diagram', not both.");
        List<String> names = DiagramCatalog.names();
        name.require(
                names.contains(name.text()),
                "There is no diagram '" + name.text() + "'." + NameSuggester.hint(name.text(), names) + " There are: "
                        + String.join(", ", names) + ".");
        return name.text();
    }

    private static WrittenAnswer readAnswerType(YamlNode file) {
        boolean ruled =
                file.find("paper").map(paper -> paper.oneOf(Paper.class)).orElse(Paper.RULED) == Paper.RULED;
        int lines = file.find("lines")
                .map(count -> count.integer(1, ruled ? MAX_RULED_LINES : MAX_BLANK_LINES))
                .orElse(USUAL_LINES);
        return new WrittenAnswer(
                file.find("answer-with")
                        .map(medium -> medium.oneOf(WrittenAnswer.Medium.class))
                        .orElse(WrittenAnswer.Medium.BOTH),
                new PaperField.Space(lines, ruled));
    }

    @Override
    public ProblemKind problemKind() {
        return ProblemKind.WRITTEN;
    }

    @Override
    List<String> givenNames() {
        return List.of();
    }

    @Override
    Instance readGivens(Map<String, String> givens, UnitSystem units) {
        if (!givens.isEmpty()) {
            throw new InvalidInputException("A written question has no givens.", List.of("givens"));
        }
        return new WrittenInstance(this, units, content);
    }

    @Override
    Draw draw(SeededRandom random, UnitSystem units) {
        return new Draw.Usable(new WrittenInstance(this, units, content));
    }

    /** Values that were drawn for a problem of another kind do not fit, because its answers mean nothing here. */
    @Override
    Instance restoreInstance(Map<String, String> drawn, UnitSystem units) {
        return readGivens(drawn, units);
    }
}
