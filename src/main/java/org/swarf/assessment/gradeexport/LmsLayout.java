package org.swarf.assessment.gradeexport;

import java.util.List;
import java.util.Locale;
import org.swarf.spreadsheet.ExportTable;

/** The layout of the CSV file that one LMS imports into its gradebook. {@code docs/grade-exports.md} gives the sources. */
public sealed interface LmsLayout permits CanvasLayout, MoodleLayout, BrightspaceLayout, BlackboardLayout {
    static List<LmsLayout> all() {
        return List.of(new CanvasLayout(), new MoodleLayout(), new BrightspaceLayout(), new BlackboardLayout());
    }

    String name();

    default String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The ways to match students, with the most usual first. */
    List<MatchKey> keys();

    /** Whether the LMS will read this key as it is, from a file in which a spreadsheet finds no formula. */
    default boolean canCarry(String key) {
        return ExportTable.inCsv(key).equals(key);
    }

    /** The title of a column, changed if the LMS would take it for something else. */
    String safeTitle(String title);

    /** The titles that the file has, or that the LMS gives a meaning to, apart from those of the work. */
    List<String> reservedTitles();

    byte[] file(LmsSheet sheet);
}
