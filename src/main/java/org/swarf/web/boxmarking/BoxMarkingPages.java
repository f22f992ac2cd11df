package org.swarf.web.boxmarking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.boxmarking.BoxMarkingService;
import org.swarf.assessment.boxmarking.BoxQueue;
import org.swarf.assessment.boxmarking.ScannedAnswer;
import org.swarf.assessment.marking.RubricService;
import org.swarf.assessment.scan.ScanStore;
import org.swarf.paper.PageRegion;
import org.swarf.web.marking.RubricForm;
import org.swarf.web.server.RequestContext;

/** The page on which a marker compares one student's scanned boxes with their key. */
record BoxMarkingPages(BoxQueuePages lists, BoxMarkingService marking, ScanStore scans, RubricService rubrics) {
    private static final int MAX_TRAIL = 12;

    void page(RequestContext request) {
        show(request, "");
    }

    /** {@code notice} says what saving the rubric did, or is empty. */
    private void show(RequestContext request, String notice) {
        BoxMarkingPlace place = lists.place(request);
        long itemId = request.pathId("item");
        BoxQueue queue = lists.queues().of(place.marker(), place.exam(), request.pathId("question"));
        BoxQueue.Entry entry = queue.find(itemId).orElse(null);
        ScannedAnswer answer =
                marking.find(request.member(), place.exam(), itemId).orElse(null);
        if (entry == null || answer == null) {
            if (!request.form().has("seen")) {
                throw UserException.noSuch("answer");
            }
            lists.page(request);
            return;
        }
        BoxMarkingForm sent = new BoxMarkingForm(request.form());
        List<String> trail = trailOf(request);
        request.render(
                "boxmarking/answer",
                new BoxMarkingView(
                        place,
                        queue,
                        entry,
                        answer,
                        sent,
                        request.form().has("seen") && !answer.boxes().isEmpty()
                                ? marking.doubts(answer, sent.decision())
                                : Map.of(),
                        scans.paperOf(place.exam().id(), answer.student().id()),
                        WorkingRubricView.of(
                                answer,
                                place.filter().isAll()
                                                || answer.rubric().entries().isEmpty()
                                        ? queue
                                        : lists.queues().of(request.member(), place.exam(), queue.questionId()),
                                sent,
                                notice),
                        new BoxMarkingView.Links(
                                place.answerPath(queue.questionId(), itemId, trail),
                                trail.isEmpty()
                                        ? ""
                                        : place.answerPath(
                                                queue.questionId(),
                                                Long.parseLong(trail.get(0)),
                                                trail.subList(1, trail.size())),
                                queue.findFreeAfter(itemId).map(lists.queues()::cutoutsOf).orElse(List.of()).stream()
                                        .filter(cutout -> cutout.kind() != PageRegion.Kind.QUESTION)
                                        .map(place::pictureOf)
                                        .toList())));
    }

    void save(RequestContext request) {
        BoxMarkingPlace place = lists.place(request);
        long itemId = request.pathId("item");
        RubricForm rubric = new RubricForm(request.form());
        if (!request.form().has("skip") && (request.form().has("save-rubric") || rubric.isChanged())) {
            AttemptItem item = marking.find(request.member(), place.exam(), itemId)
                    .orElseThrow(() -> UserException.conflict(
                            "This paper has been removed or given to another student, so the rubric was not saved."))
                    .item();
            show(
                    request,
                    rubric.applyWith(edits -> rubrics.editForWorking(request.member(), place.exam(), item, edits))
                            + " What you entered for this answer is not saved yet.");
            return;
        }
        String done = "";
        if (!request.form().has("skip")) {
            BoxMarkingForm sent = new BoxMarkingForm(request.form());
            sent.requireOneChoiceEach();
            AttemptItem item = marking.mark(request.member(), place.exam(), itemId, sent.decision())
                    .item();
            done = item.hasWaitingBoxes()
                    ? "The last answer is still pending, because a box was left open."
                    : "The last answer has " + Points.text(item.points() * item.share(true)) + " of "
                            + Points.text(item.points()) + ".";
        }
        List<String> trail = Stream.concat(Stream.of(Long.toString(itemId)), trailOf(request).stream())
                .distinct()
                .limit(MAX_TRAIL)
                .toList();
        lists.goOn(request, place, itemId, trail, done);
    }

    private static List<String> trailOf(RequestContext request) {
        return Arrays.stream(Objects.requireNonNullElse(request.ctx().queryParam("from"), "")
                        .split("\\.", -1))
                .filter(id -> id.matches("[0-9]{1,18}"))
                .limit(MAX_TRAIL)
                .toList();
    }
}
