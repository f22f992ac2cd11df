package org.swarf.assessment.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.grades.Standing;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.course.Enrolment;
import org.swarf.problem.WordList;

/**
 * The rules by which a student is listed as falling behind. Only work that is asked of the student counts, and no extra
 * credit.
 *
 * @param lowStanding the percentage below which a standing is low
 */
public record FallingBehind(double lowStanding) {
    public static final double USUAL_LOW_STANDING = 60;

    private static final int RECENT = 2;
    private static final int LEAST_EARLIER = 2;
    private static final int FALL = 15;

    /** A student, with a sentence for each rule that lists them. */
    public record Student(Standing standing, List<String> reasons) {}

    /** The rules in words, for the page that lists the students. */
    public List<String> rules() {
        return List.of(
                "Never joined: they are on the class list and have not signed up, and work has opened for them on this site.",
                "Missed work: they never started an exam, two or more assessments, or the last one that ended.",
                "Low standing: their grade so far is below " + Points.text(lowStanding)
                        + "%. Missed work counts as 0 in it.",
                "Falling scores: each of their last " + RECENT + " scores is at least " + FALL
                        + " percentage points below the mean of their earlier ones, of which there are at least "
                        + LEAST_EARLIER + ". Homework and exams are compared separately, and missed work is left out.");
    }

    /**
     * Returns those who are behind, with the most reasons first and then from the lowest standing.
     *
     * @param vacated the enrolments that have no account only because it was deleted
     */
    public List<Student> among(List<Standing> standings, Set<Long> vacated) {
        return standings.stream()
                .map(standing -> new Student(standing, reasons(standing, vacated)))
                .filter(student -> !student.reasons.isEmpty())
                .sorted(Comparator.<Student>comparingInt(student -> -student.reasons.size())
                        .thenComparingDouble(
                                student -> student.standing.percent().orElse(0)))
                .toList();
    }

    private List<String> reasons(Standing standing, Set<Long> vacated) {
        List<GradebookEntry> asked = standing.scores().stream()
                .filter(score -> score.isExpected()
                        && !score.work().extraCredit()
                        && !score.work().category().extraCredit())
                .map(WorkScore::entry)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(entry -> entry.schedule().due()))
                .toList();
        List<String> reasons = new ArrayList<>();
        Enrolment student = standing.student();
        if (student.accountId() == null
                && !vacated.contains(student.id())
                && asked.stream()
                        .anyMatch(entry ->
                                !entry.assessment().isOnPaper() && entry.state() != GradebookEntry.State.NOT_OPEN)) {
            reasons.add("Has never joined the course.");
        }
        findMissed(asked).ifPresent(reasons::add);
        if (standing.percent().isPresent() && standing.percent().getAsDouble() < lowStanding) {
            reasons.add("Stands at " + Points.text(standing.percent().getAsDouble()) + "%, below "
                    + Points.text(lowStanding) + "%.");
        }
        findFall(asked, false).ifPresent(reasons::add);
        findFall(asked, true).ifPresent(reasons::add);
        return reasons;
    }

    private static Optional<String> findMissed(List<GradebookEntry> asked) {
        List<GradebookEntry> ended = asked.stream()
                .filter(entry -> entry.isFinal() || entry.waiting() > 0)
                .toList();
        List<GradebookEntry> missed =
                ended.stream().filter(FallingBehind::isMissed).toList();
        if (missed.size() < 2
                && missed.stream()
                        .noneMatch(entry -> entry.assessment().isExam() || entry.equals(ended.get(ended.size() - 1)))) {
            return Optional.empty();
        }
        List<String> titles = missed.stream()
                .map(entry -> "“" + entry.assessment().title() + "”")
                .toList();
        return Optional.of(
                titles.size() <= 3
                        ? "Missed " + WordList.of(titles, "and") + "."
                        : "Missed " + titles.size() + " assessments, most recently " + titles.get(titles.size() - 1)
                                + ".");
    }

    private static Optional<String> findFall(List<GradebookEntry> asked, boolean exams) {
        List<Double> shares = asked.stream()
                .filter(entry -> entry.assessment().isExam() == exams && entry.isFinal() && !isMissed(entry))
                .map(entry -> entry.points().orElseThrow() / entry.outOf())
                .toList();
        int earlier = shares.size() - RECENT;
        if (earlier < LEAST_EARLIER) {
            return Optional.empty();
        }
        double before = new ScoreDistribution(shares.subList(0, earlier)).mean().orElseThrow();
        List<Double> recent = shares.subList(earlier, shares.size());
        return recent.stream().allMatch(share -> 100 * (before - share) >= FALL - 1e-7)
                ? Optional.of((exams ? "Exam" : "Homework") + " scores fell from a mean of " + percent(before) + " to "
                        + WordList.of(
                                recent.stream().map(FallingBehind::percent).toList(), "and") + ".")
                : Optional.empty();
    }

    private static boolean isMissed(GradebookEntry entry) {
        return entry.state() == GradebookEntry.State.MISSED && !entry.overridden();
    }

    private static String percent(double share) {
        return Points.text(Points.percent(share, 0)) + "%";
    }
}
