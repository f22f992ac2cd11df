package org.swarf.scan;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDICCBased;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Decodes the kinds of picture that scanners put into PDFs, more quickly than PDFBox does, and without passing over damage. */
final class PdfPictures {
    private static final List<String> AS_JPEG = List.of("DCTDecode", "DCT");

    /** A picture with more pixels is left to PDFBox, which can skip some of them. */
    private static final long MAX_PIXELS = 64_000_000;

    private PdfPictures() {}

    /** Returns empty for a picture that must be drawn: one with a mask, a palette or unusual colours. */
    static Optional<GreyImage> decode(PDImage picture) throws IOException {
        checkKind(picture);
        if (!(picture instanceof PDImageXObject object)
                || picture.isStencil()
                || object.getCOSObject().containsKey(COSName.MASK)
                || object.getCOSObject().containsKey(COSName.SMASK)) {
            return Optional.empty();
        }
        PDColorSpace space = picture.getColorSpace();
        int colours = space.getNumberOfComponents();
        float[] range =
                picture.getDecode() == null ? new float[0] : picture.getDecode().toFloatArray();
        boolean inverted = Arrays.equals(range, new float[] {1, 0});
        boolean usualRange =
                range.length == 0 || Arrays.equals(range, Arrays.copyOf(new float[] {0, 1, 0, 1, 0, 1}, 2 * colours));
        if (!(space instanceof PDDeviceColorSpace || space instanceof PDICCBased)
                || colours > 3
                || !(usualRange || inverted)) {
            return Optional.empty();
        }
        if (isJpeg(picture)) {
            return inverted ? Optional.empty() : Optional.of(jpeg(picture));
        }
        int bits = picture.getBitsPerComponent();
        return (bits == 8 || bits * colours == 1) && (long) picture.getWidth() * picture.getHeight() <= MAX_PIXELS
                ? Optional.of(RasterPages.workingSize(samples(picture, bits * colours, inverted)))
                : Optional.empty();
    }

    /** Throws if a picture that is about to be drawn, or its mask, is damaged or cannot be decoded. */
    static void check(PDImage picture) throws IOException {
        checkAlone(picture);
        if (picture instanceof PDImageXObject object) {
            for (PDImage mask : Arrays.asList(object.getMask(), object.getSoftMask())) {
                if (mask != null) {
                    checkAlone(mask);
                }
            }
        }
    }

    private static void checkAlone(PDImage picture) throws IOException {
        checkKind(picture);
        if (isJpeg(picture)) {
            jpeg(picture);
            return;
        }
        long bitsInRow = (long) picture.getWidth()
                * picture.getBitsPerComponent()
                * picture.getColorSpace().getNumberOfComponents();
        try (InputStream in = picture.createInputStream()) {
            in.skipNBytes((bitsInRow + 7) / 8 * picture.getHeight());
        }
    }

    private static void checkKind(PDImage picture) throws IOException {
        RasterPages.checkSize(picture.getWidth(), picture.getHeight());
        // The fax code spends a bit even on a white row. Its decoder makes missing rows white.
        if ("tiff".equals(picture.getSuffix())
                && picture instanceof PDImageXObject object
                && object.getCOSObject().getFilters() instanceof COSName
                && object.getCOSObject().getLength() < picture.getHeight() / 8) {
            throw new EOFException();
        }
        if ("jpx".equals(picture.getSuffix())) {
            throw new PageSource.Refused("The page holds a JPEG 2000 picture, which cannot be read here. Scan it again"
                    + " with the scanner's compact or high-compression PDF turned off, or as TIFF.");
        }
    }

    private static boolean isJpeg(PDImage picture) {
        return "jpg".equals(picture.getSuffix());
    }

    private static GreyImage jpeg(PDImage picture) throws IOException {
        try (InputStream in = picture.createInputStream(AS_JPEG)) {
            return GreyJpeg.decode(in.readAllBytes());
        }
    }

    private static GreyImage samples(PDImage picture, int bits, boolean inverted) throws IOException {
        int width = picture.getWidth();
        int height = picture.getHeight();
        int flip = inverted ? 0xff : 0;
        byte[] pixels = new byte[width * height];
        byte[] row = new byte[(width * bits + 7) / 8];
        try (DataInputStream in = new DataInputStream(picture.createInputStream())) {
            for (int y = 0; y < height; y++) {
                in.readFully(row);
                for (int x = 0; x < width; x++) {
                    int grey = bits == 1
                            ? -((row[x >> 3] >> (7 - (x & 7))) & 1)
                            : bits == 8
                                    ? row[x]
                                    : GreyConverter.brightness(
                                            row[3 * x] & 0xff, row[3 * x + 1] & 0xff, row[3 * x + 2] & 0xff);
                    pixels[y * width + x] = (byte) (grey ^ flip);
                }
            }
        }
        return new GreyImage(width, height, pixels, bits == 1);
    }
}
