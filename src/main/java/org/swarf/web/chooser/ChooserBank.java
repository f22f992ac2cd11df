package org.swarf.web.chooser;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.swarf.account.UserException;
import org.swarf.problem.Problem;
import org.swarf.web.browse.ProblemSearch;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.http.Form;

/**
 * The problems that one instructor may choose from on one page.
 *
 * @param coursePath the path of the course whose bank it is, or empty for the site's
 * @param ownIds the ids of the course's own problems
 * @param usedIds the ids of the problems that the course has set; it is asked only if they are needed
 * @param lockedOutside whether an assessment of a course in which this instructor does not teach has closed a problem's id
 */
public record ChooserBank(
        TableOfContents contents,
        Supplier<ProblemSearch> search,
        String coursePath,
        Set<String> ownIds,
        Supplier<Set<String>> usedIds,
        Predicate<String> lockedOutside) {
    /**
     * Whether the problem's solution must be kept from this instructor for now. A course's own problem is never closed to
     * it, since another course's problem of that id is a different one.
     */
    public boolean isClosed(Problem problem) {
        return !isOwn(problem) && lockedOutside.test(problem.id());
    }

    /** The problems that a form has ticked, each once. It refuses a problem that has left the bank meanwhile. */
    public List<Problem> tickedIn(Form form) {
        List<Problem> problems = form.all("problem").stream()
                .distinct()
                .map(id -> contents.bank()
                        .find(id)
                        .orElseThrow(() -> UserException.invalid("The problem '" + id
                                + "' is not in the bank now, so nothing was done. The others are still ticked.")))
                .toList();
        if (problems.isEmpty()) {
            throw UserException.invalid("Choose at least one problem.");
        }
        return problems;
    }

    boolean isOwn(Problem problem) {
        return ownIds.contains(problem.id());
    }

    /** The path below which the script finds the search and the previews. */
    String path() {
        return coursePath + ChooserRoutes.PATH;
    }
}
