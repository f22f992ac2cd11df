package org.swarf.web.schedule;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.schedule.CourseWeeks;
import org.swarf.schedule.DateShift;
import org.swarf.schedule.ScheduleChange;
import org.swarf.schedule.ScheduleRefusal;
import org.swarf.schedule.WeekReading;
import org.swarf.web.format.CourseTimeFormat;
import org.swarf.web.server.http.Form;

/**
 * The schedule's form as it was posted. Hidden fields say what the page showed, so that only what the instructor has touched is
 * changed, and only if no one else has changed it since.
 */
final class ScheduleForm {
    private static final Pattern LINE =
            Pattern.compile("([0-9]{1,18})_([0-9]*)_([0-9]*)_([0-9]*)_(.*)", Pattern.DOTALL);

    private final Form form;
    private final CourseWeeks weeks;

    /** The lines that were touched, by assessment and then by section. The class's line comes first. */
    private final Map<Long, SortedMap<String, DateFields.Typed>> typed = new HashMap<>();

    ScheduleForm(Form form, CourseWeeks weeks) {
        this.form = form;
        this.weeks = weeks;
        for (String name : form.names()) {
            Matcher line = LINE.matcher(name.startsWith("line.") ? form.text(name) : "");
            if (line.matches()) {
                String number = name.substring("line".length());
                DateFields.Typed fields = DateFields.Typed.of(
                        new DateFields(
                                form.text("opens" + number), form.text("due" + number), form.text("closes" + number)),
                        List.of(line.group(2), line.group(3), line.group(4)));
                if (!fields.isEmpty()) {
                    typed.computeIfAbsent(Long.parseLong(line.group(1)), id -> new TreeMap<>())
                            .put(line.group(5), fields);
                }
            }
        }
    }

    /** The hidden field of a line. */
    static String remembered(Assessment assessment, String section, DateFields shown) {
        return assessment.id() + "_" + shown.packed() + "_" + section;
    }

    Map<String, DateFields.Typed> typedFor(long assessment) {
        return typed.getOrDefault(assessment, Collections.emptySortedMap());
    }

    boolean has(String name, long id) {
        return form.all(name).contains(Long.toString(id));
    }

    /** The reading with the week and the note that were typed for it, where those were touched. */
    WeekReading typedOver(WeekReading stored) {
        String[] seen = form.postedOr("reading." + stored.id(), "").split("_", 2);
        if (seen.length < 2) {
            return stored;
        }
        String note = form.text("note." + stored.id());
        WeekReading reading = Integer.toString(note.hashCode()).equals(seen[1]) ? stored : stored.withNote(note);
        return findDay(form.text("week." + stored.id()))
                .filter(day -> !findDay(seen[0]).map(weeks::of).equals(Optional.of(weeks.of(day))))
                .map(reading::on)
                .orElse(reading);
    }

    Set<ScheduleRefusal.Kind> agreedFor(long assessment) {
        return Stream.of(ScheduleRefusal.Kind.values())
                .filter(kind -> form.all("anyway").contains(kind + "." + assessment))
                .collect(Collectors.toSet());
    }

    private boolean publishes() {
        return form.has("publish") || form.has("publishing");
    }

    /** {@code shown} are the course's assessments, and {@code topics} the titles of the topics that students can read. */
    ScheduleChange change(List<Assessment> shown, Map<String, String> topics, CourseTimeFormat times) {
        Optional<DateShift> shift = shift();
        Predicate<Long> shifted =
                id -> shift.isPresent() && (!form.text("which").equals("ticked") || has("tick", id));
        Set<Long> drafts = shown.stream()
                .filter(each -> !each.published() && !each.isOnPaper() && form.has("seen." + each.id()))
                .map(Assessment::id)
                .filter(id -> publishes() && (form.text("drafts").equals("all") || has("tick", id)))
                .collect(Collectors.toSet());
        if (form.has("publish") && drafts.isEmpty()) {
            throw UserException.invalid(
                    "Tick the drafts that you want to publish. An exam on paper is published by making its papers.");
        }
        List<ScheduleChange.OfAssessment> assessments = idsAfter("seen.")
                .filter(id -> typed.containsKey(id) || shifted.test(id) || drafts.contains(id))
                .map(id -> new ScheduleChange.OfAssessment(
                        id,
                        form.text("seen." + id),
                        stored -> edited(stored, times),
                        shifted.test(id),
                        drafts.contains(id),
                        has("tick", id),
                        agreedFor(id)))
                .toList();
        List<ScheduleChange.OfReading> readings = idsAfter("reading.")
                .filter(id -> isTouched(id) || shifted.test(id) || has("remove", id))
                .map(id -> new ScheduleChange.OfReading(
                        id, form.text("reading." + id), this::typedOver, shifted.test(id), has("remove", id)))
                .toList();
        return new ScheduleChange(assessments, readings, added(), shift, topics);
    }

    private boolean isTouched(long reading) {
        WeekReading blank = new WeekReading(reading, LocalDate.MIN, "", "\0");
        return !typedOver(blank).equals(blank);
    }

    private AssessmentSettings edited(Assessment stored, CourseTimeFormat times) {
        AssessmentSettings settings = stored.settings();
        for (Map.Entry<String, DateFields.Typed> line : typedFor(stored.id()).entrySet()) {
            AssessmentDates old = stored.settings().forSection(line.getKey()).dates();
            settings = line.getValue().putInto(stored.kind(), settings, line.getKey(), old, times);
        }
        return settings;
    }

    /** A number that is filled in counts whichever button is pressed, because the Enter key presses Save. */
    private Optional<DateShift> shift() {
        if (form.text("amount").isBlank() && !form.has("shift")) {
            return Optional.empty();
        }
        int amount = form.wholeNumber("amount", "number of days or weeks to shift by");
        String which = form.text("which");
        DateShift shift = new DateShift(
                form.text("direction").equals("earlier") ? -amount : amount,
                form.choice("unit", "days or weeks", DateShift.Unit.class),
                form.has("over-breaks"),
                form.text("for"),
                which.equals("ticked") || which.equals("all") ? LocalDate.MIN : day(which, "dates to shift"));
        if (which.equals("ticked") && !form.has("tick")) {
            throw UserException.invalid("Tick what you want to shift, or choose everything from a week on.");
        }
        return Optional.of(shift);
    }

    private List<WeekReading> added() {
        if (!form.text("topic").isEmpty()) {
            return List.of(WeekReading.of(day(form.text("week"), "week"), form.text("topic"), form.text("note")));
        }
        if (form.has("add") || !form.text("note").isBlank()) {
            throw UserException.invalid("Choose the topic of the new reading.");
        }
        return List.of();
    }

    private Stream<Long> idsAfter(String prefix) {
        return form.names().stream()
                .filter(name -> name.matches(Pattern.quote(prefix) + "[0-9]{1,18}"))
                .map(name -> Long.parseLong(name.substring(prefix.length())));
    }

    private static LocalDate day(String text, String what) {
        return findDay(text).orElseThrow(() -> UserException.invalid("Choose the " + what + " from the list."));
    }

    private static Optional<LocalDate> findDay(String text) {
        try {
            return Optional.of(LocalDate.parse(text)).filter(day -> day.getYear() >= 1900 && day.getYear() <= 2300);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
