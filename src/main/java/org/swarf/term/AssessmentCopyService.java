package org.swarf.term;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.grades.GradingSchemeDao;
import org.swarf.assessment.outcome.OutcomeDao;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Term;
import org.swarf.course.TermDao;
import org.swarf.repository.ProblemRepository;
import org.swarf.storage.Database;

/** Copies an assessment within its course, as a draft of the same kind or of another. */
public record AssessmentCopyService(Database database, ProblemRepository problems) {
    private static final int MAX_WEEKS = 52;
    private static final int USUAL_MINUTES = 60;
    private static final int USUAL_TRIES = 3;
    private static final LocalTime EXAM_TIME = LocalTime.of(9, 0);
    private static final LocalTime DUE_TIME = LocalTime.of(23, 59);

    /** The copy, and sentences on whatever could not be copied as it was. */
    public record Copied(Assessment copy, List<String> notes) {}

    /** Makes a copy whose dates are some weeks later. Break weeks do not count. */
    public Copied copy(CourseMember actor, Assessment original, Assessment.Kind kind, String title, int weeks) {
        Validate.within("number of weeks", weeks, 0, MAX_WEEKS);
        Course course = actor.course();
        return AttemptStartLock.changingWithResult(database, original, handle -> {
            Assessment current = new AssessmentDao(handle)
                    .find(course.id(), original.id())
                    .orElseThrow(() -> UserException.noSuch("assessment in this course"));
            Term term = new TermDao(handle).find(course.id()).orElse(CoursePlan.CALENDAR);
            DateMover mover = new DateMover(day -> term.weeksLater(day, weeks), course.zone(), term, course.zone());
            AssessmentSettings settings =
                    as(kind, current, course.zone()).toBuilder().title(title).build();
            List<String> notes = new ArrayList<>();
            AssessmentCopier copier = new AssessmentCopier(handle, problems, notes);
            Assessment copy = copier.copy(current, course, course, kind, mover.move(kind, settings));
            mover.findDisplacement(kind, settings).ifPresent(notes::add);
            new OutcomeDao(handle).copyTies(copier.questionIds());
            if (copy.isExam() == current.isExam()) {
                new GradingSchemeDao(handle).copyPlacement(current.id(), copy.id());
            }
            return new Copied(copy, List.copyOf(notes));
        });
    }

    /** Keeps the settings that both kinds have, and gives the rest the values of a new assessment of the other kind. */
    private static AssessmentSettings as(Assessment.Kind kind, Assessment original, ZoneId zone) {
        AssessmentSettings old = original.settings();
        if (kind == original.kind()) {
            return old;
        }
        AssessmentSettings.Builder settings = old.toBuilder()
                .solutions(
                        kind == Assessment.Kind.PAPER
                                ? AssessmentSettings.Solutions.BY_HAND
                                : AssessmentSettings.Solutions.AFTER_CLOSING)
                .latePenalty(0)
                .hints(false);
        if (kind == Assessment.Kind.HOMEWORK) {
            return DateMover.mapped(
                    settings.minutes(0).tries(USUAL_TRIES).locksPractice(false).build(), dates -> {
                        Instant due = dates.opensAt()
                                .atZone(zone)
                                .plusWeeks(1)
                                .with(DUE_TIME)
                                .toInstant();
                        return new AssessmentDates(dates.opensAt(), due, due);
                    });
        }
        int minutes = original.isExam() ? old.minutes() : USUAL_MINUTES;
        // An exam that stayed open for a homework's week would close practice on the whole site for that long.
        Duration window = Duration.ofMinutes(kind == Assessment.Kind.PAPER ? minutes : 2L * minutes);
        return DateMover.mapped(
                settings.minutes(minutes)
                        .locksPractice(!original.isExam() || old.locksPractice())
                        .build(),
                dates -> {
                    Instant opens = original.isExam()
                            ? dates.opensAt()
                            : dates.dueAt().atZone(zone).with(EXAM_TIME).toInstant();
                    return new AssessmentDates(opens, opens.plus(window), opens.plus(window));
                });
    }
}
