package org.swarf.assessment.boxmarking;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a marker enters for one scanned question. Whatever is left out stays as it is.
 *
 * @param seen the {@link ScannedAnswer#revision} that the marker was shown
 * @param asTheKey the parts, such as 2b, that agree with the key
 * @param texts what is typed for other parts, and empty for those that are blank; also the method ticks and the mark
 *     for the whole question, under the names that they have in {@link PaperMarkingService.Answers}
 * @param confirmed the texts that the marker has been warned about, by their part
 * @param ticks what is ticked in the rubric for the working
 */
public record BoxDecision(
        String seen,
        Set<String> asTheKey,
        Map<String, String> texts,
        Map<String, String> confirmed,
        Optional<String> comment,
        Optional<Ticks> ticks) {
    /** {@code rubric} is the {@link AssessmentRubric#fingerprint} of the rubric that the marker was shown. */
    public record Ticks(Set<Integer> serials, String rubric) {}

    /** A decision that leaves the rubric's ticks as they are. */
    public BoxDecision(
            String seen,
            Set<String> asTheKey,
            Map<String, String> texts,
            Map<String, String> confirmed,
            Optional<String> comment) {
        this(seen, asTheKey, texts, confirmed, comment, Optional.empty());
    }
}
