/** Starts a course from the packed plan or from an earlier course, copies assessments, and moves dates with a term. */
package org.swarf.term;
