package org.swarf.web.grades;

import java.util.List;
import org.swarf.account.UserException;
import org.swarf.assessment.grades.LetterScale;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.Standings;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.web.server.RequestContext;

/** The page of one student's standing, for that student and for staff. */
record StandingPages(Standings standings, EnrolmentService enrolments) {
    /** {@code unreleased} is whether staff have asked to see it with the marks that the student cannot see yet. */
    record StandingPage(Standing standing, StandingView view, LetterScale letters, boolean unreleased) {}

    void own(RequestContext request) {
        if (request.member().isStaff()) {
            request.redirect(request.coursePath() + "/gradebook");
        } else {
            show(request, request.member().enrolment(), false);
        }
    }

    void ofStudent(RequestContext request) {
        Enrolment student = enrolments.get(request.member().course(), request.pathId("seat"));
        if (!student.isStudent()) {
            throw UserException.noSuch("student in this course");
        }
        show(request, student, request.ctx().queryParam("unreleased") != null);
    }

    private void show(RequestContext request, Enrolment student, boolean unreleased) {
        Course course = request.member().course();
        StandingTable table = unreleased ? standings.of(course, List.of(student)) : standings.seenBy(course, student);
        Standing standing = table.rows().get(0);
        request.render(
                "grades/standing",
                new StandingPage(
                        standing,
                        StandingView.of(table.scheme(), standing),
                        table.scheme().letters(),
                        unreleased));
    }
}
