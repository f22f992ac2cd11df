package org.swarf.scan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads and writes grey pictures as JPEG. */
final class GreyJpeg {
    private static final float QUALITY = 0.45f;
    private static final float QUALITY_OF_CUTTINGS = 0.85f;
    private static final float QUALITY_OF_GRAINY_PICTURES = 0.25f;
    private static final int CUTTING_PIXELS = 500_000;

    /** A picture that takes more bits than this for each pixel is mostly grain. */
    private static final double GRAINY_BITS = 0.55;

    /** A comment segment, which carries {@link GreyImage#oneBit} through storage. */
    private static final byte[] ONE_BIT = "\u00ff\u00fe\0\11one-bit".getBytes(StandardCharsets.ISO_8859_1);

    /** The length of the start marker and the JFIF segment, which must come first. */
    private static final int HEADER = 20;

    private GreyJpeg() {}

    static byte[] encode(GreyImage image) {
        int pixels = image.pixels().length;
        byte[] jpeg = write(image, pixels < CUTTING_PIXELS ? QUALITY_OF_CUTTINGS : QUALITY);
        if (pixels >= CUTTING_PIXELS && jpeg.length * 8.0 > GRAINY_BITS * pixels) {
            jpeg = write(image, QUALITY_OF_GRAINY_PICTURES);
        }
        if (!image.oneBit()) {
            return jpeg;
        }
        return ByteBuffer.allocate(jpeg.length + ONE_BIT.length)
                .put(jpeg, 0, HEADER)
                .put(ONE_BIT)
                .put(jpeg, HEADER, jpeg.length - HEADER)
                .array();
    }

    static GreyImage decodeStored(byte[] jpeg) {
        try {
            return decode(jpeg)
                    .withOneBit(Arrays.equals(jpeg, HEADER, HEADER + ONE_BIT.length, ONE_BIT, 0, ONE_BIT.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Java's own reader is the quicker, and can leave out the colours. TwelveMonkeys' knows more kinds of file. */
    static GreyImage decode(byte[] jpeg) throws IOException {
        try {
            return decode(jpeg, true);
        } catch (IOException | IllegalArgumentException | java.awt.color.CMMException e) {
            return decode(jpeg, false);
        }
    }

    private static GreyImage decode(byte[] jpeg, boolean builtIn) throws IOException {
        ImageReader reader = choose(ImageIO.getImageReadersByFormatName("jpeg"), builtIn);
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg))) {
            reader.setInput(in, false, true);
            return RasterPages.decode(reader, 0, builtIn);
        } finally {
            reader.dispose();
        }
    }

    private static byte[] write(GreyImage image, float quality) {
        ImageWriter writer = choose(ImageIO.getImageWritersByFormatName("jpeg"), true);
        JPEGImageWriteParam settings = new JPEGImageWriteParam(Locale.ROOT);
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        settings.setOptimizeHuffmanTables(true);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image.toBufferedImage(), null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }

    private static <T> T choose(Iterator<T> codecs, boolean builtIn) {
        T codec = codecs.next();
        while (codec.getClass().getModule().isNamed() != builtIn && codecs.hasNext()) {
            codec = codecs.next();
        }
        return codec;
    }
}
