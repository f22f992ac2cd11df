package org.swarf.assessment.scansort;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.boxmarking.AnswerPage;
import org.swarf.assessment.boxmarking.ScannedAnswerService;
import org.swarf.assessment.scan.ScanPageDao;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PageLayout;
import org.swarf.storage.Database;

/** Moves pages to where they belong, and has each student's answers follow the pages that count for them. */
public record ScanSorter(Database database, ScannedAnswerService answers) {
    /** Taking a paper from a student can free them for another, so it may take a few rounds for all to settle. */
    private static final int MAX_ROUNDS = 10;

    public ExamScans load(Assessment exam) {
        return database.read(handle -> ExamScans.load(handle, exam));
    }

    public List<StudentScans> byStudent(CourseMember viewer, Assessment exam, ExamScans scans) {
        return database.read(handle -> StudentScans.of(handle, viewer, exam, scans));
    }

    /** Finds where things were printed on a page, if its picture is flat enough to cut them out. */
    public Optional<PageLayout> findLayout(StoredScan page) {
        return page.findPageId()
                .filter(id -> page.isStraightened())
                .flatMap(id -> database.read(handle -> new PageLayoutDao(handle).find(page.assessmentId(), id)));
    }

    /**
     * Sorts all pages of an exam, with one transaction for each paper.
     *
     * @param actor who the log says has entered the answers
     * @param afterEach runs between the transactions
     */
    public void sort(Enrolment actor, Assessment exam, Runnable afterEach) {
        settle(exam, moves -> true, moves -> {
            try {
                new ScanStore(database).changePaced(handle -> applyIfCurrent(handle, actor, exam, moves));
            } catch (UserException refused) {
                database.change(handle -> hold(handle, exam, moves, String.valueOf(refused.getMessage())));
            }
            afterEach.run();
        });
    }

    /** Sorts what follows from a person's decision, in its transaction. New pages are left to {@link #sort}. */
    void sortAfterDecision(Handle handle, Enrolment actor, Assessment exam) {
        settle(
                exam,
                moves -> moves.stream().noneMatch(move -> move.from().state() == StoredScan.State.NEW),
                moves -> applyIfCurrent(handle, actor, exam, moves));
    }

