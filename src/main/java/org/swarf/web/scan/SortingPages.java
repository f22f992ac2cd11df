package org.swarf.web.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.assessment.scansort.HandSortingService;
import org.swarf.assessment.scansort.SeenPage;
import org.swarf.assessment.scanupload.ScanServices;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The lists of scanned pages, by state, by version or by student, and the form that moves their pages. */
record SortingPages(AssessmentLookup lookup, ScanServices scans) {
    private static final int PAGES_PER_LIST = 48;

    /** Which pages a list has. {@code query} is how its address says so. */
    private record Selection(String query, String heading, String advice, String version, Predicate<StoredScan> has) {}

    record PageList(
            Assessment assessment,
            String address,
            String heading,
            String advice,
            String version,
            WriterClues clues,
            List<ScanCard> cards,
            int from,
            int step,
            int total,
            List<String> students) {
        public boolean hasUnidentified() {
            return cards.stream().anyMatch(card -> !card.scan().isStraightened());
        }

        public boolean hasCounting() {
            return cards.stream().anyMatch(card -> card.scan().counts());
        }

        public boolean hasDecisions() {
            return cards.stream().anyMatch(card -> card.scan().byHand());
        }

        public boolean hasRepeats() {
            return cards.stream().anyMatch(ScanCard::repeated);
        }

        /** A paper that is in one piece is most often moved as a whole, so its pages start ticked. */
        public boolean startsTicked(ScanCard card) {
            return !version.isEmpty()
                    && !hasRepeats()
                    && card.scan().state() != StoredScan.State.SET_ASIDE
                    && cards.stream()
                                    .filter(each -> each.scan().counts())
                                    .map(each -> each.scan().enrolmentId())
                                    .distinct()
                                    .count()
                            < 2;
        }
    }

    void page(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        CourseMember member = request.member();
        CourseMember viewer = request.sectionFilter().viewer();
        ExamScans all = scans.sorter.load(exam);
        Selection selection = selection(request, all);
        Comparator<StoredScan> asUploaded = Comparator.comparing(
                        (StoredScan page) -> all.fileOf(page).uploadedAt())
                .thenComparing(StoredScan::fileId)
                .thenComparing(StoredScan::place);
        List<StoredScan> pages = all.visibleTo(member).stream()
                .filter(selection.has)
                .filter(page -> all.findStudent(page).map(viewer::sees).orElse(true))
                .sorted(Comparator.comparing((StoredScan page) -> !page.isOfPaper())
                        .thenComparing(StoredScan::version)
                        .thenComparing(StoredScan::number)
                        .thenComparing(asUploaded))
                .toList();
        Map<String, Long> copies = pages.stream()
                .filter(SortingPages::competes)
                .collect(Collectors.groupingBy(SortingPages::keyOf, Collectors.counting()));
        int from = fromOf(request) < pages.size() ? fromOf(request) : 0;
        request.render(
                "scan/pages",
                new PageList(
                        exam,
                        request.pathOf(exam) + "/scans/pages?" + selection.query,
                        selection.heading,
                        selection.advice,
                        selection.version,
                        selection.version.isEmpty() || pages.isEmpty()
                                ? WriterClues.NONE
                                : WriterClues.of(scans.sorter, all, member, selection.version, pages),
                        pages.stream()
                                .skip(from)
                                .limit(PAGES_PER_LIST)
                                .map(page -> ScanCard.of(
                                        all,
                                        page,
                                        competes(page)
                                                && copies.getOrDefault(keyOf(page), 0L) > 1
                                                && pages.stream()
                                                        .anyMatch(other -> competes(other)
                                                                && keyOf(other).equals(keyOf(page))
                                                                && !other.counts())))
                                .toList(),
                        from,
                        PAGES_PER_LIST,
                        pages.size(),
                        StudentPicker.of(member, all).labels()));
    }

    private static boolean competes(StoredScan page) {
        return page.isOfPaper() && page.state() != StoredScan.State.SET_ASIDE;
    }

    private static String keyOf(StoredScan page) {
        return page.version() + " " + page.number();
    }

    private static int fromOf(RequestContext request) {
        String from = String.valueOf(request.ctx().queryParam("from"));
        return from.matches("[0-9]{1,6}") ? Integer.parseInt(from) : 0;
    }

    private static Selection selection(RequestContext request, ExamScans all) {
        String version = request.ctx().queryParam("version");
        if (version != null) {
            if (!version.matches("[0-9A-Z]{1,8}")) {
                throw UserException.noSuch("version");
            }
            return new Selection(
                    "version=" + version,
                    "Version " + version,
                    "",
                    version,
                    page -> page.version().equals(version));
        }
        String id = request.ctx().queryParam("student");
        if (id != null) {
            Enrolment student = all.students().values().stream()
                    .filter(each -> Long.toString(each.id()).equals(id)
                            && request.member().sees(each))
                    .findFirst()
                    .orElseThrow(() -> UserException.noSuch("student among yours"));
            return new Selection(
                    "student=" + id,
                    "Pages of " + student.nameAndId(),
                    "",
                    "",
                    page -> Objects.equals(page.enrolmentId(), student.id()));
        }
        StateText text = Arrays.stream(StoredScan.State.values())
                .filter(state -> state.name().equalsIgnoreCase(request.ctx().queryParam("state")))
                .findFirst()
                .map(StateText::of)
                .orElseThrow(() -> UserException.noSuch("list of pages"));
        return new Selection(
                "state=" + text.state().name().toLowerCase(Locale.ROOT),
                text.heading(),
                text.advice(),
                "",
                page -> page.state() == text.state());
    }

    void act(RequestContext request) {
        Assessment exam = lookup.getOnPaper(request);
        ExamScans all = scans.sorter.load(exam);
        String back =
                request.pathOf(exam) + "/scans/pages?" + selection(request, all).query + "&from=" + fromOf(request);
        request.redirectWithNotice(request.sectionFilter().keep(back), decide(request, exam, all));
    }

    /** Returns what was done, in words. */
    private String decide(RequestContext request, Assessment exam, ExamScans all) {
        Form form = request.form();
        CourseMember actor = request.member();
        HandSortingService sorting = scans.handSorting;
        if (form.has("choose")) {
            sorting.choose(actor, exam, SeenPage.parse(form.text("choose")));
            return "That scan is kept, and the others of its page are set aside.";
        }
        if (form.has("turn")) {
            sorting.turn(actor, exam, SeenPage.parse(form.text("turn")));
            return "The page is turned.";
        }
        List<SeenPage> pages = form.all("page").stream().map(SeenPage::parse).toList();
        String count = ViewFormat.INSTANCE.count(pages.size(), "page");
        switch (form.text("action")) {
            case "aside" -> {
                sorting.setAside(actor, exam, pages);
                return "Set aside " + count + ".";
            }
            case "take-back" -> {
                sorting.takeBack(actor, exam, pages);
                return "Took back " + count + ".";
            }
            case "undo" -> {
                sorting.undo(actor, exam, pages);
                return "What was decided by hand about the ticked pages is undone.";
            }
            default -> {
                Enrolment student = StudentPicker.of(actor, all).pick(form.text("student"));
                sorting.give(actor, exam, pages, student, form.wholeNumber("number", "page number"));
                return "Gave " + count + " to " + student.nameAndId() + ".";
            }
        }
    }
}
