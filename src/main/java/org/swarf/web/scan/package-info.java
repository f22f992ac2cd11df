/** Uploading scanned papers, and sorting their pages to students. */
package org.swarf.web.scan;
