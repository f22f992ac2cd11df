package org.swarf.assessment.paper;

import java.util.List;
import java.util.function.Predicate;
import org.swarf.assessment.Assessment;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

/**
 * Which of an exam's papers go into a file. Those without a name always do.
 *
 * @param owners whose named papers do
 * @param sections the sections that the file is for, or none for the whole class
 */
public record PaperSelection(Predicate<Enrolment> owners, List<String> sections) {
    static final PaperSelection ALL = new PaperSelection(owner -> true, List.of());

    /** The papers of the students whom this member of staff sees. */
    public static PaperSelection seenBy(CourseMember viewer) {
        return new PaperSelection(viewer::sees, viewer.limited() ? viewer.sections() : List.of());
    }

    /** Leaves out the papers of those who have left the audience since they were made. A key still needs these. */
    public PaperSelection toHandOut(Assessment assessment) {
        return new PaperSelection(owners.and(assessment::isSetFor), sections);
    }
}
