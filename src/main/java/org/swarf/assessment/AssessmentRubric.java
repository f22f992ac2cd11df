package org.swarf.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.SecretTokens;
import org.swarf.account.Validate;
import org.swarf.problem.Prose;
import org.swarf.problem.Rubric;

/**
 * The rubric by which one written question of an assessment is marked, with its reusable comments. Each line is a
 * share of the question's points, so changing one line moves only the scores of those who got it.
 *
 * @param entries in the order of their serials, the deleted ones included
 */
public record AssessmentRubric(List<RubricEntry> entries) {
    /** Scales a problem's rubric, so that its positive lines add up to the question's points. */
    public static AssessmentRubric from(Rubric rubric) {
        List<RubricEntry> entries = new ArrayList<>();
        for (Rubric.Line line : rubric.lines()) {
            entries.add(
                    new RubricEntry(entries.size() + 1, wordingOf(line.text()), line.marks() / rubric.total(), false));
        }
        return new AssessmentRubric(List.copyOf(entries));
    }

    /** The text of a problem's line as an entry holds it, which is on one line like any that a marker types. */
    public static String wordingOf(Prose text) {
        return Validate.optional("line", text.plain(), Integer.MAX_VALUE);
    }

    public List<RubricEntry> lines() {
        return entries.stream()
                .filter(entry -> entry.isLine() && !entry.removed())
                .toList();
    }

    public List<RubricEntry> comments() {
        return entries.stream()
                .filter(entry -> !entry.isLine() && !entry.removed())
                .toList();
    }

    public Optional<RubricEntry> find(int serial) {
        return entries.stream().filter(entry -> entry.serial() == serial).findFirst();
    }

    public int nextSerial() {
        return entries.stream().mapToInt(RubricEntry::serial).max().orElse(0) + 1;
    }

    /** Returns this rubric with the entry in place of the one that has its serial, or else added. */
    public AssessmentRubric with(RubricEntry entry) {
        return new AssessmentRubric(Stream.concat(
                        entries.stream().filter(other -> other.serial() != entry.serial()), Stream.of(entry))
                .sorted(Comparator.comparingInt(RubricEntry::serial))
                .toList());
    }

    /** The share of the question's points that a marker's decision gives, kept from 0 to 1. */
    public double shareOf(MarkerDecision decision, double worth) {
        double points = decision.adjustment()
                + lines().stream()
                        .filter(decision::ticks)
                        .mapToDouble(line -> line.pointsIn(worth))
                        .sum();
        // Thirds do not add up exactly, and full marks must be exactly 1.
        return points > worth - 1e-9 ? 1 : points < 1e-9 ? 0 : points / worth;
    }

    /** A text by which {@link #isAsSeen} can tell later whether the rubric has changed. */
    public String fingerprint() {
        return fingerprint(nextSerial());
    }

    /** Whether the rubric is as it was when it had this fingerprint. Comments that were added since do not matter. */
    public boolean isAsSeen(String fingerprint) {
        return fingerprint.matches("[0-9]{1,9} .*")
                && fingerprint.equals(
                        fingerprint(Integer.parseInt(fingerprint.substring(0, fingerprint.indexOf(' ')))));
    }

    private String fingerprint(int nextSerial) {
        return nextSerial + " "
                + SecretTokens.digest(entries.stream()
                        .filter(entry -> entry.isLine() || entry.serial() < nextSerial)
                        .map(entry ->
                                entry.serial() + " " + entry.share() + " " + entry.removed() + " " + entry.wording())
                        .collect(Collectors.joining("\n")));
    }
}
