package org.swarf.assessment.scansort;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.account.UserException;
import org.swarf.assessment.scan.StoredScan;

/** A page as a person saw it. A decision about it is refused if it has moved since. */
public record SeenPage(long id, StoredScan.State state, long student) {
    private static final Pattern TEXT = Pattern.compile("([0-9]{1,18}):([A-Z_]+):([0-9]{1,18})");

    public static SeenPage of(StoredScan page) {
        return new SeenPage(page.id(), page.state(), Objects.requireNonNullElse(page.enrolmentId(), 0L));
    }

    public static SeenPage parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return Arrays.stream(StoredScan.State.values())
                .filter(state -> parts.matches() && state.name().equals(parts.group(2)))
                .findFirst()
                .map(state -> new SeenPage(Long.parseLong(parts.group(1)), state, Long.parseLong(parts.group(3))))
                .orElseThrow(() -> UserException.invalid("Choose the pages from the list."));
    }

    public String text() {
        return id + ":" + state + ":" + student;
    }
}
