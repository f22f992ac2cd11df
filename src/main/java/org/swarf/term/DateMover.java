package org.swarf.term;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.Term;

/**
 * Moves the dates of assessments to other days, at the same local time. No deadline and no exam lands in a break of
 * the target term, and the dates of an assessment stay in their order. Only a homework's opening may be in a break.
 *
 * @param days gives each day's counterpart, before breaks are avoided
 */
record DateMover(UnaryOperator<LocalDate> days, ZoneId fromZone, Term target, ZoneId toZone) {
    /** An exam that is open for no longer than this moves as a whole, so that a break cannot stretch it. */
    private static final Duration ONE_SITTING = Duration.ofHours(25);

    /** Keeps the week and the weekday. */
    static DateMover between(Term from, ZoneId fromZone, Term to, ZoneId toZone) {
        return new DateMover(day -> from.sameDayIn(to, day), fromZone, to, toZone);
    }

    AssessmentSettings move(Assessment.Kind kind, AssessmentSettings settings) {
        return mapped(settings, dates -> move(kind, dates));
    }

    /** Changes the dates of the class, and those of each section that has its own. */
    static AssessmentSettings mapped(AssessmentSettings settings, UnaryOperator<AssessmentDates> change) {
        SectionSettings sections = settings.sections();
        for (Map.Entry<String, AssessmentDates> own :
                settings.sections().dates().entrySet()) {
            sections = sections.withDates(own.getKey(), change.apply(own.getValue()));
        }
        return settings.toBuilder()
                .dates(change.apply(settings.dates()))
                .sections(sections)
                .build();
    }

    /** The dates of the class, and then those of each section that has its own. */
    static Stream<AssessmentDates> allDates(AssessmentSettings settings) {
        return Stream.concat(Stream.of(settings.dates()), settings.sections().dates().values().stream());
    }

    AssessmentDates move(Assessment.Kind kind, AssessmentDates dates) {
        Duration window = Duration.between(dates.opensAt(), dates.closesAt());
        if (kind != Assessment.Kind.HOMEWORK && window.compareTo(ONE_SITTING) <= 0) {
            return moveSitting(dates, kind == Assessment.Kind.PAPER);
        }
        Instant opens = kind == Assessment.Kind.HOMEWORK
                ? at(dayFor(dates.opensAt()), dates.opensAt())
                : deadline(dates.opensAt(), Instant.MIN);
        Instant due = deadline(dates.dueAt(), opens);
        return new AssessmentDates(
                opens, due, dates.closesAt().equals(dates.dueAt()) ? due : deadline(dates.closesAt(), due));
    }

    /** Says which deadline or exam of an assessment could not keep its weekday, or nothing if all could. */
    Optional<String> findDisplacement(Assessment.Kind kind, AssessmentSettings settings) {
        Map<String, AssessmentDates> all = new LinkedHashMap<>(Map.of("", settings.dates()));
        settings.sections().dates().forEach((section, dates) -> all.put("for section " + section + " ", dates));
        boolean homework = kind == Assessment.Kind.HOMEWORK;
        List<String> found = new ArrayList<>();
        all.forEach((whom, old) -> {
            AssessmentDates moved = move(kind, old);
            (homework
                            ? findChange("is due on", old.dueAt(), moved.dueAt())
                            : findChange("opens on", old.opensAt(), moved.opensAt()))
                    .or(() -> findChange(
                            homework ? "takes late work until" : "closes on", old.closesAt(), moved.closesAt()))
                    .ifPresent(change -> found.add(whom + change));
        });
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("“" + settings.title() + "” " + String.join(", and ", found) + ".");
    }

    private Optional<String> findChange(String verb, Instant old, Instant moved) {
        LocalDate day = LocalDate.ofInstant(moved, toZone);
        DayOfWeek usual = old.atZone(fromZone).getDayOfWeek();
        if (day.equals(dayFor(old)) && day.getDayOfWeek() == usual) {
            return Optional.empty();
        }
        return Optional.of(verb + " " + TermLimits.text(day)
                + (target.isFree(dayFor(old))
                        ? ", because " + TermLimits.text(dayFor(old)) + " is in a break"
                        : ", because it cannot keep its " + usual.getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
    }

    private AssessmentDates moveSitting(AssessmentDates dates, boolean keepsLength) {
        long nights = ChronoUnit.DAYS.between(localDay(dates.opensAt()), localDay(dates.closesAt()));
        LocalDate day = firstDayThat(
                dayFor(dates.opensAt()),
                first -> first.datesUntil(first.plusDays(nights + 1)).noneMatch(target::isFree));
        Instant opens = at(day, dates.opensAt());
        Instant closes = at(day.plusDays(nights), dates.closesAt());
        if (keepsLength || !closes.isAfter(opens)) {
            closes = opens.plus(Duration.between(dates.opensAt(), dates.closesAt()));
        }
        return new AssessmentDates(opens, closes, closes);
    }

    private Instant deadline(Instant old, Instant after) {
        return at(firstDayThat(dayFor(old), day -> at(day, old).isAfter(after)), old);
    }

    /** A date on a weekday never moves to a weekend. */
    private LocalDate firstDayThat(LocalDate wanted, Predicate<LocalDate> fits) {
        LocalDate day = target.outsideBreaks(wanted);
        while (!fits.test(day) || (Term.isWeekend(day) && !Term.isWeekend(wanted))) {
            day = target.outsideBreaks(day.plusDays(1));
        }
        return day;
    }

    private LocalDate dayFor(Instant old) {
        return days.apply(localDay(old));
    }

    private LocalDate localDay(Instant old) {
        return LocalDate.ofInstant(old, fromZone);
    }

    /** A time that the clocks skip becomes the same time after the change. Of one that they repeat, a date that does not move keeps its own. */
    private Instant at(LocalDate day, Instant old) {
        ZonedDateTime was = old.atZone(fromZone);
        return ZonedDateTime.ofLocal(day.atTime(was.toLocalTime()), toZone, was.getOffset())
                .toInstant();
    }
}
