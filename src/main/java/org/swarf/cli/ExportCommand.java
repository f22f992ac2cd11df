package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.export.QuestionExport;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write variants of problems as questions for Moodle or Canvas.")
final class ExportCommand implements Runnable {
    @Parameters(
            paramLabel = "ID",
            arity = "1..*",
            description = "Problems or whole topics, as 'swarf list' names them.")
    private List<String> ids;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "moodle|qti",
            description = "Moodle XML, or a QTI 1.2 package for Canvas.")
    private QuestionExport.Format format = QuestionExport.Format.MOODLE;

    @Option(
            names = "--variants",
            required = true,
            paramLabel = "N",
            description = "How many of each problem, from 1 to " + QuestionExport.MAX_VARIANTS + ".")
    private int variants;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write or replace.")
    private Path file = Path.of("");

    @Option(
            names = "--units",
            paramLabel = "si|us",
            description = "The units, for each problem that is set in them (si).")
    private UnitSystem units = UnitSystem.SI;

    @Option(names = "--seed", paramLabel = "N", description = "Another number gives other variants (0).")
    private long seed;

    @Mixin
    private BankOption bankOption;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        checkArguments();
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        Bank bank = bankOption.load(err);
        List<Problem> problems =
                ids.stream().flatMap(id -> problemsNamed(id, bank)).distinct().toList();
        QuestionExport export = export(problems, new ProgressLine(err));
        export.leftOut().forEach(left -> err.println("Left out " + left.id() + ": " + left.why()));
        if (export.exported().isEmpty()) {
            throw new BadArgumentException("Nothing could be exported, so no file was written.");
        }
        try {
            Files.write(file, export.file());
        } catch (IOException e) {
            throw new BadArgumentException(file + " cannot be written: " + e);
        }
        out.println("Wrote " + count(variants, "variant") + " of "
                + count(export.exported().size(), "problem") + " to " + file + ".");
        export.notes().forEach(out::println);
    }

    private QuestionExport export(List<Problem> problems, ProgressLine progress) {
        Rules rules = Rules.packed();
        try {
            return QuestionExport.of(
                    problems,
                    format,
                    variants,
                    units,
                    seed,
                    new Dealer(new Grader(rules)),
                    rules,
                    done -> progress.show("Exported " + done + " of " + problems.size()));
        } catch (OutOfMemoryError e) {
            throw new BadArgumentException(
                    "So many questions do not fit in memory. Export fewer problems or fewer variants.");
        } finally {
            progress.clear();
        }
    }

    private void checkArguments() {
        if (variants < 1 || variants > QuestionExport.MAX_VARIANTS) {
            throw new BadArgumentException(
                    "--variants is a whole number from 1 to " + QuestionExport.MAX_VARIANTS + ".");
        }
        if (seed < 0 || seed > Dealer.LAST_SEED) {
            throw new BadArgumentException("A seed is a whole number from 0 to " + Dealer.LAST_SEED + ".");
        }
        if (Files.isDirectory(file)) {
            throw new BadArgumentException(
                    file + " is a folder. Name a file, such as " + file.resolve(format.fileName()) + ".");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new BadArgumentException("There is no folder " + folder + ".");
        }
    }

    /** The problem with this id, or else the problems of the topic with this id. */
    private static Stream<Problem> problemsNamed(String id, Bank bank) {
        Optional<Topic> topic =
                bank.topics().stream().filter(each -> each.id().equals(id)).findFirst();
        return topic.isPresent() && bank.find(id).isEmpty() ? topic.get().problems().stream() : Stream.of(bank.get(id));
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
