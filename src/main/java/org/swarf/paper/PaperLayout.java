package org.swarf.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paginator;
import org.swarf.pdf.Paragraph;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.TextStyle;
import org.swarf.pdf.Typeface;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Relation;
import org.swarf.problem.Step;
import org.swarf.roster.ListedStudent;

/** Lays out the pages of one student's exam paper. */
record PaperLayout(PrintStyles styles, CoverSettings cover, String examKey, BubbleSheetLayout sheets) {
    private static final double PADDING = 8;
    private static final double CODE_WIDTH = 84;
    private static final double ID_WIDTH = 120;

    /**
     * Adds one paper to the document. It always has an even number of pages, so that in two-sided printing no paper
     * starts on the back of another.
     *
     * @return the layout of each page
     */
    List<PageLayout> addTo(PdfDocument pdf, PaperVersion version) throws IOException {
        PageMarks marks = new PageMarks(cover.size());
        Paginator paginator = new Paginator(marks.contentHeight());
        header(version).forEach(paginator::addHeading);
        for (int i = 0; i < version.questions().size(); i++) {
            paginator.gap(16);
            PaperVersion.Question question = version.questions().get(i);
            if (question.dropped()) {
                paginator.addHeading(styles.typesetter()
                        .text(
                                "Question " + (i + 1) + " has been withdrawn.",
                                PrintStyles.BODY.in(Typeface.ITALIC),
                                styles.width()));
            } else {
                new QuestionLayout(styles, cover.unitsRequired(), ask -> BubbleSheetLayout.isBubbled(ask, cover))
                        .add(paginator, i + 1, question, true);
            }
        }
        int last = paginator.pages().size();
        addFormulaSheet(paginator, version);
        fillLeaf(paginator, "This page has no questions. You may use it for working.");
        // The bubble sheet has leaves of its own, so that it can be torn off and scanned alone.
        for (BubbleSheetPage page : sheets.pages(version, paginator.height())) {
            paginator.newPage();
            paginator.add(PageRecorder.sheet(page));
        }
        fillLeaf(paginator, "This page is blank. Do not write on it.");
        List<PageBlock> pages = paginator.pages();
        List<PageLayout> layouts = new ArrayList<>();
        pdf.add(version.name(), pages, paginator.height(), (page, painted) -> {
            PageLayout layout = PageRecorder.layout(examKey, version.code(), page, pages.size(), cover.size(), painted);
            layouts.add(layout);
            // It is black, so that a person can read it on a one-bit copy whose QR code is spoiled.
            PageBlock footer = styles.footer(
                    footerLabel(version),
                    page < last ? "Turn over" : page == last ? "End of the questions" : "",
                    page,
                    pages.size(),
                    marks.footerWidth(),
                    PrintStyles.SMALL);
            return PageBlock.row(
                    footer.at(PdfDocument.MARGIN, cover.size().height() - PdfDocument.FOOTER_HEIGHT),
                    marks.block(layout.id()).at(0));
        });
        return layouts;
    }

    /** Adds an empty page if the last leaf has no back yet. */
    private void fillLeaf(Paginator paginator, String note) {
        if (paginator.pages().size() % 2 == 1) {
            paginator.newPage();
            paginator.add(styles.typesetter().centred(note, PrintStyles.SMALL.grey(), styles.width()));
        }
    }

    private List<PageBlock> header(PaperVersion version) {
        Typesetter typesetter = styles.typesetter();
        double width = styles.width();
        String time = "Time allowed: " + cover.minutes() + " minutes";
        int questions = printedQuestions(version).size();
        String total = questions
                + (questions == 1 ? " question, " : " questions, ")
                + PrintStyles.marksText(version.points())
                + (version.unitsLabel().isEmpty() ? "" : ", " + version.unitsLabel());
        List<PageBlock> blocks = new ArrayList<>(List.of(
                typesetter.centred(cover.institution(), new TextStyle(Typeface.BOLD, 12.5), width),
                typesetter.centred(cover.course(), new TextStyle(Typeface.TEXT, 11.5), width),
                PageBlock.space(4),
                typesetter.centred(cover.title(), PrintStyles.TITLE, width),
                typesetter.centred(cover.date(), PrintStyles.BODY, width),
                PageBlock.space(8),
                PageBlock.rule(width, 1),
                PageBlock.space(4),
                PageBlock.row(
                        typesetter.text(time, PrintStyles.BODY, width / 2).at(0),
                        typesetter
                                .flushRight(total, PrintStyles.BODY, width / 2)
                                .at(width / 2)),
                PageBlock.space(8),
                PageRecorder.region(nameBox(version), PageRegion.Kind.NAME, "", width, 2, 3),
                PageBlock.space(8)));
        if (examKey.equals(PageId.SAMPLE)) {
            blocks.add(typesetter.text(
                    "This is a sample paper. It is not stored, and cannot be marked.", PrintStyles.BOLD, width));
        }
        blocks.addAll(typesetter.lines(cover.instructions(), PrintStyles.BODY, width, 0));
        blocks.add(typesetter.text(
                "Answer every question. " + BubbleSheetLayout.rule(version, cover)
                        + "; marks are shown in square brackets." + methodMarksRule(),
                PrintStyles.BODY.in(Typeface.ITALIC),
                width));
        blocks.addAll(List.of(PageBlock.space(6), PageBlock.rule(width, 1)));
        return blocks;
    }

