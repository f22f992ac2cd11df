package org.swarf.working;

/**
 * The value that the student has last given a name.
 *
 * @param right whether it is the true value, apart from rounding
 */
record Claim(Amount amount, boolean right) {}
