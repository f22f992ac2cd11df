/** Marking the answer boxes of scanned papers on screen, a question at a time. */
package org.swarf.web.boxmarking;
