package org.swarf.assessment.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.course.Enrolment;

/** Detects a change that would let a student continue after they may have seen the solutions to their numbers. */
public record ReopeningCheck(Handle handle, Instant now) {
    /** Whether the change of schedule does that. {@code unsubmitted} says whether it also undoes a submission. */
    public boolean reopensAfterSolutions(Attempt attempt, Schedule before, Schedule after, boolean unsubmitted) {
        boolean canWrite = now.isBefore(after.deadline(attempt)) && (attempt.submittedAt() == null || unsubmitted);
        return !before.isPreview()
                && canWrite
                && (before.isOver(attempt, now) || regainsTries(attempt, before.assessment(), after.assessment()))
                && (attempt.solutionsShown() || ReleasePolicy.isReleased(handle, before, now));
    }

    /** The names of the students whom a change of the assessment does that to. */
    public List<String> reopenedBy(Assessment before, Assessment after) {
        List<String> reopened = new ArrayList<>();
        Map<Long, Enrolment> people = new AudienceDao(handle).enrolments(before.courseId());
        Map<Long, TimeExtension> extensions = new AssessmentDao(handle).extensions(before.id());
        for (Attempt attempt : new AttemptDao(handle).all(before.id())) {
            Schedule old = new Schedule(
                    before,
                    Objects.requireNonNull(people.get(attempt.enrolmentId())),
                    extensions.getOrDefault(attempt.enrolmentId(), TimeExtension.NONE));
            if (reopensAfterSolutions(attempt, old, new Schedule(after, old.enrolment(), old.extension()), false)) {
                reopened.add(old.enrolment().nameAndId());
            }
        }
        return reopened;
    }

    private boolean regainsTries(Attempt attempt, Assessment before, Assessment after) {
        if (before.settings().tries() == after.settings().tries()) {
            return false;
        }
        AttemptDao dao = new AttemptDao(handle);
        Map<Long, List<AnswerEvent>> checks = dao.checks(attempt.id());
        return dao.items(attempt.id()).stream().anyMatch(item -> {
            List<AnswerEvent> own = checks.getOrDefault(item.id(), List.of());
            return AttemptDetail.isUsedUp(before, item, own) && !AttemptDetail.isUsedUp(after, item, own);
        });
    }
}
