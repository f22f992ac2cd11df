package org.swarf.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Term;

/**
 * A move of dates by whole days or weeks. Each keeps its time on the course's clocks, also across a change of daylight saving.
 *
 * @param amount negative for earlier
 * @param overBreaks whether breaks are left out of the count, and a date that would land in one goes to the day after it
 * @param section the only section whose dates move, or empty for the whole class
 * @param from dates whose due date is before this day stay
 */
public record DateShift(int amount, Unit unit, boolean overBreaks, String section, LocalDate from) {
    private static final int MAX_DAYS = 371;

    public enum Unit {
        DAYS,
        WEEKS
    }

    public DateShift {
        Validate.within(
                "number of " + unit.name().toLowerCase(Locale.ROOT) + " to shift by",
                Math.abs(amount),
                1,
                unit == Unit.WEEKS ? MAX_DAYS / 7 : MAX_DAYS);
    }

    /** Returns the settings after the move. {@code choose} is given each line's old and moved dates, and has the last word. */
    AssessmentSettings applyTo(
            Assessment.Kind kind,
            AssessmentSettings settings,
            CourseWeeks weeks,
            BinaryOperator<AssessmentDates> choose) {
        UnaryOperator<AssessmentDates> move = dates -> {
            if (LocalDate.ofInstant(dates.dueAt(), weeks.zone()).isBefore(from)) {
                return dates;
            }
            AssessmentDates moved = moved(dates, weeks);
            if (kind == Assessment.Kind.PAPER) {
                Instant end = moved.opensAt().plus(Duration.between(dates.opensAt(), dates.dueAt()));
                moved = new AssessmentDates(moved.opensAt(), end, end);
            }
            return choose.apply(dates, moved);
        };
        SectionSettings sections = settings.sections();
        if (section.isEmpty()) {
            Map<String, AssessmentDates> own = new HashMap<>(sections.dates());
            own.replaceAll((name, dates) -> move.apply(dates));
            return settings.toBuilder()
                    .dates(move.apply(settings.dates()))
                    .sections(new SectionSettings(sections.everyone(), sections.audience(), own))
                    .build();
        }
        AssessmentDates old = settings.forSection(section).dates();
        AssessmentDates moved = move.apply(old);
        return sections.includes(section) && !moved.equals(old)
                ? new DateLine(section, moved).putInto(settings)
                : settings;
    }

    /** A reading belongs to a week and to the whole class, so only whole weeks for the whole class move it. */
    LocalDate applyToReading(LocalDate day, CourseWeeks weeks) {
        int count = unit == Unit.WEEKS ? amount : amount / 7;
        if (count == 0 || !section.isEmpty() || day.isBefore(from)) {
            return day;
        }
        CourseWeeks.Week week = weeks.of(day);
        for (int left = Math.abs(count); left > 0; left -= overBreaks && week.isBreak() ? 0 : 1) {
            week = count > 0 ? weeks.after(week) : weeks.before(week);
        }
        return week.first();
    }

    private AssessmentDates moved(AssessmentDates dates, CourseWeeks weeks) {
        ZoneId zone = weeks.zone();
        Optional<Term> breaks = weeks.term().filter(term -> overBreaks);
        AssessmentDates stepped = dates.mapped(time -> plusDays(time, daysFor(time, zone, breaks), zone));
        // Two dates that are close to one break may step over it differently. They then keep their distance instead.
        long days = daysFor(dates.dueAt(), zone, breaks);
        return new AssessmentDates(
                stepped.opensAt().isBefore(stepped.dueAt()) ? stepped.opensAt() : plusDays(dates.opensAt(), days, zone),
                stepped.dueAt(),
                stepped.closesAt().isAfter(stepped.dueAt())
                        ? stepped.closesAt()
                        : plusDays(dates.closesAt(), days, zone));
    }

    private long daysFor(Instant time, ZoneId zone, Optional<Term> breaks) {
        int step = Integer.signum(amount) * (unit == Unit.WEEKS ? 7 : 1);
        if (breaks.isEmpty()) {
            return (long) step * Math.abs(amount);
        }
        Term term = breaks.get();
        LocalDate start = LocalDate.ofInstant(time, zone);
        LocalDate day = start;
        int left = Math.abs(amount);
        while (left > 0) {
            day = day.plusDays(step);
            boolean skipped = unit == Unit.WEEKS ? term.weekOf(day).isEmpty() : term.isFree(day);
            left -= skipped ? 0 : 1;
        }
        return ChronoUnit.DAYS.between(start, term.outsideBreaks(day));
    }

    private static Instant plusDays(Instant time, long days, ZoneId zone) {
        return time.atZone(zone).toLocalDateTime().plusDays(days).atZone(zone).toInstant();
    }

    /** The move in words, such as "2 weeks later for section A". */
    public String inWords() {
        return Math.abs(amount)
                + (unit == Unit.WEEKS ? " week" : " day")
                + (Math.abs(amount) == 1 ? "" : "s")
                + (amount > 0 ? " later" : " earlier")
                + (section.isEmpty() ? "" : " for section " + section);
    }
}
