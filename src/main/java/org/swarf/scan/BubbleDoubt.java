package org.swarf.scan;

import java.util.stream.Stream;

/** Why a person must look at an answer, apart from marks that make no answer, which {@link BubbleText} words. */
enum BubbleDoubt {
    NOT_FOUND("The bubbles are not where they should be: the page may be folded, covered or cut off here."),
    HIDDEN("Some of the bubbles cannot be seen: they may be covered, cut off or lost in glare."),
    NOISY("The scan is too grainy here to show a light mark."),
    CROSSED_OUT("A filled bubble seems to be crossed out."),
    WRITING("There is writing or a line across the bubbles."),
    ERASURE("Beside a clear mark there is a fainter one, which may have been rubbed out."),
    FAINT("A mark is faint: it may be meant, or it may have been rubbed out."),
    SMALL("A bubble has a small or broken mark, which may or may not be meant."),
    CHANGE_WRITTEN("Something is written in the box for a change, although its bubble is empty."),
    ONLY_WRITTEN("The answer is written, but no bubble is filled."),
    WRITTEN_ABOVE_EMPTY("Something is written above a column in which no bubble is filled."),
    LOST("This black-and-white scan seems to have lost light pencil, so a mark may be missing. Scan it in grey."),
    MAYBE_LOST("A mark may be missing, because a black-and-white scan can lose light pencil."),
    NOTHING_SHOWS("Too few marks show on this black-and-white scan to tell whether it has lost light pencil.");

    private final String reason;

    BubbleDoubt(String reason) {
        this.reason = reason;
    }

    /** Whether a reason blames the scan and not the student's marks. */
    static boolean blamesScan(String reason) {
        return Stream.of(NOT_FOUND, HIDDEN, NOISY, LOST, MAYBE_LOST, NOTHING_SHOWS)
                .anyMatch(doubt -> doubt.reason.equals(reason));
    }

    String reason() {
        return reason;
    }
}
