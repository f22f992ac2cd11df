package org.swarf.paper;

import org.swarf.pdf.PdfDocument;

/**
 * The text at the top of an exam paper, and the options for printing it. Any text but the title may be empty.
 *
 * @param date the date as it is to be printed
 * @param unitsRequired whether students must give the units, which are then not printed beside the boxes
 * @param methodMarks the per cent of a box's marks that its method earns, or 0 for none
 * @param answerSheet whether each paper ends with an answer sheet
 * @param figures the significant figures that answers must have, for which an answer sheet leaves room, or 0 for any
 */
public record CoverSettings(
        String institution,
        String course,
        String title,
        String date,
        int minutes,
        String instructions,
        PdfDocument.Size size,
        boolean formulaSheet,
        boolean unitsRequired,
        int methodMarks,
        boolean answerSheet,
        int figures) {
    public static final int MAX_METHOD_MARKS = 90;

    /** The cover of an exam without method marks. */
    public CoverSettings(
            String institution,
            String course,
            String title,
            String date,
            int minutes,
            String instructions,
            PdfDocument.Size size,
            boolean formulaSheet,
            boolean unitsRequired) {
        this(institution, course, title, date, minutes, instructions, size, formulaSheet, unitsRequired, 0);
    }

    /** The cover of an exam without answer sheets. */
    public CoverSettings(
            String institution,
            String course,
            String title,
            String date,
            int minutes,
            String instructions,
            PdfDocument.Size size,
            boolean formulaSheet,
            boolean unitsRequired,
            int methodMarks) {
        this(
                institution,
                course,
                title,
                date,
                minutes,
                instructions,
                size,
                formulaSheet,
                unitsRequired,
                methodMarks,
                false,
                0);
    }

    public CoverSettings withAnswerSheet(boolean wanted) {
        return with(date, wanted, figures);
    }

    public CoverSettings withFigures(int required) {
        return with(date, answerSheet, required);
    }

    CoverSettings withDate(String other) {
        return with(other, answerSheet, figures);
    }

    private CoverSettings with(String newDate, boolean newAnswerSheet, int newFigures) {
        return new CoverSettings(
                institution,
                course,
                title,
                newDate,
                minutes,
                instructions,
                size,
                formulaSheet,
                unitsRequired,
                methodMarks,
                newAnswerSheet,
                newFigures);
    }
}
