package org.swarf.web.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.schedule.DateLine;
import org.swarf.web.format.CourseTimeFormat;

/**
 * The three inputs of one line of dates, as text. An input that the kind of assessment lacks is empty, and so is the end of late
 * work if none is taken.
 */
record DateFields(String opens, String due, String closes) {

    static DateFields of(Assessment.Kind kind, AssessmentDates dates, CourseTimeFormat times) {
        return new DateFields(
                times.forInput(dates.opensAt()),
                kind == Assessment.Kind.PAPER ? "" : times.forInput(dates.dueAt()),
                dates.closesAt().equals(dates.dueAt()) ? "" : times.forInput(dates.closesAt()));
    }

    /** What a page remembers of them. It is short, because the form has one for every line. */
    String packed() {
        return Stream.of(opens, due, closes).map(DateFields::digits).collect(Collectors.joining("_"));
    }

    /** A line as it was posted. An input that was left as the page showed it is null. */
    record Typed(
            @Nullable String opens,
            @Nullable String due,
            @Nullable String closes) {

        static Typed of(DateFields posted, List<String> packed) {
            return new Typed(
                    ifOther(posted.opens, packed.get(0)),
                    ifOther(posted.due, packed.get(1)),
                    ifOther(posted.closes, packed.get(2)));
        }

        private static @Nullable String ifOther(String text, String shown) {
            return digits(text).equals(shown) && (text.isBlank() || !shown.isEmpty()) ? null : text;
        }

        boolean isEmpty() {
            return opens == null && due == null && closes == null;
        }

        DateFields over(DateFields stored) {
            return new DateFields(
                    Objects.requireNonNullElse(opens, stored.opens),
                    Objects.requireNonNullElse(due, stored.due),
                    Objects.requireNonNullElse(closes, stored.closes));
        }

        /** Returns the settings with what was typed for a section. Emptying its inputs gives it the class's dates. */
        AssessmentSettings putInto(
                Assessment.Kind kind,
                AssessmentSettings settings,
                String section,
                AssessmentDates old,
                CourseTimeFormat times) {
            DateFields all = over(DateFields.of(kind, old, times));
            if (!section.isEmpty() && (all.opens + all.due + all.closes).isBlank()) {
                return new DateLine(section, settings.dates()).putInto(settings);
            }
            String whose = section.isEmpty() ? "" : " for section " + section;
            Instant opensAt = opens == null ? old.opensAt() : times.parse(opens, "opening time" + whose);
            Instant dueAt = old.dueAt();
            if (kind == Assessment.Kind.PAPER) {
                dueAt = opensAt.plus(Duration.ofMinutes(settings.minutes()));
            } else if (due != null) {
                dueAt = times.parse(due, (kind == Assessment.Kind.EXAM ? "closing time" : "due date") + whose);
            }
            Instant closesAt = kind != Assessment.Kind.HOMEWORK || all.closes.isBlank()
                    ? dueAt
                    : closes == null ? old.closesAt() : times.parse(closes, "end of late work" + whose);
            return new DateLine(section, new AssessmentDates(opensAt, dueAt, closesAt)).putInto(settings);
        }
    }

    private static String digits(String text) {
        return text.replaceAll("[^0-9]", "");
    }
}
