package org.swarf.spreadsheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.swarf.spreadsheet.DelimitedTextReaderTest.assertRefused;
import static org.swarf.spreadsheet.DelimitedTextReaderTest.read;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.spreadsheet.CellGrid.Row;

class XlsxReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            123                 | 000000        | 000123
            1234567             | 000000        | 1234567
            123                 | 00000;@       | 00123
            123                 | 00\\-0000     | 00-0123
            123                 | "ID"00000     | ID00123
            1.2E+7              | General       | 12000000
            123456789012345     | 0.00E+00      | 123456789012345
            123456.0            | #,##0.00      | 123456
            0.30000000000000004 | General       | 0.3
            1                   | 0%            | 100%
            0.125               | 0.0%          | 12.5%
            45293               | d-mmm         | 2024-01-02
            """)
    void aNumberKeepsItsZerosAndDigits(BigDecimal number, String format, String text) {
        byte[] file = SampleWorkbooks.written(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            sheet.value(0, 0, number);
            sheet.style(0, 0).format(format).set();
        });
        assertThat(read(file).rows()).containsExactly(new Row(1, List.of(text)));
    }

    @Test
    void anAnswerIsTheCellsNumberEvenWhereItIsShownAsAPercentage() {
        CellGrid grid = CellGrid.readWithBreaks(SampleWorkbooks.written(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            sheet.value(0, 0, 0.125);
            sheet.style(0, 0).format("0.0%").set();
        }));

        assertThat(grid.rows()).containsExactly(new Row(1, List.of("0.125")));
        assertThat(grid.notes()).singleElement().asString().contains("Row 1", "percentage");
    }

    @Test
    void rowsKeepTheirNumbersAndCellsTheirColumns() {
        CellGrid grid = read(SampleWorkbooks.withRows("""
                <row><c t="inlineStr"><is><t> Ada_x000D_Sam_x0000_ple </t></is></c></row>
                <row r="2"><c r="XFD2"/></row>
                <row r="5" hidden="1"><c r="B5" t="str"><f>A1</f><v>Bo</v></c><c r="C5" t="e"><v>#N/A</v></c></row>
                <row r="6"><c><v>1.23456789012345E+17</v></c></row>"""));
        assertThat(grid.rows())
                .containsExactly(
                        new Row(1, List.of("Ada Sample", "", "")),
                        new Row(5, List.of("", "Bo", "#N/A")),
                        new Row(6, List.of("123456789012345000", "", "")));
        assertThat(String.join(" ", grid.notes())).contains("hidden", "Row 6 has a number of more than 15 digits");
    }

    @ParameterizedTest
    @CsvSource({"1,First", "3,Second"})
    void theSheetInFrontIsReadUnlessItIsEmpty(int active, String expected) {
        CellGrid grid = read(SampleWorkbooks.written(book -> {
            Worksheet hidden = book.newWorksheet("Hidden");
            hidden.value(0, 0, "Hidden");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            book.newWorksheet("Empty");
            book.newWorksheet("First").value(0, 0, "First");
            book.newWorksheet("Second").value(0, 0, "Second");
            book.setActiveTab(active);
        }));
        assertThat(grid.rows().get(0).cells()).containsExactly(expected);
        assertThat(grid.notes()).singleElement().asString().contains(expected);
    }

    @Test
    void aCoverSheetIsPassedOver() {
        CellGrid grid = read(SampleWorkbooks.written(book -> {
            book.newWorksheet("Read me").value(0, 0, "Exported on 2 May");
            Worksheet list = book.newWorksheet("List");
            list.value(0, 0, "ID");
            list.value(0, 1, "Name");
        }));
        assertThat(grid.rows()).containsExactly(new Row(1, List.of("ID", "Name")));
    }

    @Test
    void aZipBombIsRefusedEvenIfItLiesAboutItsSize() {
        byte[] bomb = SampleWorkbooks.withRows(" ".repeat(31 << 20));
        assertRefused(bomb, "zip bomb");
        int directoryEntry = new String(bomb, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + 24, 100);
        assertRefused(bomb, "zip bomb");
    }

    @Test
    void theCapCoversAllPartsTogether() {
        String half = " ".repeat(16 << 20);
        assertRefused(SampleWorkbooks.zip(Map.of("[Content_Types].xml", "<Types/>", "a", half, "b", half)), "zip bomb");
    }

    @Test
    void entitiesAreRefused() {
        assertRefused(
                SampleWorkbooks.withSheet(
                        "<!DOCTYPE w [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><worksheet>&b;</worksheet>"),
                "XML entities");
    }

    @Test
    void smallXmlCannotCostMuch() {
        assertRefused(SampleWorkbooks.withRows("<row><c r='ZZZZZZ1'><v>1</v></c></row>"), "damaged");
        assertRefused(SampleWorkbooks.withRows("<row><c r='XFD1'/></row>".repeat(20_000)), "too many");
        assertRefused(SampleWorkbooks.withRows("<row><c><v>" + "1".repeat(1 << 20) + "</v></c></row>"), "damaged");
        assertRefused(SampleWorkbooks.withRows("<row><c r='ZZ1'><v>1</v></c></row>"), "500 columns");
        assertRefused(SampleWorkbooks.withRows("<row><c><v>1</v></c></row>".repeat(10_001)), "10000 rows");
        assertThat(read(SampleWorkbooks.withRows("<row><c><v>1E999999999</v></c></row>"))
                        .rows())
                .containsExactly(new Row(1, List.of("1E+999999999")));
    }

    @Test
    void oneLongTextInManyCellsIsRefused() {
        String text = "a".repeat(30_000);
        byte[] file = SampleWorkbooks.written(book -> {
            Worksheet sheet = book.newWorksheet("Sample");
            for (int row = 0; row < 400; row++) {
                sheet.value(row, 0, text);
            }
        });
        assertRefused(file, "too much text");
    }

    @Test
    void otherArchivesAreNamed() {
        assertRefused(SampleWorkbooks.zip(Map.of("mimetype", "", "content.xml", "")), ".ods");
        assertRefused(SampleWorkbooks.zip(Map.of("word/document.xml", "")), "Word");
        assertRefused(SampleWorkbooks.zip(Map.of("list.csv", "")), "Unpack");
        assertRefused(
                SampleWorkbooks.withSheet("<worksheet xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'/>"),
                "Strict");
    }

    @Test
    void damageAnywhereGivesTheSameRowsOrARefusal() {
        byte[] file = SampleWorkbooks.withRows("<row><c><v>123</v></c></row>");
        assertRefused(Arrays.copyOf(file, file.length / 2), "truncated");
        for (int at = 4; at < file.length; at++) {
            byte[] damaged = file.clone();
            damaged[at] ^= 0x55;
            Throwable thrown = catchThrowable(() -> assertThat(read(damaged)).isEqualTo(read(file)));
            if (thrown != null) {
                assertThat(thrown).as("byte %d", at).isInstanceOf(UnreadableSheetException.class);
            }
        }
    }
}
