package org.swarf.answer.written;

import java.util.List;
import org.swarf.answer.AnswerType;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.ReadingPreview;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.quantity.NumberStyle;

/**
 * The answer type for a question that a person marks.
 *
 * @param space the room that the answer gets on paper
 */
public record WrittenAnswer(Medium medium, PaperField.Space space) implements AnswerType<WrittenResponse> {
    /** The most characters of text in an answer. In any script, so many fit into one request. */
    public static final int MAX_LENGTH = 6000;

    /** The most uploaded pages in an answer. */
    public static final int MAX_PAGES = 10;

    /** What a student may answer with online. These are the values of the file key {@code answer-with}. */
    public enum Medium {
        TEXT,
        FILES,
        BOTH
    }

    public boolean takesText() {
        return medium != Medium.FILES;
    }

    public boolean takesFiles() {
        return medium != Medium.TEXT;
    }

    @Override
    public ParseResult<WrittenResponse> read(String typed, NumberStyle style) {
        WrittenResponse response = WrittenResponse.parse(typed);
        return response.isBlank() ? ParseResult.blank() : ParseResult.of(response);
    }

    @Override
    public ReadingPreview describe(String typed, NumberStyle style) {
        return ReadingPreview.NONE;
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new WrittenControl(fields, this);
    }

    @Override
    public Control transcribedControl(FormFields fields, String text, boolean repeated) {
        return new WrittenControl(fields.withValues(List.of(text)), new WrittenAnswer(Medium.TEXT, space));
    }

    @Override
    public PaperField onPaper(String label) {
        return space;
    }

    @Override
    public boolean dependsOnDecimalMark() {
        return false;
    }

    @Override
    public boolean isMultiline() {
        return true;
    }

    @Override
    public int maxLength() {
        return MAX_LENGTH;
    }
}
