package org.swarf.scan;

import com.google.zxing.common.PerspectiveTransform;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/** Spoils a drawn page as printing and scanning do. It shares no geometry with the code that undoes it. */
public final class PageSpoiler {
    /** The longer side of a page in millimetres. It is near enough for Letter too. */
    private static final double PAGE_MM = 297;

    private final Random random;
    private final Set<ScanFault> faults;
    private final double pageSide;
    private double pixelsPerMm;
    private GreyImage image;

    /** The light that falls on each pixel, for which a copier's threshold makes up. */
    private float[] light = new float[0];

    private PageSpoiler(BufferedImage page, Random random, ScanFault... faults) {
        this.random = random;
        this.faults = Set.copyOf(Arrays.asList(faults));
        image = GreyImage.of(page);
        pageSide = Math.max(image.width(), image.height());
        pixelsPerMm = pageSide / PAGE_MM;
    }

    /** Returns a JPEG file if that is one of the faults, and otherwise a PNG. */
    public static byte[] spoil(BufferedImage page, Random random, ScanFault... faults) {
        PageSpoiler spoiler = new PageSpoiler(page, random, faults);
        BufferedImage spoilt = spoiler.run();
        return spoiler.has(ScanFault.JPEG) ? spoiler.asJpeg() : PrintedPages.png(spoilt);
    }

    /** The same picture, as it would be decoded. */
    public static BufferedImage apply(BufferedImage page, Random random, ScanFault... faults) {
        PageSpoiler spoiler = new PageSpoiler(page, random, faults);
        BufferedImage spoilt = spoiler.run();
        return spoiler.has(ScanFault.JPEG) ? GreyImage.decode(spoiler.asJpeg()).toBufferedImage() : spoilt;
    }

    private BufferedImage run() {
        if (has(ScanFault.PALE_TONER)) {
            int black = (int) between(70, 110);
            change((i, value) -> black + value * (255 - black) / 255);
        }
        if (has(ScanFault.SCALED_PRINTING)) {
            scalePrint();
        }
        bind();
        place();
        if (has(ScanFault.BLUR)) {
            blur(between(0.12, 0.22) * pixelsPerMm);
        }
        if (has(ScanFault.SHADOW)) {
            shade();
        }
        if (has(ScanFault.NOISE)) {
            addNoise();
        }
        return has(ScanFault.ONE_BIT) ? threshold() : image.toBufferedImage();
    }

    private void scalePrint() {
        double scale = random.nextInt(4) == 0 ? between(1, 1.03) : between(0.88, 0.97);
        AffineTransform print = AffineTransform.getTranslateInstance(
                image.width() * (1 - scale) / 2 + between(-2, 2) * pixelsPerMm,
                image.height() * (1 - scale) / 2 + between(-2, 2) * pixelsPerMm);
        print.scale(scale, scale);
        double[] corners = corners();
        print.transform(corners, 0, corners, 0, 4);
        warp(corners, image.width(), image.height(), 255);
    }

    private void bind() {
        Graphics2D pen = image.toBufferedImage().createGraphics();
        pen.scale(pixelsPerMm, pixelsPerMm);
        if (has(ScanFault.PUNCHED)) {
            pen.setColor(Color.DARK_GRAY);
            for (int hole = -1; hole <= 1; hole++) {
                pen.fill(new Ellipse2D.Double(9, PAGE_MM / 2 + hole * 108 - 3, 7, 7));
            }
        }
        if (has(ScanFault.STAPLE)) {
            if (random.nextBoolean()) {
                pen.translate(image.width() / pixelsPerMm, 0);
                pen.scale(-1, 1);
            }
            boolean folded = random.nextBoolean();
            pen.setColor(Color.LIGHT_GRAY);
            pen.fillPolygon(new int[] {0, folded ? 32 : 0, 0}, new int[] {0, 0, 32}, 3);
            pen.setColor(Color.DARK_GRAY);
            pen.setStroke(new java.awt.BasicStroke(1.2f));
            pen.draw(new Line2D.Double(6, 16, 16, 6));
        }
        pen.dispose();
    }

    /** Skew, perspective, turns and resolution are one resampling, as they are in a scanner or a camera. */
    private void place() {
        double[] corners = corners();
        boolean photographed = has(ScanFault.PERSPECTIVE);
        for (int i = 0; photographed && i < corners.length; i++) {
            corners[i] += between(-0.07, 0.07) * (i % 2 == 0 ? image.width() : image.height());
        }
        double scale = has(ScanFault.LOW_RESOLUTION) ? 150 / 25.4 / pixelsPerMm : 1;
        AffineTransform move = AffineTransform.getScaleInstance(scale, scale);
        move.quadrantRotate(has(ScanFault.QUARTER_TURN) ? 1 + random.nextInt(3) : 0);
        move.rotate(has(ScanFault.SKEW) ? Math.toRadians(between(-5, 5)) : 0);
        if (move.isIdentity() && !photographed) {
            return;
        }
        move.transform(corners, 0, corners, 0, 4);
        Rectangle2D bounds = new Rectangle2D.Double(corners[0], corners[1], 0, 0);
        for (int i = 2; i < corners.length; i += 2) {
            bounds.add(corners[i], corners[i + 1]);
        }
        double border = photographed ? between(0.02, 0.08) * pageSide * scale : 0;
        AffineTransform.getTranslateInstance(border - bounds.getX(), border - bounds.getY())
                .transform(corners, 0, corners, 0, 4);
        warp(
                corners,
                (int) (bounds.getWidth() + 2 * border),
                (int) (bounds.getHeight() + 2 * border),
                photographed ? (int) between(30, 120) : 255);
        pixelsPerMm *= scale;
    }

