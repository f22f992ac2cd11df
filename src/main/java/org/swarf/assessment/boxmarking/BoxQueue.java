package org.swarf.assessment.boxmarking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.course.Enrolment;

/**
 * The answers to one question that were scanned, or that wait for a marker. Those to the same problem come together.
 *
 * @param title the problem's title, or how many problems the papers have for this question
 */
public record BoxQueue(long questionId, String title, List<Entry> entries) {
    private static final int MAX_COMMENTS = 9;

    public enum State {
        WAITING,
        /** It waits, but is not handed out, because no scanned page shows a box that waits. */
        NO_PICTURE,
        /** It is dropped, its points are overridden, or its student is excused. */
        NOT_NEEDED,
        MARKED
    }

    /** One student's answer. {@code number} is its place in the queue of the whole class, from 1. */
    public record Entry(
            int number,
            AttemptItem item,
            Enrolment student,
            State state,
            @Nullable MarkingClaim claim) {
        public long id() {
            return item.id();
        }

        public boolean isHeldAgainst(Enrolment marker) {
            return claim != null && claim.markerId() != marker.id();
        }
    }

    /** The question's numbers on the papers, such as "2", or "3, 4" for a pick of two problems. */
    public String numbers() {
        return entries.stream()
                .map(entry -> entry.item.place())
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }

    public long marked() {
        return count(State.MARKED);
    }

    public long waiting() {
        return count(State.WAITING);
    }

    public long withoutPicture() {
        return count(State.NO_PICTURE);
    }

    private long count(State state) {
        return entries.stream().filter(entry -> entry.state == state).count();
    }

    public Optional<Entry> find(long item) {
        return entries.stream().filter(entry -> entry.id() == item).findFirst();
    }

    /** Finds another answer that waits and that no one holds, from after this item and round to before it. */
    public Optional<Entry> findFreeAfter(long item) {
        int start = find(item).map(entries::indexOf).orElse(-1) + 1;
        return IntStream.range(0, entries.size())
                .mapToObj(step -> entries.get((start + step) % entries.size()))
                .filter(entry -> entry.state == State.WAITING && entry.claim == null && entry.id() != item)
                .findFirst();
    }

    /** The comments that were given most often for this problem, which a marker can give again. */
    public List<String> commentsOn(String problemId) {
        return entries.stream()
                .filter(entry -> entry.item.drawn().problemId().equals(problemId)
                        && !entry.item.markerComment().isEmpty())
                .collect(Collectors.groupingBy(entry -> entry.item.markerComment(), Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(MAX_COMMENTS)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
