package org.swarf.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.SimulatedWorking;
import org.swarf.working.WorkingMarker;

/** Measures how long it takes to mark one formula, and one working of 20 lines, on one thread. */
public final class WorkingBenchmark {
    private static final int LINES = 20;
    private static final int SEEDS = 10;
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 3;

    private WorkingBenchmark() {}

    public static void main(String[] arguments) {
        Grader grader = new Grader(Rules.packed());
        Dealer dealer = new Dealer(grader);
        WorkingMarker marker = new WorkingMarker(grader);
        Map<String, List<Runnable>> jobs = new LinkedHashMap<>();
        for (Problem problem : Bank.packed().problems()) {
            for (int seed = 1; seed <= SEEDS && problem.problemKind().hasDerivation(); seed++) {
                CalculationInstance instance = dealer.deal(
                                problem, problem.unitSystems().get(0), seed)
                        .calculation()
                        .orElseThrow();
                addFormulas(jobs, grader, instance);
                Random random = new Random(seed);
                String right = String.join("\n", twentyLines(instance, random));
                String wrong = withSlips(instance, random);
                Marks blank = grader.grade(instance, Map.of(), Marking.USUAL);
                add(jobs, "20 right lines", () -> marker.mark(instance, right, NumberStyle.POINT));
                add(jobs, "20 lines, three of them spoilt", () -> marker.mark(instance, wrong, NumberStyle.POINT));
                add(
                        jobs,
                        "the same with method marks",
                        () -> marker.mark(instance, wrong, NumberStyle.POINT).withMethodMarks(blank, 0.5));
            }
        }
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            jobs.values().forEach(list -> list.forEach(Runnable::run));
        }
        jobs.forEach(WorkingBenchmark::report);
    }

    private static void addFormulas(Map<String, List<Runnable>> jobs, Grader grader, CalculationInstance instance) {
        for (Solution.Answer answer : instance.solution().answers()) {
            if (answer.ask().type() instanceof FormulaAnswer) {
                String name = answer.ask().name();
                add(jobs, "a right formula", () -> grader.grade(instance, Map.of(name, answer.text()), Marking.USUAL));
                Map<String, String> wrong = Map.of(name, "1.3 * (" + answer.text() + ")");
                add(jobs, "a wrong formula", () -> grader.grade(instance, wrong, Marking.USUAL));
            }
        }
    }

    /** A short problem is worked more than once, each time in another way. */
    private static List<String> twentyLines(CalculationInstance instance, Random random) {
        List<String> lines = new ArrayList<>();
        while (lines.size() < LINES) {
            lines.addAll(SimulatedWorking.of(instance, random));
        }
        return lines.subList(0, LINES);
    }

    private static String withSlips(CalculationInstance instance, Random random) {
        List<String> lines = twentyLines(instance, random);
        for (int line : new int[] {1, 7, 13}) {
            lines.set(line, lines.get(line).replaceFirst("= ", "= 1.3 * "));
        }
        return String.join("\n", lines);
    }

    private static void add(Map<String, List<Runnable>> jobs, String name, Runnable job) {
        jobs.computeIfAbsent(name, key -> new ArrayList<>()).add(job);
    }

    private static void report(String name, List<Runnable> jobs) {
        long[] times = new long[jobs.size() * ROUNDS];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            jobs.get(i % jobs.size()).run();
            times[i] = System.nanoTime() - start;
        }
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%s: %d timed; median %.2f ms, p99 %.2f ms, longest %.1f ms%n",
                name,
                times.length,
                times[times.length / 2] / 1e6,
                times[times.length * 99 / 100] / 1e6,
                times[times.length - 1] / 1e6);
    }
}
