package org.swarf.assessment.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.WrittenValues;
import org.swarf.course.Enrolment;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.storage.Database;

/** Starts attempts, and saves, checks and submits their answers. Only the server's clock decides what is in time. */
public record AttemptService(Database database, Clock clock, ItemDealer dealer, ItemLoader loader, PracticeLock lock) {

    public enum Outcome {
        SAVED,
        COUNTED,
        /** This outcome and the next three use no try. */
        UNREADABLE,
        BLANK,
        REPEATED,
        /** Only the working has changed since the last check, and that change cannot earn anything. */
        IDLE_WORKING,
        TOO_LATE,
        /** An item is broken, so its answers were kept without being marked. */
        UNMARKED
    }

    /**
     * The result of a request. It exists only once everything in it is committed.
     *
     * @param edited the instances of the items that the request had answers for, by their place
     */
    public record Receipt(
            Outcome outcome,
            Schedule schedule,
            Attempt attempt,
            List<AttemptItem> items,
            Map<Integer, Instance> edited,
            Instant now) {}

    public Schedule schedule(Assessment assessment, Enrolment enrolment) {
        return database.read(handle -> new Schedule(
                assessment, enrolment, new AssessmentDao(handle).extension(assessment.id(), enrolment.id())));
    }

    /** Starts an attempt and draws its items. It does nothing if the attempt has been started already. */
    public void start(Assessment assessment, Enrolment enrolment, NumberStyle style) {
        requireOnline(assessment);
        if (!assessment.published()) {
            dealer.pins().storeEditsAhead(assessment);
        }
        AttemptStartLock.starting(database, assessment, handle -> {
            AttemptDao dao = new AttemptDao(handle);
            dao.lockEnrolment(enrolment.id());
            if (dao.find(assessment.id(), enrolment.id()).isPresent()) {
                return;
            }
            Instant now = clock.instant();
            AssessmentDao assessments = new AssessmentDao(handle);
            // While this waited for the locks, the dates, the audience or the student's section may have changed.
            Schedule schedule = assessments
                    .find(assessment.courseId(), assessment.id())
                    .map(stored -> schedule(stored, dao.enrolment(enrolment.id())))
                    .filter(found -> found.isPreview() || (found.assessment().published() && found.isSet()))
                    .orElseThrow(() -> UserException.noSuch("assessment in this course"));
            if (!schedule.isOpen(now)) {
                throw UserException.conflict(
                        now.isBefore(schedule.opens()) ? "It has not opened yet." : "It has closed.");
            }
            Attempt attempt = Attempt.started(assessment, enrolment, style, now);
            dao.insert(attempt);
            List<Question> questions = assessments.questions(assessment.id());
            if (questions.isEmpty()) {
                throw UserException.conflict("It has no questions yet.");
            }
            dealer.deal(dao, assessment, attempt, questions);
        });
        if (enrolment.isStudent() && clock.instant().isAfter(assessment.lastClosing())) {
            lock.refresh();
        }
    }

