package org.swarf.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.scan.BubbleReader;
import org.swarf.scan.BubbleReading;
import org.swarf.scan.ScannedPage;

/** The pages that one run of {@code swarf scan} was given, and what each turned out to be. */
final class ScanBatch {
    enum Outcome {
        READ,
        REPEATED,
        BLANK,
        FOREIGN,
        UNREADABLE
    }

    /** A page of a file, from 1. It is 0 for a file that could not be opened. */
    record Place(Path file, int page) {
        @Override
        public String toString() {
            return page == 0 ? file.toString() : file + ", page " + page;
        }
    }

    /** A page of this exam. {@code scan} is the temporary file of its picture. */
    record Found(Place place, PageLayout layout, List<BubbleReading> readings, Path scan) {
        Optional<BubbleReading> findReading(String part) {
            return readings.stream()
                    .filter(reading -> reading.part().equals(part))
                    .findFirst();
        }

        /** Empty unless it was read for sure. */
        String bubbledId() {
            return findReading(BubbleField.STUDENT_ID)
                    .filter(id -> id.status() == BubbleReading.Status.READ)
                    .map(BubbleReading::answer)
                    .orElse("");
        }
    }

    record Entry(Place place, Outcome outcome, Optional<PageId> id, String reason, String picture) {}

    private final ExamFolder exam;
    private final ScanOutput output;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<PageId, List<Found>> found = new HashMap<>();

    ScanBatch(ExamFolder exam, ScanOutput output) {
        this.exam = exam;
        this.output = output;
    }

    void add(Path file, ScannedPage page) throws IOException {
        Place place = new Place(file, page.number());
        Optional<PageLayout> layout = page.id().map(exam.pages()::get);
        if (page.id().isPresent() && layout.isEmpty()) {
            addAside(
                    place,
                    Outcome.FOREIGN,
                    page,
                    exam.hasKeyOf(page.id().get())
                            ? "The page is from another printing of this exam."
                            : "The page is from another exam.");
            return;
        }
        switch (page.status()) {
            case IDENTIFIED -> addFound(place, layout.orElseThrow(), page);
            case FOREIGN -> addAside(place, Outcome.FOREIGN, page, page.reason());
            case UNREADABLE -> addAside(place, Outcome.UNREADABLE, page, page.reason());
            case BLANK -> addAside(place, Outcome.BLANK, page, page.reason());
        }
    }

    void addRefused(Path file, String reason) {
        entries.add(new Entry(new Place(file, 0), Outcome.UNREADABLE, Optional.empty(), reason, ""));
    }

    List<Entry> entries() {
        return entries;
    }

    /** The scans of each page that was found, in the order in which they were read. */
    Map<PageId, List<Found>> found() {
        return found;
    }

    /** Whether some pages are Swarf's, and none of them is in this exam's folder. */
    boolean isOfAnotherExam() {
        List<PageId> ids =
                entries.stream().flatMap(entry -> entry.id().stream()).toList();
        return !ids.isEmpty() && ids.stream().noneMatch(exam.pages()::containsKey);
    }

    private void addFound(Place place, PageLayout layout, ScannedPage page) throws IOException {
        Found scan = new Found(place, layout, BubbleReader.read(page.image(), layout), output.keep(page.jpeg()));
        List<Found> copies = found.computeIfAbsent(layout.id(), id -> new ArrayList<>());
        Optional<Found> earlier = copies.stream()
                .filter(other -> other.bubbledId().isEmpty()
                        || scan.bubbledId().isEmpty()
                        || other.bubbledId().equals(scan.bubbledId()))
                .findFirst();
        copies.add(scan);
        Optional<BubbleReading> doubtfulId =
                scan.findReading(BubbleField.STUDENT_ID).filter(id -> id.status() == BubbleReading.Status.CHECK);
        String reason = earlier.map(other -> "It repeats " + other.place() + ". ")
                        .orElse("")
                + doubtfulId.map(id -> "The ID must be checked. " + id.doubt()).orElse("");
        entries.add(new Entry(
                place,
                earlier.isPresent() ? Outcome.REPEATED : Outcome.READ,
                page.id(),
                reason.strip(),
                doubtfulId.isPresent() ? output.addPicture("id-page-" + (entries.size() + 1), page.jpeg()) : ""));
    }

    private void addAside(Place place, Outcome outcome, ScannedPage page, String reason) throws IOException {
        String name = outcome.name().toLowerCase(Locale.ROOT) + "-page-" + (entries.size() + 1);
        entries.add(new Entry(
                place, outcome, page.id(), reason, page.hasPicture() ? output.addPicture(name, page.jpeg()) : ""));
    }
}
