package org.swarf.assessment.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.ItemKeyDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.RulesAndKey;
import org.swarf.assessment.VersionPins;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.ItemScorer;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.problem.InvalidInputException;
import org.swarf.problem.Problem;
import org.swarf.problem.Prose;

/** Works out what a regrade would do to one assessment, without storing anything. */
final class RegradePlanner {
    private final Handle handle;
    private final Assessment assessment;
    private final VersionPins pins;
    private final ItemLoader loader;
    private final Set<Long> excused;
    /** The ids of the papers of earlier printings, and of the enrolments for which those are entered. */
    private final Set<Long> earlierPapers = new HashSet<>();

    private final Set<Long> earlierWriters = new HashSet<>();
    private final Map<String, String> obstacles = new TreeMap<>();

    /** For each version that was set, the current one in the same currency. */
    private final Map<String, Optional<Problem>> currentVersions = new HashMap<>();

    /** An item with its new marks, and its checks with theirs. */
    record RemarkedItem(
            Attempt attempt,
            AttemptItem item,
            LoadedItem.Ready loaded,
            List<AnswerEvent> checks,
            RegradeService.Change change) {}

    /** A printed question with the problem version and the key that it would get. */
    record RemarkedPaperItem(PaperItem item, LoadedItem.Ready loaded) {}

    RegradePlanner(Handle handle, Assessment assessment, VersionPins pins, ItemLoader loader) {
        this.handle = handle;
        this.assessment = assessment;
        this.pins = pins;
        this.loader = loader;
        excused = new GradebookDao(handle).excusedFrom(assessment.id());
        int present = new PrintingDao(handle).presentNumber(assessment.id());
        if (present > 1) {
            PaperDao papers = new PaperDao(handle);
            papers.versions(assessment.id()).stream()
                    .filter(paper -> paper.printing() < present)
                    .forEach(paper -> earlierPapers.add(paper.id()));
            Map<Long, List<Long>> writers = papers.writers(assessment.id());
            earlierPapers.forEach(paper -> earlierWriters.addAll(writers.getOrDefault(paper, List.of())));
        }
    }

    /** For each problem met so far that cannot be marked in its current version, the reason, by its title. */
    Map<String, String> obstacles() {
        return obstacles;
    }

