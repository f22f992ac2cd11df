package org.swarf.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.CourseMember;
import org.swarf.course.SectionDao;

/** One run of the transaction that stores a {@link ScheduleChange}. It goes on after a refusal, to find the others too. */
final class ScheduleWriter {
    private final AssessmentService assessments;
    private final CourseMember actor;
    private final CourseWeeks weeks;
    private final ScheduleChange change;
    private final List<ScheduleRefusal.Objection> objections = new ArrayList<>();
    private final List<Assessment> published = new ArrayList<>();
    private final Set<String> leftAlone = new LinkedHashSet<>();
    private final Set<Long> keptOpen = new HashSet<>();
    private int changed;
    private int shifted;
    private int readings;
    private long raised;

    ScheduleWriter(AssessmentService assessments, CourseMember actor, CourseWeeks weeks, ScheduleChange change) {
        this.assessments = assessments;
        this.actor = actor;
        this.weeks = weeks;
        this.change = change;
    }

    ScheduleService.Outcome write(Handle handle) {
        String section = change.shift().map(DateShift::section).orElse("");
        if (!section.isEmpty()
                && !new SectionDao(handle).in(actor.course().id()).contains(section)) {
            throw UserException.invalid("The course has no section “" + section + "” now, so nothing was saved.");
        }
        Map<Long, Assessment> stored =
                assessments.seenBy(actor).stream().collect(Collectors.toMap(Assessment::id, Function.identity()));
        for (ScheduleChange.OfAssessment item : change.assessments()) {
            Assessment assessment = stored.get(item.id());
            if (assessment == null) {
                object(
                        item.id(),
                        "An assessment",
                        ScheduleRefusal.Kind.STALE,
                        "It was deleted after you opened this page.");
            } else if (!DateLine.stampOf(assessment).equals(item.seen())) {
                object(
                        item.id(),
                        assessment.title(),
                        ScheduleRefusal.Kind.STALE,
                        "Its dates or sections were changed after you opened this page. Look at them, and save again if you still want your change.");
            } else {
                guarded(item.id(), assessment.title(), () -> writeAssessment(assessment, item));
            }
        }
        writeReadings(new ReadingDao(handle));
        if (!objections.isEmpty()) {
            throw new ScheduleRefusal(objections);
        }
        return new ScheduleService.Outcome(
                changed, readings, shifted, keptOpen.size(), List.copyOf(leftAlone), published, raised);
    }

    private void writeAssessment(Assessment assessment, ScheduleChange.OfAssessment item) {
        AssessmentSettings wanted = item.edit().apply(assessment);
        if (item.shift() && change.shift().isPresent()) {
            AssessmentSettings moved = moved(assessment, wanted, change.shift().get(), item.ticked());
            shifted += moved.equals(wanted) ? 0 : 1;
            wanted = moved;
        }
        if (!wanted.equals(assessment.settings())) {
            store(
                    assessment,
                    wanted.validated(assessment.kind()),
                    item.agreed().contains(ScheduleRefusal.Kind.REOPENS));
        }
        if (item.publish() && !assessment.published()) {
            assessments.setPublished(actor, assessment, true);
            published.add(assessments.get(actor, assessment.id()));
        }
        if (!item.agreed().contains(ScheduleRefusal.Kind.CLOSES)
                && closesAtOnce(assessment, assessments.get(actor, assessment.id()))) {
            object(
                    assessment.id(),
                    assessment.title(),
                    ScheduleRefusal.Kind.CLOSES,
                    "Its closing time would be in the past, so students who have not started would have missed it, and its solutions may be shown. Give a later time, or tick the box above the Save button.");
        }
    }

    private void store(Assessment assessment, AssessmentSettings valid, boolean anyway) {
        try {
            raised += assessments.change(actor, assessment, valid, anyway);
            changed++;
        } catch (UserException refused) {
            // Of valid settings, it is the guard against reopening that the instructor can overrule.
            if (anyway || refused.reason() != UserException.Reason.INVALID || !assessments.isStarted(assessment)) {
                throw refused;
            }
            object(
                    assessment.id(),
                    assessment.title(),
                    ScheduleRefusal.Kind.REOPENS,
                    String.valueOf(refused.getMessage()));
        }
    }

