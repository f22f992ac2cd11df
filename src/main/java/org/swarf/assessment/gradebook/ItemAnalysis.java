package org.swarf.assessment.gradebook;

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
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.MethodMarks;
import org.swarf.grading.Marks;
import org.swarf.storage.Database;

/** Works out the difficulty, the discrimination and the common slips of each problem of an assessment. */
public record ItemAnalysis(Database database, ItemLoader loader) {
    /** With fewer students a correlation says nothing. */
    private static final int MIN_STUDENTS = 5;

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
            List<Slip> slips) {}

    /** The topic is empty, and the title is the id, if the problem cannot be read. */
    public record ProblemName(String id, String title, String topic) {}

    /**
     * A slip that students made, with the labels of the boxes that it showed in and the advice that one of them got.
     */
    public record Slip(List<String> boxes, String id, String advice, int students) {}

    /** Returns the statistics in the order of the questions. From a pool, only problems that someone got are listed. */
    public List<ProblemStatistics> of(Assessment assessment, List<GradebookEntry> entries) {
        return database.read(handle -> {
            AttemptDao dao = new AttemptDao(handle);
            Map<String, Tally> tallies = new LinkedHashMap<>();
            for (Question question : new AssessmentDao(handle).questions(assessment.id())) {
                question.pool()
                        .forEach(candidate -> tallies.putIfAbsent(
                                candidate.problemId(),
                                new Tally(candidate, question.pool().size() == 1)));
            }
            for (GradebookEntry entry : entries) {
                boolean over = entry.state() != GradebookEntry.State.UNDER_WAY;
                if (over || !assessment.isExam()) {
                    dao.find(assessment.id(), entry.schedule().enrolment().id())
                            .ifPresent(attempt -> count(dao, attempt, over, tallies));
                }
            }
            return tallies.values().stream()
                    .filter(tally -> tally.fixed || tally.pending > 0 || !tally.shares.isEmpty())
                    .map(tally -> statistics(handle, tally))
                    .toList();
        });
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

    private void count(AttemptDao dao, Attempt attempt, boolean over, Map<String, Tally> tallies) {
        List<AttemptItem> items = dao.items(attempt.id());
        Map<Long, List<AnswerEvent>> checks = dao.checks(attempt.id());
        for (AttemptItem item : items) {
            Tally tally = tallies.get(item.drawn().problemId());
            if (tally == null) {
                continue;
            }
            if (item.isPending()) {
                tally.pending++;
                continue;
            }
            List<AttemptItem> rest = items.stream()
                    .filter(other -> other.id() != item.id() && !other.dropped())
                    .toList();
            tally.shares.add(item.earned(over) / item.points());
            if (rest.stream().noneMatch(AttemptItem::isPending)) {
                tally.sharesWithRest.add(item.earned(over) / item.points());
                tally.rests.add(
                        rest.stream().mapToDouble(other -> other.earned(over)).sum()
                                / rest.stream().mapToDouble(AttemptItem::points).sum());
            }
            checks.getOrDefault(item.id(), List.of()).forEach(check -> tally.note(item, check.marks()));
            if (over) {
                tally.note(item, item.draft().marks());
            }
        }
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
                tally.shares.size(),
                tally.pending,
                tally.shares.stream().mapToDouble(Double::doubleValue).average(),
                correlation(tally.sharesWithRest, tally.rests),
                slips);
    }

    /** Pearson's correlation coefficient. It is empty if there are too few students or either side does not vary. */
    private static OptionalDouble correlation(List<Double> xs, List<Double> ys) {
        double meanX = xs.stream().mapToDouble(Double::doubleValue).average().orElse(0);
        double meanY = ys.stream().mapToDouble(Double::doubleValue).average().orElse(0);
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < xs.size(); i++) {
            double x = xs.get(i) - meanX;
            double y = ys.get(i) - meanY;
            xx += x * x;
            yy += y * y;
            xy += x * y;
        }
        return xs.size() >= MIN_STUDENTS && xx > 1e-12 && yy > 1e-12
                ? OptionalDouble.of(xy / Math.sqrt(xx * yy))
                : OptionalDouble.empty();
    }

    private record SlipTally(AttemptItem sample, String advice, Set<String> boxes, Set<Long> attempts) {}

    private static final class Tally {
        private final Question.Candidate candidate;
        private final boolean fixed;
        private final List<Double> shares = new ArrayList<>();

        /** The shares of the students whose other answers are all marked. {@code rests} has what those answers earned. */
        private final List<Double> sharesWithRest = new ArrayList<>();

        private final List<Double> rests = new ArrayList<>();

        private final Map<String, SlipTally> slips = new HashMap<>();
        private int pending;

        Tally(Question.Candidate candidate, boolean fixed) {
            this.candidate = candidate;
            this.fixed = fixed;
        }

        void note(AttemptItem item, Marks marks) {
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
