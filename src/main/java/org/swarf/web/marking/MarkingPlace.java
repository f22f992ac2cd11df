package org.swarf.web.marking;

import org.swarf.assessment.Assessment;
import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.web.server.RequestContext;

/** The written question that a request is for, with the paths of its pages. */
public record MarkingPlace(QuestionToMark question, String assessmentPath, boolean showsNames) {
    static final String NAMES_COOKIE = "marking-names";

    /** Names are hidden until the marker asks for them. A paper has its writer's name on it, and is found by that. */
    public static MarkingPlace of(RequestContext request, QuestionToMark question) {
        return new MarkingPlace(
                question, request.pathOf(question.assessment()), showsNames(request, question.assessment()));
    }

    static boolean showsNames(RequestContext request, Assessment assessment) {
        return assessment.isOnPaper() || request.cookies().find(NAMES_COOKIE).isPresent();
    }

    public String path() {
        return assessmentPath + "/written/" + question.questionId() + "/" + question.problemId();
    }

    public String pathOf(long itemId) {
        return path() + "/answer/" + itemId;
    }

    public String nameOf(QueuedAnswer answer) {
        return showsNames ? PaperLookup.labelOf(answer.student()) : "Answer " + answer.number();
    }
}
