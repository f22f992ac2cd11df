package org.swarf.web.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.account.SecretTokens;
import org.swarf.account.UserException;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.SubmittedValue;
import org.swarf.assessment.AttemptItem;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.problem.Instance;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.problem.AnswerBoxView;
import org.swarf.web.problem.AnswerForm;
import org.swarf.web.server.http.Form;
import org.swarf.web.server.limits.LoadShedder;
import org.swarf.working.WorkingMarker;

/**
 * Converts between the form of an attempt and its stored answers. The box {@code phi} of the third question has the key
 * {@code q3.phi}. The name of each of its inputs is that key, or the key followed by a dot and a suffix.
 *
 * <p>Only a box that was changed on the page is saved, so that an old tab cannot wipe what another tab has saved. The
 * script marks a changed box with the field {@code typed.q3.phi}, which holds the time of the change. Without
 * JavaScript, the box is compared with {@code seen.q3.phi}, the fingerprint of what the page first showed.
 */
final class AttemptFormMapper {
    private static final Pattern SENT = Pattern.compile("(?:typed|seen)\\.q([1-9][0-9]{0,2})\\..+");

    private AttemptFormMapper() {}

    static String scope(int place) {
        return "q" + place;
    }

    static AnswerForm answerForm(AttemptItem item, Instance instance, NumberStyle style) {
        Map<String, List<String>> form = new HashMap<>();
        String scope = scope(item.place());
        item.draft()
                .values()
                .forEach((name, entry) ->
                        entry.fields().forEach((part, values) -> form.put(scope + "." + name + part, values)));
        return AnswerForm.of(instance, new FormFields(form, scope), scope, style);
    }

    /** The boxes of a question, filled with what a marker typed from a paper. */
    static AnswerForm transcribed(AttemptItem item, Instance instance, NumberStyle style) {
        String scope = scope(item.place());
        FormFields fields = new FormFields(Map.of(), scope);
        Map<String, String> texts = item.draft().texts();
        return AnswerForm.of(
                instance,
                scope,
                style,
                (ask, repeated) -> ask.type()
                        .transcribedControl(fields.nested(ask.name()), texts.getOrDefault(ask.name(), ""), repeated));
    }

    static String fingerprint(Map<String, List<String>> fields) {
        return fields.isEmpty()
                ? ""
                : SecretTokens.digest(new TreeMap<>(fields).toString()).substring(0, 16);
    }

    static PostedAnswers edits(Form form, Clock clock) {
        Map<String, List<String>> posted = form.fields();
        Instant arrived = clock.instant().minus(LoadShedder.admitted(form.ctx()).waited());
        Map<Integer, PostedAnswers.Boxes> byPlace = new HashMap<>();
        for (String name : posted.keySet()) {
            Matcher sent = SENT.matcher(name);
            if (sent.matches()) {
                int place = Integer.parseInt(sent.group(1));
                byPlace.put(place, new PostedBoxes(form, posted, scope(place), arrived.toEpochMilli()));
            }
        }

        return new PostedAnswers(form.id("sitting"), arrived, byPlace);
    }

    /** The inputs of one item in a form that was posted. */
    private record PostedBoxes(Form form, Map<String, List<String>> posted, String scope, long nowMillis)
            implements PostedAnswers.Boxes {
        /** With no answer type to say how long an answer can be, this is the limit. */
        private static final int MAX_UNREAD_LENGTH = 20_000;

        @Override
        public Map<String, FieldValue> read(Instance instance) {
            return changed(form, posted, scope, instance, nowMillis);
        }

        @Override
        public Map<String, String> asSent() {
            Map<String, String> texts = new TreeMap<>();
            for (String name : posted.keySet()) {
                String key = name.replaceFirst("^(typed|seen)\\.", "");
                if (!key.equals(name) && key.startsWith(scope + ".") && !key.equals(workingKey(scope))) {
                    Map<String, List<String>> fields = fieldsOf(posted, key, MAX_UNREAD_LENGTH);
                    if (form.has("typed." + key) || !form.text("seen." + key).equals(fingerprint(fields))) {
                        texts.put(key.substring(scope.length() + 1), textOf(fields));
                    }
                }
            }
            if (texts.toString().length() > MAX_UNREAD_LENGTH) {
                throw tooLong();
            }
            changedWorking(form, scope, nowMillis).ifPresent(working -> texts.put(WorkingText.NAME, working.text()));
            return texts;
        }

        /** The inputs of a crank movement, for example, come out as "circle 15, holes 5, turns 1". */
        private static String textOf(Map<String, List<String>> fields) {
            return fields.entrySet().stream()
                    .map(field ->
                            (field.getKey().replace('.', ' ') + " " + String.join(", ", field.getValue())).strip())
                    .collect(Collectors.joining(", "));
        }
    }

    private static Map<String, FieldValue> changed(
            Form form, Map<String, List<String>> posted, String scope, Instance instance, long nowMillis) {
        Map<String, FieldValue> entries = new LinkedHashMap<>();
        for (AnswerBoxView box : AnswerForm.of(instance, new FormFields(posted, scope), scope, NumberStyle.POINT)
                .boxes()) {
            String key = scope + "." + box.ask().name();
            Map<String, List<String>> fields =
                    fieldsOf(posted, key, box.control().capacity());
            String stamp = form.text("typed." + key);
            boolean stamped = stamp.matches("[0-9]{1,18}");
            if (stamped || (form.has("seen." + key) && !form.text("seen." + key).equals(fingerprint(fields)))) {
                SubmittedValue submitted = box.control().submitted();
                entries.put(
                        box.ask().name(),
                        new FieldValue(
                                submitted.text(),
                                fields,
                                submitted.isUnfinished(),
                                stamped ? Long.parseLong(stamp) : nowMillis));
            }
        }
        if (WorkingMarker.takesWorking(instance)) {
            changedWorking(form, scope, nowMillis).ifPresent(working -> entries.put(WorkingText.NAME, working));
        }
        return entries;
    }

    static String workingKey(String scope) {
        return scope + "." + WorkingText.NAME;
    }

    private static Optional<FieldValue> changedWorking(Form form, String scope, long nowMillis) {
        String key = workingKey(scope);
        String text = WorkingText.kept(form.text(key));
        Map<String, List<String>> fields = text.isEmpty() ? Map.of() : Map.of("", List.of(text));
        String stamp = form.text("typed." + key);
        if (stamp.matches("[0-9]{1,18}")) {
            return Optional.of(new FieldValue(text, fields, false, Long.parseLong(stamp)));
        }
        return form.has("seen." + key) && !form.text("seen." + key).equals(fingerprint(fields))
                ? Optional.of(new FieldValue(text, fields, false, nowMillis))
                : Optional.empty();
    }

    /**
     * The non-empty inputs of one box, by the suffix of their names. Line ends are made LF, because a form sends CRLF
     * and the script sends LF.
     */
    private static Map<String, List<String>> fieldsOf(Map<String, List<String>> posted, String key, int longest) {
        Map<String, List<String>> fields = new TreeMap<>();
        posted.forEach((name, values) -> {
            if ((name.equals(key) || name.startsWith(key + "."))
                    && !String.join("", values).isEmpty()) {
                fields.put(
                        name.substring(key.length()),
                        values.stream()
                                .map(value -> value.replace("\r\n", "\n"))
                                .toList());
            }
        });
        if (fields.toString().length() > longest) {
            throw tooLong();
        }
        return fields;
    }

    private static UserException tooLong() {
        return UserException.invalid("One box holds far more text than an answer, so nothing was saved. Shorten it.");
    }
}
