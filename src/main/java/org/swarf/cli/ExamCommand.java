package org.swarf.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Rules;
import org.swarf.paper.Blueprint;
import org.swarf.paper.BubbleLayoutFile;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.paper.VersionGenerator;
import org.swarf.pdf.Typesetter;
import org.swarf.roster.ClassList;
import org.swarf.roster.ListedStudent;
import org.swarf.yaml.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "exam",
        description =
                "Print an exam from a blueprint: papers.pdf, key.pdf, solutions.pdf and key.csv, and for answer sheets layout.json.")
final class ExamCommand implements Runnable {
    private static final int LARGEST_BLUEPRINT = 1 << 20;

    @Parameters(paramLabel = "BLUEPRINT", description = "A YAML file with the title, minutes and questions.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    private Path folder = Path.of("");

    @Option(names = "--versions", paramLabel = "N", description = "So many papers without names; 1 unless set.")
    private @Nullable Integer count;

    @Option(names = "--roster", paramLabel = "FILE", description = "A class list: one paper for each student.")
    private @Nullable Path roster;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The class list's encoding, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same exam; a secret one unless set.")
    private @Nullable Long seed;

    @Option(names = "--force", description = "Replace the files of another exam in that folder.")
    private boolean force;

    @Mixin
    private FontOption fontOption;

    @Mixin
    private BankOption bankOption;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        PrintWriter err = command.commandLine().getErr();
        List<ListedStudent> students = students(err);
        int versions = roster != null ? students.size() : Objects.requireNonNullElse(count, 1);
        if (versions < 1 || versions > VersionGenerator.MAX_VERSIONS) {
            throw new BadArgumentException(
                    "An exam has 1 to " + VersionGenerator.MAX_VERSIONS + " versions, not " + versions + ".");
        }
        Blueprint blueprint = Blueprint.read(
                file.toString(),
                TextFiles.decode(file.toString(), InputFiles.read(file, LARGEST_BLUEPRINT)),
                bankOption.load(err));
        long seedUsed = seed != null ? seed : VersionGenerator.secretSeed();
        Grader grader = new Grader(Rules.packed());
        VersionGenerator generator =
                new VersionGenerator(blueprint.slots(), blueprint.units(), seedUsed, new Dealer(grader));
        ProgressLine progress = new ProgressLine(err);
        List<PaperVersion> papers = new ArrayList<>();
        for (int i = 0; i < versions; i++) {
            papers.add(roster == null ? generator.next() : generator.next().forStudent(students.get(i)));
            progress.show("Drew " + (i + 1) + " of " + versions);
        }
        PrintableExam exam = new PrintableExam(blueprint.cover(), papers);
        Typesetter typesetter = new Typesetter(fontOption.files());
        write(exam, typesetter, grader.rules(), progress);
        exam.warnings(typesetter).forEach(warning -> err.println("Warning: " + warning));
        command.commandLine()
                .getOut()
                .println("Wrote " + versions + (versions == 1 ? " version" : " versions") + " to " + folder
                        + ". --seed " + seedUsed + " gives this exam again.");
    }

    /**
     * The students on the class list. Any error in the list stops the command, because a student who is left out would
     * have no paper.
     */
    private List<ListedStudent> students(PrintWriter err) {
        if (roster == null) {
            return List.of();
        }
        if (count != null) {
            throw new BadArgumentException("Give either --versions or --roster.");
        }
        ClassList list = InputFiles.classList(roster, encoding);
        List<String> errors = list.entries().stream()
                .filter(entry -> entry.status() == ClassList.Status.ERROR)
                .map(entry -> roster + ", row " + entry.row() + ": " + entry.remark())
                .toList();
        if (!errors.isEmpty()) {
            throw new BadArgumentException(String.join(System.lineSeparator(), errors));
        }
        list.notes().forEach(note -> err.println("Note: " + note));
        return list.students();
    }

    /**
     * Writes the files. All are complete before any replaces an old one, so that a key is never left with the papers
     * of another exam.
     */
    private void write(PrintableExam exam, Typesetter typesetter, Rules rules, ProgressLine progress) {
        List<String> names = new ArrayList<>();
        try {
            Files.createDirectories(folder);
            for (ExamOutputFile examFile : List.of(
                    ExamOutputFile.KEY_TABLE, ExamOutputFile.PAPERS, ExamOutputFile.KEY, ExamOutputFile.SOLUTIONS)) {
                List<PageLayout> layouts;
                try (OutputStream out = start(examFile.fileName(), names)) {
                    layouts = exam.print(
                            examFile,
                            typesetter,
                            rules,
                            out,
                            done -> progress.show(examFile.fileName() + ": " + done + " of "
                                    + exam.versions().size()));
                }
                if (examFile == ExamOutputFile.KEY_TABLE) {
                    requireSame(examFile.fileName(), "the key of another exam");
                } else if (examFile == ExamOutputFile.PAPERS) {
                    writeLayout(exam, layouts, names);
                }
            }
            if (!names.contains(BubbleLayoutFile.FILE_NAME) && holdsLayout()) {
                Files.delete(folder.resolve(BubbleLayoutFile.FILE_NAME));
            }
            for (String name : names) {
                Files.move(partial(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new BadArgumentException("The exam cannot be written to " + folder + ": " + e);
        } finally {
            progress.clear();
            names.forEach(name -> partial(name).toFile().delete());
        }
    }

    /** Sheets that were printed earlier can be read only with their own layout, so it is guarded like the key. */
    private void writeLayout(PrintableExam exam, List<PageLayout> layouts, List<String> names) throws IOException {
        if (exam.cover().answerSheet()) {
            try (OutputStream out = start(BubbleLayoutFile.FILE_NAME, names)) {
                BubbleLayoutFile.write(layouts, out);
            }
        }
        if (exam.cover().answerSheet() || holdsLayout()) {
            requireSame(BubbleLayoutFile.FILE_NAME, "the layout of other answer sheets");
        }
    }

    /** Another program's file of that name is left alone. */
    private boolean holdsLayout() {
        try (InputStream in = Files.newInputStream(folder.resolve(BubbleLayoutFile.FILE_NAME))) {
            return !BubbleLayoutFile.read(in).isEmpty();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private void requireSame(String name, String what) throws IOException {
        Path old = folder.resolve(name);
        if (!force && Files.exists(old) && (!Files.exists(partial(name)) || Files.mismatch(old, partial(name)) >= 0)) {
            throw new BadArgumentException(
                    folder + " holds " + what + ", which may have been sat. Choose another folder, or add --force.");
        }
    }

    private OutputStream start(String name, List<String> names) throws IOException {
        names.add(name);
        return new BufferedOutputStream(Files.newOutputStream(partial(name)));
    }

    private Path partial(String name) {
        return folder.resolve(name + ".partial");
    }
}
