package org.swarf.assessment.attempt;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.WorkingMarker;

/**
 * Raises the credit of the boxes whose method is shown: by the student's working, or on paper by the marker's tick. The
 * verdict of such a box stays, and a note at the end of its message says what the method earns.
 */
public final class MethodMarks {
    private static final Logger LOG = LoggerFactory.getLogger(MethodMarks.class);
    private static final String TICK = "method-of-";
    private static final String NOTE = "Method marks: ";

    private MethodMarks() {}

    /** The name under which the marker's tick for a box is saved. Any text but an empty one is a tick. */
    public static String tickOf(String box) {
        return TICK + box;
    }

    /** The box that a saved text is the tick of, if it is a tick. */
    public static Optional<String> findTickedBox(String name) {
        return name.startsWith(TICK) ? Optional.of(name.substring(TICK.length())) : Optional.empty();
    }

    /** Whether the mark's credit is that of its method. */
    public static boolean areIn(Mark mark) {
        return mark.credit() > 0 && mark.message().contains(NOTE);
    }

    /** The message as it would be without method marks, which says nothing of whether the working is right. */
    public static String messageWithout(Mark mark) {
        return areIn(mark) ? mark.message().substring(0, mark.message().lastIndexOf(NOTE) - 1) : mark.message();
    }

    static Marks addedTo(
            Marks marks, LoadedItem.Ready item, Map<String, String> texts, int percent, NumberStyle style) {
        if (percent == 0 || !WorkingMarker.takesWorking(item.instance())) {
            return marks;
        }
        double share = percent / 100.0;
        Set<String> byWorking = shownBy(WorkingText.in(texts), marks, item, style);
        Map<String, Mark> parts = new LinkedHashMap<>(marks.parts());
        parts.replaceAll((box, mark) -> {
            boolean shown = !texts.getOrDefault(tickOf(box), "").isEmpty() || byWorking.contains(box);
            String note = NOTE + "the working shows the right method, so this box earns " + percent + "%.";
            return shown && mark.credit() < share
                    ? new Mark(mark.verdict(), mark.mistake(), mark.message() + " " + note, share)
                    : mark;
        });
        return new Marks(parts, marks.weights());
    }

    /**
     * The boxes whose method the working shows. It looks at the boxes that are right too, or else the time that a save
     * takes would tell that they are. That save must not fail for the sake of marks that a regrade can still give.
     */
    private static Set<String> shownBy(String working, Marks marks, LoadedItem.Ready item, NumberStyle style) {
        if (working.isBlank()) {
            return Set.of();
        }
        Map<String, Mark> uncredited = new LinkedHashMap<>(marks.parts());
        uncredited.replaceAll((box, mark) -> new Mark(mark.verdict(), mark.mistake(), "", 0));
        try {
            return new WorkingMarker(item.grader())
                            .mark(item.instance(), WorkingText.markable(working), style)
                            .withMethodMarks(new Marks(uncredited, marks.weights()), 1)
                            .parts()
                            .entrySet()
                            .stream()
                            .filter(part -> part.getValue().credit() > 0)
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toSet());
        } catch (RuntimeException failure) {
            LOG.error(
                    "Working on the problem {} cannot be marked, so it earns no method marks",
                    item.instance().problem().id(),
                    failure);
            return Set.of();
        }
    }
}
