/** The exam room: the code that a student needs to start, and how far each student has come. */
package org.swarf.assessment.room;
