package org.swarf.assessment.grades;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Points;

/** The letter grades of a course, best first. It is empty if the course gives none. */
public record LetterScale(List<Step> steps) {
    public static final LetterScale NONE = new LetterScale(List.of());

    /** A common scale in the United States, with pluses and minuses. */
    public static final LetterScale USUAL =
            parse("A 93\nA- 90\nB+ 87\nB 83\nB- 80\nC+ 77\nC 73\nC- 70\nD+ 67\nD 63\nD- 60\nF 0");

    private static final int MAX_STEPS = 40;

    /** A letter, and the least percentage that earns it. */
    public record Step(String letter, double minimum) {}

    /**
     * Reads lines such as "B+ 87", in any order.
     *
     * @throws UserException unless every percentage gets exactly one letter
     */
    public static LetterScale parse(String text) {
        List<Step> steps = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(MAX_STEPS + 1L)
                .map(LetterScale::step)
                .sorted(Comparator.comparingDouble(Step::minimum).reversed())
                .toList();
        Validate.within("number of letters", steps.size(), 0, MAX_STEPS);
        Set<String> letters = new HashSet<>();
        Set<Double> minimums = new HashSet<>();
        for (Step step : steps) {
            if (!letters.add(step.letter)) {
                throw UserException.invalid("The letter " + step.letter + " is given twice.");
            }
            if (!minimums.add(step.minimum)) {
                throw UserException.invalid("Two letters begin at " + Points.text(step.minimum) + "%.");
            }
        }
        if (!steps.isEmpty() && !minimums.contains(0.0)) {
            throw UserException.invalid(
                    "The lowest letter must begin at 0, so that every student gets one. Add a line such as “F 0”.");
        }
        return new LetterScale(steps);
    }

    private static Step step(String line) {
        Matcher parts = Pattern.compile("(.*\\S)\\s+(\\d{1,3}(?:[.,]\\d{1,2})?) ?%?")
                .matcher(Validate.required("line of a letter", line, 40));
        if (!parts.matches()) {
            throw UserException.invalid(
                    "“" + line + "” is not a letter followed by its least percentage, such as “B+ 87” or “B+ 86.5”.");
        }
        double minimum = Double.parseDouble(parts.group(2).replace(',', '.'));
        Validate.within("least percentage for " + parts.group(1), minimum, 0, 200);
        return new Step(parts.group(1), minimum);
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Returns the letter for a percentage as it is shown, or an empty text if there are no letters. */
    public String letterFor(double percent) {
        return steps.stream()
                .filter(step -> percent >= step.minimum)
                .map(Step::letter)
                .findFirst()
                .orElse("");
    }

    /** The scale as {@link #parse} reads it. */
    public String text() {
        return steps.stream()
                .map(step -> step.letter + " " + Points.text(step.minimum))
                .collect(Collectors.joining("\n"));
    }
}
