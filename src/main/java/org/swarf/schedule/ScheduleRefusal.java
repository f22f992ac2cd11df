package org.swarf.schedule;

import java.util.List;
import java.util.stream.Collectors;

/** Says why nothing of a {@link ScheduleChange} was stored. It has every reason, so that all can be put right at once. */
public final class ScheduleRefusal extends RuntimeException {
    private final transient List<Objection> objections;

    public enum Kind {
        INVALID,
        /** Someone has changed it since the instructor's page was made. */
        STALE,
        /** It would let students write on who may have seen the solutions. The instructor may agree to that. */
        REOPENS,
        /** Students would find it closed at once. The instructor may agree to that. */
        CLOSES
    }

    /** {@code id} and {@code title} are those of an assessment or a reading. */
    public record Objection(long id, String title, Kind kind, String text) {}

    ScheduleRefusal(List<Objection> objections) {
        super(
                objections.stream().map(each -> each.title + ": " + each.text).collect(Collectors.joining(" ")),
                null,
                false,
                false);
        this.objections = List.copyOf(objections);
    }

    public List<Objection> objections() {
        return objections;
    }
}
