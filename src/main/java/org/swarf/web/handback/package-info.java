/** Showing a scanned paper to its student and to the staff. */
package org.swarf.web.handback;
