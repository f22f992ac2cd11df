package org.swarf.assessment;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * Whom an assessment is set for, and the sections that have dates of their own. Both are sorted by name.
 *
 * @param everyone whether it is set for the whole class, which includes the students who are in no section
 * @param audience otherwise, the sections that it is set for
 */
public record SectionSettings(boolean everyone, Set<String> audience, Map<String, AssessmentDates> dates) {
    /** The whole class, on the same dates. */
    public static final SectionSettings NONE = new SectionSettings(true, Set.of(), Map.of());

    /** Leaves out the dates of any section that is not in the audience. */
    public SectionSettings {
        audience = Collections.unmodifiableSet(new TreeSet<>(everyone ? Set.of() : audience));
        Map<String, AssessmentDates> own = new TreeMap<>(dates);
        if (!everyone) {
            own.keySet().retainAll(audience);
        }
        dates = Collections.unmodifiableMap(own);
    }

    public static SectionSettings only(String... sections) {
        return new SectionSettings(false, Set.of(sections), Map.of());
    }

    public SectionSettings withDates(String section, AssessmentDates own) {
        Map<String, AssessmentDates> all = new HashMap<>(dates);
        all.put(section, own);
        return new SectionSettings(everyone, audience, all);
    }

    /** Whether it is set for this section. An empty name stands for the students who are in none. */
    public boolean includes(String section) {
        return everyone || audience.contains(section);
    }

    /** Whether sections make any difference to it. */
    public boolean isUsed() {
        return !equals(NONE);
    }

    /** The sections that are in the audience by name, or have dates of their own. */
    public Set<String> named() {
        return everyone ? dates.keySet() : audience;
    }

    SectionSettings mapped(BiFunction<String, AssessmentDates, AssessmentDates> change) {
        Map<String, AssessmentDates> changed = new TreeMap<>(dates);
        changed.replaceAll(change);
        return new SectionSettings(everyone, audience, changed);
    }
}
