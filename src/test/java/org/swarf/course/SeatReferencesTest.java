package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("storage")
class SeatReferencesTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    /** A merge deletes a row, so a table that it does not know would lose its data by cascade. */
    @Test
    void aMergeHandlesEveryColumnThatRefersToAnEnrolment() {
        List<String> handled = Stream.of(
                        Stream.concat(SeatReferences.WORK.stream(), SeatReferences.CONDITIONS.stream())
                                .map(table -> table + ".seat_id")
                                .toList(),
                        SeatReferences.MOVED,
                        SeatReferences.SPECIAL,
                        SeatReferences.BARRING)
                .flatMap(List::stream)
                .toList();
        List<String> inSchema = site.services.database.read(
                handle -> handle.select("""
                SELECT LOWER(k.table_name) || '.' || LOWER(k.column_name) FROM information_schema.referential_constraints r
                JOIN information_schema.key_column_usage k ON k.constraint_schema = r.constraint_schema AND k.constraint_name = r.constraint_name
                JOIN information_schema.table_constraints t ON t.constraint_schema = r.unique_constraint_schema
                    AND t.constraint_name = r.unique_constraint_name
                WHERE LOWER(t.table_name) = 'seat' AND r.constraint_schema = CURRENT_SCHEMA""").mapTo(String.class).list());
        assertThat(Stream.concat(inSchema.stream(), Stream.of("log_entry.actor_id", "log_entry.subject_id")))
                .as("the columns that refer to seat, against SeatReferences")
                .containsExactlyInAnyOrderElementsOf(handled);
    }
}
