package org.swarf.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;

/**
 * Measures the reading of scans. {@code faults N} reports what becomes of N spoilt pages for each kind of fault, and
 * {@code speed N} times PDFs of N grey pages at 200 dpi, from the file to the pictures that are stored.
 */
public final class StraighteningBenchmark {
    private static final int DPI = 200;
    private static final int DIFFERENT_PAGES = 12;
    private static final int PAGES_IN_FILE = 300;

    private final ProbedPaper paper = ProbedPaper.A4;
    private final List<BufferedImage> pages = IntStream.rangeClosed(
                    1, paper.layouts().size())
            .mapToObj(page -> paper.draw(page, DPI))
            .toList();

    private StraighteningBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        StraighteningBenchmark benchmark = new StraighteningBenchmark();
        int count = Integer.parseInt(arguments[1]);
        if (arguments[0].equals("speed")) {
            benchmark.speed(count);
            return;
        }
        System.out.println("| Fault | Identified | Wrongly | Worst error, mm | Stored, KB |");
        for (ScanFault fault : ScanFault.values()) {
            benchmark.faults(fault.name(), count, random -> new ScanFault[] {fault});
        }
        benchmark.faults(
                "Each with a chance of 40%",
                5 * count,
                random -> Arrays.stream(ScanFault.values())
                        .filter(fault -> random.nextDouble() < 0.4)
                        .toArray(ScanFault[]::new));
    }

    private void faults(String name, int count, Function<Random, ScanFault[]> choose) {
        int identified = 0;
        int wrong = 0;
        double worst = 0;
        long bytes = 0;
        Random random = new Random(name.hashCode());
        for (int i = 0; i < count; i++) {
            ScanFault[] faults = choose.apply(random);
            ScannedPage page = PageStraightener.identify(
                    1, GreyImage.of(PageSpoiler.apply(pages.get(i % pages.size()), random, faults)));
            if (page.status() == ScannedPage.Status.IDENTIFIED) {
                identified++;
                wrong += page.id().orElseThrow().equals(paper.id(i % pages.size() + 1)) ? 0 : 1;
                worst = Math.max(worst, ProbedPaper.misalignment(page.image()));
                bytes += page.jpeg().length;
            } else {
                System.err.println(Arrays.toString(faults) + ": " + page.reason());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %d | %.2f | %d |%n",
                name,
                identified,
                count,
                wrong,
                worst,
                bytes / 1024 / Math.max(1, identified));
    }

    private void speed(int count) throws IOException {
        Random random = new Random(1);
        List<byte[]> scans = IntStream.range(0, DIFFERENT_PAGES)
                .mapToObj(i -> PrintedPages.jpeg(
                        PageSpoiler.apply(
                                pages.get(i % pages.size()),
                                random,
                                ScanFault.SKEW,
                                ScanFault.QUARTER_TURN,
                                ScanFault.NOISE),
                        0.5f))
                .toList();
        List<Path> files = new ArrayList<>();
        try {
            for (int first = 0; first < count; first += PAGES_IN_FILE) {
                try (PDDocument document = new PDDocument()) {
                    for (int i = first; i < Math.min(count, first + PAGES_IN_FILE); i++) {
                        PrintedPages.addPage(
                                document, JPEGFactory.createFromByteArray(document, scans.get(i % scans.size())));
                    }
                    files.add(Files.createTempFile("scans", ".pdf"));
                    document.save(files.get(files.size() - 1).toFile());
                }
            }
            time(files, count);
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static void time(List<Path> files, int count) {
        long start = System.nanoTime();
        long identified = 0;
        for (Path file : files) {
            try (ScanFile scans = ScanFile.open(file)) {
                identified += IntStream.rangeClosed(1, scans.pageCount())
                        .filter(page -> scans.read(page).status() == ScannedPage.Status.IDENTIFIED)
                        .count();
            }
        }
        long processor = ProcessHandle.current()
                .children()
                .mapToLong(
                        child -> child.info().totalCpuDuration().orElseThrow().toMillis())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%d of %d pages identified in %.1f s, with %d ms of processor time a page%n",
                identified,
                count,
                (System.nanoTime() - start) / 1e9,
                processor / count);
    }
}
