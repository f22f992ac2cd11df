package org.swarf.term;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;

/** Archives a course, but not by oversight while its students or its markers still have something to do. */
public record ArchiveService(
        Clock clock,
        CourseService courses,
        EnrolmentService enrolments,
        AssessmentService assessments,
        Gradebook gradebook) {

    /** Returns a sentence for each assessment that archiving would cut off. */
    public List<String> unfinished(CourseMember instructor) {
        List<Enrolment> students = enrolments.students(instructor.course());
        return assessments.seenBy(instructor).stream()
                .filter(Assessment::published)
                .flatMap(assessment -> findUnfinished(assessment, students).stream()
                        .map(what -> "“" + assessment.title() + "” " + what + "."))
                .toList();
    }

    /** Archives the course. While anything is {@linkplain #unfinished unfinished}, it does so only if {@code anyway} is set. */
    public void archive(CourseMember instructor, boolean anyway) {
        if (!anyway
                && !instructor.course().archived()
                && !unfinished(instructor).isEmpty()) {
            throw UserException.conflict(
                    "The course was not archived, because not everything in it is finished. See the list under Archive, and tick “Archive it anyway” if you mean to.");
        }
        courses.setArchived(instructor, true);
    }

    private Optional<String> findUnfinished(Assessment assessment, List<Enrolment> students) {
        Instant now = clock.instant();
        List<GradebookEntry> entries = gradebook.of(assessment, students).stream()
                .filter(GradebookEntry::counts)
                .toList();
        long open = entries.stream().filter(GradebookEntry::isOpen).count();
        if (open > 0) {
            return Optional.of("is still open for " + open + (open == 1 ? " student" : " students"));
        }
        if (entries.stream().anyMatch(entry -> entry.schedule().opens().isAfter(now))) {
            return Optional.of("has yet to open");
        }
        if (entries.stream().anyMatch(GradebookEntry::isPending)) {
            return Optional.of("has answers that wait for a marker");
        }
        return assessment.isExam() && assessments.isStarted(assessment) && !assessments.isReleased(assessment)
                ? Optional.of("has marks that are not released")
                : Optional.empty();
    }
}
