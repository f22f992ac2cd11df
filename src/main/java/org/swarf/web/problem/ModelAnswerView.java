package org.swarf.web.problem;

import java.util.List;
import org.swarf.problem.Rubric;
import org.swarf.problem.WrittenInstance;

/**
 * The model answer and the rubric of a written question, as a page shows them.
 *
 * @param statement the paragraphs of the model answer, under the name that the template for a statement expects
 * @param figure SVG, or empty
 * @param total the marks of a full answer
 */
public record ModelAnswerView(List<List<TextSpan>> statement, String figure, List<RubricRow> rubric, String total) {
    /** One line of the rubric. {@code signed} is its marks as they are printed. */
    public record RubricRow(double marks, String signed, List<TextSpan> text) {}

    public static ModelAnswerView of(WrittenInstance instance) {
        return new ModelAnswerView(
                instance.modelAnswer().stream().map(TextSpan::of).toList(),
                instance.modelFigure().orElse(""),
                instance.rubric().lines().stream()
                        .map(line -> new RubricRow(line.marks(), line.signedMarks(), TextSpan.of(line.text())))
                        .toList(),
                Rubric.format(instance.rubric().total()));
    }
}
