package org.swarf.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.swarf.account.SecretTokens;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;

/**
 * The SQL for the layouts of printed pages. A paper may be downloaded in several forms, for example before and after its
 * heading was changed, and any of them may come back as a scan. So all are kept until the paper is discarded.
 */
public record PageLayoutDao(Handle handle) {
    /** The pages of one download of a paper, packed. Packing takes time, so do it before the transaction. */
    public static final class Packed {
        private final Map<String, String> shapes = new HashMap<>();
        private final String pages;

        public Packed(List<PageLayout> layouts) {
            List<String> lines = new ArrayList<>();
            for (PageLayout page : layouts) {
                String content = PageShapes.pack(page);
                String digest = SecretTokens.digest(content).substring(0, 20);
                shapes.put(digest, content);
                lines.add(page.id().text() + " " + digest);
            }
            pages = String.join("\n", lines);
        }
    }

    private record Page(PageId id, String shape) {}

    /** The key that the QR codes of this exam's pages carry. */
    public static String keyOf(Assessment exam) {
        return PageId.keyOf(exam.id());
    }

    /** Stores one download of a paper, unless its last was the same. Lock the assessment first. */
    public void store(long assessment, long paperVersion, Packed packed) {
        List<String> stored = downloadsOf(paperVersion);
        if (!stored.isEmpty() && stored.get(0).equals(packed.pages)) {
            return;
        }
        packed.shapes.forEach((digest, content) -> {
            if (handle.select(
                            "SELECT digest FROM page_shape WHERE assessment_id = ? AND digest = ?", assessment, digest)
                    .mapTo(String.class)
                    .findOne()
                    .isEmpty()) {
                handle.execute(
                        "INSERT INTO page_shape (assessment_id, digest, content) VALUES (?, ?, ?)",
                        assessment,
                        digest,
                        content);
            }
        });
        int last = handle.select(
                        "SELECT COALESCE(MAX(serial), 0) FROM paper_download WHERE paper_version_id = ?", paperVersion)
                .mapTo(int.class)
                .one();
        handle.execute(
                "DELETE FROM paper_download WHERE paper_version_id = ? AND pages = ?", paperVersion, packed.pages);
        handle.execute(
                "INSERT INTO paper_download (paper_version_id, serial, pages) VALUES (?, ?, ?)",
                paperVersion,
                last + 1,
                packed.pages);
    }

    /** Finds a page of this exam. It is empty for a page of another exam, or of a discarded paper. */
    public Optional<PageLayout> find(long assessment, PageId id) {
        List<Page> pages = downloadWith(assessment, id);
        return pages.stream()
                .filter(page -> page.id.equals(id))
                .findFirst()
                .map(page -> layoutOf(assessment, page, pages.size()));
    }

    /** The pages of the latest download that had this page, or none if no download had it. */
    public List<PageId> pagesPrintedWith(long assessment, PageId id) {
        return downloadWith(assessment, id).stream().map(Page::id).toList();
    }

    /** The pages of a paper's latest download, or none if it has not been downloaded with QR codes. */
    public List<PageId> pagesOf(long paperVersion) {
        return downloadsOf(paperVersion).stream()
                .limit(1)
                .flatMap(text -> parse(text).stream())
                .map(Page::id)
                .toList();
    }

    /** The pages of every download of an exam's papers, the latest first, by the id of the paper. */
    public Map<Long, List<List<PageId>>> downloads(long assessment) {
        return handle.select("""
                SELECT d.* FROM paper_version v JOIN paper_download d ON d.paper_version_id = v.id
                WHERE v.assessment_id = ? ORDER BY d.serial DESC""", assessment).reduceResultSet(new HashMap<>(), (found, row, context) -> {
            found.computeIfAbsent(row.getLong("paper_version_id"), paper -> new ArrayList<>())
                    .add(parse(row.getString("pages")).stream().map(Page::id).toList());
            return found;
        });
    }

    /** Deletes the shapes that only discarded papers had. */
    public void deleteUnusedShapes(long assessment) {
        Set<String> used = handle
                .select(
                        "SELECT d.pages FROM paper_version v JOIN paper_download d ON d.paper_version_id = v.id WHERE v.assessment_id = ?",
                        assessment)
                .mapTo(String.class)
                .list()
                .stream()
                .flatMap(text -> parse(text).stream())
                .map(Page::shape)
                .collect(Collectors.toSet());
        handle
                .select("SELECT digest FROM page_shape WHERE assessment_id = ?", assessment)
                .mapTo(String.class)
                .list()
                .stream()
                .filter(digest -> !used.contains(digest))
                .forEach(digest -> handle.execute(
                        "DELETE FROM page_shape WHERE assessment_id = ? AND digest = ?", assessment, digest));
    }

    private List<String> downloadsOf(long paperVersion) {
        return handle.select(
                        "SELECT pages FROM paper_download WHERE paper_version_id = ? ORDER BY serial DESC",
                        paperVersion)
                .mapTo(String.class)
                .list();
    }

    private List<Page> downloadWith(long assessment, PageId id) {
        return handle.select("""
                SELECT d.pages FROM paper_version v JOIN paper_download d ON d.paper_version_id = v.id
                WHERE v.assessment_id = ? AND v.code = ? ORDER BY d.serial DESC""", assessment, id.version()).mapTo(String.class).list().stream()
                .map(PageLayoutDao::parse)
                .filter(pages -> pages.stream().anyMatch(page -> page.id.equals(id)))
                .findFirst()
                .orElse(List.of());
    }

    private PageLayout layoutOf(long assessment, Page page, int pages) {
        PageShapes.Shape shape = PageShapes.unpack(handle.select(
                        "SELECT content FROM page_shape WHERE assessment_id = ? AND digest = ?", assessment, page.shape)
                .mapTo(String.class)
                .one());
        return new PageLayout(page.id, pages, shape.regions(), shape.fields());
    }

    private static List<Page> parse(String pages) {
        return pages.lines()
                .map(line -> line.split(" ", 2))
                .map(parts -> new Page(PageId.parse(parts[0]).orElseThrow(), parts[1]))
                .toList();
    }
}
