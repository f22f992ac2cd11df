/**
 * Marking by a person: the queue of answers, the markers' decisions and the assessment's rubrics. Nothing here depends
 * on where an answer is shown from.
 */
package org.swarf.assessment.marking;
