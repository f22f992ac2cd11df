package org.swarf.web.boxmarking;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.assessment.boxmarking.BoxQueue;
import org.swarf.assessment.boxmarking.BoxQueueService;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.assessment.marking.WrittenQuestionFinder;
import org.swarf.course.FamilyNames;
import org.swarf.web.assessment.AssessmentLookup;
import org.swarf.web.server.RequestContext;

/** The pages that list an exam's scanned questions, and the answers to one of them. */
record BoxQueuePages(AssessmentLookup lookup, BoxQueueService queues, WrittenQuestionFinder written) {
    private static final int NAMES_SECONDS = (int) Duration.ofDays(365).toSeconds();

    record ListPage(BoxMarkingPlace place, List<BoxQueue> queues, boolean hasWritten) {}

    /** {@code following} is another question that has answers to hand out, once this one has none. */
    record QueuePage(
            BoxMarkingPlace place,
            BoxQueue queue,
            List<BoxQueue.Entry> entries,
            @Nullable BoxQueue following) {
        public String stateOf(BoxQueue.Entry entry) {
            MarkingClaim claim = entry.claim();
            return switch (entry.state()) {
                case MARKED -> "Marked";
                case NOT_NEEDED -> entry.item().dropped() ? "Dropped" : "Overridden or excused";
                case NO_PICTURE -> "Waiting, without a scan";
                case WAITING -> claim == null ? "Waiting" : "With " + claim.markerName();
            };
        }
    }

    BoxMarkingPlace place(RequestContext request) {
        return BoxMarkingPlace.of(request, lookup.getOnPaper(request));
    }

    void list(RequestContext request) {
        BoxMarkingPlace place = place(request);
        request.render(
                "boxmarking/questions",
                new ListPage(
                        place,
                        queues.in(place.marker(), place.exam()),
                        !written.in(place.exam()).isEmpty()));
    }

    void setNames(RequestContext request) {
        boolean show = request.form().has("show");
        request.cookies().set(BoxMarkingPlace.NAMES_COOKIE, show ? "shown" : "", show ? NAMES_SECONDS : 0);
        long question = request.form().id("question");
        request.redirect(place(request).below(question == 0 ? "/boxes" : "/boxes/" + question));
    }

    void page(RequestContext request) {
        BoxMarkingPlace place = place(request);
        BoxQueue queue = queues.of(place.marker(), place.exam(), request.pathId("question"));
        List<BoxQueue.Entry> entries = place.showsNames()
                ? queue.entries().stream()
                        .sorted(Comparator.comparing(BoxQueue.Entry::student, FamilyNames.ORDER))
                        .toList()
                : queue.entries();
        BoxQueue following = queue.waiting() > 0
                ? null
                : queues.in(place.marker(), place.exam()).stream()
                        .filter(other -> other.waiting() > 0)
                        .findFirst()
                        .orElse(null);
        request.render("boxmarking/queue", new QueuePage(place, queue, entries, following));
    }

    void next(RequestContext request) {
        goOn(request, place(request), 0, List.of(), "");
    }

    /** Goes to the next answer, or else to the question's page, which says why there is none. */
    void goOn(RequestContext request, BoxMarkingPlace place, long after, List<String> trail, String done) {
        long question = request.pathId("question");
        Optional<BoxQueue.Entry> next = queues.next(place.marker(), place.exam(), question, after);
        String path = next.map(entry -> place.answerPath(question, entry.id(), trail))
                .orElse(place.below("/boxes/" + question));
        String notice = (done + (next.isPresent() ? "" : " No other answer to this question is free to mark.")).strip();
        if (notice.isEmpty()) {
            request.redirect(path);
        } else {
            request.redirectWithNotice(path, notice);
        }
    }
}
