/**
 * "Solve my exercise": the list of models, the form in which a learner says what they know and want, and the solution.
 * The address holds the whole exercise, so nothing is stored.
 */
package org.swarf.web.solve;
