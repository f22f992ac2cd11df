package org.swarf.assessment;

import java.util.List;
import org.swarf.account.UserException;

/**
 * One question of an assessment. Each student gets {@code picks} problems from its pool, each worth {@code points}.
 *
 * @param label the title of its only problem, or a description of its pool
 * @param retired whether it was removed from an exam on paper, and is kept for the papers of an earlier printing
 */
public record Question(
        long id, int place, String label, int picks, double points, List<Candidate> pool, boolean retired) {
    private static final int MAX_POINTS = 1000;

    public Question(long id, int place, String label, int picks, double points, List<Candidate> pool) {
        this(id, place, label, picks, points, pool, false);
    }

    /**
     * One problem of the pool.
     *
     * @param versionId the version that was pinned, or else the one that was current when the problem was added
     * @param pinned whether students get that version even if the problem has been edited
     */
    public record Candidate(long questionId, String problemId, String versionId, boolean pinned, boolean dropped) {}

    public boolean drops(String problemId) {
        return pool.stream().anyMatch(candidate -> candidate.dropped && candidate.problemId.equals(problemId));
    }

    public boolean isDropped() {
        return pool.stream().allMatch(Candidate::dropped);
    }

    public Question worth(double newPoints) {
        return new Question(id, place, label, picks, newPoints, pool, retired);
    }

    public static void requirePoints(double points) {
        if (!(points > 0 && points <= MAX_POINTS)) {
            throw UserException.invalid("A question is worth more than 0 points, and at most " + MAX_POINTS + ".");
        }
    }

    public static double totalOf(List<Question> questions) {
        return questions.stream()
                .filter(question -> !question.retired && !question.isDropped())
                .mapToDouble(question -> question.picks * question.points)
                .sum();
    }
}
