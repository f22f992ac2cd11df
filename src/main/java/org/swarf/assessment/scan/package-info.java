/** The store of scans: the uploaded files, and their pages with pictures, readings and students. */
package org.swarf.assessment.scan;
