package org.swarf.scan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.swarf.drawing.BoundingBox;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;

/**
 * Reads the bubbles of an answer sheet. A wrong reading that is given as sure is the worst outcome, so an answer is sure
 * only if every ring of its field is seen, and every bubble is either firmly marked or as clean as the page's others.
 */
public final class BubbleReader {
    /** How far a field is sought at first, in millimetres. It is less than half of the way to the next bubble. */
    private static final double NEAR = 2;
    /** How far a large field is sought if it is not near. Only in its true place are all of its rings seen. */
    private static final double FAR = 6;

    private static final int LARGE_FIELD = 20;

    private final GreyImage page;
    private final List<BubbleField> fields;
    private final List<PageRegion> regions;

    private BubbleReader(GreyImage page, PageLayout layout) {
        this.page = page;
        this.fields = layout.fields();
        this.regions = layout.regions();
    }

    /** Gives a reading for each field of the layout, in its order. The picture is of a straightened page. */
    public static List<BubbleReading> read(GreyImage page, PageLayout layout) {
        return layout.fields().isEmpty() ? List.of() : new BubbleReader(page, layout).read();
    }

    private List<BubbleReading> read() {
        List<List<BubbleInk>> inks = measure();
        BubbleNorms usual = BubbleNorms.of(flat(inks));
        double black = black();
        List<BubbleNorms> norms = inks.stream().map(usual::within).toList();
        List<List<BubbleMark>> marks = IntStream.range(0, fields.size())
                .mapToObj(i -> inks.get(i).stream()
                        .map(ink -> BubbleMark.of(ink, norms.get(i), black, page.oneBit()))
                        .toList())
                .toList();
        BubbleHand hand = BubbleHand.of(flat(marks));
        List<BubbleJudge> judges = IntStream.range(0, fields.size())
                .mapToObj(i -> new BubbleJudge(fields.get(i), marks.get(i), norms.get(i), hand, page.oneBit()))
                .toList();
        Optional<BubbleLoss> loss = page.oneBit() ? Optional.of(new BubbleLoss(judges)) : Optional.empty();
        return IntStream.range(0, fields.size())
                .mapToObj(i -> reading(judges.get(i), new BubbleWriting(page, inks.get(i), norms.get(i)), loss))
                .toList();
    }

    /** What the bubbles say for sure may still be doubted for what is written beside them, or for the kind of scan. */
    private BubbleReading reading(BubbleJudge judge, BubbleWriting writing, Optional<BubbleLoss> loss) {
        BubbleReading reading = judge.reading();
        if (reading.status() == BubbleReading.Status.CHECK) {
            return reading;
        }
        List<PageRegion> boxes = regions.stream()
                .filter(region -> region.kind() == PageRegion.Kind.WRITING
                        && region.part().equals(reading.part()))
                .toList();
        return writing.findDoubt(boxes, judge.filled())
                .or(() -> loss.flatMap(guard -> guard.findDoubt(judge)))
                .map(doubt -> new BubbleReading(
                        reading.part(),
                        BubbleReading.Status.CHECK,
                        doubt == BubbleDoubt.CHANGE_WRITTEN ? "" : reading.answer(),
                        doubt.reason()))
                .orElse(reading);
    }

    /** Measures each field near its printed place, and seeks farther for those whose rings are not all seen there. */
    private List<List<BubbleInk>> measure() {
        List<List<BubbleInk>> inks = new ArrayList<>();
        fields.forEach(field -> inks.add(measure(field, 0, 0, NEAR)));
        BubbleNorms norms = BubbleNorms.of(flat(inks));
        Predicate<List<BubbleInk>> found = field -> field.stream().allMatch(ink -> BubbleJudge.isSeen(ink, norms));
        for (int i = 0; i < fields.size(); i++) {
            if (!found.test(inks.get(i)) && fields.get(i).bubbles().size() >= LARGE_FIELD) {
                List<BubbleInk> farther = measure(fields.get(i), 0, 0, FAR);
                inks.set(i, found.test(farther) ? farther : inks.get(i));
            }
        }
        List<BubbleInk> landmarks = flat(inks.stream()
                .filter(field -> field.size() >= LARGE_FIELD && found.test(field))
                .toList());
        for (int i = 0; i < fields.size(); i++) {
            if (!found.test(inks.get(i)) && !landmarks.isEmpty()) {
                List<BubbleInk> moved = measureBeside(landmarks, fields.get(i));
                inks.set(i, found.test(moved) ? moved : inks.get(i));
            }
        }
        return inks;
    }

    /** Measures a field that is taken to have moved as the nearest of these bubbles has. */
    private List<BubbleInk> measureBeside(List<BubbleInk> landmarks, BubbleField field) {
        Bubble first = field.bubbles().get(0);
        BubbleFinder.Ring nearest = BubbleInk.nearest(landmarks, first.x(), first.y());
        return measure(
                field,
                nearest.x() - nearest.bubble().x(),
                nearest.y() - nearest.bubble().y(),
                NEAR);
    }

    private List<BubbleInk> measure(BubbleField field, double across, double down, double reach) {
        double margin = Math.max(Math.abs(across), Math.abs(down)) + reach + 5;
        DoubleSummaryStatistics xs =
                field.bubbles().stream().mapToDouble(Bubble::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                field.bubbles().stream().mapToDouble(Bubble::y).summaryStatistics();
        BubblePatch patch =
                new BubblePatch(page, new BoundingBox(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()), margin);
        return new BubbleFinder(patch, field.bubbles())
                .find(across, down, reach).stream()
                        .map(ring -> BubbleInk.measure(patch, ring))
                        .toList();
    }

    /** How dark the page's solid print is. In a washed-out photograph, the marks are paler by as much. */
    private double black() {
        double[] brightness = IntStream.range(0, page.height() / 7)
                .flatMap(y -> IntStream.range(0, page.width() / 7).map(x -> page.at(7 * x, 7 * y)))
                .sorted()
                .asDoubleStream()
                .toArray();
        double paper = Math.max(1, BubbleNorms.share(brightness, 0.5));
        return Math.max(0.4, 1 - BubbleNorms.share(brightness, 0.002) / paper);
    }

    private static <T> List<T> flat(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
