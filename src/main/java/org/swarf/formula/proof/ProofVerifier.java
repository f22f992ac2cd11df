package org.swarf.formula.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Unit;
import org.swarf.yaml.FileFormatException;

/**
 * Verifies a derivation. A line follows from the premises above it if its dimensions agree, and it holds at every one
 * of many points that satisfy those premises.
 */
public final class ProofVerifier {
    /** Well above the error of a numerical integral or root, and far below that of any slip. */
    private static final double TOLERANCE = 1e-9;

    /** Words cost too, because a YAML alias could repeat a long text a great many times. */
    private static final int COST_OF_A_CHARACTER = 20;

    private static final int POINTS_FOR_CIRCULARITY = 8;

    private final Proof proof;
    private final ProofBudget budget;
    private final ProofNames names;
    private final ProofSampler sampler;
    private final List<FileFormatException> faults = new ArrayList<>();
    private int verified;
    private int premises;

    /**
     * What the check of a derivation found. It is sound if there are no faults.
     *
     * @param verified the lines that follow from the premises
     * @param premises the lines that state something, and so cannot be verified
     */
    public record Outcome(int verified, int premises, List<FileFormatException> faults) {}

    private ProofVerifier(Proof proof, ProofContext context, ProofBudget budget) {
        this.proof = proof;
        this.budget = budget;
        names = new ProofNames(proof.ranges(), context);
        sampler = new ProofSampler(names, budget);
    }

    /** Verifies every line, that the last is {@code result = formula}, and that no premise says so already. */
    public static Outcome verify(Proof proof, ProofContext context, ProofBudget budget, String result, Expr formula) {
        ProofVerifier verifier = new ProofVerifier(proof, context, budget);
        boolean complete = verifier.verifyLines();
        if (!proof.concludes(result, formula)) {
            verifier.faults.add(proof.fault(
                    proof.conclusion(),
                    "The last line must start with " + result + " and end with the formula as it is written: " + result
                            + " = " + FormulaText.of(formula)));
        } else if (complete) {
            verifier.attempt(proof.conclusion(), () -> verifier.refuseCircle(result, formula));
        }
        return verifier.outcome();
    }

    /** Verifies every line of an argument that leads to no formula. */
    public static Outcome verify(Proof proof, ProofContext context, ProofBudget budget) {
        ProofVerifier verifier = new ProofVerifier(proof, context, budget);
        verifier.verifyLines();
        return verifier.outcome();
    }

    private Outcome outcome() {
        return new Outcome(verified, premises, List.copyOf(faults));
    }

    /** Goes on after a false line, but not after one that cannot be evaluated. Returns whether it reached the end. */
    private boolean verifyLines() {
        if (!attempt(
                proof.lines().get(0),
                () -> budget.spend(COST_OF_A_CHARACTER * proof.source().text().length()))) {
            return false;
        }
        for (Proof.Line line : proof.lines()) {
            if (line.role() != Proof.Role.WORDS && !attempt(line, () -> verifyLine(line))) {
                return false;
            }
        }
        return true;
    }

    private boolean attempt(Proof.Line line, Runnable work) {
        try {
            work.run();
            return true;
        } catch (IllegalArgumentException fault) {
            faults.add(proof.fault(line, String.valueOf(fault.getMessage())));
            return false;
        }
    }

    private void verifyLine(Proof.Line line) {
        if (line.role() == Proof.Role.LET) {
            names.define(line.name(), line.terms().get(1));
        }
        names.unitOfAll(line.terms(), "compare");
        if (line.role() == Proof.Role.FIX) {
            names.unitOfFree(line.name());
        }
        if (line.role() == Proof.Role.FIX || line.role() == Proof.Role.ASSUME) {
            sampler.restrict(line);
        }
        for (ProofPoint point : sampler.points()) {
            if (!line.terms().stream().allMatch(term -> Double.isFinite(point.value(term)))) {
                throw new IllegalArgumentException("This line has no value" + where(point) + ".");
            }
        }
        boolean holds = line.role() == Proof.Role.FIX || line.role() == Proof.Role.ASSUME || linksHold(line);
        premises += line.isPremise() ? 1 : 0;
        verified += holds && !line.isPremise() ? 1 : 0;
    }

