package org.swarf.assessment.upload;

import java.time.Instant;

/** One stored page of a written answer. It has no name, because a file's name can identify its student. */
public record AnswerFile(long id, String mediaType, Instant uploadedAt) {}
