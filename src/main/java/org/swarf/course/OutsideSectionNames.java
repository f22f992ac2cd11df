package org.swarf.course;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;

/**
 * What the names of sections in class lists and LMSs stand for in a course. It is remembered, so that a section can be
 * renamed or deleted here without the next list or launch bringing the old name back.
 */
public final class OutsideSectionNames {
    private static final int LONG_NAME = 24;

    private final Handle handle;
    private final long course;
    private final Map<String, String> sectionByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public OutsideSectionNames(Handle handle, long course) {
        this.handle = handle;
        this.course = course;
        new SectionDao(handle).in(course).forEach(section -> sectionByName.put(section, section));
        new OutsideSectionDao(handle).in(course).forEach((name, section) -> {
            // A section that has been made under the name since outranks a name that stood for none.
            if (!section.isEmpty() || !sectionByName.containsKey(name)) {
                sectionByName.put(name, section);
            }
        });
    }

    /** The section that a name stands for. It is an empty text if that is none, and missing if the name is new. */
    public Optional<String> find(String name) {
        return Optional.ofNullable(sectionByName.get(name));
    }

    /** The names that stand for a section. */
    public List<String> known() {
        return sectionByName.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Lets a name stand for a section, which is made if need be, or for none. Returns the section's stored name. */
    public String set(String name, String section) {
        String stored = section.isEmpty() ? "" : new SectionDao(handle).findOrAdd(course, SectionNames.valid(section));
        new OutsideSectionDao(handle).put(course, name, stored);
        sectionByName.put(name, stored);
        return stored;
    }

    /**
     * Proposes a section's name for each of these. An LMS repeats the course's title in every name, so long names lose the
     * words with which they all begin or end.
     */
    public static Map<String, String> proposals(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> List.of(name.split(" ", -1))).toList();
        int shortest = words.stream().mapToInt(List::size).min().orElse(0);
        int start = 0;
        int end = 0;
        if (names.size() > 1 && names.stream().anyMatch(name -> name.length() > LONG_NAME)) {
            while (start + 1 < shortest && agreeAt(words, start)) {
                start++;
            }
            while (start + end + 1 < shortest && agreeAt(words, -end - 1)) {
                end++;
            }
        }
        Map<String, String> proposals = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String name =
                    String.join(" ", words.get(i).subList(start, words.get(i).size() - end));
            // The end of a name that is still too long is what tells it from the others.
            proposals.put(
                    names.get(i),
                    name.substring(Math.max(0, name.length() - SectionNames.MAX_LENGTH))
                            .strip());
        }
        return proposals;
    }

    /** A negative index counts from the end. */
    private static boolean agreeAt(List<List<String>> names, int index) {
        return names.stream()
                        .map(words -> words.get(index < 0 ? words.size() + index : index))
                        .distinct()
                        .count()
                == 1;
    }
}
