package org.swarf.assessment.boxmarking;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.gradebook.GradebookDao;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.assessment.marking.MarkingQueue;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.storage.Database;

/**
 * Hands the scanned answers to a question to its markers. Each marker holds one at a time, by a claim in the database,
 * so no two are handed the same one even on different servers.
 */
public record BoxQueueService(Database database, Clock clock, EnrolmentService enrolments, ItemLoader loader) {
    /** Returns the queues that have an answer from a student whom the marker sees. */
    public List<BoxQueue> in(CourseMember marker, Assessment exam) {
        return database.read(handle -> new AssessmentDao(handle)
                .questions(exam.id()).stream()
                        .map(question -> of(marker, exam, question.id()))
                        .filter(queue -> !queue.entries().isEmpty())
                        .toList());
    }

    /** Returns the answers of the students whom the marker sees. Written questions have a queue of their own. */
    public BoxQueue of(CourseMember marker, Assessment exam, long questionId) {
        return database.read(handle -> {
            Question question = new AssessmentDao(handle)
                    .questions(exam.id()).stream()
                            .filter(each -> each.id() == questionId)
                            .findFirst()
                            .orElseThrow(() -> UserException.noSuch("question"));
            Map<Long, Enrolment> students = studentsByAttempt(handle, marker, exam);
            Set<Long> settled = new HashSet<>(
                    new AssessmentDao(handle).totalOverrides(exam.id()).keySet());
            settled.addAll(new GradebookDao(handle).excusedFrom(exam.id()));
            Set<Long> scanned = new CutoutDao(handle).scannedItems(questionId);
            Map<Long, MarkingClaim> claims = new BoxClaimDao(handle, questionId).holding(clock.instant());
            List<AttemptItem> items = new AttemptDao(handle)
                    .itemsOf(questionId).stream()
                            .filter(item ->
                                    !item.isWritten() && (scanned.contains(item.id()) || item.hasWaitingBoxes()))
                            .sorted(Comparator.comparing(
                                            (AttemptItem item) -> item.drawn().problemId())
                                    .thenComparing(AttemptItem::id))
                            .toList();
            List<BoxQueue.Entry> entries = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                AttemptItem item = items.get(i);
                Enrolment student = students.get(item.attemptId());
                if (student != null) {
                    BoxQueue.State state = stateOf(item, scanned.contains(item.id()), settled.contains(student.id()));
                    entries.add(new BoxQueue.Entry(i + 1, item, student, state, claims.get(item.id())));
                }
            }
            return new BoxQueue(
                    questionId,
                    question.pool().size() == 1
                            ? loader.titleOf(question.pool().get(0))
                            : "A pick among " + question.pool().size() + " problems",
                    entries);
        });
    }

    /**
     * Hands the marker an answer: another one that they hold already, or else the next free one.
     *
     * @param after the id of the item that they come from and give back, or 0
     */
    public Optional<BoxQueue.Entry> next(CourseMember marker, Assessment exam, long questionId, long after) {
        return database.write(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            BoxClaimDao claims = new BoxClaimDao(handle, questionId);
            claims.release(after, marker.enrolment());
            BoxQueue queue = of(marker, exam, questionId);
            Optional<BoxQueue.Entry> next = queue.entries().stream()
                    .filter(entry -> entry.state() == BoxQueue.State.WAITING
                            && entry.claim() != null
                            && !entry.isHeldAgainst(marker.enrolment()))
                    .findFirst()
                    .or(() -> queue.findFreeAfter(after));
            next.ifPresent(entry ->
                    claims.claim(entry.id(), marker.enrolment(), clock.instant().plus(MarkingQueue.CLAIM_DURATION)));
            return next;
        });
    }

    /** The pictures of an answer, so that they can be loaded ahead. */
    public List<Cutout> cutoutsOf(BoxQueue.Entry entry) {
        return database.read(handle -> new CutoutDao(handle).of(entry.id()));
    }

    private Map<Long, Enrolment> studentsByAttempt(Handle handle, CourseMember marker, Assessment exam) {
        Map<Long, Enrolment> seen =
                enrolments.students(marker).stream().collect(Collectors.toMap(Enrolment::id, student -> student));
        Map<Long, Enrolment> students = new HashMap<>();
        for (Attempt attempt : new AttemptDao(handle).all(exam.id())) {
            Optional.ofNullable(seen.get(attempt.enrolmentId()))
                    .ifPresent(student -> students.put(attempt.id(), student));
        }
        return students;
    }

    private static BoxQueue.State stateOf(AttemptItem item, boolean scanned, boolean settled) {
        if (!item.hasWaitingBoxes()) {
            return BoxQueue.State.MARKED;
        }
        if (settled || item.dropped() || !item.isPending()) {
            return BoxQueue.State.NOT_NEEDED;
        }
        boolean canBeSeen = item.draft().marks().parts().entrySet().stream()
                .anyMatch(box -> PaperAnswers.isWaiting(box.getValue())
                        && PaperAnswers.isStandIn(item.textOf(box.getKey()))
                        && !AnswerSource.of(item, box.getKey()).scans().isEmpty());
        return scanned && canBeSeen ? BoxQueue.State.WAITING : BoxQueue.State.NO_PICTURE;
    }
}
