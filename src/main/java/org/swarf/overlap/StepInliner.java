package org.swarf.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.formula.Expr;

/** Puts a problem's earlier steps into its later ones, because one author writes in several steps what another does in one. */
final class StepInliner {
    private static final int MAX_LAWS_A_STEP = 12;
    private static final int MAX_QUANTITIES = 7;
    private static final int MAX_NODES = 150;

    private StepInliner() {}

    /** The laws that follow from these steps, which must be in the order in which they are worked out. */
    static List<WrittenLaw> combine(List<WrittenLaw> steps) {
        Map<Integer, WrittenLaw> earlier = new HashMap<>();
        List<WrittenLaw> combined = new ArrayList<>();
        for (WrittenLaw step : steps) {
            combined.addAll(expansions(step, earlier));
            step.result().ifPresent(slot -> earlier.putIfAbsent(slot, step));
        }
        return combined;
    }

    /** Those with the fewest steps put in come first, and then the one with all of them. */
    private static List<WrittenLaw> expansions(WrittenLaw step, Map<Integer, WrittenLaw> earlier) {
        List<WrittenLaw> found = new ArrayList<>(List.of(step));
        Set<Set<Integer>> seen = new HashSet<>();
        for (int i = 0; i < found.size() && found.size() < MAX_LAWS_A_STEP; i++) {
            for (WrittenLaw used : stepsUsedBy(found.get(i), earlier)) {
                WrittenLaw longer = found.get(i).with(used);
                if (found.size() < MAX_LAWS_A_STEP && isSmall(longer) && seen.add(Set.copyOf(longer.slots()))) {
                    found.add(longer);
                }
            }
        }
        WrittenLaw whole = step;
        while (isSmall(whole) && !stepsUsedBy(whole, earlier).isEmpty()) {
            whole = whole.with(stepsUsedBy(whole, earlier).get(0));
        }
        if (isSmall(whole) && !whole.equals(step) && seen.add(Set.copyOf(whole.slots()))) {
            found.add(whole);
        }
        return found.stream()
                .skip(1)
                .filter(law -> law.slots().size() <= MAX_QUANTITIES)
                .toList();
    }

    /** The latest comes first, so that no step has to be put in twice. */
    private static List<WrittenLaw> stepsUsedBy(WrittenLaw law, Map<Integer, WrittenLaw> earlier) {
        return law.right().all(Expr.Name.class).stream()
                .map(Expr.Name::slot)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .flatMap(slot -> Stream.ofNullable(earlier.get(slot)))
                .toList();
    }

    private static boolean isSmall(WrittenLaw law) {
        return law.right().nodes().size() <= MAX_NODES;
    }
}
