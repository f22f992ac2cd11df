/** Learning outcomes, which an instructor ties to topics or questions, and their attainment as a report for accreditation. */
package org.swarf.assessment.outcome;
