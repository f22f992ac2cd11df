package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.formula.Expr;

/** Writes a step's formula in chosen names, by putting in the formulas of the earlier results that it mentions. */
final class FormulaExpansion {
    /** Each step may double the size of a formula, so the size is checked after each. */
    private static final int MAX_NODES = 300;

    private final List<String> wanted;
    private final Map<String, Step> earlier = new HashMap<>();
    private final Map<String, Form> expanded = new HashMap<>();

    /** One formula, as a reader sees it and as compiled arithmetic. */
    record Form(Expr printed, Expr arithmetic) {}

    FormulaExpansion(List<Variable> wanted, List<Step> earlier) {
        this.wanted = wanted.stream().map(Variable::name).toList();
        earlier.forEach(step -> this.earlier.put(step.result().name(), step));
    }

    /**
     * The step's formula in the wanted names.
     *
     * @throws IllegalArgumentException if other names are left in it, or it is too long
     */
    Form keyOf(Step step) {
        Form key = expand(step);
        List<String> left = othersIn(key);
        if (!left.isEmpty()) {
            String name = step.result().name();
            throw new IllegalArgumentException("Swarf cannot write " + name + " in " + WordList.of(wanted, "and")
                    + ": its formula still needs " + WordList.of(left, "and") + ". Add "
                    + (left.size() == 1 ? "that" : "those") + " to 'in', or give the final formula under 'also'.");
        }
        return key;
    }

    static String tooLong(String name) {
        return "Written out, the formula for " + name + " is too long to type. Add an earlier result to 'in',"
                + " or give a shorter formula under 'also'.";
    }

    /** A formula that the author wrote in the wanted names is the tidiest, so it is preferred to any expansion. */
    private Form expand(Step step) {
        List<Form> forms = formsOf(step);
        for (Form form : forms) {
            if (othersIn(form).isEmpty()) {
                return form;
            }
        }
        List<Form> expansions = forms.stream().map(this::substitute).toList();
        Form best = expansions.stream()
                .filter(form -> othersIn(form).isEmpty())
                .findFirst()
                .orElse(expansions.get(0));
        if (best.arithmetic.nodes().size() > MAX_NODES) {
            throw new IllegalArgumentException(tooLong(step.result().name()));
        }
        return best;
    }

    private static List<Form> formsOf(Step step) {
        Step.Case only = step.cases().get(0);
        Step.Source source = only.source().orElseThrow();
        List<Form> forms =
                new ArrayList<>(List.of(new Form(FormulaStepKind.bare(source.formula()), only.expression())));
        for (int i = 0; i < only.alternatives().size(); i++) {
            forms.add(new Form(
                    FormulaStepKind.bare(source.alternatives().get(i)),
                    only.alternatives().get(i)));
        }
        if (step.kind() instanceof FormulaStepKind kind) {
            forms.add(new Form(kind.printed(), kind.arithmetic()));
        }
        return forms;
    }

    private Form substitute(Form form) {
        return new Form(
                FractionTidier.tidy(form.printed.rewrite(
                        node -> expansionOf(node).map(Form::printed).orElse(node))),
                form.arithmetic.rewrite(
                        node -> expansionOf(node).map(Form::arithmetic).orElse(node)));
    }

    /** A result that has several cases has no one formula, so its name stays. */
    private Optional<Form> expansionOf(Expr node) {
        Step step = node instanceof Expr.Name name && !wanted.contains(name.name()) ? earlier.get(name.name()) : null;
        if (step == null || step.cases().size() > 1 || !step.isCalculated()) {
            return Optional.empty();
        }
        String name = step.result().name();
        if (!expanded.containsKey(name)) {
            expanded.put(name, expand(step));
        }
        return Optional.ofNullable(expanded.get(name));
    }

    private List<String> othersIn(Form form) {
        return form.printed.all(Expr.Name.class).stream()
                .map(Expr.Name::name)
                .filter(name -> !wanted.contains(name))
                .distinct()
                .toList();
    }
}
