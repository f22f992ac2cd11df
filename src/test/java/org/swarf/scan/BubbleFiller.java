package org.swarf.scan;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.List;
import java.util.Random;
import org.swarf.paper.Bubble;

/** Marks bubbles on the picture of a printed page, as a student does. Ink only ever darkens the page. */
public final class BubbleFiller {
    /** The ways to mark a bubble that should be read without a person. */
    public enum Style {
        PEN,
        PENCIL,
        SCRIBBLE,
        PARTIAL,
        CROSS,
        TICK
    }

    private final BufferedImage page;
    private final double scale;
    private final Random random;
    /** How hard this student presses, from 0 to 1. */
    private final double pressure;

    /** The page is a grey picture, as {@code PrintedPages.draw} gives it. */
    public BubbleFiller(BufferedImage page, int dpi, Random random) {
        this.page = page;
        this.scale = dpi / 25.4;
        this.random = random;
        this.pressure = random.nextDouble();
    }

    /** Fills bubbles solidly, with a pen. */
    public void fill(List<Bubble> bubbles) {
        mark(bubbles, Style.PEN);
    }

    public void mark(List<Bubble> bubbles, Style style) {
        double pencil = 0.52 + 0.25 * pressure;
        double either = 0.62 + 0.3 * pressure;
        for (Bubble bubble : bubbles) {
            double r = bubble.r();
            double x = bubble.x() + between(-0.15, 0.15) * r;
            double y = bubble.y() + between(-0.15, 0.15) * r;
            double change = between(-0.05, 0.05);
            switch (style) {
                case PEN -> paint(oval(x, y, r * between(0.85, 1.15), r * between(0.85, 1.15)), 0.88 + change, 0.05);
                case PENCIL -> paint(oval(x, y, r * between(0.8, 1.1), r * between(0.8, 1.1)), pencil + change, 0.35);
                case SCRIBBLE -> paint(scribble(x, y, r), either + change, 0.2);
                case PARTIAL -> paint(part(x, y, r), either + change, 0.2);
                case CROSS -> paint(cross(x, y, r * between(0.85, 1.35)), either + change, 0.15);
                case TICK -> paint(tick(x, y, r), either + change, 0.15);
            }
        }
    }

    /** Shades a bubble so lightly that a person would wonder. */
    public void faint(Bubble bubble) {
        paint(oval(bubble.x(), bubble.y(), bubble.r() * 0.9, bubble.r() * 0.9), between(0.14, 0.28), 0.4);
    }

    /** Leaves the smudge of a mark that was rubbed out. */
    public void erased(Bubble bubble) {
        double r = bubble.r();
        paint(oval(bubble.x(), bubble.y(), r * between(1, 1.5), r * between(1, 1.3)), between(0.06, 0.14), 0.5);
        paint(scribble(bubble.x(), bubble.y(), r), between(0.04, 0.12), 0.5);
    }

    /** Fills a bubble, and draws a large cross over it. */
    public void crossedOut(Bubble bubble) {
        fill(List.of(bubble));
        paint(cross(bubble.x(), bubble.y(), bubble.r() * between(1.7, 2.1)), 0.85, 0.05);
    }

    /** Leaves the dot of a pen that rested in a bubble. */
    public void dot(Bubble bubble) {
        double r = between(0.12, 0.25);
        paint(oval(bubble.x() + between(-0.6, 0.6), bubble.y() + between(-0.6, 0.6), r, r), 0.8, 0.1);
    }

    /** Draws a wavering line from one bubble to another, and a little beyond both. */
    public void strike(Bubble from, Bubble to) {
        Path2D line = new Path2D.Double();
        line.moveTo(from.x() - from.r(), from.y());
        line.quadTo((from.x() + to.x()) / 2, (from.y() + to.y()) / 2 + between(-1, 1), to.x() + to.r(), to.y());
        paint(stroke(line), 0.8, 0.1);
    }

    private Shape part(double x, double y, double r) {
        return random.nextBoolean()
                ? oval(x, y, r * between(0.5, 0.75), r * between(0.5, 0.75))
                : new Arc2D.Double(x - r, y - r, 2 * r, 2 * r, between(0, 360), between(170, 260), Arc2D.CHORD);
    }

    private Shape scribble(double x, double y, double r) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, -0.9 * r);
        int side = 1;
        for (double down = -0.8 * r; down < 0.9 * r; down += between(0.15, 0.35)) {
            path.lineTo(side * Math.sqrt(r * r - down * down) * between(0.75, 1.15), down);
            side = -side;
        }
        return stroke(placed(path, x, y, between(0, Math.PI)));
    }

    private Shape cross(double x, double y, double arm) {
        Path2D path = new Path2D.Double();
        for (int side = -1; side <= 1; side += 2) {
            path.moveTo(-side * arm * between(0.62, 0.78), -arm * between(0.62, 0.78));
            path.lineTo(side * arm * between(0.62, 0.78), arm * between(0.62, 0.78));
        }
        return stroke(placed(path, x, y, between(-0.15, 0.15)));
    }

    private Shape tick(double x, double y, double r) {
        Path2D path = new Path2D.Double();
        path.moveTo(-r * between(0.5, 0.8), -r * between(-0.1, 0.2));
        path.lineTo(-r * 0.15, r * between(0.35, 0.6));
        path.lineTo(r * between(0.6, 1.1), -r * between(0.7, 1.2));
        return stroke(placed(path, x, y, between(-0.15, 0.15)));
    }

    private static Shape placed(Shape shape, double x, double y, double turn) {
        AffineTransform move = AffineTransform.getTranslateInstance(x, y);
        move.rotate(turn);
        return move.createTransformedShape(shape);
    }

    private Shape stroke(Shape line) {
        return new BasicStroke((float) between(0.35, 0.55), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(line);
    }

    private static Shape oval(double x, double y, double across, double down) {
        return new Ellipse2D.Double(x - across, y - down, 2 * across, 2 * down);
    }

    /** {@code grain} is how much the darkness varies from pixel to pixel, as a share of it. */
    private void paint(Shape inMillimetres, double darkness, double grain) {
        Shape shape = AffineTransform.getScaleInstance(scale, scale).createTransformedShape(inMillimetres);
        Rectangle box = shape.getBounds().intersection(new Rectangle(page.getWidth(), page.getHeight()));
        BufferedImage mask = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = mask.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.translate(-box.x, -box.y);
        pen.fill(shape);
        pen.dispose();
        WritableRaster pixels = page.getRaster();
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                double ink = (mask.getRGB(x, y) >>> 24) / 255.0 * Math.min(1, darkness * between(1 - grain, 1 + grain));
                for (int band = 0; band < pixels.getNumBands(); band++) {
                    int before = pixels.getSample(box.x + x, box.y + y, band);
                    pixels.setSample(box.x + x, box.y + y, band, (int) Math.round(before * (1 - ink)));
                }
            }
        }
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
