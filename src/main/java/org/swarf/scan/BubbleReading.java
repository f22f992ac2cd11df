package org.swarf.scan;

/**
 * What was read from the bubbles of one answer.
 *
 * @param answer as a marker would type it. If a person must look, it is the likeliest reading, or empty
 * @param doubt why a person must look, or empty
 */
public record BubbleReading(String part, Status status, String answer, String doubt) {
    public enum Status {
        READ,
        BLANK,
        CHECK
    }

    /** Whether the doubt is about the scan and not about the marks, so that a better scan of the page settles it. */
    public boolean needsBetterScan() {
        return BubbleDoubt.blamesScan(doubt);
    }
}
