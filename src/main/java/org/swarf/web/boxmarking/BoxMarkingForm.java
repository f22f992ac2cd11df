package org.swarf.web.boxmarking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.account.UserException;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.PaperAnswers;
import org.swarf.assessment.boxmarking.BoxDecision;
import org.swarf.assessment.paper.MethodTick;
import org.swarf.web.server.http.Form;

/**
 * The form of one scanned answer. Each field has a hidden twin, {@code was-…}, with what was stored when the page was
 * made. Only what differs from it is sent on, so a marker never stores what they did not touch.
 */
record BoxMarkingForm(Form form) {
    static final String KEY = "key";
    static final String BLANK = "blank";
    static final String TYPED = "typed";

    private static final String PART = "[0-9]{1,2}[a-z]{1,2}";

    String text(String name) {
        return form.text(name).replace("\r\n", "\n").strip();
    }

    private boolean isChanged(String name) {
        return form.has(name) && !text(name).equals(text("was-" + name));
    }

    /** Whether the marker made this box anything other than what was stored. */
    boolean touches(String part) {
        return isChanged(part) || isChanged("is-" + part);
    }

    boolean touchesField(String name) {
        return isChanged(name);
    }

    /** Typing in a box that was as the key, or blank, is enough to change it. */
    String choiceOf(String part) {
        return !isChanged("is-" + part) && isChanged(part) && !text(part).isEmpty() ? TYPED : text("is-" + part);
    }

    /** @throws UserException if a box has both a new text and another choice, which only a page without scripts allows */
    void requireOneChoiceEach() {
        for (String part : parts()) {
            if (!choiceOf(part).equals(TYPED)
                    && isChanged(part)
                    && !text(part).isEmpty()
                    && !text(part).equals(text("likeliest-" + part))) {
                throw UserException.invalid(
                        "For " + part + ", either type the answer and choose “As typed”, or leave the field empty.");
            }
        }
    }

    private List<String> parts() {
        return form.names().stream()
                .filter(name -> name.matches(PART) && touches(name))
                .toList();
    }

    BoxDecision decision() {
        Set<String> asTheKey = new HashSet<>();
        Map<String, String> texts = new HashMap<>();
        Map<String, String> confirmed = new HashMap<>();
        for (String part : parts()) {
            if (choiceOf(part).equals(KEY)) {
                asTheKey.add(part);
            } else if (choiceOf(part).equals(BLANK)) {
                texts.put(part, "");
            } else {
                texts.put(part, text(part).isEmpty() ? PaperAnswers.WAITING : text(part));
                confirmed.put(part, text("warned-" + part));
            }
        }
        form.names().stream()
                .filter(name -> name.matches(PART + MethodTick.SUFFIX + "|[0-9]{1,2}" + PaperAnswers.MARK_SUFFIX)
                        && isChanged(name))
                .forEach(name -> texts.put(name, text(name)));
        String comment = Stream.concat(form.all("reuse").stream(), Stream.of(form.text("comment")))
                .map(line -> line.replace("\r\n", "\n").replace("\0", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return new BoxDecision(
                text("seen"),
                asTheKey,
                texts,
                confirmed,
                Optional.of(comment).filter(given -> !given.equals(text("was-comment"))),
                ticks());
    }

    /** What is ticked in the rubric for the working, unless that is what was stored. */
    Optional<BoxDecision.Ticks> ticks() {
        Set<Integer> serials = form.all("tick").stream()
                .filter(serial -> serial.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
        return new MarkerDecision(serials, 0, "").tickList().equals(text("was-ticks"))
                ? Optional.empty()
                : Optional.of(new BoxDecision.Ticks(serials, text("rubric")));
    }
}
