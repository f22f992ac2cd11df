package org.swarf.assessment.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.marking.AnswerQueue;
import org.swarf.assessment.marking.HandMarkingService;
import org.swarf.assessment.marking.MarkingQueue;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.marking.WrittenQuestionFinder;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.storage.Database;

/** Marks the written questions of a paper by their rubrics, together with the boxes that are typed in. */
public record PaperRubricMarking(
        Database database,
        PaperMarkingService papers,
        WrittenQuestionFinder questions,
        MarkingQueue queues,
        HandMarkingService marking) {
    /** What is stored in place of a written answer, so that it waits for a marker from the moment its paper is entered. */
    public static final String ON_THE_PAPER = "Written on the paper.";

    /** A written question of one paper. {@code answer} is null until the paper is entered. */
    public record Printed(AnswerQueue queue, @Nullable QueuedAnswer answer) {}

    /** Returns the written questions of a student's paper, by their place on it. */
    public Map<Integer, Printed> on(CourseMember marker, Assessment assessment, StoredPaper paper, Enrolment student) {
        Map<Integer, Printed> found = new HashMap<>();
        List<QuestionToMark> written = questions.in(assessment);
        if (written.isEmpty()) {
            return found;
        }
        for (PaperItem item : database.read(handle -> new PaperDao(handle).items(paper.id()))) {
            written.stream()
                    .filter(question -> question.questionId() == item.questionId()
                            && question.problemId().equals(item.drawn().problemId()))
                    .map(question -> queues.of(marker, question))
                    .forEach(queue -> found.put(
                            item.place(),
                            new Printed(
                                    queue,
                                    queue.answers().stream()
                                            .filter(answer -> answer.student().id() == student.id())
                                            .findFirst()
                                            .orElse(null))));
        }
        return found;
    }

    /**
     * Stores the typed answers and the markings, or none of them.
     *
     * @param markings by the place of their question. A written question that is left out stays as it is.
     */
    public MarkedPaper enter(
            CourseMember marker,
            Assessment assessment,
            PaperMarkingService.Answers answers,
            Map<Integer, MarkingRequest> markings) {
        return database.write(handle -> {
            MarkedPaper entered = papers.enter(marker, assessment, answers);
            if (markings.isEmpty()) {
                return entered;
            }
            Map<Integer, Printed> printed = on(marker, assessment, answers.paper(), answers.enrolment());
            new TreeMap<>(markings).forEach((place, request) -> {
                Printed question = printed.get(place);
                QueuedAnswer answer = question == null ? null : question.answer();
                if (question == null || answer == null) {
                    throw UserException.invalid("Question " + place + " of this paper is not one that a person marks.");
                }
                try {
                    marking.mark(marker, question.queue().question(), answer.id(), request);
                } catch (UserException refused) {
                    throw new UserException(refused.reason(), "Question " + place + ": " + refused.getMessage());
                }
            });
            return papers.preview(
                    assessment,
                    PaperMarkingService.Answers.none(answers.paper(), answers.enrolment(), answers.style()));
        });
    }
}
