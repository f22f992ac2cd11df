package org.swarf.scan;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Draws printed pages, and saves pictures as scanners do. */
public final class PrintedPages {
    private PrintedPages() {}

    /** Draws a page, counted from 1, in grey. */
    public static BufferedImage draw(byte[] pdf, int page, int dpi) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImageWithDPI(page - 1, dpi, ImageType.GRAY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] png(BufferedImage image) {
        return write("png", List.of(image), "Deflate", 0.8f);
    }

    public static byte[] jpeg(BufferedImage image) {
        return jpeg(image, 0.8f);
    }

    public static byte[] jpeg(BufferedImage image, float quality) {
        return write("jpeg", List.of(image), "JPEG", quality);
    }

    public static byte[] tiff(List<BufferedImage> pages) {
        return tiff(pages, "LZW");
    }

    /** @param compression such as {@code LZW}, {@code JPEG} or {@code CCITT T.6} */
    public static byte[] tiff(List<BufferedImage> pages, String compression) {
        return write("tiff", pages, compression, 0.8f);
    }

    /** Each picture fills a page, as a JPEG, or in the fax code if it has one bit. */
    public static byte[] pdf(List<BufferedImage> pages) {
        try (PDDocument document = new PDDocument()) {
            for (BufferedImage image : pages) {
                addPage(
                        document,
                        image.getType() == BufferedImage.TYPE_BYTE_BINARY
                                ? CCITTFactory.createFromImage(document, image)
                                : JPEGFactory.createFromByteArray(document, jpeg(image)));
            }
            return bytesOf(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void addPage(PDDocument document, PDImageXObject... layers) throws IOException {
        float scale = PDRectangle.A4.getHeight() / Math.max(layers[0].getWidth(), layers[0].getHeight());
        PDRectangle box = new PDRectangle(layers[0].getWidth() * scale, layers[0].getHeight() * scale);
        PDPage page = new PDPage(box);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            for (PDImageXObject layer : layers) {
                content.drawImage(layer, 0, 0, box.getWidth(), box.getHeight());
            }
        }
    }

    static byte[] bytesOf(PDDocument document) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        document.save(file);
        return file.toByteArray();
    }

    /** Java's own writers are used, so that the files do not come from the library that reads them. */
    private static byte[] write(String format, List<BufferedImage> pages, String compression, float quality) {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
        ImageWriter writer = writers.next();
        while (!writer.getClass().getModule().isNamed()) {
            writer = writers.next();
        }
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        settings.setCompressionQuality(quality);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            if (format.equals("tiff")) {
                writer.prepareWriteSequence(null);
                for (BufferedImage page : pages) {
                    writer.writeToSequence(new IIOImage(page, null, null), settings);
                }
                writer.endWriteSequence();
            } else {
                writer.write(null, new IIOImage(pages.get(0), null, null), settings);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }
}
