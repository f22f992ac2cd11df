package org.swarf.scan;

import com.google.zxing.common.PerspectiveTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.swarf.drawing.Point;
import org.swarf.paper.PageMarks;
import org.swarf.scan.BullseyeFinder.Bullseye;

/**
 * Works out which of the bullseyes in a picture is which mark of a page. The marks are symmetrical, so a page gives four
 * matches: either way up, and the mirror image of each.
 */
final class MarkMatcher {
    static final int MIN_MARKS = 4;

    /** How far a mark may be from where the others put it, in millimetres, and still be taken for that mark. */
    private static final double REACH = 8;

    private static final double MAX_SIZE_ERROR = 0.12;

    private final List<Bullseye> found;
    private final List<Point> marks;
    private final List<List<Point>> seeds = new ArrayList<>();
    private final Set<Map<Integer, Bullseye>> best = new LinkedHashSet<>();
    private int most = MIN_MARKS;

    private MarkMatcher(List<Bullseye> found, PageMarks printed) {
        this.found = found;
        marks = printed.centres();
        List<Point> left = marks.stream()
                .filter(mark -> mark.x() < printed.width() / 2)
                .sorted(Comparator.comparingDouble(Point::y))
                .toList();
        List<Point> right = marks.stream()
                .filter(mark -> mark.x() > printed.width() / 2)
                .sorted(Comparator.comparingDouble(Point::y))
                .toList();
        int[][] pairs = {{0, 2}, {0, 1}, {1, 2}};
        for (int[] l : pairs) {
            for (int[] r : pairs) {
                seeds.add(List.of(left.get(l[0]), left.get(l[1]), right.get(r[1]), right.get(r[0])));
            }
        }
        for (int i = 0; i < left.size(); i++) {
            seeds.add(List.of(left.get(0), left.get(2), right.get(i)));
            seeds.add(List.of(right.get(0), right.get(2), left.get(i)));
        }
    }

    /** Returns the matches that account for the most marks. Each gives the bullseye for a place in {@link PageMarks#centres}. */
    static List<Map<Integer, Bullseye>> match(List<Bullseye> found, PageMarks printed) {
        MarkMatcher matcher = new MarkMatcher(found, printed);
        matcher.extend(new ArrayList<>());
        return List.copyOf(matcher.best);
    }

    /** Tries every three and every four of the bullseyes, in every order, as each seed of that many marks. */
    private void extend(List<Point> chosen) {
        for (List<Point> seed : seeds) {
            if (seed.size() == chosen.size()) {
                consider(transform(seed, chosen));
            }
        }
        for (int i = 0; chosen.size() < MIN_MARKS && i < found.size(); i++) {
            if (!chosen.contains(found.get(i).centre())) {
                chosen.add(found.get(i).centre());
                extend(chosen);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private void consider(PerspectiveTransform transform) {
        Map<Integer, Bullseye> match = new TreeMap<>();
        double areaBefore = 0;
        for (int i = 0; i < marks.size() && match.size() + marks.size() - i >= most; i++) {
            float x = (float) marks.get(i).x();
            float y = (float) marks.get(i).y();
            float[] p = {x, y, x + 1, y, x, y + 1};
            transform.transformPoints(p);
            double area = (p[2] - p[0]) * (p[5] - p[1]) - (p[3] - p[1]) * (p[4] - p[0]);
            // The marks also fit a page that is twisted about its middle, with one side mirrored and the other not.
            if (area * areaBefore < 0) {
                return;
            }
            areaBefore = area;
            double scale = Math.sqrt(Math.abs(area));
            Point expected = new Point(p[0], p[1]);
            for (Bullseye bullseye : found) {
                if (PageResampler.distance(expected, bullseye.centre()) < REACH * scale
                        && Math.abs(bullseye.radius() / scale / BullseyeFinder.RING_RADIUS - 1) < MAX_SIZE_ERROR
                        && !match.containsValue(bullseye)) {
                    match.merge(
                            i,
                            bullseye,
                            (one, other) -> PageResampler.distance(expected, one.centre())
                                            <= PageResampler.distance(expected, other.centre())
                                    ? one
                                    : other);
                }
            }
        }
        if (match.size() > most) {
            most = match.size();
            best.clear();
        }
        if (match.size() == most) {
            best.add(match);
        }
    }

    private static PerspectiveTransform transform(List<Point> from, List<Point> to) {
        float[] f = corners(from);
        float[] t = corners(to);
        return PerspectiveTransform.quadrilateralToQuadrilateral(
                f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7]);
    }

    /** Three points are made up to a parallelogram. */
    private static float[] corners(List<Point> points) {
        float[] corners = new float[8];
        for (int i = 0; i < points.size(); i++) {
            corners[2 * i] = (float) points.get(i).x();
            corners[2 * i + 1] = (float) points.get(i).y();
        }
        if (points.size() == 3) {
            corners[6] = corners[0] + corners[4] - corners[2];
            corners[7] = corners[1] + corners[5] - corners[3];
        }
        return corners;
    }
}
