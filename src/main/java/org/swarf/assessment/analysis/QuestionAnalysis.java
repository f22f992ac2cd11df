package org.swarf.assessment.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.MethodMarks;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;
import org.swarf.storage.Database;

/**
 * Works out the difficulty, the discrimination and the common slips of each problem of an assessment, and of its parts.
 * Late penalties are left out, because they say nothing about a question.
 */
public record QuestionAnalysis(Database database, ItemLoader loader) {
    /**
     * The statistics of one problem, among the students who have a score for it.
     *
     * @param pending how many more students have an answer to it that waits for a marker
     * @param difficulty the mean share of its points that was earned
     * @param discrimination the correlation of that share with the share earned on the rest of the assessment
     */
    public record ProblemStatistics(
            ProblemName problem,
            boolean dropped,
            int students,
            int pending,
            OptionalDouble difficulty,
            OptionalDouble discrimination,
            List<PartStatistics> parts,
            List<Slip> slips) {}

    /** The same for one answer box, as it was marked. The rest of the assessment includes the problem's other boxes. */
    public record PartStatistics(
            String label, int students, int blank, OptionalDouble difficulty, OptionalDouble discrimination) {}

    /** The topic is empty, and the title is the id, if the problem cannot be read. */
    public record ProblemName(String id, String title, String topic) {}

    /** A slip that students made, with the labels of the boxes that it showed in and the advice that one of them got. */
    public record Slip(List<String> boxes, String id, String advice, int students) {}

    /** Returns the statistics in the order of the questions. From a pool, only problems that someone got are listed. */
    public List<ProblemStatistics> of(Assessment assessment, List<GradebookEntry> entries) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (Question question : database.read(handle -> new AssessmentDao(handle).questions(assessment.id()))) {
            question.pool()
                    .forEach(candidate -> tallies.putIfAbsent(
                            candidate.problemId(),
                            new Tally(candidate, question.pool().size() == 1)));
        }
        List<GradebookEntry> counted = entries.stream()
                .filter(GradebookEntry::counts)
                .filter(entry -> entry.state() != GradebookEntry.State.UNDER_WAY || !assessment.isExam())
                .toList();
        new ScoredItemReader(database, loader).forEach(counted, (entry, items) -> {
            for (ScoredItem item : items) {
                Tally tally = tallies.get(item.item().drawn().problemId());
                if (tally != null) {
                    tally.add(item, items);
                }
            }
        });
        return database.read(handle -> tallies.values().stream()
                .filter(tally -> tally.fixed || tally.pending > 0 || tally.scores.size() > 0)
                .map(tally -> statistics(handle, tally))
                .toList());
    }

    /** Returns one broken item of each problem that has any. To be quick, it tries one item of each problem version. */
    public List<LoadedItem.Broken> brokenProblems(Assessment assessment) {
        return database.read(handle -> {
            Map<String, LoadedItem.Broken> found = new LinkedHashMap<>();
            for (AttemptItem item : new AttemptDao(handle).oneItemOfEachVersion(assessment.id())) {
                if (!item.dropped() && loader.load(handle, item) instanceof LoadedItem.Broken broken) {
                    found.putIfAbsent(broken.problemId(), broken);
                }
            }
            return List.copyOf(found.values());
        });
    }

    private ProblemStatistics statistics(Handle handle, Tally tally) {
        List<Slip> slips = new ArrayList<>();
        tally.slips.forEach((id, made) -> slips.add(new Slip(
                loader.load(handle, made.sample).labels().entrySet().stream()
                        .filter(box -> made.boxes.contains(box.getKey()))
                        .map(Map.Entry::getValue)
                        .toList(),
                id,
                made.advice,
                made.attempts.size())));
        slips.sort(Comparator.comparingInt(Slip::students).reversed().thenComparing(Slip::id));
        String id = tally.candidate.problemId();
        return new ProblemStatistics(
                loader.findHeading(tally.candidate)
                        .map(heading -> new ProblemName(id, heading.title(), heading.topic()))
                        .orElse(new ProblemName(id, id, "")),
                tally.candidate.dropped(),
                tally.scores.size(),
                tally.pending,
                tally.scores.mean(),
                tally.scores.correlation(),
                tally.parts.entrySet().stream()
                        .map(part -> new PartStatistics(
                                part.getKey().label,
                                part.getValue().size(),
                                tally.blanks.getOrDefault(part.getKey(), 0),
                                part.getValue().mean(),
                                part.getValue().correlation()))
                        .toList(),
                slips);
    }

    /** Boxes are told apart by what they ask, because a matching question gives each student its boxes in another order. */
    private record PartKey(String label, int occurrence) {}

    private record SlipTally(AttemptItem sample, String advice, Set<String> boxes, Set<Long> attempts) {}

    private static final class Tally {
        private final Question.Candidate candidate;
        private final boolean fixed;
        private final ScoreSample scores = new ScoreSample();
        private final Map<PartKey, ScoreSample> parts = new LinkedHashMap<>();
        private final Map<PartKey, Integer> blanks = new HashMap<>();
        private final Map<String, SlipTally> slips = new HashMap<>();
        private int pending;

        Tally(Question.Candidate candidate, boolean fixed) {
            this.candidate = candidate;
            this.fixed = fixed;
        }

        void add(ScoredItem scored, List<ScoredItem> ofAttempt) {
            AttemptItem item = scored.item();
            if (item.isPending()) {
                pending++;
                return;
            }
            List<ScoredItem> others = ofAttempt.stream()
                    .filter(other ->
                            other.item().id() != item.id() && !other.item().dropped())
                    .toList();
            scores.add(scored.pointsWithoutPenalty() / item.points(), restOf(others, 0, 0));
            Map<String, Integer> seen = new HashMap<>();
            for (ScoredItem.Part part : scored.parts()) {
                PartKey key = new PartKey(part.label(), seen.merge(part.label(), 1, Integer::sum));
                if (part.credit().isPresent() && !part.name().isEmpty()) {
                    parts.computeIfAbsent(key, first -> new ScoreSample())
                            .add(
                                    part.credit().getAsDouble(),
                                    restOf(
                                            others,
                                            item.points() * scored.marked() - part.points(),
                                            item.points() - part.worth()));
                    if (part.mark()
                            .filter(mark -> mark.verdict() != Verdict.BLANK)
                            .isEmpty()) {
                        blanks.merge(key, 1, Integer::sum);
                    }
                }
            }
            scored.tries().forEach(marks -> note(item, marks));
        }

        /** The share earned on these questions and some further points. It is unknown while one waits for a marker. */
        private static OptionalDouble restOf(List<ScoredItem> others, double earned, double possible) {
            double outOf = possible
                    + others.stream()
                            .mapToDouble(other -> other.item().points())
                            .sum();
            return outOf < 1e-9
                            || others.stream().anyMatch(other -> other.item().isPending())
                    ? OptionalDouble.empty()
                    : OptionalDouble.of((earned
                                    + others.stream()
                                            .mapToDouble(ScoredItem::pointsWithoutPenalty)
                                            .sum())
                            / outOf);
        }

        private void note(AttemptItem item, Marks marks) {
            marks.parts()
                    .forEach((box, mark) -> mark.mistake().ifPresent(id -> {
                        SlipTally made = slips.computeIfAbsent(
                                id,
                                key -> new SlipTally(
                                        item, MethodMarks.messageWithout(mark), new HashSet<>(), new HashSet<>()));
                        made.boxes.add(box);
                        made.attempts.add(item.attemptId());
                    }));
        }
    }
}
