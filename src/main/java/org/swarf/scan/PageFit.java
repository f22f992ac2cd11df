package org.swarf.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.drawing.Point;
import org.swarf.paper.PageMarks;
import org.swarf.scan.BullseyeFinder.Bullseye;

/** Where each place on a printed page lies in a picture, as its marks tell, and whether that can be trusted. */
final class PageFit {
    static final String BENT =
            "The page is too bent, creased or stretched to be straightened. Lay it flat, and scan it again.";
    static final String TOO_FEW_MARKS =
            "Too many of the page's six round marks are hidden or out of the picture. Scan it again with all of them in view.";

    /** How far a mark may lie from the perspective that fits best, in millimetres. A bubble is 3.4 mm across. */
    private static final double MAX_ERROR = 0.8;

    /** The limits within which a picture is taken to be a scanner's, with no perspective. */
    private static final double MAX_FLAT_ERROR = 0.25;

    private static final double MAX_FLAT_SHEAR = Math.toRadians(0.12);
    private static final double MAX_FLAT_STRETCH = 0.015;

    /** With only four marks, their sizes are all that is left to check the fit. */
    private static final double MAX_SIZE_ERROR = 0.03;

    /** About 90 pixels to the inch. */
    private static final double MIN_PIXELS_PER_MM = 3.5;

    /** Nothing but the marks is printed this near to an edge, in millimetres, so a picture may lack that much. */
    private static final double MARGIN = 14;

    private final GreyImage picture;
    private final PageMarks printed;
    private final Map<Integer, Bullseye> match;
    private final List<Point> marks;
    private final boolean perspective;
    private final Homography homography;

    /** How far each mark lies from the homography, in pixels, by side and then from the top. */
    private final double[][] errorsAcross = new double[2][3];

    private final double[][] errorsDown = new double[2][3];
    private final double width;
    private final double height;

    PageFit(GreyImage picture, PageMarks printed, Map<Integer, Bullseye> match) {
        this.picture = picture;
        this.printed = printed;
        this.match = match;
        marks = printed.centres();
        width = printed.width();
        height = printed.height();
        List<Point> from = match.keySet().stream().map(marks::get).toList();
        long onLeft = from.stream().filter(mark -> mark.x() < width / 2).count();
        perspective = onLeft >= 2 && from.size() - onLeft >= 2 && !hasEqualRows();
        homography = Homography.fit(
                from, match.values().stream().map(Bullseye::centre).toList(), perspective);
        match.forEach((index, bullseye) -> {
            Point mark = marks.get(index);
            Point fitted = homography.map(mark.x(), mark.y());
            int side = (int) Math.round(mark.x() / width);
            int row = (int) Math.round(2 * mark.y() / height);
            errorsAcross[side][row] = bullseye.centre().x() - fitted.x();
            errorsDown[side][row] = bullseye.centre().y() - fitted.y();
        });
    }

    PageMarks printed() {
        return printed;
    }

    /** Takes millimetres on the page to pixels in the picture. It follows a gentle curl, by passing through every mark. */
    Point map(double x, double y) {
        Point first = marks.get(0);
        double right = (x - first.x()) / (width - 2 * first.x());
        double down = (y - height / 2) / (height / 2 - first.y());
        Point fitted = homography.map(x, y);
        return new Point(
                fitted.x() + between(errorsAcross, right, down), fitted.y() + between(errorsDown, right, down));
    }

    boolean isMirrored() {
        return homography.areaScale(marks.get(0)) < 0;
    }

    /** The clockwise quarter turns that bring the picture nearest to upright. */
    int turnsToUpright() {
        Point top = homography.map(width / 2, 0);
        Point bottom = homography.map(width / 2, height);
        return Math.floorMod(Math.round(Math.atan2(bottom.x() - top.x(), bottom.y() - top.y()) / (Math.PI / 2)), 4);
    }

