package org.swarf.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paginator;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Problem;
import org.swarf.problem.Prose;
import org.swarf.problem.Rubric;
import org.swarf.problem.WrittenInstance;

/** Lays out the model answer and the rubric of a written question, for a solution or a key. */
record ModelAnswerLayout(PrintStyles styles) {
    private static final TextStyle TEXT = new TextStyle(Typeface.TEXT, 9.5);
    private static final double MARKS_WIDTH = 34;
    private static final double FIGURE_WIDTH = 280;

    /** Adds the question with its answer. If its marks are shown, the rubric says how it is scaled to them. */
    void add(Paginator paginator, String name, PaperVersion.Question question, boolean showMarks) {
        WrittenInstance instance = (WrittenInstance) question.instance();
        List<PageBlock> opening = new ArrayList<>(List.of(styles.heading(
                name + instance.problem().heading().title(),
                showMarks ? "[" + PrintStyles.marksText(question.points()) + "]" : "")));
        opening.addAll(styles.statement(instance, false));
        opening.add(title("Model answer"));
        for (Prose paragraph : instance.modelAnswer()) {
            opening.addAll(styles.prose(paragraph, TEXT, styles.width()));
            opening.add(PageBlock.space(3));
        }
        paginator.keepTogether(opening);
        instance.modelFigure().ifPresent(svg -> {
            double width = Typesetter.widthFor(svg, FIGURE_WIDTH, styles.width());
            paginator.add(PageBlock.row(styles.typesetter().drawing(svg, width).at((styles.width() - width) / 2)));
        });
        String total = Rubric.format(instance.rubric().total());
        boolean scaled = showMarks && !total.equals(Rubric.format(question.points()));
        paginator.keepTogether(rubric(
                instance.rubric(),
                "Rubric, out of " + total
                        + (scaled ? ", to be scaled to " + PrintStyles.marksText(question.points()) : "")));
        paginator.gap(14);
    }

    /** Ends a key with each written question of the exam, once, because it is the same in every version. */
    void addToKey(Paginator paginator, List<PaperVersion> versions) {
        Set<Map.Entry<String, Double>> seen = new HashSet<>();
        for (PaperVersion version : versions) {
            for (PaperVersion.Question question : version.questions()) {
                Problem problem = question.instance().problem();
                if (problem.isWritten() && seen.add(Map.entry(problem.id(), question.points()))) {
                    paginator.gap(seen.size() == 1 ? 20 : 0);
                    add(paginator, "", question, true);
                }
            }
        }
    }

    private List<PageBlock> rubric(Rubric rubric, String title) {
        List<PageBlock> blocks = new ArrayList<>(List.of(title(title)));
        for (Rubric.Line line : rubric.lines()) {
            blocks.add(PageBlock.row(
                    styles.typesetter()
                            .text(line.signedMarks(), TEXT.in(Typeface.BOLD), MARKS_WIDTH)
                            .at(0),
                    PageBlock.stack(styles.prose(line.text(), TEXT, styles.width() - MARKS_WIDTH))
                            .at(MARKS_WIDTH)));
            blocks.add(PageBlock.space(2));
        }
        return blocks;
    }

    private PageBlock title(String words) {
        return PageBlock.stack(
                PageBlock.space(5),
                styles.typesetter().text(words, TEXT.in(Typeface.BOLD), styles.width()),
                PageBlock.space(2));
    }
}
