package org.swarf.scan;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;
import org.swarf.paper.BubbleText;

/** Decides what the marks in one field say, and whether that is sure. */
final class BubbleJudge {
    /** A ring that shows less clearly than this share of the page's usual ring is not seen. */
    private static final double VISIBLE = 0.42;
    /** The least that a page's usual ring must stand out from the paper. */
    private static final double FAINTEST_PRINT = 0.08;
    /** With more noise than this in the mean darkness of empty bubbles, a faint mark would pass for one. */
    private static final double NOISIEST = 0.03;

    private final BubbleField field;
    private final List<BubbleMark> marks;
    private final BubbleNorms norms;
    private final BubbleHand hand;
    private final boolean oneBit;
    private final List<BubbleMark> firm;
    private final BubbleText text;

    BubbleJudge(BubbleField field, List<BubbleMark> marks, BubbleNorms norms, BubbleHand hand, boolean oneBit) {
        this.field = field;
        this.marks = marks;
        this.norms = norms;
        this.hand = hand;
        this.oneBit = oneBit;
        List<BubbleMark> dark = marks.stream().filter(hand::isFirm).toList();
        this.firm = dark.stream().filter(mark -> !hasStrayedFrom(dark, mark)).toList();
        this.text = textOf(firm);
    }

    /** Whether a bubble's ring is seen where it should be. A mark may hide the ring that it is drawn over. */
    static boolean isSeen(BubbleInk ink, BubbleNorms norms) {
        return norms.print() >= FAINTEST_PRINT
                && (ink.print() >= VISIBLE * norms.print()
                        || ink.mean() > norms.mean().usual() + 0.15);
    }

    BubbleReading reading() {
        Optional<BubbleDoubt> unseen = findUnseen();
        if (unseen.isPresent()) {
            return check("", unseen.get().reason());
        }
        if (firm.stream().anyMatch(mark -> mark.bubble().isCorrection())) {
            return check("", text.fault());
        }
        Optional<BubbleDoubt> doubt = findDoubt();
        if (doubt.isPresent()) {
            return check(likeliest(), doubt.get().reason());
        }
        if (text.hasFault()) {
            return check(text.answer(), text.fault());
        }

        return new BubbleReading(
                field.part(),
                text.isBlank() ? BubbleReading.Status.BLANK : BubbleReading.Status.READ,
                text.answer(),
                "");
    }

    BubbleField field() {
        return field;
    }

    /** The bubbles that are firmly marked. */
    List<Bubble> filled() {
        return firm.stream().map(BubbleMark::bubble).toList();
    }

    BubbleText text() {
        return text;
    }

    /** Whether a mark here was too light for a one-bit copy, which left a remnant of it, or a hole in a number. */
    boolean showsLoss() {
        if (findUnseen().isPresent() || isWrittenOver()) {
            return false;
        }
        boolean doubled = filled().stream().map(Bubble::column).distinct().count() < firm.size();
        boolean changed = filled().stream().anyMatch(Bubble::isCorrection);
        return (text.hasFault() && !doubled && !changed)
                || unclear().anyMatch(mark -> !isColumnMarked(mark) && mark.shape() != BubbleMark.Shape.SPECK);
    }

    /** The specks that stand where a mark could have been. */
    long loneSpecks() {
        return unclear().filter(mark -> mark.shape() == BubbleMark.Shape.SPECK).count();
    }

    private Optional<BubbleDoubt> findUnseen() {
        long unseen = marks.stream()
                .filter(mark -> !isSeen(mark.ink(), norms) || isGlaredOut(mark))
                .count();
        if (unseen > 0) {
            return Optional.of(2 * unseen > marks.size() ? BubbleDoubt.NOT_FOUND : BubbleDoubt.HIDDEN);
        }
        return norms.mean().spread() > NOISIEST ? Optional.of(BubbleDoubt.NOISY) : Optional.empty();
    }

