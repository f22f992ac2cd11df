package org.swarf.answer;

/** The space in which a student writes one answer on paper. */
public sealed interface PaperField {
    /** The text that a student would write in this field to give the answer. */
    default String written(String answer) {
        return answer;
    }

    /** The text that a printed solution gives as the answer, after its steps. */
    default String inSolution(String answer) {
        return written(answer);
    }

    /** A frame that holds one line. {@code hint} says how to write the answer, and may be empty. */
    record Frame(boolean wide, String hint) implements PaperField {}

    /**
     * A list of options, with a frame in which the student writes the choice.
     *
     * @param lettered whether the student writes the option's letter instead of its text
     * @param listFirst whether the list is printed above the frame
     */
    record Pick(OptionList options, boolean lettered, boolean listFirst) implements PaperField {
        @Override
        public String written(String answer) {
            int option = options.texts().indexOf(answer);
            return option >= 0 && lettered && !options.several() ? OptionList.letter(option) : answer;
        }

        public Frame frame() {
            return new Frame(!lettered, !lettered ? "" : options.several() ? "(letters)" : "(letter)");
        }
    }

    /** Room across the page for a written answer, as high as this many lines. It is blank if it is not {@code ruled}. */
    record Space(int lines, boolean ruled) implements PaperField {}

    /**
     * Two columns of ruled lines under an instruction, for a long answer such as a program. A printed solution gives
     * {@code summary} in place of the answer.
     */
    record Lines(String instruction, int rows, String summary) implements PaperField {
        @Override
        public String inSolution(String answer) {
            return summary;
        }
    }
}