    /** Deletes a staff member's preview, so that the next one has new numbers. */
    public void deletePreview(Assessment assessment, Enrolment enrolment) {
        if (enrolment.isStudent()) {
            throw UserException.forbidden("A student's work is never thrown away.");
        }
        database.change(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            dao.findAndLock(assessment.id(), enrolment.id()).ifPresent(preview -> dao.delete(preview.id()));
        });
    }

    /** Finds the attempt with the whole history of every item. */
    public Optional<AttemptDetail> find(Assessment assessment, Enrolment enrolment) {
        return find(assessment, enrolment, AttemptDao::history);
    }

    /**
     * Finds the attempt for the student's own page, without the saves. If it shows a solution, that is recorded first.
     */
    public Optional<AttemptDetail> findForStudent(Assessment assessment, Enrolment enrolment) {
        Optional<AttemptDetail> found = find(assessment, enrolment, AttemptDao::historyForStudent);
        found.ifPresent(this::recordSolutionsShown);
        return found;
    }

    private void recordSolutionsShown(AttemptDetail detail) {
        if (!detail.attempt().solutionsShown() && detail.items().stream().anyMatch(detail::showsSolution)) {
            database.change(handle ->
                    new AttemptDao(handle).setSolutionsShown(detail.attempt().id()));
        }
    }

    private Optional<AttemptDetail> find(
            Assessment assessment,
            Enrolment enrolment,
            BiFunction<AttemptDao, Long, Map<Long, List<AnswerEvent>>> lines) {
        return database.read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            return dao.find(assessment.id(), enrolment.id()).map(attempt -> {
                Schedule schedule = schedule(assessment, enrolment);
                Instant now = clock.instant();
                Map<Long, List<AnswerEvent>> history = lines.apply(dao, attempt.id());
                ItemScorer scorer = new ItemScorer(dao, schedule, attempt);
                List<AttemptItem> items = dao.items(attempt.id());
                List<LoadedItem> loaded = loader.loadAll(handle, attempt, items);
                List<AttemptDetail.ItemDetail> itemDetails = IntStream.range(0, items.size())
                        .mapToObj(i -> AttemptDetail.ItemDetail.of(
                                items.get(i),
                                loaded.get(i),
                                history.getOrDefault(items.get(i).id(), List.of()),
                                scorer))
                        .toList();
                return new AttemptDetail(
                        schedule,
                        attempt,
                        itemDetails,
                        now,
                        ReleasePolicy.isReleased(handle, schedule, now),
                        new MarkingDao(handle).markedAmong(items));
            });
        });
    }

    /** Finds an exam that the student has started and that is still open to them or to any section. */
    public Optional<Assessment> findOpenExam(Enrolment enrolment) {
        return database.read(handle -> new AssessmentDao(handle)
                .inCourse(enrolment.courseId()).stream()
                        .filter(exam -> exam.isExam()
                                && enrolment.isStudent()
                                && !(exam.hasClosed(clock.instant())
                                        && schedule(exam, enrolment).hasClosed(clock.instant())))
                        .filter(exam -> new AttemptDao(handle)
                                .find(exam.id(), enrolment.id())
                                .isPresent())
                        .findFirst());
    }

    /** Returns the state of the attempt, without changing it. */
    public Receipt state(Assessment assessment, Enrolment enrolment) {
        return database.read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Attempt attempt = dao.find(assessment.id(), enrolment.id()).orElseThrow(AttemptService::notStarted);
            return new Receipt(
                    Outcome.SAVED,
                    schedule(assessment, enrolment),
                    attempt,
                    dao.items(attempt.id()),
                    Map.of(),
                    clock.instant());
        });
    }

    public Receipt save(Assessment assessment, Enrolment enrolment, PostedAnswers answers) {
        return database.write(handle -> write(handle, assessment, enrolment, answers));
    }

    /** Saves, and then checks one question of a homework. Checking the same answers again uses no try. */
    public Outcome check(Assessment assessment, Enrolment enrolment, PostedAnswers answers, int place) {
        if (assessment.isExam()) {
            throw UserException.forbidden("Answers to an exam are not checked while it runs.");
        }
        Instant arrived = answers.arrived();
        return database.write(handle -> {
            Receipt saved = write(handle, assessment, enrolment, answers);
            AttemptDao dao = new AttemptDao(handle);
            Attempt attempt = saved.attempt();
            if (place < 1 || place > saved.items().size()) {
                throw UserException.noSuch("question");
            }
            AttemptItem item = saved.items().get(place - 1);
            List<AnswerEvent> checks = dao.checks(attempt.id()).getOrDefault(item.id(), List.of());
            if (item.isWritten()) {
                // A person marks what is saved, so there is nothing to check.
                return saved.outcome();
            }
            if (saved.schedule().isOver(attempt, arrived)
                    || AttemptDetail.isUsedUp(saved.schedule().assessment(), item, checks)) {
                return Outcome.TOO_LATE;
            }
            if (!(loader.load(handle, item) instanceof LoadedItem.Ready ready)) {
                return Outcome.UNMARKED;
            }
            AnswerWriter writer = new AnswerWriter(dao, saved.schedule(), attempt, arrived);
            Outcome outcome = writer.outcomeOfCheck(item, ready.instance(), checks);
            if (outcome == Outcome.COUNTED) {
                writer.check(item);
                dao.updateTotals(attempt);
            }
            return outcome;
        });
    }

    /** Saves, and ends an exam or a preview. Only the first submission has any effect. */
    public Outcome submit(Assessment assessment, Enrolment enrolment, PostedAnswers answers) {
        if (!assessment.isExam() && enrolment.isStudent()) {
            throw UserException.conflict("Homework is not submitted: each question counts when it is checked.");
        }
        Instant arrived = answers.arrived();
        return database.write(handle -> {
            Receipt saved = write(handle, assessment, enrolment, answers);
            if (!saved.schedule().isOver(saved.attempt(), arrived)) {
                new AttemptDao(handle).setSubmitted(saved.attempt().id(), arrived);
            }
            return saved.outcome();
        });
    }

    private Receipt write(Handle handle, Assessment assessment, Enrolment enrolment, PostedAnswers answers) {
        Instant now = answers.arrived();
        AttemptDao dao = new AttemptDao(handle);
        Attempt attempt = lockOwn(dao, assessment, enrolment, answers.attemptId());
        // While this waited for the lock, the homework's dates or the student's section may have changed, and the work
        // been scored again.
        Assessment present = assessment.isExam()
                ? assessment
                : new AssessmentDao(handle)
                        .find(assessment.courseId(), assessment.id())
                        .orElseThrow();
        Schedule schedule = schedule(
                present,
                !present.isExam() && present.settings().sections().isUsed()
                        ? dao.enrolment(enrolment.id())
                        : enrolment);
        AnswerWriter writer = new AnswerWriter(dao, schedule, attempt, now);
        Map<Long, List<AnswerEvent>> checks = assessment.isExam() ? Map.of() : dao.checks(attempt.id());
        List<AttemptItem> before = dao.items(attempt.id());
        List<AttemptItem> items = new ArrayList<>();
        Map<Integer, Instance> edited = new HashMap<>();
        Outcome outcome = Outcome.SAVED;
        for (AttemptItem item : before) {
            PostedAnswers.Boxes typed = answers.byPlace().get(item.place());
            if (typed == null) {
                items.add(item);
                continue;
            }
            if (!(loader.load(handle, item) instanceof LoadedItem.Ready ready)) {
                Map<String, String> sent = typed.asSent();
                items.add(writer.keepUnmarked(item, sent));
                outcome = sent.isEmpty() || outcome == Outcome.TOO_LATE ? outcome : Outcome.UNMARKED;
                continue;
            }
            edited.put(item.place(), ready.instance());
            Map<String, FieldValue> entries =
                    WrittenValues.keepingFiles(item, ready.instance(), typed.read(ready.instance()));
            List<AnswerEvent> checked = checks.getOrDefault(item.id(), List.of());
            if (schedule.isOver(attempt, now) || AttemptDetail.isUsedUp(present, item, checked)) {
                items.add(writer.keepLate(item, entries));
                outcome = AnswerWriter.changedTexts(item, entries).isEmpty() ? outcome : Outcome.TOO_LATE;
            } else {
                items.add(writer.save(item, ready, entries, checked));
            }
        }
        if (!items.equals(before)) {
            dao.updateTotals(attempt, items);
        }
        return new Receipt(outcome, schedule, attempt, items, edited, now);
    }

    /** Locks the person's attempt, which must be the one that their page shows. */
    public static Attempt lockOwn(AttemptDao dao, Assessment assessment, Enrolment enrolment, long shownId) {
        requireOnline(assessment);
        Attempt attempt = dao.findAndLock(assessment.id(), enrolment.id()).orElseThrow(AttemptService::notStarted);
        if (attempt.id() != shownId) {
            throw UserException.conflict(
                    "This page was opened by someone else, or for an earlier preview. Sign in as yourself, and load it again.");
        }
        return attempt;
    }

    public static void requireOnline(Assessment assessment) {
        if (assessment.isOnPaper()) {
            throw UserException.conflict("This exam is sat on paper.");
        }
    }

    private static UserException notStarted() {
        return UserException.conflict("You have not started this.");
    }
}
