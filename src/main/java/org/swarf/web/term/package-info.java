/** Starting a course from a plan or from an earlier course, and copying an assessment. */
package org.swarf.web.term;
