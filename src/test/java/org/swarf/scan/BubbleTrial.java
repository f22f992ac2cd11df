package org.swarf.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.paper.Bubble;
import org.swarf.paper.BubbleField;
import org.swarf.paper.BubbleText;
import org.swarf.paper.PageLayout;

/** Fills sheets with random answers, spoils them, reads them from files, and counts the outcomes. */
final class BubbleTrial {
    private static final int DPI = 200;
    private static final double BLANKS = 0.06;
    private static final double DOTS = 0.1;

    /** What a student does to an answer so that a person should look at it. */
    enum Mishap {
        TWO_MARKS,
        FAINT,
        ERASED_AND_REPLACED,
        ERASED_AND_LEFT,
        CROSSED_OUT,
        STRUCK_THROUGH
    }

    /** A sure reading is right if it is what the student meant. {@code unidentified} counts among {@code checked}. */
    static final class Tally {
        int right;
        int checked;
        int unidentified;
        int wrong;

        int answers() {
            return right + checked + wrong;
        }
    }

    /** {@code meant} is empty where no sure reading would be right. */
    private record Filled(Optional<String> meant, Optional<Mishap> mishap) {}

    final Tally plain = new Tally();
    final Tally doubtful = new Tally();
    final Map<String, Tally> byFault = new LinkedHashMap<>();
    final Map<BubbleFiller.Style, Tally> byStyle = new EnumMap<>(BubbleFiller.Style.class);
    final Map<Mishap, Tally> byMishap = new EnumMap<>(Mishap.class);
    /** A line for each wrong reading, and for each plain answer that went to a person. */
    final List<String> misses = new ArrayList<>();

    private final BubbleExam exam;
    private final Path file;
    private final double mishaps;

    /** @param mishaps the share of the answers that are made doubtful */
    BubbleTrial(BubbleExam exam, Path file, double mishaps) {
        this.exam = exam;
        this.file = file;
        this.mishaps = mishaps;
    }

