package org.swarf.assessment.scansort;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanPicture;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.ChangeLog;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageId;
import org.swarf.scan.GreyImage;

/** What the staff decide about scanned pages. Each decision is one transaction, together with the sorting that follows from it. */
public record HandSortingService(ScanSorter sorter, ChangeLog log) {
    /** A page that is given without a number keeps the one that it has, or else is an extra sheet. */
    public static final int UNNUMBERED = 0;

    /**
     * Gives pages to a student.
     *
     * @param number for a page that was not identified, which page of the student's paper it is, or {@link #UNNUMBERED}
     */
    public void give(CourseMember actor, Assessment exam, List<SeenPage> seen, Enrolment student, int number) {
        decide(actor, exam, seen, "assigned by hand", (handle, scans, pages) -> {
            requireOwnStudent(actor, student);
            if (number != UNNUMBERED && (pages.size() > 1 || pages.get(0).isStraightened())) {
                throw UserException.invalid(
                        "A page number is for a single page whose code was not read. Tick only that page, or leave the number empty.");
            }
            return pages.stream()
                    .map(page ->
                            isNumberedForAnother(scans, page, pages, student) ? page.identifiedAs("", "", 0) : page)
                    .map(page ->
                            page.isStraightened() ? page.withNote("") : identify(handle, scans, page, student, number))
                    .map(page -> page.placed(StoredScan.State.COUNTS, student.id(), true))
                    .toList();
        });
    }

    /**
     * Says whose a paper without a name is. Only its first page is fixed by hand, so the others are still held back if a second
     * copy of the paper turns up.
     */
    public void name(CourseMember actor, Assessment exam, SeenPage first, Enrolment student) {
        decide(actor, exam, List.of(first), "matched by hand", (handle, scans, pages) -> {
            requireOwnStudent(actor, student);
            StoredScan page = pages.get(0);
            if (page.state() != StoredScan.State.NO_NAME) {
                throw UserException.conflict("This paper does not wait for a name.");
            }
            return scans.ofVersion(page.version()).stream()
                    .filter(other ->
                            other.state() == StoredScan.State.NO_NAME && (other.byHand() || other.equals(page)))
                    .map(other -> other.equals(page)
                            ? other.placed(StoredScan.State.COUNTS, student.id(), true)
                            : other.placed(other.state(), null, false))
                    .toList();
        });
    }

    public void setAside(CourseMember actor, Assessment exam, List<SeenPage> seen) {
        decide(
                actor,
                exam,
                seen,
                "set aside",
                (handle, scans, pages) ->
                        pages.stream().map(HandSortingService::aside).toList());
    }

    /** Takes pages from their student, and leaves them waiting for a person. */
    public void takeBack(CourseMember actor, Assessment exam, List<SeenPage> seen) {
        decide(
                actor,
                exam,
                seen,
                "taken back",
                (handle, scans, pages) ->
                        pages.stream().map(page -> waiting(scans, page, true)).toList());
    }

    /** Forgets what was decided about pages, so that they are sorted as if they had just been read. */
    public void undo(CourseMember actor, Assessment exam, List<SeenPage> seen) {
        decide(actor, exam, seen, "sorted afresh", (handle, scans, pages) -> {
            if (pages.stream().noneMatch(StoredScan::byHand)) {
                throw UserException.conflict(
                        "No person has placed these pages, so there is nothing to undo. Take them back, or give them to another student.");
            }
            return pages.stream()
                    .filter(StoredScan::byHand)
                    .map(page -> waiting(scans, page, false))
                    .toList();
        });
    }

