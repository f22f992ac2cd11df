package org.swarf.paper;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.answer.BubbleForm;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paragraph;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.pdf.Typesetter;

/**
 * Draws the bubbles of each kind of answer, with the places to write beside them. Nothing is printed in a ring or near
 * it, because it would hide a faint mark. Lengths are in millimetres.
 */
record BubbleGrids(Typesetter typesetter) {
    static final TextStyle PART = new TextStyle(Typeface.BOLD, 9.5);
    static final TextStyle LABEL = new TextStyle(Typeface.SANS, 7.5);

    static final double EXAMPLE_WIDTH = 44;

    private static final TextStyle CAPTION = new TextStyle(Typeface.SANS, 6.5);
    private static final TextStyle HANDWRITING = new TextStyle(Typeface.ITALIC, 10);
    private static final List<String> DIGITS = List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    private static final List<String> DECIMALS =
            Stream.concat(Stream.of(Bubble.POINT), DIGITS.stream()).toList();
    private static final double PITCH = 4.4;
    private static final double OPTION_PITCH = 5.4;
    private static final double HEADING_HEIGHT = 4.8;
    private static final double WRITE_IN_HEIGHT = 5.6;
    private static final double CHANGE_HEIGHT = 6.4;

    /** The room for the labels of the rows at each side of a grid, and for those and a sign. */
    private static final double LABEL_WIDTH = 3.2;

    private static final double SIGN_WIDTH = 7.4;

    /** How far the first row's centres are below the write-in row, and a frame is from any centre. */
    private static final double CLEARANCE = 3.1;

    /** How far a region for handwriting stays from its frame. */
    private static final double INSET = 0.9;

    private static final double PART_WIDTH = 9;
    private static final double LIST_WIDTH = 41;

    /** What the drawing of a grid depends on. */
    private record GridKey(BubbleField.Kind kind, int columns) {}

    BubbleCanvas number(String part, Paragraph heading, int columns) {
        BubbleCanvas grid = canvas(SIGN_WIDTH + columns * PITCH + LABEL_WIDTH);
        List<Bubble> bubbles = signedColumns(grid, part, columns, DECIMALS);
        return finishGrid(grid, new BubbleField(part, BubbleField.Kind.NUMBER, bubbles), heading);
    }

