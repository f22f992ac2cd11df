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
 * The problems that are open to practice: a bank without those that an exam or a homework has closed. A handler that shows a
 * solution or marks an answer outside an assessment must get its problem or model here.
 *
 * @param closed whether the problem with an id is wholly closed
 * @param sharesClosedLaw whether a problem or a model is closed to numbers that the user chooses
 */
public record PracticeCatalog(TableOfContents contents, Predicate<String> closed, Predicate<Problem> sharesClosedLaw) {
    private static final String WHY =
            " is closed for now, because it could work out part of an exam or a homework that is running on this site. It opens again afterwards.";

    /** A catalog in which only whole problems are closed. */
    public PracticeCatalog(TableOfContents contents, Predicate<String> closed) {
        this(contents, closed, problem -> false);
    }

    public static PracticeCatalog ofSite(TableOfContents contents, PracticeLock lock) {
        return new PracticeCatalog(
                contents, id -> lock.covers(id) || coversFormulaOf(id, contents, lock), lock::coversLawOf);
    }

    /**
     * A course's own problem is wholly closed only by its own assessments. It is never closed in any way to its staff, who
     * can read its file.
     */
    public static PracticeCatalog ofCourse(TableOfContents contents, PracticeLock lock, CourseMember member) {
        return new PracticeCatalog(
                contents,
                id -> contents.isOwn(id)
                        ? !member.isStaff()
                                && (lock.coversIn(id, member.course().id()) || coversFormulaOf(id, contents, lock))
                        : lock.covers(id) || coversFormulaOf(id, contents, lock),
                problem -> !(member.isStaff() && contents.isOwn(problem.id()) && !isModel(problem))
                        && lock.coversLawOf(problem));
    }

    private static boolean coversFormulaOf(String id, TableOfContents contents, PracticeLock lock) {
        return contents.bank().find(id).filter(lock::coversFormulaOf).isPresent();
    }

    public Problem get(String id) {
        Problem problem = contents.bank().get(id);
        if (closed.test(id)) {
            throw new HttpException(
                    HttpStatus.LOCKED,
                    "This problem is closed to practice for now, while an exam or a homework runs. It opens again afterwards.");
        }
        return problem;
    }

    /** A problem for a handler that solves it for numbers that the user chooses. */
    public Problem getForChosenNumbers(String id) {
        Problem problem = get(id);
        requireOpenToChosenNumbers(problem);
        return problem;
    }

    /** A model that has a file of its own, for a handler that solves it. */
    public Model getModel(String id) {
        Model model = contents.bank()
                .findModel(id)
                .orElseThrow(() -> new HttpException(
                        HttpStatus.NOT_FOUND,
                        "There is no model '" + id + "'."
                                + NameSuggester.hint(
                                        id,
                                        contents.bank().models().stream()
                                                .map(Model::id)
                                                .toList())));
        requireOpenToChosenNumbers(model.problem());
        return model;
    }

    /** Whether a problem, or the {@link Model#problem} of a model, may now be solved for numbers that the user chooses. */
    public boolean takesChosenNumbers(Problem problem) {
        return (isModel(problem) || !closed.test(problem.id())) && !sharesClosedLaw.test(problem);
    }

    /** The instance that a request names. */
    public InstanceRef address(Context ctx) {
        InstanceRef ref = InstanceRef.of(get(ctx.pathParam("id")), ctx).under(contents.base());
        if (ref.hasOwnNumbers()) {
            requireOpenToChosenNumbers(ref.problem());
        }
        return ref;
    }

    public Optional<Problem> find(String id) {
        return contents.bank().find(id).filter(problem -> !closed.test(id));
    }

    /** The message names neither the law nor the assessment, whose problems may be private. */
    private void requireOpenToChosenNumbers(Problem problem) {
        if (sharesClosedLaw.test(problem)) {
            throw new HttpException(
                    HttpStatus.LOCKED,
                    isModel(problem)
                            ? "Solving your own exercise in “"
                                    + problem.heading().title() + "”" + WHY
                                    + " You can still practise other problems with the numbers that Swarf draws."
                            : "Choosing your own numbers for “"
                                    + problem.heading().title() + "”" + WHY
                                    + " You can still practise it with the numbers that Swarf draws.");
        }
    }

    /** A course may have given one of its problems a model's id, so the id does not tell. */
    private static boolean isModel(Problem problem) {
        return Model.of(problem).filter(model -> !model.isProblem()).isPresent();
    }
}
