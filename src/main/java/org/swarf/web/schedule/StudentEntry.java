package org.swarf.web.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.web.problem.TableOfContents;

/**
 * An assessment on a student's front page, with their own dates and only such marks as they may see.
 *
 * @param lessons those of a homework's topics
 * @param finished whether it is a homework past its due date in which they have nothing left to answer
 */
record StudentEntry(
        GradebookEntry entry, List<TableOfContents.Chapter> lessons, Instant now, boolean archived, boolean finished) {
    /** An archived course takes no answers, whatever the dates say. */
    private boolean takesAnswers() {
        return entry.isOpen() && !archived;
    }

    /**
     * The time that they get in a timed exam that they have yet to start, if they start as soon as they can. It is null unless
     * the closing time makes that less than their limit.
     */
    public @Nullable Duration shortenedTime() {
        Schedule schedule = entry.schedule();
        boolean ahead =
                entry.state() == GradebookEntry.State.NOT_OPEN || entry.state() == GradebookEntry.State.NOT_STARTED;
        Duration time = schedule.timeIfStartedAt(now);
        return ahead
                        && !archived
                        && entry.assessment().kind() == Assessment.Kind.EXAM
                        && time.compareTo(schedule.limit()) < 0
                ? Duration.ofMinutes(time.toMinutes())
                : null;
    }

    Instant due() {
        return entry.schedule().due();
    }

    /** Whether it is a homework that is past its due date, is still taken, and may yet earn more. */
    public boolean isLate() {
        return !entry.assessment().isExam()
                && takesAnswers()
                && !finished
                && !entry.overridden()
                && Schedule.hasPassed(due(), now)
                && Points.rounded(entry.points().orElse(0)) < Points.rounded(entry.outOf());
    }

    /** Whether the student can work on it now, and has a reason to. */
    boolean isToDo() {
        return takesAnswers() && (isLate() || entry.assessment().isExam() || !Schedule.hasPassed(due(), now));
    }

    /** Whether late work will be taken once the due date has passed. */
    public boolean takesLateWork() {
        return !entry.assessment().isExam()
                && takesAnswers()
                && !Schedule.hasPassed(due(), now)
                && entry.schedule().closes().isAfter(due());
    }

    /** The per cent that an answer loses if it is given now. */
    public long penaltyNow() {
        return Math.round(100 * (1 - entry.schedule().lateFactor(now)));
    }

    /** Whether a later answer could lose more than one that is given now. */
    public boolean penaltyGrows() {
        return entry.schedule().lateFactor(entry.schedule().closes())
                < entry.schedule().lateFactor(now);
    }
}
