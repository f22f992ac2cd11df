package org.swarf.formula.proof;

/** The operations that a check may still do. Derivations that share one budget cannot add up to a longer check. */
public final class ProofBudget {
    private static final int MAX_DEPTH = 400;

    private long left = 20_000_000;
    private int depth;

    public boolean isSpent() {
        return left < 0;
    }

    void spend(int operations) {
        left -= operations;
        if (left < 0) {
            throw new IllegalArgumentException("The check of derivations takes too long, and stops here. Nest fewer"
                    + " integrals, sums and derivatives, or narrow the ranges.");
        }
    }

    /** Enters a part of a term. Names that are defined by one another can nest far deeper than any one line. */
    void descend() {
        if (depth == MAX_DEPTH) {
            throw new IllegalArgumentException("The definitions that this line rests on are nested too deeply.");
        }
        depth++;
    }

    void ascend() {
        depth--;
    }
}
