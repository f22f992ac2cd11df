package org.swarf.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.Question;
import org.swarf.assessment.WorkingTicks;
import org.swarf.assessment.room.StartCodeDao;
import org.swarf.course.Course;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.repository.ProblemRepository;
import org.swarf.storage.Database;
import org.swarf.yaml.FileFormatException;

/** Copies assessments as drafts, with their questions, rubrics and paper headings. It lives for one transaction. */
final class AssessmentCopier {
    private final Handle handle;
    private final ProblemRepository problems;
    private final List<String> notes;
    private final Map<Long, Long> assessmentIds = new HashMap<>();
    private final Map<Long, Long> questionIds = new HashMap<>();

    /** It adds to {@code notes} whatever it cannot copy as it is. */
    AssessmentCopier(Handle handle, ProblemRepository problems, List<String> notes) {
        this.handle = handle;
        this.problems = problems;
        this.notes = notes;
    }

    /** The id of each copy, by the id of its original. */
    Map<Long, Long> assessmentIds() {
        return assessmentIds;
    }

    Map<Long, Long> questionIds() {
        return questionIds;
    }

    Assessment copy(Assessment original, Course from, Course to, Assessment.Kind kind, AssessmentSettings settings) {
        Assessment copy = new Assessment(
                Database.newId(), to.id(), kind, false, false, settings.validated(kind), to.timeZone(), false);
        AssessmentDao dao = new AssessmentDao(handle);
        dao.insert(copy);
        assessmentIds.put(original.id(), copy.id());
        Bank bank = problems.bankOf(copy.problemOwner());
        int place = 0;
        for (Question question : dao.questions(original.id())) {
            place += !question.retired() && copyQuestion(question, place + 1, copy, bank) ? 1 : 0;
        }
        if (kind == Assessment.Kind.EXAM) {
            new StartCodeDao(handle).copy(original.id(), to.id(), copy.id());
        }
        if (copy.isOnPaper()) {
            PaperDao papers = new PaperDao(handle);
            papers.findHeading(original.id())
                    .ifPresent(heading ->
                            papers.setHeading(copy.id(), heading(heading, copy, from, to), Optional.empty()));
        }
        return copy;
    }

    /** A typed date would be the old one, and without one the day of the exam is printed. */
    private PaperHeading heading(PaperHeading old, Assessment copy, Course from, Course to) {
        if (!old.date().isEmpty()) {
            note(copy, "its heading had the date “" + old.date() + "”, and will now print the day of the exam.");
        }
        String course = old.course().equals(from.title()) ? to.title() : old.course();
        return new PaperHeading(old.institution(), course, "", old.size(), old.formulaSheet(), old.answerSheet());
    }

    /** Returns false if nothing is left of the question. */
    private boolean copyQuestion(Question question, int place, Assessment copy, Bank bank) {
        long id = Database.newId();
        List<Question.Candidate> pool = new ArrayList<>();
        for (Question.Candidate candidate : question.pool()) {
            if (keeps(candidate, question, copy, bank)) {
                pool.add(new Question.Candidate(id, candidate.problemId(), candidate.versionId(), false, false));
            }
        }
        if (pool.isEmpty()) {
            return false;
        }
        int picks = Math.min(question.picks(), pool.size());
        if (picks < question.picks()) {
            note(
                    copy,
                    "the pick “" + question.label() + "” now draws " + picks + " instead of " + question.picks() + ".");
        }
        new AssessmentDao(handle)
                .insert(copy.id(), new Question(id, place, question.label(), picks, question.points(), pool));
        questionIds.put(question.id(), id);
        MarkingDao marking = new MarkingDao(handle);
        pool.stream()
                .flatMap(candidate -> Stream.of(candidate.problemId(), WorkingTicks.rubricKey(candidate.problemId())))
                .forEach(key -> marking.store(id, key, marking.rubric(question.id(), key)));
        return true;
    }

    /** A problem that the bank has lost stays, as it does in any draft, for as long as its stored text can be read. */
    private boolean keeps(Question.Candidate candidate, Question question, Assessment copy, Bank bank) {
        Optional<Problem> current = bank.find(candidate.problemId());
        Optional<Problem> known = current.or(() -> findStored(candidate));
        String name = "“" + known.map(problem -> problem.heading().title()).orElse(candidate.problemId()) + "”"
                + (question.pool().size() > 1 ? " in the pick “" + question.label() + "”" : "");
        if (candidate.dropped()) {
            note(copy, name + " had been dropped, so it is left out.");
        } else if (known.isEmpty()) {
            note(copy, name + " is no longer in the bank and cannot be read, so it is left out.");
        } else if (current.isEmpty()) {
            note(
                    copy,
                    name
                            + " is no longer in the bank. It is kept as it was last set; remove it if you do not want it.");
        }
        return !candidate.dropped() && known.isPresent();
    }

    private Optional<Problem> findStored(Question.Candidate candidate) {
        try {
            return Optional.of(problems.version(candidate.versionId()));
        } catch (FileFormatException unreadable) {
            return Optional.empty();
        }
    }

    private void note(Assessment copy, String what) {
        notes.add("In “" + copy.title() + "”, " + what);
    }
}
