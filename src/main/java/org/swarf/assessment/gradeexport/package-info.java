/** The gradebook as files for other programs: in the layouts that four LMSs import, and in long form with the mark of every part. */
package org.swarf.assessment.gradeexport;
