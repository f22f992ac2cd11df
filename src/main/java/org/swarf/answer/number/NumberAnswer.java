package org.swarf.answer.number;

import java.util.List;
import java.util.Optional;
import org.swarf.answer.AnswerType;
import org.swarf.answer.BubbleForm;
import org.swarf.answer.ExportedAnswer;
import org.swarf.answer.Judgement;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.ReadingPreview;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.QuantityReader;
import org.swarf.quantity.Reading;
import org.swarf.quantity.Unit;

/**
 * The answer type for a number, which may be typed with or without a unit. The grader judges the value, because the
 * tolerances are among its rules.
 *
 * @param unit the unit that is assumed if the student types none
 * @param label what the box asks for. It also decides which letter an answer typed as an NC word, such as Y-60, must
 *     have
 */
public record NumberAnswer(Unit unit, String label) implements AnswerType<Reading.Value> {
    @Override
    public ParseResult<Reading.Value> read(String typed, NumberStyle style) {
        Reading reading = QuantityReader.read(typed, unit, style, label);
        if (reading instanceof Reading.Value value) {
            return ParseResult.of(value);
        }
        return reading instanceof Reading.Unreadable unreadable
                ? ParseResult.unreadable(unreadable.why())
                : ParseResult.blank();
    }

    @Override
    public ReadingPreview describe(String typed, NumberStyle style) {
        ParseResult<Reading.Value> parsed = read(typed, style);
        if (parsed.value().isPresent()) {
            return new ReadingPreview(true, parsed.value().get().echo());
        }
        return parsed.failure() instanceof Judgement.Unreadable unreadable
                ? new ReadingPreview(false, unreadable.message())
                : ReadingPreview.NONE;
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new NumberControl(fields);
    }

    @Override
    public Control transcribedControl(FormFields fields, String text, boolean repeated) {
        return control(fields.withValues(List.of(text)), repeated);
    }

    @Override
    public Optional<BubbleForm> inBubbles(String label) {
        return Optional.of(new BubbleForm.Decimal());
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(false, "");
    }

    @Override
    public ExportedAnswer export(String label, String reference) {
        return new ExportedAnswer.InRange();
    }

    @Override
    public boolean isQuantity() {
        return true;
    }
}