    void run(long seed, BubbleFiller.Style style, String kind, ScanFault... faults) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        PageLayout sheet = pick(exam.sheets(), random);
        BufferedImage page = exam.draw(sheet, DPI);
        BubbleFiller filler = new BubbleFiller(page, DPI, random);
        List<Filled> filled = sheet.fields().stream()
                .map(field -> fill(filler, field, style, random))
                .toList();
        Files.write(file, PageSpoiler.spoil(page, random, faults));
        ScannedPage scan;
        try (ScanFile scans = ScanFile.open(file)) {
            scan = scans.read(1);
        }
        boolean identified = scan.status() == ScannedPage.Status.IDENTIFIED;
        if (identified && !scan.id().orElseThrow().equals(sheet.id())) {
            throw new AssertionError("The page of seed " + seed + " was taken for another.");
        }
        List<BubbleReading> readings = identified ? BubbleReader.read(scan.image(), sheet) : List.of();
        for (int i = 0; i < filled.size(); i++) {
            Filled answer = filled.get(i);
            BubbleReading reading =
                    identified ? readings.get(i) : new BubbleReading("", BubbleReading.Status.CHECK, "", scan.reason());
            boolean checked = reading.status() == BubbleReading.Status.CHECK;
            boolean wrong = !checked && !answer.meant().equals(Optional.of(reading.answer()));
            for (Tally tally : tallies(answer, kind, style)) {
                tally.right += checked || wrong ? 0 : 1;
                tally.checked += checked ? 1 : 0;
                tally.unidentified += identified ? 0 : 1;
                tally.wrong += wrong ? 1 : 0;
            }
            if (wrong || (checked && answer.mishap().isEmpty())) {
                misses.add((wrong ? "WRONG" : "check") + " seed " + seed + " " + style + " " + Arrays.toString(faults)
                        + " " + answer + " " + reading);
            }
        }
    }

    private List<Tally> tallies(Filled answer, String kind, BubbleFiller.Style style) {
        return answer.mishap().isPresent()
                ? List.of(doubtful, byMishap.computeIfAbsent(answer.mishap().get(), key -> new Tally()))
                : List.of(
                        plain,
                        byFault.computeIfAbsent(kind, key -> new Tally()),
                        byStyle.computeIfAbsent(style, key -> new Tally()));
    }

    private Filled fill(BubbleFiller filler, BubbleField field, BubbleFiller.Style style, Random random) {
        String text = answer(field, random);
        List<Bubble> bubbles = BubbleText.fill(field, text);
        if (random.nextDouble() < mishaps) {
            Mishap mishap = pick(List.of(Mishap.values()), random);
            return new Filled(
                    spoil(filler, field, bubbles, style, mishap, random).map(kept -> kept ? text : ""),
                    Optional.of(mishap));
        }
        boolean blank = random.nextDouble() < BLANKS;
        filler.mark(blank ? List.of() : bubbles, style);
        if (random.nextDouble() < DOTS) {
            filler.dot(pick(field.bubbles(), random));
        }
        return new Filled(Optional.of(blank ? "" : text), Optional.empty());
    }

    /** Returns whether the student still means the answer or means a blank, and empty if nobody could tell. */
    private static Optional<Boolean> spoil(
            BubbleFiller filler,
            BubbleField field,
            List<Bubble> bubbles,
            BubbleFiller.Style style,
            Mishap mishap,
            Random random) {
        Bubble last = bubbles.get(bubbles.size() - 1);
        List<Bubble> rest = bubbles.subList(0, bubbles.size() - 1);
        List<Bubble> rivals = field.bubbles().stream()
                .filter(bubble -> bubble.column() == last.column() && !bubble.equals(last))
                .toList();
        // Several choices have no rivals, so there the second mark is the one that announces a change.
        Bubble rival = rivals.isEmpty() ? field.bubbles().get(field.bubbles().size() - 1) : pick(rivals, random);
        switch (mishap) {
            case TWO_MARKS ->
                filler.mark(Stream.concat(bubbles.stream(), Stream.of(rival)).toList(), style);
            case FAINT -> {
                filler.mark(rest, style);
                filler.faint(last);
            }
            case ERASED_AND_REPLACED -> {
                filler.erased(rival);
                filler.mark(bubbles, style);
            }
            case ERASED_AND_LEFT -> bubbles.forEach(filler::erased);
            case CROSSED_OUT -> {
                filler.mark(rest, style);
                filler.crossedOut(last);
            }
            case STRUCK_THROUGH -> {
                filler.mark(bubbles, style);
                filler.strike(
                        field.bubbles().get(0),
                        field.bubbles().get(field.bubbles().size() - 2));
            }
        }
        return switch (mishap) {
            case FAINT, ERASED_AND_REPLACED -> Optional.of(true);
            case ERASED_AND_LEFT -> Optional.of(false);
            case TWO_MARKS, CROSSED_OUT, STRUCK_THROUGH -> Optional.empty();
        };
    }

    private static String answer(BubbleField field, Random random) {
        List<String> options = field.bubbles().stream()
                .filter(bubble -> !bubble.isCorrection())
                .map(Bubble::value)
                .toList();
        return switch (field.kind()) {
            case NUMBER ->
                (random.nextInt(8) == 0 ? "-" : "")
                        + BigDecimal.valueOf(1 + random.nextInt(9999), random.nextInt(4))
                                .toPlainString();
            case ONE_CHOICE -> pick(options, random);
            case SEVERAL_CHOICES -> {
                String one = pick(options, random);
                yield options.stream()
                        .filter(option -> option.equals(one) || random.nextBoolean())
                        .collect(Collectors.joining(", "));
            }
            case CRANK -> (1 + random.nextInt(9)) + " " + (1 + random.nextInt(14)) + "/" + (15 + random.nextInt(35));
            case STUDENT_ID -> Integer.toString(1_000_000 + random.nextInt(90_000_000));
        };
    }

    private static <T> T pick(List<T> from, Random random) {
        return from.get(random.nextInt(from.size()));
    }
}
