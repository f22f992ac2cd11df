package org.swarf.spreadsheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarf.spreadsheet.CellGrid.Row;

class DelimitedTextReaderTest {
    private static final String LIST = "ID,Name\r\n00123,Zoë Šample\r\n";
    private static final List<Row> ROWS =
            List.of(new Row(1, List.of("ID", "Name")), new Row(2, List.of("00123", "Zoë Šample")));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesTheEncodingAndIsDropped(String charset) {
        byte[] file = ("\uFEFF" + LIST).getBytes(Charset.forName(charset));
        assertThat(read(file)).isEqualTo(new CellGrid(ROWS, List.of()));
        assertThat(CellGrid.read(file, Optional.of(ISO_8859_1)).rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String charset) {
        assertThat(read(LIST.getBytes(Charset.forName(charset)))).isEqualTo(new CellGrid(ROWS, List.of()));
    }

    @Test
    void windows1252IsReadWithANote() {
        CellGrid grid = read(LIST.getBytes(Charset.forName("windows-1252")));
        assertThat(grid.rows()).isEqualTo(ROWS);
        assertThat(grid.notes())
                .singleElement()
                .asString()
                .contains("Windows-1252", "choose its encoding")
                .doesNotContain("--");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Иван Пример", "windows-1250,Paweł Przykład", "x-MacRoman,Renée Sample", "GBK,示例学生"})
    void anotherCodePageIsRefusedUntilItIsChosen(Charset charset, String name) {
        byte[] file = ("Name\n" + name).getBytes(charset);
        assertRefused(file, "line 2", "choose its encoding");
        assertThat(CellGrid.read(file, Optional.of(charset)).rows().get(1).cells())
                .containsExactly(name);
    }

    @Test
    void textThatBreaksItsEncodingIsRefusedByLine() {
        byte[] whole = ("\uFEFF" + LIST.strip()).getBytes(UTF_16LE);
        assertRefused(Arrays.copyOf(whole, whole.length - 1), "Line 2", "truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|", " , "})
    void theDelimiterIsDetected(String delimiter) {
        assertThat(CellGrid.pasted(LIST.replace(",", delimiter)).rows()).isEqualTo(ROWS);
    }

    @Test
    void commasInNamesTitlesAndDecimalsDoNotHideSemicolons() {
        CellGrid grid = CellGrid.pasted("Machining, autumn\nName;Mark\nSample, Ada;1,5\nExample, Bo;2,5");
        assertThat(grid.rows().get(2).cells()).containsExactly("Sample, Ada", "1,5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=;", "\uFEFFSEP=;", "\"sep=;\"", "sep=;;;"})
    void aSepLineDecidesAndIsNoRow(String line) {
        assertThat(read((line + "\r\na,b,c;d").getBytes(UTF_8)).rows())
                .containsExactly(new Row(2, List.of("a,b,c", "d")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void emptyRowsAreLeftOutAndLinesKeepTheirNumbers(String end) {
        assertThat(CellGrid.pasted("\na,\"b\nc\"\n , \n\nd, \"e, f\"\n".replace("\n", end))
                        .rows())
                .containsExactly(new Row(2, List.of("a", "b c")), new Row(6, List.of("d", "e, f")));
    }

    @Test
    void cellsAreCleaned() {
        assertThat(CellGrid.pasted("=\"00123\",\u00A0Zoe\u0308\0  Sam\u001B\u202Eple\u200B ,\u001B[32mx\u009B\u001A")
                        .rows())
                .containsExactly(new Row(1, List.of("00123", "Zoë Sample", "x")));
    }

    @Test
    void anUnclosedQuoteDoesNotSwallowTheRowsBelow() {
        assertRefused("a,b\n\n1,\"Ada\n2,Bo\n".getBytes(UTF_8), "Line 3", "quotation mark");
    }

    @Test
    void limitsAreHeld() {
        assertRefused(new byte[CellGrid.LARGEST_FILE + 1], "2 MB");
        assertThatThrownBy(() -> CellGrid.pasted("é".repeat(CellGrid.LARGEST_FILE / 2 + 1)))
                .hasMessageContaining("2 MB");
        assertThat(CellGrid.pasted("a\n".repeat(10_000)).rows()).hasSize(10_000);
        assertRefused("a\n".repeat(10_001).getBytes(UTF_8), "10000 rows");
        assertRefused("a,".repeat(501).getBytes(UTF_8), "500 columns");
        assertRefused("a".repeat(40_000).getBytes(UTF_8), "32767 characters");
        assertThat(CellGrid.pasted("a" + ",".repeat(20_000)).rows()).hasSize(1);
    }

    @Test
    void otherFormatsAreNamed() {
        String compound = "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1";
        assertRefused(compound.getBytes(ISO_8859_1), ".xls ", "Save the list as .xlsx");
        assertRefused(
                (compound + "EncryptedPackage".replaceAll(".", "$0\0")).getBytes(ISO_8859_1), "encrypted", "password");
        assertRefused("%PDF-1.7".getBytes(UTF_8), "PDF");
        assertRefused("\n<html><table>".getBytes(UTF_8), "web page");
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        assertRefused(noise, "binary");
    }

    static CellGrid read(byte[] file) {
        return CellGrid.read(file, Optional.empty());
    }

    static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableSheetException.class)
                .hasMessageContainingAll(words);
    }
}