    BubbleCanvas crank(String part, Paragraph heading, int digits) {
        double group = digits * PITCH + LABEL_WIDTH;
        BubbleCanvas grid = canvas(LABEL_WIDTH + 3 * group);
        List<Bubble> bubbles = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double left = LABEL_WIDTH + i * group;
            grid.label(List.of("turns", "holes", "circle").get(i), LABEL, left + digits * PITCH / 2, PITCH / 2);
            bubbles.addAll(columns(grid, part, new Point2D.Double(left, PITCH), i * digits, digits, DIGITS));
        }
        return finishGrid(grid, new BubbleField(part, BubbleField.Kind.CRANK, bubbles), heading);
    }

    BubbleCanvas studentId() {
        BubbleCanvas grid = canvas(BubbleText.ID_COLUMNS * PITCH + 2 * LABEL_WIDTH);
        String part = BubbleField.STUDENT_ID;
        List<Bubble> bubbles =
                columns(grid, part, new Point2D.Double(LABEL_WIDTH, 0), 0, BubbleText.ID_COLUMNS, DIGITS);
        return finishGrid(
                grid,
                new BubbleField(part, BubbleField.Kind.STUDENT_ID, bubbles),
                typesetter.paragraph(PART).text("Student ID"));
    }

    /** Options with short labels, side by side. */
    BubbleCanvas optionsInRow(String part, BubbleForm.Options form) {
        BubbleCanvas canvas = canvas(rowWidth(form));
        BubbleField.Kind kind = form.several() ? BubbleField.Kind.SEVERAL_CHOICES : BubbleField.Kind.ONE_CHOICE;
        return finishOptions(canvas, new BubbleField(part, kind, optionRow(canvas, part, form)));
    }

    /** Options that have no letters, below each other with their texts. */
    BubbleCanvas optionsInList(String part, Paragraph heading, List<String> values, List<PageBlock> texts) {
        BubbleCanvas canvas = canvas(LIST_WIDTH);
        double top =
                Math.max(HEADING_HEIGHT, canvas.place(heading.within(LIST_WIDTH * BubbleCanvas.POINTS_PER_MM), 0, 0))
                        + 0.6;
        List<Bubble> bubbles = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            bubbles.add(new Bubble(0, values.get(i), SIGN_WIDTH - 3.4, top + PITCH / 2, BubbleCanvas.RADIUS));
            top = Math.max(top + PITCH, canvas.place(texts.get(i), SIGN_WIDTH, top + 0.4));
        }
        bubbles.add(changeBelow(canvas, part, top + 1));
        return finishOptions(canvas, new BubbleField(part, BubbleField.Kind.ONE_CHOICE, bubbles));
    }

    private static BubbleCanvas finishOptions(BubbleCanvas canvas, BubbleField field) {
        canvas.rings(field.bubbles());
        canvas.add(field);
        canvas.add(new PageRegion(PageRegion.Kind.BUBBLES, field.part(), 0, 0, canvas.width(), canvas.height()));
        return canvas;
    }

    /** Whether the labels of these options are short enough to stand in a row. */
    static boolean fitInRow(BubbleForm.Options form) {
        return form.values().stream().allMatch(value -> value.matches("[A-Z]|True|False"));
    }

    /** The width, in points, for the text of an option in a list. */
    static double listedWidth() {
        return (LIST_WIDTH - SIGN_WIDTH) * BubbleCanvas.POINTS_PER_MM;
    }

    /** A filled number, and a choice that was changed. They are only pictures, which no scanner reads. */
    PageBlock examples(boolean withNumber) {
        BubbleCanvas all = canvas(EXAMPLE_WIDTH);
        double y = 0;
        if (withNumber) {
            y = all.place(
                    typesetter
                            .paragraph(PART)
                            .text("Example: ")
                            .text("−20.3", HANDWRITING)
                            .within(100),
                    0,
                    0);
            BubbleCanvas grid = canvas(EXAMPLE_WIDTH);
            List<Bubble> bubbles = signedColumns(grid, "", 5, DECIMALS.subList(0, 5));
            grid.rings(bubbles);
            grid.fill(BubbleText.fill(new BubbleField("", BubbleField.Kind.NUMBER, bubbles), "-20.3"));
            for (int i = 0; i < 4; i++) {
                grid.label(
                        "20.3".substring(i, i + 1), HANDWRITING, SIGN_WIDTH + (i + 0.5) * PITCH, WRITE_IN_HEIGHT / 2);
            }
            y = all.place(grid.finish().block(), 0, y) + 2;
        }
        y = all.place(
                typesetter
                        .paragraph(PART)
                        .text("Example: ")
                        .text("B, changed to C", HANDWRITING)
                        .within(EXAMPLE_WIDTH * BubbleCanvas.POINTS_PER_MM),
                0,
                y);
        BubbleForm.Options form = new BubbleForm.Options(List.of("A", "B", "C"), false);
        BubbleCanvas row = canvas(rowWidth(form));
        List<Bubble> bubbles = optionRow(row, "", form);
        row.rings(bubbles);
        row.fill(List.of(bubbles.get(1), bubbles.get(3)));
        row.label("C", HANDWRITING, row.width() - 7, bubbles.get(3).y() - 1);
        all.place(row.finish().block(), 1 - PART_WIDTH, y);
        return all.finish().block();
    }

    private BubbleCanvas canvas(double width) {
        return new BubbleCanvas(typesetter, width);
    }

    private static List<Bubble> signedColumns(BubbleCanvas grid, String part, int columns, List<String> values) {
        Bubble sign = new Bubble(
                Bubble.SIGN_COLUMN, Bubble.MINUS, SIGN_WIDTH - CLEARANCE, WRITE_IN_HEIGHT / 2, BubbleCanvas.RADIUS);
        grid.label("−", LABEL, 0.75, sign.y());
        List<Bubble> bubbles = new ArrayList<>(List.of(sign));
        bubbles.addAll(columns(grid, part, new Point2D.Double(SIGN_WIDTH, 0), 0, columns, values));
        return bubbles;
    }

    /** Draws a write-in row and the labels of the rows below it, and returns their bubbles. */
    private static List<Bubble> columns(
            BubbleCanvas grid, String part, Point2D corner, int first, int count, List<String> values) {
        double left = corner.getX();
        double bottom = corner.getY() + WRITE_IN_HEIGHT;
        Path2D frame = new Path2D.Double(new Rectangle2D.Double(left, corner.getY(), count * PITCH, WRITE_IN_HEIGHT));
        List<Bubble> bubbles = new ArrayList<>();
        for (int column = 0; column < count; column++) {
            frame.append(new Line2D.Double(left + column * PITCH, bottom - 0.8, left + column * PITCH, bottom), false);
            for (int row = 0; row < values.size(); row++) {
                bubbles.add(new Bubble(
                        first + column,
                        values.get(row),
                        left + (column + 0.5) * PITCH,
                        bottom + CLEARANCE + row * PITCH,
                        BubbleCanvas.RADIUS));
            }
        }
        grid.lines(frame);
        grid.add(new PageRegion(
                PageRegion.Kind.WRITING,
                part,
                left + INSET,
                corner.getY() + INSET,
                count * PITCH - 2 * INSET,
                WRITE_IN_HEIGHT - 2 * INSET - 0.8));
        for (int row = 0; row < values.size(); row++) {
            String label = values.get(row).equals(Bubble.POINT) ? "•" : values.get(row);
            double y = bottom + CLEARANCE + row * PITCH;
            if (first == 0) {
                grid.label(label, LABEL, left - LABEL_WIDTH / 2, y);
            }
            grid.label(label, LABEL, left + count * PITCH + LABEL_WIDTH / 2, y);
        }
        return bubbles;
    }

    /** Adds the place for a change below the columns, and the heading above them. */
    private BubbleCanvas finishGrid(BubbleCanvas grid, BubbleField field, Paragraph heading) {
        List<Bubble> bubbles = new ArrayList<>(field.bubbles());
        bubbles.add(
                changeBelow(grid, field.part(), bubbles.get(bubbles.size() - 1).y() + CLEARANCE));
        grid.rings(bubbles);
        grid.shareAs(new GridKey(field.kind(), field.columns()));
        grid.add(new BubbleField(field.part(), field.kind(), bubbles));
        BubbleCanvas headed = canvas(grid.width());
        double top = headed.place(heading.within(grid.width() * BubbleCanvas.POINTS_PER_MM), 0, 0);
        headed.place(grid, 0, Math.max(HEADING_HEIGHT, top));
        headed.add(new PageRegion(PageRegion.Kind.BUBBLES, field.part(), 0, 0, headed.width(), headed.height()));
        return headed;
    }

    private static Bubble changeBelow(BubbleCanvas canvas, String part, double top) {
        double y = top + CHANGE_HEIGHT / 2;
        canvas.label(Bubble.CORRECTION, CAPTION, 4.4, y);
        return change(canvas, part, 11.9, y, top);
    }

    /** Draws the box for a changed answer, from its bubble at (x, y) to the right edge, and returns that bubble. */
    private static Bubble change(BubbleCanvas canvas, String part, double x, double y, double top) {
        double left = x + CLEARANCE;
        double width = canvas.width() - left - 0.6;
        canvas.lines(new Rectangle2D.Double(left, top, width, CHANGE_HEIGHT));
        canvas.add(new PageRegion(
                PageRegion.Kind.WRITING,
                part,
                left + INSET,
                top + INSET,
                width - 2 * INSET,
                CHANGE_HEIGHT - 2 * INSET));
        return new Bubble(Bubble.CORRECTION_COLUMN, Bubble.CORRECTION, x, y, BubbleCanvas.RADIUS);
    }

    private static double optionPitch(BubbleForm.Options form) {
        return form.values().get(0).length() > 1
                ? 2 * OPTION_PITCH
                : form.values().size() > 20 ? PITCH : OPTION_PITCH;
    }

    private static double rowWidth(BubbleForm.Options form) {
        return PART_WIDTH + form.values().size() * optionPitch(form) + (form.several() ? 30 : 25);
    }

    private static List<Bubble> optionRow(BubbleCanvas canvas, String part, BubbleForm.Options form) {
        double labels = 1.9;
        double y = labels + 4.1;
        double pitch = optionPitch(form);
        canvas.text(part, PART, 0, y - 2.4);
        List<Bubble> bubbles = new ArrayList<>();
        for (String value : form.values()) {
            double x = PART_WIDTH + (bubbles.size() + 0.5) * pitch;
            canvas.label(value, LABEL, x, labels);
            bubbles.add(new Bubble(form.several() ? bubbles.size() : 0, value, x, y, BubbleCanvas.RADIUS));
        }
        if (form.several()) {
            canvas.text("any", CAPTION, 0, labels - 1.4);
        }
        double x = PART_WIDTH + bubbles.size() * pitch + 7.5;
        canvas.label(Bubble.CORRECTION, CAPTION, x - 2.2, labels);
        bubbles.add(change(canvas, part, x, y, labels));
        return bubbles;
    }
}
