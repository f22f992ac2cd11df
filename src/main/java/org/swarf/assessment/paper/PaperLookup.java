package org.swarf.assessment.paper;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.StoredPaper;
import org.swarf.course.Enrolment;
import org.swarf.paper.VersionCodes;
import org.swarf.roster.StudentIds;

/**
 * Finds an exam's paper versions and its course's students by what a marker types.
 *
 * @param limited whether the students are only those of the marker's sections
 * @param removed the students who have been removed from the course, for whom no paper can be entered
 */
public record PaperLookup(
        List<StoredPaper> papers,
        Set<String> discarded,
        List<Enrolment> students,
        boolean limited,
        List<Enrolment> removed) {
    public PaperLookup(List<StoredPaper> papers, Set<String> discarded, List<Enrolment> students, boolean limited) {
        this(papers, discarded, students, limited, List.of());
    }

    public PaperLookup(List<StoredPaper> papers, Set<String> discarded, List<Enrolment> students) {
        this(papers, discarded, students, false);
    }

    public StoredPaper paper(String typed) {
        String code = VersionCodes.read(typed);
        return papers.stream()
                .filter(paper -> paper.code().equals(code))
                .findFirst()
                .orElseThrow(() -> UserException.invalid(
                        code.isEmpty()
                                ? "The version is missing."
                                : discarded.contains(code)
                                        ? "Version " + code
                                                + " was discarded, so it cannot be marked here. Mark it by hand, and override the student's total."
                                        : "This exam has no version " + code
                                                + ". A code has four characters, and never 0, O, 1, I or L."));
    }

    /** Finds a student by ID, even one that has lost its leading zeros, or by full name, or by the two together. */
    public Enrolment student(String typed) {
        String wanted = typed.strip();
        List<Enrolment> withId = StudentIds.matching(wanted, students, Enrolment::studentId);
        for (Predicate<Enrolment> fits : List.<Predicate<Enrolment>>of(
                enrolment -> enrolment.studentId().equalsIgnoreCase(wanted),
                withId::contains,
                enrolment -> enrolment.name().equalsIgnoreCase(wanted)
                        || labelOf(enrolment).equalsIgnoreCase(wanted))) {
            List<Enrolment> found = students.stream().filter(fits).toList();
            if (found.size() > 1) {
                throw UserException.invalid("“" + wanted + "” fits " + found.size() + " students. Give the whole ID.");
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        removed.stream()
                .filter(gone ->
                        Stream.of(gone.studentId(), gone.name(), labelOf(gone)).anyMatch(wanted::equalsIgnoreCase))
                .findFirst()
                .ifPresent(gone -> {
                    throw UserException.invalid(
                            gone.nameAndId()
                                    + " has been removed from the course. To mark their paper, an instructor must first bring them back under People.");
                });
        throw UserException.invalid("No student of " + (limited ? "your sections" : "this course")
                + " has the ID or the name “" + wanted + "”.");
    }

    /** Finds the student whose name is printed on a version. */
    public Optional<Enrolment> findOwner(StoredPaper paper) {
        return students.stream()
                .filter(enrolment -> Objects.equals(paper.enrolmentId(), enrolment.id()))
                .findFirst();
    }

    /** Says for whom a version was printed, if that is not the student who wrote on it. */
    public Optional<String> describeOtherOwner(StoredPaper paper, Enrolment writer) {
        return Objects.equals(paper.enrolmentId(), writer.id()) ? Optional.empty() : describeOwner(paper);
    }

    private Optional<String> describeOwner(StoredPaper paper) {
        if (paper.enrolmentId() == null) {
            return paper.named() ? Optional.of("a student who has since been erased") : Optional.empty();
        }
        return findOwner(paper)
                .map(Enrolment::nameAndId)
                .or(() -> removed.stream()
                        .filter(gone -> Objects.equals(paper.enrolmentId(), gone.id()))
                        .findFirst()
                        .map(gone -> gone.nameAndId() + ", who has been removed from the course"))
                .or(() -> Optional.of("someone who is not in " + (limited ? "your sections" : "the course")));
    }

    /** Returns the student whom the marker typed, or else the one whose name is on the version. */
    public Enrolment writer(StoredPaper paper, String typed) {
        return typed.isBlank()
                ? findOwner(paper)
                        .orElseThrow(() -> UserException.invalid("Version " + paper.code()
                                + describeOwner(paper)
                                        .map(owner -> " was printed for " + owner
                                                + ". If another student wrote on it, say who.")
                                        .orElse(" has no name on it, so say whose paper it is.")))
                : student(typed);
    }

    public static String labelOf(Enrolment enrolment) {
        return (enrolment.name() + " " + enrolment.studentId()).strip();
    }
}
