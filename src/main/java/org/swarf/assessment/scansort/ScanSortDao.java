package org.swarf.assessment.scansort;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.course.Enrolment;

/** The SQL for what sorting must know of the course and of the answers that are entered. */
record ScanSortDao(Handle handle) {
    /** The code of the version that is entered for each student who has one. */
    Map<Long, String> enteredVersions(long assessment) {
        return handle.select("""
                SELECT s.seat_id, v.code FROM sitting s JOIN paper_sitting p ON p.sitting_id = s.id
                JOIN paper_version v ON v.id = p.paper_version_id WHERE s.assessment_id = ?""", assessment)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Set<Long> pagesWithoutPicture(long assessment) {
        return handle.select("SELECT id FROM scan_page WHERE assessment_id = ? AND bytes = 0", assessment)
                .mapTo(long.class)
                .set();
    }

    /** The course's students, including those who were removed. */
    List<Enrolment> students(long course) {
        return handle.select("SELECT * FROM seat WHERE course_id = ? AND role = 'STUDENT'", course)
                .map(ConstructorMapper.of(Enrolment.class))
                .list();
    }
}
