package org.swarf.scan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageLayout;

/** Reads the bubbles of an answer sheet. */
public final class BubbleReader {
    private BubbleReader() {}

    /** Gives a reading for each field of the layout, in its order. The picture is of a straightened page. */
    public static List<BubbleReading> read(GreyImage page, PageLayout layout) {
        return layout.fields().stream().map(field -> read(page, field)).toList();
    }

    private static BubbleReading read(GreyImage page, BubbleField field) {
        BubblePatch ink = new BubblePatch(page, field.bubbles(), 8);
        String likeliest = new BubbleFinder(ink, field.bubbles())
                .find(0, 0, 2).stream()
                        .filter(ring -> BubbleInk.measure(ink, ring).mean() > 0.12)
                        .map(BubbleFinder.Ring::bubble)
                        .sorted(Comparator.comparingInt(Bubble::column))
                        .map(Bubble::value)
                        .collect(Collectors.joining());
        return likeliest.isEmpty()
                ? new BubbleReading(field.part(), BubbleReading.Status.BLANK, "", "")
                : new BubbleReading(field.part(), BubbleReading.Status.READ, likeliest, "");
    }
}
