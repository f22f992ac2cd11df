package org.swarf.assessment.boxmarking;

import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The SQL for the cut-outs of items. */
public record CutoutDao(Handle handle) {
    List<Cutout> of(long item) {
        return handle.select("SELECT * FROM cutout WHERE item_id = ? ORDER BY page, kind, part", item)
                .map(ConstructorMapper.of(Cutout.class))
                .list();
    }

    /** Returns the ids of a question's items that stand on any scanned page. */
    Set<Long> scannedItems(long question) {
        return handle.select(
                        "SELECT id FROM item i WHERE question_id = ? AND EXISTS (SELECT 1 FROM cutout c WHERE c.item_id = i.id)",
                        question)
                .mapTo(long.class)
                .set();
    }

    void replace(long item, List<Cutout> cutouts) {
        handle.execute("DELETE FROM cutout WHERE item_id = ?", item);
        cutouts.forEach(cutout -> handle.execute(
                "INSERT INTO cutout (item_id, kind, part, page, scan_id) VALUES (?, ?, ?, ?, ?)",
                item,
                cutout.kind(),
                cutout.part(),
                cutout.page(),
                cutout.scanId()));
    }

    /** Returns the ids of an item's scans that were uploaded after its written answer was marked, so that its marker never saw them. */
    Set<Long> uploadedAfterMarking(long item) {
        return handle.select("""
                SELECT c.scan_id FROM cutout c JOIN marking m ON m.item_id = c.item_id
                JOIN scan_page p ON p.id = c.scan_id JOIN scan_file f ON f.id = p.file_id
                WHERE c.item_id = ? AND f.uploaded_at > m.marked_at""", item).mapTo(long.class).set();
    }

    /** Makes a written answer wait for a marker again. Its marking is kept, for them to see. */
    void reopenWritten(long item) {
        handle.execute("UPDATE item SET marked_answer = NULL, marked_share = NULL WHERE id = ?", item);
    }

    /** Forgets an exam's scans when they are purged. The answers that came from them then stay for good. */
    public void purge(long assessment) {
        handle.execute("""
                DELETE FROM cutout WHERE item_id IN (
                    SELECT i.id FROM sitting t JOIN item i ON i.sitting_id = t.id WHERE t.assessment_id = ?)""", assessment);
    }
}
