package org.swarf.paper;

/**
 * A rectangle on a printed page, in millimetres from its top left corner.
 *
 * @param part the name of an answer box, such as {@code 2b}, the number of a question, or empty
 */
public record PageRegion(Kind kind, String part, double x, double y, double width, double height) {
    public enum Kind {
        /** The box for the student's name and ID. */
        NAME,
        /** As much of a question as stands on this page, with its room for working. */
        QUESTION,
        /** The frame, lines or space in which an answer is written. A long one has a region on each of its pages. */
        BOX,
        /** The bubbles of one answer on an answer sheet, with their label and their place for a correction. */
        BUBBLES,
        /** The inside of a frame for handwriting beside the bubbles of an answer: its write-in row, or its box for a change. */
        WRITING
    }
}
