package org.swarf.machining.figures.forces;

import static org.swarf.drawing.Callout.line;

import java.util.List;
import org.swarf.drawing.Arrows;
import org.swarf.drawing.Canvas;
import org.swarf.drawing.Colour;
import org.swarf.drawing.Degrees;
import org.swarf.drawing.Diagram;
import org.swarf.drawing.Fill;
import org.swarf.drawing.Label;
import org.swarf.drawing.Outline;
import org.swarf.drawing.Pen;
import org.swarf.drawing.Point;

/** Merchant's circle as a student would sketch it: the forces that the tool puts on the work, from the cutting edge. */
final class ForceCircleDiagram {
    private static final double RAKE = 15;
    private static final double SHEAR = 30;
    private static final double FRICTION = 40;
    private static final double DIAMETER = 210;
    private static final double UNCUT = 32;

    private static final Point EDGE = new Point(300, 130);
    private static final double HEADING = 180 + FRICTION - RAKE;
    private static final Point TIP = EDGE.towards(HEADING, DIAMETER);
    private static final Point ALONG_THE_CUT = component(180);
    private static final Point ALONG_THE_SHEAR_PLANE = component(180 - SHEAR);
    private static final Point ALONG_THE_RAKE_FACE = component(270 - RAKE);

    static final Diagram DIAGRAM = new Diagram(
            "force-circle",
            "A tool cuts to the left. An arrow from its edge is the diameter of a circle, and three pairs of arrows make right triangles on it.",
            ForceCircleDiagram::draw,
            List.of(
                    line(
                                    "shear force",
                                    EDGE.between(ALONG_THE_SHEAR_PLANE, 0.8),
                                    "the arrow from the edge up to the left")
                            .above(208, 28),
                    line(
                                    "normal to the shear plane",
                                    ALONG_THE_SHEAR_PLANE.between(TIP, 0.15),
                                    "the arrow from the top of the circle down to the left")
                            .above(84, 52)
                            .wrappedAt(125),
                    line("cutting force", EDGE.between(ALONG_THE_CUT, 0.88), "the level arrow from the edge")
                            .above(50, 104),
                    line("thrust force", ALONG_THE_CUT.between(TIP, 0.5), "the arrow straight down")
                            .below(46, 196),
                    line("resultant", EDGE.between(TIP, 0.35), "the diameter").below(228, 200),
                    line("friction force", EDGE.between(ALONG_THE_RAKE_FACE, 0.6), "the steep arrow down from the edge")
                            .below(364, 226),
                    line("normal to the rake face", ALONG_THE_RAKE_FACE.between(TIP, 0.6), "the lowest arrow")
                            .below(84, 282)
                            .wrappedAt(125)));

    private ForceCircleDiagram() {}

    /** The tip of the resultant's component in a direction. */
    private static Point component(double direction) {
        return EDGE.towards(direction, DIAMETER * Degrees.cos(direction - HEADING));
    }

    private static void draw(Canvas canvas) {
        Point root = EDGE.towards(180 - SHEAR, UNCUT / Degrees.sin(SHEAR));
        Point top = EDGE.towards(90 - RAKE, 100);
        Outline chip = Outline.polygon(EDGE, root, root.towards(90 - RAKE, 55), EDGE.towards(90 - RAKE, 71));
        canvas.fill(chip, new Fill(Colour.ACCENT, 0.15));
        canvas.stroke(Outline.through(root.withX(96), root, root.towards(90 - RAKE, 55)), Pen.FAINT);
        canvas.line(EDGE, EDGE.withX(405), Pen.FAINT);
        canvas.solid(Outline.polygon(EDGE, top, top.withX(395), EDGE.towards(8, 96)), Fill.DARK);
        canvas.stroke(Outline.circle(EDGE.between(TIP, 0.5), DIAMETER / 2), Pen.DASHED);
        canvas.arrow(EDGE, TIP, Pen.BOLD);
        for (Point corner : List.of(ALONG_THE_CUT, ALONG_THE_SHEAR_PLANE, ALONG_THE_RAKE_FACE)) {
            canvas.arrow(EDGE, corner, Pen.EDGE);
            canvas.arrow(corner, TIP, Pen.EDGE);
        }
        canvas.line(EDGE, EDGE.towards(90, 105), Pen.FAINT);
        angle(canvas, "α", EDGE, 82, 90 - RAKE, 90);
        angle(canvas, "φ", EDGE, 48, 180 - SHEAR, 180);
        angle(canvas, "β", TIP, 42, -RAKE, FRICTION - RAKE);
    }

    private static void angle(Canvas canvas, String symbol, Point vertex, double radius, double from, double to) {
        Arrows.angle(canvas, vertex, radius, from, to);
        canvas.text(Label.symbol(symbol), vertex.towards((from + to) / 2, radius + 12));
    }
}
