package org.swarf.assessment.handback;

import java.util.Locale;

/**
 * The room that one exam's scans take.
 *
 * @param archived whether its course is
 * @param bytes as they are stored, in Base64
 */
public record ScanRoom(String course, String exam, boolean archived, int pages, long bytes) {
    public String size() {
        return sizeOf(bytes);
    }

    /** In megabytes, and never less than 0.1. */
    public static String sizeOf(long bytes) {
        double megabytes = Math.max(0.1, bytes / (double) (1 << 20));
        return String.format(Locale.ROOT, megabytes < 10 ? "%.1f MB" : "%,.0f MB", megabytes);
    }
}
