package org.swarf.paper;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.answer.BubbleForm;
import org.swarf.answer.MathText;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paragraph;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.problem.Solution;
import org.swarf.quantity.Dimension;
import org.swarf.roster.ListedStudent;

/**
 * Lays out the answer sheets of an exam's papers: a field of bubbles for each answer that can have one. One of these
 * serves a whole printing, because it remembers how wide each problem's numbers are. Lengths are in millimetres.
 */
final class BubbleSheetLayout {
    private static final TextStyle NOTE = new TextStyle(Typeface.TEXT, 8);
    private static final double ROW_GAP = 2.4;
    private static final double COLUMN_GAP = 1.6;

    /** So many rows of options are about as high as a number's grid. */
    private static final int ROWS_IN_STACK = 6;

    private static final int MAX_LABEL_LENGTH = 20;
    private static final int MAX_LINES_OF_OPTION = 6;

    /** A list of options with this many lines still fits on a page. */
    private static final int MAX_LINES_OF_LIST = 44;

    private final PrintStyles styles;
    private final CoverSettings cover;
    private final BubbleGrids grids;
    private final BubbleColumns columns;

    /** One answer box of a paper. */
    private record Part(String name, Instance instance, Ask ask) {}

    BubbleSheetLayout(PrintStyles styles, CoverSettings cover) {
        this.styles = styles;
        this.cover = cover;
        grids = new BubbleGrids(styles.typesetter());
        columns = new BubbleColumns(cover.figures());
    }

    /** Whether a box is answered on the answer sheet. Bubbles cannot hold a unit that the student must give. */
    static boolean isBubbled(Ask ask, CoverSettings cover) {
        boolean needsUnit = cover.unitsRequired() && !ask.unit().dimension().equals(Dimension.NONE);
        return cover.answerSheet()
                && !needsUnit
                && ask.type().inBubbles(ask.label()).isPresent();
    }

    /** What a question prints in place of a box that is answered in bubbles. */
    static String pointer(String part) {
        return "Answer sheet, " + part;
    }

    /** The sentence, without its full stop, that tells the student where the answers go. */
    static String rule(PaperVersion version, CoverSettings cover) {
        List<Part> parts = partsOf(version);
        long bubbled = parts.stream().filter(part -> isBubbled(part.ask, cover)).count();
        if (bubbled == 0) {
            return "Write each final answer in its box";
        }
        return bubbled == parts.size()
                ? "Give each final answer on the answer sheet at the end, since only that counts"
                : "Where a part says “Answer sheet”, only the answer on that sheet, at the end, counts. Write each other final answer in its box or space";
    }

    /** The pages of a paper's answer sheet, each at most {@code height} points high. There may be none. */
    List<BubbleSheetPage> pages(PaperVersion version, double height) {
        Map<Boolean, List<Part>> parts =
                partsOf(version).stream().collect(Collectors.partitioningBy(part -> isBubbled(part.ask, cover)));
        List<Part> bubbled = parts.getOrDefault(true, List.of());
        if (bubbled.isEmpty()) {
            return List.of();
        }
        List<BubbleCanvas> pages =
                new ArrayList<>(List.of(firstPage(version, bubbled, parts.getOrDefault(false, List.of()))));
        for (BubbleCanvas row : rows(stacks(bubbled))) {
            BubbleCanvas page = pages.get(pages.size() - 1);
            if (page.height() + ROW_GAP + row.height() > height / BubbleCanvas.POINTS_PER_MM) {
                page = canvas(width());
                page.place(styles.heading("Answer sheet, continued", "Version " + version.code()), 0, 0);
                pages.add(page);
            }
            page.place(row, 0, page.height() + ROW_GAP);
        }
        return pages.stream().map(BubbleCanvas::finish).toList();
    }

