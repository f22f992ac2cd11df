package org.swarf.assessment.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.MathText;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.ItemAnalysisDao;
import org.swarf.assessment.ItemKey;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.ItemScorer;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.PointShares;
import org.swarf.grading.Verdict;
import org.swarf.storage.Database;

/** Reads a class's work on an assessment, with a few queries for each hundred students and no more of it in memory. */
public record ScoredItemReader(Database database, ItemLoader loader) {
    private static final int BATCH = 100;

    /** The letters of a diagram are dealt anew for each student, so they do not say what a box asks for. */
    private static final Pattern DIAGRAM_LETTER = Pattern.compile("part [A-Z]");

    /**
     * Gives the action each entry in order, with the items of its attempt, or with none if it has no attempt. The
     * action runs while no connection is held.
     */
    public void forEach(List<GradebookEntry> entries, BiConsumer<GradebookEntry, List<ScoredItem>> action) {
        read(entries, true, action);
    }

    /** Like {@link #forEach}, and quicker, for a caller that reads neither the parts nor the tries of an item. */
    public void forEachWithoutParts(List<GradebookEntry> entries, BiConsumer<GradebookEntry, List<ScoredItem>> action) {
        read(entries, false, action);
    }

    private void read(
            List<GradebookEntry> entries, boolean withParts, BiConsumer<GradebookEntry, List<ScoredItem>> action) {
        if (entries.isEmpty()) {
            return;
        }
        Map<Long, Attempt> attempts =
                database
                        .read(handle -> new AttemptDao(handle)
                                .all(entries.get(0).assessment().id()))
                        .stream()
                        .collect(Collectors.toMap(Attempt::enrolmentId, Function.identity()));
        for (int from = 0; from < entries.size(); from += BATCH) {
            List<GradebookEntry> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
            Map<Long, Started> started = new HashMap<>();
            for (GradebookEntry entry : batch) {
                Attempt attempt = attempts.get(entry.schedule().enrolment().id());
                if (attempt != null) {
                    started.put(attempt.id(), new Started(entry, attempt));
                }
            }
            Map<Long, List<ScoredItem>> items = database.read(handle -> itemsOf(handle, started, withParts));
            batch.forEach(entry -> action.accept(
                    entry, items.getOrDefault(entry.schedule().enrolment().id(), List.of())));
        }
    }

    private record Started(GradebookEntry entry, Attempt attempt) {
        boolean isOver() {
            return entry.state() != GradebookEntry.State.UNDER_WAY;
        }

        boolean isLate(AttemptItem item) {
            return entry.schedule().lateFactor(item.draft().savedAt()) < 1;
        }
    }

    /** Returns the items by the id of their student's enrolment. Work that was on time needs no checks for its score. */
    private Map<Long, List<ScoredItem>> itemsOf(Handle handle, Map<Long, Started> started, boolean withParts) {
        ItemAnalysisDao dao = new ItemAnalysisDao(handle);
        List<Long> ids = List.copyOf(started.keySet());
        Map<Long, List<ItemAnalysisDao.QuestionItem>> items = dao.items(ids);
        Map<Long, ItemKey> keys = withParts ? dao.keys(ids) : Map.of();
        Map<Long, List<AnswerEvent>> checks = dao.checks(started.values().stream()
                .filter(work -> !work.entry.assessment().isExam())
                .filter(work -> withParts
                        || items.getOrDefault(work.attempt.id(), List.of()).stream()
                                .anyMatch(found -> work.isLate(found.item())))
                .map(work -> work.attempt.id())
                .toList());
        Map<Long, List<ScoredItem>> scored = new HashMap<>();
        started.forEach((id, work) -> scored.put(
                work.attempt.enrolmentId(),
                items.getOrDefault(id, List.of()).stream()
                        .map(found -> score(
                                handle,
                                work,
                                found,
                                checks.getOrDefault(found.item().id(), List.of()),
                                keys.get(found.item().id())))
                        .toList()));
        return scored;
    }