    private boolean linksHold(Proof.Line line) {
        for (int link = 0; link < line.links().size(); link++) {
            for (ProofPoint point : sampler.points()) {
                if (!holds(line, link, point, proof.within())) {
                    faults.add(proof.fault(line, whyFalse(line, link, point)));
                    return false;
                }
            }
        }
        return true;
    }

    static boolean holds(Proof.Line line, int link, ProofPoint point, double within) {
        Expr leftTerm = line.terms().get(link);
        Expr rightTerm = line.terms().get(link + 1);
        double left = point.value(leftTerm);
        double right = point.value(rightTerm);
        double size = Math.max(point.size(leftTerm), point.size(rightTerm));
        double noise = TOLERANCE * (Double.isFinite(size) ? size : Math.abs(left));
        return switch (line.links().get(link)) {
            case EQUAL -> Math.abs(left - right) <= noise;
            case NEARLY -> Math.abs(left - right) <= noise + within * Math.abs(left);
            case LESS -> left < right;
            case MORE -> left > right;
            case AT_MOST -> left <= right + noise;
            case AT_LEAST -> left >= right - noise;
        };
    }

    private String whyFalse(Proof.Line line, int link, ProofPoint point) {
        String sign = line.links().get(link).spelling;
        return "This line does not follow from the premises above it. "
                + (line.links().size() == 1 ? "Its " + sign : "Its sign number " + (link + 1) + ", " + sign + ",")
                + " has " + NumberFormatter.of(point.value(line.terms().get(link)), 7) + " on the left and "
                + NumberFormatter.of(point.value(line.terms().get(link + 1)), 7) + " on the right, in SI base units,"
                + where(point) + ".";
    }

    private String where(ProofPoint point) {
        return names.free.entrySet().stream()
                .map(free -> {
                    Unit unit = free.getValue().unit();
                    String number = NumberFormatter.of(point.value(free.getKey()) / ProofNames.sizeOf(unit), 4);
                    return (free.getKey() + " = " + number + " " + unit.symbol()).strip();
                })
                .collect(Collectors.joining(", ", names.free.isEmpty() ? "" : " at ", ""));
    }

    /** A premise begs the question if the formula, in any spelling, is a side of it, or stands in it beside its unknown. */
    private void refuseCircle(String result, Expr formula) {
        for (Proof.Line line : proof.lines()) {
            if (line.role() == Proof.Role.LET || line.role() == Proof.Role.FIX) {
                List<Expr> sides = line.terms().subList(0, 2);
                boolean hasResult = line.role() == Proof.Role.FIX
                        || sides.stream().anyMatch(side -> namesIn(side).contains(result));
                Stream<Expr> parts = hasResult ? sides.stream().flatMap(side -> side.nodes().stream()) : sides.stream();
                if (parts.filter(part -> hasResult || !(part instanceof Expr.Name))
                        .filter(part -> !(formula instanceof Expr.Name) || sides.contains(part))
                        .anyMatch(part -> isSameFunction(part, formula))) {
                    faults.add(proof.fault(
                            line,
                            "This premise states the formula that is to be derived, so the derivation is circular."
                                    + " Start from what a figure or a law says."));
                    return;
                }
            }
        }
    }

    /** Whether both are equal when their names take values that no premise ties together. */
    private boolean isSameFunction(Expr part, Expr formula) {
        Set<String> used = namesIn(formula);
        if (!namesIn(part).equals(used) || !part.all(Expr.Calculus.class).isEmpty()) {
            return false;
        }
        List<ProofPoint> points = sampler.points();
        int compared = 0;
        for (int i = 0; i < points.size() && compared < POINTS_FOR_CIRCULARITY; i++) {
            Map<String, Double> values = new HashMap<>();
            for (String name : used) {
                values.put(name, points.get((i + values.size()) % points.size()).value(name));
            }
            ProofPoint mixed = sampler.pointWith(values);
            double expected = mixed.value(formula);
            if (Double.isFinite(expected)) {
                if (!(Math.abs(mixed.value(part) - expected) <= TOLERANCE * Math.abs(expected))) {
                    return false;
                }
                compared++;
            }
        }
        return compared > 0;
    }

    private static Set<String> namesIn(Expr expr) {
        return expr.all(Expr.Name.class).stream().map(Expr.Name::name).collect(Collectors.toCollection(TreeSet::new));
    }
}
