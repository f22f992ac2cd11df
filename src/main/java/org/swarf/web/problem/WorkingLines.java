package org.swarf.web.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.grading.Grader;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.LineVerdict;
import org.swarf.working.MarkedLine;
import org.swarf.working.MarkedWorking;
import org.swarf.working.WorkingMarker;

/**
 * The lines of a student's working as a page shows them: as they are read, or with their verdicts.
 *
 * @param note why some lines are left out or have no verdict, or empty
 */
public record WorkingLines(List<Line> all, String note) {
    public static final WorkingLines NONE = new WorkingLines(List.of(), "");

    private static final String TOO_LONG = "This is too long: only the lines within the first "
            + WorkingMarker.MAX_LENGTH + " characters are read and marked. Shorten it.";
    private static final String STOPPED =
            "For now, the lines after the first false one get no verdict, because following your"
                    + " numbers through could check the answers to an exam or a homework that is running.";

    /**
     * One line that is not empty.
     *
     * @param number its place in the text from 1, counting empty lines too
     * @param tex empty if it is a remark or cannot be read
     * @param verdict null if the line is only read. That a line cannot be read is no secret, so that is always said.
     */
    public record Line(
            int number, String typed, String tex, @Nullable LineVerdict verdict, String message, boolean firstFalse) {
        /** The verdict of a box that has the same sign and colour. */
        public String sign() {
            return verdict == null || verdict == LineVerdict.REMARK ? "blank" : verdict.id();
        }

        public String headline() {
            return verdict == null
                    ? ""
                    : switch (verdict) {
                        case CORRECT -> "Correct.";
                        case CARRIED -> "Carried forward.";
                        case WRONG -> firstFalse ? "First false line." : "False.";
                        case UNREADABLE -> "Not read.";
                        case REMARK -> "Remark.";
                    };
        }

        /** The message, unless the headline says it all. */
        public String detail() {
            return verdict == LineVerdict.REMARK || message.equals("True.") ? "" : message;
        }
    }

    /** Shows how the lines are read, which does not depend on whether they are true. */
    public static WorkingLines asRead(Instance instance, String text, NumberStyle style) {
        if (text.isBlank()) {
            return NONE;
        }
        return new WorkingLines(
                WorkingMarker.preview(instance, WorkingText.markable(text), style).stream()
                        .map(line -> new Line(
                                line.number(),
                                line.text(),
                                line.tex(),
                                line.fault().isEmpty() ? null : LineVerdict.UNREADABLE,
                                line.fault(),
                                false))
                        .toList(),
                noteOn(text));
    }

    public static WorkingLines asMarked(Grader grader, Instance instance, String text, NumberStyle style) {
        if (text.isBlank()) {
            return NONE;
        }
        MarkedWorking marked = new WorkingMarker(grader).mark(instance, WorkingText.markable(text), style);
        int firstFalse = marked.firstWrong().map(MarkedLine::number).orElse(0);
        return new WorkingLines(
                marked.lines().stream()
                        .map(line -> new Line(
                                line.number(),
                                line.text(),
                                line.tex(),
                                line.verdict(),
                                line.message(),
                                line.number() == firstFalse))
                        .toList(),
                noteOn(text));
    }

    /**
     * Drops the verdicts after the first false line. They follow the student's own values, so a student who "miscopies"
     * the givens could have the problem's laws checked on any numbers.
     */
    public WorkingLines upToFirstFalseLine() {
        int last = all.stream()
                .filter(Line::firstFalse)
                .mapToInt(Line::number)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        if (all.stream().noneMatch(line -> line.number > last)) {
            return this;
        }
        return new WorkingLines(
                all.stream()
                        .map(line -> line.number <= last
                                ? line
                                : new Line(line.number, line.typed, line.tex, null, "", false))
                        .toList(),
                (note + " " + STOPPED).strip());
    }

    private static String noteOn(String text) {
        return WorkingText.isTooLongToMark(text) ? TOO_LONG : "";
    }
}
