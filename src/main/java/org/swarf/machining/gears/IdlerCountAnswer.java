package org.swarf.machining.gears;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.swarf.answer.AlternativeAnswers;
import org.swarf.answer.AnswerType;
import org.swarf.answer.BubbleForm;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.ReadingPreview;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.SubmittedValue;
import org.swarf.machining.setup.WholeNumberAnswerReader;
import org.swarf.quantity.NumberStyle;

/** The answer type for the number of idlers in a gear train. A page offers it as a list from 0 to {@code max}. */
public record IdlerCountAnswer(int max) implements AnswerType<Integer> {
    record CountControl(FormFields fields, int max) implements Control {
        @Override
        public String template() {
            return "answer/count-menu";
        }

        @Override
        public SubmittedValue submitted() {
            return SubmittedValue.of(fields.value());
        }

        public FormFields.Field field() {
            List<Integer> counts = IntStream.rangeClosed(0, max).boxed().toList();
            return fields.field("How many", List.of(FormFields.OptionGroup.of("", counts)));
        }
    }

    @Override
    public ParseResult<Integer> read(String typed, NumberStyle style) {
        return WholeNumberAnswerReader.read(
                typed,
                style,
                IdlerCountAnswer::parseCount,
                "Idlers are counted whole.",
                "Give the number of idlers as one whole number from 0 to " + max + ".");
    }

    @Override
    public AlternativeAnswers key(String reference, Predicate<String> isRight) {
        return AlternativeAnswers.among(
                IntStream.rangeClosed(0, max).mapToObj(Integer::toString), reference, isRight, "");
    }

    @Override
    public ReadingPreview describe(String typed, NumberStyle style) {
        return ReadingPreview.NONE;
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new CountControl(fields, max);
    }

    @Override
    public Optional<BubbleForm> inBubbles(String label) {
        return Optional.of(new BubbleForm.Decimal());
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(false, "");
    }

    private static Optional<Integer> parseCount(String text) {
        String count =
                text.replaceFirst(" ?(?:idlers?|idle)(?: gears?)?\\.?$", "").replaceFirst("^(?:none|no|nil)$", "0");
        return count.matches("\\d+") ? Optional.of(Integer.parseInt(count)) : Optional.empty();
    }
}
