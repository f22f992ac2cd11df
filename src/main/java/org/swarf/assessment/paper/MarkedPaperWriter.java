package org.swarf.assessment.paper;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.AudienceDao;
import org.swarf.assessment.AudienceException;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Question;
import org.swarf.assessment.Schedule;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.attempt.AnswerWriter;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;

/** Stores one student's paper as an attempt, within a transaction. {@code style} is the decimal mark of a new one. */
public record MarkedPaperWriter(
        Handle handle,
        Clock clock,
        ItemLoader loader,
        Assessment assessment,
        StoredPaper paper,
        Enrolment student,
        NumberStyle style) {
    /** Locks the exam, which must come before anything else, and returns the attempt if there is one. */
    public Optional<Attempt> lock() {
        if (!new AssessmentDao(handle).lock(assessment.id())
                || !new PaperDao(handle).versions(assessment.id()).contains(paper)) {
            throw UserException.conflict("These papers have been discarded.");
        }
        return new AttemptDao(handle).findAndLock(assessment.id(), student.id());
    }

    /** Returns the student's attempt, which is made if there is none. It must be of this paper version. */
    public Attempt open() {
        Attempt attempt = new AttemptDao(handle)
                .findAndLock(assessment.id(), student.id())
                .orElseGet(this::create);
        requireSameVersion(attempt);
        return attempt;
    }

    /**
     * Saves and marks the edits of each question, and returns whether anything changed.
     *
     * @param ofBroken the texts that are kept in the history of a question that cannot be marked
     */
    public boolean write(
            Attempt attempt,
            BiFunction<AttemptItem, LoadedItem.Ready, Map<String, FieldValue>> edits,
            Function<AttemptItem, Map<String, String>> ofBroken) {
        AttemptDao dao = new AttemptDao(handle);
        AnswerWriter writer =
                new AnswerWriter(dao, new Schedule(assessment, student, TimeExtension.NONE), attempt, clock.instant());
        List<AttemptItem> before = dao.items(attempt.id());
        List<AttemptItem> after = new ArrayList<>();
        for (AttemptItem item : before) {
            if (loader.load(handle, item) instanceof LoadedItem.Ready ready) {
                Map<String, FieldValue> values = edits.apply(item, ready);
                after.add(values.isEmpty() ? item : writer.save(item, ready, values, List.of()));
            } else {
                after.add(writer.keepUnmarked(item, ofBroken.apply(item)));
            }
        }
        if (after.equals(before)) {
            return false;
        }
        dao.updateTotals(attempt, after);
        return true;
    }

    private Attempt create() {
        AttemptDao dao = new AttemptDao(handle);
        Instant now = clock.instant();
        Attempt attempt = Attempt.started(assessment, student, style, now);
        dao.insert(attempt);
        dao.setSubmitted(attempt.id(), now);
        new PaperDao(handle).link(attempt.id(), paper.id());
        Assessment present = new AssessmentDao(handle)
                .find(assessment.courseId(), assessment.id())
                .orElseThrow();
        if (!present.isSetFor(dao.enrolment(student.id()))) {
            new AudienceDao(handle).setException(assessment.id(), student.id(), new AudienceException.Admitted());
        }
        blankItems(attempt.id())
                .forEach((item, printed) -> dao.insert(item, printed.questionId(), printed.rulesAndKey()));
        return attempt;
    }

    /** Returns the items of a new attempt in order, each with the printed question that it is made from. */
    Map<AttemptItem, PaperItem> blankItems(long attempt) {
        Map<Long, Question> questions = new HashMap<>();
        new AssessmentDao(handle)
                .questions(assessment.id())
                .forEach(question -> questions.put(question.id(), question));
        Map<AttemptItem, PaperItem> items = new LinkedHashMap<>();
        for (PaperItem printed : new PaperDao(handle).items(paper.id())) {
            Question question = Objects.requireNonNull(questions.get(printed.questionId()));
            boolean dropped = printed.isDropped(question);
            items.put(
                    AttemptItem.blank(
                            attempt, printed.place(), printed.drawn(), question.points(), dropped, clock.instant()),
                    printed);
        }
        return items;
    }

    void requireSameVersion(Attempt attempt) {
        String code = new PaperDao(handle).codeOf(attempt.id());
        if (!code.equals(paper.code())) {
            throw UserException.conflict("Version " + code + " is entered for " + student.nameAndId()
                    + " already. If that was a mistake, remove it on their page under Results.");
        }
    }
}
