package org.swarf.notation;

import java.util.List;

/** Says why a text cannot be read, in a message for the student who typed it. */
public final class NotationException extends RuntimeException {
    private final transient List<String> unknownNames;

    NotationException(String message, List<String> unknownNames) {
        super(message, null, false, false);
        this.unknownNames = List.copyOf(unknownNames);
    }

    /** The names that are not known, as a file would spell them. It is empty unless they are the text's only fault. */
    public List<String> unknownNames() {
        return unknownNames;
    }
}
