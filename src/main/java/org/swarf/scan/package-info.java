/** Reads scanned exam papers: opens the files, identifies and straightens each page, and reads its bubbles. */
package org.swarf.scan;
