package org.swarf.web.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.assessment.AnswerMarking;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.assessment.handback.HandBackService;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.HandMarkingService;
import org.swarf.assessment.marking.MarkingClaim;
import org.swarf.assessment.marking.MarkingQueue;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.course.Enrolment;
import org.swarf.problem.WrittenInstance;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.handback.ScanView;
import org.swarf.web.problem.ModelAnswerView;
import org.swarf.web.problem.TextSpan;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.http.Form;

/** The page on which one answer is marked. The rubric is edited in the same form, so doing that loses no tick. */
record AnswerMarkingPages(
        QueuePages queuePages,
        MarkingQueue queues,
        HandMarkingService marking,
        PaperMarkingService papers,
        PracticeLock practiceLock,
        HandBackService handBack) {
    /**
     * The answer and what it is compared with. It has no name and no id of a student.
     *
     * @param earlier the answer as it was last marked, if it has changed since
     * @param model null if the problem cannot be opened, or another course has closed it
     */
    record Reading(
            List<List<TextSpan>> statement,
            String figure,
            WrittenResponse response,
            @Nullable WrittenResponse earlier,
            @Nullable ModelAnswerView model) {}

    /**
     * @param notes what the marker should know about this answer
     * @param back the path of the answer that they marked before, or empty
     */
    record AnswerPage(
            MarkingPlace place,
            AnswerQueue queue,
            QueuedAnswer answer,
            Reading reading,
            ScanView scans,
            MarkingFields fields,
            RubricForm.Editor editor,
            List<String> notes,
            String back) {}

    void page(RequestContext request) {
        show(request, "");
    }

    void save(RequestContext request) {
        MarkingPlace place = queuePages.place(request);
        QuestionToMark question = place.question();
        long item = request.pathId("item");
        Form form = request.form();
        // Enter in a field of the rubric presses the form's first button, so changes to the rubric come first.
        if (form.has("save-rubric") || new RubricForm(form).isChanged()) {
            show(request, queuePages.applyEdits(request, place) + " A change to this marking is not saved yet.");
        } else if (form.has("skip")) {
            queuePages.goTo(request, place, queues.skip(place.marker(), question, item), "");
        } else {
            double points = marking.mark(request.member(), question, item, new MarkingForm(form, "").request(false));
            queuePages.goTo(
                    request,
                    place,
                    queues.next(place.marker(), question, item),
                    "Saved: " + Points.text(points) + " of " + ViewFormat.INSTANCE.points(question.points()) + ".");
        }
    }

    /** @param rubricSaved what saving the rubric has just done, or empty */
    private void show(RequestContext request, String rubricSaved) {
        MarkingPlace place = queuePages.place(request);
        Enrolment marker = request.member().enrolment();
        AnswerQueue queue = queues.open(place.marker(), place.question(), request.pathId("item"));
        QueuedAnswer answer = queue.find(request.pathId("item")).orElse(null);
        MarkingForm sent = new MarkingForm(request.form(), "");
        if (answer == null) {
            if (!sent.isPosted()) {
                throw UserException.noSuch("answer to this question");
            }
            queuePages.page(request);
            return;
        }
        RubricForm rubricForm = new RubricForm(request.form());
        MarkingFields fields =
                MarkingFields.of("", queue, answer, answer.item().writtenAnswer(), sent.isPosted() ? sent : null);
        if (!rubricSaved.isEmpty() || rubricForm.isChanged()) {
            fields = fields.forAnswer(sent.text("answer"));
        }
        ScanView scans = ScanView.of(request, handBack, place.question().assessment(), answer.student());
        List<String> notes = new ArrayList<>(notesOn(place, answer, marker));
        notes.addAll(notesOnPaper(place, answer, scans));
        if (!rubricSaved.isEmpty()) {
            notes.add(0, rubricSaved);
        }
        request.render(
                "marking/answer",
                new AnswerPage(
                        place,
                        queue,
                        answer,
                        readingOf(place.question(), answer),
                        place.showsNames() ? scans : scans.withoutName(),
                        answer.isHeldAgainst(marker) ? fields.offeringToTakeOver() : fields,
                        rubricForm.editor(queuePages.unfiltered(place, queue), rubricSaved.isEmpty()),
                        notes,
                        queue.markedBefore(answer, marker)
                                .map(before -> place.pathOf(before.id()))
                                .orElse("")));
    }

    private Reading readingOf(QuestionToMark question, QueuedAnswer answer) {
        Optional<WrittenInstance> asked = queuePages.questions().findAsSet(answer.item());
        boolean closed = practiceLock.coversOutside(
                question.problemId(), Set.of(question.assessment().courseId()));
        AnswerMarking old = answer.marking();
        return new Reading(
                asked.map(instance ->
                                instance.statement().stream().map(TextSpan::of).toList())
                        .orElse(List.of()),
                asked.flatMap(instance -> instance.figure(false)).orElse(""),
                WrittenResponse.parse(answer.item().writtenAnswer()),
                old != null && answer.hasOutdatedMarking() ? WrittenResponse.parse(old.answer()) : null,
                closed
                        ? null
                        : asked.or(question::instance).map(ModelAnswerView::of).orElse(null));
    }

    private static List<String> notesOn(MarkingPlace place, QueuedAnswer answer, Enrolment marker) {
        List<String> notes = new ArrayList<>();
        AttemptItem item = answer.item();
        MarkingClaim claim = answer.claim();
        if (claim != null && answer.isHeldAgainst(marker)) {
            notes.add(claim.markerName() + " is marking this answer now. Skip it, or take it over.");
        }
        if (answer.hasOutdatedMarking()) {
            notes.add("The student has changed this answer since it was marked, so that marking no longer counts.");
        }
        if (answer.state() == QueuedAnswer.State.STILL_OPEN) {
            notes.add("The student can still change this answer. If they do, it has to be marked again.");
        }
        if (item.dropped() || item.overridePoints() != null || answer.state() == QueuedAnswer.State.NOT_NEEDED) {
            notes.add((item.dropped()
                            ? "The question is dropped"
                            : answer.item().overridePoints() != null
                                    ? "The student’s points are overridden"
                                    : "The student’s points are overridden, or they are excused")
                    + ", so a marking is kept but does not count.");
        }
        // Few answers are late, so saying which would give their writers away.
        if (place.showsNames() && item.score().draft() < 1) {
            notes.add("It was late, so " + Math.round(100 * (1 - item.score().draft()))
                    + "% comes off the points that you give.");
        }
        return notes;
    }

    /** Says where to find an answer that the page cannot show in full. A paper on a desk is found by its writer's name. */
    private List<String> notesOnPaper(MarkingPlace place, QueuedAnswer answer, ScanView scans) {
        List<String> notes = new ArrayList<>();
        int number = answer.item().place();
        ScanView.Work work = scans.work(number);
        if (work.spaces().isEmpty() || !work.missing().isEmpty()) {
            String paper = place.showsNames() || scans.isScanned()
                    ? "their paper"
                    : "the paper of " + PaperLookup.labelOf(answer.student());
            papers.findCode(place.question().assessment(), answer.student())
                    .ifPresent(code -> notes.add(
                            "The answer is question " + number + " on " + paper + ", which is version " + code + "."));
        }
        if (work.missing().isEmpty() && !scans.absence().isEmpty()) {
            notes.add(scans.absence());
        }
        if (scans.extraSheets() > 0) {
            notes.add("The paper has " + ViewFormat.INSTANCE.count(scans.extraSheets(), "extra sheet")
                    + ", where the answer may go on.");
        }
        return notes;
    }
}
