package org.swarf.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** The non-empty rows of a sheet, with notes for the user on how it was read. */
public record CellGrid(List<Row> rows, List<String> notes) {
    /** The maximum size of a file, in bytes. */
    public static final int LARGEST_FILE = 2 * 1024 * 1024;

    /** The words with which a note or a refusal suggests another encoding. A caller may add how to choose one. */
    public static final String CHOOSE_ENCODING = "choose its encoding";

    /**
     * One row. {@code number} is the row number in a workbook, or the line number in text. Rows of text may differ in
     * length.
     */
    public record Row(int number, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    public CellGrid {
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }

    /**
     * Reads a file, detecting its format from the content. The encoding applies to text that has no byte-order mark.
     *
     * @throws UnreadableSheetException for another format, a damaged file, or a file that exceeds a limit
     */
    public static CellGrid read(byte[] file, Optional<Charset> encoding) {
        return read(file, encoding, false);
    }

    /** Like {@link #read}, but for answers: it keeps line breaks within cells, and reads a number that is shown as 50% as 0.5. */
    public static CellGrid readWithBreaks(byte[] file) {
        return read(file, Optional.empty(), true);
    }

    private static CellGrid read(byte[] file, Optional<Charset> encoding, boolean answers) {
        checkSize(file.length);
        if (FileTypeDetector.isZip(file)) {
            return XlsxReader.read(file, answers);
        }
        FileTypeDetector.refuseOtherBinaries(file);
        DecodedText decoded = DecodedText.of(file, encoding);
        FileTypeDetector.refuseOtherText(decoded.text());
        return new CellGrid(DelimitedTextReader.rows(decoded.text(), answers), decoded.notes());
    }

    /**
     * Reads rows that were copied from a spreadsheet, or typed.
     *
     * @throws UnreadableSheetException for text that exceeds a limit, or has a quotation mark that is never closed
     */
    public static CellGrid pasted(String text) {
        checkSize(text.getBytes(UTF_8).length);
        return new CellGrid(DelimitedTextReader.rows(text, false), List.of());
    }

    /** Whether the file is a workbook. There, a numeric cell is read with a decimal point, however it was typed. */
    public static boolean isWorkbook(byte[] file) {
        return FileTypeDetector.isZip(file);
    }

    private static void checkSize(int bytes) {
        if (bytes > LARGEST_FILE) {
            throw UnreadableSheetException.limitExceeded("The list is larger than " + (LARGEST_FILE >> 20) + " MB");
        }
    }
}
