package org.swarf.export;

import java.util.List;
import java.util.Optional;
import org.swarf.grading.Key;
import org.swarf.grading.Rules;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;

/** One exported instance, with the answers that each of its boxes accepts. A written question has no such boxes. */
record Variant(Instance instance, List<ExportedBox> boxes) {
    static Variant of(Instance instance, Rules rules) {
        return new Variant(
                instance,
                instance instanceof WrittenInstance
                        ? List.of()
                        : Key.of(instance, rules).stream()
                                .map(key -> ExportedBox.of(instance, key, rules))
                                .toList());
    }

    /** The only box, if the variant is a true/false question. */
    Optional<ExportedBox.Choice> trueOrFalse() {
        return !boxes.isEmpty() && boxes.get(0) instanceof ExportedBox.Choice choice && choice.isTrueOrFalse()
                ? Optional.of(choice)
                : Optional.empty();
    }
}
