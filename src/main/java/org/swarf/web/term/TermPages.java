package org.swarf.web.term;

import java.util.Optional;
import org.swarf.course.Term;
import org.swarf.term.TermService;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page for a course's first day and breaks. */
record TermPages(TermService terms) {
    record TermPage(TermForm term, boolean exists, boolean datesFollow) {}

    void show(RequestContext request) {
        Optional<Term> term = terms.find(request.member().course());
        Form form = request.form();
        request.render(
                "term/term",
                new TermPage(TermForm.of(form, term), term.isPresent(), !form.has("first-day") || form.has("follow")));
    }

    void change(RequestContext request) {
        TermService.Changed changed = terms.change(
                request.member(), TermForm.read(request.form()), request.form().has("follow"));
        String moved = switch (changed.moved()) {
            case 0 -> "No assessment has moved.";
            case 1 -> "One assessment has moved.";
            default -> changed.moved() + " assessments have moved.";
        };
        new TermReport(
                        "First day and breaks",
                        "The term is saved. " + moved,
                        changed.notes(),
                        request.coursePath() + "/schedule",
                        "Go to the schedule")
                .send(request);
    }

    void remove(RequestContext request) {
        terms.remove(request.member());
        request.redirectWithNotice(
                request.coursePath() + "/schedule", "The first day and the breaks are removed. No date has moved.");
    }
}