    /** Glare that only weakens a black ring can wipe out a pencil mark inside it. */
    private boolean isGlaredOut(BubbleMark mark) {
        return !oneBit
                && mark.shape() == BubbleMark.Shape.NONE
                && mark.ink().print() < norms.print() - hand.resistance();
    }

    private Optional<BubbleDoubt> findDoubt() {
        if (firm.stream().anyMatch(BubbleJudge::isCrossedOut)) {
            return Optional.of(BubbleDoubt.CROSSED_OUT);
        }
        if (isWrittenOver()) {
            return Optional.of(BubbleDoubt.WRITING);
        }
        return unclear()
                .map(mark -> isColumnMarked(mark) && mark.tone() < 0.5
                        ? BubbleDoubt.ERASURE
                        : mark.isFormed() || mark.tone() < 0.25 ? BubbleDoubt.FAINT : BubbleDoubt.SMALL)
                .min(Comparator.naturalOrder());
    }

    private static boolean isCrossedOut(BubbleMark mark) {
        return mark.cover() >= 0.7 && mark.ink().arms() > Math.max(0.25, 0.4 * mark.tone());
    }

    private boolean isWrittenOver() {
        boolean struckThrough = firm.stream()
                .anyMatch(mark -> mark.ink().breadth() < 1.1
                        && mark.ink().exits() > 0.6 * mark.ink().peak());
        double stray = marks.stream()
                .filter(mark -> mark.ink().stray() > 0.3 + 3 * norms.stray())
                .filter(mark -> firm.stream().noneMatch(other -> other.ink().isNextTo(mark.ink())))
                .mapToDouble(mark -> mark.ink().stray())
                .sum();
        return struckThrough || stray > 1;
    }

    /** The bubbles that are neither firmly marked nor safely taken for empty. */
    private Stream<BubbleMark> unclear() {
        return marks.stream().filter(mark -> !firm.contains(mark) && !isHarmless(mark));
    }

    private boolean isHarmless(BubbleMark mark) {
        return switch (mark.shape()) {
            case NONE -> true;
            // A speck may be all that a one-bit copy keeps of a mark.
            case SPECK -> !oneBit || mark.area() < 0.08 || !wouldFit(mark) || hasStrayedFrom(firm, mark);
            case RIM -> isColumnMarked(mark) || hasStrayedFrom(firm, mark);
            case TRACE, STROKE, FILL -> hasStrayedFrom(firm, mark);
        };
    }

    private static boolean hasStrayedFrom(List<BubbleMark> others, BubbleMark mark) {
        return mark.isAtEdge()
                && mark.cover() < 0.15
                && others.stream()
                        .anyMatch(other -> !other.equals(mark) && other.ink().isNextTo(mark.ink()));
    }

    /** Whether the firm marks would make an answer together with this one. */
    private boolean wouldFit(BubbleMark mark) {
        return !textOf(Stream.concat(firm.stream(), Stream.of(mark)).toList()).hasFault();
    }

    private boolean isColumnMarked(BubbleMark mark) {
        return firm.stream()
                .anyMatch(other -> other.bubble().column() == mark.bubble().column());
    }

    /** The firm marks, and the darkest faint one of each column that has none. */
    private String likeliest() {
        Map<Integer, BubbleMark> byColumn = new HashMap<>();
        firm.stream()
                .sorted(Comparator.comparing(BubbleJudge::isCrossedOut).reversed())
                .forEach(mark -> byColumn.put(mark.bubble().column(), mark));
        unclear()
                .filter(mark -> mark.isFormed() && !mark.bubble().isCorrection())
                .sorted(Comparator.comparingDouble(BubbleMark::tone).reversed())
                .forEach(mark -> byColumn.putIfAbsent(mark.bubble().column(), mark));
        return isWrittenOver() ? "" : textOf(byColumn.values()).answer();
    }

    private BubbleText textOf(Collection<BubbleMark> filled) {
        return BubbleText.of(field, filled.stream().map(BubbleMark::bubble).toList());
    }

    private BubbleReading check(String likeliest, String reason) {
        return new BubbleReading(field.part(), BubbleReading.Status.CHECK, likeliest, reason);
    }
}
