package org.swarf.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the active sheet of a workbook or, if that is empty or a cover sheet, the first visible sheet with a table. */
final class XlsxReader {
    private static final int SHEETS_TRIED = 10;
    private static final int MAX_COVER_LENGTH = 10;

    private XlsxReader() {}

    /** {@code answers} says that it is a spreadsheet of answers, as in {@link CellGrid#readWithBreaks}. */
    static CellGrid read(byte[] file, boolean answers) {
        try {
            ZipSafetyCheck.validate(file);
            try (ReadableWorkbook book = open(file)) {
                return chosenSheet(book, answers);
            }
        } catch (UnreadableSheetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a malformed part with whatever exception it runs into.
            throw UnreadableSheetException.damaged(e);
        }
    }

    private static ReadableWorkbook open(byte[] file) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            if (!String.valueOf(e.getMessage()).endsWith("not found")) {
                throw e;
            }
            // The library requires a styles part, which is optional in the standard and which some exporters omit.
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true));
        }
    }

    private static CellGrid chosenSheet(ReadableWorkbook book, boolean answers) throws IOException {
        int active = book.getActiveSheet().map(Sheet::getIndex).orElse(0);
        List<Sheet> visible = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .sorted(Comparator.comparing(sheet -> sheet.getIndex() != active))
                .limit(SHEETS_TRIED)
                .toList();
        CellGrid front = new CellGrid(List.of(), List.of());
        for (Sheet sheet : visible) {
            List<String> notes = new ArrayList<>();
            if (visible.size() > 1) {
                notes.add("Only the sheet \"" + RowCollector.clean(sheet.getName())
                        + "\" was read. If the list is on another, copy its rows and paste them.");
            }
            CellGrid grid = new CellGrid(padded(rows(sheet, book.isDate1904(), notes, answers)), notes);
            if (!mayBeCover(grid)) {
                return grid;
            }
            front = front.rows().isEmpty() ? grid : front;
        }
        return front;
    }

    /**
     * Whether a sheet may be a cover: a few lines in one column, such as "Exported on 2 May". It is used only if no
     * sheet has more.
     */
    private static boolean mayBeCover(CellGrid grid) {
        return grid.rows().size() <= MAX_COVER_LENGTH
                && grid.rows().stream().allMatch(row -> row.cells().size() == 1);
    }

    private static List<CellGrid.Row> rows(Sheet sheet, boolean from1904, List<String> notes, boolean answers)
            throws IOException {
        RowCollector collector = new RowCollector(answers);
        int number = 0;
        int hidden = 0;
        boolean rounded = false;
        boolean percent = false;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                // The library counts from 0 where a row does not give its number.
                number = Math.max(number + 1, row.getRowNum());
                // Cells are converted one at a time as the limits are checked, since one long string can fill a whole
                // row.
                Stream<String> cells =
                        row.stream().map(cell -> cell == null ? "" : CellText.of(cell, from1904, !answers));
                hidden += collector.add(number, cells) && row.isHidden() ? 1 : 0;
                if (answers && !percent && row.stream().filter(Objects::nonNull).anyMatch(CellText::isPercent)) {
                    percent = true;
                    notes.add("Row " + number
                            + " has a cell that is formatted as a percentage. Such a cell is read as its number, so 25% is 0.25."
                            + " If the answer is in per cent, format the column as text and type it again.");
                }
                if (!rounded && row.stream().filter(Objects::nonNull).anyMatch(CellText::pastExcelsPrecision)) {
                    rounded = true;
                    notes.add("Row " + number + " has a number of more than 15 digits, and Excel keeps only 15."
                            + " If it is an id, check its end, and format the column as text.");
                }
            }
        }
        if (hidden > 0) {
            notes.add("Rows that are hidden or filtered out were read too: " + hidden + " of them.");
        }
        return collector.list();
    }

    /** Pads all rows to the same length, as Excel does when it saves a sheet as CSV. */
    private static List<CellGrid.Row> padded(List<CellGrid.Row> rows) {
        int width = rows.stream().mapToInt(XlsxReader::filledWidth).max().orElse(0);
        return rows.stream()
                .map(row -> {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.addAll(Collections.nCopies(width, ""));
                    return new CellGrid.Row(row.number(), cells.subList(0, width));
                })
                .toList();
    }

    private static int filledWidth(CellGrid.Row row) {
        int width = row.cells().size();
        while (row.cells().get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
