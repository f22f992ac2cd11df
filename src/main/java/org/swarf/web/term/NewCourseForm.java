package org.swarf.web.term;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.swarf.app.Services;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Term;
import org.swarf.term.NewCourseService;
import org.swarf.term.TermService;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** Makes a course from the form under Courses: an empty one, one from the packed plan, or a copy. */
public record NewCourseForm(NewCourseService newCourses, TermService terms) {
    private static final String PLAN = "plan";

    /** A course that may be copied. For one without a term, the form also asks when it began. */
    public record Source(Course course, boolean hasTerm) {}

    /** What the form offers besides the title and the time zone. */
    public record Choices(List<Source> sources, TermForm term) {}

    public static NewCourseForm of(Services services) {
        return new NewCourseForm(services.newCourses, TermRoutes.terms(services));
    }

    /** An assistant may not take a course's bank away, so only an instructor is offered a copy. */
    public Choices choices(RequestContext request, List<CourseMember> memberships) {
        return new Choices(
                memberships.stream()
                        .filter(CourseMember::isInstructor)
                        .map(member -> new Source(
                                member.course(), terms.find(member.course()).isPresent()))
                        .toList(),
                TermForm.of(request.form(), Optional.empty()));
    }

    public void create(RequestContext request) {
        Form form = request.form();
        String title = form.text("title");
        String zone = form.text("zone");
        if (form.text("start").isEmpty()) {
            request.redirect("/courses/"
                    + newCourses
                            .courses()
                            .create(request.account(), title, zone)
                            .id());
            return;
        }
        Term term = TermForm.read(form);
        Optional<LocalDate> began = Optional.of(form.text("began"))
                .filter(text -> !text.isBlank())
                .map(text -> TermForm.day(text, "first day of the earlier course"));
        NewCourseService.Made made = form.text("start").equals(PLAN)
                ? newCourses.fromPlan(request.account(), title, zone, term)
                : newCourses.copyOf(form.id("start"), began, request.account(), title, zone, term);
        String drafts = switch (made.drafts()) {
            case 0 -> "It has no assessments yet.";
            case 1 -> "Its one assessment is a draft, which students do not see until you publish it.";
            default ->
                "Its " + made.drafts() + " assessments are drafts, which students do not see until you publish them.";
        };
        new TermReport(
                        made.owner().course().title(),
                        "The course is made. " + drafts,
                        made.notes(),
                        "/courses/" + made.owner().course().id() + "/schedule",
                        "Go to the schedule")
                .send(request);
    }
}
