package org.swarf.web.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.course.CourseMember;
import org.swarf.course.EnrolmentService;
import org.swarf.web.problem.LiveContents;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;

/** A course's front page. */
record HomePages(
        AssessmentService assessments, EnrolmentService enrolments, Gradebook gradebook, LiveContents contents) {
    /** {@code waiting} counts the answers that are ready for a marker, by the id of their assessment. */
    record StaffPage(List<Assessment> assessments, int students, Map<Long, Integer> waiting) {}

    /** {@code chapters} are the topics in which the course has a lesson or open problems of its own. */
    record StudentPage(List<GradebookEntry> entries, List<TableOfContents.Chapter> chapters) {}

    void home(RequestContext request) {
        CourseMember member = request.member();
        List<Assessment> visible = assessments.seenBy(member);
        if (member.isStaff()) {
            request.render(
                    "course/staff-home",
                    new StaffPage(
                            visible,
                            enrolments.students(member.course()).size(),
                            gradebook.waitingIn(member.course(), visible)));
        } else {
            request.render(
                    "course/student-home",
                    new StudentPage(
                            visible.stream()
                                    .map(assessment -> gradebook.ownEntry(assessment, member.enrolment()))
                                    .sorted(Comparator.comparing(entry -> !entry.isOpen()))
                                    .toList(),
                            contents.seenBy(request).ownChapters()));
        }
    }
}
