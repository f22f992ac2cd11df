package org.swarf.scan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.swarf.Fixtures;
import org.swarf.paper.Blueprint;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.paper.VersionGenerator;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;

/** A printed paper with dots painted at known places, by which the straightening of its pages is measured. */
record ProbedPaper(byte[] pdf, List<PageLayout> layouts) {
    static final ProbedPaper A4 = print(PdfDocument.Size.A4);

    /** In millimetres. They stand in the corners and the middle of the part of a page that is printed on. */
    private static final double[][] PROBES = {{24, 24}, {186, 24}, {105, 80}, {105, 148}, {24, 210}, {186, 240}};

    static ProbedPaper print(PdfDocument.Size size) {
        Blueprint blueprint =
                Blueprint.read("exam.yaml", """
                title: Midterm
                minutes: 90
                answer-sheet: bubbles
                paper: %s
                questions:
                  - {problem: chip-ratio, points: 6}
                  - {topic: tool-life, pick: 2, points: 5}
                  - {problem: simple-indexing, points: 2}
                """.formatted(size.name().toLowerCase(Locale.ROOT)), Fixtures.BANK);
        PaperVersion version = new VersionGenerator(blueprint.slots(), blueprint.units(), 7, Fixtures.DEALER).next();
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            List<PageLayout> layouts = new PrintableExam(blueprint.cover(), List.of(version))
                    .print(
                            ExamOutputFile.PAPERS,
                            new Typesetter(List.of()),
                            org.swarf.grading.Rules.packed(),
                            pdf,
                            done -> {});
            return new ProbedPaper(pdf.toByteArray(), layouts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    PageId id(int page) {
        return layouts.get(page - 1).id();
    }

    BufferedImage draw(int page, int dpi) {
        BufferedImage image = PrintedPages.draw(pdf, page, dpi);
        Graphics2D pen = penInMillimetres(image, dpi);
        for (double[] probe : PROBES) {
            pen.setColor(Color.WHITE);
            pen.fill(new Rectangle2D.Double(probe[0] - 5, probe[1] - 5, 10, 10));
            pen.setColor(Color.BLACK);
            pen.fill(new Ellipse2D.Double(probe[0] - 1, probe[1] - 1, 2, 2));
        }
        return image;
    }

    static Graphics2D penInMillimetres(BufferedImage image, int dpi) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(dpi / 25.4, dpi / 25.4);
        return pen;
    }

    /** How far the worst dot of a straightened page is from its place, in millimetres. It is NaN if one is missing. */
    static double misalignment(GreyImage page) {
        double worst = 0;
        int scale = GreyImage.PIXELS_PER_MM;
        for (double[] probe : PROBES) {
            double across = 0;
            double down = 0;
            int count = 0;
            for (int y = -5 * scale / 2; y < 5 * scale / 2; y++) {
                for (int x = -5 * scale / 2; x < 5 * scale / 2; x++) {
                    if (page.at((int) probe[0] * scale + x, (int) probe[1] * scale + y) < 150) {
                        across += x + 0.5;
                        down += y + 0.5;
                        count++;
                    }
                }
            }
            worst = Math.max(worst, Math.hypot(across, down) / count / scale);
        }
        return worst;
    }
}
