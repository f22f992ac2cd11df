package org.swarf.scan;

/** A picture with one byte of brightness for each pixel, row by row from the top. Black is 0, and white is 255. */
public final class GreyImage {
    private final int width;
    private final int height;
    private final byte[] pixels;

    GreyImage(int width, int height, byte[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    int at(int x, int y) {
        return pixels[y * width + x] & 0xff;
    }
}
