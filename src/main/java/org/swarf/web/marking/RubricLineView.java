package org.swarf.web.marking;

import java.util.List;
import java.util.Optional;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.problem.Prose;
import org.swarf.problem.Rubric;
import org.swarf.problem.WrittenInstance;
import org.swarf.web.problem.TextSpan;

/** A line of a rubric or a reusable comment, ready to show. {@code points} is signed, and empty for a comment. */
public record RubricLineView(int serial, List<TextSpan> wording, String points, double value, boolean ticked) {
    /** A line that still has the problem's wording keeps its typeset mathematics. */
    public static List<RubricLineView> of(
            List<RubricEntry> entries, MarkerDecision decision, double worth, Optional<WrittenInstance> instance) {
        return entries.stream()
                .map(entry -> new RubricLineView(
                        entry.serial(),
                        TextSpan.of(instance.stream()
                                .flatMap(written -> written.rubric().lines().stream())
                                .map(Rubric.Line::text)
                                .filter(text -> AssessmentRubric.wordingOf(text).equals(entry.wording()))
                                .findFirst()
                                .orElse(Prose.of(entry.wording()))),
                        entry.isLine() ? signed(entry.pointsIn(worth)) : "",
                        entry.pointsIn(worth),
                        decision.ticks(entry)))
                .toList();
    }

    static String signed(double points) {
        return (points < 0 ? "−" : points > 0 ? "+" : "") + Points.text(Math.abs(points));
    }
}
