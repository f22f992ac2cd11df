package org.swarf.assessment.scan;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import org.jdbi.v3.core.Handle;

/** The SQL for the bytes of files and of pages. They are stored in pieces, because backups hold hundreds of rows at a time. */
public final class ScanPieceDao {
    public static final int PIECE_BYTES = 24 * 1024;

    private final Handle handle;
    private final String table;

    private ScanPieceDao(Handle handle, String table) {
        this.handle = handle;
        this.table = table;
    }

    public static ScanPieceDao ofFiles(Handle handle) {
        return new ScanPieceDao(handle, "scan_file_piece");
    }

    static ScanPieceDao ofPages(Handle handle) {
        return new ScanPieceDao(handle, "scan_page_piece");
    }

    /** Stores bytes as pieces that are numbered from {@code first}. */
    public void insert(long owner, int first, byte[] bytes) {
        for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
            byte[] piece = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PIECE_BYTES));
            handle.execute(
                    "INSERT INTO " + table + " (owner_id, serial, content) VALUES (?, ?, ?)",
                    owner,
                    first + from / PIECE_BYTES,
                    Base64.getEncoder().encodeToString(piece));
        }
    }

    /** The bytes of up to {@code count} pieces from {@code first} on. There are none past the end. */
    public byte[] read(long owner, int first, int count) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        handle.select(
                        "SELECT content FROM " + table
                                + " WHERE owner_id = ? AND serial >= ? AND serial < ? ORDER BY serial",
                        owner,
                        first,
                        first + count)
                .mapTo(String.class)
                .forEach(piece -> bytes.writeBytes(Base64.getDecoder().decode(piece)));
        return bytes.toByteArray();
    }

    /** Deletes the first pieces that are left, and returns whether there were any. */
    public boolean deleteSome(long owner, int count) {
        return handle.select(
                        "SELECT serial FROM " + table
                                + " WHERE owner_id = ? ORDER BY owner_id, serial FETCH FIRST 1 ROWS ONLY",
                        owner)
                .mapTo(int.class)
                .findOne()
                .filter(first -> handle.execute(
                                "DELETE FROM " + table + " WHERE owner_id = ? AND serial < ?", owner, first + count)
                        > 0)
                .isPresent();
    }
}
