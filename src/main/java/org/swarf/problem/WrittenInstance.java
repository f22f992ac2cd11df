package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.swarf.answer.AlternativeAnswers;
import org.swarf.answer.Judgement;
import org.swarf.answer.written.WrittenAnswer;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.drawing.PictureFigure;
import org.swarf.problem.plugin.DiagramCatalog;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Unit;

/** The instance of a written question, with the model answer and the rubric that a person marks it by. */
public final class WrittenInstance implements JudgedInstance {
    /** The name of the only answer box. */
    public static final String BOX = "answer";

    private final Problem problem;
    private final UnitSystem units;
    private final Content content;

    /**
     * What the question's file says.
     *
     * @param pictureIsAnswer whether the picture belongs to the model answer, and not to the statement
     * @param diagram the name of a built-in diagram that the model answer shows
     */
    record Content(
            List<Prose> statement,
            Optional<PictureFigure> picture,
            boolean pictureIsAnswer,
            Optional<String> diagram,
            WrittenAnswer type,
            List<Prose> modelAnswer,
            Rubric rubric) {
        String modelText() {
            return modelAnswer.stream().map(Prose::plain).collect(Collectors.joining("\n\n"));
        }
    }

    WrittenInstance(Problem problem, UnitSystem units, Content content) {
        this.problem = problem;
        this.units = units;
        this.content = content;
    }

    public List<Prose> modelAnswer() {
        return content.modelAnswer();
    }

    /** The sketch that belongs to the model answer, as SVG. A diagram has all its parts named. */
    public Optional<String> modelFigure() {
        return content.diagram()
                .map(name -> DiagramCatalog.draw(
                        name,
                        DiagramCatalog.parts(name).stream()
                                .collect(Collectors.toMap(
                                        part -> part, part -> part, (first, second) -> first, LinkedHashMap::new))))
                .or(() -> content.picture()
                        .filter(picture -> content.pictureIsAnswer())
                        .map(PictureFigure::svg));
    }

    public Rubric rubric() {
        return content.rubric();
    }

    public WrittenAnswer answerType() {
        return content.type();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public UnitSystem units() {
        return units;
    }

    @Override
    public List<Prose> statement() {
        return content.statement();
    }

    @Override
    public List<Given> givens() {
        return List.of();
    }

    @Override
    public Map<String, String> drawn() {
        return Map.of();
    }

    @Override
    public List<Ask> asks() {
        return List.of(new Ask(BOX, "answer", "", Unit.ONE, content.type()));
    }

    @Override
    public Optional<String> figure(boolean solved) {
        return (solved ? modelFigure() : Optional.<String>empty())
                .or(() -> content.picture()
                        .filter(picture -> !content.pictureIsAnswer())
                        .map(PictureFigure::svg));
    }

    @Override
    public List<String> figureFlaws(boolean solved) {
        return content.picture().map(PictureFigure::flaws).orElse(List.of());
    }

    /** A line for each paragraph of the model answer, and then one for each line of the rubric. */
    @Override
    public Solution solution() {
        List<Solution.Line> lines = new ArrayList<>();
        modelAnswer().forEach(text -> lines.add(Solution.Line.inWords(lines.isEmpty() ? "Model answer" : "", text)));
        rubric().lines().forEach(line -> lines.add(Solution.Line.inWords("Rubric " + line.signedMarks(), line.text())));
        return new Solution(
                lines, List.of(new Solution.Answer(asks().get(0), OptionalDouble.empty(), content.modelText())));
    }

    @Override
    public AlternativeAnswers alternatives(Solution.Answer reference) {
        String lines = rubric().lines().stream()
                .map(line -> "(" + line.signedMarks() + ") " + line.text().plain())
                .collect(Collectors.joining(" "));
        return new AlternativeAnswers(
                List.of(), "Marked by a person, out of " + Rubric.format(rubric().total()) + ": " + lines);
    }

    /** Only the model answer itself is right without a person, since a solution's answer must earn full marks. */
    @Override
    public Map<String, Judgement> judge(Map<String, String> typed, NumberStyle style) {
        return Map.of(BOX, content.type().mark(typed.getOrDefault(BOX, ""), style, this::judge));
    }

    private Judgement judge(WrittenResponse response) {
        return response.files().isEmpty() && words(response.text()).equals(words(content.modelText()))
                ? new Judgement.Right("This is the model answer, word for word.")
                : new Judgement.Pending("A person marks this answer.");
    }

    private static String words(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
