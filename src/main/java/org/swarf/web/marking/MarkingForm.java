package org.swarf.web.marking;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.assessment.MarkerDecision;
import org.swarf.assessment.marking.MarkingRequest;
import org.swarf.web.server.http.Form;

/** Reads the fields of one marking from a form. A form with several gives each a prefix of its own. */
public record MarkingForm(Form form, String prefix) {
    boolean isPosted() {
        return form.has(prefix + "was");
    }

    /** Whether the marker has changed anything in the fields, or asks for their marking to replace another. */
    public boolean isChanged() {
        return isPosted()
                && (has("keep")
                        || has("replace")
                        || !text("was").equals(summaryOf(ticked(), has("none"), text("adjustment"), text("comment"))));
    }

    /** Reads the marking. With {@code takesOver}, it is to be saved even if another marker holds the answer. */
    public MarkingRequest request(boolean takesOver) {
        return new MarkingRequest(
                new MarkerDecision(
                        ticked(), findSigned(text("adjustment"), "adjustment").orElse(0.0), text("comment")),
                has("none"),
                has("keep"),
                new MarkingRequest.Seen(
                        text("answer"),
                        text("rubric"),
                        form.wholeNumber(prefix + (has("replace") ? "replace" : "revision"), "revision"),
                        takesOver || has("replace")));
    }

    Set<Integer> ticked() {
        return form.all(prefix + "tick").stream()
                .filter(serial -> serial.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
    }

    boolean has(String name) {
        return form.has(prefix + name);
    }

    String text(String name) {
        return form.text(prefix + name).replace("\r\n", "\n");
    }

    /** A digest of what the fields hold. */
    static String summaryOf(Set<Integer> ticked, boolean none, String adjustment, String comment) {
        return SecretTokens.digest(
                new TreeSet<>(ticked) + " " + none + " " + adjustment.strip() + " " + comment.strip());
    }

    /** Reads points with a sign or without, and with either decimal mark. An empty text gives none. */
    static Optional<Double> findSigned(String typed, String what) {
        String text = typed.strip()
                .replaceFirst("^[−–]", "-")
                .replaceFirst("^([-+]) +", "$1")
                .replace(',', '.');
        if (!text.matches("|[-+]?([0-9]{1,4}(\\.[0-9]{0,2})?|\\.[0-9]{1,2})")) {
            throw UserException.invalid(
                    "The " + what + " must be a number such as 1 or -0.5, with at most two decimals.");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(Double.parseDouble(text) + 0.0);
    }
}
