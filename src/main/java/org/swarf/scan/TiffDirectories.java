package org.swarf.scan;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * Counts a TIFF file's pages by following the chain of their directories. The decoder would stop without a word where
 * the chain is broken, and the remaining pages would not be missed.
 */
final class TiffDirectories {
    private static final int BIG_TIFF = 43;

    private TiffDirectories() {}

    /** It stops counting once there are more pages than a file may have. */
    static int count(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            boolean big = in.readShort() == BIG_TIFF;
            in.skipBytes(big ? 4 : 0);
            Set<Long> seen = new HashSet<>();
            long next = big ? in.readLong() : in.readUnsignedInt();
            while (next != 0 && seen.size() <= ScanFile.MAX_PAGES) {
                if (!seen.add(next)) {
                    throw new IOException("The directories form a loop.");
                }
                in.seek(next);
                in.skipBytes(big ? 20 * in.readLong() : 12L * in.readUnsignedShort());
                next = big ? in.readLong() : in.readUnsignedInt();
            }
            return seen.size();
        } catch (EOFException e) {
            throw PageSource.cutShort(ScanFormat.TIFF);
        }
    }
}
