package org.swarf.assessment.scansort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scan.ScanUpload;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.course.Enrolment;
import org.swarf.paper.BubbleText;

/**
 * Works out where each page belongs that no person has placed. It starts afresh each time, so the order in which pages arrive
 * does not matter, and undoing a step undoes what followed from it.
 */
final class SortingPlan {
    private enum Evidence {
        NONE,
        BUBBLED_ID,
        PRINTED_NAME,
        PERSON
    }

    /** Whose a paper seems to be. Its state is {@code COUNTS} unless the paper itself gives a reason for doubt. */
    private record Claim(StoredScan.State state, @Nullable Long student, Evidence evidence) {}

    private final ExamScans scans;
    private final Map<String, List<StoredScan>> byVersion = new TreeMap<>();
    private final Map<String, List<Enrolment>> byIdDigits;
    private final Map<String, Set<Long>> enteredFor = new HashMap<>();
    private final Set<Long> withNamedPaper = new HashSet<>();
    private final Map<String, Claim> claims = new HashMap<>();

    /** For each student, the papers that may be theirs, with the evidence for each. */
    private final Map<Long, Map<String, Evidence>> papersOf = new HashMap<>();

    SortingPlan(ExamScans scans) {
        this.scans = scans;
        byIdDigits = scans.students().values().stream()
                .collect(Collectors.groupingBy(student -> BubbleText.idDigits(student.studentId())));
        scans.entered()
                .forEach((student, version) -> enteredFor
                        .computeIfAbsent(version, any -> new HashSet<>())
                        .add(student));
        scans.papers().values().stream()
                .map(StoredPaper::enrolmentId)
                .filter(Objects::nonNull)
                .forEach(withNamedPaper::add);
        scans.pages().stream()
                .filter(page -> page.isOfPaper() && !isUndone(page) && page.state() != StoredScan.State.SET_ASIDE)
                .filter(page -> page.isStraightened() || page.counts())
                .forEach(page -> byVersion
                        .computeIfAbsent(page.version(), any -> new ArrayList<>())
                        .add(page));
        byVersion.forEach((version, pages) -> {
            Claim claim = claimOf(version, pages);
            claims.put(version, claim);
            if (claim.student != null) {
                note(claim.student, version, claim.evidence);
            }
            givenTo(pages).forEach(student -> note(student, version, Evidence.PERSON));
        });
    }

    private void note(long student, String version, Evidence evidence) {
        papersOf.computeIfAbsent(student, any -> new HashMap<>()).put(version, evidence);
    }

    /**
     * The pages that must move, in groups that each move together.
     *
     * @param isMarked tells the students from whom only a person may take a page
     */
    List<List<PageMove>> moves(LongPredicate isMarked) {
        Map<String, List<PageMove>> moves = new LinkedHashMap<>();
        scans.pages().stream()
                .filter(page -> isUndone(page) && page.counts())
                .forEach(page -> moves.computeIfAbsent(page.version(), any -> new ArrayList<>())
                        .add(new PageMove(page, page.placed(StoredScan.State.SET_ASIDE, page.enrolmentId(), true))));
        byVersion.forEach((version, pages) -> {
            Claim claim = Objects.requireNonNull(claims.get(version));
            StoredScan.State state = stateOf(version, pages, claim);
            Long student = state == StoredScan.State.NO_NAME ? null : claim.student;
            pages.stream()
                    .filter(page -> !page.byHand())
                    .map(page -> new PageMove(page, page.placed(state, student, false)))
                    .filter(move -> !move.from().equals(move.to()))
                    .filter(move -> !move.from().counts()
                            || !isMarked.test(Objects.requireNonNull(move.from().enrolmentId())))
                    .forEach(move -> moves.computeIfAbsent(version, any -> new ArrayList<>())
                            .add(move));
        });
        return List.copyOf(moves.values());
    }

    private boolean isUndone(StoredScan page) {
        return scans.fileOf(page).state() == ScanUpload.State.UNDOING;
    }

    private static Set<Long> givenTo(List<StoredScan> pages) {
        return pages.stream()
                .filter(page -> page.byHand() && page.counts())
                .map(StoredScan::enrolmentId)
                .collect(Collectors.toSet());
    }

    private Claim claimOf(String version, List<StoredScan> pages) {
        Set<Long> given = givenTo(pages);
        Long named = scans.printedFor(version);
        if (!scans.papers().containsKey(version)) {
            return new Claim(StoredScan.State.FOREIGN, null, Evidence.NONE);
        }
        if (!given.isEmpty()) {
            return given.size() == 1
                    ? new Claim(StoredScan.State.COUNTS, given.iterator().next(), Evidence.PERSON)
                    : new Claim(StoredScan.State.REPEATED, named, Evidence.NONE);
        }
        if (pages.stream().anyMatch(StoredScan::byHand)) {
            return new Claim(
                    named == null ? StoredScan.State.NO_NAME : StoredScan.State.OTHER_WRITER, named, Evidence.NONE);
        }
        if (Objects.requireNonNull(scans.papers().get(version)).isOfAnErasedStudent()) {
            return new Claim(StoredScan.State.REMOVED_STUDENT, null, Evidence.NONE);
        }
        Set<String> ids = pages.stream()
                .map(StoredScan::bubbledId)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        List<Long> fitting = ids.stream()
                .flatMap(id -> byIdDigits.getOrDefault(id, List.of()).stream())
                .map(Enrolment::id)
                .toList();
        if (named == null && (ids.size() != 1 || fitting.size() != 1)) {
            return new Claim(StoredScan.State.NO_NAME, null, Evidence.NONE);
        }
        Long student = named == null ? fitting.get(0) : named;
        Set<Long> typed = enteredFor.getOrDefault(version, Set.of());
        boolean agree =
                (fitting.isEmpty() || fitting.contains(student)) && (typed.isEmpty() || typed.equals(Set.of(student)));
        return new Claim(
                agree ? StoredScan.State.COUNTS : StoredScan.State.OTHER_WRITER,
                student,
                named == null ? Evidence.BUBBLED_ID : Evidence.PRINTED_NAME);
    }

    /**
     * One repeated page holds back its whole paper. The paper may have been photocopied, and then nothing but the handwriting
     * tells whose its other pages are.
     */
    private StoredScan.State stateOf(String version, List<StoredScan> pages, Claim claim) {
        if (claim.state != StoredScan.State.FOREIGN
                && pages.stream().map(StoredScan::number).distinct().count() < pages.size()) {
            return StoredScan.State.REPEATED;
        }
        Long student = claim.student;
        if (claim.state != StoredScan.State.COUNTS || student == null) {
            return claim.state;
        }
        Enrolment enrolment = scans.students().get(student);
        if (enrolment == null || (!enrolment.active() && pages.stream().noneMatch(page -> page.countsFor(student)))) {
            return StoredScan.State.REMOVED_STUDENT;
        }
        boolean hasRival = papersOf.getOrDefault(student, Map.of()).entrySet().stream()
                .anyMatch(other ->
                        !other.getKey().equals(version) && other.getValue().compareTo(claim.evidence) >= 0);
        if (hasRival || !scans.entered().getOrDefault(student, version).equals(version)) {
            return StoredScan.State.SECOND_PAPER;
        }
        // One wrong bubble can give a classmate's ID, and that classmate's own paper may be in a later batch.
        return claim.evidence == Evidence.BUBBLED_ID
                        && withNamedPaper.contains(student)
                        && pages.stream().noneMatch(page -> page.countsFor(student))
                ? StoredScan.State.NO_NAME
                : StoredScan.State.COUNTS;
    }
}
