package org.swarf.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaText;
import org.swarf.formula.TexPrinter;
import org.swarf.notation.Notation;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/** Reads the key {@code in}, which makes an ordinary step one that is answered with a formula. */
final class FormulaStepReader {
    static final String KEY = "in";

    private static final int MAX_NAMES = 12;

    private FormulaStepReader() {}

    /** {@code step} is what the same YAML gives without the key, and {@code earlier} are the steps before it. */
    static Step read(YamlNode yaml, Step step, List<Variable> givens, List<Step> earlier, FormulaScope scope) {
        YamlNode in = yaml.get(KEY);
        in.require(step.asked(), "A 'let' step has no answer box. Make it an 'ask', or leave 'in' out.");
        for (String key : List.of("cases", "tolerance", "margin")) {
            yaml.find(key).ifPresent(node -> {
                throw node.fault("A step with 'in' is answered with one exact formula, so it has no '" + key + "'.");
            });
        }
        Variable result = step.result();
        List<Variable> inputs = readInputs(in, result, givens, earlier);
        FormulaExpansion.Form key = in.blame(() -> new FormulaExpansion(inputs, earlier).keyOf(step));
        in.require(
                FormulaText.of(key.printed()).length() <= Notation.MAX_LENGTH, FormulaExpansion.tooLong(result.name()));
        String tex = TexPrinter.inSymbols(key.printed(), scope::symbol);
        // A relation may bring a tolerance, which means nothing to a formula.
        Variable withoutTolerance = new Variable(
                result.slot(),
                result.name(),
                result.label(),
                result.symbol(),
                result.unit(),
                result.sign(),
                result.count(),
                Optional.empty());
        return new Step(
                withoutTolerance,
                true,
                OptionalDouble.empty(),
                step.cases(),
                new FormulaStepKind(withoutTolerance, inputs, key, tex));
    }

    /** Asks for the formula of a {@code let} step as it is written. One with cases or without names stays as it is. */
    static Step inItsOwnNames(Step step, List<Variable> variables) {
        Step.Case first = step.cases().get(0);
        List<Variable> inputs = first.expression().all(Expr.Name.class).stream()
                .map(name -> variables.get(name.slot()))
                .distinct()
                .toList();
        if (step.cases().size() > 1 || inputs.isEmpty()) {
            return step;
        }
        FormulaExpansion.Form key = new FormulaExpansion(inputs, List.of()).keyOf(step);
        return new Step(
                step.result(),
                true,
                OptionalDouble.empty(),
                step.cases(),
                new FormulaStepKind(step.result(), inputs, key, first.formula()));
    }

    private static List<Variable> readInputs(YamlNode in, Variable result, List<Variable> givens, List<Step> earlier) {
        Map<String, Variable> known = new LinkedHashMap<>();
        givens.forEach(given -> known.put(given.name(), given));
        earlier.stream()
                .filter(Step::isCalculated)
                .forEach(step -> known.put(step.result().name(), step.result()));
        List<Variable> inputs = new ArrayList<>();
        for (YamlNode item : in.items()) {
            String name = item.text();
            item.require(
                    !name.equals(result.name()), "'" + name + "' is the answer itself, so it cannot be under 'in'.");
            item.require(
                    !name.matches(".*[ ,].*"), "List the names in square brackets, with commas: 'in: [r, alpha]'.");
            Variable input = known.get(name);
            if (input == null) {
                throw item.fault("'" + name + "' is no given and no earlier step with a formula."
                        + NameSuggester.hint(name, known.keySet()));
            }
            item.require(!inputs.contains(input), "'" + name + "' is listed twice.");
            for (Variable other : inputs) {
                item.require(
                        !other.symbol().equals(input.symbol()),
                        "'" + name + "' and '" + other.name()
                                + "' have the same symbol, so a student could not tell them apart.");
            }
            inputs.add(input);
        }
        in.require(
                !inputs.isEmpty() && inputs.size() <= MAX_NAMES,
                "'in' lists the 1 to " + MAX_NAMES + " names that the formula may use, as in 'in: [r, alpha]'.");
        return inputs;
    }
}
