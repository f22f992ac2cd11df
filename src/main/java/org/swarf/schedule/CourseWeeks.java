package org.swarf.schedule;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.swarf.course.Term;

/** A course's weeks: the numbered weeks of its term, or without a term those of the calendar, from Monday to Sunday. */
public record CourseWeeks(Optional<Term> term, ZoneId zone) {
    /** Empty weeks further than this from the start are not listed, so that a mistyped year makes no endless page. */
    private static final int MAX_RUN = 40;

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    /**
     * One week, from {@code first} to {@code last}.
     *
     * @param number 0 in a break week, before the term, and without a term
     * @param breaks those that take any of its days
     */
    public record Week(LocalDate first, LocalDate last, int number, boolean isBreak, List<Term.Break> breaks)
            implements Comparable<Week> {

        public String title() {
            return number > 0 ? "Week " + number : isBreak ? "Break" : "Week of " + DAY.format(first);
        }

        public String days() {
            return span(first, last);
        }

        /** Its title with as much of a date as tells it from the others in a menu. */
        public String label() {
            return number > 0 || isBreak ? title() + ", " + DAY.format(first) : title() + " " + first.getYear();
        }

        /** Each break with its days, such as "Easter, 26 Mar to 29 Mar". */
        public List<String> breakLabels() {
            return breaks.stream()
                    .map(pause -> pause.label() + ", " + span(pause.first(), pause.last()))
                    .toList();
        }

        @Override
        public int compareTo(Week other) {
            return first.compareTo(other.first);
        }

        private static String span(LocalDate from, LocalDate to) {
            return from.equals(to) ? DAY.format(from) : DAY.format(from) + " to " + DAY.format(to);
        }
    }

    public Week of(Instant time) {
        return of(LocalDate.ofInstant(time, zone));
    }

    public Week of(LocalDate day) {
        OptionalInt number = term.isPresent() ? term.get().weekOf(day) : OptionalInt.empty();
        Term.Week days = number.isPresent()
                ? term.orElseThrow().week(number.getAsInt())
                : new Term.Week(0, day.with(DayOfWeek.MONDAY), day.with(DayOfWeek.SUNDAY));
        return new Week(
                days.first(),
                days.last(),
                Math.max(0, days.number()),
                term.isPresent() && number.isEmpty(),
                term.map(Term::breaks).orElse(List.of()).stream()
                        .filter(pause -> !pause.last().isBefore(days.first())
                                && !pause.first().isAfter(days.last()))
                        .toList());
    }

    public Week after(Week week) {
        return of(week.last().plusDays(1));
    }

    Week before(Week week) {
        return of(week.first().minusDays(1));
    }

    /** Returns these weeks in order. In a term it adds every other week from the first day to the last of them. */
    public SortedSet<Week> filled(Collection<Week> used) {
        SortedSet<Week> weeks = new TreeSet<>(used);
        term.ifPresent(known -> {
            List<Week> run = runFrom(of(known.firstDay()), MAX_RUN);
            int end = used.stream().mapToInt(run::indexOf).max().orElse(-1);
            weeks.addAll(run.subList(0, end + 1));
        });
        return weeks;
    }

    /** Returns {@code count} weeks in a row. */
    public List<Week> runFrom(Week first, int count) {
        return Stream.iterate(first, this::after).limit(count).toList();
    }
}
