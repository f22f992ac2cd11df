package org.swarf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swarf.roster.ClassList;
import org.swarf.spreadsheet.CellGrid;
import org.swarf.spreadsheet.UnreadableSheetException;

/** Reads the files that commands are given. Any failure is a {@link BadArgumentException} that names the file. */
final class InputFiles {
    private InputFiles() {}

    static byte[] read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadArgumentException(file + ": The file is larger than " + (maxBytes >> 20) + " MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** For a file that is too large to hold, and that something else will read. */
    static void requireReadable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.read();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static BadArgumentException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadArgumentException(file + ": There is no such file.");
        }
        return new BadArgumentException(file
                + (Files.isDirectory(file)
                        ? ": This is a folder. Name the file inside it."
                        : ": The file cannot be opened. Check its permissions."));
    }

    /** Reads only who is on a class list. */
    static ClassList classList(Path file, @Nullable String encoding) {
        return classList(file, encoding, ClassList::namesIn);
    }

    static ClassList classList(Path file, @Nullable String encoding, Function<CellGrid, ClassList> reader) {
        try {
            CellGrid grid = CellGrid.read(
                    read(file, CellGrid.LARGEST_FILE),
                    Optional.ofNullable(encoding).map(InputFiles::charset));
            return reader.apply(new CellGrid(
                    grid.rows(),
                    grid.notes().stream().map(InputFiles::namingTheOption).toList()));
        } catch (UnreadableSheetException e) {
            throw new BadArgumentException(file + ": " + namingTheOption(String.valueOf(e.getMessage())));
        }
    }

    private static String namingTheOption(String advice) {
        return advice.replace(
                CellGrid.CHOOSE_ENCODING,
                CellGrid.CHOOSE_ENCODING + " with --encoding, such as windows-1250, windows-1251 or x-MacRoman");
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadArgumentException(
                    "There is no encoding '" + name + "'. Try UTF-8, windows-1250 or x-MacRoman.");
        }
    }
}
