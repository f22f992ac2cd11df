package org.swarf.web.grades;

import org.swarf.assessment.Assessment;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.gradebook.MarkCorrections;
import org.swarf.course.Enrolment;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;

/** The form that excuses a student from an assessment. It is part of the review of an attempt, and has a page for refusals. */
record ExcusalPages(AssessmentLookup lookup, Gradebook gradebook, MarkCorrections corrections) {
    record ExcusalPage(GradebookEntry entry) {}

    void page(RequestContext request) {
        request.render("grades/excusal", new ExcusalPage(gradebook.of(lookup.get(request), student(request))));
    }

    void setExcused(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment student = student(request);
        boolean excused = request.form().text("excused").equals("true");
        corrections.setExcused(
                request.member(), assessment, student, excused, request.form().text("excusal-reason"));
        request.redirectWithNotice(
                request.pathOf(assessment) + "/students/" + student.id(),
                excused
                        ? "Excused. It counts neither for nor against them, and any work is kept."
                        : "It counts again, with "
                                + gradebook.of(assessment, student).score() + ".");
    }

    private Enrolment student(RequestContext request) {
        return gradebook.enrolments().get(request.member().course(), request.pathId("seat"));
    }
}
