package org.swarf.solver;

import java.util.List;
import org.swarf.problem.InvalidInputException;

/**
 * Counts the work on one exercise, and stops it at a limit. In an author's problem every step may double the branches, and
 * every formula may be long. The count is of operations and not of time, so an exercise fares the same on every machine.
 */
final class Effort {
    private static final long MAX_OPERATIONS = 30_000_000;

    /** What it costs to follow one more branch through all the laws. */
    private static final int BRANCH = 20_000;

    private long operations;

    void branch(int branches) {
        spend((long) BRANCH * branches);
    }

    /** Runs a scan that evaluates these laws at each of its points. */
    List<Double> scan(RootScan scan, List<Equation> equations) {
        spend((long) scan.points() * equations.stream().mapToInt(Equation::size).sum());
        return scan.roots();
    }

    private void spend(long more) {
        operations += more;
        if (operations > MAX_OPERATIONS) {
            throw new InvalidInputException("These givens leave too many possibilities to work through. Give one more value.", List.of("givens"));
        }
    }
}
