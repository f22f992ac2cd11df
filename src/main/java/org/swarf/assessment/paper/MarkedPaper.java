package org.swarf.assessment.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.Points;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.Enrolment;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;
import org.swarf.problem.Ask;

/**
 * One student's paper as the marker sees it: each box, what is entered for it, and how that is marked.
 *
 * @param entered whether any of it is stored yet
 * @param broken the places of the questions that cannot be marked, and so have no parts
 * @param entry the student's gradebook entry with these answers, after any override or drop
 */
public record MarkedPaper(
        Enrolment enrolment,
        String code,
        boolean entered,
        List<Part> parts,
        List<Integer> broken,
        GradebookEntry entry) {
    /**
     * One answer box.
     *
     * @param name its name on the paper, such as 2b
     * @param item the question that it belongs to
     * @param stored the text that is stored for it, which {@code text} would replace
     * @param worth the points that it is worth
     * @param doubt why the marker should look at it again, or empty
     */
    public record Part(
            String name,
            AttemptItem item,
            String title,
            Ask ask,
            String text,
            String stored,
            Mark mark,
            double worth,
            String doubt,
            MethodTick tick) {
        public int place() {
            return item.place();
        }

        /** The points that it earns, before any override or drop. */
        public double earned() {
            return worth * (isWritten() || item.findGivenShare().isPresent() ? item.share(true) : mark.credit());
        }

        /** Whether a person marks it by a rubric, in place of typing it in. */
        public boolean isWritten() {
            return item.isWritten();
        }

        public boolean isUnmarked() {
            return item.isUnmarked() && mark.verdict() == Verdict.PENDING;
        }

        /** Whether its points come from the grader's verdict. */
        public boolean isGraded() {
            return mark.verdict() != Verdict.PENDING && item.findGivenShare().isEmpty();
        }

        /** Whether no one has said yet what stands in the box. */
        public boolean isWaiting() {
            return text.equals(PaperAnswers.WAITING);
        }

        /** The text as a field of a form holds it. */
        public String shown() {
            return inField(text);
        }

        boolean overwrites() {
            return !stored.isEmpty() && !stored.equals(text);
        }
    }

    /** A box that waits for a marker is an empty field. */
    static String inField(String text) {
        return text.equals(PaperAnswers.WAITING) ? "" : text;
    }

    public List<Part> doubtful() {
        return parts.stream().filter(part -> !part.doubt.isEmpty()).toList();
    }

    /** Explains why the score is not the sum of the boxes. It is empty if the score is that sum. */
    public String adjustments() {
        if (entry.overridden()) {
            return "The total is overridden, so the answers do not change it.";
        }
        Stream<String> changed = parts.stream()
                .map(Part::item)
                .distinct()
                .filter(item -> item.dropped() || item.overridePoints() != null)
                .map(item -> "Question " + item.place()
                        + (item.dropped()
                                ? " is dropped."
                                : " is overridden to " + Points.text(item.earned(true)) + "."));
        Stream<String> working = parts.stream()
                .map(Part::item)
                .distinct()
                .filter(item -> !item.dropped()
                        && item.overridePoints() == null
                        && Points.rounded(item.pointsForWorking()) != 0)
                .map(item -> "Question " + item.place() + (item.pointsForWorking() > 0 ? " gains " : " loses ")
                        + Points.text(Math.abs(item.pointsForWorking())) + " by the rubric for its working.");
        Stream<String> unmarked = broken.stream()
                .map(place -> "Question " + place
                        + " cannot be opened, so no answer to it is marked. Mark it by hand, and override its points.");
        return Stream.of(changed, working, unmarked)
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "));
    }
}