    /** Returns the students' items that would differ in any way. */
    List<RemarkedItem> items(List<Attempt> attempts) {
        AttemptDao dao = new AttemptDao(handle);
        List<RemarkedItem> found = new ArrayList<>();
        for (Attempt attempt : attempts) {
            ItemScorer scorer = new ItemScorer(dao, ItemScorer.scheduleOf(handle, assessment, attempt), attempt);
            if (scorer.schedule().isPreview()) {
                continue;
            }
            Map<Long, List<AnswerEvent>> allChecks = dao.checks(attempt.id());
            Map<Long, RulesAndKey> rulesAndKeys = new ItemKeyDao(handle).ofAttempt(attempt.id());
            for (AttemptItem item : dao.items(attempt.id())) {
                RulesAndKey rulesAndKey = rulesAndKeys.getOrDefault(item.id(), loader.currentRulesWithoutKey());
                List<AnswerEvent> checks = allChecks.getOrDefault(item.id(), List.of());
                findCurrent(item.drawn(), rulesAndKey, earlierWriters.contains(attempt.enrolmentId()))
                        .map(loaded -> remark(scorer, item, checks, loaded))
                        .filter(fresh -> !fresh.item.equals(item)
                                || !fresh.checks.equals(checks)
                                || isOutdated(item.drawn(), rulesAndKey, fresh.loaded))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /**
     * Returns the printed questions whose version, rules or key would change, so that the key and the papers that are
     * still to be marked get a correction too. A version with other answer boxes than the printed ones is not taken.
     */
    List<RemarkedPaperItem> paperItems() {
        List<RemarkedPaperItem> found = new ArrayList<>();
        for (PaperItem item : new PaperDao(handle).allItems(assessment.id())) {
            List<String> printed = List.copyOf(
                    loader.load(item.drawn(), item.rulesAndKey()).labels().keySet());
            findCurrent(item.drawn(), item.rulesAndKey(), earlierPapers.contains(item.paperVersionId()))
                    .filter(loaded -> printed.isEmpty()
                            || printed.equals(List.copyOf(loaded.labels().keySet())))
                    .or(() -> findAsSet(item.drawn(), item.rulesAndKey()))
                    .filter(loaded -> isOutdated(item.drawn(), item.rulesAndKey(), loaded))
                    .ifPresent(loaded -> found.add(new RemarkedPaperItem(item, loaded)));
        }
        return found;
    }

    private RemarkedItem remark(
            ItemScorer scorer, AttemptItem item, List<AnswerEvent> oldChecks, LoadedItem.Ready loaded) {
        List<AnswerEvent> checks = oldChecks.stream()
                .map(check -> check.with(scorer.mark(loaded, check.texts())))
                .toList();
        AttemptItem.Draft draft = item.draft();
        if (!draft.marks().parts().isEmpty()) {
            draft = new AttemptItem.Draft(
                    draft.values(), scorer.mark(loaded, draft.texts()), draft.savedAt(), draft.lastSerial());
        }
        AttemptItem.Score score = scorer.score(item.with(item.drawn(), draft, item.score()), loaded, checks);
        AttemptItem remarked = item.with(item.drawn(), draft, score);
        boolean unmarked = item.isWritten() && item.isUnmarked();
        return new RemarkedItem(
                scorer.attempt(),
                remarked,
                loaded,
                checks,
                new RegradeService.Change(
                        scorer.schedule().enrolment(),
                        item.place(),
                        loaded.title(),
                        item.points() * (unmarked ? item.score().draft() : item.share(true)),
                        item.points() * (unmarked ? score.draft() : remarked.share(true)),
                        item.overridePoints() != null,
                        unmarked,
                        excused.contains(scorer.attempt().enrolmentId()),
                        remarked.hasWaitingBoxes() && !item.hasWaitingBoxes()));
    }

    private boolean isOutdated(AttemptItem.Drawn drawn, RulesAndKey rulesAndKey, LoadedItem.Ready loaded) {
        return !pins.problems().versionIdOf(loaded.instance().problem()).equals(drawn.versionId())
                || rulesAndKey.differsFrom(loaded.rulesAndKey());
    }

    /**
     * Puts the drawn values into the problem's current version, or else into the version that was set.
     *
     * @param earlierPrinting whether the problem may have been rewritten for later papers, so that it asks something else
     */
    private Optional<LoadedItem.Ready> findCurrent(
            AttemptItem.Drawn drawn, RulesAndKey rulesAndKey, boolean earlierPrinting) {
        String why = "It is no longer in the bank, or its file has a fault.";
        try {
            Optional<Problem> current = currentVersions.computeIfAbsent(
                    drawn.versionId(), versionId -> pins.findCurrentLike(assessment, drawn.problemId(), versionId));
            if (current.isPresent()) {
                Instance instance = current.get().restore(drawn.values(), drawn.units());
                Optional<String> obstacle = findObstacle(drawn, instance, earlierPrinting);
                if (obstacle.isEmpty()) {
                    return Optional.of(loader.current(instance));
                }
                why = obstacle.get();
            }
        } catch (InvalidInputException unfit) {
            why = "What was set does not fit it any more. " + unfit.getMessage()
                    + " To correct it for these students, publish a version with the givens and options that they had.";
        } catch (RuntimeException failure) {
            why = loader.broken(drawn, rulesAndKey, failure).reason();
        }
        Optional<LoadedItem.Ready> asSet = findAsSet(drawn, rulesAndKey);
        if (asSet.isPresent()) {
            obstacles.putIfAbsent(asSet.get().title(), why);
        } else {
            obstacles.put(
                    loader.load(drawn, rulesAndKey).title(),
                    why + " The version that was set cannot be opened either, so its marks stay as they are.");
        }
        return asSet;
    }

    private Optional<String> findObstacle(AttemptItem.Drawn drawn, Instance current, boolean earlierPrinting) {
        if (pins.problems().versionIdOf(current.problem()).equals(drawn.versionId())) {
            return Optional.empty();
        }
        try {
            Instance asSet = loader.restore(drawn);
            return earlierPrinting && !wordingOf(asSet).equals(wordingOf(current))
                    ? Optional.of(
                            "This holds for the papers of an earlier printing, on which it is worded differently.")
                    : StoredAnswerFit.findObstacle(asSet, current);
        } catch (RuntimeException unreadable) {
            // A version that can no longer be opened is repaired by whichever one fits its numbers.
            return Optional.empty();
        }
    }

    private static List<String> wordingOf(Instance instance) {
        return Stream.concat(
                        instance.statement().stream().map(Prose::plain),
                        instance.asks().stream().map(Ask::label))
                .toList();
    }

    private Optional<LoadedItem.Ready> findAsSet(AttemptItem.Drawn drawn, RulesAndKey rulesAndKey) {
        try {
            return Optional.of(loader.current(loader.restore(drawn)));
        } catch (RuntimeException failure) {
            loader.broken(drawn, rulesAndKey, failure);
            return Optional.empty();
        }
    }
}
