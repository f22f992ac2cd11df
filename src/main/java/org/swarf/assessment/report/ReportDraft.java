package org.swarf.assessment.report;

import java.util.List;
import java.util.Map;
import org.swarf.account.UserException;
import org.swarf.assessment.AnswerEvent;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.Points;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.grading.Marks;

/**
 * What a report would carry if the student sent it now.
 *
 * @param kinds the kinds of report that can be made on it. A second look needs a mark that the student has been shown
 */
public record ReportDraft(ReportSubject subject, ReportedWork work, List<Report.Kind> kinds) {
    /** A question of the student's own attempt. It carries the answers that are in the boxes, or once it has closed, those that count. */
    public static ReportDraft ofQuestion(AttemptDetail detail, int place) {
        Assessment assessment = detail.assessment();
        if (place < 1 || place > detail.items().size() || (assessment.isOnPaper() && !detail.showsMarks())) {
            throw UserException.noSuch("question");
        }
        AttemptDetail.ItemDetail question = detail.items().get(place - 1);
        AttemptItem item = question.item();
        AnswerEvent answer = detail.counted(question)
                .filter(counted -> detail.isClosed(question))
                .orElseGet(() -> latest(question));
        String score = scoreOf(detail, place);
        return new ReportDraft(
                new ReportSubject(
                        assessment.title() + ", question " + place,
                        assessment.id(),
                        place,
                        item.drawn().problemId(),
                        ""),
                ReportedWork.of(question.loaded(), answer.texts(), answer.marks(), score),
                !score.isEmpty() && detail.showsMarks() ? List.of(Report.Kind.values()) : List.of(Report.Kind.PROBLEM));
    }

    /** The mark of a question in words, or empty if it has none yet. It may be one that is not released. */
    public static String scoreOf(AttemptDetail detail, int place) {
        AttemptDetail.ItemDetail question = detail.items().get(place - 1);
        AttemptItem item = question.item();
        boolean marked = !item.isPending()
                && !item.dropped()
                && (detail.isOver()
                        || !question.checks().isEmpty()
                        || item.overridePoints() != null
                        || item.isWritten());
        return marked ? Points.text(item.earned(detail.isOver())) + " of " + Points.text(item.points()) : "";
    }

    /** The total of an assessment, from the entry that its student sees. It covers work that is missed or overridden. */
    public static ReportDraft ofTotal(GradebookEntry entry) {
        if (entry.points().isEmpty()) {
            throw UserException.conflict("You have no mark for this yet, so there is nothing to look at again.");
        }
        return new ReportDraft(
                new ReportSubject(entry.assessment().title(), entry.assessment().id(), 0, "", ""),
                ReportedWork.ofScore(entry.score()),
                List.of(Report.Kind.MARK));
    }

    /** A mark that staff have typed into a column of the gradebook, or have left out. */
    public static ReportDraft ofColumn(TypedColumn column, TypedMark mark) {
        if (!column.released()) {
            throw UserException.noSuch("column");
        }
        String score = mark.points().isPresent()
                ? mark.text() + " of " + Points.text(column.outOf())
                : mark.excused() ? mark.text() : "no score";
        return new ReportDraft(
                new ReportSubject(column.title(), null, 0, "", "/gradebook/columns/" + column.id()),
                ReportedWork.ofScore(score),
                List.of(Report.Kind.MARK));
    }

    /** A problem that is being practised at that address within the course. */
    public static ReportDraft ofPractice(
            String address, LoadedItem.Ready item, Map<String, String> texts, Marks marks) {
        return new ReportDraft(
                new ReportSubject(
                        "Practice: " + item.title(),
                        null,
                        0,
                        item.instance().problem().id(),
                        address),
                ReportedWork.of(item, texts, marks, ""),
                List.of(Report.Kind.PROBLEM));
    }

    /** A check takes the marks from the draft, so a draft without marks has those of the last check. */
    private static AnswerEvent latest(AttemptDetail.ItemDetail question) {
        AnswerEvent draft = question.item().draft().asEvent();
        return question.checks().stream()
                .filter(check ->
                        draft.marks().parts().isEmpty() && check.texts().equals(draft.texts()))
                .reduce((earlier, later) -> later)
                .orElse(draft);
    }
}
