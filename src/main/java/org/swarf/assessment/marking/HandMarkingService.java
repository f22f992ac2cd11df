package org.swarf.assessment.marking;

import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.HandMark;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Stores the markers' decisions. Nothing is stored if the answer, its marking or the rubric is not what they saw. */
public record HandMarkingService(Database database, Clock clock, ChangeLog log) {
    public static final int MAX_COMMENT_LENGTH = 5000;

    /** Marks one answer, and returns the points that it was given, before any late penalty. */
    public double mark(CourseMember marker, QuestionToMark question, long itemId, MarkingRequest request) {
        if (!marker.isStaff()) {
            throw UserException.forbidden("Only the course's staff can mark.");
        }
        return database.write(handle -> {
            question.lock(handle);
            AttemptDao attempts = new AttemptDao(handle);
            MarkingDao dao = new MarkingDao(handle);
            Attempt attempt = attempts.lockOwnerOf(itemId).orElseThrow(HandMarkingService::gone);
            Enrolment student = attempts.enrolment(attempt.enrolmentId());
            if (!marker.sees(student)) {
                throw UserException.conflict("This answer is not from one of your sections, so nothing was saved.");
            }
            AttemptItem item = attempts.items(attempt.id()).stream()
                    .filter(each -> each.id() == itemId
                            && each.isWritten()
                            && each.drawn().problemId().equals(question.problemId())
                            && dao.questionOf(each) == question.questionId())
                    .findFirst()
                    .orElseThrow(HandMarkingService::gone);
            AnswerMarking old = dao.find(itemId).orElse(null);
            MarkingClaimDao claims = new MarkingClaimDao(handle, question);
            AssessmentRubric rubric = question.rubric(handle);
            requireAsSeen(request.seen(), item, rubric);
            requireFree(
                    request.seen(),
                    marker.enrolment(),
                    old,
                    claims.holding(clock.instant()).get(itemId));

            MarkerDecision decision = validated(request, rubric, item.points());
            if (request.keepComment() && !decision.comment().isEmpty()) {
                RubricEntry comment = RubricService.reusable(rubric, decision.comment());
                rubric = rubric.with(comment);
                Set<Integer> ticked = new HashSet<>(decision.ticked());
                ticked.add(comment.serial());
                decision = new MarkerDecision(ticked, decision.adjustment(), "");
            }
            double share = rubric.shareOf(decision, item.points());
            claims.release(itemId);
            if (old == null || item.findHandShare().isEmpty() || !old.decision().equals(decision)) {
                AnswerMarking marking = new AnswerMarking(
                        itemId,
                        item.writtenAnswer(),
                        decision,
                        marker.enrolment().id(),
                        marker.enrolment().name(),
                        clock.instant(),
                        old == null ? 1 : old.revision() + 1);
                dao.store(question.questionId(), question.problemId(), rubric);
                dao.store(marking);
                dao.setHandMark(marking, share);
                attempts.updateTotals(attempt);
                logReplacement(marker, student, question, item, share);
            }
            return share * item.points();
        });
    }

    /** When the marker saved each marking that still stands as theirs, oldest first. */
    public List<Instant> timesMarkedBy(Enrolment marker) {
        return database.read(handle -> new MarkingDao(handle).timesMarkedBy(marker.id()));
    }

    /** A first marking is not logged, because it records its marker and its time itself. */
    private void logReplacement(
            CourseMember marker, Enrolment student, QuestionToMark question, AttemptItem item, double share) {
        HandMark before = item.handMark();
        if (before != null) {
            log.add(
                    marker.enrolment(),
                    student,
                    question.assessment().title() + ", question " + item.place() + ": marked again, from "
                            + Points.text(before.share() * item.points()) + " to " + Points.text(share * item.points())
                            + " points",
                    "");
        }
    }

    private static void requireAsSeen(MarkingRequest.Seen seen, AttemptItem item, AssessmentRubric rubric) {
        if (!seen.answerDigest().equals(HandMark.digestOf(item.writtenAnswer()))) {
            throw UserException.conflict(
                    "The student has changed this answer since you opened it, so nothing was saved. Read it as it is now, and save again.");
        }
        if (!rubric.isAsSeen(seen.rubric())) {
            throw UserException.conflict(
                    "The rubric has changed since you opened this answer, so nothing was saved. Check your ticks against it, and save again.");
        }
    }

    private static void requireFree(
            MarkingRequest.Seen seen, Enrolment marker, @Nullable AnswerMarking old, @Nullable MarkingClaim claim) {
        if (old != null && old.revision() != seen.revision()) {
            throw UserException.conflict((old.isBy(marker)
                            ? "You have marked this answer in another tab"
                            : old.markerName() + " has marked this answer")
                    + " meanwhile, so nothing was saved.");
        }
        if (claim != null && !claim.isBy(marker) && !seen.takesOver()) {
            throw UserException.conflict(claim.markerName() + " is marking this answer now, so nothing was saved.");
        }
    }

    private static MarkerDecision validated(MarkingRequest request, AssessmentRubric rubric, double worth) {
        MarkerDecision decision = request.decision();
        if (decision.ticked().stream()
                .anyMatch(serial ->
                        rubric.find(serial).filter(entry -> !entry.removed()).isEmpty())) {
            throw UserException.invalid("A line or a comment that you ticked is not in the rubric.");
        }
        boolean anyLine = rubric.lines().stream().anyMatch(decision::ticks);
        if (anyLine && request.noLineApplies()) {
            throw UserException.invalid("You have ticked both a line and “No line applies”. Untick one of them.");
        }
        if (!anyLine && !request.noLineApplies() && !(decision.adjustment() > 0)) {
            throw UserException.invalid("Tick the lines that apply. To give 0, tick “No line applies”.");
        }
        if (!(Math.abs(decision.adjustment()) <= worth)) {
            throw UserException.invalid(
                    "The adjustment must be from −" + Points.text(worth) + " to " + Points.text(worth) + ".");
        }
        // Adding 0 turns -0 into 0, which a record would otherwise hold to be another decision.
        return new MarkerDecision(
                decision.ticked(),
                decision.adjustment() + 0.0,
                Validate.paragraphs("comment", decision.comment(), MAX_COMMENT_LENGTH));
    }

    private static UserException gone() {
        return UserException.conflict("This answer has been emptied or removed, so there is nothing to mark.");
    }
}
