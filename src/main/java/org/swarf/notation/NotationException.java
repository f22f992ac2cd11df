package org.swarf.notation;

import java.util.List;

/** Says why a text cannot be read, in a message for the student who typed it. */
public final class NotationException extends RuntimeException {
    private static final int MAX_NAMED = 4;
    private static final int MAX_NAME_LENGTH = 24;

    private final transient List<String> unknownNames;

    NotationException(String message) {
        this(message, List.of());
    }

    private NotationException(String message, List<String> unknownNames) {
        super(message, null, false, false);
        this.unknownNames = List.copyOf(unknownNames);
    }

    static NotationException unknown(List<String> names) {
        List<String> quoted = names.stream()
                .limit(MAX_NAMED)
                .map(name ->
                        "“" + (name.length() > MAX_NAME_LENGTH ? name.substring(0, MAX_NAME_LENGTH) + "…" : name) + "”")
                .toList();
        int last = quoted.size() - 1;
        return new NotationException(
                last == 0
                        ? "The name " + quoted.get(0) + " is not known."
                        : "The names " + String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last)
                                + " are not known.",
                names);
    }

    /** The names that are not known, as a file would spell them. It is empty unless they are the text's only fault. */
    public List<String> unknownNames() {
        return unknownNames;
    }
}
