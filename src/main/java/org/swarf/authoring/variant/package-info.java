/**
 * Writes a variant of a calculation: the file of a problem with the same laws, but other givens and unknowns. The work
 * has no limits of its own, so an author's problem comes here only within a sandbox.
 */
package org.swarf.authoring.variant;
