package org.swarf.course;

import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The SQL for {@link OutsideSectionNames}. An empty section means that the name stands for none. */
record OutsideSectionDao(Handle handle) {
    Map<String, String> in(long course) {
        return handle.select("SELECT name, COALESCE(section, '') FROM section_alias WHERE course_id = ?", course)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void put(long course, String name, String section) {
        handle.execute("DELETE FROM section_alias WHERE course_id = ? AND LOWER(name) = LOWER(?)", course, name);
        if (section.isEmpty()) {
            handle.execute("INSERT INTO section_alias (course_id, name) VALUES (?, ?)", course, name);
        } else {
            handle.execute(
                    "INSERT INTO section_alias (course_id, name, section_course_id, section) VALUES (?, ?, ?, ?)",
                    course,
                    name,
                    course,
                    section);
        }
    }
}