    private static List<Part> partsOf(PaperVersion version) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < version.questions().size(); i++) {
            PaperVersion.Question question = version.questions().get(i);
            List<Ask> asks =
                    question.dropped() ? List.of() : question.instance().asks();
            for (int box = 0; box < asks.size(); box++) {
                parts.add(new Part((i + 1) + PaperVersion.part(box), question.instance(), asks.get(box)));
            }
        }
        return parts;
    }

    private BubbleCanvas firstPage(PaperVersion version, List<Part> bubbled, List<Part> handwritten) {
        BubbleCanvas page = canvas(width());
        double top = page.place(styles.heading("Answer sheet", "Version " + version.code()), 0, 0);
        top = nameBox(page, version, top) + ROW_GAP;
        double right = width();
        if (version.student().isEmpty()) {
            BubbleCanvas id = grids.studentId();
            page.place(id, right - id.width(), top);
            right -= id.width() + COLUMN_GAP;
        }
        boolean hasDigits = bubbled.stream().anyMatch(part -> !(formOf(part) instanceof BubbleForm.Options));
        right -= BubbleGrids.EXAMPLE_WIDTH;
        page.place(grids.examples(hasDigits), right, top);
        BubbleCanvas notes = canvas(right - 4);
        for (String note : notes(version, bubbled, handwritten)) {
            notes.text(note, NOTE, 0, notes.height() + 0.7);
        }
        page.place(notes, 0, top);
        page.place(PageBlock.rule(styles.width(), 0.6), 0, page.height() + 1.4);
        return page;
    }

    private double nameBox(BubbleCanvas page, PaperVersion version, double top) {
        double idLeft = width() - 50;
        BubbleCanvas name = canvas(idLeft - 4);
        name.text(
                version.student().map(ListedStudent::name).orElse(""),
                PrintStyles.BODY,
                0,
                name.text("Name", NOTE.grey(), 0, 0));
        BubbleCanvas id = canvas(46);
        id.text(
                version.student().map(ListedStudent::id).orElse(""),
                PrintStyles.BODY,
                0,
                id.text("Student ID", NOTE.grey(), 0, 0));
        double height = Math.max(10.5, Math.max(name.height(), id.height()) + 1);
        page.place(name, 2, top + 0.3);
        page.place(id, idLeft + 2, top + 0.3);
        page.lines(new Rectangle2D.Double(0, top, idLeft, height));
        page.lines(new Rectangle2D.Double(idLeft, top, width() - idLeft, height));
        page.add(new PageRegion(PageRegion.Kind.NAME, "", 0, top, width(), height));
        return top + height;
    }

    private static List<String> notes(PaperVersion version, List<Part> bubbled, List<Part> handwritten) {
        List<BubbleForm> forms = bubbled.stream().map(BubbleSheetLayout::formOf).toList();
        List<String> notes = new ArrayList<>(
                List.of("Fill bubbles completely, in dark pen or soft pencil. Only the bubbles count."));
        if (forms.stream().anyMatch(form -> form instanceof BubbleForm.Decimal)) {
            notes.add(
                    "Write a number in the top row, in the unit shown, then fill one bubble in each column that you used. The decimal point takes a column. Leave no gaps.");
        }
        if (forms.stream().anyMatch(form -> form instanceof BubbleForm.Crank)) {
            notes.add("For a crank, fill turns, holes and circle, and leave empty what you do not need.");
        }
        if (forms.stream().anyMatch(form -> form instanceof BubbleForm.Options options && options.several())) {
            notes.add("Where it says “any”, fill all that apply.");
        }
        notes.add(
                "To change an answer, or if it does not fit, do not erase or cross out. Fill “changed” and write the whole answer in the box beside it, or “none”. Then only that box counts.");
        if (version.student().isEmpty()) {
            notes.add("Write your whole ID above. Fill only its digits, with any zeros in front, or its last "
                    + BubbleText.ID_COLUMNS + " digits.");
        }
        if (!handwritten.isEmpty()) {
            notes.add("Answer these on the question pages: " + namesOf(handwritten, bubbled) + ".");
        }
        return notes;
    }

    /** A question that has no bubbles at all is named by its number alone. */
    private static String namesOf(List<Part> handwritten, List<Part> bubbled) {
        Set<String> mixed = bubbled.stream().map(BubbleSheetLayout::questionOf).collect(Collectors.toSet());
        return handwritten.stream()
                .map(part -> mixed.contains(questionOf(part)) ? part.name : questionOf(part))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String questionOf(Part part) {
        return part.name.replaceAll("[a-z]", "");
    }

    private static BubbleForm formOf(Part part) {
        return part.ask.type().inBubbles(part.ask.label()).orElseThrow();
    }

    private BubbleCanvas field(Part part) {
        BubbleForm form = formOf(part);
        Paragraph heading = styles.typesetter().paragraph(BubbleGrids.PART).text(part.name + "  ");
        if (form instanceof BubbleForm.Options options) {
            // A short label, such as "part B" of a drawing, saves a look at the question.
            String label = part.ask.label().length() <= MAX_LABEL_LENGTH
                            && !part.ask.heading().hasMath()
                    ? part.ask.label()
                    : "";
            return BubbleGrids.fitInRow(options)
                    ? grids.optionsInRow(part.name, options)
                    : grids.optionsInList(part.name, heading.text(label, NOTE), options.values(), listed(part.ask));
        }
        Solution.Answer answer = part.instance.solution().answers().stream()
                .filter(each -> each.ask().name().equals(part.ask.name()))
                .findFirst()
                .orElseThrow();
        if (form instanceof BubbleForm.Crank crank) {
            return grids.crank(part.name, heading, columns.ofCrank(part.instance, answer, crank));
        }
        if (!part.ask.symbol().isEmpty()) {
            heading.math(part.ask.symbol()).text(" ");
        }
        String unit = part.ask.unit().text().strip();
        heading.text(
                unit.isEmpty() ? "" : "in " + (unit.equals("°") ? "degrees" : unit.equals("in") ? "inches" : unit),
                NOTE);
        return grids.number(part.name, heading, columns.ofNumber(part.instance, answer));
    }

    /** The question prints each option in full, so the sheet needs only the start of a long one. */
    private List<PageBlock> listed(Ask ask) {
        List<MathText> options = ask.type().options().orElseThrow().shown();
        int most = Math.max(1, Math.min(MAX_LINES_OF_OPTION, MAX_LINES_OF_LIST / options.size()));
        return options.stream()
                .map(option -> styles.paragraph(option, BubbleGrids.LABEL).lines(BubbleGrids.listedWidth(), 0))
                .map(lines -> PageBlock.stack(lines.subList(0, Math.min(most, lines.size()))))
                .toList();
    }

    /** The fields in order. Neighbouring rows of options stand below each other, in stacks of about equal height. */
    private List<BubbleCanvas> stacks(List<Part> parts) {
        List<BubbleCanvas> stacks = new ArrayList<>();
        int next = 0;
        while (next < parts.size()) {
            List<Part> inRows = parts.stream()
                    .skip(next)
                    .takeWhile(BubbleSheetLayout::isRowOfOptions)
                    .toList();
            if (inRows.isEmpty()) {
                stacks.add(field(parts.get(next)));
            }
            int size = (int) Math.ceil(inRows.size() / Math.ceil(inRows.size() / (double) ROWS_IN_STACK));
            for (int from = 0; from < inRows.size(); from += size) {
                stacks.add(stack(
                        inRows.stream().skip(from).limit(size).map(this::field).toList()));
            }
            next += Math.max(1, inRows.size());
        }
        return stacks;
    }

    private static boolean isRowOfOptions(Part part) {
        return formOf(part) instanceof BubbleForm.Options options && BubbleGrids.fitInRow(options);
    }

    private BubbleCanvas stack(List<BubbleCanvas> fields) {
        BubbleCanvas stack =
                canvas(fields.stream().mapToDouble(BubbleCanvas::width).max().orElse(0));
        fields.forEach(field -> stack.place(field, 0, stack.height() == 0 ? 0 : stack.height() + ROW_GAP));
        return stack;
    }

    /** Puts stacks side by side, and spreads them where a row has room to spare. */
    private List<BubbleCanvas> rows(List<BubbleCanvas> stacks) {
        List<BubbleCanvas> rows = new ArrayList<>();
        for (List<BubbleCanvas> run : runsAcrossPage(stacks)) {
            double spare =
                    width() - run.stream().mapToDouble(BubbleCanvas::width).sum();
            double gap = Math.min(8, spare / Math.max(1, run.size() - 1));
            BubbleCanvas row = canvas(width());
            double x = 0;
            for (BubbleCanvas stack : run) {
                row.place(stack, x, 0);
                x += stack.width() + gap;
            }
            rows.add(row);
        }
        return rows;
    }

    private List<List<BubbleCanvas>> runsAcrossPage(List<BubbleCanvas> stacks) {
        List<List<BubbleCanvas>> runs = new ArrayList<>();
        double used = 0;
        for (BubbleCanvas stack : stacks) {
            used += COLUMN_GAP + stack.width();
            if (runs.isEmpty() || used > width()) {
                runs.add(new ArrayList<>());
                used = stack.width();
            }
            runs.get(runs.size() - 1).add(stack);
        }
        return runs;
    }

    private double width() {
        return styles.width() / BubbleCanvas.POINTS_PER_MM;
    }

    private BubbleCanvas canvas(double width) {
        return new BubbleCanvas(styles.typesetter(), width);
    }
}
