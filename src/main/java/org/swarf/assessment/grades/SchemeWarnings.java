package org.swarf.assessment.grades;

import java.util.ArrayList;
import java.util.List;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.assessment.ShortNameList;

/** Finds what in a grading scheme may not be what its instructor meant. */
public final class SchemeWarnings {
    private SchemeWarnings() {}

    /** Returns a sentence for each finding. {@code work} is the gradebook's columns. */
    public static List<String> of(GradingScheme scheme, List<GradedWork> work) {
        List<String> warnings = new ArrayList<>();
        if (scheme.isWeighted() && scheme.totalWeight() != 100) {
            warnings.add("The weights add up to " + Points.text(scheme.totalWeight())
                    + ", so each counts as its share of that.");
        }
        for (GradeCategory category : scheme.categories()) {
            List<GradedWork> own = work.stream()
                    .filter(each -> each.category().id() == category.id())
                    .toList();
            List<GradedWork> unplaced = own.stream()
                    .filter(each -> scheme.placementOf(each.id()).categoryId() == null && !isExpectedIn(category, each))
                    .toList();
            if (!unplaced.isEmpty() && scheme.categories().size() > 1) {
                warnings.add("No category has been chosen for " + titles(unplaced) + ", which for now "
                        + (unplaced.size() == 1 ? "counts" : "count") + " in “" + category.name() + "”.");
            }
            if (category.weight() == 0 && !own.isEmpty()) {
                warnings.add("“" + category.name() + "” has no weight, so its work does not count.");
            } else if (category.isRegular() && !own.isEmpty() && own.stream().allMatch(GradedWork::extraCredit)) {
                warnings.add("“" + category.name()
                        + "” has only extra credit, which adds nothing until it has ordinary work too.");
            }
        }
        return warnings;
    }

    /** Homework seldom has more than one category, while an exam may be a quiz or a final. */
    private static boolean isExpectedIn(GradeCategory category, GradedWork work) {
        Assessment assessment = work.assessment();
        return assessment != null && !assessment.isExam() && category.takesHomework();
    }

    private static String titles(List<GradedWork> work) {
        return ShortNameList.of(
                work.stream().map(each -> "“" + each.title() + "”").toList());
    }
}
