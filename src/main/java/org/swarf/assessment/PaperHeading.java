package org.swarf.assessment;

import org.swarf.pdf.PdfDocument;

/** What the top of a paper says besides the settings. If the date is empty, the day of the exam is printed. */
public record PaperHeading(
        String institution,
        String course,
        String date,
        PdfDocument.Size size,
        boolean formulaSheet,
        boolean answerSheet) {
    /** The heading of papers without answer sheets. */
    public PaperHeading(String institution, String course, String date, PdfDocument.Size size, boolean formulaSheet) {
        this(institution, course, date, size, formulaSheet, false);
    }
}
