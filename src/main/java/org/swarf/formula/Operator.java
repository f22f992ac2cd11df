package org.swarf.formula;

/** The binary operators of formulas. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    MIN,
    MAX;

    public Expr.Binary of(Expr left, Expr right) {
        return new Expr.Binary(this, left, right);
    }

    /** Whether this operator is at the root of the expression. */
    public boolean heads(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator() == this;
    }

    public double apply(double left, double right) {
        return switch (this) {
            case PLUS -> sum(left, right);
            case MINUS -> sum(left, -right);
            case TIMES -> left * right;
            case OVER -> left / right;
            case POWER -> StrictMath.pow(left, right);
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
        };
    }

    /** Adds, and gives exactly zero where the terms cancel up to floating-point error: 0.1 + 0.2 − 0.3 is 0. */
    private static double sum(double left, double right) {
        double sum = left + right;
        return Math.abs(sum) < 1e-14 * Math.abs(left) ? 0 : sum;
    }
}
