package org.swarf.assessment.grades;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Points;
import org.swarf.course.ChangeLog;
import org.swarf.course.Course;
import org.swarf.course.CourseLock;
import org.swarf.course.CourseMember;
import org.swarf.storage.Database;

/** Sets a course's categories and letters, and how each piece of work counts. Every change is logged. */
public record GradingSchemeService(Database database, ChangeLog log) {
    public static final int MAX_CATEGORIES = 20;

    public GradingScheme of(Course course) {
        return database.read(handle -> new GradingSchemeDao(handle).of(course.id()));
    }

    /** Replaces the course's categories. The work of one that is left out goes where new work goes. */
    public void setCategories(CourseMember actor, List<GradeCategory> categories) {
        List<GradeCategory> checked = validated(categories);
        change(actor, (handle, old) -> {
            if (!checked.equals(old.categories())) {
                new GradingSchemeDao(handle).setCategories(actor.course().id(), checked);
                log.add(
                        actor.enrolment(),
                        null,
                        checked.isEmpty()
                                ? "Grade categories removed"
                                : "Grade categories set: "
                                        + checked.stream()
                                                .map(GradingSchemeService::describe)
                                                .collect(Collectors.joining("; ")),
                        "");
            }
        });
    }

    /** Sets how some assessments or typed columns count, by their ids. Work that has been deleted is passed over. */
    public void place(CourseMember actor, Map<Long, WorkPlacement> placements) {
        change(actor, (handle, old) -> {
            Map<Long, String> titles = new LinkedHashMap<>();
            new AssessmentDao(handle)
                    .inCourse(actor.course().id())
                    .forEach(assessment -> titles.put(assessment.id(), assessment.title()));
            old.columns().forEach(column -> titles.put(column.id(), column.title()));
            List<String> moves = new ArrayList<>();
            titles.forEach((id, title) -> {
                WorkPlacement placement = placements.get(id);
                if (placement != null && !placement.equals(old.placementOf(id))) {
                    moves.add(title + describe(placement, old));
                    new GradingSchemeDao(handle).place(id, placement);
                }
            });
            if (!moves.isEmpty()) {
                log.add(actor.enrolment(), null, "How work counts: " + String.join("; ", moves), "");
            }
        });
    }

    public void setLetters(CourseMember actor, LetterScale letters) {
        change(actor, (handle, old) -> {
            if (!letters.equals(old.letters())) {
                new GradingSchemeDao(handle).setLetters(actor.course().id(), letters);
                log.add(
                        actor.enrolment(),
                        null,
                        letters.isEmpty()
                                ? "Letter grades removed"
                                : "Letter grades set: " + letters.text().replace("\n", ", "),
                        "");
            }
        });
    }

    /**
     * Saves a whole form, or nothing of it.
     *
     * @param seen the {@linkplain GradingScheme#fingerprint fingerprint} of the scheme that the form showed
     */
    public void save(
            CourseMember actor,
            String seen,
            List<GradeCategory> categories,
            Map<Long, WorkPlacement> placements,
            LetterScale letters) {
        change(actor, (handle, old) -> {
            if (!old.fingerprint().equals(seen)) {
                throw UserException.conflict(
                        "The grading has been changed since this page was opened, so nothing was saved. Open it afresh to see how it stands.");
            }
            setCategories(actor, categories);
            place(actor, placements);
            setLetters(actor, letters);
        });
    }

    private void change(CourseMember actor, BiConsumer<Handle, GradingScheme> work) {
        if (!actor.isInstructor()) {
            throw UserException.forbidden("Only an instructor can change how the grade is worked out.");
        }
        database.change(handle -> {
            GradingSchemeDao dao = new GradingSchemeDao(handle);
            CourseLock.take(handle, actor.course().id());
            work.accept(handle, dao.of(actor.course().id()));
        });
    }

    private static List<GradeCategory> validated(List<GradeCategory> categories) {
        Validate.within("number of categories", categories.size(), 0, MAX_CATEGORIES);
        List<GradeCategory> checked =
                categories.stream().map(GradeCategory::validated).toList();
        Set<String> names = new HashSet<>();
        for (GradeCategory category : checked) {
            if (!names.add(category.name().toLowerCase(Locale.ROOT))) {
                throw UserException.invalid("Two categories are called “" + category.name() + "”.");
            }
            if (!category.isRegular() && (category.takesHomework() || category.takesExams())) {
                throw UserException.invalid("New work cannot go to “" + category.name() + "”, which "
                        + (category.extraCredit() ? "is extra credit." : "has no weight."));
            }
        }
        if (!checked.isEmpty() && checked.stream().noneMatch(GradeCategory::isRegular)) {
            throw UserException.invalid("At least one category must have a weight and not be extra credit.");
        }
        return checked;
    }

    private static String describe(GradeCategory category) {
        return category.name() + ", weight " + Points.text(category.weight())
                + (category.extraCredit() ? ", extra credit" : "")
                + (category.equalWeight() ? ", scores count equally" : "")
                + (category.dropLowest() > 0 ? ", drops " + category.dropLowest() : "")
                + (category.takesHomework() ? ", takes new homework" : "")
                + (category.takesExams() ? ", takes new exams" : "");
    }

    private static String describe(WorkPlacement placement, GradingScheme scheme) {
        Long id = placement.categoryId();
        String category = id == null
                ? ""
                : " in "
                        + scheme.categories().stream()
                                .filter(each -> each.id() == id)
                                .findFirst()
                                .orElseThrow(() -> UserException.noSuch("category in this course"))
                                .name();
        return category + (placement.extraCredit() ? " as extra credit" : id == null ? " as ordinary work" : "");
    }
}
