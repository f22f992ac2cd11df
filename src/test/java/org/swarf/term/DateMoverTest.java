package org.swarf.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.term.TermFixture.dates;
import static org.swarf.term.TermFixture.term;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.course.Term;

/** Expected days are read from a calendar of 2027, in which 11 January and 30 August are Mondays. */
class DateMoverTest {
    private static final ZoneId ZONE = ZoneId.of(TermFixture.ZONE);
    private static final Term SPRING = term("2027-01-11");

    private static AssessmentDates move(Assessment.Kind kind, AssessmentDates dates, Term from, Term to) {
        return DateMover.between(from, ZONE, to, ZONE)
                .move(kind, AssessmentSettings.builder().dates(dates).build())
                .dates();
    }

    @Test
    void lateWorkStillEndsAfterADeadlineThatABreakHasPushed() {
        assertThat(move(
                        Assessment.Kind.HOMEWORK,
                        dates("2027-01-20T08:00", "2027-01-21T23:59", "2027-01-22T12:00"),
                        SPRING,
                        term("2027-08-30", "2027-09-08/2027-09-10")))
                .isEqualTo(dates("2027-09-08T08:00", "2027-09-13T23:59", "2027-09-14T12:00"));
    }

    @Test
    void aBreakWeekDoesNotStretchAnExamThatRunsPastMidnight() {
        assertThat(move(
                        Assessment.Kind.EXAM,
                        dates("2027-01-17T23:00", "2027-01-18T01:00"),
                        SPRING,
                        term("2027-08-30", "2027-09-06/2027-09-10")))
                .isEqualTo(dates("2027-09-13T23:00", "2027-09-14T01:00"));
    }

    @Test
    void anExamKeepsAWindowWhenTheClocksSkipItsOpening() {
        AssessmentDates moved =
                move(Assessment.Kind.EXAM, dates("2027-01-17T02:30", "2027-01-17T03:15"), SPRING, term("2027-03-08"));

        assertThat(moved).isEqualTo(dates("2027-03-14T03:30", "2027-03-14T04:15"));
    }

    @Test
    void inAnyTermThePlanKeepsItsTimesAndOrderAndStaysOutOfBreaks() {
        Random random = new Random(18);
        List<CoursePlan.Work> plan = CoursePlan.packed().assessments();
        for (int run = 0; run < 200; run++) {
            LocalDate first = LocalDate.of(2027, 1, 1).plusDays(random.nextInt(365));
            List<Term.Break> breaks = new ArrayList<>();
            for (LocalDate day = first;
                    breaks.size() < 5;
                    day = breaks.get(breaks.size() - 1).last()) {
                LocalDate start = day.plusDays(1 + random.nextInt(35));
                breaks.add(new Term.Break("", start, start.plusDays(random.nextBoolean() ? 0 : random.nextInt(16))));
            }
            DateMover mover = DateMover.between(CoursePlan.CALENDAR, ZoneOffset.UTC, new Term(first, breaks), ZONE);
            for (CoursePlan.Work work : plan) {
                AssessmentSettings moved =
                        mover.move(work.kind(), work.settings()).validated(work.kind());
                assertThat(LocalDate.ofInstant(moved.opensAt(), ZONE)).isAfterOrEqualTo(first);
                assertThat(LocalTime.ofInstant(moved.dueAt(), ZONE))
                        .isEqualTo(LocalTime.ofInstant(work.settings().dueAt(), ZoneOffset.UTC));
                assertThat(List.of(
                                work.kind() == Assessment.Kind.EXAM ? moved.opensAt() : moved.dueAt(),
                                moved.closesAt()))
                        .map(time -> LocalDate.ofInstant(time, ZONE))
                        .noneMatch(day -> breaks.stream().anyMatch(pause -> pause.contains(day)));
            }
        }
    }
}
