package org.swarf.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.swarf.grading.Rules;
import org.swarf.pdf.PageBlock;
import org.swarf.pdf.Paginator;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;

/**
 * The versions of an exam, ready to print.
 *
 * @param dates the date to print on a version in place of the cover's, by its code
 * @param key what the pages' QR codes call the exam: see {@link PageId}
 */
public record PrintableExam(CoverSettings cover, List<PaperVersion> versions, Map<String, String> dates, String key) {
    /** An exam that belongs to no course. */
    public PrintableExam(CoverSettings cover, List<PaperVersion> versions, Map<String, String> dates) {
        this(cover, versions, dates, versions.isEmpty() ? PageId.SAMPLE : PageId.keyOf(cover, versions.get(0)));
    }

    /** An exam that belongs to no course. */
    public PrintableExam(CoverSettings cover, List<PaperVersion> versions) {
        this(cover, versions, Map.of());
    }

    public PrintableExam withKey(String other) {
        return new PrintableExam(cover, versions, dates, other);
    }

    /**
     * Writes one of the exam's files. {@code progress} is called with the number of versions that are finished.
     *
     * @return for the papers, the layout of each page in the order of the file; for the other files, nothing
     */
    public List<PageLayout> print(
            ExamOutputFile examFile, Typesetter typesetter, Rules rules, OutputStream out, IntConsumer progress)
            throws IOException {
        if (examFile == ExamOutputFile.KEY_TABLE) {
            out.write(new AnswerKeyTable(rules).table(versions, progress).csv());
            return List.of();
        }
        List<PageLayout> layouts = new ArrayList<>();
        PrintStyles styles = new PrintStyles(typesetter, cover.size());
        BubbleSheetLayout sheets = new BubbleSheetLayout(styles, cover);
        try (PdfDocument pdf =
                new PdfDocument(cover.title() + ": " + examFile.name().toLowerCase(Locale.ROOT), cover.size())) {
            if (examFile == ExamOutputFile.KEY) {
                addKey(pdf, styles, rules, progress);
            } else {
                for (int i = 0; i < versions.size(); i++) {
                    if (examFile == ExamOutputFile.PAPERS) {
                        String date = dates.getOrDefault(versions.get(i).code(), cover.date());
                        layouts.addAll(
                                new PaperLayout(styles, cover.withDate(date), key, sheets).addTo(pdf, versions.get(i)));
                    } else {
                        addSolutions(pdf, styles, versions.get(i));
                    }
                    progress.accept(i + 1);
                }
            }
            pdf.write(out);
        }
        return layouts;
    }

    /**
     * Warnings about the characters in names and on the cover that no font can print. After printing, they also cover
     * the text of the problems.
     */
    public List<String> missingGlyphs(Typesetter typesetter) {
        List<String> warnings = new ArrayList<>();
        Set<String> explained = new HashSet<>();
        String advice = " Install a font that has them, or start Swarf with --font.";
        for (PaperVersion version : versions) {
            String missing = version.student()
                    .map(student -> typesetter.missingCharacters(student.name() + student.id()))
                    .orElse("");
            if (!missing.isEmpty()) {
                warnings.add(version.name() + ": no font has " + missing + ", so the paper shows ? for each." + advice);
                missing.codePoints().forEach(character -> explained.add(Character.toString(character)));
            }
        }
        Set<String> letters = new LinkedHashSet<>(typesetter.unprintedCharacters());
        letters.removeAll(explained);
        typesetter
                .missingCharacters(
                        cover.institution() + cover.course() + cover.title() + cover.date() + cover.instructions())
                .codePoints()
                .forEach(character -> letters.add(Character.toString(character)));
        if (!letters.isEmpty()) {
            warnings.add("No font has " + String.join("", letters) + ", so the text shows ? for each." + advice);
        }
        return warnings;
    }

    /**
     * The warnings to show after printing: missing characters, formulas that could not be typeset, and versions that
     * have the same answers.
     */
    public List<String> warnings(Typesetter typesetter) {
        List<String> warnings = new ArrayList<>(missingGlyphs(typesetter));
        typesetter.failedFormulas().stream()
                .limit(5)
                .forEach(tex -> warnings.add("This formula is printed as plain text: " + tex));
        long distinct = versions.stream()
                .map(version -> version.questions().stream()
                        .map(question -> VersionGenerator.answersOf(question.instance()))
                        .toList())
                .distinct()
                .count();
        if (distinct < versions.size()) {
            warnings.add("These problems have too few different answers: only " + distinct + " of the "
                    + versions.size() + " versions differ. Add a calculation.");
        }
        return warnings;
    }

    /** Adds the key. Several versions share a page, sorted by the version code that a marker looks them up by. */
    private void addKey(PdfDocument pdf, PrintStyles styles, Rules rules, IntConsumer progress) throws IOException {
        Paginator paginator = cover.size().paginator();
        paginator.addHeading(styles.typesetter().text(cover.title() + ": key", PrintStyles.TITLE, styles.width()));
        paginator.addHeading(styles.typesetter()
                .text(
                        "Ranges are in the unit of the answer, and allow for rounding to " + rules.figures()
                                + " figures on the way unless the question sets a tolerance. An answer that follows from an earlier wrong one earns "
                                + Math.round(100 * rules.carriedCredit())
                                + "% of its marks, except where the key says no follow-through."
                                + methodMarksRule(),
                        PrintStyles.SMALL,
                        styles.width()));
        List<PaperVersion> sorted = versions.stream()
                .sorted(Comparator.comparing(PaperVersion::code))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            paginator.gap(14);
            paginator.keepTogether(new AnswerKeyTable(rules).blocks(styles, sorted.get(i)));
            progress.accept(i + 1);
        }
        new ModelAnswerLayout(styles).addToKey(paginator, sorted);
        List<PageBlock> pages = paginator.pages();
        pdf.add("", pages, page -> styles.footer("Key: for markers only", "", page, pages.size()));
    }

    private String methodMarksRule() {
        return cover.methodMarks() == 0
                ? ""
                : " In a calculation, a box that is not right earns " + cover.methodMarks()
                        + "% of its marks if the working states or uses its law rightly. This is not added to"
                        + " follow-through: the higher counts.";
    }

    private void addSolutions(PdfDocument pdf, PrintStyles styles, PaperVersion version) throws IOException {
        Paginator paginator = cover.size().paginator();
        paginator.addHeading(
                styles.typesetter().text(cover.title() + ": solutions", PrintStyles.TITLE, styles.width()));
        paginator.addHeading(PageBlock.stack(
                styles.typesetter().text(version.name(), PrintStyles.BODY, styles.width()),
                PageBlock.space(5),
                PageBlock.rule(styles.width(), 1),
                PageBlock.space(10)));
        for (int i = 0; i < version.questions().size(); i++) {
            new SolutionLayout(styles).add(paginator, i + 1, version.questions().get(i), true);
        }
        List<PageBlock> pages = paginator.pages();
        pdf.add(
                version.name(),
                pages,
                page -> styles.footer("Solutions of version " + version.code(), "", page, pages.size()));
    }
}