    private static List<PaperVersion.Question> printedQuestions(PaperVersion version) {
        return version.questions().stream()
                .filter(question -> !question.dropped())
                .toList();
    }

    private String footerLabel(PaperVersion version) {
        return "Version " + version.code()
                + (version.unitsLabel().isEmpty() ? "" : " (" + version.unitsLabel() + ")")
                + (examKey.equals(PageId.SAMPLE) ? " (sample)" : "");
    }

    private String methodMarksRule() {
        return cover.methodMarks() == 0
                ? ""
                : " Show your working: in a calculation, the right method earns " + cover.methodMarks()
                        + "% of a box’s marks even if the answer is wrong.";
    }

    private PageBlock nameBox(PaperVersion version) {
        double name = styles.width() - ID_WIDTH - CODE_WIDTH;
        List<PageBlock> fields = List.of(
                field(
                        "Name",
                        version.student().map(ListedStudent::name).orElse(""),
                        new TextStyle(Typeface.TEXT, 12),
                        name),
                field(
                        "Student ID",
                        version.student().map(ListedStudent::id).orElse(""),
                        new TextStyle(Typeface.TEXT, 12),
                        ID_WIDTH),
                field("Version", version.code(), new TextStyle(Typeface.BOLD, 15), CODE_WIDTH));
        double height = fields.stream().mapToDouble(PageBlock::height).max().orElse(0);
        BiFunction<Integer, Double, PageBlock> framed = (index, width) -> PageBlock.row(
                        fields.get(index).at(PADDING), PageBlock.space(height).at(0))
                .framed(width, 4);
        return PageBlock.row(
                framed.apply(0, name).at(0),
                framed.apply(1, ID_WIDTH).at(name),
                framed.apply(2, CODE_WIDTH).at(name + ID_WIDTH));
    }

    private PageBlock field(String label, String value, TextStyle style, double width) {
        return PageBlock.stack(
                styles.typesetter().text(label, PrintStyles.SMALL.grey(), width),
                styles.typesetter().text(value, style, width - 2 * PADDING));
    }

    /**
     * Adds the formula sheet, if the exam has one. The formulas are sorted by name, so that their order does not hint
     * at the steps of a solution. A formula that the paper asks for is left off, even if another question uses it.
     */
    private void addFormulaSheet(Paginator paginator, PaperVersion version) {
        Map<String, Relation> needed = new TreeMap<>();
        printedQuestions(version)
                .forEach(question -> question.instance()
                        .problem()
                        .relations()
                        .forEach(relation -> needed.put(relation.name() + relation.id(), relation)));
        Set<String> asked = relationsAskedFor(version);
        needed.values().removeIf(relation -> asked.contains(relation.id()));
        if (!cover.formulaSheet() || needed.isEmpty()) {
            return;
        }
        double column = styles.width() / 2 - PADDING;
        List<PageBlock> formulas = needed.values().stream()
                .map(relation -> formulaBlock(relation, column))
                .toList();
        List<PageBlock> blocks = new ArrayList<>(
                List.of(PageBlock.rule(styles.width(), 1), PageBlock.space(6), styles.heading("Formulas", "")));
        for (int i = 0; i < formulas.size(); i += 2) {
            blocks.add(PageBlock.row(
                    formulas.get(i).at(0),
                    (i + 1 < formulas.size() ? formulas.get(i + 1) : PageBlock.space(0)).at(column + 2 * PADDING)));
        }
        paginator.gap(20);
        paginator.keepTogether(blocks);
    }

    private static Set<String> relationsAskedFor(PaperVersion version) {
        return printedQuestions(version).stream()
                .flatMap(question -> question.instance() instanceof CalculationInstance calculation
                        ? calculation.derivation().steps().stream()
                        : Stream.<Step>empty())
                .filter(Step::isFormula)
                .flatMap(step -> step.cases().stream())
                .flatMap(formula -> formula.relation().stream())
                .collect(Collectors.toSet());
    }

    private PageBlock formulaBlock(Relation relation, double width) {
        Paragraph terms = styles.typesetter().paragraph(PrintStyles.SMALL.grey());
        for (Relation.Term term : relation.terms()) {
            terms.math(term.symbol())
                    .text("\u00A0" + term.description()
                            + (term.equals(relation.terms().get(relation.terms().size() - 1)) ? "" : "; "));
        }
        return PageBlock.stack(
                PageBlock.space(5),
                styles.typesetter().text(relation.name(), PrintStyles.SMALL.in(Typeface.BOLD), width),
                PageBlock.space(2),
                styles.typesetter()
                        .paragraph(PrintStyles.BODY)
                        .display(relation.equation())
                        .within(width),
                PageBlock.space(2),
                terms.within(width),
                PageBlock.space(4));
    }
}
