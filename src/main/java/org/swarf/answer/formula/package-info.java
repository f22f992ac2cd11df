/** The answer type for a formula in a problem's own symbols. */
package org.swarf.answer.formula;
