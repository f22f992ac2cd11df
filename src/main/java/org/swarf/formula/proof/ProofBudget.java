package org.swarf.formula.proof;

/** The operations that a check may still do. Derivations that share one budget cannot add up to a longer check. */
public final class ProofBudget {
    private long left = 20_000_000;

    void spend(int operations) {
        left -= operations;
        if (left < 0) {
            throw new IllegalArgumentException("The check of derivations takes too long, and stops here. Nest fewer"
                    + " integrals, sums and derivatives, or narrow the ranges.");
        }
    }
}
