package org.swarf.schedule;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.swarf.account.SecretTokens;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.CourseMember;
import org.swarf.course.SectionNames;

/**
 * One set of an assessment's dates.
 *
 * @param section empty for the dates of everyone whose section has none of its own
 */
public record DateLine(String section, AssessmentDates dates) {

    /**
     * Returns the dates that apply to any student whom the viewer sees. There are none if it is not set for their sections. A
     * viewer of one section gets one line with that section's name, whether or not its dates are its own.
     */
    public static List<DateLine> of(Assessment assessment, CourseMember viewer) {
        AssessmentSettings settings = assessment.settings();
        SectionSettings sections = settings.sections();
        if (viewer.limited() && viewer.sections().size() == 1) {
            String only = viewer.sections().get(0);
            return sections.includes(only)
                    ? List.of(new DateLine(only, settings.forSection(only).dates()))
                    : List.of();
        }
        List<String> seen = (viewer.limited() ? viewer.sections() : sections.named())
                .stream().filter(sections::includes).sorted(SectionNames.ORDER).toList();
        List<DateLine> lines = new ArrayList<>();
        if ((!viewer.limited() && (sections.everyone() || seen.isEmpty()))
                || !sections.dates().keySet().containsAll(seen)) {
            lines.add(new DateLine("", settings.dates()));
        }
        seen.stream()
                .filter(sections.dates()::containsKey)
                .forEach(name ->
                        lines.add(new DateLine(name, settings.forSection(name).dates())));
        return lines;
    }

    /** The first due date of these lines, which decides the week that an assessment is listed in. */
    public static Instant firstDue(List<DateLine> lines) {
        return lines.stream()
                .map(line -> line.dates.dueAt())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns the settings with these dates. A section that is given the class's dates follows the class from then on. */
    public AssessmentSettings putInto(AssessmentSettings settings) {
        SectionSettings old = settings.sections();
        if (section.isEmpty()
                || (old.audience().equals(Set.of(section)) && old.dates().isEmpty())) {
            return settings.toBuilder().dates(dates).build();
        }
        Map<String, AssessmentDates> own = new HashMap<>(old.dates());
        own.put(section, dates);
        own.remove(section, settings.dates());
        return settings.toBuilder()
                .sections(new SectionSettings(old.everyone(), old.audience(), own))
                .build();
    }

    /** A short text that changes with any of an assessment's dates and with its audience, by which a stale form is known. */
    public static String stampOf(Assessment assessment) {
        AssessmentSettings settings = assessment.settings();
        return SecretTokens.digest(settings.dates() + " " + settings.sections()).substring(0, 12);
    }
}
