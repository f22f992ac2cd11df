package org.swarf.study;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;

/**
 * Chooses what one learner practises next. It draws a topic at random, favouring weak and neglected topics, and then
 * chooses one of its problems.
 */
public final class PracticeScheduler {
    /** A topic unlocks the topics that build on it once this many of its problems are right. */
    private static final int RIGHT_TO_PASS = 3;

    /** It also unlocks them after this many results, whether right or wrong. */
    private static final int RESULTS_TO_PASS = 12;

    /** A topic's weakness is the share of misses among this many of its latest results. */
    private static final int RECENT_RESULTS = 12;

    /**
     * A topic's weight doubles after this many results in other topics. The increase grows with the square of their
     * number.
     */
    private static final double NEGLECT_SCALE = 20;

    /** The probability of preferring a problem that is due for review to a new one. */
    private static final double REVIEW_SHARE = 0.7;
    /** The probability of preferring a concept question when a new problem is chosen. */
    private static final double CONCEPT_SHARE = 0.35;

    private final List<Topic> topics;
    private final List<PracticeResult> results;
    private final Map<String, ReviewCard> cards;
    private final Map<String, List<Integer>> resultIndexesByTopic = new HashMap<>();
    private final Instant now;

    /** Why a problem was chosen. {@code EARLY} is a review before it is due, when nothing else is left. */
    public enum Reason {
        NEW,
        MISSED,
        DUE,
        EARLY
    }

    public record Choice(Problem problem, Reason reason) {}

    /** The results must be oldest first. */
    public PracticeScheduler(List<Topic> topics, List<PracticeResult> results, Instant now) {
        this.topics = topics;
        this.results = results;
        this.now = now;
        cards = ReviewCard.of(results);
        Map<String, String> topicOf = new HashMap<>();
        topics.forEach(topic -> topic.markedBySwarf().forEach(problem -> topicOf.put(problem.id(), topic.id())));
        for (int i = 0; i < results.size(); i++) {
            resultIndexesByTopic
                    .computeIfAbsent(topicOf.getOrDefault(results.get(i).problemId(), ""), id -> new ArrayList<>())
                    .add(i);
        }
    }

    public Optional<ReviewCard> findCard(Problem problem) {
        return Optional.ofNullable(cards.get(problem.id()));
    }

    /**
     * Returns the earlier topics that this one builds on and that the learner has not passed yet. The list is empty
     * once the learner has begun this topic anyway.
     */
    public List<Topic> missingPrerequisites(Topic topic) {
        return !resultIndexesIn(topic).isEmpty()
                ? List.of()
                : topics.subList(0, topics.indexOf(topic)).stream()
                        .filter(earlier -> topic.after().contains(earlier.id()) && !isPassed(earlier))
                        .toList();
    }

    /**
     * Chooses the next problem. A beginner starts with the first topic. The result is empty only if no problem is
     * allowed.
     */
    public Optional<Choice> next(Predicate<Problem> allowed, RandomGenerator random) {
        Choice chosen = null;
        double total = 0;
        for (Topic topic : topics) {
            Optional<Choice> candidate =
                    missingPrerequisites(topic).isEmpty() ? candidateFrom(topic, allowed, random) : Optional.empty();
            if (candidate.isPresent() && results.isEmpty()) {
                return candidate;
            }
            if (candidate.isPresent()) {
                double weight = weightOf(topic) * (candidate.get().reason == Reason.NEW ? 1 : 2);
                total += weight;
                chosen = random.nextDouble() * total < weight ? candidate.get() : chosen;
            }
        }
        return Optional.ofNullable(chosen)
                .or(() -> topics.stream()
                        .flatMap(topic -> topic.markedBySwarf().stream())
                        .filter(allowed)
                        .min(Comparator.comparing(this::dueAt))
                        .map(problem ->
                                new Choice(problem, findCard(problem).isPresent() ? Reason.EARLY : Reason.NEW)));
    }

    private Optional<Choice> candidateFrom(Topic topic, Predicate<Problem> allowed, RandomGenerator random) {
        List<Problem> problems = topic.markedBySwarf().stream().filter(allowed).toList();
        Optional<Choice> review = problems.stream()
                .filter(problem ->
                        findCard(problem).filter(card -> card.isDue(now)).isPresent())
                .min(Comparator.comparing(this::dueAt))
                .map(problem ->
                        new Choice(problem, findCard(problem).orElseThrow().box() == 0 ? Reason.MISSED : Reason.DUE));
        boolean concept = !resultIndexesIn(topic).isEmpty() && random.nextDouble() < CONCEPT_SHARE;
        Optional<Choice> unseen = problems.stream()
                .filter(problem -> findCard(problem).isEmpty())
                .min(Comparator.comparing(problem -> problem.isConcept() != concept))
                .map(problem -> new Choice(problem, Reason.NEW));
        return random.nextDouble() < REVIEW_SHARE ? review.or(() -> unseen) : unseen.or(() -> review);
    }

    private double weightOf(Topic topic) {
        List<Integer> indexes = resultIndexesIn(topic);
        List<Integer> recent = indexes.subList(Math.max(0, indexes.size() - RECENT_RESULTS), indexes.size());
        double weakness =
                (recent.stream().filter(i -> !results.get(i).unaided()).count() + 1.0) / (recent.size() + 2);
        double neglect = indexes.isEmpty() ? 0 : (results.size() - 1 - indexes.get(indexes.size() - 1)) / NEGLECT_SCALE;
        return Math.pow(0.2 + weakness, 2) * (1 + neglect * neglect);
    }

    private boolean isPassed(Topic topic) {
        long right = topic.markedBySwarf().stream()
                .filter(problem ->
                        findCard(problem).filter(card -> card.box() > 0).isPresent())
                .count();
        return right >= Math.min(RIGHT_TO_PASS, topic.markedBySwarf().size())
                || resultIndexesIn(topic).size() >= RESULTS_TO_PASS;
    }

    private List<Integer> resultIndexesIn(Topic topic) {
        return resultIndexesByTopic.getOrDefault(topic.id(), List.of());
    }

    private Instant dueAt(Problem problem) {
        return findCard(problem).map(ReviewCard::dueAt).orElse(Instant.MIN);
    }
}
