package org.swarf.web.grades;

import java.util.List;
import java.util.Map;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.grades.LetterScale;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.web.server.RequestContext;

/** The page on which an instructor sets categories, weights and letters. */
record SchemePages(GradingSchemeService schemes, AssessmentService assessments) {
    record SchemePage(SchemeForm form, boolean stale) {}

    void page(RequestContext request) {
        SchemeForm stored = stored(request, schemes.of(request.member().course()));
        SchemeForm form = request.form().has("seen") ? stored.with(request.form()) : stored;
        request.render("grades/scheme", new SchemePage(form, !form.seen().equals(stored.seen())));
    }

    void save(RequestContext request) {
        GradingScheme scheme = schemes.of(request.member().course());
        SchemeForm form = stored(request, scheme).with(request.form());
        Map<String, GradeCategory> categories = form.readCategories(request.form(), scheme);
        boolean usual = request.form().has("usual-letters") && form.letters().isBlank();
        schemes.save(
                request.member(),
                form.seen(),
                List.copyOf(categories.values()),
                form.readPlacements(categories),
                usual ? LetterScale.USUAL : LetterScale.parse(form.letters()));
        request.redirectWithNotice(
                request.coursePath() + "/gradebook", "The grading is saved, and students see it under their grades.");
    }

    private SchemeForm stored(RequestContext request, GradingScheme scheme) {
        return SchemeForm.of(scheme, assessments.seenBy(request.member()));
    }
}
