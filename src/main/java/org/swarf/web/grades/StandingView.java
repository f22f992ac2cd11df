package org.swarf.web.grades;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.CategoryStanding;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.GradedWork;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.WorkScore;

/**
 * A standing in words and sums that a student can check by hand.
 *
 * @param sum how the categories make the grade. It is empty if there are none, or nothing counts yet.
 * @param partial whether a category with a weight is left out, because nothing in it counts yet
 */
record StandingView(List<Category> categories, boolean weighted, String sum, boolean partial, boolean roundsPoints) {
    record Category(String name, String weight, String percent, String rule, List<Line> lines, String sum) {}

    record Line(GradedWork work, String score, String remark, boolean scored, boolean counts) {}

    static StandingView of(GradingScheme scheme, Standing standing) {
        return new StandingView(
                standing.categories().stream().map(StandingView::category).toList(),
                scheme.isWeighted(),
                scheme.isWeighted() ? sum(standing) : "",
                standing.categories().stream()
                        .anyMatch(each ->
                                each.category().isRegular() && each.percent().isEmpty()),
                scheme.isUsed());
    }

    public boolean isEmpty() {
        return !weighted && categories.get(0).lines.isEmpty();
    }

    private static Category category(CategoryStanding standing) {
        GradeCategory category = standing.category();
        List<Line> lines = standing.scores().stream()
                .filter(score -> score.status() != WorkScore.Status.NOT_SET)
                .map(score -> new Line(
                        score.work(),
                        score(score),
                        remark(score, standing),
                        score.isScored(),
                        score.isScored()
                                && score.isExpected()
                                && !standing.dropped().contains(score)))
                .toList();
        return new Category(
                category.name(),
                category.extraCredit()
                        ? "up to " + Points.text(category.weight()) + " extra"
                        : Points.text(category.weight()),
                standing.pending()
                        ? Gradebook.PENDING
                        : standing.percent().isPresent() ? percent(standing.percent()) : "–",
                rule(category),
                lines,
                sum(standing));
    }

    private static String rule(GradeCategory category) {
        String rule = category.equalWeight()
                ? "Each score counts equally, whatever it is out of."
                : "The points earned are divided by the points possible.";
        if (category.dropLowest() > 0) {
            rule += (category.dropLowest() == 1
                            ? " One score is dropped: the one that costs"
                            : " " + category.dropLowest() + " scores are dropped: those that cost")
                    + " the most. One is always kept, and the choice can change as scores come in.";
        }
        if (category.weight() == 0) {
            return rule + " It has no weight, so it is no part of the grade.";
        }
        return category.extraCredit()
                ? rule + " This is extra credit: it is out of all the work below, and can only raise the grade."
                : rule;
    }

    private static String score(WorkScore score) {
        return (score.points().isPresent() ? Points.text(score.points().getAsDouble()) : "–") + " of "
                + Points.text(score.work().outOf());
    }

    private static String remark(WorkScore score, CategoryStanding standing) {
        GradebookEntry entry = score.entry();
        if (!score.isExpected()) {
            return score.status() == WorkScore.Status.EXCUSED
                    ? "Excused, so it is left out"
                    : "It has no points, so it is left out";
        }
        List<String> remarks = new ArrayList<>();
        if (!score.isScored()) {
            remarks.add(entry == null ? "No mark yet" : whyNoScore(entry));
        } else if (entry != null && entry.state() == GradebookEntry.State.MISSED && !entry.overridden()) {
            remarks.add("Missed");
        }
        if (standing.dropped().contains(score)) {
            remarks.add("Dropped");
        }
        if (score.work().extraCredit() && !standing.category().extraCredit()) {
            remarks.add("Extra credit");
        }
        return String.join(" · ", remarks);
    }

    private static String whyNoScore(GradebookEntry entry) {
        if (entry.state() == GradebookEntry.State.NOT_OPEN) {
            return "Not open yet";
        }
        if (entry.isOpen()) {
            return entry.assessment().isExam() ? "Still open" : "Counts once it has closed";
        }
        return entry.assessment().isExam() ? "Marks are not out yet" : "Waits for a marker";
    }

    private static String sum(CategoryStanding standing) {
        if (standing.percent().isEmpty()) {
            return standing.pending() ? "It waits for a marker." : "Nothing here counts yet.";
        }
        boolean equal = standing.category().equalWeight();
        Function<WorkScore, String> term = score -> Points.text(score.earned())
                + (equal ? "/" + Points.text(score.work().outOf()) : "");
        List<String> earned = Stream.concat(
                        standing.counted().stream().map(term),
                        standing.extra().stream().map(term.andThen(text -> text + " extra")))
                .toList();
        double outOf = standing.counted().stream()
                .mapToDouble(score -> equal ? 1 : Points.rounded(score.work().outOf()))
                .sum();
        return added(earned) + " ÷ " + Points.text(outOf) + " = " + percent(standing.percent());
    }

    private static String sum(Standing standing) {
        if (standing.percent().isEmpty()) {
            return "";
        }
        List<CategoryStanding> counting = standing.categories().stream()
                .filter(each -> each.percent().isPresent() && each.category().weight() > 0)
                .toList();
        List<CategoryStanding> regular =
                counting.stream().filter(each -> each.category().isRegular()).toList();
        Function<CategoryStanding, String> product =
                each -> Points.text(each.category().weight()) + " × " + percent(each.percent());
        return added(regular.stream().map(product).toList()) + " ÷ "
                + added(regular.stream()
                        .map(each -> Points.text(each.category().weight()))
                        .toList())
                + counting.stream()
                        .filter(each -> each.category().extraCredit())
                        .map(each -> " + " + product.apply(each) + " ÷ 100")
                        .collect(Collectors.joining())
                + " = " + percent(standing.percent());
    }

    private static String added(List<String> terms) {
        return terms.size() == 1 ? terms.get(0) : "(" + String.join(" + ", terms) + ")";
    }

    private static String percent(OptionalDouble percent) {
        return Points.text(percent.orElseThrow()) + "%";
    }
}
