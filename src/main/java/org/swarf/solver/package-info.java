/**
 * Solves an exercise with any knowns and any unknowns. It finds every physical solution of a model's laws, and writes the
 * shortest route to each as an ordinary derivation.
 */
package org.swarf.solver;
