package org.swarf.assessment.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.Attempt;
import org.swarf.assessment.AttemptDao;
import org.swarf.assessment.AttemptStartLock;
import org.swarf.assessment.PaperDao;
import org.swarf.assessment.PrintingDao;
import org.swarf.assessment.Question;
import org.swarf.assessment.attempt.PracticeLock;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.repository.ProblemRepository;
import org.swarf.storage.Database;

/** Edits the questions of an assessment. They are fixed once a student starts it, or until a new printing if its papers are made. */
public record QuestionService(Database database, ProblemRepository repository, PracticeLock lock) {
    private static final int MAX_QUESTIONS = 60;

    /** A question that is yet to be added. */
    private record Addition(String label, List<Problem> pool, int picks) {}

    public List<Question> of(Assessment assessment) {
        return withRetired(assessment).stream()
                .filter(question -> !question.retired())
                .toList();
    }

    /** The questions, and after them those that only the papers of an earlier printing have. */
    public List<Question> withRetired(Assessment assessment) {
        return database.read(handle -> new AssessmentDao(handle).questions(assessment.id()));
    }

    /** The ids of the problems that any assessment of the course has, singly or in a pool. Drafts count too. */
    public Set<String> problemsUsedIn(long courseId) {
        return database.read(handle -> {
            AssessmentDao dao = new AssessmentDao(handle);
            return dao.inCourse(courseId).stream()
                    .flatMap(assessment -> dao.questions(assessment.id()).stream())
                    .flatMap(question -> question.pool().stream())
                    .map(Question.Candidate::problemId)
                    .collect(Collectors.toSet());
        });
    }

    /** Adds a question for each problem, even if the assessment has that problem already. */
    public void add(Assessment assessment, List<String> problemIds, double points) {
        add(assessment, problemIds, points, question -> true);
    }

    /**
     * Adds a question for each problem, or none at all.
     *
     * @param mayRepeat whether the instructor has agreed to repeat the problems of a question that is there already
     */
    public void add(Assessment assessment, List<String> problemIds, double points, Predicate<Question> mayRepeat) {
        if (problemIds.isEmpty()) {
            throw UserException.invalid("Choose at least one problem.");
        }
        List<Addition> additions = problemIds.stream()
                .map(bankOf(assessment)::get)
                .map(problem -> new Addition(problem.heading().title(), List.of(problem), 1))
                .toList();
        append(assessment, additions, points, mayRepeat);
        lock.refresh();
    }

    /** Adds a pick, even if the assessment has some problems of its pool already. */
    public Question addPick(Assessment assessment, String topicId, ProblemFilter pool, int picks, double points) {
        return addPick(assessment, topicId, pool, picks, points, question -> true);
    }

    /**
     * Adds a pick. Its pool is the topic's problems now, so a problem that is added to the bank later is not in it.
     *
     * @param mayRepeat whether the instructor has agreed to repeat the problems of a question that is there already
     */
    public Question addPick(
            Assessment assessment,
            String topicId,
            ProblemFilter pool,
            int picks,
            double points,
            Predicate<Question> mayRepeat) {
        Topic topic = bankOf(assessment).topics().stream()
                .filter(known -> known.id().equals(topicId))
                .findFirst()
                .orElseThrow(() -> UserException.invalid("Choose a topic from the list."));
        List<Problem> problems = pool.in(topic);
        Validate.within("number to pick", picks, 1, MAX_QUESTIONS);
        if (picks > problems.size()) {
            throw UserException.invalid(topic.title() + " has " + problems.size() + " " + pool.label() + ", so " + picks
                    + " cannot be picked.");
        }
        List<Question> added =
                append(assessment, List.of(new Addition(pool.labelIn(topic), problems, picks)), points, mayRepeat);
        lock.refresh();
        return added.get(0);
    }

    public void add(Assessment assessment, String label, List<Problem> problems, int picks, double points) {
        append(assessment, List.of(new Addition(label, problems, picks)), points, question -> true);
    }

