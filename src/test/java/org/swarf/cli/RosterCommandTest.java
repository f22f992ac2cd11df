package org.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.ExportTable;

class RosterCommandTest {
    @TempDir
    private Path folder;

    @Test
    void eachRowIsShownAndADuplicateIsNoFailure() throws IOException {
        CommandResult result =
                roster(Files.writeString(folder.resolve("list.csv"), "ID;Name\n007;Ada Sample\n007;Ada Sample"));
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .containsPattern("2 +ok +007 +Ada Sample")
                .containsPattern("3 +duplicate +007 +Ada Sample +Duplicate of row 2")
                .contains("Note: The header is row 1.", "Students: 1. Duplicates: 1. Errors: 0.");
    }

    @Test
    void anErrorGivesStatus1AndTheContentTellsTheFormat() throws IOException {
        ExportTable table =
                new ExportTable(List.of("ID", "Name"), List.of(List.of("007", "Ada Sample"), List.of("008", "")));
        CommandResult result = roster(Files.write(folder.resolve("workbook.csv"), table.xlsx("Sample")), "--json");
        JsonNode reply = new ObjectMapper().readTree(result.out());
        assertThat(result.status()).isEqualTo(1);
        assertThat(reply.findValuesAsText("id")).containsExactly("007", "008");
        assertThat(reply.findValuesAsText("status")).containsExactly("ok", "error");
        assertThat(reply.get("notes")).isNotEmpty();
    }

    @Test
    void everyColumnIsShownWithWhatItWasTakenFor() throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "Matnr;Zuname;Vorname;Ort\n007;Sample;Ada;Ulm");
        assertThat(roster(file).out())
                .containsPattern("B +family-name +Zuname +Sample")
                .containsPattern("D +left-out +Ort");
        assertThat(new ObjectMapper().readTree(roster(file, "--json").out()).findValuesAsText("use"))
                .containsExactly("id", "family-name", "given-name", "left-out");
    }

    @Test
    void sectionsAndExtraTimeAreShownOnlyForAListThatHasThem() throws IOException {
        Path file = Files.writeString(
                folder.resolve("list.csv"), "ID;Name;Section;Extra time\n007;Sample, Ada;A;+50%\n008;Ben Sample;B;");
        assertThat(roster(file).out())
                .containsPattern("007 +Sample, Ada +A +1.5")
                .containsPattern("C +section +Section");
        assertThat(new ObjectMapper()
                        .readTree(roster(file, "--json").out())
                        .get("entries")
                        .toString())
                .contains(
                        "\"familyName\":\"Sample\",\"timeFactor\":1.5,\"sections\":[\"A\"]",
                        "\"timeFactor\":null,\"sections\":[\"B\"]");
        assertThat(roster(Files.writeString(file, "ID;Name\n007;Ada Sample")).out())
                .doesNotContain("SECTION", "FACTOR");
    }

    @Test
    void anEncodingCanBeChosen() throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "Name\nИван Пример", Charset.forName("cp1251"));
        assertRefused(roster(file), "--encoding");
        assertRefused(roster(file, "--encoding", "no such"), "no encoding 'no such'");
        assertThat(roster(file, "--encoding", "windows-1251").out()).contains("Иван Пример");
    }

    @Test
    void aFileThatCannotBeReadGivesStatus2AndOneLine() throws IOException {
        assertRefused(roster(folder.resolve("missing.csv")), "no such file");
        assertRefused(roster(folder), "folder");
        assertRefused(roster(Files.writeString(folder.resolve("empty.csv"), "")), "empty");
        assertRefused(roster(Files.write(folder.resolve("large.csv"), new byte[2 * CellGrid.LARGEST_FILE])), "2 MB");
    }

    private static void assertRefused(CommandResult result, String why) {
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(why).hasLineCount(1);
        assertThat(result.out()).isEmpty();
    }

    private static CommandResult roster(Path file, String... options) {
        return CommandResult.of(
                "roster",
                Stream.concat(Stream.of(file.toString()), Stream.of(options)).toArray(String[]::new));
    }
}
