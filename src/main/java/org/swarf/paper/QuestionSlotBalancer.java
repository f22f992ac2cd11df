package org.swarf.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans how many answer boxes each question of a paper has, so that all papers have about as many in all. It draws
 * picks at random, and keeps those whose total lies in a narrow range. That range is the narrowest in which every
 * pick still varies.
 */
final class QuestionSlotBalancer {
    private static final int SAMPLE = 2000;

    /** How many plans are drawn, at most, in search of one in the range. */
    private static final int MAX_DRAWS = 200;

    /** A pick varies enough with a third of its problems, or with this many more than a paper takes. */
    private static final int ENOUGH_SPARE = 7;

    private final List<Place> places;
    private final Set<String> fixed;
    private final Random random;
    private final List<Plan> balanced;

    /** A problem that a question may get. */
    record Candidate(String id, int boxes) {}

    /** One question of every paper, with the index of its slot. */
    record Place(int slot, List<Candidate> candidates) {}

    private record Plan(List<Candidate> picks, int boxes) {}

    /** {@code fixed} names the problems that every paper has. */
    QuestionSlotBalancer(List<Place> places, Set<String> fixed, Random random) {
        this.places = places;
        this.fixed = fixed;
        this.random = random;
        balanced = narrowest(Stream.generate(this::draw).limit(SAMPLE).toList());
    }

    /** The number of boxes for each question of the next paper. */
    List<Integer> next() {
        int fewest = balanced.get(0).boxes;
        int most = balanced.get(balanced.size() - 1).boxes;
        Plan plan = Stream.generate(this::draw)
                .limit(MAX_DRAWS)
                .filter(drawn -> drawn.boxes >= fewest && drawn.boxes <= most)
                .findFirst()
                .orElseGet(() -> balanced.get(random.nextInt(balanced.size())));
        return plan.picks.stream().map(Candidate::boxes).toList();
    }

    /** The plans of the sample that lie in the range, sorted by their boxes. Of equal ranges, the fullest wins. */
    private List<Plan> narrowest(List<Plan> sample) {
        List<Plan> sorted =
                sample.stream().sorted(Comparator.comparingInt(Plan::boxes)).toList();
        int fewest = sorted.get(0).boxes;
        int most = sorted.get(SAMPLE - 1).boxes;
        Map<Integer, Integer> possible = problemsBySlot(sorted);
        for (int spread = 1; spread < most - fewest; spread++) {
            int width = spread;
            Optional<List<Plan>> found = IntStream.rangeClosed(fewest, most - width)
                    .mapToObj(low -> sorted.stream()
                            .filter(plan -> plan.boxes >= low && plan.boxes <= low + width)
                            .toList())
                    .sorted(Comparator.comparingInt(plans -> -plans.size()))
                    .filter(plans -> !plans.isEmpty() && variesEnough(plans, possible))
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
        }
        return sorted;
    }

    private boolean variesEnough(List<Plan> plans, Map<Integer, Integer> possible) {
        return problemsBySlot(plans).entrySet().stream().allMatch(seen -> {
            int all = possible.getOrDefault(seen.getKey(), 0);
            long picks =
                    places.stream().filter(place -> place.slot == seen.getKey()).count();
            long wanted = Math.max(picks + 1, Math.min((all + 2) / 3, picks + ENOUGH_SPARE));
            return seen.getValue() >= Math.min(all, wanted);
        });
    }

    /** How many different problems each slot has in these plans. */
    private Map<Integer, Integer> problemsBySlot(List<Plan> plans) {
        Map<Integer, Set<String>> problems = new HashMap<>();
        for (int i = 0; i < places.size(); i++) {
            Set<String> ids = problems.computeIfAbsent(places.get(i).slot, slot -> new HashSet<>());
            for (Plan plan : plans) {
                ids.add(plan.picks.get(i).id);
            }
        }
        return problems.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, ids -> ids.getValue().size()));
    }

    /** Like a paper, a plan repeats a problem only if it must. */
    private Plan draw() {
        Set<String> used = new HashSet<>(fixed);
        List<Candidate> picks = new ArrayList<>();
        for (Place place : places) {
            Candidate pick = anyOf(place.candidates);
            if (used.contains(pick.id)) {
                List<Candidate> unused = place.candidates.stream()
                        .filter(each -> !used.contains(each.id))
                        .toList();
                pick = unused.isEmpty() ? pick : anyOf(unused);
            }
            used.add(pick.id);
            picks.add(pick);
        }
        return new Plan(picks, picks.stream().mapToInt(Candidate::boxes).sum());
    }

    private Candidate anyOf(List<Candidate> candidates) {
        return candidates.get(random.nextInt(candidates.size()));
    }
}
