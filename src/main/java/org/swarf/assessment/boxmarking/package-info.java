/** Turns scanned papers into answers. Sure readings of bubbles are entered at once, and every other box waits in a queue
 * for a person, who marks it from its picture. */
package org.swarf.assessment.boxmarking;
