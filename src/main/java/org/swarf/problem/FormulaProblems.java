package org.swarf.problem;

import java.util.Optional;

/** Recognises the calculations that ask for formulas. */
public final class FormulaProblems {
    private FormulaProblems() {}

    public static boolean asksForFormulas(Problem problem) {
        return derivationOf(problem).filter(Derivation::asksForFormulas).isPresent();
    }

    /** Whether every answer is a formula, so that other numbers would change none of them. */
    public static boolean asksOnlyForFormulas(Problem problem) {
        return derivationOf(problem).filter(derivation -> !derivation.asksForValues()).isPresent();
    }

    /** The file is searched first, because lists of problems must not have to read every derivation. */
    private static Optional<Derivation> derivationOf(Problem problem) {
        return problem instanceof CalculationProblem calculation
                        && problem.source().file().items("steps").stream()
                                .anyMatch(step -> step.isMap() && step.find(FormulaStepReader.KEY).isPresent())
                ? Optional.of(calculation.calculation(problem.unitSystems().get(0)).derivation())
                : Optional.empty();
    }
}
