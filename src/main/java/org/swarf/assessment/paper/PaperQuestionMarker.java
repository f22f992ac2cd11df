package org.swarf.assessment.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.WrittenScoring;
import org.swarf.assessment.attempt.ItemScorer;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.StandInMarking;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.PointShares;
import org.swarf.grading.Verdict;
import org.swarf.paper.PaperVersion;
import org.swarf.problem.Ask;
import org.swarf.problem.WrittenInstance;
import org.swarf.quantity.NumberStyle;

/** Marks the boxes of one question on a paper, with what a marker has typed in place of what is stored. */
public record PaperQuestionMarker(AssessmentSettings settings, NumberStyle style) {
    /**
     * Returns the question's boxes in order.
     *
     * @param typed by the name of the part, such as 2b. A part that is left out keeps its stored answer. */
    public List<MarkedPaper.Part> parts(AttemptItem item, LoadedItem.Ready loaded, Map<String, String> typed) {
        if (loaded.instance() instanceof WrittenInstance) {
            return List.of(writtenPart(item, loaded, typed));
        }
        List<Ask> asks = loaded.instance().asks();
        Map<String, String> stored = item.draft().texts();
        Map<String, String> texts = new LinkedHashMap<>(stored);
        List<MethodTick> ticks = new ArrayList<>();
        for (int box = 0; box < asks.size(); box++) {
            Ask ask = asks.get(box);
            String text =
                    typed.getOrDefault(item.place() + PaperVersion.part(box), stored.getOrDefault(ask.name(), ""));
            texts.put(
                    ask.name(),
                    text.replaceAll("[\r\n]+", ask.type().isMultiline() ? "$0" : " ")
                            .replace("\r\n", "\n")
                            .strip());
            boolean offered = MethodTick.isOffered(settings.methodMarks(), loaded.instance(), ask);
            ticks.add(MethodTick.of(item.place() + PaperVersion.part(box), ask, offered, typed, stored));
            texts.putAll(ticks.get(box).change());
        }
        String given = typed.get(item.place() + PaperAnswers.MARK_SUFFIX);
        if (given != null) {
            texts.put(PaperAnswers.MARK, PaperAnswers.markOf(given, item));
        }
        Marks marks =
                texts.equals(stored) ? item.draft().marks() : new StandInMarking(loaded, settings, style).mark(texts);
        NumberStyle otherStyle = style == NumberStyle.POINT ? NumberStyle.COMMA : NumberStyle.POINT;
        Marks inOtherStyle = new StandInMarking(loaded, settings, otherStyle).mark(texts);
        List<Double> points = PointShares.among(item.points(), asks);
        AttemptItem marked = item.with(item.drawn(), draftOf(item, texts, marks), ItemScorer.onPaper(item, marks));
        List<MarkedPaper.Part> parts = new ArrayList<>();
        for (int box = 0; box < asks.size(); box++) {
            Ask ask = asks.get(box);
            String text = Objects.requireNonNull(texts.get(ask.name()));
            Mark mark = Objects.requireNonNull(marks.parts().get(ask.name()));
            parts.add(new MarkedPaper.Part(
                    item.place() + PaperVersion.part(box),
                    marked,
                    loaded.title(),
                    ask,
                    text,
                    MarkedPaper.inField(stored.getOrDefault(ask.name(), "")),
                    mark,
                    points.get(box),
                    doubt(mark, Objects.requireNonNull(inOtherStyle.parts().get(ask.name())), text),
                    ticks.get(box)));
        }
        return parts;
    }

    private static AttemptItem.Draft draftOf(AttemptItem item, Map<String, String> texts, Marks marks) {
        Map<String, FieldValue> values = new LinkedHashMap<>();
        texts.forEach((name, text) -> values.put(name, new FieldValue(text, Map.of(), false, 0)));
        return new AttemptItem.Draft(
                values, marks, item.draft().savedAt(), item.draft().lastSerial());
    }

    /** A written answer stays on the paper, so nothing that is typed for it is read. */
    private MarkedPaper.Part writtenPart(AttemptItem item, LoadedItem.Ready loaded, Map<String, String> typed) {
        String name = item.place() + PaperVersion.part(0);
        Ask ask = loaded.instance().asks().get(0);
        String text = PaperRubricMarking.ON_THE_PAPER;
        Marks marks =
                WrittenScoring.leftToAPerson(loaded.instance(), loaded.mark(Map.of(ask.name(), text), settings, style));
        AttemptItem.Draft draft = new AttemptItem.Draft(
                Map.of(ask.name(), new FieldValue(text, Map.of(), false, 0)),
                marks,
                item.draft().savedAt(),
                item.draft().lastSerial());
        return new MarkedPaper.Part(
                name,
                item.isWritten() ? item : item.with(item.drawn(), draft, new AttemptItem.Score(0, 0, 1)),
                loaded.title(),
                ask,
                text,
                item.writtenAnswer(),
                Objects.requireNonNull(marks.parts().get(ask.name())),
                item.points(),
                typed.getOrDefault(name, "").isBlank()
                        ? ""
                        : "A person marks it by its rubric, so this cell is not read.",
                MethodTick.of(name, ask, false, typed, Map.of()));
    }

    /** Says why the marker should look again. On paper no decimal mark was chosen, so 2,111 can be read in two ways. */
    private String doubt(Mark mark, Mark inOtherStyle, String text) {
        if (PaperAnswers.isAsTheKey(text) && PaperAnswers.isWaiting(mark)) {
            return "The key has been corrected since this was marked. Type what the student wrote.";
        }
        if (mark.verdict() == Verdict.UNREADABLE) {
            return "It cannot be read" + (mark.credit() == 0 ? ", and earns nothing. " : ". ") + mark.message();
        }
        return inOtherStyle.credit() > mark.credit() && text.matches(".*[0-9][.,][0-9]{3}([^0-9].*)?")
                ? "It would earn more with a decimal " + (style == NumberStyle.POINT ? "comma" : "point")
                        + ". If that is what the student meant, type it with your decimal mark."
                : "";
    }
}
