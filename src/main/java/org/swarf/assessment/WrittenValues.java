package org.swarf.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.problem.Instance;
import org.swarf.problem.WrittenInstance;

/** The stored content of the box of a written question, which holds what was typed and the ids of the uploaded pages. */
public final class WrittenValues {
    private WrittenValues() {}

    /** The answer that an item holds now. */
    public static WrittenResponse responseIn(AttemptItem item) {
        return find(item)
                .map(value -> new WrittenResponse(
                        typedIn(value), WrittenResponse.parse(value.text()).files()))
                .orElseGet(() -> new WrittenResponse("", List.of()));
    }

    /** The edits from a form, with the pages that the item holds. Only an upload or a removal changes those. */
    public static Map<String, FieldValue> keepingFiles(
            AttemptItem item, Instance instance, Map<String, FieldValue> edits) {
        FieldValue edit = edits.get(WrittenInstance.BOX);
        if (!(instance instanceof WrittenInstance) || edit == null) {
            return edits;
        }
        Map<String, FieldValue> kept = new LinkedHashMap<>(edits);
        kept.put(
                WrittenInstance.BOX,
                valueOf(new WrittenResponse(typedIn(edit), responseIn(item).files()), edit.stamp()));
        return kept;
    }

    /**
     * The edit that gives the item these pages. It keeps the time at which the text was typed, so that it cannot overtake
     * text which is still on its way. That time is never 0, which would mean an untouched box.
     */
    public static Map<String, FieldValue> withFiles(AttemptItem item, List<Long> files) {
        long stamp = Math.max(1, find(item).map(FieldValue::stamp).orElse(0L));
        return Map.of(
                WrittenInstance.BOX,
                valueOf(new WrittenResponse(responseIn(item).text(), files), stamp));
    }

    private static Optional<FieldValue> find(AttemptItem item) {
        return Optional.ofNullable(item.draft().values().get(WrittenInstance.BOX));
    }

    private static String typedIn(FieldValue value) {
        return value.fields().getOrDefault("", List.of()).stream().findFirst().orElse("");
    }

    private static FieldValue valueOf(WrittenResponse response, long stamp) {
        return new FieldValue(response.saved(), response.fields(), false, stamp);
    }
}
