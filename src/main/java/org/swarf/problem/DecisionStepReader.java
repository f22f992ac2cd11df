package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.swarf.answer.MathText;
import org.swarf.answer.OptionList;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.problem.StepDefinition.Entry;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/**
 * Reads a decision, which is a step that chooses among options. The step's value is the number of the right option,
 * counted from 1, or 0 if no option fits.
 */
final class DecisionStepReader implements StepKindReader {
    private static final int MAX_OPTIONS = 8;
    private static final String OPTION_COUNT = "A decision has 2 to " + MAX_OPTIONS + " different answers.";

    @Override
    public String key() {
        return "choose";
    }

    @Override
    public Step read(YamlNode step, String name, int slot, FormulaScope scope) {
        step.only("ask", "label", "marks", "choose");
        Function<String, String> symbols = scope::symbol;
        List<MathText> options = new ArrayList<>();
        List<Integer> optionOfCase = new ArrayList<>();
        for (YamlNode item : step.items("choose")) {
            optionOfCase.add(addOption(
                    item.only("when", "answer", "why", ProofCatalog.KEY).get("answer"), options, symbols));
            step.get("choose").require(options.size() <= MAX_OPTIONS, OPTION_COUNT);
        }
        step.get("choose").require(options.size() >= 2, OPTION_COUNT);
        List<Step.Case> cases = new ArrayList<>();
        for (YamlNode item : step.items("choose")) {
            Optional<YamlNode> when = item.find("when");
            if (when.isEmpty() && cases.size() < step.items("choose").size() - 1) {
                throw item.fault("Only the last answer may go without 'when'.");
            }
            cases.add(decisionCase(
                    when.map(Entry::inProblem).map(scope::condition),
                    scope.sentence(Entry.inProblem(item.get("why"))),
                    when.map(text -> TexPrinter.inText(text.as(FormulaParser::chain), symbols))
                            .orElse(""),
                    optionOfCase.get(cases.size()) + 1));
        }
        if (cases.get(cases.size() - 1).when().isPresent()) {
            cases.add(decisionCase(Optional.empty(), Prose.of(""), "", 0));
        }
        Variable result = new Variable(
                slot,
                name,
                step.get("label").text(),
                "",
                Unit.ONE,
                Variable.Sign.POSITIVE,
                Variable.Count.EXACT,
                Optional.empty());
        // Every letter that a decision can have is kept free, so stored answers keep their meaning if it gains an
        // option.
        OptionList list = OptionList.of(List.copyOf(options), false, MAX_OPTIONS);
        return new Step(result, true, OptionalDouble.empty(), cases, new DecisionStepKind(list));
    }

    /** Adds an answer to the options unless an earlier case has the same one, and returns its index. */
    private static int addOption(YamlNode answer, List<MathText> options, Function<String, String> symbols) {
        // In a file, a backtick that starts no mathematics is an ordinary character of the answer.
        MathText option = OptionReader.read(answer.isDraft() ? answer : answer.unchecked(), symbols);
        for (int i = 0; i < options.size(); i++) {
            MathText earlier = options.get(i);
            if (earlier.runs().equals(option.runs())) {
                return i;
            }
            if (earlier.hasMath() || option.hasMath()) {
                answer.require(!earlier.isConfusableWith(option), OptionReader.confusion(earlier, option));
            }
        }
        options.add(option);
        return options.size() - 1;
    }

    private static Step.Case decisionCase(
            Optional<ComparisonChain> when, Prose why, String condition, int optionNumber) {
        return new Step.Case(
                when,
                why,
                condition,
                Expr.Constant.of(optionNumber),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }
}
