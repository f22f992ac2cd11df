package org.swarf.assessment;

import java.util.Optional;

/**
 * The papers of an exam that were made from one list of questions, under one set of rules. An exam has more than one
 * only if its questions or rules were changed after papers were made.
 *
 * @param number counts from 1
 * @param exam the exam with the rules and instructions that these papers state, by which they are marked
 * @param seed empty until its first papers are made
 * @param present whether new papers belong to it
 */
public record Printing(
        int number, Assessment exam, Optional<PaperHeading> heading, Optional<Long> seed, boolean present) {}
