package org.swarf.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.TestDatabases;

/** Adds rows to the first release's school until no table is empty, and takes it through a backup. */
@Tag("storage")
class EveryTableBackupTest {

    @TempDir
    Path folder;

    @Test
    void everyTableIsRestoredWholeAndMovesBetweenTheDatabases() throws IOException {
        String source = TestDatabases.fresh();
        Restore.into(source, Path.of("src/test/resources/formats/1/school.backup"));
        String script = Files.readString(Path.of("src/test/resources/later-tables.sql"));
        Map<String, List<Map<String, Object>>> expected;
        Path backup = folder.resolve("backup");
        try (Database database = Database.open(source)) {
            database.change(handle -> handle.createScript(script).execute());
            expected = rowsOf(database);
            Backup.write(database, backup);
        }
        assertThat(expected.keySet().stream()
                        .filter(table -> expected.get(table).isEmpty()))
                .as("the tables that need a row in later-tables.sql")
                .isEmpty();

        for (String target : List.of(Database.urlForFolder(folder), TestDatabases.fresh())) {
            Restore.into(target, backup);
            try (Database database = Database.open(target)) {
                Map<String, List<Map<String, Object>>> restored = rowsOf(database);
                expected.forEach((table, rows) ->
                        assertThat(restored.get(table)).as(table).containsExactlyInAnyOrderElementsOf(rows));
                Backup.write(database, backup);
                database.change(handle -> handle.execute("DELETE FROM course"));
                assertThat(rowsOf(database))
                        .as("after the courses are deleted")
                        .extractingByKeys("seat", "section_alias", "report", "typed_mark")
                        .containsOnly(List.of());
            }
        }
    }

    private static Map<String, List<Map<String, Object>>> rowsOf(Database database) {
        return database.read(handle -> TableMetadata.of(handle).stream()
                .map(TableMetadata.Table::name)
                .filter(table -> !Backup.SKIPPED_TABLES.contains(table))
                .collect(Collectors.toMap(
                        table -> table,
                        table -> handle.select("SELECT * FROM " + table)
                                .mapToMap()
                                .list())));
    }
}
