package org.swarf.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table to export. A cell that is a {@link Number} is written as a number, and any other as text. */
public record ExportTable(List<String> header, List<List<Object>> rows) {
    private static final int MAX_SHEET_NAME_LENGTH = 31;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 50;
    private static final int SPARE_ROWS = 20;
    private static final String TEXT_FORMAT = "@";
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");

    /**
     * Matches where a spreadsheet could see a formula begin. One that expects semicolons or tabs begins a new cell
     * after each, whatever the quoting.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))(?=[ \"\\p{Z}\\p{Cf}]*+[-=+@＝＋－＠])|^(?=[\\t\\r\\n])");

    /** A cell that CSV keeps digit for digit. As a number, -8.50 would lose its zero, and as text it would be guarded. */
    public record Numeral(String text) {
        private static final Pattern FORM = Pattern.compile("-?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})");

        public Numeral {
            if (!isOne(text)) {
                throw new IllegalArgumentException("Not a numeral: " + text);
            }
        }

        public static boolean isOne(String text) {
            return FORM.matcher(text).matches();
        }

        @Override
        public String toString() {
            return text;
        }
    }

    public ExportTable {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /**
     * The table as CSV, in UTF-8 with a byte-order mark. Text that a spreadsheet would run as a formula gets an
     * apostrophe in front.
     */
    public byte[] csv() {
        return csv(CsvWriter.builder());
    }

    /** Like {@link #csv()}, with every cell in quotation marks. */
    public byte[] quotedCsv() {
        return csv(CsvWriter.builder().quoteStrategy(QuoteStrategies.ALWAYS));
    }

    /** Like {@link #csv()}, which quotes a # at the start of a row so that no reader takes it for a comment. This does not. */
    public byte[] csvWithBareHashes() {
        return csv(CsvWriter.builder().commentCharacter('\0'));
    }

    private byte[] csv(CsvWriter.CsvWriterBuilder format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        writeCsv(file, format, header, rows::forEach);
        return file.toByteArray();
    }

    /** Writes CSV like {@link #csv()}, for a table too large to hold. {@code rows} hands over one row at a time. */
    public static void writeCsv(OutputStream out, List<String> header, Consumer<Consumer<List<Object>>> rows) {
        writeCsv(out, CsvWriter.builder(), header, rows);
    }

    private static void writeCsv(
            OutputStream out,
            CsvWriter.CsvWriterBuilder format,
            List<String> header,
            Consumer<Consumer<List<Object>>> rows) {
        try {
            Writer text = new OutputStreamWriter(out, UTF_8).append('\uFEFF');
            CsvWriter csv = format.build(text);
            csv.writeRecord(header.stream().map(ExportTable::csvCell).toList());
            rows.accept(row ->
                    csv.writeRecord(row.stream().map(ExportTable::csvCell).toList()));
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text as a CSV file has it. It differs only if a spreadsheet would run it, or if it has control characters. */
    public static String inCsv(String text) {
        return csvCell(text);
    }

    /** The table as a workbook with one sheet, whose name is shortened to what Excel allows. */
    public byte[] xlsx(String sheetName) {
        return xlsx(sheetName, false);
    }

    /**
     * Like {@link #xlsx(String)}, but empty cells are formatted as text, so that a spreadsheet does not change what is
     * typed into them.
     */
    public byte[] xlsxToFillIn(String sheetName) {
        return xlsx(sheetName, true);
    }

    /** A workbook to be read by a person, with a sheet for each table by its name. Long texts are wrapped. */
    public static byte[] workbook(Map<String, ExportTable> sheets) {
        return bytesOf(book -> sheets.forEach((name, table) -> table.wrapLongTexts(table.addTo(book, name))));
    }

    private byte[] xlsx(String sheetName, boolean allText) {
        return bytesOf(book -> {
            Worksheet sheet = addTo(book, sheetName);
            if (allText) {
                sheet.range(1, 0, rows.size() + SPARE_ROWS, header.size() - 1)
                        .style()
                        .format(TEXT_FORMAT)
                        .set();
            }
        });
    }

    private static byte[] bytesOf(Consumer<Workbook> fill) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Swarf", null)) {
            fill.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private Worksheet addTo(Workbook book, String sheetName) {
        Worksheet sheet = book.newWorksheet(allowedName(sheetName));
        for (int column = 0; column < header.size(); column++) {
            write(sheet, 0, column, header.get(column));
            sheet.style(0, column).bold().format(TEXT_FORMAT).set();
            sheet.width(column, width(column));
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                write(sheet, row + 1, column, rows.get(row).get(column));
            }
        }
        sheet.freezePane(0, 1);
        return sheet;
    }

    private void wrapLongTexts(Worksheet sheet) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (rows.get(row).get(column) instanceof String text && text.length() > WIDEST) {
                    sheet.style(row + 1, column)
                            .format(TEXT_FORMAT)
                            .wrapText(true)
                            .set();
                }
            }
        }
    }

    private static String csvCell(Object cell) {
        if (cell instanceof Numeral numeral) {
            return numeral.text();
        }
        return number(cell)
                .map(BigDecimal::toPlainString)
                .orElseGet(() -> FORMULA_START.matcher(text(cell)).replaceAll("'"));
    }

    private static void write(Worksheet sheet, int row, int column, Object cell) {
        Optional<BigDecimal> number = number(cell);
        String text = cut(text(cell), RowCollector.MAX_CELL_LENGTH);
        if (number.isPresent()) {
            sheet.value(row, column, number.get());
        } else if (!text.isEmpty()) {
            sheet.value(row, column, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            // With the text format, the cell stays text even after someone edits it.
            sheet.style(row, column).format(TEXT_FORMAT).set();
        }
    }

    private int width(int column) {
        int longest = rows.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).toString().length())
                .reduce(header.get(column).length(), Math::max);
        return Math.min(WIDEST, Math.max(NARROWEST, longest + 2));
    }

    private static Optional<BigDecimal> number(Object cell) {
        return cell instanceof Number number && Double.isFinite(number.doubleValue())
                ? Optional.of(new BigDecimal(
                        new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()))
                : Optional.empty();
    }

    private static String text(Object cell) {
        return CONTROLS.matcher(cell.toString()).replaceAll("");
    }

    /**
     * A sheet name that Excel accepts. Besides some characters, it rejects an apostrophe at either end and the reserved
     * name History.
     */
    private static String allowedName(String wanted) {
        String plain = RowCollector.clean(text(wanted).replaceAll("[\\\\/?*\\[\\]:_]", " "));
        String name = cut(plain, MAX_SHEET_NAME_LENGTH).replaceAll("^[' ]+|[' ]+$", "");
        return name.isEmpty() || name.equalsIgnoreCase("History") ? name + "Sheet" : name;
    }

    private static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
    }
}
