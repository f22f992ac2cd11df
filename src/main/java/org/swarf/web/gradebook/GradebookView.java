package org.swarf.web.gradebook;

import java.util.List;
import java.util.stream.IntStream;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.course.Enrolment;
import org.swarf.web.format.ViewFormat;

/**
 * The gradebook of a course, ready to print. A large class has tens of thousands of cells, so every link and text is
 * worked out here, and the template evaluates only two expressions for each cell.
 *
 * @param waiting for each column, how many answers are ready for a marker
 */
record GradebookView(List<Gradebook.Column> columns, List<Row> rows, List<Integer> waiting, boolean hasPending) {
    record Row(Enrolment enrolment, List<Cell> cells, String total, String percent) {}

    /**
     * One student's score for one assessment, with the link to their attempt. It has getters because Thymeleaf reads a
     * bean's property directly, while it passes a method call to OGNL, which is much slower.
     */
    public record Cell(String link, String text) {
        public String getLink() {
            return link;
        }

        public String getText() {
            return text;
        }
    }

    static GradebookView of(Gradebook.Table book, String course) {
        return new GradebookView(
                book.columns(),
                book.rows().stream().map(row -> row(row, course)).toList(),
                IntStream.range(0, book.columns().size())
                        .mapToObj(column -> book.rows().stream()
                                .mapToInt(row -> row.entries().get(column).waiting())
                                .sum())
                        .toList(),
                book.rows().stream().anyMatch(Gradebook.Row::isTotalPending));
    }

    private static Row row(Gradebook.Row row, String course) {
        List<Cell> cells = row.entries().stream()
                .map(entry -> new Cell(
                        course + "/assessments/" + entry.assessment().id() + "/students/"
                                + row.enrolment().id(),
                        ViewFormat.INSTANCE.gradebookCell(entry)))
                .toList();
        return new Row(
                row.enrolment(),
                cells,
                row.isTotalPending() ? Gradebook.PENDING : ViewFormat.INSTANCE.number(row.total()),
                row.isPercentPending() ? Gradebook.PENDING : ViewFormat.INSTANCE.numberOrDash(row.percent()));
    }
}