    private void settle(Assessment exam, Predicate<List<PageMove>> wanted, Consumer<List<PageMove>> apply) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<List<PageMove>> groups = new SortingPlan(load(exam))
                    .moves(student -> isMarked(exam, student)).stream()
                            .filter(wanted)
                            .toList();
            if (groups.isEmpty()) {
                return;
            }
            groups.forEach(apply);
        }
    }

    /** Whether the student can see their mark, or a person has marked something on their pages, which would be lost with them. */
    private boolean isMarked(Assessment exam, long student) {
        return exam.released()
                || database.read(handle -> {
                    AttemptDao dao = new AttemptDao(handle);
                    return dao.find(exam.id(), student).stream()
                            .flatMap(attempt -> dao.items(attempt.id()).stream())
                            .anyMatch(item -> item.findHandShare().isPresent()
                                    || item.draft().values().keySet().stream()
                                            .anyMatch(box ->
                                                    AnswerSource.of(item, box).kind() == AnswerSource.Kind.SCREEN));
                });
    }

    /** Does nothing if someone has come first. The next round then plans again. */
    private void applyIfCurrent(Handle handle, Enrolment actor, Assessment exam, List<PageMove> moves) {
        if (lockIfCurrent(handle, exam, moves)
                && !takesMarkedPages(exam, moves)
                && findClash(handle, exam, moves).isEmpty()) {
            apply(handle, actor, exam, moves);
        }
    }

    /** A marker may have saved since the plan was made. Pages that are set aside with their batch go all the same. */
    private boolean takesMarkedPages(Assessment exam, List<PageMove> moves) {
        return owners(moves.stream().filter(move -> !move.to().byHand()).map(PageMove::from)).stream()
                .anyMatch(student -> isMarked(exam, student));
    }

    private static boolean lockIfCurrent(Handle handle, Assessment exam, List<PageMove> moves) {
        ScanPageDao dao = new ScanPageDao(handle);
        return new AssessmentDao(handle).lock(exam.id())
                && moves.stream().allMatch(move -> dao.find(move.from().id()).equals(Optional.of(move.from())));
    }

    /** Leaves a paper to a person, because its answers could not be entered. */
    private static void hold(Handle handle, Assessment exam, List<PageMove> moves, String reason) {
        if (lockIfCurrent(handle, exam, moves)) {
            moves.stream()
                    .filter(move -> !move.from().counts())
                    .forEach(move -> new ScanPageDao(handle)
                            .update(move.to()
                                    .placed(
                                            StoredScan.State.OTHER_WRITER,
                                            move.to().enrolmentId(),
                                            true)
                                    .withNote(reason)));
        }
    }

    /** Says why the moves cannot be made, if they would give a student two papers or one page twice. */
    static Optional<String> findClash(Handle handle, Assessment exam, List<PageMove> moves) {
        Set<Long> moved = moves.stream().map(move -> move.from().id()).collect(Collectors.toSet());
        for (long student : owners(moves.stream().map(PageMove::to))) {
            List<StoredScan> pages = Stream.concat(
                            new ScanPageDao(handle)
                                    .counting(exam.id(), student).stream().filter(page -> !moved.contains(page.id())),
                            moves.stream().map(PageMove::to).filter(page -> page.countsFor(student)))
                    .filter(StoredScan::isOfPaper)
                    .toList();
            List<String> versions =
                    pages.stream().map(StoredScan::version).distinct().toList();
            if (versions.size() > 1) {
                return Optional.of("pages of versions " + String.join(" and ", versions)
                        + ". Only one paper can count, so first take the other back or set it aside");
            }
            Set<Integer> numbers = new HashSet<>();
            for (StoredScan page : pages) {
                if (!numbers.add(page.number())) {
                    return Optional.of("two scans of page " + page.number()
                            + ". Only one can count, so set the other aside or give it to its writer");
                }
            }
        }
        return Optional.empty();
    }

    /** Stores the moves. Those who lose pages have their answers updated before those who gain any. */
    void apply(Handle handle, Enrolment actor, Assessment exam, List<PageMove> moves) {
        ScanPageDao dao = new ScanPageDao(handle);
        moves.forEach(move -> dao.update(move.to()));
        record Holding(long student, String version) {}
        List<Holding> changed = Stream.concat(
                        moves.stream().map(PageMove::from), moves.stream().map(PageMove::to))
                .filter(page -> page.counts() && page.isOfPaper())
                .map(page -> new Holding(Objects.requireNonNull(page.enrolmentId()), page.version()))
                .distinct()
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        List<StoredPaper> papers = new PaperDao(handle).versions(exam.id());
        for (Holding holding : changed) {
            List<AnswerPage> pages = dao.counting(exam.id(), holding.student).stream()
                    .filter(page -> page.version().equals(holding.version))
                    .flatMap(page -> findAnswerPage(handle, page).stream())
                    .toList();
            papers.stream()
                    .filter(paper -> paper.code().equals(holding.version))
                    .forEach(paper -> answers.update(
                            actor, exam, new AttemptDao(handle).enrolment(holding.student), paper, pages));
        }
    }

    private static Set<Long> owners(Stream<StoredScan> pages) {
        return pages.filter(StoredScan::counts).map(StoredScan::enrolmentId).collect(Collectors.toSet());
    }

    private static Optional<AnswerPage> findAnswerPage(Handle handle, StoredScan page) {
        ScanPageDao dao = new ScanPageDao(handle);
        return page.findPageId()
                .flatMap(id -> new PageLayoutDao(handle).find(page.assessmentId(), id))
                .map(layout ->
                        new AnswerPage(page.id(), layout, page.isStraightened() ? dao.readings(page.id()) : List.of()));
    }
}
