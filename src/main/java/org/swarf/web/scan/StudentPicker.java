package org.swarf.web.scan;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.assessment.scansort.ExamScans;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.course.FamilyNames;
import org.swarf.roster.StudentIds;

/** Finds a student by a few letters of their name or ID. It never guesses between two. */
record StudentPicker(List<Enrolment> students, boolean limited) {
    private static final int MAX_NAMED = 5;

    static StudentPicker of(CourseMember member, ExamScans scans) {
        return new StudentPicker(
                FamilyNames.sorted(
                        scans.students().values().stream().filter(member::sees).toList()),
                member.limited());
    }

    List<String> labels() {
        return students.stream()
                .filter(Enrolment::active)
                .map(Enrolment::nameAndId)
                .toList();
    }

    Enrolment pick(String typed) {
        String text = typed.strip();
        List<String> wanted = words(text);
        if (wanted.isEmpty()) {
            throw UserException.invalid("Type a few letters of the student's name, or their ID.");
        }
        List<Enrolment> withId = StudentIds.matching(text, students, Enrolment::studentId);
        for (Predicate<Enrolment> fits : List.<Predicate<Enrolment>>of(
                student -> student.nameAndId().equalsIgnoreCase(text),
                withId::contains,
                student -> startsWords(wanted, words(student.nameAndId())),
                student -> String.join("", words(student.nameAndId())).contains(String.join("", wanted)))) {
            List<Enrolment> found = students.stream().filter(fits).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw UserException.invalid("“" + text + "” fits " + found.size() + " students: "
                        + found.stream()
                                .limit(MAX_NAMED)
                                .map(Enrolment::nameAndId)
                                .collect(Collectors.joining(", "))
                        + (found.size() > MAX_NAMED ? " and others" : "") + ". Type more of the name, or the ID.");
            }
        }
        throw UserException.invalid(
                "No student of " + (limited ? "your sections" : "this course") + " fits “" + text + "”.");
    }

    private static boolean startsWords(List<String> starts, List<String> words) {
        return starts.stream().allMatch(start -> words.stream().anyMatch(word -> word.startsWith(start)));
    }

    /** Without accents or capitals. */
    private static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        return Pattern.compile("[^\\p{L}\\p{N}]+")
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