    /** Keeps one scan of a page, and sets the others aside. Those that count for another student's copy of the paper stay. */
    public void choose(CourseMember actor, Assessment exam, SeenPage seen) {
        decide(actor, exam, List.of(seen), "changed, by choosing between two scans", (handle, scans, pages) -> {
            StoredScan chosen = pages.get(0);
            List<StoredScan> paper = scans.ofVersion(chosen.version());
            if (!chosen.isStraightened()
                    || paper.stream()
                                    .filter(StoredScan::counts)
                                    .map(StoredScan::enrolmentId)
                                    .distinct()
                                    .count()
                            > 1) {
                throw UserException.conflict(
                        "It is not clear whose page this is. Tick it, and give it to its student.");
            }
            List<StoredScan> rivals = paper.stream()
                    .filter(page -> page.number() == chosen.number()
                            && !page.equals(chosen)
                            && page.state() != StoredScan.State.SET_ASIDE)
                    .toList();
            StoredScan kept = Stream.concat(Stream.of(chosen), rivals.stream())
                    .filter(StoredScan::counts)
                    .findFirst()
                    .map(given -> chosen.placed(StoredScan.State.COUNTS, given.enrolmentId(), given.byHand()))
                    .orElseGet(() -> waiting(scans, chosen, false));
            return Stream.concat(rivals.stream().map(HandSortingService::aside), Stream.of(kept))
                    .toList();
        });
    }

    /** Turns the picture of a page that was not straightened a quarter clockwise. */
    public void turn(CourseMember actor, Assessment exam, SeenPage seen) {
        StoredScan page = current(sorter.load(exam), actor, seen);
        ScanPicture picture = new ScanStore(sorter.database())
                .findPicture(page.id())
                .filter(found -> !page.isStraightened())
                .orElseThrow(() -> UserException.invalid("This page cannot be turned."));
        ScanPicture turned = new ScanPicture(
                picture.mediaType(), GreyImage.decode(picture.bytes()).turned(1).toJpeg());
        sorter.database().change(handle -> new ScanPageDao(handle).replacePicture(page.id(), turned));
    }

    /** Sorts the waiting pages again, for after a student's ID was corrected or their entered answers were removed. */
    public void sortAgain(CourseMember actor, Assessment exam) {
        sorter.sort(actor.enrolment(), exam, () -> {});
    }

    private interface Decision {
        /** Returns the pages as they are to be. */
        List<StoredScan> of(Handle handle, ExamScans scans, List<StoredScan> pages);
    }

    private void decide(CourseMember actor, Assessment exam, List<SeenPage> seen, String what, Decision decision) {
        if (seen.isEmpty()) {
            throw UserException.invalid("Tick at least one page.");
        }
        sorter.database().change(handle -> {
            new AssessmentDao(handle).lock(exam.id());
            ExamScans scans = ExamScans.load(handle, exam);
            List<StoredScan> pages = seen.stream()
                    .distinct()
                    .map(page -> current(scans, actor, page))
                    .toList();
            requireWholePapers(scans, actor, pages);
            Map<Long, StoredScan> before =
                    scans.pages().stream().collect(Collectors.toMap(StoredScan::id, page -> page));
            List<PageMove> moves = decision.of(handle, scans, pages).stream()
                    .map(page -> new PageMove(Objects.requireNonNull(before.get(page.id())), page))
                    .toList();
            ScanSorter.findClash(handle, exam, moves).ifPresent(clash -> {
                throw UserException.conflict("That student would then have " + clash + ". Nothing was changed.");
            });
            sorter.apply(handle, actor.enrolment(), exam, moves);
            moves.stream()
                    .flatMap(move -> Stream.of(move.from(), move.to()))
                    .filter(StoredScan::counts)
                    .flatMap(page -> scans.findStudent(page).stream())
                    .distinct()
                    .forEach(student ->
                            log.add(actor.enrolment(), student, exam.title() + ": scanned pages " + what, ""));
            sorter.sortAfterDecision(handle, actor.enrolment(), exam);
        });
    }

    private static StoredScan current(ExamScans scans, CourseMember actor, SeenPage seen) {
        return scans.pages().stream()
                .filter(page -> page.id() == seen.id() && SeenPage.of(page).equals(seen))
                .filter(page -> scans.fileOf(page).state().isKept() && scans.isVisibleTo(actor, page))
                .findFirst()
                .orElseThrow(
                        () -> UserException.conflict(
                                "A page has been moved or removed meanwhile, so nothing was changed. This is how things stand now."));
    }

