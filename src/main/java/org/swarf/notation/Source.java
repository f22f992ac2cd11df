package org.swarf.notation;

import org.swarf.quantity.NumberStyle;

/**
 * One plain text, with what every pass over it shares.
 *
 * @param isWorking whether it is a side of an equation in a student's working, where more readings are offered
 */
record Source(String text, NumberStyle style, boolean isWorking, WordSplitter words) {
    private static final int MAX_QUOTED = 16;

    /** The text from this place on, shortened and in quotation marks. */
    String from(int at) {
        int end = Math.min(text.length(), at + MAX_QUOTED);
        end -= Character.isLowSurrogate(Chars.at(text, end)) ? 1 : 0;
        return "“" + text.substring(at, end).strip() + (end < text.length() ? "…”" : "”");
    }

    /** The text up to this place, shortened and in quotation marks. */
    String upTo(int end) {
        int start = Math.max(0, end - MAX_QUOTED);
        start += Character.isLowSurrogate(Chars.at(text, start)) ? 1 : 0;
        return (start > 0 ? "“…" : "“") + text.substring(start, end).strip() + "”";
    }
}
