/** Students' reports on problems, their requests for a second look at a mark, and the replies of the staff. */
package org.swarf.assessment.report;
