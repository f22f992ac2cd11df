package org.swarf.answer.written;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a student gives as a written answer: a text, and the ids of the files that go with it. Both are kept as the one
 * text of the box, so adding or removing a file is a change of the answer like any other.
 */
public record WrittenResponse(String text, List<Long> files) {
    /** The part of the box's name for the hidden input that lists the files. */
    static final String FILES_FIELD = "files";

    private static final Pattern FILE_LINE = Pattern.compile("\\[file ([0-9]{1,19})]");

    /** Reads what {@link #saved} wrote. Any other text is an answer without files. */
    public static WrittenResponse parse(String saved) {
        List<Long> files = new ArrayList<>();
        int end = saved.length();
        while (end > 0) {
            int start = saved.lastIndexOf('\n', end - 1) + 1;
            Optional<Long> id = fileOn(saved.substring(start, end));
            if (id.isEmpty()) {
                break;
            }
            files.add(0, id.get());
            end = Math.max(0, start - 1);
        }
        return new WrittenResponse(saved.substring(0, end), List.copyOf(files));
    }

    /** The text, followed by a line for each file. A typed line that looks like one gets a space after it. */
    public String saved() {
        String typed = fileOn(text.substring(text.lastIndexOf('\n') + 1)).isPresent() ? text + " " : text;
        return Stream.concat(
                        Stream.of(typed).filter(words -> !words.isEmpty()),
                        files.stream().map(id -> "[file " + id + "]"))
                .collect(Collectors.joining("\n"));
    }

    /** What the inputs of the box hold for this answer, by the suffix of their names. Empty inputs are left out. */
    public Map<String, List<String>> fields() {
        Map<String, List<String>> fields = new TreeMap<>();
        if (!text.isEmpty()) {
            fields.put("", List.of(text));
        }
        if (!files.isEmpty()) {
            fields.put(
                    "." + FILES_FIELD,
                    List.of(files.stream().map(String::valueOf).collect(Collectors.joining(" "))));
        }
        return fields;
    }

    /** The answer in words, for a list that links to the files apart. */
    public String summary() {
        return files.isEmpty()
                ? text
                : (text + " [" + files.size() + (files.size() == 1 ? " page]" : " pages]")).strip();
    }

    public boolean isBlank() {
        return text.isBlank() && files.isEmpty();
    }

    private static Optional<Long> fileOn(String line) {
        Matcher file = FILE_LINE.matcher(line);
        return file.matches()
                ? Optional.of(new BigInteger(file.group(1)))
                        .filter(id -> id.bitLength() < Long.SIZE)
                        .map(BigInteger::longValue)
                : Optional.empty();
    }
}
