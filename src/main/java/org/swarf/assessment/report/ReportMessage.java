package org.swarf.assessment.report;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One message of a report. {@code author} is a name, and is null if that person has been erased. */
public record ReportMessage(@Nullable String author, boolean fromStaff, String content, Instant madeAt) {}
