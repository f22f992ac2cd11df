package org.swarf.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.swarf.drawing.ExifOrientation;

/** A JPEG file, which is one page. */
final class JpegPage implements PageSource {
    private final byte[] content;
    private final int orientation;

    JpegPage(Path file) throws IOException {
        content = Files.readAllBytes(file);
        try {
            orientation = ExifOrientation.ofJpeg(content);
        } catch (IllegalArgumentException e) {
            throw new Refused(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public GreyImage decode(int index) throws IOException {
        return RasterPages.oriented(GreyJpeg.decode(content), orientation);
    }

    @Override
    public void close() {}
}
