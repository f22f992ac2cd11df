package org.swarf.assessment.scan;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The SQL for the uploaded files of scans, which are also the queue of files to read. */
public record ScanUploadDao(Handle handle) {
    private static final RowMapper<ScanUpload> FILE = ConstructorMapper.of(ScanUpload.class);

    public void insert(ScanUpload file) {
        handle.createUpdate("""
                INSERT INTO scan_file (id, assessment_id, batch, name, digest, bytes, uploaded_by, uploaded_at, state, pages,
                    pages_read, claim, seen_at, tries, problem)
                VALUES (:id, :assessmentId, :batch, :name, :digest, :bytes, :uploadedBy, :uploadedAt, :state, :pages,
                    :pagesRead, :claim, :seenAt, :tries, :problem)""").bindMethods(file).execute();
    }

    public Optional<ScanUpload> find(long id) {
        return handle.select("SELECT * FROM scan_file WHERE id = ?", id)
                .map(FILE)
                .findOne();
    }

    public List<ScanUpload> of(long assessment) {
        return handle.select(
                        "SELECT * FROM scan_file WHERE assessment_id = ? ORDER BY uploaded_at, name, id", assessment)
                .map(FILE)
                .list();
    }

    /** Marks a file as undone. A server that is reading it loses its claim. */
    public void startUndoing(long id) {
        handle.execute(
                "UPDATE scan_file SET state = 'UNDOING', claim = 0, seen_at = 0, tries = 0 WHERE id = ? AND state <> 'REMOVING'",
                id);
    }

    /** Marks a file for deletion. A server that is reading it loses its claim, and so stores no further page. */
    public void startRemoving(long id) {
        handle.execute("UPDATE scan_file SET state = 'REMOVING', claim = 0, seen_at = 0 WHERE id = ?", id);
    }

    public void delete(long id) {
        handle.execute("DELETE FROM scan_file WHERE id = ?", id);
    }
}
