package org.swarf.assessment.scanupload;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A copy of a file on this server's disk, which only its user can read. Closing deletes it. */
record TemporaryScan(Path path) implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("swarf-scan-([0-9]{1,18})-[0-9]+\\.upload");
    private static final Logger LOG = LoggerFactory.getLogger(TemporaryScan.class);

    static TemporaryScan create() throws IOException {
        return new TemporaryScan(
                Files.createTempFile("swarf-scan-" + ProcessHandle.current().pid() + "-", ".upload"));
    }

    /** Deletes the copies that a killed server has left. Call it before this one makes any. */
    static void deleteLeftovers() {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), "swarf-scan-*.upload")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(file.getFileName().toString());
                if (name.matches() && isLeftOver(file, Long.parseLong(name.group(1)))) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            LOG.debug("Temporary scans were not deleted", e);
        }
    }

    /** In a container, each start of the server has the same process id. */
    private static boolean isLeftOver(Path file, long process) throws IOException {
        Instant written = Files.getLastModifiedTime(file).toInstant();
        return ProcessHandle.of(process)
                .map(running ->
                        running.info().startInstant().filter(written::isBefore).isPresent())
                .orElse(true);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
