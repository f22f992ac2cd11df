package org.swarf.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.swarf.drawing.Picture;

/** A PDF document that is being written. It has no date and a fixed id, so the same pages give the same bytes. */
public final class PdfDocument implements Closeable {
    public static final double POINTS_PER_MM = 72 / 25.4;

    /** The margin on every side of a page, in points. */
    public static final double MARGIN = 56;

    /** How far above the page's lower edge a footer starts, in points. */
    public static final double FOOTER_HEIGHT = 42;

    /** The bytes of page content that are kept in memory. The rest goes to a temporary file. */
    private static final long IN_MEMORY = 32L << 20;

    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(IN_MEMORY).streamCache);
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final Map<String, PDType0Font> fonts = new HashMap<>();
    private final Map<Double, PDExtendedGraphicsState> opacityStates = new HashMap<>();
    private final Map<Picture, PDImageXObject> images = new HashMap<>();
    private final Map<Object, PDFormXObject> forms = new HashMap<>();
    private final Size size;

    /** What is printed in the margins of a page, after its content. */
    public interface Margins {
        /**
         * Makes a block that is painted from the top left corner of the page.
         *
         * @param page counted from 1
         * @param painted where the page's blocks with labels were painted
         */
        PageBlock around(int page, List<PaintedBlock> painted);
    }

    public enum Size {
        A4(595.28f, 841.89f),
        LETTER(612, 792);

        private final float width;
        private final float height;

        Size(float width, float height) {
            this.width = width;
            this.height = height;
        }

        /** In points. */
        public double width() {
            return width;
        }

        /** In points. */
        public double height() {
            return height;
        }

        /** The width between the margins. */
        public double textWidth() {
            return width - 2 * MARGIN;
        }

        public Paginator paginator() {
            return new Paginator(height - 2 * MARGIN);
        }
    }

    public PdfDocument(String title, Size size) {
        this.size = size;
        document.getDocumentInformation().setTitle(title);
        document.getDocumentCatalog().setLanguage("en");
        document.setDocumentId(1L);
    }

    /**
     * Adds pages, each with the footer that {@code footer} makes for its page number, counted from 1.
     *
     * @param bookmark the title of these pages in a PDF viewer's outline, or empty
     */
    public void add(String bookmark, List<PageBlock> pages, IntFunction<PageBlock> footer) throws IOException {
        add(
                bookmark,
                pages,
                size.height - 2 * MARGIN,
                (page, painted) -> PageBlock.row(footer.apply(page).at(MARGIN, size.height - FOOTER_HEIGHT)));
    }

    /** Adds pages whose content may stretch to this height, and then paints their margins. */
    public void add(String bookmark, List<PageBlock> pages, double height, Margins margins) throws IOException {

        for (int i = 0; i < pages.size(); i++) {
            PDPage page = new PDPage(new PDRectangle(size.width, size.height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(1, 0, 0, -1, 0, size.height));
                PageWriter writer = new PageWriter(this, content);
                pages.get(i).paint(writer, MARGIN, MARGIN, height);
                PageBlock around = margins.around(i + 1, writer.painted());
                around.paint(writer, 0, 0, around.height());
                writer.finish();
            }
            if (i == 0 && !bookmark.isEmpty()) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(bookmark);
                item.setDestination(page);
                bookmarks.addLast(item);
            }
        }
    }

    public void write(OutputStream out) throws IOException {
        if (bookmarks.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
        }
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    PDType0Font font(String resource) throws IOException {
        PDType0Font font = fonts.get(resource);
        if (font == null) {
            TrueTypeFont parsed = Typeface.parse(resource);
            document.registerTrueTypeFontForClosing(parsed);
            // PDFBox would replace the table of a font that it subsets. The mathematics fonts are small.
            boolean mathematics = MathFontEncoding.covers(resource);
            font = PDType0Font.load(document, parsed, !mathematics);
            if (mathematics) {
                font.getCOSObject().setItem(COSName.TO_UNICODE, ToUnicodeMap.of(document, resource, parsed));
            }
            fonts.put(resource, font);
        }
        return font;
    }

    /** A picture is embedded once, however many pages show it. */
    PDImageXObject image(Picture picture) throws IOException {
        PDImageXObject image = images.get(picture);
        if (image == null) {
            image = PDImageXObject.createFromByteArray(document, picture.bytes(), picture.extension());
            images.put(picture, image);
        }
        return image;
    }

    /** The form XObject of a block. It is painted when its key is first seen. */
    PDFormXObject form(Object key, PageBlock block) throws IOException {
        PDFormXObject known = forms.get(key);
        if (known != null) {
            return known;
        }
        // An appearance stream is the only kind of form that a page's content stream can write to.
        PDAppearanceStream form = new PDAppearanceStream(document);
        form.setResources(new PDResources());
        form.setBBox(new PDRectangle(-size.width, -size.height, 2 * size.width, 2 * size.height));
        try (PDPageContentStream content =
                new PDPageContentStream(document, form, form.getStream().createOutputStream(COSName.FLATE_DECODE))) {
            PageWriter writer = new PageWriter(this, content);
            block.paint(writer, 0, 0, block.height());
            writer.finish();
        }
        forms.put(key, form);
        return form;
    }

    PDExtendedGraphicsState opacityState(double opacity) {
        return opacityStates.computeIfAbsent(opacity, key -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(key.floatValue());
            return state;
        });
    }
}
