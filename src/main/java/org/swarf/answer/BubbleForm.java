package org.swarf.answer;

import java.util.List;

/** How one answer is given in the bubbles of a printed answer sheet. */
public sealed interface BubbleForm {
    /** A decimal number, which may be negative. */
    record Decimal() implements BubbleForm {}

    /** Whole turns, holes and a circle, each with up to this many digits. */
    record Crank(int digits) implements BubbleForm {}

    /**
     * A bubble for each option.
     *
     * @param values what each bubble gives as the answer, which is also printed beside it
     * @param several whether any number of them may be filled
     */
    record Options(List<String> values, boolean several) implements BubbleForm {}
}
