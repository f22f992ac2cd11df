package org.swarf.scan;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The pages of an open file, which are decoded one at a time. It is used only within a {@link ScanProcess}. */
interface PageSource extends Closeable {
    /** The file or the page cannot be used. The message is for the user. */
    final class Refused extends RuntimeException {
        Refused(String message) {
            super(message);
        }
    }

    static PageSource open(Path file, ScanFormat format) throws IOException {
        if (format.lacksEnd(file)) {
            throw cutShort(format);
        }
        return switch (format) {
            case PDF -> new PdfPages(file);
            case JPEG -> new JpegPage(file);
            case TIFF, PNG -> new RasterPages(file, format);
        };
    }

    static Refused cutShort(ScanFormat format) {
        return new Refused("The " + format
                + " file is cut short, as after a download or copy that did not finish. Fetch or save it again.");
    }

    int count();

    /** Returns a page, counted from 0, with square pixels, as a viewer would show it. */
    GreyImage decode(int index) throws IOException;
}
