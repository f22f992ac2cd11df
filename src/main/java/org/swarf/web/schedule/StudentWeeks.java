package org.swarf.web.schedule;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.schedule.CourseWeeks;

/**
 * A student's work and readings, week by week.
 *
 * @param overdue what earlier weeks have left that is still taken
 * @param openEarly what is open already, although it is due after next week
 * @param later the weeks that are folded away, after the two that come next
 * @param current this week, unless the course has not begun or is over
 */
record StudentWeeks(
        List<StudentEntry> overdue,
        @Nullable OneWeek current,
        List<StudentEntry> openEarly,
        List<OneWeek> coming,
        List<OneWeek> later,
        List<OneWeek> past) {
    private static final int WEEKS_SHOWN_AHEAD = 2;

    record OneWeek(CourseWeeks.Week week, List<ReadingView> readings, List<StudentEntry> entries) {
        public boolean isEmpty() {
            return readings.isEmpty() && entries.isEmpty();
        }
    }

    static StudentWeeks of(List<StudentEntry> entries, List<ReadingView> readings, CourseWeeks weeks, Instant now) {
        Map<CourseWeeks.Week, List<StudentEntry>> due = entries.stream()
                .sorted(Comparator.comparing(StudentEntry::due))
                .collect(Collectors.groupingBy(entry -> weeks.of(entry.due()), TreeMap::new, Collectors.toList()));
        Map<CourseWeeks.Week, List<ReadingView>> read = readings.stream()
                .collect(Collectors.groupingBy(view -> weeks.of(view.reading().day())));
        Function<CourseWeeks.Week, OneWeek> whole =
                week -> new OneWeek(week, read.getOrDefault(week, List.of()), due.getOrDefault(week, List.of()));
        Set<CourseWeeks.Week> used = new HashSet<>(due.keySet());
        used.addAll(read.keySet());
        List<OneWeek> all = weeks.filled(used).stream()
                .map(whole)
                .filter(each -> !each.isEmpty() || !each.week.breaks().isEmpty())
                .toList();
        CourseWeeks.Week thisWeek = weeks.of(now);
        CourseWeeks.Week next = weeks.after(thisWeek);
        List<OneWeek> past =
                all.stream().filter(each -> each.week.compareTo(thisWeek) < 0).toList();
        List<OneWeek> coming =
                all.stream().filter(each -> each.week.compareTo(thisWeek) > 0).toList();
        boolean running = used.contains(thisWeek) || (!coming.isEmpty() && (!past.isEmpty() || thisWeek.number() > 0));
        return new StudentWeeks(
                toDoIn(past.stream()),
                running ? whole.apply(thisWeek) : null,
                toDoIn(coming.stream().filter(each -> !each.week.equals(next))),
                coming.stream().limit(WEEKS_SHOWN_AHEAD).toList(),
                coming.stream().skip(WEEKS_SHOWN_AHEAD).toList(),
                past);
    }

    /** The first exam among the later weeks, which is named while they are folded. */
    public @Nullable StudentEntry laterExam() {
        return later.stream()
                .flatMap(week -> week.entries.stream())
                .filter(each ->
                        each.entry().assessment().isExam() && each.entry().counts())
                .findFirst()
                .orElse(null);
    }

    private static List<StudentEntry> toDoIn(Stream<OneWeek> weeks) {
        return weeks.flatMap(week -> week.entries.stream())
                .filter(StudentEntry::isToDo)
                .toList();
    }
}
