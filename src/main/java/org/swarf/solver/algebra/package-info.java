/**
 * Rearranges an equation for one of its names, as a person would on paper. It proposes every branch, and leaves it to the
 * caller to test them with numbers.
 */
package org.swarf.solver.algebra;
