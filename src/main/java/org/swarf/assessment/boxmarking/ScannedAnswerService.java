package org.swarf.assessment.boxmarking;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.StandInMarking;
import org.swarf.assessment.paper.MarkedPaperWriter;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.course.Enrolment;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.quantity.NumberStyle;

/**
 * Keeps a student's answers in step with their scanned pages. A sure reading becomes an answer, and every other box
 * waits for a person, so the paper is pending until all of it is known.
 */
public record ScannedAnswerService(PaperMarkingService papers) {
    /**
     * Call this after any change to a student's pages. It never replaces what a person entered, except that whatever
     * was read or marked from a page is taken back when that page has gone. Repeating it changes nothing.
     *
     * @param pages all the pages that count for the student now, with one scan of each
     * @throws UserException if there are pages, and another version is entered for the student
     */
    public void update(
            Enrolment actor, Assessment assessment, Enrolment student, StoredPaper paper, List<AnswerPage> pages) {
        papers.database().change(handle -> {
            MarkedPaperWriter writer = papers.writer(
                    handle, assessment, PaperMarkingService.Answers.none(paper, student, NumberStyle.POINT));
            Optional<Attempt> entered = writer.lock();
            if (pages.isEmpty()
                    && entered.filter(found ->
                                    new PaperDao(handle).codeOf(found.id()).equals(paper.code()))
                            .isEmpty()) {
                return;
            }
            Attempt attempt = writer.open();
            if (pages.isEmpty() && isOnlyFromScans(handle, attempt)) {
                papers.erase(actor, assessment, student, "Its scanned pages were withdrawn.");
                return;
            }
            boolean lostAPage = enter(writer, attempt, pages);
            if (entered.isEmpty() || lostAPage) {
                papers.log()
                        .add(
                                actor,
                                student,
                                assessment.title() + ": version " + paper.code()
                                        + (lostAPage
                                                ? " lost a scanned page, and the answers from that page were taken back"
                                                : " entered from its scans"),
                                "");
            }
        });
    }

    /** Returns whether the paper has lost a page that it had. */
    private boolean enter(MarkedPaperWriter writer, Attempt attempt, List<AnswerPage> pages) {
        Handle handle = writer.handle();
        CutoutDao cutouts = new CutoutDao(handle);
        AttemptDao dao = new AttemptDao(handle);
        writer.write(
                attempt,
                (item, ready) -> new ScannedQuestion(
                                item,
                                new StandInMarking(ready, writer.assessment().settings(), attempt.numberStyle()),
                                pages,
                                cutouts.of(item.id()),
                                Cutout.on(pages, item.place()))
                        .edits(),
                item -> Map.of());
        boolean lostAPage = false;
        for (AttemptItem item : dao.items(attempt.id())) {
            List<Cutout> before = cutouts.of(item.id());
            List<Cutout> now = Cutout.on(pages, item.place());
            if (!Set.copyOf(before).equals(Set.copyOf(now))) {
                Set<Long> seen = item.isWritten() ? seenByItsMarker(cutouts, item) : Set.of();
                if (!seen.isEmpty()
                        && (!scansOf(now).containsAll(seen) || !scansOf(before).containsAll(scansOf(now)))) {
                    cutouts.reopenWritten(item.id());
                }
                cutouts.replace(item.id(), now);
                lostAPage |= !now.containsAll(before);
            }
            if (item.draft().values().isEmpty()) {
                dao.update(waitingAsAWhole(item, papers.loader().load(handle, item)));
            }
        }
        dao.updateTotals(attempt);
        return lostAPage;
    }

    /** The scans from which a written answer may have been marked. There are none if it was marked from the paper itself. */
    private static Set<Long> seenByItsMarker(CutoutDao cutouts, AttemptItem written) {
        Set<Long> scans = new HashSet<>(scansOf(cutouts.of(written.id())));
        scans.removeAll(cutouts.uploadedAfterMarking(written.id()));
        return scans;
    }

    private static Set<Long> scansOf(List<Cutout> cutouts) {
        return cutouts.stream().map(Cutout::scanId).collect(Collectors.toSet());
    }

    /** A question that cannot be opened is pending until a regrade repairs it or its points are overridden. */
    private static AttemptItem waitingAsAWhole(AttemptItem item, LoadedItem broken) {
        Map<String, FieldValue> values = new LinkedHashMap<>();
        Map<String, Mark> marks = new LinkedHashMap<>();
        for (String box :
                broken.labels().isEmpty() ? Set.of("") : broken.labels().keySet()) {
            values.put(box, new FieldValue(PaperAnswers.WAITING, Map.of(), false, 0));
            marks.put(box, PaperAnswers.waiting(""));
        }
        return item.with(
                item.drawn(),
                new AttemptItem.Draft(
                        values,
                        new Marks(marks),
                        item.draft().savedAt(),
                        item.draft().lastSerial()),
                item.score());
    }

    /** Whether nothing in the attempt was typed from the paper itself, overridden, or taken from pages since purged. */
    private static boolean isOnlyFromScans(Handle handle, Attempt attempt) {
        CutoutDao cutouts = new CutoutDao(handle);
        for (AttemptItem item : new AttemptDao(handle).items(attempt.id())) {
            Set<Long> scans = scansOf(cutouts.of(item.id()));
            boolean hasOwn = item.isWritten()
                    ? !item.isUnmarked() && seenByItsMarker(cutouts, item).isEmpty()
                    : item.draft().texts().entrySet().stream().anyMatch(text -> {
                        AnswerSource source = AnswerSource.of(item, text.getKey());
                        return !text.getValue().equals(PaperAnswers.WAITING)
                                && !text.getValue().isEmpty()
                                && !(source.isFromScans()
                                        && !source.scans().isEmpty()
                                        && scans.containsAll(source.scans()));
                    });
            if (hasOwn || item.overridePoints() != null) {
                return false;
            }
        }
        return true;
    }
}
