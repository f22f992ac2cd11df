package org.swarf.formula.proof;

import java.util.Map;
import org.swarf.formula.Expr;

/**
 * What a derivation under a step may use without stating it.
 *
 * @param givens the ranges of the problem's givens
 * @param results the formulas of the earlier steps
 */
public record ProofContext(Map<String, Proof.Range> givens, Map<String, Expr> results) {
    /** The context of a relation, which stands alone. */
    public static final ProofContext NONE = new ProofContext(Map.of(), Map.of());
}
