package org.swarf.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Measures how well answer sheets are read from files, by the fault of the scan and by the style of the marks.
 * Arguments: the number of plain answers (10,000), the seed (1,000), and {@code misses} to list what was not read.
 */
public final class BubbleBenchmark {
    /** The share of the answers that are made doubtful, beside the plain ones. */
    private static final double MISHAPS = 0.06;

    private static final List<ScanFault> COPIER = List.of(
            ScanFault.SCALED_PRINTING,
            ScanFault.SKEW,
            ScanFault.QUARTER_TURN,
            ScanFault.LOW_RESOLUTION,
            ScanFault.NOISE);

    private BubbleBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int answers = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1000;
        Path file = Files.createTempFile("sheet", ".scan");
        BubbleTrial trial = new BubbleTrial(BubbleExam.print(12, seed), file, MISHAPS);
        List<Map.Entry<String, List<ScanFault>>> kinds = List.copyOf(kinds().entrySet());
        BubbleFiller.Style[] styles = BubbleFiller.Style.values();
        int sheets = 0;
        try {
            for (; trial.plain.answers() < answers; sheets++) {
                Map.Entry<String, List<ScanFault>> kind = kinds.get(sheets % kinds.size());
                trial.run(
                        seed * 1_000_000 + sheets,
                        styles[(sheets / kinds.size() + sheets % kinds.size()) % styles.length],
                        kind.getKey(),
                        kind.getValue().toArray(ScanFault[]::new));
            }
        } finally {
            Files.delete(file);
        }
        trial.misses.stream()
                .filter(miss -> arguments.length > 2 || miss.startsWith("WRONG"))
                .forEach(System.out::println);
        System.out.printf(
                "%d sheets, seed %d%n%-28s %8s %8s %8s %12s %8s%n",
                sheets, seed, "", "answers", "wrong", "person", "unidentified", "share");
        trial.byFault.forEach(BubbleBenchmark::print);
        trial.byStyle.forEach(BubbleBenchmark::print);
        print("ALL PLAIN ANSWERS", trial.plain);
        trial.byMishap.forEach(BubbleBenchmark::print);
        print("ALL DOUBTFUL ANSWERS", trial.doubtful);
    }

    private static Map<String, List<ScanFault>> kinds() {
        Map<String, List<ScanFault>> kinds = new LinkedHashMap<>();
        kinds.put("clean", List.of());
        for (ScanFault fault : ScanFault.values()) {
            kinds.put(fault.name().toLowerCase(Locale.ROOT), List.of(fault));
        }
        kinds.put(
                "grey copier",
                Stream.concat(COPIER.stream(), Stream.of(ScanFault.JPEG)).toList());
        kinds.put(
                "one-bit copier",
                Stream.concat(COPIER.stream(), Stream.of(ScanFault.ONE_BIT)).toList());
        kinds.put(
                "phone",
                List.of(
                        ScanFault.PERSPECTIVE,
                        ScanFault.QUARTER_TURN,
                        ScanFault.BLUR,
                        ScanFault.SHADOW,
                        ScanFault.NOISE,
                        ScanFault.JPEG));

        return kinds;
    }

    private static void print(Object name, BubbleTrial.Tally tally) {
        System.out.printf(
                Locale.ROOT,
                "%-28s %8d %8d %8d %12d %7.2f%%%n",
                name,
                tally.answers(),
                tally.wrong,
                tally.checked,
                tally.unidentified,
                100.0 * tally.checked / tally.answers());
    }
}
