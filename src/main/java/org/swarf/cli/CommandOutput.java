package org.swarf.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.assessment.Points;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a command's result for a person or, with {@code --json}, for a program. */
final class CommandOutput {
    private static final int WIDTH = 100;

    @Option(names = "--json", description = "Print JSON, as the HTTP API does.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    PrintWriter err() {
        return command.commandLine().getErr();
    }

    void print(Supplier<JsonNode> forPrograms, Supplier<List<String>> forPeople) {
        List<String> lines = json ? List.of(forPrograms.get().toPrettyString()) : forPeople.get();
        lines.forEach(command.commandLine().getOut()::println);
    }

    /** Wraps a paragraph between words, and indents every line. */
    static String wrapped(String paragraph, int indent) {
        if (paragraph.contains("\n")) {
            return paragraph
                    .lines()
                    .map(line -> wrapped(line, indent))
                    .collect(Collectors.joining(System.lineSeparator()));
        }
        StringBuilder text = new StringBuilder();
        int column = 0;
        for (String word : paragraph.split(" ", -1)) {
            if (column == 0 || column + 1 + word.length() > WIDTH) {
                text.append(column == 0 ? "" : System.lineSeparator()).append(" ".repeat(indent));
                column = indent;
            } else {
                text.append(' ');
                column++;
            }
            text.append(word);
            column += word.length();
        }
        return text.toString();
    }

    static String marks(double marks) {
        return Points.text(marks) + (marks == 1 ? " mark" : " marks");
    }

    /** Lines up rows of equal length in columns. */
    static List<String> table(List<List<String>> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> {
                    StringBuilder line = new StringBuilder();
                    for (int i = 0; i < widths.length; i++) {
                        line.append(row.get(i))
                                .append(" ".repeat(widths[i] - row.get(i).length() + 2));
                    }
                    return line.toString().stripTrailing();
                })
                .toList();
    }
}
