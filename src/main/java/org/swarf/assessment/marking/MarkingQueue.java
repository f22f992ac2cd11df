package org.swarf.assessment.marking;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.gradebook.GradebookDao;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.storage.Database;

/**
 * Hands the answers to a question to its markers. Each marker holds one answer at a time, by a claim in the database,
 * so no two are handed the same one even on different servers.
 */
public record MarkingQueue(Database database, Clock clock, EnrolmentService enrolments) {
    /** A claim lapses after this long, so that an answer in a forgotten tab returns to the queue. */
    public static final Duration CLAIM_DURATION = Duration.ofMinutes(15);

    /** Returns the answers of the students whom the marker sees. Previews, and students who were removed, are left out.
     * An answer has the same number for every marker. */
    public AnswerQueue of(CourseMember marker, QuestionToMark question) {
        return database.read(handle -> {
            Instant now = clock.instant();
            Assessment assessment = question.assessment();
            AttemptDao dao = new AttemptDao(handle);
            AssessmentDao assessments = new AssessmentDao(handle);
            Map<Long, Enrolment> students = enrolments.students(marker.course()).stream()
                    .collect(Collectors.toMap(Enrolment::id, student -> student));
            List<AttemptItem> items = dao.itemsOf(question.questionId(), question.problemId());
            Map<Long, Attempt> attempts =
                    dao.all(assessment.id()).stream().collect(Collectors.toMap(Attempt::id, attempt -> attempt));
            Map<Long, TimeExtension> extensions = assessments.extensions(assessment.id());
            Set<Long> settled =
                    new HashSet<>(assessments.totalOverrides(assessment.id()).keySet());
            settled.addAll(new GradebookDao(handle).excusedFrom(assessment.id()));
            Map<Long, AnswerMarking> markings =
                    new MarkingDao(handle).markings(question.questionId(), question.problemId());
            Map<Long, MarkingClaim> claims = new MarkingClaimDao(handle, question).holding(now);
            List<QueuedAnswer> answers = new ArrayList<>();
            int blank = 0;
            for (AttemptItem item : shuffled(items)) {
                Attempt attempt = attempts.get(item.attemptId());
                Enrolment student = attempt == null ? null : students.get(attempt.enrolmentId());
                if (attempt == null || student == null) {
                    continue;
                }
                boolean over = new Schedule(
                                assessment, student, extensions.getOrDefault(student.id(), TimeExtension.NONE))
                        .isOver(attempt, now);
                if (item.isWritten()) {
                    AnswerMarking marking = markings.get(item.id());
                    answers.add(new QueuedAnswer(
                            answers.size() + 1,
                            item,
                            student,
                            stateOf(item, marking, over, settled.contains(student.id())),
                            marking,
                            claims.get(item.id())));
                } else if (over && marker.sees(student)) {
                    blank++;
                }
            }
            answers.removeIf(answer -> !marker.sees(answer.student()));
            return new AnswerQueue(question, question.rubric(handle), answers, blank);
        });
    }

    /**
     * Hands the marker an answer: the one that they hold already, or else the next free one.
     *
     * @param after the id of the item that they come from, or 0
     */
    public Optional<QueuedAnswer> next(CourseMember marker, QuestionToMark question, long after) {
        return database.write(handle -> {
            question.lock(handle);
            AnswerQueue queue = of(marker, question);
            Optional<QueuedAnswer> next = queue.answers().stream()
                    .filter(answer -> answer.state() == QueuedAnswer.State.WAITING
                            && answer.claim() != null
                            && !answer.isHeldAgainst(marker.enrolment()))
                    .findFirst()
                    .or(() -> queue.freeAfter(after));
            next.ifPresent(answer -> claim(handle, marker, question, answer));
            return next;
        });
    }

    /** Gives an answer back unmarked, and hands the marker the next free one. That is never the same one. */
    public Optional<QueuedAnswer> skip(CourseMember marker, QuestionToMark question, long itemId) {
        return database.write(handle -> {
            question.lock(handle);
            MarkingClaimDao claims = new MarkingClaimDao(handle, question);
            MarkingClaim claim = claims.holding(clock.instant()).get(itemId);
            if (claim == null || !claim.isBy(marker.enrolment())) {
                return next(marker, question, itemId);
            }
            Optional<QueuedAnswer> next = of(marker, question).freeAfter(itemId);
            claims.release(itemId);
            next.ifPresent(answer -> claim(handle, marker, question, answer));
            return next;
        });
    }

    /**
     * Returns the queue for a marker who looks at one of its answers. They claim it, or renew their claim, unless it is
     * marked or someone else holds it.
     */
    public AnswerQueue open(CourseMember marker, QuestionToMark question, long itemId) {
        return database.write(handle -> {
            question.lock(handle);
            AnswerQueue queue = of(marker, question);
            queue.find(itemId)
                    .filter(answer -> !marker.course().archived()
                            && !answer.isMarked()
                            && !answer.isHeldAgainst(marker.enrolment()))
                    .ifPresent(answer -> claim(handle, marker, question, answer));
            return queue;
        });
    }

    private void claim(Handle handle, CourseMember marker, QuestionToMark question, QueuedAnswer answer) {
        new MarkingClaimDao(handle, question)
                .claim(answer.id(), marker.enrolment(), clock.instant().plus(CLAIM_DURATION));
    }

    private static QueuedAnswer.State stateOf(
            AttemptItem item, @Nullable AnswerMarking marking, boolean over, boolean totalSettled) {
        if (marking != null && item.findHandShare().isPresent()) {
            return QueuedAnswer.State.MARKED;
        }
        if (item.dropped() || item.overridePoints() != null || totalSettled) {
            return QueuedAnswer.State.NOT_NEEDED;
        }
        return over ? QueuedAnswer.State.WAITING : QueuedAnswer.State.STILL_OPEN;
    }

    /**
     * Sorts by a scramble of the items' ids. So the order is the same on every server, tells nothing of names or times,
     * and differs from one question to the next.
     */
    private static List<AttemptItem> shuffled(List<AttemptItem> items) {
        return items.stream()
                .sorted(Comparator.comparingLong(item -> new SplittableRandom(item.id()).nextLong()))
                .toList();
    }
}
