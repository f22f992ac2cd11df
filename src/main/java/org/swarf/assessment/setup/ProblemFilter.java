package org.swarf.assessment.setup;

import java.util.List;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;

/** Selects the problems of a topic that make up the pool of a pick. */
public enum ProblemFilter {
    WORKED("worked problems", 0),
    LEVEL_1("problems of one idea", 1),
    LEVEL_2("problems of several steps", 2),
    LEVEL_3("exam questions", 3),
    CONCEPTS("concept questions", 0);

    private final String label;
    private final int level;

    ProblemFilter(String label, int level) {
        this.label = label;
        this.level = level;
    }

    public String label() {
        return label;
    }

    /** The name of the pool, which is also the label of a pick from it. */
    public String labelIn(Topic topic) {
        return topic.title() + ": " + label;
    }

    public List<Problem> in(Topic topic) {
        return topic.markedBySwarf().stream()
                .filter(problem -> problem.isConcept() == (this == CONCEPTS))
                .filter(problem -> level == 0 || problem.heading().level() == level)
                .toList();
    }
}
