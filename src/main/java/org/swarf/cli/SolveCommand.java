package org.swarf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.swarf.api.ApiResponses;
import org.swarf.formula.TexToPlainText;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.problem.Instance;
import org.swarf.problem.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Print the worked solution for a seed, or for givens and unknowns of your own.")
final class SolveCommand implements Runnable {
    private static final int INDENT = 3;

    @Mixin
    private InstanceOptions instanceOptions;

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "The givens, in any units: t=0.25mm alpha=10.")
    private List<String> givens = new ArrayList<>();

    @Option(
            names = "--find",
            paramLabel = "NAME",
            split = ",",
            description = "The unknowns. Any other name may then be given, and ID may be a model.")
    private List<String> find = new ArrayList<>();

    @Option(names = "--assume", paramLabel = "ID", split = ",", description = "The assumptions of a model that hold.")
    private List<String> assume = new ArrayList<>();

    @Mixin
    private CommandOutput output;

    @Override
    public void run() {
        Instance instance = find.isEmpty() && assume.isEmpty()
                ? instanceOptions.instanceForSeedOrGivens(givens, "t=0.25mm", new Grader(Rules.packed()), output.err())
                : instanceOptions.exercise(
                        givens,
                        find.stream().map(String::strip).toList(),
                        assume.stream().map(String::strip).toList(),
                        output.err());
        Solution solution = instance.solution();
        output.print(() -> ApiResponses.solution(instance, instanceOptions.proofs()), () -> text(instance, solution));
    }

    private static String otherAnswers(Instance instance, Solution.Answer answer) {
        return instance.calculation().stream()
                .flatMap(calculation -> calculation.otherAnswers(answer.ask().name()).stream())
                .map(other -> " or " + other.text())
                .collect(Collectors.joining());
    }

    private static List<String> text(Instance instance, Solution solution) {
        List<String> lines = GenerateCommand.question(instance, "");
        boolean multiline = instance.asks().stream().anyMatch(ask -> ask.type().isMultiline());
        int number = 0;
        for (Solution.Line line : solution.lines()) {
            String why = (line.title().isEmpty() ? "" : line.title() + (multiline ? ".\n" : ". "))
                    + line.why().plain();
            lines.add(++number + ". " + CommandOutput.wrapped(why, INDENT).stripLeading());
            for (String more : List.of(TexToPlainText.of(line.tex()), line.note())) {
                if (!more.isEmpty()) {
                    lines.add(" ".repeat(2 * INDENT) + more);
                }
            }
        }
        lines.add("");
        lines.addAll(CommandOutput.table(solution.answers().stream()
                .map(answer -> List.of(
                        answer.ask().name(),
                        (answer.ask().type().isMultiline() ? "=\n" : "= ")
                                + answer.text()
                                + otherAnswers(instance, answer)))
                .toList()));
        instance.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }
}
