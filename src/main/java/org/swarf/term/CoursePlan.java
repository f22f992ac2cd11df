package org.swarf.term;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.course.Term;
import org.swarf.yaml.YamlNode;

/**
 * A term's readings, assessments and weights, as a file gives them. Its dates lie in {@link #CALENDAR}, in UTC, and are
 * moved to a real term when a course is made from it.
 */
record CoursePlan(List<GradeGroup> categories, List<Reading> readings, List<Work> assessments) {
    /** A term without breaks that begins on a Monday. */
    static final Term CALENDAR = new Term(LocalDate.of(2001, 1, 1), List.of());

    /** A category of the grade. {@code takes} is the kind of new assessment that goes to it, if any. */
    record GradeGroup(String name, double weight, int drops, Optional<Assessment.Kind> takes) {}

    record Reading(int week, String topic, String note) {}

    record Work(Assessment.Kind kind, String category, AssessmentSettings settings, List<Entry> questions) {}

    /**
     * A question, of which each student gets {@code picks} problems.
     *
     * @param conceptsOf if it is not empty, the pool is this topic's concept questions except {@code problems}
     * @param label empty for a single problem and for concept questions, which have their own
     */
    record Entry(String label, String conceptsOf, List<String> problems, int picks, double points) {}

    static CoursePlan packed() {
        return CoursePlanReader.read(YamlNode.packed("course-plan.yaml"));
    }

    /** The topics in the order in which they are first read. */
    List<String> topics() {
        return readings.stream().map(Reading::topic).distinct().toList();
    }
}
