package org.swarf.assessment.boxmarking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.attempt.StandInMarking;
import org.swarf.assessment.paper.PaperRubricMarking;
import org.swarf.grading.Mark;
import org.swarf.grading.Verdict;
import org.swarf.paper.BubbleField;
import org.swarf.paper.PaperVersion;
import org.swarf.problem.Ask;
import org.swarf.problem.WrittenInstance;
import org.swarf.scan.BubbleReading;
import org.swarf.working.WorkingMarker;

/**
 * Works out what one question of a paper should hold, given the pages that count for it now.
 *
 * @param before its cut-outs until now
 * @param now its cut-outs on these pages
 */
record ScannedQuestion(
        AttemptItem item, StandInMarking marking, List<AnswerPage> pages, List<Cutout> before, List<Cutout> now) {
    private static final String PAGE_CHANGED = "Its page was withdrawn or replaced after it had been marked.";

    Map<String, FieldValue> edits() {
        Map<String, FieldValue> edits = new LinkedHashMap<>();
        List<Ask> asks = marking.item().instance().asks();
        if (marking.item().instance() instanceof WrittenInstance) {
            return item.isWritten()
                    ? Map.of()
                    : Map.of(asks.get(0).name(), AnswerSource.TYPED.valueOf(PaperRubricMarking.ON_THE_PAPER));
        }
        for (int box = 0; box < asks.size(); box++) {
            Ask ask = asks.get(box);
            findValue(ask, item.place() + PaperVersion.part(box)).ifPresent(value -> edits.put(ask.name(), value));
        }
        // Ticks, a comment and a mark for the whole question go with the pages that they were given for.
        item.draft().texts().forEach((name, text) -> {
            if (!marking.item().labels().containsKey(name)
                    && !text.isEmpty()
                    && hasLostAPage(AnswerSource.of(item, name))) {
                edits.put(name, AnswerSource.TYPED.valueOf(""));
            }
        });
        return edits;
    }

    private Optional<FieldValue> findValue(Ask ask, String part) {
        AnswerSource source = AnswerSource.of(item, ask.name());
        String text = item.textOf(ask.name());
        List<Long> scans = Cutout.scansOf(now, part);
        if (!item.draft().values().containsKey(ask.name())) {
            return Optional.of(read(ask, part));
        }
        if (text.equals(PaperAnswers.WAITING)) {
            boolean keepsNote =
                    source.doubt().startsWith(PAGE_CHANGED) && findReading(part).isEmpty();
            return scans.equals(source.scans())
                    ? Optional.empty()
                    : Optional.of(keepsNote ? waiting(scans, source.doubt(), "") : read(ask, part));
        }
        if (hasLostAPage(source)) {
            boolean keepsHint = source.kind() == AnswerSource.Kind.SCREEN
                    && findReading(part).isEmpty();
            return Optional.of(
                    keepsHint
                            ? waiting(
                                    scans,
                                    PAGE_CHANGED + " It was " + (text.isEmpty() ? "blank." : "“" + text + "”."),
                                    "")
                            : read(ask, part));
        }
        boolean hasNewPicture = !scans.equals(Cutout.scansOf(before, part)) && !scans.isEmpty();
        boolean isPassedOver = source.kind() == AnswerSource.Kind.TYPED
                && item.draft().texts().values().stream().allMatch(String::isEmpty);
        if (hasNewPicture && isPassedOver) {
            return Optional.of(read(ask, part));
        }
        if (Cutout.scansOf(before, part).isEmpty()) {
            // It was typed, or its pages were purged, so uploading them again changes nothing.
            return Optional.empty();
        }
        if (hasNewPicture
                && source.kind() == AnswerSource.Kind.SCREEN
                && ask.type().isMultiline()) {
            return Optional.of(waiting(
                    scans,
                    "Another page of it has come since it was marked.",
                    PaperAnswers.isStandIn(text) ? "" : text));
        }
        return hasNewPicture && source.kind() == AnswerSource.Kind.READ
                ? Optional.of(read(ask, part))
                : Optional.empty();
    }

    /** A page that was purged is in neither list of cut-outs, and does not count as lost. */
    private boolean hasLostAPage(AnswerSource source) {
        return source.scans().stream().anyMatch(scan -> shows(before, scan) && !shows(now, scan));
    }

    private static boolean shows(List<Cutout> cutouts, long scan) {
        return cutouts.stream().anyMatch(cutout -> cutout.scanId() == scan);
    }

    private Optional<BubbleReading> findReading(String part) {
        return pages.stream()
                .flatMap(page -> page.readings().stream())
                .filter(reading -> reading.part().equals(part))
                .findFirst();
    }

    private FieldValue read(Ask ask, String part) {
        List<Long> scans = Cutout.scansOf(now, part);
        BubbleReading reading = findReading(part).orElse(null);
        if (reading == null) {
            return waiting(scans, "", "");
        }
        String text = reading.status() == BubbleReading.Status.BLANK ? "" : asTyped(ask, reading.answer());
        String doubt = doubtOf(reading, ask, text);
        return doubt.isEmpty()
                ? new AnswerSource(AnswerSource.Kind.READ, scans, "", "").valueOf(text)
                : waiting(scans, doubt, text);
    }

    /** Why a person must look before this reading counts, or empty. */
    private String doubtOf(BubbleReading reading, Ask ask, String text) {
        if (reading.status() == BubbleReading.Status.CHECK) {
            return reading.doubt().isEmpty() ? "The bubbles are not clear." : reading.doubt();
        }
        if (text.isEmpty() && isOnAnEmptySheet(reading)) {
            return "No answer is filled in on this sheet. Look whether they are written in the working.";
        }
        Mark mark = Objects.requireNonNull(
                marking.mark(Map.of(ask.name(), text)).parts().get(ask.name()));
        if (mark.verdict() == Verdict.UNREADABLE) {
            return "The bubbles make no answer. " + mark.message();
        }
        return mark.credit() < 1
                        && marking.settings().methodMarks() > 0
                        && WorkingMarker.takesWorking(marking.item().instance())
                        && ask.type().options().isEmpty()
                ? (text.isEmpty() ? "No bubble is filled" : "The bubbles are clear, and differ from the key")
                        + ". The working may earn method marks."
                : "";
    }

    /** Bubbles have a decimal point, whatever decimal mark the paper was first typed in with. */
    private String asTyped(Ask ask, String answer) {
        return ask.type().isQuantity() ? marking.inStyle(answer) : answer;
    }

    /** Whether no bubble at all is filled on the sheet that has this part, as if its student had overlooked it. */
    private boolean isOnAnEmptySheet(BubbleReading reading) {
        return pages.stream()
                .filter(page -> page.readings().contains(reading))
                .flatMap(page -> page.readings().stream())
                .allMatch(each -> each.status() == BubbleReading.Status.BLANK
                        || each.part().equals(BubbleField.STUDENT_ID));
    }

    private static FieldValue waiting(List<Long> scans, String doubt, String likeliest) {
        return new AnswerSource(AnswerSource.Kind.READ, scans, doubt, likeliest).valueOf(PaperAnswers.WAITING);
    }
}
