package org.swarf.problem;

import java.util.List;
import java.util.Optional;

/**
 * A quantity of a model, which may be known or unknown.
 *
 * @param aliases the names and symbols that other books have for it
 * @param note what tells it from a quantity that it could be taken for. It has no spans if there is nothing to say
 * @param usual the range of ordinary values, if the model's file states one
 */
public record ModelQuantity(Variable variable, List<String> aliases, Prose note, Optional<UsualRange> usual) {
    public String name() {
        return variable.name();
    }
}
