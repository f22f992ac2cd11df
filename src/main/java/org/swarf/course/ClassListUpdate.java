package org.swarf.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedDetails;
import org.swarf.roster.ListedStudent;
import org.swarf.roster.StudentIds;
import org.swarf.storage.Database;

/** Works out what one row of a class list makes of an enrolment. An empty cell changes nothing. */
record ClassListUpdate(
        long course, List<ClassListImport.ListedSection> sections, boolean pastClosing, Set<Long> unverified) {
    ClassListImport.Row add(ClassList.Entry entry) {
        Enrolment after = apply(entry, Enrolment.of(Database.newId(), course, null, CourseRole.STUDENT, "", "", ""));
        return row(entry, ClassListImport.Effect.NEW, List.of(), null, after);
    }

    ClassListImport.Row change(ClassList.Entry entry, Enrolment before) {
        Enrolment after = apply(entry, before);
        List<String> remarks = new ArrayList<>();
        if (!before.active()) {
            remarks.add("Was removed, and is put back.");
        } else if (unverified.contains(before.id())) {
            remarks.add("Joined by the code. Importing takes their word for who they are.");
        } else if (!studentOf(before).equals(studentOf(after))) {
            remarks.add(String.join(" ", "Was:", before.name(), before.studentId(), before.email())
                    .replaceAll(" +", " ")
                    .strip());
        }
        changes(before, after).forEach(change -> remarks.add(change + "."));
        if (before.familyName().isEmpty()
                ? !after.familyName().isEmpty() && !after.familyName().equals(FamilyNames.guess(after.name()))
                : remarks.isEmpty() && !before.familyName().equals(after.familyName())) {
            remarks.add("Is now sorted under " + after.familyName() + ".");
        }
        ClassListImport.Effect effect =
                remarks.isEmpty() ? ClassListImport.Effect.UNCHANGED : ClassListImport.Effect.UPDATED;
        return row(entry, effect, remarks, before, after);
    }

    /** Describes the changes that affect a student's dates and limits. */
    static List<String> changes(Enrolment before, Enrolment after) {
        List<String> changes = new ArrayList<>();
        if (!before.section().equals(after.section())) {
            changes.add((before.section().isEmpty()
                            ? "Put into section "
                            : "Moved from section " + before.section() + " to ")
                    + after.section());
        }
        if (before.timeFactor() != after.timeFactor()) {
            changes.add("Factor of extra time changed from " + ListedDetails.factorText(before.timeFactor()) + " to "
                    + ListedDetails.factorText(after.timeFactor()));
        }
        if (after.pastClosing() && !before.pastClosing()) {
            changes.add("Extra time goes on past closing times");
        }
        return changes;
    }

    private Enrolment apply(ClassList.Entry entry, Enrolment before) {
        ListedStudent listed = entry.student();
        ListedDetails details = entry.details();
        // A spreadsheet drops zeros and never adds them, so the longer of two such IDs is the true one.
        boolean lostZeros = ClassListMatcher.differInZeros(listed, before)
                && !unverified.contains(before.id())
                && listed.id().length()
                        < StudentIds.keyWithZeros(before.studentId()).length();
        List<String> named = sectionsOf(entry);
        Double factor = details.timeFactor();
        return new Enrolment(
                before.id(),
                course,
                before.accountId(),
                before.role(),
                listed.name(),
                listed.id().isEmpty() || lostZeros ? before.studentId() : listed.id(),
                listed.email().isEmpty() ? before.email() : listed.email(),
                factor == null ? before.timeFactor() : factor,
                true,
                named.isEmpty() || named.contains(before.section()) ? before.section() : named.get(0),
                details.familyName().isEmpty() && listed.name().contains(before.familyName())
                        ? before.familyName()
                        : details.familyName(),
                factor == null ? before.pastClosing() : factor > 1 && (pastClosing || before.pastClosing()));
    }

    private List<String> sectionsOf(ClassList.Entry entry) {
        return entry.details().sections().stream()
                .flatMap(name ->
                        sections.stream().filter(section -> section.listed().equals(name)))
                .map(ClassListImport.ListedSection::section)
                .filter(section -> !section.isEmpty())
                .distinct()
                .toList();
    }

    private ClassListImport.Row row(
            ClassList.Entry entry,
            ClassListImport.Effect effect,
            List<String> remarks,
            @Nullable Enrolment before,
            Enrolment after) {
        List<String> named = sectionsOf(entry);
        String several = named.size() > 1
                ? " Listed in " + String.join(" and ", named) + ", but a student has one section. Check that "
                        + after.section() + " is right."
                : "";
        return new ClassListImport.Row(
                entry.row(),
                studentOf(after),
                effect,
                ((String.join(" ", remarks) + " " + entry.remark()).strip() + several).strip(),
                before,
                after);
    }

    private static ListedStudent studentOf(Enrolment enrolment) {
        return new ListedStudent(enrolment.studentId(), enrolment.name(), enrolment.email());
    }
}
