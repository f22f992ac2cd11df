package org.swarf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.swarf.api.ApiResponses;
import org.swarf.assessment.Points;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.grading.Rules;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.MarkedWorking;
import org.swarf.working.WorkingMarker;
import org.swarf.yaml.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Mark answers to an instance. Wrong answers are no failure of the command.")
final class GradeCommand implements Runnable {
    private static final int MAX_FILE_BYTES = 1 << 20;

    @Mixin
    private InstanceOptions instanceOptions;

    @Parameters(index = "1..*", paramLabel = "NAME=ANSWER", description = "The answers as typed: r=0.42 phi=24.")
    private List<String> answers = new ArrayList<>();

    @Option(names = "--given", paramLabel = "NAME=VALUE", description = "A given of your own, in place of --seed.")
    private List<String> givens = new ArrayList<>();

    @Option(
            names = "--number-format",
            paramLabel = "point|comma",
            description = "The decimal mark, where 1,360 could be either (point).")
    private NumberStyle style = NumberStyle.POINT;

    @Option(names = "--units-required", description = "Refuse an answer that lacks its unit.")
    private boolean unitsRequired;

    @Option(
            names = "--significant-figures",
            paramLabel = "N",
            description = "Ask for just so many significant figures.")
    private @Nullable Integer figures;

    @Option(
            names = "--working",
            paramLabel = "FILE",
            description = "Working to mark, with one equation or remark a line.")
    private @Nullable Path workingFile;

    @Mixin
    private CommandOutput output;

    @Override
    public void run() {
        Marking marking = marking();
        Grader grader = new Grader(Rules.packed());
        Instance instance = instanceOptions.instanceForSeedOrGivens(givens, "--given t=0.25mm", grader, output.err());
        Marks marks = grader.grade(instance, InstanceOptions.pairs(answers), marking);
        if (workingFile == null) {
            output.print(() -> ApiResponses.marks(marks), () -> text(marks));
            return;
        }
        MarkedWorking working = new WorkingMarker(grader).mark(instance, readWorking(workingFile, instance), style);
        output.print(() -> ApiResponses.addLines(ApiResponses.marks(marks), working), () -> text(working, marks));
    }

    private static String readWorking(Path file, Instance instance) {
        String working = TextFiles.decode(file.toString(), InputFiles.read(file, MAX_FILE_BYTES));
        if (working.isBlank()) {
            throw new BadArgumentException(file + ": The file has no working in it.");
        }
        WorkingMarker.findRefusal(instance, working).ifPresent(why -> {
            throw new BadArgumentException(file + ": " + why);
        });
        return working;
    }

    private List<String> text(MarkedWorking working, Marks marks) {
        List<String> lines = new ArrayList<>(CommandOutput.table(working.lines().stream()
                .map(line -> List.of("Line " + line.number(), line.verdict().id(), line.message()))
                .toList()));
        if (!answers.isEmpty()) {
            lines.addAll(text(marks));
        }
        return lines;
    }

    private Marking marking() {
        try {
            return new Marking(style, unitsRequired, figures == null ? OptionalInt.empty() : OptionalInt.of(figures));
        } catch (IllegalArgumentException e) {
            throw new BadArgumentException(String.valueOf(e.getMessage()));
        }
    }

    private static List<String> text(Marks marks) {
        List<List<String>> rows = new ArrayList<>();
        boolean unequal =
                marks.parts().keySet().stream().map(marks::weightOf).distinct().count() > 1;
        marks.parts().forEach((name, mark) -> {
            double worth = marks.weightOf(name);
            String earned =
                    unequal ? ", " + Points.text(worth * mark.credit()) + " of " + CommandOutput.marks(worth) : "";
            rows.add(List.of(name, mark.verdict().id() + earned, mark.message()));
        });
        List<String> lines = new ArrayList<>(CommandOutput.table(rows));
        lines.add("Score: " + (marks.score() < 1 ? Math.min(99, Math.round(marks.score() * 100)) : 100) + "%");
        return lines;
    }
}
