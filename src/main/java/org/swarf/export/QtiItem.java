package org.swarf.export;

import static org.swarf.export.XmlWriter.element;
import static org.swarf.export.XmlWriter.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.swarf.answer.MathText;
import org.swarf.grading.Key;
import org.swarf.problem.Rubric;
import org.swarf.problem.WrittenInstance;

/**
 * The answer boxes of one Canvas question, as QTI. The XML follows what Canvas itself exports, because Canvas imports
 * that most reliably.
 *
 * @param type Canvas's name for the type of question
 * @param prompt the HTML that follows the statement
 * @param responses the XML of the boxes
 * @param conditions the XML that marks them
 */
record QtiItem(String type, BigDecimal points, String prompt, String responses, String conditions) {
    private static final String RESPONSE = "response1";
    private static final String FEEDBACK = "general_fb";

    /** Canvas takes several boxes only as drop-down lists, among which it divides the points equally. */
    static boolean fitOneQuestion(List<ExportedBox> boxes) {
        return boxes.size() == 1
                || boxes.stream()
                        .allMatch(box -> box instanceof ExportedBox.Choice choice
                                && choice.fitsDropDown()
                                && box.weight() == boxes.get(0).weight());
    }

    /** Builds the question for boxes that {@link #fitOneQuestion}. */
    static QtiItem of(List<ExportedBox> boxes) {
        if (boxes.size() > 1) {
            return dropDowns(boxes.stream().map(ExportedBox.Choice.class::cast).toList());
        }
        return boxes.get(0) instanceof ExportedBox.Numeric numeric
                ? numerical(numeric)
                : choice((ExportedBox.Choice) boxes.get(0));
    }

    /** A Canvas question takes either text or a file. An essay's editor can hold a picture, so it stands for both. */
    static QtiItem of(WrittenInstance instance) {
        BigDecimal points = new BigDecimal(Rubric.format(instance.rubric().total()));
        if (!instance.answerType().takesText()) {
            return new QtiItem("file_upload_question", points, "", "", "");
        }
        String blank = element("render_fib", element("response_label", "", "ident", "answer1", "rshuffle", "No"));
        return new QtiItem(
                "essay_question",
                points,
                "",
                element("response_str", blank, "ident", RESPONSE, "rcardinality", "Single"),
                element("respcondition", element("conditionvar", element("other", "")), "continue", "No"));
    }

    /** Returns the XML inside the {@code item} element. {@code statement} and {@code solution} are HTML. */
    String xml(String statement, String solution) {
        String metadata =
                metadataField("question_type", type) + metadataField("points_possible", XmlWriter.number(points));
        String score =
                element("decvar", "", "varname", "SCORE", "vartype", "Decimal", "minvalue", "0", "maxvalue", "100");
        String alwaysShowSolution = element(
                "respcondition",
                element("conditionvar", element("other", ""))
                        + element("displayfeedback", "", "feedbacktype", "Response", "linkrefid", FEEDBACK),
                "continue",
                "Yes");
        return element("itemmetadata", element("qtimetadata", metadata))
                + element("presentation", html(statement + prompt) + responses)
                + element("resprocessing", element("outcomes", score) + alwaysShowSolution + conditions)
                + element("itemfeedback", element("flow_mat", html(solution)), "ident", FEEDBACK);
    }

    private static QtiItem numerical(ExportedBox.Numeric box) {
        CanvasRounding rounding = CanvasRounding.of(box);
        String unit = QuestionHtml.text(box.ask().unit().text());
        String prompt = QuestionHtml.HOW_TO_TYPE + "<p><strong>" + QuestionHtml.label(box.ask())
                + (unit.isEmpty() ? "" : " (" + unit + ")") + ":</strong></p>" + rounding.advice(unit);
        StringBuilder conditions = new StringBuilder();
        for (Key.Range range : rounding.ranges()) {
            conditions.append(fullMarks(text("vargte", XmlWriter.number(range.low()), "respident", RESPONSE)
                    + text("varlte", XmlWriter.number(range.high()), "respident", RESPONSE)));
        }
        String blank = element("render_fib", element("response_label", "", "ident", "answer1"), "fibtype", "Decimal");
        return new QtiItem(
                "numerical_question",
                BigDecimal.valueOf(box.ask().marks()),
                prompt,
                element("response_str", blank, "ident", RESPONSE, "rcardinality", "Single"),
                conditions.toString());
    }