    /** A decision about one page can move the rest of its paper, which must therefore be the actor's to change too. */
    private static void requireWholePapers(ExamScans scans, CourseMember actor, List<StoredScan> pages) {
        for (StoredScan page : pages) {
            if (actor.limited()
                    && !scans.ofVersion(page.version()).stream().allMatch(other -> scans.isVisibleTo(actor, other))) {
                throw UserException.forbidden("Version " + page.version()
                        + " has pages that are outside your sections. Ask the instructor to sort it.");
            }
        }
    }

    private static void requireOwnStudent(CourseMember actor, Enrolment student) {
        if (!student.isStudent() || !actor.manages(student)) {
            throw UserException.noSuch("student in your sections");
        }
        if (!student.active()) {
            throw UserException.conflict(
                    student.nameAndId() + " has been removed from the course. Restore them under People first.");
        }
    }

    private static StoredScan aside(StoredScan page) {
        return page.placed(StoredScan.State.SET_ASIDE, page.enrolmentId(), true);
    }

    private static StoredScan waiting(ExamScans scans, StoredScan page, boolean held) {
        Long named = scans.printedFor(page.version());
        return switch (page.kind()) {
            case IDENTIFIED ->
                page.withNote("")
                        .placed(named == null ? StoredScan.State.NO_NAME : StoredScan.State.OTHER_WRITER, named, held);
            case BLANK -> page.identifiedAs("", "", 0).placed(StoredScan.State.BLANK, null, false);
            case FOREIGN -> page.identifiedAs("", "", 0).placed(StoredScan.State.FOREIGN, null, false);
            case UNREADABLE ->
                page.counts()
                        ? page.identifiedAs("", "", 0).placed(StoredScan.State.UNREADABLE, null, false)
                        : page.placed(StoredScan.State.UNREADABLE, named, false);
        };
    }

    /**
     * Whether a person made this a page of someone else's paper, and now gives it away without that paper. It must lose the
     * version then, or the whole paper would follow it.
     */
    private static boolean isNumberedForAnother(
            ExamScans scans, StoredScan page, List<StoredScan> given, Enrolment student) {
        return !page.isStraightened()
                && page.byHand()
                && !Objects.equals(page.enrolmentId(), student.id())
                && !scans.findVersionOf(student.id()).equals(Optional.of(page.version()))
                && given.stream()
                        .noneMatch(other ->
                                other.isStraightened() && other.version().equals(page.version()));
    }

    /** Makes a page that was not identified the page of that number in the student's paper. */
    private static StoredScan identify(Handle handle, ExamScans scans, StoredScan page, Enrolment student, int number) {
        if (scans.withoutPicture().contains(page.id())) {
            throw UserException.invalid("Page " + page.place() + " of "
                    + scans.fileOf(page).name() + " has no picture. Scan it again, and set this one aside.");
        }
        if (number == UNNUMBERED) {
            return page;
        }
        StoredPaper paper = scans.findVersionOf(student.id())
                .map(scans.papers()::get)
                .or(() -> scans.papers().values().stream()
                        .filter(printed -> Objects.equals(printed.enrolmentId(), student.id()))
                        .reduce((earlier, later) -> later))
                .orElseThrow(
                        () -> UserException.conflict(
                                student.nameAndId()
                                        + " has no paper yet. Assign another of their pages first, or leave the number empty to attach an extra sheet."));
        PageLayoutDao layouts = new PageLayoutDao(handle);
        List<PageId> printed = scans.ofVersion(paper.code()).stream()
                .filter(other -> other.countsFor(student.id()))
                .flatMap(other -> other.findPageId().stream())
                .findFirst()
                .map(id -> layouts.pagesPrintedWith(page.assessmentId(), id))
                .orElseGet(() -> layouts.pagesOf(paper.id()));
        if (printed.isEmpty()) {
            throw UserException.invalid("Version " + paper.code()
                    + " was printed without codes. Leave the number empty, and type its answers.");
        }
        if (number > printed.size()) {
            throw UserException.invalid("Version " + paper.code() + " has only " + printed.size() + " pages.");
        }
        return page.identifiedAs(printed.get(number - 1).text(), paper.code(), number);
    }
}
