package org.swarf.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where the text of a box on paper came from. It is saved among the fields of the box's {@link FieldValue}, so whatever
 * replaces the text replaces its source too.
 *
 * @param scans the ids of the scanned pages that the text was read or marked from
 * @param doubt why a person must look at a box that waits, or empty
 * @param likeliest the likeliest answer in such a box, or empty
 */
public record AnswerSource(Kind kind, List<Long> scans, String doubt, String likeliest) {
    public static final AnswerSource TYPED = new AnswerSource(Kind.TYPED, List.of(), "", "");
    public static final AnswerSource CORRECTED = new AnswerSource(Kind.CORRECTED, List.of(), "", "");

    public enum Kind {
        /** It was stored when the paper was first typed in. If it is empty, the marker may only have passed it over. */
        TYPED,
        /** A marker typed it in place of another text. */
        CORRECTED,
        /** Swarf read it from the scans, or left it to a person. */
        READ,
        /** A marker entered it from the scans. */
        SCREEN
    }

    public static AnswerSource of(AttemptItem item, String box) {
        FieldValue value = item.draft().values().get(box);
        List<String> source = value == null ? null : value.fields().get("source");
        return source == null
                ? TYPED
                : new AnswerSource(
                        Kind.valueOf(source.get(0)),
                        source.stream().skip(3).map(Long::valueOf).toList(),
                        source.get(1),
                        source.get(2));
    }

    public boolean isFromScans() {
        return kind == Kind.READ || kind == Kind.SCREEN;
    }

    /** The edit that gives a box this text from this source. */
    public FieldValue valueOf(String text) {
        Map<String, List<String>> fields = new LinkedHashMap<>(Map.of("", List.of(text)));
        if (kind != Kind.TYPED) {
            fields.put(
                    "source",
                    Stream.concat(
                                    Stream.of(kind.name(), doubt, likeliest),
                                    scans.stream().map(String::valueOf))
                            .toList());
        }
        return new FieldValue(text, fields, false, Long.MAX_VALUE);
    }
}
