package org.swarf.problem;

import org.swarf.yaml.YamlNode;

/** Recognises the calculations that ask for formulas. */
public final class FormulaProblems {
    private FormulaProblems() {}

    public static boolean asksForFormulas(Problem problem) {
        return problem instanceof CalculationProblem
                && asksForFormulas(problem.source().file());
    }

    /** The same for a problem's file, which need not be valid. */
    public static boolean asksForFormulas(YamlNode file) {
        return file.items("steps").stream()
                .anyMatch(
                        step -> step.isMap() && step.find(FormulaStepReader.KEY).isPresent());
    }

    /** Whether every answer is a formula, so that other numbers would change none of them. */
    public static boolean asksOnlyForFormulas(Problem problem) {
        return asksForFormulas(problem)
                && !((CalculationProblem) problem)
                        .calculation(problem.unitSystems().get(0))
                        .derivation()
                        .asksForValues();
    }
}
