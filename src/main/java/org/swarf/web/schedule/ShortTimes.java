package org.swarf.web.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;

/** Formats a course's times for lists. It gives the year only if that is not this one, and the page names the time zone once. */
record ShortTimes(ZoneId zone, Instant now) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE'\u00a0'd'\u00a0'MMM", Locale.ENGLISH);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

    public String of(Instant time) {
        ZonedDateTime local = time.atZone(zone);
        return DAY.format(local) + (local.getYear() == now.atZone(zone).getYear() ? "" : "\u00a0" + local.getYear())
                + ",\u00a0" + CLOCK.format(local);
    }

    /** The two times, of which the second has no day if that is the same. */
    public String between(Instant from, Instant to) {
        boolean oneDay = LocalDate.ofInstant(from, zone).equals(LocalDate.ofInstant(to, zone));
        return of(from) + " to " + (oneDay ? CLOCK.format(to.atZone(zone)) : of(to));
    }

    /** All dates of a line, in words. */
    public String of(Assessment assessment, AssessmentDates dates) {
        return switch (assessment.kind()) {
            case PAPER -> of(dates.opensAt());
            case EXAM -> between(dates.opensAt(), dates.closesAt());
            case HOMEWORK ->
                "Opens " + of(dates.opensAt()) + " · due\u00a0" + of(dates.dueAt())
                        + (dates.closesAt().equals(dates.dueAt())
                                ? ""
                                : " · late\u00a0until\u00a0" + of(dates.closesAt()));
        };
    }
}
