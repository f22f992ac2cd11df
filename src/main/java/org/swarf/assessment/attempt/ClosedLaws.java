package org.swarf.assessment.attempt;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Question;
import org.swarf.assessment.VersionPins;
import org.swarf.overlap.LawProfile;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.Problem;
import org.swarf.yaml.FileFormatException;

/**
 * Compares a problem's laws with those of the versions that an assessment sets. Nothing is read until it is asked for,
 * and a version's laws never change, so each pair is compared once.
 */
final class ClosedLaws {
    private static final Logger LOG = LoggerFactory.getLogger(ClosedLaws.class);
    private static final int CACHED_VERSIONS = 1000;
    private static final int CACHED_ASSESSMENTS = 1000;

    private final VersionPins pins;

    /** By the id of the version. It is empty for one that can no longer be read. */
    private final Cache<String, Optional<LawProfile>> ofVersions =
            Caffeine.newBuilder().softValues().maximumSize(CACHED_VERSIONS).build();

    /** An edit makes a new {@code Problem}, so each key is one version. */
    private final Cache<Problem, Asked> asked =
            Caffeine.newBuilder().weakKeys().softValues().build();

    /**
     * A regrade may leave students with an earlier version. It also moves the pins, which are part of the key, so the items
     * need not be searched each second.
     */
    private final Cache<Closing, Set<SetVersion>> versions;

    /** An assessment that closes practice, with the problems in its pools. */
    record Closing(Assessment assessment, List<Question.Candidate> candidates) {}

    private record SetVersion(String problemId, String versionId) {}

    /** The laws of a problem that was asked for, and whether it shares one with each version that it has met. */
    private record Asked(LawProfile laws, Cache<String, Boolean> verdicts) {}

    ClosedLaws(VersionPins pins, Clock clock) {
        this.pins = pins;
        versions = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(Duration.ofMinutes(1))
                .maximumSize(CACHED_ASSESSMENTS)
                .build();
    }

    boolean shareLaw(Closing closing, Problem problem) {
        return shareLaw(closing, problem, version -> true);
    }

    /** Like {@link #shareLaw}, but only with the versions that ask for formulas. */
    boolean shareLawWithFormulas(Closing closing, Problem problem) {
        return shareLaw(
                closing,
                problem,
                version -> findLaws(version.versionId)
                        .filter(LawProfile::asksForFormulas)
                        .isPresent());
    }

    private boolean shareLaw(Closing closing, Problem problem, Predicate<SetVersion> counts) {
        Asked known = asked.get(
                problem,
                key -> new Asked(
                        LawProfile.of(key),
                        Caffeine.newBuilder().maximumSize(CACHED_VERSIONS).build()));
        return versionsOf(closing).stream()
                .filter(counts)
                .anyMatch(version -> shares(known, closing.assessment, version));
    }

    private boolean shares(Asked problem, Assessment assessment, SetVersion version) {
        Boolean verdict = problem.verdicts.getIfPresent(version.versionId);
        if (verdict != null) {
            return verdict;
        }
        Optional<LawProfile> stored = findLaws(version.versionId);
        if (stored.isPresent()) {
            return problem.verdicts.get(version.versionId, key -> stored.get().sharesLawWith(problem.laws));
        }
        // The regrade that repairs an unreadable version will set the bank's.
        return pins.problems()
                .findCurrent(assessment.problemOwner(), version.problemId)
                .map(current -> problem.verdicts.get(
                        pins.problems().versionIdOf(current),
                        key -> LawProfile.of(current).sharesLawWith(problem.laws)))
                .orElse(false);
    }

    /** The database is read outside the caches: a thread that waited inside one could hold the connection that is needed. */
    private Optional<LawProfile> findLaws(String versionId) {
        return Objects.requireNonNullElseGet(ofVersions.getIfPresent(versionId), () -> {
            try {
                Problem version = pins.problems().version(versionId);
                return ofVersions.get(versionId, key -> Optional.of(LawProfile.of(version)));
            } catch (FileFormatException | NoValidInstanceException fault) {
                LOG.warn("The laws of a problem that is closed to practice cannot be read: {}", fault.getMessage());
                ofVersions.put(versionId, Optional.empty());
                return Optional.empty();
            }
        });
    }

    private Set<SetVersion> versionsOf(Closing closing) {
        Set<SetVersion> found = versions.getIfPresent(closing);
        if (found == null) {
            found = new LinkedHashSet<>(pins.database()
                    .read(handle -> handle.select("""
                            SELECT p.problem_id, p.version_id FROM question q JOIN pool_entry p ON p.question_id = q.id
                            WHERE q.assessment_id = ?
                            UNION SELECT i.problem_id, i.version_id FROM question q JOIN item i ON i.question_id = q.id
                            WHERE q.assessment_id = ?""", closing.assessment.id(), closing.assessment.id())
                            .map((row, context) ->
                                    new SetVersion(row.getString("problem_id"), row.getString("version_id")))
                            .list()));
            versions.put(closing, found);
        }
        return found;
    }
}
