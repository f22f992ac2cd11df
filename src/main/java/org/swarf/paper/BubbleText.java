package org.swarf.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the filled bubbles of a field say.
 *
 * @param answer as a marker would type it, with a decimal point. With a fault it is the likeliest reading, or empty
 * @param fault why the marks make no sure answer, or empty
 */
public record BubbleText(String answer, String fault) {
    public static final int ID_COLUMNS = 10;

    private static final Pattern CRANK = Pattern.compile("(?:(\\d+)(?: |$))?(?:(\\d+)/(\\d+))?");
    private static final String TWO_MARKS = "Two bubbles are filled in one column.";
    private static final String GAP = "A column is empty between two filled ones.";

    public boolean hasFault() {
        return !fault.isEmpty();
    }

    public boolean isBlank() {
        return answer.isEmpty() && fault.isEmpty();
    }

    /** Reads the bubbles of a field that are filled, in any order. */
    public static BubbleText of(BubbleField field, List<Bubble> filled) {
        if (filled.stream().anyMatch(Bubble::isCorrection)) {
            return faulty("The student changed this answer: read the box.");
        }
        if (filled.isEmpty()) {
            return sure("");
        }
        List<Bubble> marks =
                filled.stream().sorted(Comparator.comparingInt(Bubble::column)).toList();
        if (marks.stream().map(Bubble::column).distinct().count() < marks.size()) {
            return faulty(field.kind() == BubbleField.Kind.ONE_CHOICE ? "More than one option is filled." : TWO_MARKS);
        }
        return switch (field.kind()) {
            case NUMBER -> number(marks);
            case ONE_CHOICE, SEVERAL_CHOICES ->
                sure(marks.stream().map(Bubble::value).collect(Collectors.joining(", ")));
            case CRANK -> crank(marks, field.columns() / 3);
            case STUDENT_ID -> new BubbleText(joined(marks), hasGap(marks) ? GAP : "");
        };
    }

    /**
     * The bubbles that a student fills to give this text, starting in the first column.
     *
     * @throws IllegalArgumentException if the field cannot hold it
     */
    public static List<Bubble> fill(BubbleField field, String text) {
        if (text.isEmpty()) {
            return List.of();
        }
        return switch (field.kind()) {
            case NUMBER -> fillNumber(field, text.replace('−', '-'));
            case ONE_CHOICE -> List.of(option(field, text));
            case SEVERAL_CHOICES ->
                Arrays.stream(text.split(" *, *", -1))
                        .map(letter -> option(field, letter))
                        .toList();
            case CRANK -> fillCrank(field, text);
            case STUDENT_ID -> fillColumns(field, idDigits(text), 0, field.columns());
        };
    }

    /** What a student fills for this ID: its digits with their leading zeros, and only the last if there are too many. */
    public static String idDigits(String id) {
        String digits = id.replaceAll("[^0-9]", "");
        return digits.substring(Math.max(0, digits.length() - ID_COLUMNS));
    }

    private static BubbleText number(List<Bubble> marks) {
        String text = joined(marks);
        if (text.chars().noneMatch(Character::isDigit)) {
            return faulty("No digit is filled.");
        }
        if (text.indexOf('.') != text.lastIndexOf('.')) {
            return faulty("More than one decimal point is filled.");
        }
        boolean gap = hasGap(marks.stream()
                .filter(mark -> mark.column() != Bubble.SIGN_COLUMN)
                .toList());
        return new BubbleText(text, gap ? GAP : "");
    }

    private static BubbleText crank(List<Bubble> marks, int digits) {
        List<List<Bubble>> groups = IntStream.range(0, 3)
                .mapToObj(group -> marks.stream()
                        .filter(mark -> mark.column() / digits == group)
                        .toList())
                .toList();
        if (groups.stream().anyMatch(BubbleText::hasGap)) {
            return faulty(GAP);
        }
        int turns = whole(groups.get(0));
        int holes = whole(groups.get(1));
        int circle = whole(groups.get(2));
        if (holes > 0 && circle == 0) {
            return faulty("The holes are filled, but not their circle.");
        }
        if (circle > 0 && groups.get(1).isEmpty()) {
            return faulty("A circle is filled, but not the holes.");
        }
        return sure(holes == 0 ? Integer.toString(turns) : (turns == 0 ? "" : turns + " ") + holes + "/" + circle);
    }

    private static int whole(List<Bubble> marks) {
        return marks.isEmpty() ? 0 : Integer.parseInt(joined(marks));
    }

    private static boolean hasGap(List<Bubble> marks) {
        return !marks.isEmpty()
                && marks.get(marks.size() - 1).column() - marks.get(0).column() >= marks.size();
    }

    private static String joined(List<Bubble> marks) {
        return marks.stream().map(Bubble::value).collect(Collectors.joining());
    }

    private static List<Bubble> fillNumber(BubbleField field, String text) {
        List<Bubble> marks = new ArrayList<>();
        boolean negative = text.startsWith(Bubble.MINUS);
        if (negative) {
            marks.add(option(field, Bubble.MINUS));
        }
        marks.addAll(fillColumns(field, negative ? text.substring(1) : text, 0, field.columns()));
        return marks;
    }

    private static List<Bubble> fillCrank(BubbleField field, String text) {
        Matcher move = CRANK.matcher(text);
        if (!move.matches()) {
            throw cannotHold(field, text);
        }
        int digits = field.columns() / 3;
        return IntStream.range(0, 3)
                .mapToObj(group -> fillColumns(
                        field, Objects.requireNonNullElse(move.group(group + 1), ""), group * digits, digits))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Bubble> fillColumns(BubbleField field, String text, int first, int columns) {
        if (text.length() > columns) {
            throw cannotHold(field, text);
        }
        return IntStream.range(0, text.length())
                .mapToObj(i -> field.bubbles().stream()
                        .filter(bubble ->
                                bubble.column() == first + i && bubble.value().equals(text.substring(i, i + 1)))
                        .findFirst()
                        .orElseThrow(() -> cannotHold(field, text)))
                .toList();
    }

    private static Bubble option(BubbleField field, String value) {
        return field.bubbles().stream()
                .filter(bubble -> !bubble.isCorrection() && bubble.value().equals(value))
                .findFirst()
                .orElseThrow(() -> cannotHold(field, value));
    }

    private static IllegalArgumentException cannotHold(BubbleField field, String text) {
        return new IllegalArgumentException("The bubbles of " + field.part() + " cannot hold " + text + ".");
    }

    private static BubbleText sure(String answer) {
        return new BubbleText(answer, "");
    }

    private static BubbleText faulty(String fault) {
        return new BubbleText("", fault);
    }
}
