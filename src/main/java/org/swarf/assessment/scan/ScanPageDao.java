package org.swarf.assessment.scan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.scan.BubbleReading;

/** The SQL for scanned pages. It checks nobody's rights. */
public record ScanPageDao(Handle handle) {
    private static final RowMapper<StoredScan> PAGE = ConstructorMapper.of(StoredScan.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String SELECT = """
            SELECT id, assessment_id, file_id, place, kind, code, version, page_number, bubbled_id, note, state, seat_id, by_hand
            FROM scan_page WHERE\s""";

    /** Extra sheets come after the pages of the paper. */
    private static final String IN_ORDER =
            " ORDER BY CASE WHEN page_number = 0 THEN 1 ELSE 0 END, page_number, file_id, place";

    public void insert(StoredScan page, List<BubbleReading> readings, ScanPicture picture) {
        handle.createUpdate("""
                INSERT INTO scan_page (id, assessment_id, file_id, place, kind, code, version, page_number, bubbled_id, note,
                    state, seat_id, by_hand, readings, media_type, bytes)
                VALUES (:id, :assessmentId, :fileId, :place, :kind, :code, :version, :number, :bubbledId, :note,
                    :state, :enrolmentId, :byHand, :readings, :mediaType, :bytes)""")
                .bindMethods(page)
                .bind("readings", json(readings))
                .bind("mediaType", picture.mediaType())
                .bind("bytes", picture.bytes().length)
                .execute();
        ScanPieceDao.ofPages(handle).insert(page.id(), 0, picture.bytes());
    }

    /** Stores which page it is and where it stands. */
    public void update(StoredScan page) {
        handle.createUpdate("""
                UPDATE scan_page SET code = :code, version = :version, page_number = :number, state = :state,
                    note = :note, seat_id = :enrolmentId, by_hand = :byHand WHERE id = :id""").bindMethods(page).execute();
    }

    public void replacePicture(long page, ScanPicture picture) {
        handle.execute(
                "UPDATE scan_page SET media_type = ?, bytes = ? WHERE id = ?",
                picture.mediaType(),
                picture.bytes().length,
                page);
        handle.execute("DELETE FROM scan_page_piece WHERE owner_id = ?", page);
        ScanPieceDao.ofPages(handle).insert(page, 0, picture.bytes());
    }

    public void delete(long page) {
        handle.execute("DELETE FROM scan_page WHERE id = ?", page);
    }

    public Optional<StoredScan> find(long id) {
        return select("id = ?", id).stream().findFirst();
    }

    /** Every page of an exam, whatever its state. */
    public List<StoredScan> all(long assessment) {
        return select("assessment_id = ?", assessment);
    }

    /** Every scan of a paper's pages, whatever its state. */
    public List<StoredScan> ofVersion(long assessment, String version) {
        return select("assessment_id = ? AND version = ?", assessment, version);
    }

    public List<StoredScan> ofFile(long file) {
        return select("file_id = ?", file);
    }

    /** The pages that count, of all students. */
    public List<StoredScan> counting(long assessment) {
        return select("assessment_id = ? AND state = 'COUNTS'", assessment);
    }

    /** A student's paper, in order. */
    public List<StoredScan> counting(long assessment, long enrolment) {
        return ofEnrolment(enrolment).stream()
                .filter(page -> page.assessmentId() == assessment && page.counts())
                .toList();
    }

    /** The pages in all exams that are a person's or seem to be. */
    public List<StoredScan> ofEnrolment(long enrolment) {
        return select("seat_id = ?", enrolment);
    }

    public boolean hasPages(long assessment) {
        return handle.select("SELECT id FROM scan_page WHERE assessment_id = ? FETCH FIRST 1 ROWS ONLY", assessment)
                .mapTo(long.class)
                .findOne()
                .isPresent();
    }

    /** What was read from a page's bubbles, the student ID included. */
    public List<BubbleReading> readings(long page) {
        return handle.select("SELECT readings FROM scan_page WHERE id = ?", page)
                .mapTo(String.class)
                .findOne()
                .map(ScanPageDao::readingsIn)
                .orElse(List.of());
    }

    /** The readings of the pages that count and have any, by the page's id. */
    public Map<Long, List<BubbleReading>> countingReadings(long assessment) {
        return handle.select(
                        "SELECT id, readings FROM scan_page WHERE assessment_id = ? AND state = 'COUNTS' AND readings <> '[]'",
                        assessment)
                .map((row, context) -> Map.entry(row.getLong(1), readingsIn(row.getString(2))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Optional<ScanPicture> findPicture(long page) {
        return handle.select("SELECT media_type FROM scan_page WHERE id = ? AND bytes > 0", page)
                .mapTo(String.class)
                .findOne()
                .map(type -> new ScanPicture(type, ScanPieceDao.ofPages(handle).read(page, 0, Integer.MAX_VALUE)));
    }

    private List<StoredScan> select(String condition, Object... values) {
        return handle.select(SELECT + condition + IN_ORDER, values).map(PAGE).list();
    }

    private static String json(List<BubbleReading> readings) {
        ArrayNode rows = JSON.createArrayNode();
        readings.forEach(reading -> rows.addObject()
                .put("part", reading.part())
                .put("status", reading.status().name())
                .put("answer", reading.answer())
                .put("doubt", reading.doubt()));
        return rows.toString();
    }

    private static List<BubbleReading> readingsIn(String json) {
        List<BubbleReading> readings = new ArrayList<>();
        try {
            for (JsonNode row : JSON.readTree(json)) {
                readings.add(new BubbleReading(
                        row.path("part").asText(),
                        BubbleReading.Status.valueOf(row.path("status").asText()),
                        row.path("answer").asText(),
                        row.path("doubt").asText()));
            }
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The stored readings of a page are not JSON", e);
        }
        return readings;
    }
}
