package org.swarf.assessment.attempt;

import java.util.List;
import java.util.Map;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.WorkingMarker;

/** A student's working as it is saved: one more text among those of a question's boxes. */
public final class WorkingText {
    /** The name that it is saved under. No box of a calculation can have it, because the name of a step has no hyphen. */
    public static final String NAME = "own-working";

    /** More is kept than is marked, so that working which runs over can still be shortened, or read by the staff. */
    public static final int MAX_KEPT = 20_000;

    /** Ends a text that had to be cut, where both the student and the staff see it. */
    public static final String CUT = "[The rest was cut off, because it is too long to be saved.]";

    private WorkingText() {}

    /** The working among the texts of an answer, or an empty string. */
    public static String in(Map<String, String> texts) {
        return texts.getOrDefault(NAME, "");
    }

    /** What is saved of a text. Refusing a long one would also refuse the answers that were sent with it. */
    public static String kept(String typed) {
        String text = typed.replace("\r\n", "\n");
        if (text.length() <= MAX_KEPT) {
            return text;
        }
        int end = MAX_KEPT - CUT.length() - 1;
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "\n" + CUT;
    }

    public static boolean isTooLongToMark(String text) {
        return text.length() > WorkingMarker.MAX_LENGTH;
    }

    /** The lines that are marked. Half a line could be false where the whole is true, so none is cut in two. */
    public static String markable(String text) {
        return isTooLongToMark(text)
                ? text.substring(0, Math.max(0, text.lastIndexOf('\n', WorkingMarker.MAX_LENGTH)))
                : text;
    }

    /** The lines that marks can depend on, which leaves out remarks, empty lines and the width of spaces. */
    static List<String> equationsIn(Instance instance, String text, NumberStyle style) {
        return WorkingMarker.preview(instance, markable(text), style).stream()
                .filter(line -> !line.tex().isEmpty() || !line.fault().isEmpty())
                .map(line -> line.text().strip().replaceAll("\\s+", " "))
                .toList();
    }
}
