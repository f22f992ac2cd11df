package org.swarf.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swarf.roster.ClassList;
import org.swarf.roster.ClassList.Entry;
import org.swarf.roster.ClassList.Status;
import org.swarf.roster.ClassListColumn;
import org.swarf.roster.ListedDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "roster",
        description = "Show how a class list is understood, and store nothing. Exits with 1 if a row has an error.")
final class RosterCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A class list: CSV, TSV or xlsx.")
    private Path file;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that has no byte-order mark, such as windows-1250.")
    private @Nullable String encoding;

    @Mixin
    private CommandOutput output;

    @Override
    public Integer call() {
        ClassList list = InputFiles.classList(file, encoding, ClassList::of);
        output.print(() -> json(list), () -> lines(list));
        return count(list, Status.ERROR) == 0 ? 0 : Swarf.FAILED_CHECK;
    }

    private static List<String> lines(ClassList list) {
        List<String> lines = new ArrayList<>(entries(list));
        lines.add("");
        lines.addAll(columns(list));
        lines.add("");
        list.notes().forEach(note -> lines.add("Note: " + note));
        lines.add("Students: " + count(list, Status.OK) + ". Duplicates: " + count(list, Status.DUPLICATE)
                + ". Errors: " + count(list, Status.ERROR) + ".");
        return lines;
    }

    private static List<String> entries(ClassList list) {
        Map<String, Function<Entry, String>> cells = new LinkedHashMap<>();
        cells.put("ROW", entry -> Integer.toString(entry.row()));
        cells.put("STATUS", RosterCommand::status);
        cells.put("ID", entry -> entry.student().id());
        cells.put("NAME", entry -> entry.student().name());
        cells.put("EMAIL", entry -> entry.student().email());
        if (list.has(ClassListColumn.Use.SECTION)) {
            cells.put("SECTION", entry -> String.join(" | ", entry.details().sections()));
        }
        if (list.has(ClassListColumn.Use.EXTRA_TIME)) {
            cells.put(
                    "TIME FACTOR",
                    entry -> Optional.ofNullable(entry.details().timeFactor())
                            .map(ListedDetails::factorText)
                            .orElse(""));
        }
        cells.put("REMARK", Entry::remark);
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(cells.keySet())));
        list.entries()
                .forEach(entry -> rows.add(
                        cells.values().stream().map(cell -> cell.apply(entry)).toList()));
        return CommandOutput.table(rows);
    }

    private static List<String> columns(ClassList list) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("COLUMN", "TAKEN FOR", "HEADING", "EXAMPLE")));
        for (ClassListColumn column : list.columns()) {
            rows.add(List.of(column.letter(), use(column), column.heading(), column.example()));
        }
        return CommandOutput.table(rows);
    }

    private static JsonNode json(ClassList list) {
        ObjectNode reply = JsonNodeFactory.instance.objectNode();
        ArrayNode entries = reply.putArray("entries");
        list.entries()
                .forEach(entry -> entries.addObject()
                        .put("row", entry.row())
                        .put("status", status(entry))
                        .put("id", entry.student().id())
                        .put("name", entry.student().name())
                        .put("email", entry.student().email())
                        .put("remark", entry.remark())
                        .put("familyName", entry.details().familyName())
                        .put("timeFactor", entry.details().timeFactor())
                        .putArray("sections")
                        .addAll(entry.details().sections().stream()
                                .map(reply::textNode)
                                .toList()));
        list.notes().forEach(reply.putArray("notes")::add);
        ArrayNode columns = reply.putArray("columns");
        list.columns()
                .forEach(column -> columns.addObject()
                        .put("column", column.letter())
                        .put("heading", column.heading())
                        .put("use", use(column)));
        return reply;
    }

    private static String use(ClassListColumn column) {
        return column.use().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String status(Entry entry) {
        return entry.status().name().toLowerCase(Locale.ROOT);
    }

    private static long count(ClassList list, Status status) {
        return list.entries().stream().filter(entry -> entry.status() == status).count();
    }
}
