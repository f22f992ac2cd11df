package org.swarf.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.swarf.problem.Bank;
import org.swarf.solver.ReferenceModel;
import org.swarf.solver.SolverTrials;

/** Measures how many random exercises the solver solves, and how long each takes with its written solution. */
public final class SolverBenchmark {
    private SolverBenchmark() {}

    public static void main(String[] arguments) {
        Bank bank = Bank.packed();
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5000;
        SolverTrials warmUp = new SolverTrials(bank).swaps(0);
        Stream.of(ReferenceModel.values()).forEach(reference -> warmUp.randomKnowns(reference, 0, count / 10));
        report("warm-up, which reads each model and problem for the first time", warmUp);
        for (ReferenceModel reference : ReferenceModel.values()) {
            report(reference.name().toLowerCase(Locale.ROOT), new SolverTrials(bank).randomKnowns(reference, 7, count));
        }
        SolverTrials swaps = new SolverTrials(bank);
        LongStream.rangeClosed(1, Math.max(1, count / 1250)).forEach(swaps::swaps);
        report("swaps", swaps);
    }

    private static void report(String name, SolverTrials trials) {
        List<Long> times = trials.nanoseconds.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%s: %d solved (%.2f%%), %d unsolved, %d wrong, %d fix no value; %d with several solutions, %d numerical; median %.1f ms, p99 %.1f ms, longest %.0f ms%n",
                name,
                trials.solved,
                100 * trials.solvedShare(),
                trials.unsolved.size(),
                trials.wrong.size(),
                trials.undetermined.size(),
                trials.withSeveralSolutions,
                trials.numerical,
                times.get(times.size() / 2) / 1e6,
                times.get(times.size() * 99 / 100) / 1e6,
                times.get(times.size() - 1) / 1e6);
        Stream.concat(trials.wrong.stream().limit(8), trials.unsolved.stream().limit(4))
                .forEach(line -> System.out.println("    " + line));
    }
}
