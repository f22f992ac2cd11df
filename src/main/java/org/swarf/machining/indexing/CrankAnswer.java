package org.swarf.machining.indexing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.answer.AlternativeAnswers;
import org.swarf.answer.AnswerType;
import org.swarf.answer.BubbleForm;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.machining.setup.Fraction;
import org.swarf.quantity.NumberStyle;

/**
 * The answer type for a crank movement: whole turns, holes, and a circle of one of these plates.
 *
 * @param turns the turns that the movement must amount to. The example in a message avoids it
 * @param geared whether the plate is geared to the spindle, so that another movement with its own gears is right
 *     too
 */
record CrankAnswer(IndexPlates plates, Fraction turns, boolean geared) implements AnswerType<CrankMove> {
    @Override
    public ParseResult<CrankMove> read(String typed, NumberStyle style) {
        return CrankReader.read(typed, style, turns);
    }

    @Override
    public AlternativeAnswers key(String reference, Predicate<String> isRight) {
        int denominator = turns.denominator().intValueExact();
        Stream<String> moves = plates.circlesByPlate().stream()
                .flatMap(List::stream)
                .filter(circle -> circle % denominator == 0)
                .map(circle ->
                        CrankMove.of(turns.times(circle).wholePart(), circle).text());
        String other = geared ? "; or the move for another number of divisions, with its own gears" : "";
        return AlternativeAnswers.among(
                moves, reference, isRight, "any circle that gives " + turns + " of a turn" + other);
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new CrankControl(fields, plates.circlesByPlate());
    }

    @Override
    public Optional<BubbleForm> inBubbles(String label) {
        int largest = plates.circlesByPlate().stream()
                .flatMap(List::stream)
                .max(Integer::compare)
                .orElse(0);
        return Optional.of(
                new BubbleForm.Crank(Math.max(2, Integer.toString(largest).length())));
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(true, "(turns and holes/circle)");
    }
}
