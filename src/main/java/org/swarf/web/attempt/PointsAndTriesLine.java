package org.swarf.web.attempt;

import java.util.Optional;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.marking.WrittenStatusLine;

/** Words the line under a question that gives its points and the tries that are left. */
final class PointsAndTriesLine {
    private static final String DROPPED = "This question is dropped, so it has no points.";

    private PointsAndTriesLine() {}

    /** The answer whose feedback is shown: the last check, unless an unchecked draft counts instead. */
    static Optional<AnswerEvent> latest(AttemptDetail detail, AttemptDetail.ItemDetail itemDetail) {
        if (itemDetail.item().isWritten() || itemDetail.item().findGivenShare().isPresent()) {
            return Optional.empty();
        }
        return detail.countingDraft(itemDetail)
                .or(() -> itemDetail.checks().stream().reduce((earlier, later) -> later));
    }

    static String of(AttemptDetail detail, AttemptDetail.ItemDetail itemDetail) {
        AttemptItem item = itemDetail.item();
        if (WrittenStatusLine.appliesTo(itemDetail)) {
            return item.dropped() ? DROPPED : WrittenStatusLine.of(detail, item);
        }
        boolean over = detail.isOver() || detail.assessment().isExam();
        Optional<AnswerEvent> counted = detail.counted(itemDetail);
        StringBuilder words = new StringBuilder();
        if (item.dropped()) {
            words.append(DROPPED).append(" ");
        } else if (item.isPending()) {
            words.append("Pending: it has not been fully marked yet. ");
        } else if (counted.isPresent() || item.overridePoints() != null || detail.isOver()) {
            words.append(ViewFormat.INSTANCE.number(item.earned(over)))
                    .append(" of ")
                    .append(ViewFormat.INSTANCE.points(item.points()));
            String penalty =
                    counted.map(answer -> penalty(detail, itemDetail, answer)).orElse("");
            if (item.overridePoints() != null) {
                words.append(", set by the staff");
            } else if (item.findGivenShare().isPresent()) {
                words.append(", marked as a whole");
            } else if (Points.rounded(item.pointsForWorking()) != 0) {
                words.append(", with ")
                        .append(Points.text(Math.abs(item.pointsForWorking())))
                        .append(item.pointsForWorking() > 0 ? " added" : " taken off")
                        .append(" for the working");
            } else if (!penalty.isEmpty()) {
                words.append(", after ").append(penalty).append(" off for lateness");
            } else if (!counted.equals(latest(detail, itemDetail))) {
                words.append(", from your best try");
            }
            words.append(". ");
        }
        int tries = detail.assessment().settings().tries();
        if (!detail.isOver()
                && !detail.assessment().isExam()
                && itemDetail.findInstance().isPresent()) {
            int left = Math.max(0, tries - item.score().triesUsed());
            boolean right = detail.isClosed(itemDetail)
                    && counted.filter(answer -> answer.marks().score() == 1).isPresent();
            words.append(
                    right
                            ? "All correct."
                            : tries == 0
                                    ? "Try as often as you like."
                                    : ViewFormat.INSTANCE.count(left, "try") + " left.");
        }
        return words.toString().strip();
    }

    /** The late penalty: in per cent if every box was equally late, in points if not, and empty if there is none. */
    private static String penalty(AttemptDetail detail, AttemptDetail.ItemDetail itemDetail, AnswerEvent answer) {
        double lost = detail.latePenaltyOf(itemDetail, answer);
        if (Points.rounded(lost) == 0) {
            return "";
        }
        double rate = 1 - detail.schedule().lateFactor(answer.madeAt());
        boolean even = Points.rounded(lost
                        - rate * itemDetail.item().points() * answer.marks().score())
                == 0;
        return even ? Math.round(100 * rate) + "%" : ViewFormat.INSTANCE.points(lost);
    }
}
