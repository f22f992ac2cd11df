package org.swarf.assessment.boxmarking;

import java.util.List;
import org.swarf.paper.PageLayout;
import org.swarf.scan.BubbleReading;

/** A scanned page that counts for a student, with what was read from its bubbles. */
public record AnswerPage(long scanId, PageLayout layout, List<BubbleReading> readings) {}
