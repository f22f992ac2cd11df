/** Takes in files of scans, and reads their pages in the background. */
package org.swarf.assessment.scanupload;
