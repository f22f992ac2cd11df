/** What a class has learned: the spread of its scores, the statistics of each question and part, and who is falling behind. */
package org.swarf.assessment.analysis;
