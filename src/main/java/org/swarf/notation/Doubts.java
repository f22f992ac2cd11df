package org.swarf.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The places where one pass over a text could go two ways. The first pass takes the likelier way at each, and each later
 * pass takes the other way at some of them.
 */
final class Doubts {
    private final Set<String> flipped;
    private final List<String> met = new ArrayList<>();

    Doubts(Set<String> flipped) {
        this.flipped = flipped;
    }

    /** Answers a question with {@code likelier}, unless this pass tries the opposite. Equal questions go the same way. */
    boolean decide(String question, boolean likelier) {
        if (!met.contains(question)) {
            met.add(question);
        }
        return likelier != flipped.contains(question);
    }

    /** The passes that differ from this one at one more place. After the first pass, one also differs at every place. */
    List<Set<String>> variations() {
        List<Set<String>> variations = new ArrayList<>();
        for (String question : met) {
            Set<String> more = new HashSet<>(flipped);
            if (more.add(question)) {
                variations.add(more);
            }
        }
        if (flipped.isEmpty() && met.size() > 2) {
            variations.add(Math.min(met.size(), Notation.MAX_READINGS - 2), new HashSet<>(met));
        }
        return variations;
    }
}
