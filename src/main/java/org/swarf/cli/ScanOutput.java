package org.swarf.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.swarf.spreadsheet.ExportTable;

/**
 * The files that {@code swarf scan} writes. They are made in a temporary folder, and replace those of an earlier run
 * only when all are complete.
 */
final class ScanOutput implements Closeable {
    /** The names of the pictures that a run writes. Any other file in their folder is the user's, and is left there. */
    private static final Pattern OWN_PICTURE =
            Pattern.compile("(?:[0-9A-Z]{1,8}-\\d+[a-z]*(?:-\\d+)?|(?:blank|foreign|unreadable|id)-page-\\d+)\\.jpg");

    private final Path answers;
    private final Path work;
    private final Set<String> pictures = new HashSet<>();
    private int kept;

    private ScanOutput(Path answers, Path work) {
        this.answers = answers;
        this.work = work;
        // Students' scans should not stay behind in a hidden folder if the command is interrupted.
        work.toFile().deleteOnExit();
    }

    /** Fails at once if the results could not be written, or would replace one of the inputs. */
    static ScanOutput open(Path answers, List<Path> inputs) throws IOException {
        for (Path file :
                Files.isDirectory(answers) ? List.of(answers) : List.of(answers, beside(answers, "-pages.csv"))) {
            if (Files.isDirectory(file)) {
                throw new BadArgumentException(file + ": This is a folder. Give --out the name of a CSV file.");
            }
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new BadArgumentException(
                            file + ": The results would replace this file. Give --out another name.");
                }
            }
        }
        if (answers.toString().matches("(?is).*\\.(pdf|tiff?|jpe?g|png|xlsx)")) {
            throw new BadArgumentException(answers + ": The results are CSV. Give --out a name such as answers.csv.");
        }
        Path pictures = beside(answers, "-pictures");
        if (Files.exists(pictures) && !Files.isDirectory(pictures)) {
            throw new BadArgumentException(pictures + ": The folder of pictures needs this name. Give --out another.");
        }
        for (Path input : inputs) {
            if (Files.exists(input)
                    && Files.exists(pictures)
                    && Files.isSameFile(input.toAbsolutePath().resolveSibling(""), pictures)) {
                throw new BadArgumentException(
                        input + ": The pictures in this folder would be replaced. Give --out another name.");
            }
        }
        Path folder = answers.toAbsolutePath().resolveSibling("");
        try {
            Files.createDirectories(folder);
            return new ScanOutput(answers, Files.createTempDirectory(folder, ".swarf-scan"));
        } catch (IOException e) {
            throw new BadArgumentException(
                    folder + ": Nothing can be written here. Check the path and its permissions.");
        }
    }

    Path answersFile() {
        return answers;
    }

    Path pagesFile() {
        return beside(answers, "-pages.csv");
    }

    Optional<Path> findPictures() {
        return pictures.isEmpty() ? Optional.empty() : Optional.of(picturesFolder());
    }

    /** Holds a scan on the disk until the run ends, because a pile of them would not fit in memory. */
    Path keep(byte[] jpeg) throws IOException {
        return temporary("scan" + kept++, jpeg);
    }

    /** Returns the picture's path from the folder of the results. */
    String addPicture(String name, byte[] jpeg) throws IOException {
        String safe = name.replaceAll("[^0-9A-Za-z-]", "");
        String file = safe + ".jpg";
        for (int copy = 2; !pictures.add(file); copy++) {
            file = safe + "-" + copy + ".jpg";
        }
        temporary(file, jpeg);
        return picturesFolder().getFileName() + "/" + file;
    }

    void write(ExportTable answerRows, ExportTable pageRows) throws IOException {
        Path newAnswers = Files.write(work.resolve("answers"), answerRows.csv());
        Path newPages = Files.write(work.resolve("pages"), pageRows.csv());
        if (Files.isDirectory(picturesFolder())) {
            delete(picturesFolder(), OWN_PICTURE.asMatchPredicate());
        }
        for (String picture : pictures) {
            Files.createDirectories(picturesFolder());
            Files.move(work.resolve(picture), picturesFolder().resolve(picture), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(newPages, pagesFile(), StandardCopyOption.REPLACE_EXISTING);
        Files.move(newAnswers, answers, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        delete(work, name -> true);
        Files.delete(work);
    }

    private Path temporary(String name, byte[] content) throws IOException {
        Path file = work.resolve(name);
        file.toFile().deleteOnExit();
        return Files.write(file, content);
    }

    private Path picturesFolder() {
        return beside(answers, "-pictures");
    }

    private static Path beside(Path answers, String suffix) {
        return answers.resolveSibling(String.valueOf(answers.getFileName()).replaceFirst("(?i)\\.csv$", "") + suffix);
    }

    private static void delete(Path folder, Predicate<String> names) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (names.test(String.valueOf(file.getFileName()))) {
                    Files.delete(file);
                }
            }
        }
    }
}
