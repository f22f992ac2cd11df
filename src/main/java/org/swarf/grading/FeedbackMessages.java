package org.swarf.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.swarf.answer.Judgement;
import org.swarf.problem.Step;
import org.swarf.problem.WordList;
import org.swarf.yaml.YamlNode;

/** Builds the grader's messages from the templates in {@code grading/feedback.yaml}. */
final class FeedbackMessages {
    private final Map<String, String> templates = new HashMap<>();

    FeedbackMessages() {
        YamlNode file = YamlNode.packed("grading/feedback.yaml");
        file.get("verdicts").entries().forEach((key, text) -> templates.put(key, text.text()));
        for (String group : List.of("withheld", "decimal-mark")) {
            file.get(group).entries().forEach((key, text) -> templates.put(group + ":" + key, text.text()));
        }
        file.get("mistakes")
                .entries()
                .forEach((id, forms) ->
                        forms.entries().forEach((form, text) -> templates.put(id + "." + form, text.text())));
    }

    String message(String key) {
        return Objects.requireNonNull(templates.get(key), key);
    }

    String message(String key, int figures) {
        return message(key).replace("{figures}", Integer.toString(figures));
    }

    /** Turns a judgement into a mark. The judgement's own message is used if it has one. */
    Mark markFor(Judgement judgement) {
        if (judgement instanceof Judgement.Right right) {
            return Mark.of(Verdict.CORRECT, right.message().isEmpty() ? message("correct") : right.message());
        }
        if (judgement instanceof Judgement.Wrong wrong) {
            Optional<String> mistake = Optional.of(wrong.mistake()).filter(id -> !id.isEmpty());
            return new Mark(
                    Verdict.WRONG,
                    mistake,
                    wrong.message().isEmpty() ? message(mistake.orElse("wrong")) : wrong.message(),
                    wrong.credit());
        }
        return judgement instanceof Judgement.Unreadable unreadable
                ? Mark.of(Verdict.UNREADABLE, unreadable.message())
                : Mark.of(Verdict.BLANK, message("blank"));
    }

    String carried(List<String> sources, double credit) {
        return message("carried")
                .replace("{credit}", Math.round(credit * 100) + "%")
                .replace("{sources}", WordList.of(sources, "and"));
    }

    /** The message for an answer that follows from these earlier ones, but earns no follow-through credit. */
    String withheld(List<String> sources, String why) {
        return message("withheld").replace("{why}", why).replace("{sources}", WordList.of(sources, "and"));
    }

    String whyWithheld(String reason, Step faultyStep) {
        return message("withheld:" + reason)
                .replace("{step}", faultyStep.result().label());
    }

    /** {@code point} tells whether the answer was read with a decimal point. */
    String decimalMarkAdvice(String key, boolean point) {
        return message("decimal-mark:" + key)
                .replace("{mark}", point ? "point" : "comma")
                .replace("{other}", point ? "comma" : "point");
    }

    String slipAdvice(String id, String form, String step, String term) {
        return message(id + "." + form).replace("{term}", term).replace("{step}", step);
    }
}
