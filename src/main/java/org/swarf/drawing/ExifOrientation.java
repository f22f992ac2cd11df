package org.swarf.drawing;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifTiffHandler;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Set;

/** Turns a photograph the way up that its camera noted. */
public final class ExifOrientation {
    private static final int UPRIGHT = 1;

    private ExifOrientation() {}

    /**
     * Returns the value of a JPEG file's orientation tag, or 1 if it has none.
     *
     * @throws IllegalArgumentException with a message for the user, if the file is cut short, damaged or of a rare kind
     */
    public static int ofJpeg(byte[] content) {
        return read(new JpegFile(content).exif());
    }

    static BufferedImage upright(BufferedImage image, byte[] exif) {
        int orientation = read(exif);
        if (orientation <= UPRIGHT || orientation > 8) {
            return image;
        }
        boolean transposed = orientation >= 5;
        boolean fromRight = Set.of(2, 3, 6, 7).contains(orientation);
        boolean fromBottom = Set.of(3, 4, 7, 8).contains(orientation);
        int width = transposed ? image.getHeight() : image.getWidth();
        int height = transposed ? image.getWidth() : image.getHeight();
        BufferedImage turned = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] from = PictureShrinker.pixelsOf(image);
        int[] to = PictureShrinker.pixelsOf(turned);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int across = fromRight ? width - 1 - x : x;
                int down = fromBottom ? height - 1 - y : y;
                to[y * width + x] = transposed ? from[across * height + down] : from[down * width + across];
            }
        }
        return turned;
    }

    private static int read(byte[] exif) {
        if (exif.length == 0) {
            return UPRIGHT;
        }
        Metadata metadata = new Metadata();
        try {
            new TiffReader().processTiff(new ByteArrayReader(exif), new OrientationOnly(metadata), 0);
        } catch (TiffProcessingException | IOException e) {
            // A browser, too, shows a photograph with unreadable notes as it is stored.
            return UPRIGHT;
        }
        ExifIFD0Directory directory = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        Integer orientation = directory == null ? null : directory.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
        return orientation == null ? UPRIGHT : orientation;
    }

    /** Skips every other tag, because tags can share their bytes and so unfold to far more than the file's size. */
    private static final class OrientationOnly extends ExifTiffHandler {
        OrientationOnly(Metadata metadata) {
            super(metadata, null, 0);
        }

        @Override
        public boolean tryEnterSubIfd(int tag) {
            return false;
        }

        @Override
        public boolean hasFollowerIfd() {
            return false;
        }

        @Override
        public boolean customProcessTag(
                int offset, Set<Integer> seen, int headerOffset, RandomAccessReader reader, int tag, int length) {
            return tag != ExifIFD0Directory.TAG_ORIENTATION || length > 4;
        }
    }
}
