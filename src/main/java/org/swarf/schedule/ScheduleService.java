package org.swarf.schedule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.TermDao;

/** Reads a course's weeks and readings, and changes many of its dates at once. */
public record ScheduleService(AssessmentService assessments) {

    /**
     * What a change did.
     *
     * @param changed a number of assessments
     * @param shifted a number of assessments and readings
     * @param leftAlone the titles of those with dates that a shift did not move, because they have taken place
     * @param raised the number of scores that rose
     */
    public record Outcome(
            int changed,
            int readings,
            int shifted,
            int keptOpen,
            List<String> leftAlone,
            List<Assessment> published,
            long raised) {}

    public CourseWeeks weeksOf(Course course) {
        return new CourseWeeks(
                assessments.database().read(handle -> new TermDao(handle).find(course.id())), course.zone());
    }

    public List<WeekReading> readingsOf(Course course) {
        return assessments.database().read(handle -> new ReadingDao(handle).in(course.id()));
    }

    /** Returns the ids of the problems that each published homework may set, in the order of its questions. */
    public Map<Long, List<String>> problemsOfHomework(Course course) {
        return assessments.database().read(handle -> new ReadingDao(handle).problemsOfHomework(course.id()));
    }

    /**
     * Stores the whole change, by the rules for a single assessment, or none of it.
     *
     * @throws ScheduleRefusal if any part is refused
     */
    public Outcome apply(CourseMember actor, ScheduleChange change) {
        Set<Long> named = change.assessments().stream()
                .map(ScheduleChange.OfAssessment::id)
                .collect(Collectors.toSet());
        List<Assessment> concerned = assessments.seenBy(actor).stream()
                .filter(each -> named.contains(each.id()))
                .toList();
        concerned.stream()
                .filter(each ->
                        change.assessments().stream().anyMatch(item -> item.publish() && item.id() == each.id()))
                .forEach(assessments.pins()::storeEditsAhead);
        try {
            return AttemptStartLock.changingAll(
                    assessments.database(),
                    concerned,
                    handle -> new ScheduleWriter(assessments, actor, weeksOf(actor.course()), change).write(handle));
        } finally {
            // What is closed to practice may have been read again before the transaction ended.
            assessments.lock().refresh();
        }
    }
}
