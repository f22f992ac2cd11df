package org.swarf.assessment.grades;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.roster.StudentIds;

/**
 * Finds the student whom a row of a file names. It looks at the whole class, whoever asks, so that a namesake in
 * another section cannot pass for one of an assistant's own students.
 */
final class StudentMatcher {
    private static final String UNKNOWN = "None of your students has this ID, address or name.";

    private final CourseMember viewer;
    private final Map<String, List<Enrolment>> byId;
    private final Map<String, List<Enrolment>> byEmail;
    private final Map<String, List<Enrolment>> byName;

    /** {@code people} is everyone in the course, including those who were removed. */
    StudentMatcher(CourseMember viewer, List<Enrolment> people) {
        this.viewer = viewer;
        byId = index(people, student -> StudentIds.key(student.studentId()));
        byEmail = index(people, student -> student.email().toLowerCase(Locale.ROOT));
        byName = index(people, student -> nameKey(student.name()));
    }

    /**
     * Matches by ID, else by address, else by name.
     *
     * @throws UserException if that gives no one or several, or if the row's details contradict each other
     */
    Enrolment get(String id, String email, String name) {
        List<Enrolment> named = byName.getOrDefault(nameKey(name), List.of());
        List<List<Enrolment>> found = Stream.of(withId(id), withEmail(email), named)
                .filter(list -> !list.isEmpty())
                .toList();
        if (found.stream().flatMap(List::stream).noneMatch(viewer::sees)) {
            throw UserException.invalid(UNKNOWN);
        }
        List<Enrolment> common = found.get(0).stream()
                .filter(student -> found.stream().allMatch(list -> list.contains(student)))
                .toList();
        if (common.isEmpty()) {
            throw UserException.invalid("The ID, the address and the name do not all belong to one student.");
        }
        Enrolment student = only(common);
        if (!id.isEmpty() && !student.studentId().isEmpty() && withId(id).isEmpty()) {
            throw UserException.invalid(
                    student.name() + " has the ID " + student.studentId() + " in the course, and another in the file.");
        }
        if (!email.isEmpty()
                && !student.email().isEmpty()
                && withId(id).isEmpty()
                && withEmail(email).isEmpty()) {
            throw UserException.invalid(student.name() + " has the address " + student.email()
                    + " in the course, and another in the file.");
        }
        return student;
    }

    /** Matches a cell that may hold an ID, an address or a name. */
    Enrolment get(String cell) {
        return withId(cell).isEmpty()
                ? withEmail(cell).isEmpty() ? get("", "", cell) : get("", cell, "")
                : get(cell, "", "");
    }

    /** Whether a cell holds anyone's ID, address or name. */
    boolean knows(String cell) {
        return !withId(cell).isEmpty() || !withEmail(cell).isEmpty() || byName.containsKey(nameKey(cell));
    }

    /** Whether two names have no word in common, which is more than a difference of spelling. */
    static boolean areUnlike(String one, String other) {
        return Collections.disjoint(words(one), words(other));
    }

    private Enrolment only(List<Enrolment> candidates) {
        if (candidates.size() > 1) {
            throw UserException.invalid("More than one student fits this row. Give their ID or address.");
        }
        Enrolment student = candidates.get(0);
        if (!viewer.sees(student)) {
            throw UserException.invalid(UNKNOWN);
        }
        if (!student.active()) {
            throw UserException.invalid(student.nameAndId() + " was removed from the course.");
        }
        return student;
    }

    private List<Enrolment> withId(String id) {
        // An apostrophe in front is how people tell Excel to keep the zeros.
        String bare = id.replaceFirst("^'", "");
        return StudentIds.matching(bare, byId.getOrDefault(StudentIds.key(bare), List.of()), Enrolment::studentId);
    }

    private List<Enrolment> withEmail(String email) {
        return byEmail.getOrDefault(email.toLowerCase(Locale.ROOT), List.of());
    }

    private static Map<String, List<Enrolment>> index(List<Enrolment> people, Function<Enrolment, String> key) {
        Map<String, List<Enrolment>> index = people.stream()
                .filter(Enrolment::isStudent)
                .collect(Collectors.groupingBy(key, HashMap::new, Collectors.toList()));
        index.remove("");
        return index;
    }

    /** A key that ignores the order of the words, their case and their accents. */
    private static String nameKey(String name) {
        return String.join(" ", words(name));
    }

    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("[\\p{InCombiningDiacriticalMarks}'’]", "")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(plain.split("[^\\p{L}\\p{M}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
    }
}
