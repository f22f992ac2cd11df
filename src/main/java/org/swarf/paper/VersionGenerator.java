package org.swarf.paper;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.grading.Dealer;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

/**
 * Draws the versions of an exam from a seed. {@link Random}'s sequence is the same on every Java, so the same seed and
 * problems give the same versions, and asking for more leaves the first ones as they were.
 */
public final class VersionGenerator {
    public static final int MAX_VERSIONS = 2000;

    /** How many instances are drawn, at most, in search of one whose answers no earlier version has. */
    private static final int MAX_DRAWS = 25;

    private final List<QuestionSlot> slots;
    private final UnitSystem preferred;
    private final Dealer dealer;
    private final Random random;
    private final List<List<Integer>> levels = new ArrayList<>();
    private final Set<List<String>> answersSoFar = new HashSet<>();
    private final Set<String> codes = new HashSet<>();
    private final Map<Problem, Integer> boxes = new HashMap<>();
    private final QuestionSlotBalancer balancer;

    /**
     * Creates a generator. The levels of difficulty for each pick are drawn once, here, so that all versions have the
     * same ones.
     */
    public VersionGenerator(List<QuestionSlot> slots, UnitSystem preferred, long seed, Dealer dealer) {
        this.slots = slots;
        this.preferred = preferred;
        this.dealer = dealer;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        Set<String> used = fixedProblemIds();
        for (QuestionSlot slot : slots) {
            List<Problem> sample = shuffled(slot, used).subList(0, slot.picks());
            sample.forEach(problem -> used.add(problem.id()));
            levels.add(sample.stream()
                    .map(problem -> problem.heading().level())
                    .sorted()
                    .toList());
        }
        // The balancer has a generator of its own, so that it changes nothing in an exam that needs no balancing.
        balancer = new QuestionSlotBalancer(places(), fixedProblemIds(), new Random(~seed * 0x9E3779B97F4A7C15L));
    }

    /**
     * A random seed that is short enough to write down, and has far too many possible values for a student to find it
     * by trial.
     */
    public static long secretSeed() {
        return new SecureRandom().nextLong(1_000_000_000_000L);
    }

    public PaperVersion next() {
        Set<String> used = fixedProblemIds();
        List<PaperVersion.Question> questions = new ArrayList<>();
        List<Integer> planned = balancer.next();
        for (int i = 0; i < slots.size(); i++) {
            List<Problem> pool = shuffled(slots.get(i), used);
            for (int level : levels.get(i)) {
                int wanted = planned.get(questions.size());
                Problem problem = pool.stream()
                        .filter(each -> each.heading().level() == level)
                        .min(Comparator.comparing((Problem each) -> used.contains(each.id()))
                                .thenComparing(each -> Math.abs(boxesOf(each) - wanted)))
                        .orElseThrow();
                pool.remove(problem);
                used.add(problem.id());
                questions.add(
                        new PaperVersion.Question(deal(problem), slots.get(i).points(), i));
            }
        }
        String code;
        do {
            code = VersionCodes.draw(random);
        } while (!codes.add(code));
        return new PaperVersion(code, Optional.empty(), questions);
    }

    private List<QuestionSlotBalancer.Place> places() {
        List<QuestionSlotBalancer.Place> places = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            for (int level : levels.get(i)) {
                places.add(new QuestionSlotBalancer.Place(
                        i,
                        slots.get(i).pool().stream()
                                .filter(problem -> problem.heading().level() == level)
                                .sorted(Comparator.comparing(Problem::id))
                                .map(problem -> new QuestionSlotBalancer.Candidate(problem.id(), boxesOf(problem)))
                                .toList()));
            }
        }
        return places;
    }

    private int boxesOf(Problem problem) {
        return boxes.computeIfAbsent(
                problem,
                key -> problem.instances(0, unitsOf(problem)).get().asks().size());
    }

    private UnitSystem unitsOf(Problem problem) {
        return problem.unitSystems().contains(preferred)
                ? preferred
                : problem.unitSystems().get(0);
    }

    /** The problems that every version has, because they are alone in their pools. */
    private Set<String> fixedProblemIds() {
        return slots.stream()
                .filter(slot -> slot.pool().size() == 1)
                .map(slot -> slot.pool().get(0).id())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The slot's pool in random order, with the problems that the paper already has at the end. */
    private List<Problem> shuffled(QuestionSlot slot, Set<String> used) {
        List<Problem> pool = new ArrayList<>(slot.pool());
        pool.sort(Comparator.comparing(Problem::id));
        Collections.shuffle(pool, random);
        pool.sort(Comparator.comparing(problem -> used.contains(problem.id())));
        return pool;
    }

    private Instance deal(Problem problem) {
        UnitSystem units = unitsOf(problem);
        Instance instance;
        int tries = 0;
        do {
            // Practice never uses a negative seed, so a student cannot open this instance there.
            instance = dealer.deal(problem, units, random.nextLong() | Long.MIN_VALUE);
        } while (!answersSoFar.add(answersOf(instance)) && ++tries < MAX_DRAWS);
        return instance;
    }

    /** The problem's id and the answers as they are written on the paper, for telling instances apart. */
    static List<String> answersOf(Instance instance) {
        return Stream.concat(
                        Stream.of(instance.problem().id()),
                        instance.solution().answers().stream()
                                .map(answer -> answer.ask().onPaper().written(answer.text())))
                .toList();
    }
}
