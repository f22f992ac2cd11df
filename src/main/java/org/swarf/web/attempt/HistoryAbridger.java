package org.swarf.web.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.swarf.assessment.AnswerEvent;
import org.swarf.web.attempt.QuestionView.HistoryRow;

/**
 * Shortens a question's history. An essay is saved at every pause in typing, so most saves show only what they changed.
 * The last row, a row that is not a save, and the row before a large deletion stay whole, because staff look for those.
 */
final class HistoryAbridger {
    /** The fewest characters that are worth leaving out, and that make a deletion large. */
    private static final int LONG_TEXT = 120;

    /** The unchanged characters that are kept on each side of a change. */
    private static final int CONTEXT = 30;

    private HistoryAbridger() {}

    static List<HistoryRow> abridge(List<HistoryRow> rows) {
        List<HistoryRow> shown = new ArrayList<>(rows);
        for (int i = 1; i < rows.size() - 1; i++) {
            HistoryRow row = rows.get(i);
            if (row.event().kind() == AnswerEvent.Kind.SAVE) {
                shown.set(
                        i,
                        new HistoryRow(
                                row.event(),
                                change(rows, i, HistoryRow::texts),
                                change(rows, i, HistoryRow::working),
                                row.points()));
            }
        }
        return shown;
    }

    private static String change(List<HistoryRow> rows, int index, Function<HistoryRow, String> part) {
        String text = part.apply(rows.get(index));
        Shared withNext = Shared.of(text, part.apply(rows.get(index + 1)));
        if (text.length() - withNext.start - withNext.end >= LONG_TEXT) {
            return text;
        }
        Shared shared = Shared.of(text, part.apply(rows.get(index - 1)));
        int from = shared.start < LONG_TEXT ? 0 : text.offsetByCodePoints(shared.start, -CONTEXT);
        int to = shared.end < LONG_TEXT ? text.length() : text.offsetByCodePoints(text.length() - shared.end, CONTEXT);
        return (from > 0 ? "[…] " : "") + text.substring(from, to) + (to < text.length() ? " […]" : "");
    }

    /** How many characters two texts share at their start, and then at their end. */
    private record Shared(int start, int end) {
        static Shared of(String one, String other) {
            int most = Math.min(one.length(), other.length());
            int start = 0;
            while (start < most && one.charAt(start) == other.charAt(start)) {
                start++;
            }
            int end = 0;
            while (start + end < most && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
                end++;
            }
            return new Shared(start, end);
        }
    }
}