    private static QtiItem choice(ExportedBox.Choice box) {
        StringBuilder tests = new StringBuilder();
        for (int i = 0; i < box.options().size(); i++) {
            String picked = text("varequal", ident(0, i), "respident", RESPONSE);
            if (box.right().contains(i)) {
                tests.append(picked);
            } else if (box.several()) {
                tests.append(element("not", picked));
            }
        }
        return new QtiItem(
                box.several()
                        ? "multiple_answers_question"
                        : box.isTrueOrFalse() ? "true_false_question" : "multiple_choice_question",
                BigDecimal.valueOf(box.ask().marks()),
                "<p><strong>" + QuestionHtml.label(box.ask()) + ":</strong></p>",
                element(
                        "response_lid",
                        options(0, box, true),
                        "ident",
                        RESPONSE,
                        "rcardinality",
                        box.several() ? "Multiple" : "Single"),
                fullMarks(box.several() ? element("and", tests.toString()) : tests.toString()));
    }

    private static QtiItem dropDowns(List<ExportedBox.Choice> boxes) {
        String share =
                XmlWriter.number(BigDecimal.valueOf(100).divide(BigDecimal.valueOf(boxes.size()), 2, RoundingMode.UP));
        StringBuilder prompt = new StringBuilder();
        StringBuilder responses = new StringBuilder();
        StringBuilder conditions = new StringBuilder();
        for (int i = 0; i < boxes.size(); i++) {
            ExportedBox.Choice box = boxes.get(i);
            String blank = "box" + (i + 1);
            String response = "response_" + blank;
            prompt.append("<p>" + QuestionHtml.label(box.ask()) + ": [" + blank + "]</p>");
            responses.append(element("response_lid", plain(blank) + options(i, box, false), "ident", response));
            String right = text("varequal", ident(i, box.right().iterator().next()), "respident", response);
            conditions.append(condition(right, "Add", share, "Yes"));
        }
        return new QtiItem(
                "multiple_dropdowns_question",
                BigDecimal.valueOf(
                        boxes.stream().mapToDouble(box -> box.ask().marks()).sum()),
                prompt.toString(),
                responses.toString(),
                conditions.toString());
    }

    private static String options(int boxIndex, ExportedBox.Choice box, boolean typeset) {
        StringBuilder labels = new StringBuilder();
        for (int i = 0; i < box.options().size(); i++) {
            MathText option = box.options().get(i);
            labels.append(element(
                    "response_label",
                    typeset && option.hasMath()
                            ? html(QuestionHtml.typeset(option))
                            : plain(QuestionHtml.breakDelimiters(option.plain())),
                    "ident",
                    ident(boxIndex, i)));
        }
        return element("render_choice", labels.toString());
    }

    /**
     * The id of an option. Canvas looks it up among the options of all boxes, so it must be unique within the question.
     */
    private static String ident(int box, int option) {
        return Integer.toString(1000 * (box + 1) + option);
    }

    private static String fullMarks(String test) {
        return condition(test, "Set", "100", "No");
    }

    private static String condition(String test, String action, String score, String continueAfter) {
        return element(
                "respcondition",
                element("conditionvar", test) + text("setvar", score, "varname", "SCORE", "action", action),
                "continue",
                continueAfter);
    }

    private static String metadataField(String label, String entry) {
        return element("qtimetadatafield", text("fieldlabel", label) + text("fieldentry", entry));
    }

    private static String html(String html) {
        return element("material", text("mattext", "<div>" + html + "</div>", "texttype", "text/html"));
    }

    private static String plain(String words) {
        return element("material", text("mattext", words, "texttype", "text/plain"));
    }
}
