package org.swarf.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.scan.BubbleReading;
import org.swarf.spreadsheet.ExportTable;

/** Accounts for every page that {@code swarf scan} was given, and for every page that it should have been given. */
final class ScanReport {
    private static final List<String> HEADER =
            List.of("file", "page", "status", "version", "paper_page", "student", "reason", "picture");
    /** The terminal lists this many problems of each kind, and the file lists them all. */
    private static final int LISTED = 10;

    private final ExamFolder exam;
    private final ScanBatch batch;
    private final List<PageId> missing;

    ScanReport(ExamFolder exam, ScanBatch batch) {
        this.exam = exam;
        this.batch = batch;
        // Many people scan only the answer sheets, so a page of questions is missed only if its paper has others.
        Set<String> whole = batch.found().values().stream()
                .map(scans -> scans.get(0).layout())
                .filter(page -> page.fields().isEmpty() && !page.regions().isEmpty())
                .map(page -> page.id().version())
                .collect(Collectors.toSet());
        this.missing = exam.pages().values().stream()
                .filter(page -> !batch.found().containsKey(page.id()))
                .filter(page -> !page.fields().isEmpty()
                        || (whole.contains(page.id().version())
                                && !page.regions().isEmpty()))
                .map(PageLayout::id)
                .toList();
    }

    boolean hasProblems() {
        return !missing.isEmpty()
                || !doubtfulIds().isEmpty()
                || !with(ScanBatch.Outcome.FOREIGN).isEmpty()
                || !with(ScanBatch.Outcome.UNREADABLE).isEmpty();
    }

    ExportTable table() {
        List<List<Object>> rows = new ArrayList<>();
        for (ScanBatch.Entry entry : batch.entries()) {
            rows.add(List.of(
                    entry.place().file().toString(),
                    entry.place().page() == 0 ? "" : entry.place().page(),
                    name(entry.outcome()),
                    entry.id().map(PageId::version).orElse(""),
                    entry.id().<Object>map(PageId::page).orElse(""),
                    entry.id()
                            .filter(exam.pages()::containsKey)
                            .map(id -> exam.key().student(id.version()))
                            .orElse(""),
                    entry.reason(),
                    entry.picture()));
        }
        missing.forEach(id -> rows.add(List.of(
                "",
                "",
                "missing",
                id.version(),
                id.page(),
                exam.key().student(id.version()),
                "No scan of this page could be read.",
                "")));
        return new ExportTable(HEADER, rows);
    }

    List<String> lines(ScanAnswers answers, ScanOutput output) {
        List<String> lines = new ArrayList<>();
        for (ScanBatch.Outcome outcome : ScanBatch.Outcome.values()) {
            if (outcome != ScanBatch.Outcome.READ && outcome != ScanBatch.Outcome.BLANK) {
                list(
                        lines,
                        name(outcome),
                        with(outcome).stream()
                                .map(entry -> entry.place() + ": " + entry.reason())
                                .toList());
            }
        }
        list(
                lines,
                "doubtful IDs",
                doubtfulIds().stream()
                        .map(entry -> entry.place() + ": " + entry.reason())
                        .toList());
        list(lines, "missing", missing.stream().map(this::described).toList());
        String outcomes = Arrays.stream(ScanBatch.Outcome.values())
                .filter(outcome ->
                        outcome == ScanBatch.Outcome.READ || !with(outcome).isEmpty())
                .map(outcome -> with(outcome).size() + " " + name(outcome))
                .collect(Collectors.joining(", "));
        lines.add("Pages: " + outcomes + (missing.isEmpty() ? "" : ", " + missing.size() + " missing") + ". See "
                + output.pagesFile() + ".");
        long handwritten = answers.countHandwritten();
        lines.add("Answers: " + answers.count(BubbleReading.Status.READ) + " read, "
                + answers.count(BubbleReading.Status.BLANK) + " blank, "
                + answers.count(BubbleReading.Status.CHECK) + " to check"
                + (handwritten == 0 ? "" : " (" + handwritten + " handwritten)") + ". See " + output.answersFile()
                + ".");
        output.findPictures().ifPresent(folder -> lines.add("The pictures to look at are in " + folder + "."));
        return lines;
    }

    /** The ID is the only thing for which a page that was read has a reason. */
    private List<ScanBatch.Entry> doubtfulIds() {
        return with(ScanBatch.Outcome.READ).stream()
                .filter(entry -> !entry.reason().isEmpty())
                .toList();
    }

    private String described(PageId id) {
        String student = exam.key().student(id.version());
        return "Version " + id.version() + (student.isEmpty() ? "" : " (" + student + ")") + ", page " + id.page();
    }

    private static void list(List<String> lines, String kind, List<String> problems) {
        if (!problems.isEmpty()) {
            lines.add(Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + ":");
            problems.stream().limit(LISTED).forEach(problem -> lines.add("  " + problem));
        }
        if (problems.size() > LISTED) {
            lines.add("  and " + (problems.size() - LISTED) + " more");
        }
    }

    private List<ScanBatch.Entry> with(ScanBatch.Outcome outcome) {
        return batch.entries().stream()
                .filter(entry -> entry.outcome() == outcome)
                .toList();
    }

    private static String name(ScanBatch.Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT);
    }
}
