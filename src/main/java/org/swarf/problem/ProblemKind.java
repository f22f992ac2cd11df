package org.swarf.problem;

import java.util.Locale;

/**
 * The kinds of problem, which differ in where the right answers come from. Pages, papers and checks call the methods
 * here instead of testing for a particular kind.
 */
public enum ProblemKind {
    /** The answers are calculated by the steps in the problem's file. */
    CALCULATION,
    /** The answers come from a subject's solver. Many answers may be right. */
    SETUP,
    /** The answer is a program, which a subject's code runs to see whether it makes the part. */
    PROGRAM,
    /** The answers are among the options in the problem's file. There are no numbers to work out. */
    CONCEPT,
    /** The answer is in the student's own words or drawings, and a person marks it by the rubric in the file. */
    WRITTEN;

    /** Running a program takes as long as marking a hundred numbers, so fewer seeds are tried. */
    private static final int SEED_DIVISOR_FOR_PROGRAMS = 50;

    /** The spelling in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Whether the problem has numbers to work with, so that it needs room on paper and its solution ends with results.
     */
    public boolean isWorked() {
        return this != CONCEPT && this != WRITTEN;
    }

    /** Whether each line of the solution is a step that calculates one result, to a number of significant figures. */
    public boolean hasDerivation() {
        return this == CALCULATION;
    }

    /** Whether the site offers a form for a learner's own givens. */
    public boolean takesOwnNumbers() {
        return this == CALCULATION || this == SETUP;
    }

    /** Whether the student works from the drawing alone, so that the drawing is printed larger. */
    public boolean isWorkedFromDrawing() {
        return this == PROGRAM;
    }

    /** How many seeds {@code swarf check} really tries when this many are requested. */
    public int seedsToCheck(int requested) {
        return this == PROGRAM ? Math.max(1, requested / SEED_DIVISOR_FOR_PROGRAMS) : requested;
    }
}
