package org.swarf.assessment.handback;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The SQL for purges of scans, and for the room that scans take. */
record HandBackDao(Handle handle) {
    Optional<Instant> findPurge(long assessment) {
        return handle.select("SELECT purged_at FROM scan_purge WHERE assessment_id = ?", assessment)
                .mapTo(long.class)
                .findOne()
                .map(Instant::ofEpochMilli);
    }

    void setPurge(long assessment, Instant time) {
        handle.execute("DELETE FROM scan_purge WHERE assessment_id = ?", assessment);
        handle.execute(
                "INSERT INTO scan_purge (assessment_id, purged_at) VALUES (?, ?)", assessment, time.toEpochMilli());
    }

    long openReports(long assessment) {
        return handle.select("SELECT COUNT(*) FROM report WHERE assessment_id = ? AND NOT resolved", assessment)
                .mapTo(long.class)
                .one();
    }

    /** Every exam that has scans, the largest first. */
    List<ScanRoom> rooms() {
        return select("ORDER BY 5 DESC, a.id");
    }

    Optional<ScanRoom> findRoom(long assessment) {
        return select("AND a.id = ?", assessment).stream().findFirst();
    }

    /** An uploaded file takes room of its own until it has been read. */
    private List<ScanRoom> select(String rest, Object... values) {
        return handle.select("""
                SELECT c.title, a.title, c.archived, (SELECT COUNT(*) FROM scan_page WHERE assessment_id = a.id),
                    (SELECT COALESCE(SUM(bytes), 0) FROM scan_page WHERE assessment_id = a.id)
                    + (SELECT COALESCE(SUM(bytes), 0) FROM scan_file WHERE assessment_id = a.id AND state <> 'DONE')
                FROM assessment a JOIN course c ON c.id = a.course_id WHERE a.id IN (SELECT assessment_id FROM scan_file)\s""" + rest, values)
                .map((row, context) -> new ScanRoom(
                        row.getString(1), row.getString(2), row.getBoolean(3), row.getInt(4), row.getLong(5) * 4 / 3))
                .list();
    }
}
