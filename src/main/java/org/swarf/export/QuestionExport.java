package org.swarf.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.swarf.grading.Dealer;
import org.swarf.grading.Rules;
import org.swarf.problem.NoValidInstanceException;
import org.swarf.problem.Problem;
import org.swarf.problem.UnitSystem;

/**
 * An export of problems for Moodle or Canvas: the file, and which problems were included and left out.
 *
 * @param file empty if nothing was exported
 * @param exported the ids of the problems in the file
 * @param notes what the file leaves out of those problems, as sentences for the instructor
 */
@SuppressWarnings("ArrayRecordComponent")
public record QuestionExport(byte[] file, List<String> exported, List<LeftOut> leftOut, List<String> notes) {
    public static final int MAX_VARIANTS = 200;

    /** A problem that the other system could not mark correctly, or that the file had no room for. {@code why} is a sentence for the instructor. */
    public record LeftOut(String id, String title, String why) {}

    public enum Format {
        MOODLE,
        QTI;

        public String fileName() {
            return this == MOODLE ? "swarf-moodle.xml" : "swarf-qti.zip";
        }

        public String mediaType() {
            return this == MOODLE ? "application/xml" : "application/zip";
        }
    }

    /**
     * Exports the problems. The same arguments give the same bytes, and a problem that is listed twice is written once.
     *
     * @param variants the number of variants of each problem, from 1 to {@link #MAX_VARIANTS}. A written question has one
     * @param preferred the unit system to use. A problem that is not set in it uses its own first one
     * @param problemsDone is called after each problem with the number that are done
     */
    public static QuestionExport of(
            List<Problem> problems,
            Format format,
            int variants,
            UnitSystem preferred,
            long seed,
            Dealer dealer,
            Rules rules,
            IntConsumer problemsDone) {
        if (variants < 1 || variants > MAX_VARIANTS) {
            throw new IllegalArgumentException("Variants must be 1 to " + MAX_VARIANTS + ", not " + variants + ".");
        }
        ExportWriter writer = format == Format.MOODLE ? new MoodleXmlWriter() : new QtiPackageWriter();
        VariantGenerator generator = new VariantGenerator(dealer, rules, preferred, seed);
        List<String> exported = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        int done = 0;
        for (Problem problem : problems) {
            if (seen.add(problem.id())) {
                try {
                    writer.add(problem.heading(), generator.generate(problem, problem.isWritten() ? 1 : variants));
                    exported.add(problem.id());
                    noteOn(problem).ifPresent(notes::add);
                } catch (NotExportableException | NoValidInstanceException e) {
                    leftOut.add(new LeftOut(problem.id(), problem.heading().title(), String.valueOf(e.getMessage())));
                }
            }
            problemsDone.accept(++done);
        }
        return new QuestionExport(
                exported.isEmpty() ? new byte[0] : writer.finish(),
                List.copyOf(exported),
                List.copyOf(leftOut),
                List.copyOf(notes));
    }

    private static Optional<String> noteOn(Problem problem) {
        if (problem.isWritten()) {
            return Optional.of("A written question is exported once, with its model answer and its rubric as text."
                    + " Scoring by the rubric's lines is left out, so its marker types the points.");
        }
        return Optional.of(
                        "A calculation is exported without the place for working, and so without method marks and follow-through.")
                .filter(note -> problem.problemKind().hasDerivation());
    }
}
