package org.swarf.web.assessment;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/**
 * The fields of one section in the form of an assessment's settings. Their names end in the section's name.
 *
 * @param ticked whether the assessment is limited to this section, among others
 * @param dates its own dates, or null if it has those of the class
 */
public record SectionFields(
        String name, boolean ticked, @Nullable AssessmentDates dates) {
    static List<SectionFields> of(List<String> names, SectionSettings stored) {
        return names.stream()
                .map(name -> new SectionFields(
                        name, stored.audience().contains(name), stored.dates().get(name)))
                .toList();
    }

    /** Reads the audience and the dates. A form that showed no sections leaves them as they are {@code stored}. */
    static SectionSettings read(
            RequestContext request, Assessment.Kind kind, AssessmentDates ofClass, SectionSettings stored) {
        Form form = request.form();
        if (!form.has("shown-section")) {
            return stored;
        }
        Set<String> audience = Set.copyOf(form.all("audience"));
        Map<String, AssessmentDates> dates = new HashMap<>();
        for (String name : form.all("shown-section")) {
            SectionFields fields = new SectionFields(name, false, null);
            if (fields.isFilledIn(form)) {
                // New dates of a section that is not ticked would be thrown away, so the tick was probably forgotten.
                if (!audience.isEmpty()
                        && !audience.contains(name)
                        && !stored.dates().containsKey(name)) {
                    throw UserException.invalid(
                            "Section " + name + " has dates, but it is not ticked. Tick it, or empty its dates.");
                }
                dates.put(name, fields.readDates(request, kind, ofClass));
            }
        }
        return new SectionSettings(audience.isEmpty(), audience, dates);
    }

    /** An empty time is as far from the one before it as it is for the class, by the course's clocks. */
    private AssessmentDates readDates(RequestContext request, Assessment.Kind kind, AssessmentDates ofClass) {
        ZoneId zone = request.timeFormat().zone();
        Instant opens = find(request, "opens", "opening time").orElse(ofClass.opensAt());
        Instant due = kind == Assessment.Kind.PAPER
                ? opens.plus(Duration.between(ofClass.opensAt(), ofClass.dueAt()))
                : find(request, "due", kind == Assessment.Kind.EXAM ? "closing time" : "due date")
                        .orElse(asFarAfter(opens, ofClass.opensAt(), ofClass.dueAt(), zone));
        Instant closes = kind == Assessment.Kind.HOMEWORK
                ? find(request, "closes", "end of late work")
                        .orElse(asFarAfter(due, ofClass.dueAt(), ofClass.closesAt(), zone))
                : due;
        return new AssessmentDates(opens, due, closes);
    }

    private static Instant asFarAfter(Instant start, Instant from, Instant to, ZoneId zone) {
        Duration gap = Duration.between(LocalDateTime.ofInstant(from, zone), LocalDateTime.ofInstant(to, zone));
        return gap.isZero()
                ? start
                : LocalDateTime.ofInstant(start, zone).plus(gap).atZone(zone).toInstant();
    }

    private Optional<Instant> find(RequestContext request, String which, String what) {
        return Optional.of(request.form().text(field(which)))
                .filter(text -> !text.isBlank())
                .map(text -> request.timeFormat().parse(text, what + " of section " + name));
    }

    private boolean isFilledIn(Form form) {
        return Stream.of("opens", "due", "closes")
                .anyMatch(which -> !form.text(field(which)).isBlank());
    }

    public String field(String which) {
        return which + ":" + name;
    }

    public boolean isTicked(Form form) {
        return form.has("shown-section") ? form.all("audience").contains(name) : ticked;
    }

    public boolean hasDates(Form form) {
        return form.has("shown-section") ? isFilledIn(form) : dates != null;
    }

    public @Nullable Instant opens() {
        return dates == null ? null : dates.opensAt();
    }

    public @Nullable Instant due() {
        return dates == null ? null : dates.dueAt();
    }

    /** It is left empty if neither the section nor the class takes late work, so that it follows when the class does. */
    public @Nullable Instant closes(AssessmentSettings ofClass) {
        return dates == null
                        || (dates.closesAt().equals(dates.dueAt())
                                && ofClass.closesAt().equals(ofClass.dueAt()))
                ? null
                : dates.closesAt();
    }
}
