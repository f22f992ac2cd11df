package org.swarf.web.marking;

import org.swarf.assessment.marking.QuestionToMark;
import org.swarf.assessment.marking.QueuedAnswer;
import org.swarf.assessment.paper.PaperLookup;
import org.swarf.course.CourseMember;
import org.swarf.web.server.RequestContext;
import org.swarf.web.server.SectionFilter;

/** The written question that a request is for, with the paths of its pages, which keep to the chosen section. */
public record MarkingPlace(
        QuestionToMark question,
        String assessmentPath,
        boolean canHideNames,
        boolean showsNames,
        SectionFilter filter) {
    static final String NAMES_COOKIE = "marking-names";

    /** The place of a question for a page that names its student anyway. */
    public static MarkingPlace of(RequestContext request, QuestionToMark question) {
        return of(request, question, false);
    }

    static MarkingPlace of(RequestContext request, QuestionToMark question, boolean canHideNames) {
        return new MarkingPlace(
                question,
                request.pathOf(question.assessment()),
                canHideNames,
                !canHideNames || asksForNames(request),
                request.sectionFilter().orAll());
    }

    /** Names are hidden until the marker asks for them. */
    public static boolean asksForNames(RequestContext request) {
        return request.cookies().find(NAMES_COOKIE).isPresent();
    }

    public String path() {
        return below("");
    }

    /** The path of the question's page for all sections. */
    public String unfilteredPath() {
        return assessmentPath + "/written/" + question.questionId() + "/" + question.problemId();
    }

    /** The path of the list of the assessment's written questions. */
    public String listPath() {
        return filter.keep(assessmentPath + "/written");
    }

    public String below(String rest) {
        return filter.keep(unfilteredPath() + rest);
    }

    /** The marker, seeing only the chosen section. */
    CourseMember marker() {
        return filter.viewer();
    }

    public String pathOf(long itemId) {
        return below("/answer/" + itemId);
    }

    public String nameOf(QueuedAnswer answer) {
        return showsNames ? PaperLookup.labelOf(answer.student()) : "Answer " + answer.number();
    }
}
