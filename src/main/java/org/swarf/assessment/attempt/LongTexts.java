package org.swarf.assessment.attempt;

import java.util.HashMap;
import java.util.Map;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;

/** Working and written answers are saved every few seconds, and each entry of a history repeats the whole text. */
final class LongTexts {
    /** A shorter text gets an entry for every save, like any box. */
    private static final int SHORTEST = 200;

    /** A save that takes away more characters than this keeps the entry before it, from which they can be recovered. */
    private static final int MOST_DELETED = 50;

    private static final int CHARACTERS_TO_AN_ENTRY = 1000;

    private LongTexts() {}

    /** The name of the text of this instance that may be long. */
    static String nameIn(Instance instance) {
        return instance instanceof WrittenInstance ? WrittenInstance.BOX : WorkingText.NAME;
    }

    /** How many entries these texts count as, against the limit of a history. */
    static int entriesFor(Map<String, String> texts) {
        return 1
                + (WorkingText.in(texts).length()
                                + texts.getOrDefault(WrittenInstance.BOX, "").length())
                        / CHARACTERS_TO_AN_ENTRY;
    }

    /** Whether the only change is that the student typed on in the long text with this name, or corrected a little of it. */
    static boolean isTypingOn(String name, Map<String, String> before, Map<String, String> after) {
        WrittenResponse old = WrittenResponse.parse(before.getOrDefault(name, ""));
        if (old.text().length() < SHORTEST) {
            return false;
        }
        Map<String, String> expected = new HashMap<>(before);
        expected.put(name, after.getOrDefault(name, ""));
        WrittenResponse fresh = WrittenResponse.parse(after.getOrDefault(name, ""));
        return expected.equals(after)
                && entriesFor(before) == entriesFor(after)
                && old.files().equals(fresh.files())
                && deleted(old.text(), fresh.text()) <= MOST_DELETED;
    }

    /** The characters of the old text that lie between the start and the end which the two have in common. */
    private static int deleted(String old, String fresh) {
        int shorter = Math.min(old.length(), fresh.length());
        int start = 0;
        while (start < shorter && old.charAt(start) == fresh.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && old.charAt(old.length() - 1 - end) == fresh.charAt(fresh.length() - 1 - end)) {
            end++;
        }
        return old.length() - start - end;
    }
}
