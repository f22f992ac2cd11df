package org.swarf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.paper.BubbleLayoutFile;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;

/** What {@code swarf exam} wrote to a folder, as far as reading scans needs it. */
record ExamFolder(Path folder, Map<PageId, PageLayout> pages, ExamKey key) {
    /** Without a key that can be read, the scans are still read, and a note says what is left out. */
    static ExamFolder read(Path folder, PrintWriter err) {
        Map<PageId, PageLayout> pages = new LinkedHashMap<>();
        layouts(folder).forEach(page -> pages.put(page.id(), page));
        ExamKey key = ExamKey.NONE;
        try {
            key = ExamKey.read(folder.resolve(ExamOutputFile.KEY_TABLE.fileName()));
        } catch (BadArgumentException e) {
            err.println("Note: names, keys and marks are left out. " + e.getMessage());
        }
        return new ExamFolder(folder, pages, key);
    }

    private static List<PageLayout> layouts(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadArgumentException(folder
                    + (Files.exists(folder)
                            ? ": This is not a folder. Name the exam's folder first, and then the scans."
                            : ": There is no such folder."));
        }
        Path file = folder.resolve(BubbleLayoutFile.FILE_NAME);
        if (!Files.exists(file)) {
            throw new BadArgumentException(folder + " has no " + BubbleLayoutFile.FILE_NAME
                    + ". 'swarf exam' writes it if the blueprint says 'answer-sheet: bubbles'.");
        }
        InputFiles.requireReadable(file);
        try (InputStream in = Files.newInputStream(file)) {
            return BubbleLayoutFile.read(in);
        } catch (IllegalArgumentException | IOException e) {
            throw new BadArgumentException(file + ": " + e.getMessage()
                    + " 'swarf exam' writes it again, given the same blueprint, class list and seed.");
        }
    }

    /** The exam's own files, which no result may replace. */
    List<Path> files() {
        return Stream.concat(
                        Stream.of(BubbleLayoutFile.FILE_NAME),
                        Arrays.stream(ExamOutputFile.values()).map(ExamOutputFile::fileName))
                .map(folder::resolve)
                .toList();
    }

    boolean hasKeyOf(PageId id) {
        return pages.keySet().iterator().next().exam().equals(id.exam());
    }
}
