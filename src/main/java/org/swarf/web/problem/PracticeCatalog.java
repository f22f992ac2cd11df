package org.swarf.web.problem;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.Predicate;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.course.CourseMember;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.web.server.http.HttpException;
import org.swarf.yaml.NameSuggester;

/**
 * The problems that are open to practice: a bank without those that a running exam has closed. A handler that shows a
 * solution or marks an answer outside an assessment must get its problem here.
 */
public record PracticeCatalog(TableOfContents contents, Predicate<String> closed) {
    public static PracticeCatalog ofSite(TableOfContents contents, PracticeLock lock) {
        return new PracticeCatalog(contents, lock::covers);
    }

    /** A course's own problem is closed only by its own exams, and never to its staff, who can read its file. */
    public static PracticeCatalog ofCourse(TableOfContents contents, PracticeLock lock, CourseMember member) {
        return new PracticeCatalog(
                contents,
                id -> contents.isOwn(id)
                        ? !member.isStaff() && lock.coversIn(id, member.course().id())
                        : lock.covers(id));
    }

    public Problem get(String id) {
        Problem problem = contents.bank().get(id);
        if (closed.test(id)) {
            throw new HttpException(
                    HttpStatus.LOCKED,
                    "This problem is closed to practice for now, while an exam runs. It opens again afterwards.");
        }
        return problem;
    }

    /** A problem for a handler that solves it for numbers that the user chooses. */
    public Problem getForChosenNumbers(String id) {
        return get(id);
    }

    /** A model that has a file of its own, for a handler that solves it. */
    public Model getModel(String id) {
        return contents.bank()
                .findModel(id)
                .orElseThrow(() -> new HttpException(
                        HttpStatus.NOT_FOUND,
                        "There is no model '" + id + "'."
                                + NameSuggester.hint(
                                        id,
                                        contents.bank().models().stream()
                                                .map(Model::id)
                                                .toList())));
    }

    /** Whether a problem, or the {@link Model#problem} of a model, may now be solved for numbers that the user chooses. */
    public boolean takesChosenNumbers(Problem problem) {
        return !closed.test(problem.id());
    }

    /** The instance that a request names. */
    public InstanceRef address(Context ctx) {
        return InstanceRef.of(get(ctx.pathParam("id")), ctx).under(contents.base());
    }

    public Optional<Problem> find(String id) {
        return contents.bank().find(id).filter(problem -> !closed.test(id));
    }
}
