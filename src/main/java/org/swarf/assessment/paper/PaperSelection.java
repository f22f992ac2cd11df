package org.swarf.assessment.paper;

import java.util.List;
import java.util.function.Predicate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.StoredPaper;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

/**
 * Which of an exam's papers go into a file. They are of one printing: the latest that has any of those wanted.
 *
 * @param owners whose named papers do. Those without a name always do.
 * @param sections the sections that the file is for, or none for the whole class
 */
public record PaperSelection(Predicate<Enrolment> owners, List<String> sections, Predicate<StoredPaper> wanted) {
    public static final PaperSelection ALL = new PaperSelection(owner -> true, List.of(), paper -> true);

    /** The papers of the students whom this member of staff sees. */
    public static PaperSelection seenBy(CourseMember viewer) {
        return new PaperSelection(viewer::sees, viewer.limited() ? viewer.sections() : List.of(), paper -> true);
    }

    /** Leaves out the papers of those who have left the audience or the course since they were made. A key still needs these. */
    public PaperSelection toHandOut(Assessment assessment) {
        return new PaperSelection(
                owners.and(Enrolment::active).and(assessment::isSetFor),
                sections,
                wanted.and(paper -> !paper.isOfAnErasedStudent()));
    }

    public PaperSelection ofPrinting(int number) {
        return new PaperSelection(owners, sections, wanted.and(paper -> paper.printing() == number));
    }

    public PaperSelection withCode(String code) {
        return new PaperSelection(
                owners, sections, wanted.and(paper -> paper.code().equals(code)));
    }
}
