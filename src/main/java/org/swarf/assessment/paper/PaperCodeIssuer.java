package org.swarf.assessment.paper;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.IssuedCode;
import org.swarf.assessment.PaperItem;
import org.swarf.assessment.Question;
import org.swarf.paper.VersionCodes;
import org.swarf.paper.VersionGenerator;

/**
 * Gives new papers their version codes. A course never reuses a code for another paper, so an old copy, or a paper of
 * another exam, is never marked against other numbers.
 */
final class PaperCodeIssuer {
    /** There are about 22,000 codes. A course that has used this many keeps them unique only within each exam. */
    private static final int MAX_CODES_IN_A_COURSE = 15_000;

    private final Random random = new SecureRandom();
    private final Set<String> inUse = new HashSet<>();
    private final Map<String, String> discarded = new HashMap<>();

    PaperCodeIssuer(List<IssuedCode> inCourse, long assessment) {
        for (IssuedCode issued : inCourse) {
            boolean counts = inCourse.size() <= MAX_CODES_IN_A_COURSE || issued.assessmentId() == assessment;
            if (counts && issued.fingerprint() == null) {
                inUse.add(issued.code());
            } else if (counts) {
                discarded.put(issued.code(), issued.fingerprint());
            }
        }
    }

    /** A digest that is equal for papers with the same student, and with questions that are set and marked alike. */
    static String fingerprint(
            @Nullable Long enrolmentId, AssessmentSettings settings, List<PaperItem> items, List<Question> questions) {
        Map<Long, Double> points = questions.stream().collect(Collectors.toMap(Question::id, Question::points));
        return SecretTokens.digest(enrolmentId + " " + settings.unitsRequired() + " " + settings.figures() + " "
                + (settings.methodMarks() == 0 ? "" : settings.methodMarks() + "% ")
                + items.stream()
                        .map(item -> points.get(item.questionId()) + " "
                                + item.drawn().versionId() + " " + item.drawn().units() + " "
                                + new TreeMap<>(item.drawn().values()))
                        .toList());
    }

    /**
     * Returns the seed's code unless another paper has had it. A discarded paper that is made again gets its old code.
     */
    String issue(String seeded, String fingerprint) {
        if (inUse.size() + discarded.size() > MAX_CODES_IN_A_COURSE + VersionGenerator.MAX_VERSIONS) {
            throw UserException.conflict("This exam has used up its version codes. Make a new exam.");
        }
        String code = discarded.entrySet().stream()
                .filter(old -> old.getValue().equals(fingerprint) && !inUse.contains(old.getKey()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(seeded);
        while (inUse.contains(code)
                || !discarded.getOrDefault(code, fingerprint).equals(fingerprint)) {
            code = VersionCodes.draw(random);
        }
        inUse.add(code);
        return code;
    }
}
