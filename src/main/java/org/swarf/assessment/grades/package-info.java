/** A course's grade: its categories and letters, the columns that staff type or import, and each student's standing. */
package org.swarf.assessment.grades;
