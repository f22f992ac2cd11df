package org.swarf.assessment.upload;

import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.account.SecretTokens;
import org.swarf.course.Enrolment;
import org.swarf.drawing.Picture;
import org.swarf.storage.Database;

/** The SQL for the pages of written answers. A page is deleted only with its item. */
record AnswerFileDao(Handle handle) {
    /** A multiple of 3, so that the Base64 of the pieces can simply be joined. */
    private static final int PIECE_BYTES = 24 * 1024;

    private static final String WITH_OWNER =
            " FROM sitting s JOIN item i ON i.sitting_id = s.id JOIN answer_file f ON f.item_id = i.id ";

    private static final RowMapper<AnswerFile> FILE =
            (row, context) -> new AnswerFile(row.getLong(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3)));

    long insert(long course, long item, Picture page, Instant now) {
        long id = Database.newId();
        byte[] bytes = page.bytes();
        handle.execute(
                "INSERT INTO answer_file (id, item_id, course_id, digest, media_type, bytes, uploaded_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                item,
                course,
                SecretTokens.digest(bytes),
                page.mediaType(),
                bytes.length,
                now.toEpochMilli());
        for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
            byte[] piece = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PIECE_BYTES));
            handle.execute(
                    "INSERT INTO answer_file_piece (file_id, serial, content) VALUES (?, ?, ?)",
                    id,
                    from / PIECE_BYTES,
                    Base64.getEncoder().encodeToString(piece));
        }
        return id;
    }

    /** The id under which the item has this very picture already. */
    Optional<Long> findCopy(long item, Picture page) {
        return handle.select(
                        "SELECT id FROM answer_file WHERE item_id = ? AND digest = ?",
                        item,
                        SecretTokens.digest(page.bytes()))
                .mapTo(long.class)
                .findOne();
    }

    Optional<AnswerFile> findInCourse(long course, long id) {
        return handle.select(
                        "SELECT id, media_type, uploaded_at FROM answer_file WHERE course_id = ? AND id = ?",
                        course,
                        id)
                .map(FILE)
                .findOne();
    }

    Enrolment ownerOf(long id) {
        return handle.select("SELECT e.*" + WITH_OWNER + "JOIN seat e ON e.id = s.seat_id WHERE f.id = ?", id)
                .map(ConstructorMapper.of(Enrolment.class))
                .one();
    }

    Optional<AnswerFile> findOwn(long enrolment, long id) {
        return handle.select(
                        "SELECT f.id, f.media_type, f.uploaded_at" + WITH_OWNER + "WHERE s.seat_id = ? AND f.id = ?",
                        enrolment,
                        id)
                .map(FILE)
                .findOne();
    }

    List<AnswerFile> of(long enrolment) {
        return handle.select(
                        "SELECT f.id, f.media_type, f.uploaded_at" + WITH_OWNER
                                + "WHERE s.seat_id = ? ORDER BY f.uploaded_at, f.id",
                        enrolment)
                .map(FILE)
                .list();
    }

    String base64(long id) {
        return String.join(
                "",
                handle.select("SELECT content FROM answer_file_piece WHERE file_id = ? ORDER BY serial", id)
                        .mapTo(String.class)
                        .list());
    }

    long bytesOf(long enrolment) {
        return handle.select("SELECT COALESCE(SUM(f.bytes), 0)" + WITH_OWNER + "WHERE s.seat_id = ?", enrolment)
                .mapTo(long.class)
                .one();
    }

    long bytesIn(long course) {
        return handle.select("SELECT COALESCE(SUM(bytes), 0) FROM answer_file WHERE course_id = ?", course)
                .mapTo(long.class)
                .one();
    }
}
