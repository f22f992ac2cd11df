package org.swarf.paper;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.drawing.Picture;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paginator;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.PictureBlock;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.pdf.Typesetter;

/**
 * A marked paper as its student gets it back: the marks and comments, the scanned pages with the marks beside their boxes, and the
 * worked solutions for the student's numbers.
 *
 * @param summary the lines under the title, such as the student's name and total
 */
public record ReturnedPaper(
        String title, PdfDocument.Size size, List<String> summary, List<Question> questions, List<Page> pages) {
    private static final TextStyle TEXT = new TextStyle(Typeface.TEXT, 9.5);
    private static final TextStyle STAMP = new TextStyle(Typeface.BOLD, 8.5, new Color(0xad420c));
    private static final double INDENT = 16;
    private static final double POINTS_WIDTH = 70;

    /** The room to the right of a scanned page, for the marks. */
    private static final double STAMP_WIDTH = 60;

    /** One question with its marks. {@code solved} is empty if its solution is withheld or cannot be opened. */
    public record Question(
            int number,
            String title,
            String status,
            List<Line> lines,
            List<String> comments,
            Optional<PaperVersion.Question> solved) {}

    /** The verdict on one box, or a line of a rubric. */
    public record Line(String text, String points) {}

    /** A scanned page, with the marks to print beside it from the top down. An extra sheet has the number 0. */
    public record Page(int number, Picture picture, List<Stamp> stamps) {
        private String title() {
            return number == 0 ? "Scan of an extra sheet" : "Scan of page " + number;
        }
    }

    /** The points of a question or a box. {@code depth} is how far down the page they stand, from 0 to 1. */
    public record Stamp(double depth, String text, boolean total) {}

    public void print(Typesetter typesetter, OutputStream out) throws IOException {
        PrintStyles styles = new PrintStyles(typesetter, size);
        List<PageBlock> marks = marks(styles);
        List<PageBlock> scans = pages.stream().map(page -> scan(styles, page)).toList();
        List<PageBlock> solutions = solutions(styles);
        int all = marks.size() + scans.size() + solutions.size();
        try (PdfDocument pdf = new PdfDocument(title, size)) {
            pdf.add("Marks and comments", marks, page -> styles.footer("Marks and comments", "", page, all));
            pdf.add(
                    "The paper",
                    scans,
                    page -> styles.footer(pages.get(page - 1).title(), "", marks.size() + page, all));
            pdf.add(
                    "Solutions",
                    solutions,
                    page -> styles.footer("Solutions", "", marks.size() + scans.size() + page, all));
            pdf.write(out);
        }
    }

    private List<PageBlock> marks(PrintStyles styles) {
        Typesetter typesetter = styles.typesetter();
        Paginator paginator = size.paginator();
        paginator.add(typesetter.text(title, PrintStyles.TITLE, styles.width()));
        summary.forEach(line -> paginator.add(typesetter.text(line, PrintStyles.BODY, styles.width())));
        paginator.add(PageBlock.stack(PageBlock.space(5), PageBlock.rule(styles.width(), 1)));
        for (Question question : questions) {
            List<PageBlock> blocks = new ArrayList<>();
            blocks.add(typesetter.text(
                    "Question " + question.number + ". " + question.title, PrintStyles.BOLD, styles.width()));
            blocks.add(typesetter.text(question.status, TEXT.in(Typeface.BOLD), styles.width()));
            question.lines.forEach(line -> blocks.addAll(indented(styles, line.text, line.points)));
            question.comments.forEach(comment -> blocks.addAll(indented(styles, "Comment: " + comment, "")));
            paginator.gap(12);
            paginator.keepTogether(blocks);
        }
        return paginator.pages();
    }

    /** Each line of the text is a block of its own, since a comment may be longer than a page. */
    private static List<PageBlock> indented(PrintStyles styles, String text, String points) {
        List<PageBlock> blocks = new ArrayList<>(List.of(PageBlock.space(3)));
        for (PageBlock line : styles.typesetter().lines(text, TEXT, styles.width() - INDENT - POINTS_WIDTH, 0)) {
            PageBlock beside = styles.typesetter().flushRight(blocks.size() == 1 ? points : "", TEXT, POINTS_WIDTH);
            blocks.add(PageBlock.row(line.at(INDENT), beside.at(styles.width() - POINTS_WIDTH)));
        }
        return blocks;
    }

    /** The marks stand beside the picture and not on it, so that they cover nothing that the student wrote. */
    private PageBlock scan(PrintStyles styles, Page page) {
        double shape = (double) page.picture.height() / page.picture.width();
        double width = Math.min(styles.width(), size.paginator().height() / shape);
        List<PageBlock> margin = new ArrayList<>();
        double filled = 0;
        for (Stamp stamp : page.stamps) {
            PageBlock space = PageBlock.space(Math.max(0, stamp.depth * width * shape - filled));
            PageBlock text =
                    styles.typesetter().text(stamp.text, stamp.total ? STAMP : STAMP.in(Typeface.TEXT), STAMP_WIDTH);
            margin.addAll(List.of(space, text));
            filled += space.height() + text.height();
        }
        double left = -STAMP_WIDTH / 2;
        return PageBlock.row(
                PictureBlock.of(page.picture, width, width * shape).at(left),
                PageBlock.stack(margin).at(left + width + 4));
    }

    private List<PageBlock> solutions(PrintStyles styles) {
        Paginator paginator = size.paginator();
        for (Question question : questions) {
            question.solved.ifPresent(
                    solved -> new SolutionLayout(styles).add(paginator, question.number, solved, solved.points() > 0));
        }
        return paginator.pages();
    }
}
