package org.swarf.answer;

/**
 * The line under an answer box that shows, while the student types, how the text is being read.
 *
 * @param text the value as it was read, or the reason why it cannot be read; empty if there is nothing to say
 * @param tex the value typeset, if it is a formula; otherwise empty
 */
public record ReadingPreview(boolean understood, String text, String tex) {
    public static final ReadingPreview NONE = new ReadingPreview(false, "");

    public ReadingPreview(boolean understood, String text) {
        this(understood, text, "");
    }
}