    /** The checks are made under the assessment's lock, so two tabs cannot both pass them. */
    private List<Question> append(
            Assessment assessment, List<Addition> additions, double points, Predicate<Question> mayRepeat) {
        Question.requirePoints(points);
        List<Problem> problems =
                additions.stream().flatMap(addition -> addition.pool().stream()).toList();
        repository.storeAhead(problems);
        return editWithResult(assessment, (dao, questions) -> {
            requireRoom(questions, additions.stream().mapToInt(Addition::picks).sum());
            requireAgreed(Repeat.find(problems, questions), mayRepeat);
            boolean published = dao.find(assessment.courseId(), assessment.id())
                    .orElseThrow()
                    .published();
            int last = questions.stream().mapToInt(Question::place).max().orElse(0);
            List<Question> added = new ArrayList<>();
            for (Addition addition : additions) {
                long id = Database.newId();
                List<Question.Candidate> pool = addition.pool().stream()
                        .map(problem ->
                                new Question.Candidate(id, problem.id(), repository.store(problem), published, false))
                        .toList();
                Question question = new Question(id, ++last, addition.label(), addition.picks(), points, pool);
                dao.insert(assessment.id(), question);
                added.add(question);
            }
            return added;
        });
    }

    /** How many more questions an assessment may have. A pick counts once for each problem that it draws. */
    public static int roomAfter(List<Question> questions) {
        return MAX_QUESTIONS - questions.stream().mapToInt(Question::picks).sum();
    }

    private static void requireRoom(List<Question> questions, int wanted) {
        int room = roomAfter(questions);
        if (wanted > room) {
            throw UserException.invalid(
                    "An assessment may have " + MAX_QUESTIONS + " questions, and this one would have "
                            + (MAX_QUESTIONS - room + wanted) + ". Nothing was added. "
                            + (room > 0 ? "There is room for " + room + " more." : "Remove a question first."));
        }
    }

    private static void requireAgreed(List<Repeat> repeats, Predicate<Question> mayRepeat) {
        if (!repeats.stream().map(Repeat::question).allMatch(mayRepeat)) {
            throw UserException.conflict(Repeat.describe(repeats)
                    + " Nothing was added. If you mean to repeat a problem, tick “Add anyway” and add it again.");
        }
    }

    public void moveUp(Assessment assessment, long id) {
        edit(assessment, (dao, questions) -> {
            List<Question> order = new ArrayList<>(questions);
            int index = indexOf(questions, id);
            Collections.swap(order, index, Math.max(0, index - 1));
            for (int i = 0; i < order.size(); i++) {
                dao.update(order.get(i).id(), i + 1, order.get(i).points());
            }
        });
    }

    public void remove(Assessment assessment, long id) {
        edit(assessment, (dao, questions) -> {
            if (assessment.published() && questions.size() == 1) {
                throw UserException.conflict(
                        assessment.isOnPaper()
                                ? "An exam that has papers needs a question. Add another first."
                                : "A published assessment needs a question. Withdraw it first, or add another.");
            }
            long question = questions.get(indexOf(questions, id)).id();
            if (new PaperDao(dao.handle()).isOnAPaper(question)) {
                dao.retire(question);
            } else {
                dao.deleteQuestion(question);
            }
        });
        lock.refresh();
    }

    private void edit(Assessment assessment, BiConsumer<AssessmentDao, List<Question>> change) {
        editWithResult(assessment, (dao, questions) -> {
            change.accept(dao, questions);
            return true;
        });
    }

    /** Changes the questions, and deletes the staff's previews, which show the old ones. */
    private <T> T editWithResult(Assessment assessment, BiFunction<AssessmentDao, List<Question>, T> change) {
        return AttemptStartLock.changingWithResult(database, assessment, handle -> {
            if (!assessment.isOnPaper()) {
                deletePreviews(new AttemptDao(handle), assessment);
            } else if (new PrintingDao(handle).presentHasPapers(assessment.id())) {
                throw UserException.conflict(
                        "The papers are made, so the questions stay as they are. To change them, begin a new printing under Papers.");
            }
            return change.apply(new AssessmentDao(handle), of(assessment));
        });
    }

    private static void deletePreviews(AttemptDao attempts, Assessment assessment) {
        List<Attempt> previews = attempts.all(assessment.id());
        if (attempts.hasStudents(assessment.id())) {
            throw UserException.conflict(
                    "Students have started, so the questions stay as they are. A faulty one can be dropped or regraded.");
        }
        previews.forEach(preview -> attempts.delete(preview.id()));
    }

    private Bank bankOf(Assessment assessment) {
        return repository.bankOf(assessment.problemOwner());
    }

    private static int indexOf(List<Question> questions, long id) {
        int index = questions.stream().map(Question::id).toList().indexOf(id);
        if (index < 0) {
            throw UserException.noSuch("question in this assessment");
        }
        return index;
    }
}
