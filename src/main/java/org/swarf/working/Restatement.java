package org.swarf.working;

import java.util.Set;

/**
 * A number that the student has reached, and may copy into later lines.
 *
 * @param factor what the number must be multiplied by to be exact
 * @param right whether it differs from the exact number only by rounding
 * @param names the quantities of the problem in the expression that it is the value of
 */
record Restatement(double number, double factor, boolean right, Set<String> names) {}
