package org.swarf.roster;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.swarf.roster.ClassList.Entry;
import org.swarf.roster.ClassList.Status;

/** Checks each row against the students accepted so far, to find duplicates and conflicts. The earlier row wins. */
final class DuplicateDetector {
    private final Map<String, Entry> byId = new HashMap<>();
    private final Map<String, Entry> byEmail = new HashMap<>();
    private final Map<String, Entry> byName = new HashMap<>();
    private final Map<String, Entry> byNameAlone = new HashMap<>();

    private final Map<String, Entry> byIdAndName = new HashMap<>();

    /** Two IDs that differ only in their leading zeros are two students if the names differ too. */
    Entry add(int row, ListedStudent student, ListedDetails details) {
        String idAndName = student.id().isEmpty() ? "" : StudentIds.key(student.id()) + "\n" + folded(student.name());
        Entry sameId = byId.getOrDefault(StudentIds.keyWithZeros(student.id()), byIdAndName.get(idAndName));
        if (sameId != null) {
            return compareWithEarlier(row, student, details, sameId, "id", "e-mail address");
        }
        Entry sameEmail = byEmail.get(folded(student.email()));
        if (sameEmail != null) {
            return compareWithEarlier(row, student, details, sameEmail, "e-mail address", "id");
        }
        String name = folded(student.name());
        boolean nameAlone = student.id().isEmpty() && student.email().isEmpty();
        Entry twin = byNameAlone.get(name);
        if (nameAlone && twin != null) {
            String why = "Cannot be told apart from row " + twin.row()
                    + ". Add an id or e-mail address, or remove one of the rows.";
            return new Entry(row, student, Status.ERROR, why);
        }
        Entry namesake = byName.get(name);
        Entry entry = new Entry(
                row, student, Status.OK, namesake == null ? "" : "Same name as row " + namesake.row() + ".", details);
        remember(byId, StudentIds.keyWithZeros(student.id()), entry);
        remember(byIdAndName, idAndName, entry);
        remember(byEmail, student.email(), entry);
        remember(byName, student.name(), entry);
        if (nameAlone) {
            remember(byNameAlone, student.name(), entry);
        }
        return entry;
    }

    private static Entry compareWithEarlier(
            int row, ListedStudent student, ListedDetails details, Entry earlier, String shared, String other) {
        ListedStudent first = earlier.student();
        String clash = "Row " + earlier.row() + " has the same " + shared;
        if (!folded(student.name()).equals(folded(first.name()))) {
            return new Entry(
                    row,
                    student,
                    Status.ERROR,
                    clash + " with another name, " + CellPatterns.quoted(first.name()) + ".");
        }
        if (details.timeFactor() != null
                && !details.timeFactor().equals(earlier.details().timeFactor())) {
            return new Entry(
                    row, student, Status.ERROR, clash + " and name, but not this extra time. Keep one of the two.");
        }
        if (addsNothing(StudentIds.key(student.id()), StudentIds.key(first.id()))
                && addsNothing(student.email(), first.email())) {
            String section = earlier.details().sections().containsAll(details.sections())
                    ? ""
                    : " The section of this row is not used.";
            return new Entry(row, student, Status.DUPLICATE, "Duplicate of row " + earlier.row() + "." + section);
        }
        return new Entry(
                row, student, Status.ERROR, clash + " and name, but not this " + other + ". Keep one of the two.");
    }

    private static boolean addsNothing(String later, String earlier) {
        return later.isEmpty() || folded(later).equals(folded(earlier));
    }

    private static void remember(Map<String, Entry> index, String key, Entry entry) {
        if (!key.isEmpty()) {
            index.putIfAbsent(folded(key), entry);
        }
    }

    private static String folded(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
