package org.swarf.web.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.AccountService;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.Course;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.course.LikelyDuplicates;
import org.swarf.course.RowMerge;
import org.swarf.roster.ListedDetails;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The pages on which an instructor compares two rows of one student, and merges them. */
record RowMergePages(
        RowMerge merge,
        EnrolmentService enrolments,
        AccountService accounts,
        AssessmentService assessments,
        Gradebook gradebook,
        ExtensionService extensions) {
    private static final String OTHER = "other";

    /** {@code likely} are those of the candidates that are probably the same student. */
    record ChoicePage(Enrolment student, List<Enrolment> likely, List<Enrolment> candidates) {}

    /** One row's work in words. The link is empty if there is no attempt to look at. */
    record Side(long row, String text, String link) {}

    record LineView(RowMerge.Line line, List<Side> sides) {}

    /** {@code logins} has the login of each row that has an account, by the row's id. */
    record PreviewPage(RowMerge.Preview preview, List<LineView> lines, Map<Long, String> logins) {
        public List<Enrolment> rows() {
            return List.of(preview.kept(), preview.other());
        }

        public String login(Enrolment row) {
            return logins.getOrDefault(row.id(), "");
        }

        public Enrolment proposedAccountHolder() {
            return Objects.equals(preview.merged().accountId(), preview.kept().accountId())
                    ? preview.kept()
                    : preview.other();
        }

        public String extraTime(Enrolment row) {
            return row.timeFactor() == 1 ? "" : "× " + ListedDetails.factorText(row.timeFactor());
        }
    }

    /** Asks for the second row, or else shows the preview. With {@code keep}, the row in the path is the one that is kept. */
    void page(RequestContext request) {
        Course course = request.member().course();
        Enrolment student = enrolments.get(course, request.pathId("seat"));
        String typed = request.form()
                .postedOr(OTHER, Objects.requireNonNullElse(request.ctx().queryParam(OTHER), ""));
        List<Enrolment> people = enrolments.in(course);
        Optional<Enrolment> other = people.stream()
                .filter(row -> Long.toString(row.id()).equals(typed))
                .findFirst();
        if (other.isEmpty()) {
            if (!typed.isEmpty()) {
                request.refuse(UserException.conflict(
                        "That row is no longer in the course. It may have been merged already."));
            }
            request.render("course/merge-choice", choices(student, people));
            return;
        }
        List<Enrolment> rows = request.form().has(OTHER) || request.ctx().queryParam("keep") != null
                ? List.of(student, other.get())
                : merge.inOrderOfTrust(student, other.get());
        RowMerge.Preview preview =
                merge.preview(course, rows.get(0).id(), rows.get(1).id());
        Map<Long, String> logins = new HashMap<>();
        rows.forEach(row -> Optional.ofNullable(row.accountId())
                .ifPresent(account -> logins.put(row.id(), accounts.get(account).login())));
        List<LineView> lines = preview.lines().stream()
                .map(line -> new LineView(
                        line,
                        List.of(
                                side(request, preview.kept(), line.kept()),
                                side(request, preview.other(), line.other()))))
                .toList();
        request.render("course/merge-preview", new PreviewPage(preview, lines, logins));
    }

    private static ChoicePage choices(Enrolment student, List<Enrolment> people) {
        List<Enrolment> likely = LikelyDuplicates.among(people).stream()
                .filter(pair -> pair.one().equals(student) || pair.other().equals(student))
                .map(pair -> pair.one().equals(student) ? pair.other() : pair.one())
                .toList();
        return new ChoicePage(
                student,
                likely,
                people.stream()
                        .filter(row -> row.isStudent() && row.id() != student.id())
                        .toList());
    }

    private Side side(RequestContext request, Enrolment row, RowMerge.@Nullable Work work) {
        if (work == null) {
            return new Side(row.id(), "", "");
        }
        if (work.typed()) {
            Double points = work.given();
            return new Side(row.id(), points == null ? "Excused" : Points.text(points), "");
        }
        Assessment assessment = assessments.get(request.member(), work.id());
        GradebookEntry entry = gradebook.of(assessment, row);
        String text = work.excused()
                ? "Excused"
                : entry.points().isEmpty() && !entry.isPending()
                        ? "Started"
                        : entry.score() + (entry.overridden() ? ", overridden" : "");
        return new Side(row.id(), text, work.started() ? request.pathOf(assessment) + "/students/" + row.id() : "");
    }

    void merge(RequestContext request) {
        Form form = request.form();
        Course course = request.member().course();
        long kept = request.pathId("seat");
        RowMerge.Preview preview = merge.preview(course, kept, form.id(OTHER));
        if (!form.has("sure")) {
            throw UserException.invalid("Tick the box to confirm that the two rows are one person.");
        }
        Map<Long, Long> counting = preview.lines().stream()
                .collect(Collectors.toMap(RowMerge.Line::id, line -> form.id("counts-" + line.id())));
        merge.merge(
                request.member(),
                kept,
                form.id(OTHER),
                new RowMerge.Choices(counting, form.id("account")),
                change -> extensions.changeEnrolments(course.id(), form.has("anyway"), change));
        request.redirectWithNotice(
                request.coursePath() + "/people/" + kept,
                "The two rows are now one."
                        + (preview.hasClashes()
                                ? " The work that does not count is under People, in a removed row marked “work set aside”."
                                : ""));
    }
}
