package org.swarf.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.TextControl;
import org.swarf.quantity.NumberStyle;

/**
 * One kind of answer, such as a number, a choice or a gear train. An implementation is the only place that knows how
 * such an answer is read, marked, listed in a key and previewed, and how it appears on a page, on paper and in an
 * export. It does not know which value is right: the problem decides that.
 *
 * @param <T> the value that a readable answer is parsed into
 */
public interface AnswerType<T> {
    /** Parses the text of a box. The result does not depend on the right answer, so it is safe to show to a student. */
    ParseResult<T> read(String typed, NumberStyle style);

    /** Marks the text of a box. The problem's {@code judge} is called only if the text could be parsed. */
    default Judgement mark(String typed, NumberStyle style, Function<T, Judgement> judge) {
        return read(typed, style).judge(judge);
    }

    /**
     * Finds the other right answers that a key lists beside the reference answer. {@code isRight} tells whether the
     * problem accepts a given text.
     */
    default AlternativeAnswers key(String reference, Predicate<String> isRight) {
        return AlternativeAnswers.NONE;
    }

    /** Describes how the text is being read. The page shows this under the box while the student types. */
    default ReadingPreview describe(String typed, NumberStyle style) {
        return new ReadingPreview(!typed.isBlank(), typed);
    }

    /**
     * Builds the form inputs for a page. {@code repeated} is true if other boxes of the problem have an equal type, in
     * which case a more compact control may be used.
     */
    Control control(FormFields fields, boolean repeated);

    /** Builds form inputs that hold an answer which a marker copied from a paper. The default is one line of text. */
    default Control transcribedControl(FormFields fields, String text, boolean repeated) {
        return new TextControl(fields.withValues(List.of(text)), "");
    }

    /** Describes the space for the answer on a printed paper. */
    PaperField onPaper(String label);

    /** Describes the answer's bubbles on an answer sheet. By default it has none, and is written by hand. */
    default Optional<BubbleForm> inBubbles(String label) {
        return Optional.empty();
    }

    /** Describes the answer for an export to Moodle or Canvas. By default it cannot be exported. */
    default ExportedAnswer export(String label, String reference) {
        return new ExportedAnswer.Unsupported(
                "Many answers are right for the " + label + ", and only Swarf can judge them all.");
    }

    /** Whether the answer is a number, which may have a unit. */
    default boolean isQuantity() {
        return false;
    }

    /** Whether the learner's choice of decimal mark can change how a text is read. */
    default boolean dependsOnDecimalMark() {
        return true;
    }

    /** The options, if the answer is picked from a list. */
    default Optional<OptionList> options() {
        return Optional.empty();
    }

    /** Whether the answer can have several lines, whose line breaks must be kept. */
    default boolean isMultiline() {
        return false;
    }

    /** The maximum number of characters that a marker may type when copying the answer from a paper. */
    default int maxLength() {
        return 300;
    }

    /** A faulty text that the statement gives the student to correct, or empty if the student starts from nothing. */
    default String startingText() {
        return "";
    }
}
