package org.swarf.machining.indexing;

import java.math.BigDecimal;
import java.util.Optional;
import org.swarf.answer.AnswerType;
import org.swarf.answer.BubbleForm;
import org.swarf.answer.ExportedAnswer;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.TextControl;
import org.swarf.machining.setup.WholeNumberAnswerReader;
import org.swarf.quantity.NumberStyle;

/** The answer type for the denominator of a fraction, which is typed as a whole number. */
record DenominatorAnswer() implements AnswerType<Integer> {
    @Override
    public ParseResult<Integer> read(String typed, NumberStyle style) {
        return WholeNumberAnswerReader.read(
                typed,
                style,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d+"))
                        .map(Integer::parseInt),
                "A denominator is whole.",
                "Give only the number below the line.");
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new TextControl(fields, "14");
    }

    @Override
    public Optional<BubbleForm> inBubbles(String label) {
        return Optional.of(new BubbleForm.Decimal());
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(true, "");
    }

    @Override
    public ExportedAnswer export(String label, String reference) {
        return new ExportedAnswer.Exactly(new BigDecimal(reference));
    }
}
