package org.swarf.assessment.setup;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.ShortNameList;
import org.swarf.assessment.TimeExtension;
import org.swarf.course.Enrolment;

/**
 * The students who cannot get their whole time in an exam even if they start the moment it opens, because it closes too soon.
 *
 * @param students their schedules
 */
public record CutShort(List<Schedule> students) {
    /** Leaves out those who have finished, and those for whom it has closed. */
    static CutShort in(Handle handle, Assessment exam, List<Enrolment> students, Instant now) {
        if (exam.kind() != Assessment.Kind.EXAM) {
            return new CutShort(List.of());
        }
        Map<Long, TimeExtension> extensions = new AssessmentDao(handle).extensions(exam.id());
        return new CutShort(students.stream()
                .map(student -> new Schedule(exam, student, extensions.getOrDefault(student.id(), TimeExtension.NONE)))
                .filter(schedule ->
                        schedule.isSet() && !now.isAfter(schedule.lastSecond()) && minutesLost(schedule) > 0)
                .toList());
    }

    static long minutesLost(Schedule schedule) {
        return schedule.limit()
                .minus(Duration.between(schedule.opens(), schedule.closes()))
                .plusSeconds(59)
                .toMinutes();
    }

    public boolean isEmpty() {
        return students.isEmpty();
    }

    /** Who is cut short and by how much, in a sentence. */
    public String sentence() {
        return ShortNameList.of(students.stream()
                        .map(each -> each.enrolment().nameAndId() + " (by " + minutesLost(each) + " minutes)")
                        .toList())
                + " would be cut short by the closing time.";
    }
}
