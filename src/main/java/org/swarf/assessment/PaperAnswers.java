package org.swarf.assessment;

import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.account.UserException;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;

/**
 * The texts that stand for an answer on paper which no one has copied out, and those that a marker adds to a question.
 * They are saved among the question's answers, so they have a history and are marked again by a regrade. Their
 * spelling is part of the stored format.
 */
public final class PaperAnswers {
    /** The text of a box that no one has looked at yet. */
    public static final String WAITING = "(on the paper)";

    /** The name under which one mark for the whole question is saved, as in "3.5 of 5". */
    public static final String MARK = "mark-by-hand";

    /** The name under which the marker's comment for the student is saved. */
    public static final String COMMENT = "marker-comment";

    /** What follows a question's number in the name of the field or column for its mark. */
    public static final String MARK_SUFFIX = "-mark";

    private static final String AS_THE_KEY = "(as the key: ";
    static final String NOT_MARKED = "Not marked yet.";
    private static final int MAX_QUOTED = 60;

    private PaperAnswers() {}

    /** The text for an answer that a marker found to agree with this key. It quotes the key, which may change. */
    public static String asTheKey(String key) {
        String line = key.strip().replaceAll("\\s+", " ");
        return AS_THE_KEY
                + (line.length() <= MAX_QUOTED
                        ? line
                        : line.substring(0, MAX_QUOTED / 2) + "… " + Integer.toHexString(line.hashCode()))
                + ")";
    }

    public static boolean isAsTheKey(String text) {
        return text.startsWith(AS_THE_KEY);
    }

    /** Whether the text stands in for what the student wrote. */
    public static boolean isStandIn(String text) {
        return text.equals(WAITING) || isAsTheKey(text);
    }

    /** The mark of a box that waits for a person. {@code why} is a sentence, or empty. */
    public static Mark waiting(String why) {
        return new Mark(Verdict.PENDING, Optional.empty(), (NOT_MARKED + " " + why).strip(), 0);
    }

    /** Tells such a mark from that of a written question, which is pending too. */
    public static boolean isWaiting(Mark mark) {
        return mark.verdict() == Verdict.PENDING && mark.message().startsWith(NOT_MARKED);
    }

    /**
     * Returns the text that is saved for a mark which a marker typed, or an empty one for none.
     *
     * @throws UserException unless it is a number from 0 to the question's points
     */
    public static String markOf(String typed, AttemptItem item) {
        String number = typed.strip().replace(',', '.');
        if (number.isEmpty()) {
            return "";
        }
        if (!number.matches("[0-9]{1,6}|[0-9]{0,6}\\.[0-9]{1,9}")
                || Points.rounded(Double.parseDouble(number)) > Points.rounded(item.points())) {
            throw UserException.invalid("The mark for question " + item.place() + " must be a number from 0 to "
                    + Points.text(item.points()) + ".");
        }
        return Points.text(Double.parseDouble(number)) + " of " + Points.text(item.points());
    }

    /** The share of the question's points that a saved mark gives, whatever the question is worth by now. */
    static OptionalDouble findShare(String saved) {
        String[] numbers = saved.split(" of ", -1);
        return numbers.length == 2 && Double.parseDouble(numbers[1]) > 0
                ? OptionalDouble.of(Double.parseDouble(numbers[0]) / Double.parseDouble(numbers[1]))
                : OptionalDouble.empty();
    }
}
