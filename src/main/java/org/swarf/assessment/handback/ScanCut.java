package org.swarf.assessment.handback;

import java.util.List;
import java.util.Optional;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;

/**
 * The part of a scanned page that is asked for.
 *
 * @param part the name of a box, the number of a question, or empty
 */
public record ScanCut(Kind kind, String part) {
    public static final ScanCut PAGE = new ScanCut(Kind.PAGE, "");
    public static final ScanCut ANONYMOUS = new ScanCut(Kind.ANONYMOUS, "");

    public enum Kind {
        PAGE,
        /** The whole page, with its name box and its bubbled ID blanked. */
        ANONYMOUS,
        NAME,
        QUESTION,
        BOX,
        BUBBLES,
        WRITING
    }

    public static ScanCut of(PageRegion region) {
        return new ScanCut(
                switch (region.kind()) {
                    case NAME -> Kind.NAME;
                    case QUESTION -> Kind.QUESTION;
                    case BOX -> Kind.BOX;
                    case BUBBLES -> Kind.BUBBLES;
                    case WRITING -> Kind.WRITING;
                },
                region.kind() == PageRegion.Kind.NAME ? "" : region.part());
    }

    boolean showsWriter() {
        return kind == Kind.PAGE || kind == Kind.NAME || (!isWholePage() && part.equals(BubbleField.STUDENT_ID));
    }

    /** Whether it is the answer of one box, which a marker's page loads ahead. */
    public boolean isOneAnswer() {
        return List.of(Kind.BOX, Kind.BUBBLES, Kind.WRITING).contains(kind) && !showsWriter();
    }

    boolean isWholePage() {
        return kind == Kind.PAGE || kind == Kind.ANONYMOUS;
    }

    /** Finds the rectangle to cut out. It has a margin for stray writing, which the region of a box includes already. */
    public Optional<PageRegion> findIn(PageLayout layout) {
        double margin = kind == Kind.BOX ? 0 : 2;
        return layout.regions().stream()
                .filter(region -> of(region).equals(this))
                .reduce(ScanCut::union)
                .map(all -> new PageRegion(
                        all.kind(),
                        part,
                        all.x() - margin,
                        all.y() - margin,
                        all.width() + 2 * margin,
                        all.height() + 2 * margin));
    }

    private static PageRegion union(PageRegion one, PageRegion other) {
        double x = Math.min(one.x(), other.x());
        double y = Math.min(one.y(), other.y());
        return new PageRegion(
                one.kind(),
                one.part(),
                x,
                y,
                Math.max(one.x() + one.width(), other.x() + other.width()) - x,
                Math.max(one.y() + one.height(), other.y() + other.height()) - y);
    }
}
