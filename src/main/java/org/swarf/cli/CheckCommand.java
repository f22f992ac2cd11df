package org.swarf.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.swarf.check.BankChecker;
import org.swarf.check.CheckReport;
import org.swarf.check.ModelCheck;
import org.swarf.drawing.Picture;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.ProofAudit;
import org.swarf.yaml.FileFormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Prove that problems are sound and fairly marked. Exits with 1 if one is not.",
        footer = {
            "",
            "DISTINCT: different instances, in the unit system with the fewest.",
            "HIDING:   instances that mark a typical slip right, though others expose it.",
            "GUESSES:  random wrong answers that were told of a slip.",
            "VERIFIED: lines of a derivation that follow from its premises.",
            "PREMISES: lines that state what a figure or a law says."
        })
final class CheckCommand implements Callable<Integer> {
    private static final int MAX_SEEDS = 1_000_000;

    /** Solving an exercise takes much longer than marking an instance. */
    private static final int SEEDS_FOR_AN_EXERCISE = 4;

    private static final int MAX_SHOWN = 10;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A folder of problems, or one file. Without it, those of --bank or else Swarf's own.")
    private @Nullable Path folder;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Instances to try in each unit system (${DEFAULT-VALUE}).")
    private int seeds = 1000;

    @Mixin
    private BankOption bankOption;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        if (seeds < 1 || seeds > MAX_SEEDS) {
            throw new BadArgumentException("--seeds runs from 1 to " + MAX_SEEDS + ".");
        }
        Bank bank = folder == null ? bankOption.loadSilently() : BankOption.plus(bankOption.loadSilently(), folder);
        List<CheckReport> reports = check(bank.added());
        PrintWriter out = command.commandLine().getOut();
        print(reports, out);
        bank.added().forEach(problem -> noteWhatADraftCouldNotHave(bank, problem, out));
        boolean modelsPass = checkModels(bank.addedModels(), out);
        boolean proofsPass = checkProofs(ProofAudit.ofAdded(bank), out);
        bank.faults().forEach(fault -> out.println("FAILED " + fault.message()));
        long passed = reports.stream().filter(CheckReport::passed).count();
        long failed = reports.size() - passed + bank.faults().size();
        if (passed + failed > 0 || !bank.proofs().hasAdded()) {
            out.println(passed + (passed == 1 ? " problem is" : " problems are") + " sound and " + failed
                    + (failed == 1 ? " is" : " are") + " not.");
        }
        return failed == 0 && modelsPass && proofsPass ? 0 : Swarf.FAILED_CHECK;
    }

    /** A file may have what the editor refuses, such as a faulty table, but its author should hear of it. */
    private static void noteWhatADraftCouldNotHave(Bank bank, Problem problem, PrintWriter out) {
        try {
            bank.read(
                    problem.id(),
                    problem.heading().topic(),
                    bank.fileText(problem.id()),
                    name -> Optional.ofNullable(problem.pictures().get(name)).map(Picture::bytes));
        } catch (FileFormatException fault) {
            out.println("Note: The editor would refuse " + fault.getMessage());
        }
    }

    private boolean checkModels(List<Model> models, PrintWriter out) {
        if (models.isEmpty()) {
            return true;
        }
        Grader grader = new Grader(Rules.packed());
        List<ModelCheck.Report> reports = models.parallelStream()
                .map(model -> ModelCheck.run(model, grader, Math.max(1, seeds / SEEDS_FOR_AN_EXERCISE)))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("MODEL", "RESULT", "EXERCISES", "SOLVED")));
        reports.forEach(report -> rows.add(List.of(
                report.id(),
                report.passed() ? "ok" : "FAILED",
                Integer.toString(report.posed()),
                report.posed() == 0
                        ? ""
                        : percent(Math.max(0, report.posed() - report.unsolved().size()), report.posed()))));
        List<String> lines = CommandOutput.table(rows);
        out.println(lines.get(0));
        for (int i = 0; i < reports.size(); i++) {
            out.println(lines.get(i + 1));
            reports.get(i).failures().stream().limit(MAX_SHOWN).forEach(failure -> out.println("    " + failure));
            reports.get(i).unsolved().stream().limit(1).forEach(refusal -> out.println("    Note: " + refusal));
        }
        long passed = reports.stream().filter(ModelCheck.Report::passed).count();
        out.println(passed + " of " + reports.size() + (reports.size() == 1 ? " model is" : " models are") + " sound.");
        return passed == reports.size();
    }

    private static boolean checkProofs(List<ProofAudit.Report> reports, PrintWriter out) {
        if (reports.isEmpty()) {
            return true;
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("DERIVATION", "RESULT", "VERIFIED", "PREMISES")));
        reports.forEach(report -> rows.add(List.of(
                report.id(),
                report.faults().isEmpty() ? "ok" : "FAILED",
                Integer.toString(report.verified()),
                Integer.toString(report.premises()))));
        List<String> lines = CommandOutput.table(rows);
        out.println(lines.get(0));
        for (int i = 0; i < reports.size(); i++) {
            out.println(lines.get(i + 1));
            reports.get(i).faults().forEach(fault -> out.println("    " + fault.getMessage()));
        }
        long passed =
                reports.stream().filter(report -> report.faults().isEmpty()).count();
        out.println(passed + " of " + reports.size() + (reports.size() == 1 ? " derivation is" : " derivations are")
                + " sound. Lines verified: "
                + reports.stream().mapToInt(ProofAudit.Report::verified).sum() + ". Premises: "
                + reports.stream().mapToInt(ProofAudit.Report::premises).sum() + ".");
        return passed == reports.size();
    }

    private List<CheckReport> check(List<Problem> problems) {
        Grader grader = new Grader(Rules.packed());
        BankChecker checker = new BankChecker(grader, new Dealer(grader));
        AtomicInteger done = new AtomicInteger();
        ProgressLine progress = new ProgressLine(command.commandLine().getErr());
        progress.show("Checked 0 of " + problems.size());
        List<CheckReport> reports = problems.parallelStream()
                .map(problem -> {
                    CheckReport report = checker.check(problem, seeds);
                    progress.show("Checked " + done.incrementAndGet() + " of " + problems.size());
                    return report;
                })
                .toList();
        progress.clear();
        return reports;
    }

    private static void print(List<CheckReport> reports, PrintWriter out) {
        if (reports.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("PROBLEM", "RESULT", "INSTANCES", "DISTINCT", "HIDING", "GUESSES"));
        reports.forEach(report -> rows.add(row(
                report.id(), report.passed() ? "ok" : "FAILED", Integer.toString(report.distinct()), List.of(report))));
        rows.add(row("(all)", "", "", reports));
        List<String> lines = CommandOutput.table(rows);
        out.println(lines.get(0));
        for (int i = 0; i < reports.size(); i++) {
            out.println(lines.get(i + 1));
            reports.get(i).failures().forEach(failure -> out.println("    " + failure));
            reports.get(i).notes().forEach(note -> out.println("    Note: " + note));
        }
        out.println(lines.get(lines.size() - 1));
    }

    private static List<String> row(String name, String result, String distinct, List<CheckReport> reports) {
        int instances = sum(reports, CheckReport::instances);
        int guesses = sum(reports, CheckReport::guesses);
        return List.of(
                name,
                result,
                Integer.toString(instances),
                distinct,
                guesses == 0 ? "" : percent(sum(reports, CheckReport::hidingASlip), instances),
                guesses == 0 ? "" : percent(sum(reports, CheckReport::diagnosed), guesses));
    }

    private static int sum(List<CheckReport> reports, ToIntFunction<CheckReport> count) {
        return reports.stream().mapToInt(count).sum();
    }

    private static String percent(int part, int whole) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
    }
}
