package org.swarf.web.marking;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkedAnswer;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.Points;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.problem.WrittenInstance;
import org.swarf.web.format.ViewFormat;

/**
 * A stored marking, to be read.
 *
 * @param adjustment signed, or empty
 * @param total the points before any late penalty, in words
 * @param dropped whether its lines do not count, as in a dropped question, so that no points are shown
 */
public record MarkingView(
        List<RubricLineView> lines, String adjustment, List<String> comments, String total, boolean dropped) {
    /** Returns the marking of the answer at this place, if there is one and its student may see it by now. */
    public static @Nullable MarkingView forStudent(AttemptDetail detail, int place, @Nullable MarkedAnswer marked) {
        return detail.showsMarks() && detail.showsSolution(detail.items().get(place - 1))
                ? forStaff(detail, place, marked)
                : null;
    }

    /** Returns the marking of the answer at this place, unless there is none or the answer has changed since. For boxes on paper, it is the lines that were ticked for their working, and the comments. */
    public static @Nullable MarkingView forStaff(AttemptDetail detail, int place, @Nullable MarkedAnswer marked) {
        AttemptDetail.ItemDetail itemDetail = detail.items().get(place - 1);

        String comment = itemDetail.item().markerComment();
        if (marked != null && !itemDetail.item().workingTicks().serials().isEmpty()) {
            return ofWorking(itemDetail.item(), marked);
        }
        if (!itemDetail.item().isWritten() && !comment.isEmpty()) {
            return new MarkingView(
                    List.of(), "", List.of(comment), "", itemDetail.item().dropped());
        }
        return marked == null || itemDetail.item().findHandShare().isEmpty()
                ? null
                : of(
                        marked,
                        itemDetail.item().points(),
                        itemDetail
                                .findInstance()
                                .filter(WrittenInstance.class::isInstance)
                                .map(WrittenInstance.class::cast),
                        itemDetail.item().dropped());
    }

    /** Points by hand take the place of those of the lines, which are then shown without any. */
    private static @Nullable MarkingView ofWorking(AttemptItem item, MarkedAnswer marked) {
        MarkerDecision decision = marked.marking().decision();
        List<RubricEntry> ticked =
                marked.rubric().lines().stream().filter(decision::ticks).toList();
        return ticked.isEmpty() && marked.comments().isEmpty()
                ? null
                : new MarkingView(
                        RubricLineView.of(ticked, decision, item.points(), Optional.empty()),
                        "",
                        marked.comments(),
                        "",
                        item.dropped() || item.findGivenShare().isPresent());
    }

    static MarkingView of(MarkedAnswer marked, double worth, Optional<WrittenInstance> instance) {
        return of(marked, worth, instance, false);
    }

    private static MarkingView of(
            MarkedAnswer marked, double worth, Optional<WrittenInstance> instance, boolean dropped) {
        MarkerDecision decision = marked.marking().decision();
        return new MarkingView(
                RubricLineView.of(marked.rubric().lines(), decision, worth, instance),
                decision.adjustment() == 0 ? "" : RubricLineView.signed(decision.adjustment()),
                marked.comments(),
                Points.text(worth * marked.rubric().shareOf(decision, worth)) + " of "
                        + ViewFormat.INSTANCE.points(worth),
                dropped);
    }
}
