package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected days are read from a calendar of 2027, in which 11 January and 30 August are Mondays. */
class TermTest {
    private static final Term SPRING = term("01-11", pause("01-18", "01-18"), pause("03-06", "03-14"));
    private static final Term AUTUMN = term("09-01", pause("10-11", "10-14"), pause("11-24", "11-26"));

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2027-" + monthAndDay);
    }

    private static Term.Break pause(String first, String last) {
        return new Term.Break("", day(first), day(last));
    }

    private static Term term(String firstDay, Term.Break... breaks) {
        return new Term(day(firstDay), List.of(breaks));
    }

    @Test
    void aBreakWeekHasNoNumberButAWeekWithAHolidayHas() {
        assertThat(SPRING.weekOf(day("01-10"))).hasValue(0);
        assertThat(SPRING.weekOf(day("01-18"))).hasValue(2);
        assertThat(SPRING.weekOf(day("03-07"))).hasValue(8);
        assertThat(SPRING.weekOf(day("03-10"))).isEmpty();
        assertThat(SPRING.weekAtOrAfter(day("03-10"))).isEqualTo(9);
        assertThat(SPRING.week(9)).isEqualTo(new Term.Week(9, day("03-15"), day("03-21")));
        assertThat(AUTUMN.weekOf(day("10-15"))).isEmpty();
        assertThat(AUTUMN.weekOf(day("11-25"))).hasValue(12);
    }

    @Test
    void weekOneBeginsOnTheFirstDay() {
        assertThat(AUTUMN.week(1)).isEqualTo(new Term.Week(1, day("09-01"), day("09-05")));
        assertThat(AUTUMN.weekOf(day("08-31"))).hasValue(0);
        Term fromSunday = term("01-10");
        assertThat(fromSunday.week(1)).isEqualTo(new Term.Week(1, day("01-10"), day("01-17")));
        assertThat(fromSunday.weekOf(day("01-10"))).hasValue(1);
        assertThat(fromSunday.weekOf(day("01-09"))).hasValue(0);
    }

    @Test
    void everyDayLiesInTheWeekThatItIsSaidToBeIn() {
        Term withLongBreak = term("01-09", pause("01-25", "02-12"), pause("02-15", "02-16"), pause("02-17", "02-19"));
        for (Term term : List.of(SPRING, AUTUMN, withLongBreak)) {
            day("01-01")
                    .datesUntil(day("12-31"))
                    .forEach(day -> term.weekOf(day)
                            .ifPresent(number -> assertThat(day)
                                    .isBetween(
                                            term.week(number).first(),
                                            term.week(number).last())));
        }
        assertThat(withLongBreak.week(3).first()).isEqualTo(day("02-22"));
    }

    @Test
    void aDayKeepsItsWeekAndWeekdayInAnotherTerm() {
        assertThat(SPRING.sameDayIn(AUTUMN, day("02-26"))).isEqualTo(day("10-22"));
        assertThat(SPRING.sameDayIn(AUTUMN, day("03-16"))).isEqualTo(day("11-02"));
        assertThat(SPRING.sameDayIn(AUTUMN, day("03-12"))).isEqualTo(day("11-01"));
        assertThat(SPRING.sameDayIn(AUTUMN, day("01-11"))).isEqualTo(day("09-01"));
        assertThat(SPRING.sameDayIn(AUTUMN, day("01-08"))).isEqualTo(day("08-27"));
    }

    @Test
    void aDayThatLandsInABreakMovesToTheNextWeekday() {
        assertThat(AUTUMN.outsideBreaks(SPRING.sameDayIn(AUTUMN, day("04-08")))).isEqualTo(day("11-29"));
    }

    @Test
    void noDayMovesWithinItsOwnTerm() {
        day("01-01")
                .datesUntil(day("12-31"))
                .forEach(day -> assertThat(AUTUMN.sameDayIn(AUTUMN, day)).isEqualTo(day));
    }
}
