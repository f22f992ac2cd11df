package org.swarf.web.term;

import org.swarf.assessment.Assessment;
import org.swarf.term.AssessmentCopyService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page that copies an assessment within its course. */
record AssessmentCopyPages(AssessmentLookup lookup, AssessmentCopyService copies) {
    private static final int MAX_TITLE_LENGTH = 120;
    private static final String SUFFIX = " (copy)";

    record CopyPage(Assessment original, String title) {}

    void show(RequestContext request) {
        Assessment original = lookup.get(request);
        String title = original.title() + SUFFIX;
        request.render(
                "term/copy", new CopyPage(original, title.length() > MAX_TITLE_LENGTH ? original.title() : title));
    }

    void copy(RequestContext request) {
        Form form = request.form();
        AssessmentCopyService.Copied copied = copies.copy(
                request.member(),
                lookup.get(request),
                form.choice("kind", "kind", Assessment.Kind.class),
                form.text("title"),
                form.wholeNumber("weeks", "number of weeks"));
        new TermReport(
                        copied.copy().title(),
                        "The copy is made, as a draft. Check its dates and instructions before students get it.",
                        copied.notes(),
                        request.pathOf(copied.copy()),
                        "Go to the copy")
                .send(request);
    }
}
