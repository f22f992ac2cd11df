package org.swarf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.swarf.scan.BubbleReading;
import org.swarf.scan.ScanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "scan", description = "Read scanned answer sheets against an exam that 'swarf exam' printed.")
final class ScanCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "The exam's folder, with its layout.json.")
    private Path folder = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Scans as PDF, TIFF, JPEG or PNG.")
    private List<Path> files = List.of();

    @Option(
            names = "--out",
            paramLabel = "FILE.csv",
            required = true,
            description = "The answers. A list of the pages and a folder of pictures are written beside it.")
    private Path out = Path.of("");

    @Option(names = "--strict", description = "Exit with 1 if any answer or page needs a person.")
    private boolean strict;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        ExamFolder exam = ExamFolder.read(folder, err);
        files.forEach(ScanCommand::check);
        List<Path> inputs = new ArrayList<>(files);
        inputs.addAll(exam.files());
        try (ScanOutput output = ScanOutput.open(out, inputs)) {
            ScanBatch batch = new ScanBatch(exam, output);
            List<String> refusals = read(batch, new ProgressLine(err));
            if (refusals.size() == files.size()) {
                throw new BadArgumentException(String.join(System.lineSeparator(), refusals));
            }
            if (batch.isOfAnotherExam()) {
                throw new BadArgumentException("These pages belong to another exam than the one in " + folder
                        + ", or to another printing of it. Name the folder that they were printed from.");
            }
            ScanAnswers answers = new ScanAnswers(exam, batch, output);
            ScanReport report = new ScanReport(exam, batch);
            output.write(answers.table(), report.table());
            report.lines(answers, output).forEach(command.commandLine().getOut()::println);
            refusals.forEach(err::println);
            if (!refusals.isEmpty()) {
                return Swarf.BAD_INPUT;
            }
            boolean needsPerson = answers.count(BubbleReading.Status.CHECK) > 0 || report.hasProblems();
            return batch.found().isEmpty() || (strict && needsPerson) ? Swarf.FAILED_CHECK : 0;
        } catch (IOException | UncheckedIOException e) {
            throw new BadArgumentException("The scans cannot be read into " + out + ": " + e.getMessage());
        }
    }

    /** Refuses a wrong file before minutes are spent on the others. */
    private static void check(Path file) {
        InputFiles.requireReadable(file);
        try {
            ScanFile.check(file);
        } catch (IllegalArgumentException e) {
            throw new BadArgumentException(file + ": " + e.getMessage());
        }
    }

    /** Returns why each damaged file could not be opened. The other files are still read. */
    private List<String> read(ScanBatch batch, ProgressLine progress) throws IOException {
        List<String> refusals = new ArrayList<>();
        try {
            for (int i = 0; i < files.size(); i++) {
                Path file = files.get(i);
                ScanFile opened;
                try {
                    opened = ScanFile.open(file);
                } catch (IllegalArgumentException e) {
                    refusals.add(file + ": " + e.getMessage());
                    batch.addRefused(file, String.valueOf(e.getMessage()));
                    continue;
                }
                try (ScanFile scans = opened) {
                    for (int page = 1; page <= scans.pageCount(); page++) {
                        progress.show("File " + (i + 1) + " of " + files.size() + ", page " + page + " of "
                                + scans.pageCount());
                        batch.add(file, scans.read(page));
                    }
                }
            }
        } finally {
            progress.clear();
        }
        return refusals;
    }
}
