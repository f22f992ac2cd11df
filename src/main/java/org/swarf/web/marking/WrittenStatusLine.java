package org.swarf.web.marking;

import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.problem.WrittenInstance;
import org.swarf.web.format.ViewFormat;

/** Words the line under a written question that gives its points, or says that they are pending. */
public final class WrittenStatusLine {
    private WrittenStatusLine() {}

    /** Whether a person marks this question, whether or not it has been answered. */
    public static boolean appliesTo(AttemptDetail.ItemDetail itemDetail) {
        return itemDetail.item().isWritten()
                || itemDetail
                        .findInstance()
                        .filter(WrittenInstance.class::isInstance)
                        .isPresent();
    }

    public static String of(AttemptDetail detail, AttemptItem item) {
        String points = Points.text(item.earned(true)) + " of " + ViewFormat.INSTANCE.points(item.points());
        if (item.overridePoints() != null) {
            return points + ", set by the staff.";
        }
        boolean marked = item.isWritten() && !item.isPending();
        if (marked && item.score().draft() < 1) {
            points += ", after " + percentOff(item.score().draft()) + " for lateness";
        }
        if (!detail.isOver()) {
            double factor = detail.schedule().lateFactor(detail.now());
            return (marked
                            ? points + ". A changed answer is marked again."
                            : "There is nothing to check: a person marks what is saved here at the end.")
                    + (item.isWritten() && factor < item.score().draft()
                            ? " Any change now takes " + percentOff(factor) + " the whole answer."
                            : "");
        }
        if (item.isPending()) {
            return item.dropped() || detail.schedule().isPreview()
                    ? "Not marked."
                    : "Pending: it has not been marked yet.";
        }
        return points + ".";
    }

    private static String percentOff(double factor) {
        return Math.round(100 * (1 - factor)) + "% off";
    }
}
