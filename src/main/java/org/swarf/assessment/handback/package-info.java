/** Gives scanned papers to those who may see them, as pages and as cut-outs, and purges an exam's scans. */
package org.swarf.assessment.handback;
