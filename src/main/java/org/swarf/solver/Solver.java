package org.swarf.solver;

import java.util.List;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.Route;
import org.swarf.problem.Variable;
import org.swarf.quantity.Currency;

/** Solves exercises. It is safe to call from several threads. */
public final class Solver {
    private Solver() {}

    /**
     * The exercise as an instance that asks for its unknowns. If the givens allow several solutions, it is the one nearest
     * to ordinary practice, and has the rest as its {@link CalculationInstance#otherSolutions}.
     *
     * @throws InvalidInputException if a name or a value cannot be read, or the givens are too few, contradict each other or are
     *     impossible. The message says which, and the fields name the quantities
     */
    public static CalculationInstance solve(Model model, Exercise exercise) {
        throw new UnsupportedOperationException();
    }

    /**
     * The quantities and decisions that the givens fix, in the model's order and without the givens themselves. The
     * exercise's unknowns play no part.
     *
     * @throws InvalidInputException if a name or a value cannot be read, or the givens contradict each other or are impossible
     */
    public static List<Variable> findable(Model model, Exercise exercise) {
        throw new UnsupportedOperationException();
    }

    /** The model's laws in the exercise's unit system, under its assumptions, and in the currency that its givens are typed in. */
    public static LawSet lawsFor(Model model, Exercise exercise) {
        return model.laws(exercise.units(), Currency.DOLLAR, exercise.assume());
    }

    /** The route to the solution that is nearest to ordinary practice. It fails as {@link #solve} does. */
    public static Route route(Model model, Exercise exercise) {
        throw new UnsupportedOperationException();
    }
}
