package org.swarf.scan;

import org.swarf.drawing.BoundingBox;

/**
 * How dark each pixel around a field is, as a share of the paper's brightness at that place. Bare paper is 0, in light
 * and in shadow, and black is 1. Positions are in millimetres on the page.
 */
final class BubblePatch {
    static final int SCALE = GreyImage.PIXELS_PER_MM;

    /** The side of the cells in which the paper's brightness is found, in pixels. */
    private static final int CELL = 3;
    /** Half the width, in cells, of the widest mark that is not taken for a shadow. */
    private static final int REACH = 7;
    /** Paper that is darker than this shows nothing. */
    private static final int DARKEST_PAPER = 24;

    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final float[] ink;

    /** Maps a box and a margin around them. Whatever lies beyond the picture counts as bare paper. */
    BubblePatch(GreyImage page, BoundingBox box, double margin) {
        left = Math.max(0, pixel(box.left() - margin));
        top = Math.max(0, pixel(box.top() - margin));
        int columns = Math.max(0, Math.min(page.width(), pixel(box.right() + margin)) - left) / CELL;
        int rows = Math.max(0, Math.min(page.height(), pixel(box.bottom() + margin)) - top) / CELL;
        width = columns * CELL;
        height = rows * CELL;
        float[] paper = paper(page, columns, rows);
        ink = new float[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float bare = paper[y / CELL * columns + x / CELL];
                ink[y * width + x] = bare < DARKEST_PAPER ? 0 : 1 - page.at(left + x, top + y) / bare;
            }
        }
    }

    /** The pixel that holds a position. */
    static int pixel(double mm) {
        return (int) Math.floor(mm * SCALE);
    }

    /** The position of a pixel's centre. */
    static double position(int pixel) {
        return (pixel + 0.5) / SCALE;
    }

    float at(int x, int y) {
        int column = x - left;
        int row = y - top;
        return column < 0 || row < 0 || column >= width || row >= height ? 0 : ink[row * width + column];
    }

    /** The mean of a pixel and its four neighbours, with the pixel counted twice. It has less of the noise. */
    float smoothAt(int x, int y) {
        return (2 * at(x, y) + at(x - 1, y) + at(x + 1, y) + at(x, y - 1) + at(x, y + 1)) / 6;
    }

    /** Interpolates between the four pixels around a position. */
    double between(double x, double y) {
        double column = x * SCALE - 0.5;
        double row = y * SCALE - 0.5;
        int i = (int) Math.floor(column);
        int j = (int) Math.floor(row);
        double across = column - i;
        double down = row - j;
        return (at(i, j) * (1 - across) + at(i + 1, j) * across) * (1 - down)
                + (at(i, j + 1) * (1 - across) + at(i + 1, j + 1) * across) * down;
    }

    /** A morphological closing, which removes print and marks, and keeps even the sharp edge of a shadow. */
    private float[] paper(GreyImage page, int columns, int rows) {
        float[] cells = new float[columns * rows];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                cells[y / CELL * columns + x / CELL] += page.at(left + x, top + y) / (float) (CELL * CELL);
            }
        }
        float[] brightest = extreme(extreme(cells, columns, rows, 1), rows, columns, 1);
        return extreme(extreme(brightest, columns, rows, -1), rows, columns, -1);
    }

    /** The largest value within reach along each row, or the smallest if the sign is -1. The result is transposed. */
    private static float[] extreme(float[] cells, int columns, int rows, int sign) {
        float[] result = new float[cells.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                float best = -Float.MAX_VALUE;
                int last = Math.min(columns - 1, column + REACH);
                for (int other = Math.max(0, column - REACH); other <= last; other++) {
                    float value = sign * cells[row * columns + other];
                    if (value > best) {
                        best = value;
                    }
                }
                result[column * rows + row] = sign * best;
            }
        }
        return result;
    }
}
