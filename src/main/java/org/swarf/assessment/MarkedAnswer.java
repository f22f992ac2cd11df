package org.swarf.assessment;

import java.util.List;
import java.util.stream.Stream;

/** A marking together with the rubric that gives its ticks their meaning. */
public record MarkedAnswer(AnswerMarking marking, AssessmentRubric rubric) {
    /** The reusable comments that were ticked, and then the marker's own. */
    public List<String> comments() {
        MarkerDecision decision = marking.decision();
        return Stream.concat(
                        rubric.comments().stream().filter(decision::ticks).map(RubricEntry::wording),
                        Stream.of(decision.comment()))
                .filter(comment -> !comment.isEmpty())
                .toList();
    }
}
