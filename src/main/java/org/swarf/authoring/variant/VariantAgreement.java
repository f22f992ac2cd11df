package org.swarf.authoring.variant;

import org.swarf.problem.Step;

/** Says when two calculations of the same values agree. */
final class VariantAgreement {
    /** Far above the error of floating point, even in a small difference, and far below any tolerance. */
    static final double EXACT = 1e-6;

    /** How far a count may be from whole, as a share of it, before it is rounded. It leaves most of an answer's 1% to the student. */
    static final double NEARLY_WHOLE = 0.002;

    private static final double NEAR_ZERO = 1e-9;

    private VariantAgreement() {}

    static boolean within(double share, double first, double second) {
        return Math.abs(first - second) <= share * Math.abs(second) + NEAR_ZERO;
    }

    /** Whether all that a plan has worked out from an instance's values equals that instance. */
    static boolean recovers(VariantPlan plan, double[] worked, double[] instance) {
        for (int slot = 0; slot < instance.length; slot++) {
            if (Double.isNaN(worked[slot])
                    ? plan.knows(plan.original().variables().get(slot).name())
                    : !within(EXACT, worked[slot], instance[slot])) {
                return false;
            }
        }
        return true;
    }

    /** How closely a variant's values must meet the original's laws. A tolerance for the machine leaves no room for rounding. */
    static double demandedBy(VariantPlan plan) {
        boolean strict = plan.original().steps().stream()
                .map(Step::result)
                .anyMatch(result -> result.fixedTolerance().isPresent()
                        && plan.roles().roleOf(result.name()) != QuantityRole.NEITHER);
        return plan.roundsACount() && !strict ? NEARLY_WHOLE : EXACT;
    }
}
