package org.swarf.scan;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;

/**
 * Guards against marks that a one-bit copy has lost without trace. Such a copy is trusted only as far as the student's
 * other marks came through it.
 */
final class BubbleLoss {
    /** So many firm marks, with no sign of a lost one, show that the student's pencil is dark enough. */
    private static final int ENOUGH_MARKS = 3;
    /** One or two specks are more likely the dots of a resting pen. */
    private static final int MANY_SPECKS = 4;

    private static final int MANY_BLANKS = 3;

    private final List<BubbleJudge> fields;
    private final boolean evident;

    BubbleLoss(List<BubbleJudge> fields) {
        this.fields = fields;
        this.evident = fields.stream().anyMatch(BubbleJudge::showsLoss)
                || fields.stream().mapToLong(BubbleJudge::loneSpecks).sum() >= MANY_SPECKS;
    }

    Optional<BubbleDoubt> findDoubt(BubbleJudge judge) {
        if (judge.field().kind() == BubbleField.Kind.ONE_CHOICE
                && !judge.filled().isEmpty()) {
            return Optional.empty();
        }
        if (evident) {
            return Optional.of(BubbleDoubt.LOST);
        }
        if (fields.stream().mapToInt(field -> field.filled().size()).sum() < ENOUGH_MARKS) {
            return Optional.of(BubbleDoubt.NOTHING_SHOWS);
        }
        return isOdd(judge) ? Optional.of(BubbleDoubt.MAYBE_LOST) : Optional.empty();
    }

    /** Whether an answer is well formed, but is what a lost mark would leave more often than what a student would give. */
    private boolean isOdd(BubbleJudge judge) {
        String answer = judge.text().answer();
        if (judge.filled().isEmpty()) {
            long blanks =
                    fields.stream().filter(field -> field.filled().isEmpty()).count();
            return blanks >= MANY_BLANKS && 4 * blanks > fields.size();
        }
        return switch (judge.field().kind()) {
            case NUMBER -> answer.endsWith(Bubble.POINT) || startsLate(judge);
            // No plate has a circle of fewer than ten holes.
            case CRANK -> answer.matches(".*/\\d");
            case STUDENT_ID, ONE_CHOICE, SEVERAL_CHOICES -> false;
        };
    }

    /** Whether a number leaves its first column empty, although that is not the student's habit. */
    private boolean startsLate(BubbleJudge number) {
        int first = columns(number).getMin();
        if (first <= 0) {
            return false;
        }
        List<BubbleJudge> others = fields.stream()
                .filter(other -> other.field().kind() == BubbleField.Kind.NUMBER && !other.equals(number))
                .filter(other -> !other.filled().isEmpty() && columns(other).getMin() >= 0)
                .toList();
        long alike = others.stream()
                .filter(other -> columns(other).getMin() == first || (endsAtRight(number) && endsAtRight(other)))
                .count();
        return 2 * alike <= others.size();
    }

    private static boolean endsAtRight(BubbleJudge number) {
        return columns(number).getMax() == number.field().columns() - 1;
    }

    private static IntSummaryStatistics columns(BubbleJudge judge) {
        return judge.filled().stream().mapToInt(Bubble::column).summaryStatistics();
    }
}
