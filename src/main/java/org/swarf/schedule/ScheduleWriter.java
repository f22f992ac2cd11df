package org.swarf.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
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
    private int changed;
    private int shifted;
    private int keptOpen;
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
        return new ScheduleService.Outcome(changed, readings, shifted, keptOpen, published, raised);
    }

    private void writeAssessment(Assessment assessment, ScheduleChange.OfAssessment item) {
        AssessmentSettings wanted = item.edit().apply(assessment);
        if (item.shift() && change.shift().isPresent()) {
            AssessmentSettings moved = moved(assessment, wanted, change.shift().get());
            shifted += moved.equals(wanted) ? 0 : 1;
            wanted = moved;
        }
        if (!wanted.equals(assessment.settings())) {
            wanted = wanted.validated(assessment.kind());
            try {
                raised += assessments.change(actor, assessment, wanted, item.anyway());
                changed++;
            } catch (UserException refused) {
                // The settings are valid, so only the guard against reopening is left to call them invalid.
                boolean reopens = refused.reason() == UserException.Reason.INVALID && !item.anyway();
                object(
                        item.id(),
                        assessment.title(),
                        reopens ? ScheduleRefusal.Kind.REOPENS : ScheduleRefusal.Kind.INVALID,
                        String.valueOf(refused.getMessage()));
            }
        }
        if (item.publish() && !assessment.published()) {
            publish(assessments.get(actor, assessment.id()), item.anyway());
        }
    }

    /** Homework that students have started stays open, since a later opening would take their work from them. */
    private AssessmentSettings moved(Assessment assessment, AssessmentSettings settings, DateShift shift) {
        AssessmentSettings all = shift.applyTo(assessment.kind(), settings, weeks, Instant.MIN);
        if (assessment.isExam() || !assessments.isStarted(assessment)) {
            return all;
        }
        AssessmentSettings open = shift.applyTo(
                assessment.kind(),
                settings,
                weeks,
                assessments.clock().instant().plusMillis(1));
        keptOpen += open.equals(all) ? 0 : 1;
        return open;
    }

    private void publish(Assessment draft, boolean anyway) {
        assessments.setPublished(actor, draft, true);
        published.add(assessments.get(actor, draft.id()));
        Instant now = assessments.clock().instant();
        if (!anyway
                && DateLine.of(draft, actor).stream()
                        .anyMatch(line -> Schedule.hasPassed(line.dates().closesAt(), now))) {
            object(
                    draft.id(),
                    draft.title(),
                    ScheduleRefusal.Kind.CLOSED,
                    "Its closing time has passed, so students would have missed it. Move it, or tick the box above the Save button.");
        }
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