    /**
     * Once students have started, an exam that has opened and a homework that has closed move only if they are ticked. A homework
     * keeps an opening that has passed, since a later one would take the students' work from them.
     */
    private AssessmentSettings moved(
            Assessment assessment, AssessmentSettings settings, DateShift shift, boolean ticked) {
        boolean started = assessments.isStarted(assessment);
        Instant now = assessments.clock().instant();
        return shift.applyTo(assessment.kind(), settings, weeks, (old, moved) -> {
            if (!started || old.opensAt().isAfter(now)) {
                return moved;
            }
            if (!ticked && (assessment.isExam() || Schedule.hasPassed(old.closesAt(), now))) {
                leftAlone.add(assessment.title());
                return old;
            }
            if (assessment.isExam()) {
                return moved;
            }
            keptOpen.add(assessment.id());
            return new AssessmentDates(old.opensAt(), moved.dueAt(), moved.closesAt());
        });
    }

    /** Whether some section now finds it published and closed, and did not before. */
    private boolean closesAtOnce(Assessment before, Assessment after) {
        Instant now = assessments.clock().instant();
        return after.published()
                && !after.isOnPaper()
                && Stream.concat(Stream.of(""), actor.sections().stream())
                        .filter(after.settings().sections()::includes)
                        .anyMatch(section -> Schedule.hasPassed(after.closingOf(section), now)
                                && !(before.published() && Schedule.hasPassed(before.closingOf(section), now)));
    }

    private void writeReadings(ReadingDao dao) {
        long course = actor.course().id();
        for (ScheduleChange.OfReading item : change.readings()) {
            WeekReading old = dao.findLocked(course, item.id()).orElse(null);
            if (old == null) {
                if (!item.remove()) {
                    object(
                            item.id(),
                            "A reading",
                            ScheduleRefusal.Kind.STALE,
                            "It was removed after you opened this page.");
                }
            } else if (!old.stamp().equals(item.seen())) {
                object(
                        item.id(),
                        titleOf(old),
                        ScheduleRefusal.Kind.STALE,
                        "It was changed after you opened this page. Look at it, and save again if you still want your change.");
            } else if (item.remove()) {
                dao.delete(course, old.id());
                log(old, "removed");
            } else {
                guarded(item.id(), titleOf(old), () -> writeReading(dao, old, item));
            }
        }
        for (WeekReading reading : change.added()) {
            guarded(reading.id(), titleOf(reading), () -> add(dao, reading.validated()));
        }
    }

    private void writeReading(ReadingDao dao, WeekReading old, ScheduleChange.OfReading item) {
        WeekReading wanted = item.edit().apply(old).validated();
        if (item.shift() && change.shift().isPresent()) {
            LocalDate day = change.shift().get().applyToReading(wanted.day(), weeks);
            shifted += day.equals(wanted.day()) ? 0 : 1;
            wanted = wanted.on(day);
        }
        if (!wanted.equals(old)) {
            dao.update(actor.course().id(), wanted);
            log(
                    wanted,
                    wanted.day().equals(old.day())
                            ? "note changed"
                            : "moved to " + weeks.of(wanted.day()).label());
        }
    }

    private void add(ReadingDao dao, WeekReading reading) {
        CourseWeeks.Week week = weeks.of(reading.day());
        if (!change.topics().containsKey(reading.topic())) {
            throw UserException.invalid("Students have no such topic to read. Choose one from the list.");
        }
        if (dao.in(actor.course().id()).stream()
                .anyMatch(other -> other.topic().equals(reading.topic())
                        && other.note().equals(reading.note())
                        && weeks.of(other.day()).equals(week))) {
            throw UserException.invalid("That week has it already.");
        }
        dao.insert(actor.course().id(), reading);
        log(reading, "added to " + week.label());
    }

    private void log(WeekReading reading, String what) {
        assessments.log().add(actor.enrolment(), null, titleOf(reading) + ": " + what, "");
        readings++;
    }

    private String titleOf(WeekReading reading) {
        return "Reading of " + change.topics().getOrDefault(reading.topic(), reading.topic());
    }

    private void guarded(long id, String title, Runnable work) {
        try {
            work.run();
        } catch (UserException refused) {
            object(id, title, ScheduleRefusal.Kind.INVALID, String.valueOf(refused.getMessage()));
        }
    }

    private void object(long id, String title, ScheduleRefusal.Kind kind, String text) {
        objections.add(new ScheduleRefusal.Objection(id, title, kind, text));
    }
}
