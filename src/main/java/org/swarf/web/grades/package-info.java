/** The pages that set up a course's grading, fill in typed columns, excuse students, and show a student their standing. */
package org.swarf.web.grades;
