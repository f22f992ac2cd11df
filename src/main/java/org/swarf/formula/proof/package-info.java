/** The line-by-line derivation of a formula: reading it, and verifying it numerically. */
package org.swarf.formula.proof;
