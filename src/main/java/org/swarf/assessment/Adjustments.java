package org.swarf.assessment;

import java.util.Map;

/**
 * What has been granted in one assessment while it ran. It is no part of the settings, so a copy does not have it.
 *
 * @param extraMinutes the minutes added for everybody in a section, by its name, and under an empty name for the whole class
 * @param exceptions by the id of the student's enrolment
 */
public record Adjustments(Map<String, Integer> extraMinutes, Map<Long, AudienceException> exceptions) {
    public static final Adjustments NONE = new Adjustments(Map.of(), Map.of());

    /** The minutes added for the whole class together with those for this section. */
    public int extraMinutesIn(String section) {
        return extraMinutes.getOrDefault("", 0) + (section.isEmpty() ? 0 : extraMinutes.getOrDefault(section, 0));
    }
}
