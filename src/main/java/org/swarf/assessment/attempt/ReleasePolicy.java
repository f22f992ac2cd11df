package org.swarf.assessment.attempt;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.Schedule;
import org.swarf.course.Enrolment;

/** Decides when solutions, and the marks of an exam, may be shown to a student who has finished. */
public final class ReleasePolicy {
    private ReleasePolicy() {}

    /** Homework also waits for the student's own closing time. An exam waits for everyone's. */
    static boolean isReleased(Handle handle, Schedule schedule, Instant now) {
        Assessment assessment = schedule.assessment();
        boolean waitsForOwn = !assessment.isExam()
                && !assessment.released()
                && assessment.settings().solutions() == AssessmentSettings.Solutions.AFTER_CLOSING;
        return schedule.isPreview()
                || (isReleased(handle, assessment, now) && (!waitsForOwn || schedule.hasClosed(now)));
    }

    /** Whether they are released to a student who has no more time than their section. */
    public static boolean isReleased(Handle handle, Assessment assessment, Instant now) {
        if (assessment.waitsForLastSection(now)) {
            return false;
        }
        if (waitsForEveryone(assessment)) {
            return assessment.hasClosed(now)
                    && stillWriting(handle, assessment, now).isEmpty();
        }
        return assessment.released()
                || switch (assessment.settings().solutions()) {
                    case AFTER_CLOSING -> assessment.hasClosed(now);
                    case WHEN_FINISHED -> true;
                    case BY_HAND -> false;
                };
    }

    /** Whether it is an exam that is released once no one can work on it. */
    public static boolean waitsForEveryone(Assessment assessment) {
        AssessmentSettings settings = assessment.settings();
        return assessment.isExam()
                && !assessment.released()
                && switch (settings.solutions()) {
                    case AFTER_CLOSING -> true;
                    case WHEN_FINISHED -> settings.isStaggered();
                    case BY_HAND -> false;
                };
    }

    /** The students who can write after the last section's closing time, by an extension or an accommodation, and have not finished. */
    public static List<Enrolment> stillWriting(Handle handle, Assessment exam, Instant now) {
        AttemptDao dao = new AttemptDao(handle);
        AudienceDao audience = new AudienceDao(handle);
        List<Enrolment> writing = audience.ownSchedules(exam).stream()
                .filter(schedule ->
                        !schedule.hasClosed(now) && schedule.closes().isAfter(exam.lastClosing()))
                .filter(schedule -> dao.find(exam.id(), schedule.enrolment().id())
                        .filter(attempt -> schedule.isOver(attempt, now))
                        .isEmpty())
                .map(Schedule::enrolment)
                .toList();
        Set<Long> absent = writing.isEmpty() ? Set.of() : audience.absent(exam.id());
        return writing.stream()
                .filter(student -> !absent.contains(student.id()))
                .toList();
    }
}
