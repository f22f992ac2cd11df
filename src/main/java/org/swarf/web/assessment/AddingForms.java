package org.swarf.web.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarf.assessment.Question;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.assessment.setup.QuestionService;
import org.swarf.assessment.setup.Repeat;
import org.swarf.problem.Topic;
import org.swarf.web.chooser.ChooserView;
import org.swarf.web.server.http.Form;

/**
 * The builder's forms that add problems and picks.
 *
 * @param room how many more questions the assessment may have
 * @param questionIds the value of “Add anyway”. It names the questions that this page shows, so that agreeing to a
 *     repeat does not cover a question that another tab adds later
 */
record AddingForms(
        ChooserView chooser,
        List<Topic> topics,
        List<ProblemFilter> pools,
        List<PoolWarning> poolWarnings,
        int room,
        String questionIds) {
    /** Says which problems of a pool the assessment has already. */
    record PoolWarning(String topicId, ProblemFilter pool, String label, String text) {}

    static AddingForms of(ChooserView chooser, List<Topic> topics, List<Question> questions) {
        List<PoolWarning> warnings = new ArrayList<>();
        for (Topic topic : topics) {
            for (ProblemFilter pool : ProblemFilter.values()) {
                List<Repeat> repeats = Repeat.find(pool.in(topic), questions);
                if (!repeats.isEmpty()) {
                    warnings.add(new PoolWarning(topic.id(), pool, pool.labelIn(topic), Repeat.describe(repeats)));
                }
            }
        }
        return new AddingForms(
                chooser,
                topics,
                List.of(ProblemFilter.values()),
                warnings,
                QuestionService.roomAfter(questions),
                questions.stream().map(question -> Long.toString(question.id())).collect(Collectors.joining(" ")));
    }

    /** The questions whose problems the sender of a form has agreed to repeat. */
    static Predicate<Question> agreedIn(Form form) {
        List<String> ids = List.of(form.text("anyway").split(" "));
        return question -> ids.contains(Long.toString(question.id()));
    }
}
