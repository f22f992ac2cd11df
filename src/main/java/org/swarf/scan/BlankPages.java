package org.swarf.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Tells the empty back of a sheet from one with anything written on it. In doubt, a page is not blank. */
final class BlankPages {
    /** A cell is inked if it is darker than this share of the paper. What shows through from the front is paler. */
    private static final double INKED = 0.9;

    /** A patch of fewer inked cells is dust. One digit in pencil takes about twenty. */
    private static final int DUST_CELLS = 7;

    /** The share of each side in which the sheet's own edge may show. */
    private static final double EDGE = 0.025;

    /** The share of each side in which punched holes and staples stand, and how many of them there may be. */
    private static final double MARGIN = 0.09;

    private static final int MAX_HOLES = 6;

    private record Patch(int cells, boolean inMargin) {}

    private final int width;
    private final int height;
    private final boolean[] inked;

    private BlankPages(GreyImage cells) {
        width = cells.width();
        height = cells.height();
        inked = new boolean[width * height];
        double paper = 0;
        for (byte cell : cells.pixels()) {
            paper += (cell & 0xff) / (double) inked.length;
        }
        for (int i = 0; i < inked.length; i++) {
            inked[i] = !isWithin(i, EDGE) && (cells.pixels()[i] & 0xff) < INKED * paper;
        }
    }

    static boolean isBlank(PaperLighting lighting) {
        BlankPages page = new BlankPages(lighting.evenedCells());
        int holes = 0;
        for (int i = 0; i < page.inked.length; i++) {
            if (page.inked[i]) {
                Patch patch = page.takePatch(i);
                if (patch.cells() >= DUST_CELLS && (!patch.inMargin() || ++holes > MAX_HOLES)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Clears the inked cells that hang together with one. A pale stroke has gaps, so a gap of one cell is crossed. */
    private Patch takePatch(int first) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        inked[first] = false;
        int cells = 0;
        boolean inMargin = true;
        while (!waiting.isEmpty()) {
            int cell = waiting.pop();
            cells++;
            inMargin &= isWithin(cell, MARGIN);
            for (int y = Math.max(0, cell / width - 2); y <= Math.min(height - 1, cell / width + 2); y++) {
                for (int x = Math.max(0, cell % width - 2); x <= Math.min(width - 1, cell % width + 2); x++) {
                    if (inked[y * width + x]) {
                        inked[y * width + x] = false;
                        waiting.push(y * width + x);
                    }
                }
            }
        }
        return new Patch(cells, inMargin);
    }

    private boolean isWithin(int cell, double shareFromEdge) {
        int x = cell % width;
        int y = cell / width;
        return Math.min(x, width - 1 - x) < shareFromEdge * width
                || Math.min(y, height - 1 - y) < shareFromEdge * height;
    }
}
