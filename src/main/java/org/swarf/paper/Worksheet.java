package org.swarf.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paginator;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;

/**
 * A printable practice sheet for one topic: some problems with room to work, and then their solutions, starting on a
 * new page.
 */
public record Worksheet(String topic, List<Instance> instances, PdfDocument.Size size) {
    private static final int MAX_PROBLEMS = 6;

    /**
     * Divides the list into equal parts and chooses a problem from each, so that a sheet covers the topic from easy to
     * hard.
     */
    public static List<Problem> choose(List<Problem> inLearningOrder, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int all = inLearningOrder.size();
        int count = Math.min(MAX_PROBLEMS, all);
        return IntStream.range(0, count)
                .mapToObj(i ->
                        inLearningOrder.get(i * all / count + random.nextInt((i + 1) * all / count - i * all / count)))
                .toList();
    }

    public void print(Typesetter typesetter, OutputStream out) throws IOException {
        PrintStyles styles = new PrintStyles(typesetter, size);
        List<PaperVersion.Question> questions = instances.stream()
                .map(instance -> new PaperVersion.Question(
                        instance,
                        instance.asks().stream().mapToDouble(Ask::marks).sum(),
                        0))
                .toList();
        Paginator paginator = size.paginator();
        paginator.addHeading(title(styles, topic + ": practice"));
        for (int i = 0; i < questions.size(); i++) {
            new QuestionLayout(styles, false, ask -> false).add(paginator, i + 1, questions.get(i), showsMarks(i));
            paginator.gap(16);
        }
        paginator.newPage();
        paginator.addHeading(title(styles, "Solutions"));
        for (int i = 0; i < questions.size(); i++) {
            new SolutionLayout(styles).add(paginator, i + 1, questions.get(i), showsMarks(i));
        }
        List<PageBlock> pages = paginator.pages();
        try (PdfDocument pdf = new PdfDocument(topic + ": practice", size)) {
            pdf.add("", pages, page -> styles.footer("Swarf", "", page, pages.size()));
            pdf.write(out);
        }
    }

    /** A worksheet is not scored, so it shows marks only where they tell which parts matter most. */
    private boolean showsMarks(int question) {
        return Ask.differInMarks(instances.get(question).asks());
    }

    private static PageBlock title(PrintStyles styles, String title) {
        return PageBlock.stack(
                styles.typesetter().text(title, PrintStyles.TITLE, styles.width()),
                PageBlock.space(5),
                PageBlock.rule(styles.width(), 1),
                PageBlock.space(12));
    }
}