    private ScoredItem score(
            Handle handle,
            Started work,
            ItemAnalysisDao.QuestionItem found,
            List<AnswerEvent> checks,
            @Nullable ItemKey key) {
        AttemptItem item = found.item();
        List<Marks> tries =
                new ArrayList<>(checks.stream().map(AnswerEvent::marks).toList());
        if (work.isOver()) {
            tries.add(item.draft().marks());
        }
        List<ScoredItem.Part> parts = partsOf(
                item,
                countedMarks(handle, work, item, checks),
                key,
                work.entry.assessment().isOnPaper());
        double marked =
                (parts.stream().mapToDouble(ScoredItem.Part::points).sum() + item.pointsForWorking()) / item.points();
        return new ScoredItem(item, found.questionId(), work.isOver(), marked, parts, tries);
    }

    /** The marks of the best answer, or of the latest of the best. With late work that need not be the most correct one. */
    private Marks countedMarks(Handle handle, Started work, AttemptItem item, List<AnswerEvent> checks) {
        Marks draft = item.draft().marks();
        if (item.isWritten()
                || (work.isOver()
                        && !draft.parts().isEmpty()
                        && item.score().draft() >= item.score().checked())) {
            return draft;
        }
        Schedule schedule = work.entry.schedule();
        Optional<AnswerEvent> best = checks.stream()
                .max(Comparator.<AnswerEvent>comparingDouble(check -> AttemptItem.shareOf(check.marks()))
                        .thenComparingInt(AnswerEvent::serial));
        if (checks.size() > 1 && schedule.lateFactor(best.orElseThrow().madeAt()) < 1) {
            best = new ItemScorer(new AttemptDao(handle), schedule, work.attempt)
                    .findBestCheck(item, loader.load(handle, item), checks);
        }
        return best.map(AnswerEvent::marks).orElse(AttemptItem.UNMARKED);
    }

    /** A question with neither marks nor a key is one part without a name. */
    private static List<ScoredItem.Part> partsOf(
            AttemptItem item, Marks marks, @Nullable ItemKey key, boolean onPaper) {
        Map<String, ItemKey.Box> boxes = new LinkedHashMap<>();
        if (key != null) {
            key.boxes().forEach(box -> boxes.put(box.name(), box));
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        marks.parts().keySet().forEach(name -> weights.put(name, marks.weightOf(name)));
        if (weights.isEmpty()) {
            boxes.forEach((name, box) -> weights.put(name, box.weight()));
        }
        if (weights.isEmpty()) {
            weights.put("", 1.0);
        }
        return weights.keySet().stream()
                .map(name -> {
                    Optional<Mark> mark = Optional.ofNullable(marks.parts().get(name));
                    ItemKey.Box box = boxes.get(name);
                    return new ScoredItem.Part(
                            name,
                            box == null ? name : labelOf(item, box),
                            worthOf(name, weights, item.points(), onPaper),
                            creditOf(item, mark),
                            mark);
                })
                .toList();
    }

    /** One mark for a whole question is spread evenly over its boxes. */
    private static OptionalDouble creditOf(AttemptItem item, Optional<Mark> mark) {
        if (item.isWritten()) {
            return item.findHandShare();
        }
        return item.findGivenShare().isPresent()
                        || mark.filter(PaperAnswers::isWaiting).isPresent()
                ? item.findGivenShare()
                : OptionalDouble.of(mark.map(Mark::credit).orElse(0.0));
    }

    private static String labelOf(AttemptItem item, ItemKey.Box box) {
        return item.drawn().values().containsKey("boxes")
                        && DIAGRAM_LETTER.matcher(box.label()).matches()
                ? MathText.of(box.answer()).capitalised().plain()
                : box.heading();
    }

    /** What the question would earn with only this box right. On paper that is the rounded value that was printed. */
    private static double worthOf(String box, Map<String, Double> weights, double points, boolean onPaper) {
        Map<String, Mark> parts = new LinkedHashMap<>();
        weights.keySet()
                .forEach(name ->
                        parts.put(name, new Mark(Verdict.BLANK, Optional.empty(), "", name.equals(box) ? 1 : 0)));
        Marks onlyThis = new Marks(parts, weights);
        return points * (onPaper ? PointShares.share(points, onlyThis) : onlyThis.score());
    }
}
