package org.swarf.assessment;

import java.time.Instant;

/** Why a student's section does not alone decide whether an assessment is set for them, or on which dates. */
public sealed interface AudienceException {
    /** They were moved, or their section was taken out, and they keep at least the dates and extra minutes that their section had. */
    record Kept(AssessmentDates dates, int extraMinutes) implements AudienceException {}

    /** They are outside the audience, and were given an extension. */
    record Admitted() implements AudienceException {}

    /** They were moved into the audience at this time. It is not set for them if it had closed for their section by then. */
    record Arrived(Instant at) implements AudienceException {}

    /** They had missed it when they were moved out of the audience. It is not set for them, and is missed again if they return. */
    record Left() implements AudienceException {}
}
