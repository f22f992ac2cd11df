package org.swarf.problem;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Says what a file of a bank is, from its path alone, which has {@code /} between its parts. A folder on a disk and a
 * zip file are laid out alike.
 */
public final class BankLayout {
    public static final String LESSON = "lesson.md";
    public static final String TOPIC = "topic";
    public static final String RELATIONS = "relations";
    public static final String TABLES = "tables";

    /** The file of a topic's derivations. A problem may have this name too, and is told from it by its title. */
    public static final String DERIVATIONS = "derivations";

    /** The folder within a topic that holds its concept questions. */
    public static final String CONCEPTS = "concepts";

    /** What a model's file has between its id and its YAML ending. No problem's id has a full stop. */
    private static final String MODEL = ".model";

    private static final Set<String> RESERVED_NAMES = Set.of(RELATIONS, TABLES, TOPIC, LESSON);

    private static final Pattern TITLE = Pattern.compile("(?m)(^|[{,\"']) *title[\"']? *:");

    private BankLayout() {}

    public static boolean isText(String path) {
        return path.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")
                || fileName(path).equals(LESSON);
    }

    public static boolean isPicture(String path) {
        return path.toLowerCase(Locale.ROOT).matches("(?s).*\\.(png|jpe?g|gif|svg)");
    }

    /** Whether a text file with this {@link #baseName} holds a problem. */
    public static boolean isProblem(String baseName) {
        return !RESERVED_NAMES.contains(baseName) && findModelId(baseName).isEmpty();
    }

    /** Whether a text file holds derivations. */
    public static boolean holdsDerivations(String baseName, Supplier<String> text) {
        return baseName.equals(DERIVATIONS) && !TITLE.matcher(text.get()).find();
    }

    /** The id of the model in a text file with this {@link #baseName}, if it holds one. */
    public static Optional<String> findModelId(String baseName) {
        return baseName.endsWith(MODEL)
                ? Optional.of(baseName.substring(0, baseName.length() - MODEL.length()))
                : Optional.empty();
    }

    /** Recognises the temporary and hidden files that editors and version control put among the author's files. */
    public static boolean isHidden(String relativePath) {
        return relativePath.matches("(?s)(.*/)?[.~].*");
    }

    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The name of a file without its folders and without a YAML ending. For a problem, that is its id. */
    public static String baseName(String path) {
        return fileName(path).replaceFirst("(?i)\\.ya?ml$", "");
    }

    /** The topic id for a file: the name of its folder, or of the parent folder if the file is in {@code concepts}. */
    public static String topicOf(String path) {
        String folder = folderOf(path);
        return topicId(fileName(fileName(folder).equals(CONCEPTS) ? folderOf(folder) : folder));
    }

    /** The topic id for the name of a folder, or for a title. */
    public static String topicId(String name) {
        String id = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "other" : id;
    }

    public static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