    private double[] corners() {
        return new double[] {0, 0, image.width(), 0, image.width(), image.height(), 0, image.height()};
    }

    private void warp(double[] to, int width, int height, int background) {
        GreyImage from = image;
        PerspectiveTransform back = PerspectiveTransform.quadrilateralToQuadrilateral(
                (float) to[0],
                (float) to[1],
                (float) to[2],
                (float) to[3],
                (float) to[4],
                (float) to[5],
                (float) to[6],
                (float) to[7],
                0,
                0,
                from.width(),
                0,
                from.width(),
                from.height(),
                0,
                from.height());
        byte[] pixels = new byte[width * height];
        float[] places = new float[2 * width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                places[2 * x] = x + 0.5f;
                places[2 * x + 1] = y + 0.5f;
            }
            back.transformPoints(places);
            for (int x = 0; x < width; x++) {
                float u = places[2 * x];
                float v = places[2 * x + 1];
                boolean onPage = u >= 0 && v >= 0 && u < from.width() && v < from.height();
                pixels[y * width + x] = (byte) (onPage ? (int) (from.sample(u, v) + 0.5) : background);
            }
        }
        image = new GreyImage(width, height, pixels);
    }

    private void blur(double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, i -> Math.exp(-(i - reach) * (i - reach) / (2 * sigma * sigma)));
        double total = Arrays.stream(weights).sum();
        for (int stride : new int[] {1, image.width()}) {
            byte[] sharp = image.pixels().clone();
            change((i, value) -> {
                double sum = 0;
                for (int k = 0; k < weights.length; k++) {
                    sum += weights[k]
                            * (sharp[Math.max(0, Math.min(sharp.length - 1, i + (k - reach) * stride))] & 0xff);
                }
                return (int) (sum / total + 0.5);
            });
        }
    }

    private void shade() {
        int width = image.width();
        double angle = between(0, 2 * Math.PI);
        double across = Math.cos(angle);
        double down = Math.sin(angle);
        double edge = across * between(0.2, 0.8) * width + down * between(0.2, 0.8) * image.height();
        double softness = between(2, 20) * pixelsPerMm;
        double depth = between(0.25, 0.5);
        double fallOff = between(0, 0.25) / image.height();
        light = new float[image.pixels().length];
        change((i, value) -> {
            int y = i / width;
            double shaded = Math.max(0, Math.min(1, (across * (i - y * width) + down * y - edge) / softness));
            light[i] = (float) (0.95 * (1 - fallOff * y) * (1 - depth * shaded));
            return (int) (value * light[i]);
        });
    }

    private void addNoise() {
        double sigma = between(6, 16);
        int[] grain = new int[1 << 12];
        Arrays.setAll(grain, i -> (int) Math.round(sigma * random.nextGaussian()));
        SplittableRandom picks = new SplittableRandom(random.nextLong());
        change((i, value) -> value * 240 / 255 + grain[picks.nextInt(grain.length)]);
        for (int speck = 0; speck < 400; speck++) {
            int at = random.nextInt(image.pixels().length - image.width() - 1);
            for (int offset : new int[] {0, 1, image.width(), image.width() + 1}) {
                if (offset == 0 || random.nextBoolean()) {
                    image.pixels()[at + offset] = 30;
                }
            }
        }
    }

    private BufferedImage threshold() {
        double level = 255 * between(0.5, 0.7);
        change((i, value) -> value < level * (light.length == 0 ? 1 : light[i]) ? 0 : 255);
        BufferedImage bits = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_BINARY);
        int[] row = new int[image.width()];
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                row[x] = image.at(x, y) & 1;
            }
            bits.getRaster().setPixels(0, y, row.length, 1, row);
        }
        return bits;
    }

    private byte[] asJpeg() {
        return PrintedPages.jpeg(image.toBufferedImage(), (float) between(0.25, 0.6));
    }

    /** Gives each pixel a new value, from its index and its old one. */
    private void change(IntBinaryOperator change) {
        byte[] pixels = image.pixels();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) Math.max(0, Math.min(255, change.applyAsInt(i, pixels[i] & 0xff)));
        }
    }

    private boolean has(ScanFault fault) {
        return faults.contains(fault);
    }

    private double between(double least, double most) {
        return least + random.nextDouble() * (most - least);
    }
}
