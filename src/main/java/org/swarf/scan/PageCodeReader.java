package org.swarf.scan;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.LuminanceSource;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.Map;
import java.util.Optional;
import org.swarf.drawing.BoundingBox;
import org.swarf.drawing.Point;
import org.swarf.paper.PageMarks;

/**
 * Reads QR codes. Once a page's marks are found, its code's modules can be sampled where they were printed, which is
 * much quicker than searching for it, and works on a worse picture.
 */
final class PageCodeReader {
    private static final int MODULES = PageMarks.MODULES;
    private static final int SAMPLES_PER_MODULE = 4;

    /** How many samples each way the code is looked for around its place. */
    private static final int REACH = 16;

    private static final int SIDE = MODULES * SAMPLES_PER_MODULE + 2 * REACH;
    private static final double MM_PER_SAMPLE = PageMarks.CODE_SIDE / MODULES / SAMPLES_PER_MODULE;

    /** The side of each of the three squares by which a QR code is found, in modules. */
    private static final int FINDER = 7;

    /** The least difference between the finders' black and white, as a share of the paper's brightness. */
    private static final double MIN_CONTRAST = 0.12;

    /** @param offset how far the code lies from where the marks put it, in millimetres */
    record Code(String text, double offset) {}

    private record Place(int left, int top, double black, double white) {
        double contrast() {
            return white - black;
        }
    }

    private final double[][] patch = new double[SIDE][SIDE];

    private PageCodeReader(PaperLighting lighting, PageFit fit) {
        BoundingBox code = fit.printed().code();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                Point at = fit.map(code.left() + (x - REACH) * MM_PER_SAMPLE, code.top() + (y - REACH) * MM_PER_SAMPLE);
                patch[y][x] = lighting.shareAt(at.x(), at.y());
            }
        }
    }

    /** Reads the code where a fit says that it is. */
    static Optional<Code> read(PaperLighting lighting, PageFit fit) {
        return new PageCodeReader(lighting, fit).read();
    }

    /** Looks for a QR code of any kind, anywhere in a picture. */
    static Optional<String> search(GreyImage picture) {
        int width = picture.width();
        int height = picture.height();
        LuminanceSource source =
                new PlanarYUVLuminanceSource(picture.pixels(), width, height, 0, 0, width, height, false);
        try {
            return Optional.of(new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(source)), Map.of(DecodeHintType.TRY_HARDER, true))
                    .getText());
        } catch (ReaderException e) {
            return Optional.empty();
        }
    }

    private Place locate() {
        Place best = placeAt(REACH, REACH);
        for (int top = 0; top < 2 * REACH; top++) {
            for (int left = 0; left < 2 * REACH; left++) {
                Place place = placeAt(left, top);
                best = place.contrast() > best.contrast() ? place : best;
            }
        }
        return best;
    }

    private Optional<Code> read() {
        Place best = locate();
        if (best.contrast() < MIN_CONTRAST) {
            return Optional.empty();
        }
        double offset = Math.hypot(best.left() - REACH, best.top() - REACH) * MM_PER_SAMPLE;
        // Blur greys a lone module, and ink that spreads or fades moves the threshold. The code's own check tells which
        // try is right.
        for (double sharpening : new double[] {0.5, 0, 1.5}) {
            for (double whiteness : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
                Optional<String> text = decode(best, sharpening, best.black() + whiteness * best.contrast());
                if (text.isPresent()) {
                    return Optional.of(new Code(text.get(), offset));
                }
            }
        }
        return Optional.empty();
    }

    private Place placeAt(int left, int top) {
        double black = 0;
        double white = 0;
        for (int finder = 0; finder < 3; finder++) {
            int column = finder == 1 ? MODULES - FINDER : 0;
            int row = finder == 2 ? MODULES - FINDER : 0;
            for (int y = 0; y < FINDER; y++) {
                for (int x = 0; x < FINDER; x++) {
                    double value = module(left, top, column + x, row + y);
                    if (Math.max(Math.abs(x - 3), Math.abs(y - 3)) == 2) {
                        white += value;
                    } else {
                        black += value;
                    }
                }
            }
        }
        return new Place(left, top, black / (3 * 33), white / (3 * 16));
    }

    private double module(int left, int top, int column, int row) {
        int x = Math.max(1, Math.min(SIDE - 2, left + column * SAMPLES_PER_MODULE + SAMPLES_PER_MODULE / 2));
        int y = Math.max(1, Math.min(SIDE - 2, top + row * SAMPLES_PER_MODULE + SAMPLES_PER_MODULE / 2));
        return (patch[y][x] + patch[y][x - 1] + patch[y][x + 1] + patch[y - 1][x] + patch[y + 1][x]) / 5;
    }

    private Optional<String> decode(Place place, double sharpening, double threshold) {
        int left = place.left();
        int top = place.top();
        boolean[][] black = new boolean[MODULES][MODULES];
        for (int y = 0; y < MODULES; y++) {
            for (int x = 0; x < MODULES; x++) {
                double value = module(left, top, x, y);
                double around = (module(left, top, x - 1, y)
                                + module(left, top, x + 1, y)
                                + module(left, top, x, y - 1)
                                + module(left, top, x, y + 1))
                        / 4;
                black[y][x] = value + sharpening * (value - around) < threshold;
            }
        }
        try {
            return Optional.of(new Decoder().decode(black).getText());
        } catch (ReaderException e) {
            return Optional.empty();
        }
    }
}
