package org.swarf.assessment.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.MarkingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.WrittenInstance;
import org.swarf.repository.ProblemRepository;
import org.swarf.storage.Database;

/** Finds the questions of an assessment that a person marks. */
public record WrittenQuestionFinder(Database database, ProblemRepository problems, ItemLoader loader) {
    /** Returns them in order. A draft has none, because its problems may still change. */
    public List<QuestionToMark> in(Assessment assessment) {
        return assessment.published() ? select(assessment, candidate -> true) : List.of();
    }

    public QuestionToMark get(Assessment assessment, long questionId, String problemId) {
        return select(
                        assessment,
                        candidate -> assessment.published()
                                && candidate.questionId() == questionId
                                && candidate.problemId().equals(problemId))
                .stream()
                .findFirst()
                .orElseThrow(() -> UserException.noSuch("written question in this assessment"));
    }

    /** Returns the question of an item that holds a written answer. */
    public QuestionToMark of(Assessment assessment, AttemptItem item) {
        return get(
                assessment,
                database.read(handle -> new MarkingDao(handle).questionOf(item)),
                item.drawn().problemId());
    }

    /** Returns the problem in the version that the item's student was given, unless that cannot be opened. */
    public Optional<WrittenInstance> findAsSet(AttemptItem item) {
        return database.read(handle -> loader.load(handle, item)) instanceof LoadedItem.Ready ready
                        && ready.instance() instanceof WrittenInstance written
                ? Optional.of(written)
                : Optional.empty();
    }

    private List<QuestionToMark> select(Assessment assessment, Predicate<Question.Candidate> wanted) {
        return database.read(handle -> {
            MarkingDao dao = new MarkingDao(handle);
            Set<String> repinned = dao.problemsInOtherVersions(assessment.id());
            List<QuestionToMark> found = new ArrayList<>();
            int number = 1;
            for (Question question : new AssessmentDao(handle).questions(assessment.id())) {
                for (Question.Candidate candidate :
                        question.pool().stream().filter(wanted).toList()) {
                    Optional<WrittenInstance> instance = findInstance(candidate, candidate.versionId());
                    Optional<String> version = instance.isPresent()
                            ? Optional.of(candidate.versionId())
                            : repinned.contains(candidate.problemId())
                                            || loader.findHeading(candidate).isEmpty()
                                    ? dao.findWrittenVersion(question.id(), candidate.problemId())
                                    : Optional.empty();
                    if (version.isPresent()) {
                        found.add(new QuestionToMark(
                                assessment,
                                question.id(),
                                candidate.problemId(),
                                number,
                                loader.titleOf(candidate),
                                question.points(),
                                candidate.dropped(),
                                instance.or(() -> findInstance(candidate, version.get()))));
                    }
                }
                number += question.picks();
            }
            return found;
        });
    }

    private Optional<WrittenInstance> findInstance(Question.Candidate candidate, String versionId) {
        try {
            Problem problem = problems.version(versionId);
            return problem.isWritten()
                    ? Optional.of((WrittenInstance) problem.restore(Map.of(), UnitSystem.SI))
                    : Optional.empty();
        } catch (RuntimeException failure) {
            loader.broken(candidate, failure);
            return Optional.empty();
        }
    }
}
