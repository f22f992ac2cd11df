package org.swarf.solver;

import java.util.List;
import java.util.Optional;
import org.swarf.solver.algebra.Formulas;

/**
 * One way to find a variable on the way to a solution.
 *
 * @param inputs the variables that must be known before
 * @param equations the laws that it uses. There are none if the variable takes an arbitrary value
 * @param formula empty if the value is found numerically or is arbitrary
 * @param branches the other formulas that the same algebra gives
 * @param loop what is solved numerically
 */
record Move(int slot, long inputs, List<Equation> equations, Optional<Rearrangement> formula, List<Rearrangement> branches, Optional<Loop> loop) {
    /** How much the move asks of a reader, in steps. Of two routes with equally many, the one with plainer steps wins. */
    double cost() {
        if (equations.isEmpty()) {
            return 1.5;
        }
        if (formula.isEmpty()) {
            return 5 + equations.size();
        }
        double cost = 1 + 0.015 * Formulas.size(formula.get().written()) + 1.1 * (equations.size() - 1);
        return cost + (isAsWritten() ? 0 : 0.12 + 0.004 * equations.get(0).size()) + (branches.size() > 2 ? 0.4 : 0) + (equations.get(0).law().isAlternative() ? 0.05 : 0);
    }

    /** Whether it uses one law as that is written. */
    boolean isAsWritten() {
        return equations.size() == 1 && equations.get(0).gives(slot);
    }

    static Move arbitrary(int slot) {
        return new Move(slot, 0, List.of(), Optional.empty(), List.of(), Optional.empty());
    }

    static Move numerical(Loop loop) {
        return new Move(loop.slot(), loop.inputs(), loop.equations(), Optional.empty(), List.of(), Optional.of(loop));
    }
}
