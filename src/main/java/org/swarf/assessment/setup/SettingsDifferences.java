package org.swarf.assessment.setup;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;

/** Words a change of an assessment's settings for the log. */
final class SettingsDifferences {
    private SettingsDifferences() {}

    static String between(AssessmentSettings old, AssessmentSettings settings, ZoneId zone) {
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH).withZone(zone);
        record Term(String name, Function<AssessmentSettings, Object> value) {}
        List<String> found = new ArrayList<>();
        for (Term term : List.of(
                new Term("title", AssessmentSettings::title),
                new Term("units", AssessmentSettings::units),
                new Term("opening", each -> time.format(each.opensAt())),
                new Term("due date", each -> time.format(each.dueAt())),
                new Term("closing", each -> time.format(each.closesAt())),
                new Term("minutes", AssessmentSettings::minutes),
                new Term("tries", AssessmentSettings::tries),
                new Term("late penalty", each -> each.latePenalty() + "%"),
                new Term("units required", each -> each.unitsRequired() ? "yes" : "no"),
                new Term("significant figures", each -> each.figures() == 0 ? "any" : each.figures()),
                new Term("method marks", each -> each.methodMarks() == 0 ? "none" : each.methodMarks() + "%"),
                new Term(
                        "solutions",
                        each -> each.solutions().name().toLowerCase(Locale.ROOT).replace('_', ' ')),
                new Term("hints", each -> each.hints() ? "allowed" : "not allowed"),
                new Term("audience", each -> audienceOf(each.sections())),
                new Term("practice", each -> each.locksPractice() ? "closed" : "open"))) {
            if (!term.value.apply(old).equals(term.value.apply(settings))) {
                found.add(term.name + " from " + term.value.apply(old) + " to " + term.value.apply(settings));
            }
        }
        Set<String> sections = new TreeSet<>(old.sections().dates().keySet());
        sections.addAll(settings.sections().dates().keySet());
        for (String section : sections) {
            AssessmentDates from = old.sections().dates().get(section);
            AssessmentDates to = settings.sections().dates().get(section);
            if (!Objects.equals(from, to) && settings.sections().includes(section)) {
                found.add(
                        "dates of section " + section + " from " + describe(from, time) + " to " + describe(to, time));
            }
        }
        return String.join("; ", found);
    }

    private static String audienceOf(SectionSettings sections) {
        return sections.everyone()
                ? "the whole class"
                : (sections.audience().size() == 1 ? "section " : "sections ") + String.join(", ", sections.audience());
    }

    private static String describe(@Nullable AssessmentDates dates, DateTimeFormatter time) {
        if (dates == null) {
            return "those of the class";
        }
        return time.format(dates.opensAt()) + " – " + time.format(dates.dueAt())
                + (dates.closesAt().equals(dates.dueAt()) ? "" : " (late until " + time.format(dates.closesAt()) + ")");
    }
}
