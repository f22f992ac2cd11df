package org.swarf.web.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.swarf.problem.Ask;
import org.swarf.problem.Heading;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Prose;
import org.swarf.problem.Topic;
import org.swarf.web.format.LetterCase;

/**
 * A problem as lists and search results show it.
 *
 * @param number the place of its topic in the bank and its own place in the topic, such as "2.3". A model has none
 * @param base the path of the course in whose bank it is, or empty
 */
public record ProblemSummary(Problem problem, String number, Topic topic, String base) {
    private static final List<String> LEVELS = List.of("One idea", "Several steps", "Exam question");

    public Heading heading() {
        return problem.heading();
    }

    public String title() {
        return heading().title();
    }

    public String link() {
        return InstanceRef.linkTo(base, problem);
    }

    boolean isWorked() {
        return problem.problemKind().isWorked();
    }

    public String level() {
        return isWorked() ? LEVELS.get(heading().level() - 1) : problem.isWritten() ? "Written answer" : "Concept";
    }

    /** The labels of the answer boxes, which say what the problem asks for. */
    public String asksFor() {
        return isWorked()
                ? LetterCase.capitalised(
                        sample().asks().stream().map(Ask::label).collect(Collectors.joining(", ")))
                : "";
    }

    /** The statement of one instance, as plain text. */
    public String statement() {
        return sample().statement().stream().map(Prose::plain).collect(Collectors.joining(" "));
    }

    /** Seed 0 always gives an instance, because a bank refuses to load a problem for which it does not. */
    private Instance sample() {
        return problem.instances(0, problem.unitSystems().get(0)).get();
    }
}
