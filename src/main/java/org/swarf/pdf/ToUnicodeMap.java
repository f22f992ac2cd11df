package org.swarf.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Writes the table by which a PDF reader turns the glyphs of a mathematics font back into text. */
final class ToUnicodeMap {
    /** The PDF standard allows no more entries in one section. */
    private static final int SECTION = 100;

    /** Every glyph has a code up to this one, though a few have a higher one too. */
    private static final int LAST_CODE = 196;

    private static final String START = """
            /CIDInit /ProcSet findresource begin
            12 dict begin
            begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def
            /CMapType 2 def
            1 begincodespacerange
            <0000> <FFFF>
            endcodespacerange
            """;

    private static final String END = """
            endcmap
            CMapName currentdict /CMap defineresource pop
            end
            end
            """;

    private ToUnicodeMap() {}

    static PDStream of(PDDocument document, String resource, TrueTypeFont font) throws IOException {
        CmapLookup glyphs = font.getUnicodeCmapLookup();
        Map<Integer, String> texts = new TreeMap<>();
        IntStream.concat(IntStream.rangeClosed(' ', LAST_CODE), IntStream.of('∙'))
                .forEach(code -> texts.putIfAbsent(glyphs.getGlyphId(code), MathFontEncoding.textOf(resource, code)));
        texts.remove(0);
        List<String> entries = texts.entrySet().stream()
                .map(entry -> "<" + HexFormat.of().toHexDigits(entry.getKey().shortValue()) + "> "
                        + hex(entry.getValue()) + "\n")
                .toList();
        StringBuilder map = new StringBuilder(START);
        for (int from = 0; from < entries.size(); from += SECTION) {
            List<String> section = entries.subList(from, Math.min(entries.size(), from + SECTION));
            map.append(section.size())
                    .append(" beginbfchar\n")
                    .append(String.join("", section))
                    .append("endbfchar\n");
        }
        byte[] bytes = map.append(END).toString().getBytes(StandardCharsets.US_ASCII);
        return new PDStream(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE);
    }

    private static String hex(String text) {
        return "<" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE)) + ">";
    }
}
