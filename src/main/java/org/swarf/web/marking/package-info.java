/** The pages on which staff mark written answers, and a marking as its student sees it. */
package org.swarf.web.marking;
