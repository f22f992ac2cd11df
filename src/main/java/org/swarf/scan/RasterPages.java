package org.swarf.scan;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageMetadata;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;

/** The pages of a TIFF or PNG file, and the limits on any picture that is decoded. */
final class RasterPages implements PageSource {
    static final long MAX_PIXELS = 150_000_000;

    /** Pixels are skipped while a picture is decoded if it would take more memory than this. */
    private static final double MAX_DECODED_BYTES = 64_000_000;

    /** A larger picture is shrunk. A page then still has more pixels than are kept of it. */
    private static final double WORKING_PIXELS = 14_000_000;

    private final ImageInputStream in;
    private final ImageReader reader;
    private final ScanFormat format;
    private final int count;
    private final long size;

    RasterPages(Path file, ScanFormat format) throws IOException {
        this.format = format;
        size = Files.size(file);
        count = format == ScanFormat.TIFF ? TiffDirectories.count(file) : 1;
        in = ImageIO.createImageInputStream(file.toFile());
        reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        reader.setInput(in, false, format == ScanFormat.PNG);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public GreyImage decode(int index) throws IOException {
        GreyImage image = decode(reader, index, false);
        if (format != ScanFormat.TIFF || !(reader.getImageMetadata(index) instanceof TIFFImageMetadata tags)) {
            return image;
        }
        checkComplete(tags, TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS);
        checkComplete(tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS);
        double tallness = number(tags, TIFF.TAG_X_RESOLUTION) / number(tags, TIFF.TAG_Y_RESOLUTION);
        return oriented(withSquarePixels(image, tallness), (int) number(tags, TIFF.TAG_ORIENTATION));
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }

    static void checkSize(int width, int height) {
        if ((long) width * height > MAX_PIXELS) {
            throw new Refused(String.format(
                    Locale.ROOT,
                    "The picture has %,d × %,d pixels, and the limit is %d million. Scan it at 200 or 300 dpi.",
                    width,
                    height,
                    MAX_PIXELS / 1_000_000));
        }
    }

    /** @param asGrey whether the reader can be asked to leave out the colours */
    static GreyImage decode(ImageReader reader, int index, boolean asGrey) throws IOException {
        int width = reader.getWidth(index);
        int height = reader.getHeight(index);
        checkSize(width, height);
        ImageReadParam settings = reader.getDefaultReadParam();
        List<ImageTypeSpecifier> types = new ArrayList<>();
        reader.getImageTypes(index).forEachRemaining(types::add);
        ImageTypeSpecifier type = types.stream()
                .filter(offered -> asGrey && offered.getBufferedImageType() == BufferedImage.TYPE_BYTE_GRAY)
                .findFirst()
                .or(() -> types.stream().findFirst())
                .orElseThrow(() -> new IOException("The colours are of an unknown kind."));
        settings.setDestinationType(type);
        double bytes =
                (double) width * height * Math.max(1, type.getColorModel().getPixelSize() / 8);
        int step = (int) Math.ceil(Math.sqrt(bytes / MAX_DECODED_BYTES));
        settings.setSourceSubsampling(step, step, 0, 0);
        List<String> warnings = new ArrayList<>();
        reader.removeAllIIOReadWarningListeners();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(index, settings);
        // The JPEG decoder only warns of missing pixels, and paints them grey or moves the rest.
        if (warnings.stream()
                .anyMatch(
                        warning -> warning.matches("(?is).*(premature end|bad huffman|instead of RST|truncated).*"))) {
            throw new IOException(warnings.toString());
        }
        return workingSize(GreyImage.of(image));
    }

    static GreyImage workingSize(GreyImage image) {
        int factor = (int) Math.ceil(Math.sqrt(image.pixels().length / WORKING_PIXELS));
        return factor > 1 ? PaperLighting.notingOneBit(image).shrunk(factor) : image;
    }

    /** A fax's pixels are twice as tall as they are wide. A shape that no machine has is a mistake in the file. */
    static GreyImage withSquarePixels(GreyImage image, double tallness) {
        if (!(tallness > 0.2 && tallness < 5) || Math.abs(tallness - 1) < 0.05) {
            return image;
        }
        double across = image.width() * Math.max(1, 1 / tallness);
        double down = image.height() * Math.max(1, tallness);
        double scale = Math.min(1, Math.sqrt(WORKING_PIXELS / across / down));
        return PaperLighting.notingOneBit(image)
                .resized((int) Math.ceil(across * scale), (int) Math.ceil(down * scale));
    }

    /** Applies the orientation tag of TIFF and Exif. */
    static GreyImage oriented(GreyImage image, int orientation) {
        return switch (orientation) {
            case 2 -> image.mirrored();
            case 3 -> image.turned(2);
            case 4 -> image.mirrored().turned(2);
            case 5 -> image.mirrored().turned(3);
            case 6 -> image.turned(1);
            case 7 -> image.mirrored().turned(1);
            case 8 -> image.turned(3);
            default -> image;
        };
    }

    /** The fax decoder makes the rows white that lie beyond the end of the file. */
    private void checkComplete(TIFFImageMetadata tags, int offsetsTag, int lengthsTag) {
        double[] offsets = numbers(tags, offsetsTag);
        double[] lengths = numbers(tags, lengthsTag);
        for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
            if (offsets[i] + lengths[i] > size) {
                throw PageSource.cutShort(format);
            }
        }
    }

    private static double[] numbers(TIFFImageMetadata tags, int tag) {
        Entry entry = tags.getTIFFField(tag);
        return entry != null && entry.getValue().getClass().isArray()
                ? IntStream.range(0, entry.valueCount())
                        .mapToDouble(i -> Array.getDouble(entry.getValue(), i))
                        .toArray()
                : new double[] {number(tags, tag)};
    }

    private static double number(TIFFImageMetadata tags, int tag) {
        Entry entry = tags.getTIFFField(tag);
        return entry != null && entry.getValue() instanceof Number value ? value.doubleValue() : Double.NaN;
    }
}
