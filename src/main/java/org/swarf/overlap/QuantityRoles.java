package org.swarf.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarf.formula.Expr;
import org.swarf.problem.Law;
import org.swarf.problem.LawSet;
import org.swarf.problem.Model;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.Problem;
import org.swarf.problem.Variable;

/**
 * What a calculation gives and finds, or what a model offers. A model may divide a problem's arithmetic into quite other
 * laws, and still solve it for anyone who types its givens in.
 */
record QuantityRoles(List<LawQuantity> givens, List<LawQuantity> results, List<LawQuantity> offered) {
    static final QuantityRoles NONE = new QuantityRoles(List.of(), List.of(), List.of());

    /** Fewer givens than this could be in a model by chance. */
    private static final int MIN_GIVENS = 5;

    static QuantityRoles of(Problem problem) {
        return Model.of(problem).map(QuantityRoles::ofModel).orElse(NONE);
    }

    private static QuantityRoles ofModel(Model model) {
        LawSet laws = model.laws(model.problem().unitSystems().get(0));
        Set<Expr> found = laws.laws().stream().map(Law::leftValue).collect(Collectors.toSet());
        List<LawQuantity> givens = new ArrayList<>();
        List<LawQuantity> results = new ArrayList<>();
        List<LawQuantity> offered = new ArrayList<>();
        for (ModelQuantity quantity : laws.quantities()) {
            Variable variable = quantity.variable();
            boolean isResult = found.contains(new Expr.Name(variable.name(), variable.slot(), variable.unit()));
            (!model.isProblem() ? offered : isResult ? results : givens)
                    .add(LawQuantity.of(variable.unit(), variable.name(), variable.label(), quantity.aliases()));
        }
        return new QuantityRoles(givens, results, offered);
    }

    /** Whether this is a model that has all the givens of that calculation, and one of its results. */
    boolean takes(QuantityRoles calculation) {
        return calculation.givens.size() >= MIN_GIVENS
                && calculation.givens.stream().allMatch(this::offers)
                && calculation.results.stream().anyMatch(this::offers);
    }

    private boolean offers(LawQuantity wanted) {
        return offered.stream()
                .anyMatch(each -> each.dimension().equals(wanted.dimension()) && each.isCalledLike(wanted));
    }
}