    /** Why the page must not be straightened with this fit. */
    Optional<String> fault() {
        if (isMirrored()) {
            return Optional.of(
                    "The page is a mirror image, or shows through from the other side. Turn off mirroring in the camera or scanner, and scan it again.");
        }
        if (isCutOff()) {
            return Optional.of(
                    "Part of the page is outside the picture. Scan it again with all six round marks in view.");
        }
        if (marks.stream().anyMatch(mark -> scaleAt(mark) < MIN_PIXELS_PER_MM)) {
            return Optional.of(
                    "The page is too small in the picture to be read. Scan it at 200 dpi, or photograph it from nearer.");
        }
        if (match.size() == MarkMatcher.MIN_MARKS && (sizeError() > MAX_SIZE_ERROR || !(perspective || isFlat()))) {
            return Optional.of(TOO_FEW_MARKS);
        }
        return error() > MAX_ERROR ? Optional.of(BENT) : Optional.empty();
    }

    /** The page at the fixed scale, evenly lit. */
    GreyImage straighten() {
        double scale = GreyImage.PIXELS_PER_MM;
        GreyImage page = PageResampler.resample(
                PaperLighting.notingOneBit(picture),
                (x, y) -> map(x / scale, y / scale),
                (int) Math.round(width * scale),
                (int) Math.round(height * scale));
        return new PaperLighting(page).evened();
    }

    /** Straight from side to side, and along a parabola from top to bottom, which run from -1 to 1. */
    private static double between(double[][] values, double right, double down) {
        double top = values[0][0] + right * (values[1][0] - values[0][0]);
        double middle = values[0][1] + right * (values[1][1] - values[0][1]);
        double bottom = values[0][2] + right * (values[1][2] - values[0][2]);
        return middle + down * (bottom - top) / 2 + down * down * ((top + bottom) / 2 - middle);
    }

    /**
     * Whether the lines from the left marks to the right ones are alike, as they are without perspective. A page that
     * slipped in a scanner's feeder is then not excused as one that was photographed at a slant.
     */
    private boolean hasEqualRows() {
        List<Point> rows = new ArrayList<>();
        match.forEach((left, from) -> match.forEach((right, to) -> {
            if (marks.get(left).y() == marks.get(right).y()
                    && marks.get(left).x() < marks.get(right).x()) {
                rows.add(new Point(
                        to.centre().x() - from.centre().x(),
                        to.centre().y() - from.centre().y()));
            }
        }));
        return match.size() > MarkMatcher.MIN_MARKS
                && rows.stream()
                        .allMatch(row -> PageResampler.distance(row, rows.get(0))
                                < MAX_FLAT_ERROR / width * Math.hypot(row.x(), row.y()));
    }

    private double scaleAt(Point place) {
        return Math.sqrt(Math.abs(homography.areaScale(place)));
    }

    private double error() {
        return match.entrySet().stream()
                .mapToDouble(pair -> {
                    Point mark = marks.get(pair.getKey());
                    return PageResampler.distance(
                                    homography.map(mark.x(), mark.y()),
                                    pair.getValue().centre())
                            / scaleAt(mark);
                })
                .max()
                .orElseThrow();
    }

    private double sizeError() {
        return match.entrySet().stream()
                .mapToDouble(pair -> Math.abs(
                        pair.getValue().radius() / scaleAt(marks.get(pair.getKey())) / BullseyeFinder.RING_RADIUS - 1))
                .max()
                .orElseThrow();
    }

    /** Three marks on one side and one on the other do not fix a perspective, so there must be no sign of any. */
    private boolean isFlat() {
        Homography m = homography;
        double across = Math.hypot(m.a(), m.d());
        double down = Math.hypot(m.b(), m.e());
        return error() < MAX_FLAT_ERROR
                && Math.abs(m.a() * m.b() + m.d() * m.e()) / across / down < MAX_FLAT_SHEAR
                && Math.abs(across / down - 1) < MAX_FLAT_STRETCH;
    }

    private boolean isCutOff() {
        return marks.stream()
                .map(mark -> map(
                        Math.max(MARGIN, Math.min(width - MARGIN, mark.x())),
                        Math.max(MARGIN, Math.min(height - MARGIN, mark.y()))))
                .anyMatch(
                        at -> !(at.x() >= 0 && at.y() >= 0 && at.x() <= picture.width() && at.y() <= picture.height()));
    }
}
