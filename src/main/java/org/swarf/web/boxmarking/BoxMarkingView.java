package org.swarf.web.boxmarking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.assessment.AnswerSource;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.Points;
import org.swarf.assessment.boxmarking.BoxQueue;
import org.swarf.assessment.boxmarking.Cutout;
import org.swarf.assessment.boxmarking.ScannedAnswer;
import org.swarf.assessment.paper.MarkedPaper;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.grading.Key;
import org.swarf.paper.PaperVersion;
import org.swarf.problem.Ask;
import org.swarf.quantity.Dimension;

/**
 * One scanned answer as its page shows it. After a refusal, what the marker changed is shown in place of what is stored.
 *
 * @param doubts why the marker should look again at what they typed, by the part
 * @param pages all the pages of the student's paper
 */
record BoxMarkingView(
        BoxMarkingPlace place,
        BoxQueue queue,
        BoxQueue.Entry entry,
        ScannedAnswer answer,
        BoxMarkingForm sent,
        Map<String, String> doubts,
        List<StoredScan> pages,
        WorkingRubricView rubric,
        Links links) {

    /** {@code back} is empty for the first answer, and {@code ahead} has the pictures of the likely next one. */
    record Links(String self, String back, List<String> ahead) {}

    /** Saving the rubric shows the marker nothing of another's change to the answer, so that must still be noticed. */
    public String seen() {
        return rubric.notice().isEmpty() && !rubric.editor().open() ? answer.revision() : sent.text("seen");
    }

    /** Whether the picture is of a whole page, because that could not be straightened and cut. */
    public boolean isWholePage(Cutout picture) {
        return pages.stream().anyMatch(scan -> scan.id() == picture.scanId() && !scan.isStraightened());
    }

    public String storedChoice(ScannedAnswer.Box box) {
        if (box.isAsTheKey()) {
            return BoxMarkingForm.KEY;
        }
        return box.part().text().isEmpty() ? BoxMarkingForm.BLANK : BoxMarkingForm.TYPED;
    }

    public String storedText(ScannedAnswer.Box box) {
        return PaperAnswers.isStandIn(box.part().text()) ? "" : box.part().text();
    }

    public String choice(ScannedAnswer.Box box) {
        return isTouched(box) ? sent.choiceOf(box.part().name()) : storedChoice(box);
    }

    public String text(ScannedAnswer.Box box) {
        if (isTouched(box)) {
            return sent.text(box.part().name());
        }
        return box.isOpen() ? box.source().likeliest() : storedText(box);
    }

    private boolean isTouched(ScannedAnswer.Box box) {
        return sent.form().has("seen") && sent.touches(box.part().name());
    }

    /** What the marker changed in this field before a refusal, or else what is stored. */
    public String field(String name, String stored) {
        return sent.form().has("seen") && sent.touchesField(name) ? sent.text(name) : stored;
    }

    /** Why this box needs a look, or empty. */
    public String warning(ScannedAnswer.Box box) {
        String doubt = doubts.get(box.part().name());
        if (doubt != null) {
            return doubt;
        }
        if (!box.isOpen()) {
            return "";
        }
        if (PaperAnswers.isAsTheKey(box.part().text())) {
            return "The key has been corrected since this was marked "
                    + box.part().text() + ".";
        }
        return box.source().doubt()
                + (box.source().likeliest().isEmpty()
                        ? ""
                        : " Enter accepts “" + box.source().likeliest() + "”.");
    }

    /** What is stored for a box that is not open, and how it is marked. */
    public String stored(ScannedAnswer.Box box) {
        MarkedPaper.Part part = box.part();
        String what = box.isAsTheKey()
                ? "as the key"
                : part.text().isEmpty() ? "blank" : part.ask().type().isMultiline() ? "typed" : "“" + part.text() + "”";
        return (box.source().kind() == AnswerSource.Kind.READ ? "Read: " : "Stored: ") + what + ". "
                + (PaperAnswers.isWaiting(part.mark())
                        ? "Its mark depends on an earlier box."
                        : Points.text(part.worth() * part.mark().credit()) + " of " + Points.text(part.worth()) + "."
                                + (part.mark().credit() == 1 || part.text().isEmpty()
                                        ? ""
                                        : " " + part.mark().message()));
    }

    /** The key as a student would write it, which for a choice is its letter. */
    public String written(ScannedAnswer.Box box) {
        return box.part().ask().onPaper().written(box.key().answer().text());
    }

    /** What else counts as the key, and what must be typed although it may be right. */
    public String accepted(ScannedAnswer.Box box) {
        Key key = box.key();
        Ask ask = box.part().ask();
        List<String> ways = new ArrayList<>();
        key.range()
                .ifPresent(range -> ways.add(
                        range.low().compareTo(range.high()) == 0
                                ? "Exactly"
                                : (range.low().toPlainString() + " to "
                                                + range.high().toPlainString())
                                        .replace('-', '−')));
        if (!written(box).equals(key.answer().text())) {
            ways.add(key.answer().shown().plain());
        }
        if (ask.type().isQuantity()
                && answer.settings().unitsRequired()
                && !ask.unit().dimension().equals(Dimension.NONE)) {
            ways.add("only with its unit");
        }
        if (ask.type().isQuantity() && answer.settings().figures() > 0) {
            ways.add("type it unless it has " + answer.settings().figures() + " significant figures");
        }
        if (!key.others().isEmpty()) {
            ways.add("also right, if typed: " + String.join("; ", key.others()));
        }
        if (!key.rule().isEmpty()) {
            ways.add(key.rule());
        }
        return String.join("; ", ways);
    }

    public String unit(ScannedAnswer.Box box) {
        return PaperVersion.unitBeside(box.part().ask(), answer.settings().unitsRequired());
    }

    /** The part that gets the focus: the first with a new doubt, or else the first that can be marked, or the first of all. */
    public String first() {
        return doubts.keySet().stream()
                .findFirst()
                .or(() -> answer.boxes().stream()
                        .filter(box -> box.isOpen() && !box.pictures().isEmpty())
                        .map(box -> box.part().name())
                        .findFirst())
                .orElse(answer.item().place() + "a");
    }

    public boolean hasMethodMarks() {
        return answer.boxes().stream().anyMatch(box -> box.part().tick().offered());
    }

    public boolean opensWorking() {
        return !field("comment", answer.item().markerComment()).isEmpty()
                || !field(markName(), answer.item().givenMark()).isEmpty()
                || !sent.form().all("reuse").isEmpty()
                || rubric.isInUse()
                || (hasMethodMarks()
                        && answer.boxes().stream()
                                .anyMatch(box ->
                                        box.isOpen() && !box.source().doubt().isEmpty()));
    }

    public String markName() {
        return answer.item().place() + PaperAnswers.MARK_SUFFIX;
    }

    public List<String> comments() {
        return Stream.concat(
                        queue.commentsOn(answer.item().drawn().problemId()).stream(), sent.form().all("reuse").stream())
                .distinct()
                .toList();
    }
}
