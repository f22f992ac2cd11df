package org.swarf.web.gradebook;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.AttemptService;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.gradebook.Gradebook;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.gradebook.MarkCorrections;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.handback.ScanPurgeService;
import org.swarf.assessment.marking.WrittenQuestionFinder;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.report.Report;
import org.swarf.assessment.report.ReportService;
import org.swarf.assessment.setup.AssessmentService;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.course.Enrolment;
import org.swarf.course.EnrolmentService;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.attempt.QuestionView;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.handback.ScanView;
import org.swarf.web.marking.MarkingPlace;
import org.swarf.web.marking.MarkingView;
import org.swarf.web.problem.TableOfContents;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page on which staff review one student's attempt, override its points and give an extension. */
record AttemptReviewPages(
        AssessmentLookup lookup,
        AttemptService attempts,
        PracticeLock practiceLock,
        Gradebook gradebook,
        PaperMarkingService paperMarking,
        MarkCorrections corrections,
        AssessmentService assessments,
        ExtensionService extensions,
        EnrolmentService enrolments,
        WrittenQuestionFinder written,
        ReportService reports,
        Supplier<TableOfContents> contents) {
    /** {@code markingPaths} leads from the place of each written answer to the page on which it is marked. {@code report} is the one that led here. */
    record ReviewPage(
            Assessment assessment,
            GradebookEntry entry,
            @Nullable AttemptDetail detail,
            List<QuestionView> questions,
            String path,
            String code,
            Map<Integer, String> markingPaths,
            ScanView scans,
            @Nullable Report report) {
        public @Nullable MarkingView marking(int place) {
            return detail == null
                    ? null
                    : MarkingView.forStaff(detail, place, detail.markings().get(place));
        }
    }

    void page(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment enrolment = student(request);
        AttemptDetail detail = attempts.find(assessment, enrolment).orElse(null);
        List<QuestionView> questions = detail == null
                ? List.of()
                : detail.items().stream()
                        .map(itemDetail -> QuestionView.forStaff(detail, itemDetail, contents.get())
                                .withoutLockedSolution(practiceLock, detail, itemDetail))
                        .toList();
        request.render(
                "gradebook/attempt-review",
                new ReviewPage(
                        assessment,
                        gradebook.of(assessment, enrolment),
                        detail,
                        questions,
                        pathOf(request, assessment, enrolment),
                        paperMarking.findCode(assessment, enrolment).orElse(""),
                        detail == null || !enrolment.active() ? Map.of() : markingPaths(request, detail),
                        ScanView.of(
                                request,
                                new HandBackService(attempts.database(), attempts.clock()),
                                assessment,
                                enrolment),
                        findReport(request).orElse(null)));
    }

    private Optional<Report> findReport(RequestContext request) {
        return Optional.ofNullable(request.ctx().queryParam("report"))
                .filter(id -> id.matches("[0-9]{1,18}"))
                .flatMap(id -> reports.find(request.member(), Long.parseLong(id)));
    }

    private Map<Integer, String> markingPaths(RequestContext request, AttemptDetail detail) {
        return detail.items().stream()
                .map(AttemptDetail.ItemDetail::item)
                .filter(AttemptItem::isWritten)
                .collect(Collectors.toMap(
                        AttemptItem::place,
                        item -> MarkingPlace.of(request, written.of(detail.assessment(), item))
                                .pathOf(item.id())));
    }

    /** Sets or removes an override. Place 0 stands for the total of the whole assessment. */
    void override(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment enrolment = student(request);
        Form form = request.form();
        int place = form.wholeNumber("place", "question");
        Double points = form.findNumber("points-" + place, "number of points");
        String reason = form.text("reason-" + place);
        GradebookEntry before = gradebook.of(assessment, enrolment);
        if (place == 0) {
            corrections.overrideTotal(request.member(), assessment, enrolment, points, reason);
        } else {
            corrections.override(request.member(), assessment, enrolment, place, points, reason);
        }
        request.redirectWithNotice(
                findReport(request)
                        .map(report -> request.coursePath() + "/reports/" + report.id())
                        .orElse(pathOf(request, assessment, enrolment)),
                (points == null ? "The override is removed. " : "The score is overridden. ")
                        + effectOnScore(before, gradebook.of(assessment, enrolment)));
    }

    void extend(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment enrolment = student(request);
        Form form = request.form();
        Instant until = form.text("until").isBlank()
                ? null
                : request.timeFormat().parse(form.text("until"), "end of the extension");
        TimeExtension extension = new TimeExtension(
                until, assessment.isExam() ? form.wholeNumber("extra", "number of extra minutes") : 0);
        boolean released = assessments.isReleased(assessment);
        int fromNow = assessment.isExam() ? form.wholeNumber("from-now", "number of minutes from now") : 0;
        GradebookEntry before = gradebook.of(assessment, enrolment);
        extensions.give(
                request.member(),
                assessment,
                enrolment,
                new ExtensionService.Grant(
                        extension, fromNow, form.has("reopen"), form.has("anyway"), form.text("reason")));
        GradebookEntry after = gradebook.of(assessment, enrolment);
        boolean rescored = !assessment.isExam() && !before.score().equals(after.score());
        request.redirectWithNotice(
                pathOf(request, assessment, enrolment),
                effectOnTime(request, after)
                        + (rescored ? " " + effectOnScore(before, after) : "")
                        + (released && !assessments.isReleased(assessment)
                                ? " The marks of the class are hidden until this student has finished, unless you release them by hand."
                                : ""));
    }

    private static String effectOnScore(GradebookEntry before, GradebookEntry after) {
        if (after.isPending()) {
            return "Their total is pending until their written work is marked.";
        }
        if (after.points().isEmpty()) {
            return after.state() == GradebookEntry.State.UNDER_WAY
                    ? "They will have a total once they have finished."
                    : "They have no total now.";
        }
        if (before.score().equals(after.score())) {
            return "Their total stays " + after.score() + (after.overridden() ? ", as it is overridden." : ".");
        }
        return "Their total is now " + after.score() + ".";
    }

    private String effectOnTime(RequestContext request, GradebookEntry entry) {
        Schedule schedule = entry.schedule();
        boolean exam = entry.assessment().isExam();
        return switch (entry.state()) {
            case UNDER_WAY -> {
                Attempt attempt =
                        attempts.state(entry.assessment(), schedule.enrolment()).attempt();
                yield "Saved. They can write until " + request.timeFormat().display(schedule.deadline(attempt)) + ".";
            }
            case NOT_OPEN, NOT_STARTED ->
                "Saved. It closes for them on " + request.timeFormat().display(schedule.closes())
                        + (exam ? ", and their limit is " + ViewFormat.INSTANCE.minutes(schedule.limit()) + "." : ".");
            case EXCUSED -> "Saved, but they are excused, so it does not count for them.";
            case SUBMITTED -> "Saved, but they have submitted, so they cannot write on unless you undo the submission.";
            default -> "Saved, but their time is over, so they cannot write on.";
        };
    }

    void erase(RequestContext request) {
        Assessment assessment = lookup.get(request);
        Enrolment enrolment = student(request);
        int scans = new ScanPurgeService(attempts.database(), attempts.clock(), paperMarking.log())
                .removePaper(
                        paperMarking,
                        request.member(),
                        assessment,
                        enrolment,
                        request.form().text("why"));
        request.redirectWithNotice(
                pathOf(request, assessment, enrolment),
                "The paper is removed"
                        + (scans == 0 ? "" : ", with " + ViewFormat.INSTANCE.count(scans, "scanned page"))
                        + ". The log keeps its answers.");
    }

    private Enrolment student(RequestContext request) {
        Enrolment enrolment = enrolments.get(request.member().course(), request.pathId("seat"));
        if (!enrolment.isStudent()) {
            throw UserException.noSuch("student");
        }
        return enrolment;
    }

    private static String pathOf(RequestContext request, Assessment assessment, Enrolment enrolment) {
        return request.pathOf(assessment) + "/students/" + enrolment.id();
    }
}
