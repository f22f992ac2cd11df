package org.swarf.scan;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import org.swarf.paper.PageRegion;

/** A picture with one byte of brightness for each pixel, row by row from the top. Black is 0, and white is 255. */
public final class GreyImage {
    /** The scale of a straightened page, which is about 150 pixels to the inch. */
    public static final int PIXELS_PER_MM = 6;

    private final int width;
    private final int height;
    private final byte[] pixels;
    private final boolean oneBit;

    GreyImage(int width, int height, byte[] pixels) {
        this(width, height, pixels, false);
    }

    GreyImage(int width, int height, byte[] pixels, boolean oneBit) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        this.oneBit = oneBit;
    }

    /** What is transparent becomes white. */
    public static GreyImage of(BufferedImage image) {
        return GreyConverter.convert(image);
    }

    /** Opens what {@link #toJpeg} wrote. Users' files go through {@link ScanFile} instead. */
    public static GreyImage decode(byte[] jpeg) {
        return GreyJpeg.decodeStored(jpeg);
    }

    public byte[] toJpeg() {
        return GreyJpeg.encode(this);
    }

    /** The two pictures share their pixels. */
    public BufferedImage toBufferedImage() {
        ColorModel grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY).getColorModel();
        WritableRaster raster = Raster.createInterleavedRaster(
                new DataBufferByte(pixels, pixels.length), width, height, width, 1, new int[] {0}, null);
        return new BufferedImage(grey, raster, false, null);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Cuts a region, with a margin in millimetres, out of a straightened page. It ends at the page's edges. */
    public GreyImage crop(PageRegion region, double margin) {
        int left = pixelWithin(region.x() - margin, 0, width - 1);
        int top = pixelWithin(region.y() - margin, 0, height - 1);
        int across = pixelWithin(region.x() + region.width() + margin, left + 1, width) - left;
        int down = pixelWithin(region.y() + region.height() + margin, top + 1, height) - top;
        byte[] cut = new byte[across * down];
        for (int y = 0; y < down; y++) {
            System.arraycopy(pixels, (top + y) * width + left, cut, y * across, across);
        }
        return new GreyImage(across, down, cut, oneBit);
    }

    /** Turns the picture clockwise. */
    public GreyImage turned(int quarterTurns) {
        int turns = Math.floorMod(quarterTurns, 4);
        if (turns == 0) {
            return this;
        }
        int across = turns == 2 ? width : height;
        int down = turns == 2 ? height : width;
        int first = turns == 1 ? (height - 1) * width : turns == 2 ? pixels.length - 1 : width - 1;
        int stepAcross = turns == 1 ? -width : turns == 2 ? -1 : width;
        int stepDown = turns == 1 ? 1 : turns == 2 ? -width : -1;
        byte[] turned = new byte[pixels.length];
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                turned[y * across + x] = pixels[first + x * stepAcross + y * stepDown];
            }
        }
        return new GreyImage(across, down, turned, oneBit);
    }

    GreyImage mirrored() {
        byte[] mirrored = new byte[pixels.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                mirrored[y * width + x] = pixels[y * width + width - 1 - x];
            }
        }
        return new GreyImage(width, height, mirrored, oneBit);
    }

    /** Each pixel is the mean of a square of pixels. What is left over at the right and the bottom is dropped. */
    GreyImage shrunk(int factor) {
        if (factor <= 1 || factor > Math.min(width, height)) {
            return this;
        }
        int across = width / factor;
        int down = height / factor;
        int area = factor * factor;
        byte[] means = new byte[across * down];
        int[] sums = new int[width];
        for (int y = 0; y < down; y++) {
            Arrays.fill(sums, 0);
            for (int row = y * factor; row < (y + 1) * factor; row++) {
                int start = row * width;
                for (int x = 0; x < width; x++) {
                    sums[x] += pixels[start + x] & 0xff;
                }
            }
            for (int x = 0; x < across; x++) {
                int sum = area / 2;
                for (int i = x * factor; i < (x + 1) * factor; i++) {
                    sum += sums[i];
                }
                means[y * across + x] = (byte) (sum / area);
            }
        }
        return new GreyImage(across, down, means, oneBit);
    }

    GreyImage resized(int across, int down) {
        if (across == width && down == height) {
            return this;
        }
        Homography scaling = Homography.scaling((double) width / across, (double) height / down);
        return PageResampler.resample(this, scaling::map, across, down);
    }

    GreyImage noLargerThan(int longerSide) {
        double scale = Math.min(1, (double) longerSide / Math.max(width, height));
        return resized(Math.max(1, (int) (width * scale)), Math.max(1, (int) (height * scale)));
    }

    /** Whether the scanner made everything black or white, so that faint pencil may have vanished. */
    boolean oneBit() {
        return oneBit;
    }

    GreyImage withOneBit(boolean known) {
        return new GreyImage(width, height, pixels, known);
    }

    byte[] pixels() {
        return pixels;
    }

    int at(int x, int y) {
        return pixels[y * width + x] & 0xff;
    }

    /** Interpolates at a place measured from the picture's corner, so the first pixel's centre is at 0.5. */
    double sample(double x, double y) {
        double across = Math.max(0, Math.min(width - 1, x - 0.5));
        double down = Math.max(0, Math.min(height - 1, y - 0.5));
        int left = (int) across;
        int top = (int) down;
        int right = Math.min(width - 1, left + 1);
        int bottom = Math.min(height - 1, top + 1);
        double above = at(left, top) + (across - left) * (at(right, top) - at(left, top));
        double below = at(left, bottom) + (across - left) * (at(right, bottom) - at(left, bottom));
        return above + (down - top) * (below - above);
    }

    private static int pixelWithin(double millimetres, int least, int most) {
        return (int) Math.max(least, Math.min(most, Math.round(millimetres * PIXELS_PER_MM)));
    }
}
