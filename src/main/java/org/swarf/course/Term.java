package org.swarf.course;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A course's calendar: its first day and its breaks.
 *
 * <p>Weeks run from Monday to Sunday. Week 1 begins on the first day, so it is short if that is a later weekday, and it
 * takes in the following week if that is a Saturday or a Sunday. A week that loses four or five of its weekdays to
 * breaks is a break week, and has no number. A term has no last day: the numbers go on, and before week 1 they are 0
 * and below.
 */
public record Term(LocalDate firstDay, List<Break> breaks) {
    private static final int WEEKDAYS = 5;
    private static final int WEEKDAYS_OF_A_BREAK_WEEK = 4;

    /** Days without teaching, from {@code first} to {@code last}, both included. The name may be empty. */
    public record Break(String name, LocalDate first, LocalDate last) {
        public boolean contains(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }

        /** Its name, or "Break" if it has none. */
        public String label() {
            return name.isEmpty() ? "Break" : name;
        }
    }

    /** A numbered week, from {@code first} to {@code last}, both included. */
    public record Week(int number, LocalDate first, LocalDate last) {}

    public Term {
        breaks = breaks.stream().sorted(Comparator.comparing(Break::first)).toList();
    }

    /** Returns the number of the day's week, which is empty in a break week. */
    public OptionalInt weekOf(LocalDate day) {
        return isBreakWeek(mondayOf(day)) ? OptionalInt.empty() : OptionalInt.of(weekAtOrAfter(day));
    }

    /** Returns the number of the day's week, or in a break week the number of the week that follows the break. */
    public int weekAtOrAfter(LocalDate day) {
        return day.isBefore(firstDay) ? Math.min(0, count(day)) : Math.max(1, count(day));
    }

    public Week week(int number) {
        LocalDate sunday = day(number, DayOfWeek.SUNDAY);
        if (number == 0) {
            return new Week(0, day(0, DayOfWeek.MONDAY), firstDay.minusDays(1));
        }
        return new Week(number, number == 1 ? firstDay : day(number, DayOfWeek.MONDAY), sunday);
    }

    /** Returns that weekday of a numbered week. It may be a holiday, and in week 1 it may be before the first day. */
    public LocalDate day(int week, DayOfWeek weekday) {
        LocalDate monday = firstMonday().plusWeeks(week - 1L);
        for (LocalDate skipped : breakMondays()) {
            if (!skipped.isAfter(monday)) {
                monday = monday.plusWeeks(1);
            }
        }
        return monday.with(weekday);
    }

    public Optional<Break> findBreak(LocalDate day) {
        return breaks.stream().filter(pause -> pause.contains(day)).findFirst();
    }

    /** Whether the day is in a break, or in a break week. */
    public boolean isFree(LocalDate day) {
        return findBreak(day).isPresent() || isBreakWeek(mondayOf(day));
    }

    /** Returns the day itself, or if it is free the next that is not. A weekday never moves to a weekend. */
    public LocalDate outsideBreaks(LocalDate day) {
        LocalDate next = day;
        while (isFree(next) || (isWeekend(next) && !isWeekend(day))) {
            next = next.plusDays(1);
        }
        return next;
    }

    /**
     * Returns the day of another term that has the same week and weekday. A day of a break week stays in the break
     * if the other term has one there, and otherwise goes to the next Monday. A day of this term never goes before the
     * other's first day. The result may be a holiday: see {@link #outsideBreaks}.
     */
    public LocalDate sameDayIn(Term other, LocalDate day) {
        LocalDate same = other.day(count(day), day.getDayOfWeek());
        if (isBreakWeek(mondayOf(day))) {
            LocalDate resumes = other.day(count(day), DayOfWeek.MONDAY);
            LocalDate inBreak = resumes.minusDays(ChronoUnit.DAYS.between(day, day(count(day), DayOfWeek.MONDAY)));
            same = other.isBreakWeek(mondayOf(inBreak)) ? inBreak : resumes;
        }
        return !day.isBefore(firstDay) && same.isBefore(other.firstDay) ? other.firstDay : same;
    }

    /** Returns the same weekday some weeks later. Break weeks do not count, and a day in one counts from the next week. */
    public LocalDate weeksLater(LocalDate day, int weeks) {
        return weeks == 0 ? day : day(count(day) + weeks, day.getDayOfWeek());
    }

    /** Numbers the day's week from Monday to Sunday. A break week gets the number of the next week that counts. */
    private int count(LocalDate day) {
        LocalDate monday = mondayOf(day);
        long skipped = breakMondays().stream().filter(monday::isAfter).count();
        return (int) (ChronoUnit.WEEKS.between(firstMonday(), monday) - skipped + 1);
    }

    private List<LocalDate> breakMondays() {
        return breaks.stream()
                .flatMap(pause -> mondayOf(pause.first).datesUntil(pause.last.plusDays(1), Period.ofWeeks(1)))
                .distinct()
                .filter(this::isBreakWeek)
                .sorted()
                .toList();
    }

    private boolean isBreakWeek(LocalDate monday) {
        return monday.isAfter(firstMonday())
                && monday.datesUntil(monday.plusDays(WEEKDAYS))
                                .filter(day -> findBreak(day).isPresent())
                                .count()
                        >= WEEKDAYS_OF_A_BREAK_WEEK;
    }

    private LocalDate firstMonday() {
        return mondayOf(firstDay).plusWeeks(isWeekend(firstDay) ? 1 : 0);
    }

    private static LocalDate mondayOf(LocalDate day) {
        return day.with(DayOfWeek.MONDAY);
    }

    public static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek().getValue() > WEEKDAYS;
    }
}
