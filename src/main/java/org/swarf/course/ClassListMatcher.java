package org.swarf.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;
import org.swarf.roster.StudentIds;

/**
 * Matches the rows of a class list to enrolments by student ID or e-mail address. If neither matches, it uses the name,
 * provided that no ID or address contradicts it.
 */
final class ClassListMatcher {
    private final List<Enrolment> enrolments;
    private final Set<Long> unverified;
    private final ClassListUpdate update;
    private final Predicate<Enrolment> barred;
    private final Set<String> listedIds;
    private final Map<String, List<Enrolment>> byId;
    private final Map<String, List<Enrolment>> byEmail;
    private final Map<String, List<Enrolment>> byName;
    private final Map<Long, Integer> rowByEnrolment = new HashMap<>();

    /** {@code barred} tells which removed rows must not be put back. */
    ClassListMatcher(
            List<Enrolment> enrolments,
            Set<Long> unverified,
            ClassList list,
            ClassListUpdate update,
            Predicate<Enrolment> barred) {
        this.barred = barred;
        this.enrolments = enrolments;
        this.unverified = unverified;
        this.update = update;
        listedIds = list.students().stream()
                .map(student -> StudentIds.keyWithZeros(student.id()))
                .collect(Collectors.toSet());
        byId = index(enrolment -> StudentIds.key(enrolment.studentId()));
        byEmail = index(Enrolment::email);
        byName = index(Enrolment::name);
    }

    private Map<String, List<Enrolment>> index(Function<Enrolment, String> key) {
        return enrolments.stream()
                .filter(enrolment -> !key.apply(enrolment).isEmpty())
                .collect(Collectors.groupingBy(enrolment -> key.apply(enrolment).toLowerCase(Locale.ROOT)));
    }

    private static List<Enrolment> lookUp(Map<String, List<Enrolment>> index, String key) {
        return index.getOrDefault(key.toLowerCase(Locale.ROOT), List.of());
    }

    /** Call this for each entry in order, because an enrolment goes to the first row that fits it. */
    ClassListImport.Row row(ClassList.Entry entry) {
        return switch (entry.status()) {
            case OK -> match(entry);
            case DUPLICATE ->
                new ClassListImport.Row(
                        entry.row(), entry.student(), ClassListImport.Effect.DUPLICATE, entry.remark(), null, null);
            case ERROR -> error(entry, entry.remark());
        };
    }

    /** The students whom no row has matched so far. */
    List<Enrolment> unlisted() {
        return enrolments.stream()
                .filter(enrolment ->
                        enrolment.isStudent() && enrolment.active() && !rowByEnrolment.containsKey(enrolment.id()))
                .toList();
    }

    private ClassListImport.Row match(ClassList.Entry entry) {
        List<Enrolment> found = candidates(entry.student());
        if (found.isEmpty()) {
            return update.add(entry);
        }
        Enrolment enrolment = found.get(0);
        if (found.size() > 1) {
            return error(
                    entry,
                    "It fits both " + enrolment.nameAndId() + " and "
                            + found.get(1).nameAndId()
                            + ", who are in the course. If they are one person, merge their rows under People.");
        }
        Optional<String> conflict = conflict(entry.student(), enrolment);
        if (conflict.isPresent()) {
            return error(entry, conflict.get());
        }
        Integer earlier = rowByEnrolment.putIfAbsent(enrolment.id(), entry.row());
        return earlier == null
                ? update.change(entry, enrolment)
                : error(entry, "Row " + earlier + " is also taken for " + enrolment.name() + ".");
    }

    private List<Enrolment> candidates(ListedStudent listed) {
        List<Enrolment> found = new ArrayList<>(
                StudentIds.matching(listed.id(), lookUp(byId, StudentIds.key(listed.id())), Enrolment::studentId));
        // A list that has both 00107 and 107 is about two people.
        found.removeIf(enrolment ->
                differInZeros(listed, enrolment) && listedIds.contains(StudentIds.keyWithZeros(enrolment.studentId())));
        lookUp(byEmail, listed.email()).stream()
                .filter(enrolment -> !found.contains(enrolment))
                .forEach(found::add);
        if (found.isEmpty()) {
            boolean nameOnly = listed.id().isEmpty() && listed.email().isEmpty();
            lookUp(byName, listed.name()).stream()
                    .filter(enrolment -> enrolment.isStudent() && (nameOnly || isFreeAndNameOnly(enrolment)))
                    .forEach(found::add);
        }
        return found;
    }

    private boolean isFreeAndNameOnly(Enrolment enrolment) {
        return StudentIds.key(enrolment.studentId()).isEmpty()
                && enrolment.email().isEmpty()
                && !rowByEnrolment.containsKey(enrolment.id());
    }

    private Optional<String> conflict(ListedStudent listed, Enrolment enrolment) {
        boolean sameName = LikelyDuplicates.sameName(enrolment.name(), listed.name());
        if (!enrolment.isStudent()) {
            return Optional.of(enrolment.name() + " is on the staff of this course.");
        }
        if (barred.test(enrolment)) {
            return Optional.of(
                    enrolment.name() + " has changed their role, or the row only holds work that is set aside.");
        }
        if (!StudentIds.key(enrolment.studentId()).isEmpty()
                && !listed.id().isEmpty()
                && !StudentIds.same(enrolment.studentId(), listed.id())) {
            return Optional.of(
                    enrolment.name() + " has this e-mail address, but the ID " + enrolment.studentId() + ".");
        }
        if (unverified.contains(enrolment.id()) && !sameName) {
            return Optional.of(
                    "Someone joined by the code as " + enrolment.name() + ", with this ID or address. On their"
                            + " page under People, put the name right if it is this student, or else clear the ID and address.");
        }
        if (mayBeAnotherPerson(listed, enrolment)) {
            return Optional.of(enrolment.nameAndId() + " has this ID apart from its leading zeros, but another name."
                    + " If it is this student, give the ID as it is there. If not, import a list that has them both.");
        }
        return Optional.empty();
    }

    /** Whether the IDs differ in their leading zeros, and neither the name nor the address shows that it is one person. */
    static boolean mayBeAnotherPerson(ListedStudent listed, Enrolment enrolment) {
        return differInZeros(listed, enrolment)
                && !LikelyDuplicates.sameName(enrolment.name(), listed.name())
                && !EnrolmentService.sameEmail(enrolment.email(), listed.email());
    }

    static boolean differInZeros(ListedStudent listed, Enrolment enrolment) {
        return StudentIds.same(listed.id(), enrolment.studentId())
                && !StudentIds.keyWithZeros(listed.id()).equals(StudentIds.keyWithZeros(enrolment.studentId()));
    }

    private static ClassListImport.Row error(ClassList.Entry entry, String remark) {
        return new ClassListImport.Row(entry.row(), entry.student(), ClassListImport.Effect.ERROR, remark, null, null);
    }
}
