package org.swarf.export;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.answer.MathText;
import org.swarf.answer.choice.ChoiceAnswer;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.problem.Prose;
import org.swarf.problem.ProseTable;
import org.swarf.problem.Rubric;
import org.swarf.problem.Solution;
import org.swarf.problem.WrittenInstance;

/**
 * Writes the HTML of statements and solutions for both export formats. Mathematics is TeX between MathJax delimiters.
 */
final class QuestionHtml {
    static final String HOW_TO_TYPE =
            "<p>Keep at least three significant figures throughout, and more where the question sets a tolerance or asks for an exact value. "
                    + "Type a plain decimal number, with no unit and no thousands separator.</p>";

    /**
     * Matches the position inside any text that would be read as a TeX delimiter, or as a Canvas drop-down list such as
     * [box1].
     */
    private static final Pattern DELIMITER = Pattern.compile("(?<=\\\\)|(?<=\\$)(?=\\$)|(?<=\\[)(?=box\\d)");

    /** Matches a brace in TeX that Moodle would take for the start of a Cloze box. */
    private static final Pattern CLOZE_START = Pattern.compile("\\{(?=\\d*:|#)");

    private static final String WORD_JOINER = "\u2060";

    private QuestionHtml() {}

    /**
     * Inserts an invisible character into each delimiter, so that the text looks the same but no filter takes it for
     * markup.
     */
    static String breakDelimiters(String text) {
        return DELIMITER.matcher(text).replaceAll(WORD_JOINER);
    }

    static String text(String text) {
        return XmlWriter.escaped(breakDelimiters(text)).replace("{", "&#123;").replace("}", "&#125;");
    }

    static String typeset(MathText text) {
        return prose(Prose.from(text));
    }

    /** The statement, followed by the lettered list of any options that a drop-down list could not typeset. */
    static String statement(Instance instance) {
        String html = paragraphs(instance.statement());
        if (instance.asks().get(0).type() instanceof ChoiceAnswer choice && choice.listsOptionsApart()) {
            return html
                    + choice.list().lettered().stream()
                            .map(QuestionHtml::typeset)
                            .collect(Collectors.joining("<br>", "<p><strong>To choose from</strong><br>", "</p>"));
        }
        return html;
    }

    private static String paragraphs(List<Prose> paragraphs) {
        return paragraphs.stream()
                .map(paragraph ->
                        paragraph.table().map(QuestionHtml::table).orElseGet(() -> "<p>" + prose(paragraph) + "</p>"))
                .collect(Collectors.joining());
    }

    private static String modelAnswer(WrittenInstance instance) {
        return "<p><strong>Model answer</strong></p>" + paragraphs(instance.modelAnswer())
                + "<p><strong>Rubric, out of " + Rubric.format(instance.rubric().total()) + "</strong></p>"
                + instance.rubric().lines().stream()
                        .map(line -> "<li><strong>" + line.signedMarks() + "</strong> " + prose(line.text()) + "</li>")
                        .collect(Collectors.joining("", "<ul>", "</ul>"));
    }

    /** The styles are inline, because an import brings no style sheet with it. */
    private static String table(ProseTable table) {
        StringBuilder html = new StringBuilder("<div style=\"overflow-x: auto; margin-bottom: 1em\">")
                .append("<table style=\"border-collapse: collapse\"><thead>")
                .append(row(table, table.header(), column -> "col"))
                .append("</thead><tbody>");
        for (List<Prose> cells : table.rows()) {
            html.append(row(table, cells, column -> column == 0 && table.hasRowHeaders() ? "row" : ""));
        }
        return html.append("</tbody></table></div>").toString();
    }

    /** {@code scopes} tells what the cell in a column is the header of. It gives an empty text for a cell of data. */
    private static String row(ProseTable table, List<Prose> cells, IntFunction<String> scopes) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            String content = prose(cells.get(column));
            String scope = content.isEmpty() ? "" : scopes.apply(column);
            html.append(scope.isEmpty() ? "<td" : "<th scope=\"" + scope + "\"")
                    .append(" style=\"border: 1px solid #888; padding: 0.25em 0.6em; text-align: ")
                    .append(table.alignments().get(column).css())
                    .append("\">")
                    .append(content)
                    .append(scope.isEmpty() ? "</td>" : "</th>");
        }
        return html.append("</tr>").toString();
    }

    static String label(Ask ask) {
        return typeset(ask.heading()) + (ask.symbol().isEmpty() ? "" : " " + math(ask.symbol()));
    }

    static String solution(Instance instance) {
        if (instance instanceof WrittenInstance written) {
            return modelAnswer(written);
        }
        Solution solution = instance.solution();
        StringBuilder html = new StringBuilder("<ol>");
        for (Solution.Line line : solution.lines()) {
            html.append("<li><p>")
                    .append(line.title().isEmpty() ? "" : "<strong>" + typeset(line.heading()) + "</strong><br>")
                    .append(prose(line.why()))
                    .append("</p>");
            if (!line.pieces().isEmpty()) {
                // Each piece is a separate formula, so that a long equation can break between them.
                html.append(line.pieces().stream()
                        .map(piece -> math("\\displaystyle {}" + piece))
                        .collect(Collectors.joining(" ", "<p>", "</p>")));
            }
            html.append(line.note().isEmpty() ? "" : "<p>" + text(line.note()) + "</p>")
                    .append("</li>");
        }
        html.append("</ol>");
        if (!instance.problem().isConcept()) {
            html.append(solution.answers().stream()
                    .map(answer -> label(answer.ask()) + ": <strong>" + typeset(answer.shown()) + "</strong>")
                    .collect(Collectors.joining("<br>", "<p>", "</p>")));
        }
        return html.toString();
    }

    private static String prose(Prose prose) {
        StringBuilder html = new StringBuilder();
        StringBuilder run = new StringBuilder();
        for (Prose.Span span : prose.spans()) {
            switch (span.role()) {
                case TEXT -> run.append(span.content());
                case VALUE, CODE -> run.append(span.content().replace(' ', '\u00A0'));
                case MATH -> {
                    html.append(text(run.toString())).append(math(span.content()));
                    run.setLength(0);
                }
            }
        }
        return html + text(run.toString());
    }

    static String math(String tex) {
        return "\\(" + XmlWriter.escaped(CLOZE_START.matcher(tex).replaceAll("{ ")) + "\\)";
    }
}
