package org.swarf.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.problem.Bank;
import org.swarf.problem.Instance;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.ProofCatalog;
import org.swarf.problem.UnitSystem;
import org.swarf.solver.Exercise;
import org.swarf.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that pick one instance: a problem, its units, and a seed or givens. */
final class InstanceOptions {
    @Parameters(index = "0", paramLabel = "ID", description = "The problem, as 'swarf list' names it.")
    private String id;

    @Option(names = "--seed", paramLabel = "N", description = "The instance with this number.")
    private @Nullable Long seed;

    @Option(names = "--units", paramLabel = "si|us", description = "The units of the instance and its answers (si).")
    private @Nullable UnitSystem units;

    @Mixin
    private BankOption bankOption;

    ProofCatalog proofs() {
        return bankOption.loadSilently().proofs();
    }

    OptionalLong seed() {
        return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
    }

    Instance instanceForSeed(long number, Grader grader, PrintWriter err) {
        if (number < 0 || number > Dealer.LAST_SEED) {
            throw new BadArgumentException("A seed is a whole number from 0 to " + Dealer.LAST_SEED + ".");
        }
        Problem problem = problem(err);
        return new Dealer(grader).deal(problem, unitsFor(problem), number);
    }

    /**
     * The instance for the seed, or the one with these givens. {@code example} shows how to pass a given, for the error
     * message.
     */
    Instance instanceForSeedOrGivens(List<String> givens, String example, Grader grader, PrintWriter err) {
        if (seed != null && givens.isEmpty()) {
            return instanceForSeed(seed, grader, err);
        }
        Problem problem = problem(err);
        if (seed != null || givens.isEmpty()) {
            throw new BadArgumentException(
                    "Give either --seed N or the givens, such as " + example + ", but not both.");
        }
        return problem.with(pairs(givens), unitsFor(problem));
    }

    /** The exercise with these givens and unknowns. The id is a problem's, or else a model's. */
    Instance exercise(List<String> givens, List<String> find, List<String> assume, PrintWriter err) {
        if (seed != null) {
            throw new BadArgumentException(
                    "--find goes with givens of your own, such as t=0.25mm, and not with --seed.");
        }
        Bank bank = bankOption.load(err);
        Model model =
                bank.findModel(id).filter(any -> bank.find(id).isEmpty()).orElseGet(() -> Solver.modelOf(bank.get(id)));
        return Solver.solve(model, new Exercise(pairs(givens), find, assume, unitsFor(model.problem())));
    }

    private Problem problem(PrintWriter err) {
        Bank bank = bankOption.load(err);
        if (bank.find(id).isEmpty() && bank.findModel(id).isPresent()) {
            throw new BadArgumentException(
                    "'" + id + "' is a model, which has no question of its own. Use 'swarf solve " + id
                            + " NAME=VALUE... --find NAME,...'.");
        }
        return bank.get(id);
    }

    /** Parses arguments of the form NAME=VALUE. */
    static Map<String, String> pairs(List<String> arguments) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            if (equals < 1) {
                throw new BadArgumentException("Expected NAME=VALUE, not '" + argument
                        + "'. Quote a value with a space in it: \"t=0.25 mm\".");
            }
            String name = argument.substring(0, equals).strip();
            if (pairs.put(name, argument.substring(equals + 1)) != null) {
                throw new BadArgumentException("'" + name + "' is given twice.");
            }
        }
        return pairs;
    }

    private UnitSystem unitsFor(Problem problem) {
        return units == null ? problem.unitSystems().get(0) : units;
    }
}
