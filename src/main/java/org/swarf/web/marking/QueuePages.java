package org.swarf.web.marking;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.RubricEntry;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.assessment.marking.MarkingQueue;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.marking.RubricService;
import org.swarf.assessment.marking.WrittenQuestionFinder;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.course.FamilyNames;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;

/** The pages that list an assessment's written questions, and the answers and the rubric of one of them. */
record QueuePages(
        AssessmentLookup lookup,
        WrittenQuestionFinder questions,
        MarkingQueue queues,
        RubricService rubrics,
        ScanStore scans) {
    private static final int NAMES_SECONDS = (int) Duration.ofDays(365).toSeconds();

    record Listed(MarkingPlace place, AnswerQueue queue) {}

    record ListPage(
            Assessment assessment, String path, List<Listed> questions, boolean canHideNames, boolean showsNames) {}

    /**
     * @param ownLines the lines of the problem's file, if the assessment's differ from them
     * @param unsaved the comment on an answer that was gone when it was sent, or empty
     */
    record QueuePage(
            MarkingPlace place,
            AnswerQueue queue,
            List<QueuedAnswer> answers,
            RubricForm.Editor editor,
            List<RubricLineView> ownLines,
            String unsaved) {
        public String stateOf(QueuedAnswer answer) {
            MarkingClaim claim = answer.claim();
            String state = switch (answer.state()) {
                case MARKED ->
                    "Marked by " + Objects.requireNonNull(answer.marking()).markerName();
                case NOT_NEEDED ->
                    answer.item().dropped()
                            ? "Dropped"
                            : answer.item().overridePoints() != null ? "Overridden" : "Overridden or excused";
                case STILL_OPEN -> "Can still change";
                case WAITING -> claim == null ? "Waiting" : "With " + claim.markerName();
            };
            return state + (answer.hasOutdatedMarking() ? "; changed since it was marked" : "");
        }
    }

    MarkingPlace place(RequestContext request) {
        Assessment assessment = lookup.get(request);
        return MarkingPlace.of(
                request,
                questions.get(
                        assessment, request.pathId("question"), request.ctx().pathParam("problem")),
                canHideNames(assessment));
    }

    /** A paper that is not scanned has its writer's name on it, and is found by that. */
    private boolean canHideNames(Assessment assessment) {
        return !assessment.isOnPaper() || scans.hasPages(assessment.id());
    }

    void list(RequestContext request) {
        Assessment assessment = lookup.get(request);
        List<Listed> listed = questions.in(assessment).stream()
                .map(question -> new Listed(
                        MarkingPlace.of(request, question),
                        queues.of(request.sectionFilter().viewer(), question)))
                .toList();
        // Every link that counts the answers to mark leads here, and without a written question all of them are boxes.
        if (listed.isEmpty() && assessment.isOnPaper() && scans.hasPages(assessment.id())) {
            request.redirect(request.sectionFilter().keep(request.pathOf(assessment) + "/boxes"));
            return;
        }
        request.render(
                "marking/questions",
                new ListPage(
                        assessment,
                        request.pathOf(assessment),
                        listed,
                        canHideNames(assessment),
                        MarkingPlace.asksForNames(request)));
    }

    void setNames(RequestContext request) {
        String path = request.pathOf(lookup.get(request)) + "/written";
        boolean show = request.form().has("show");
        request.cookies().set(MarkingPlace.NAMES_COOKIE, show ? "shown" : "", show ? NAMES_SECONDS : 0);
        String back = request.form().text("back");
        request.redirect(request.sectionFilter()
                .orAll()
                .keep(back.matches(Pattern.quote(path) + "/[0-9]+/[\\w-]+") ? back : path));
    }

    void page(RequestContext request) {
        MarkingPlace place = place(request);
        QuestionToMark question = place.question();
        AnswerQueue queue = queues.of(place.marker(), question);
        List<RubricEntry> own = question.ownRubric().lines();
        request.render(
                "marking/queue",
                new QueuePage(
                        place,
                        queue,
                        queue.answers().stream()
                                .sorted(
                                        place.showsNames()
                                                ? Comparator.comparing(QueuedAnswer::student, FamilyNames.ORDER)
                                                : Comparator.comparing(QueuedAnswer::number))
                                .toList(),
                        new RubricForm(request.form()).editor(unfiltered(place, queue), true),
                        own.equals(queue.rubric().lines())
                                ? List.of()
                                : RubricLineView.of(own, MarkerDecision.NONE, question.points(), question.instance()),
                        request.form().postedOr("comment", "")));
    }

    /** The rubric is the same for all sections, so its editor counts the answers of all that the marker may see. */
    AnswerQueue unfiltered(MarkingPlace place, AnswerQueue shown) {
        return place.filter().isAll() ? shown : queues.of(place.filter().member(), place.question());
    }

    void next(RequestContext request) {
        MarkingPlace place = place(request);
        goTo(request, place, queues.next(place.marker(), place.question(), 0), "");
    }

    void editRubric(RequestContext request) {
        MarkingPlace place = place(request);
        request.redirectWithNotice(place.path(), applyEdits(request, place));
    }

    /** Stores the rubric that was sent, and returns a sentence on what that did. */
    String applyEdits(RequestContext request, MarkingPlace place) {
        return new RubricForm(request.form())
                .applyWith(edits -> rubrics.edit(request.member(), place.question(), edits));
    }

    /** Goes to the answer, or else to the question's page, which says why there is none. */
    void goTo(RequestContext request, MarkingPlace place, Optional<QueuedAnswer> answer, String notice) {
        if (answer.isEmpty()) {
            AnswerQueue queue = queues.of(place.marker(), place.question());
            boolean skipped = queue.answers().stream()
                    .anyMatch(each -> each.state() == QueuedAnswer.State.WAITING && each.claim() == null);
            request.redirectWithNotice(
                    place.path(),
                    (notice + " "
                                    + (queue.waiting() == 0
                                            ? (place.marker().limited()
                                                    ? "No answer to this question is waiting in "
                                                            + (place.filter().isAll()
                                                                    ? "your sections."
                                                                    : "this section.")
                                                    : "No answer to this question is waiting.")
                                            : skipped
                                                    ? "No other answer is free."
                                                    : "The answers that wait are with other markers."))
                            .strip());
        } else if (notice.isEmpty()) {
            request.redirect(place.pathOf(answer.get().id()));
        } else {
            request.redirectWithNotice(place.pathOf(answer.get().id()), notice);
        }
    }
}
