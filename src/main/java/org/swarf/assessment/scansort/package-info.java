/** Sorts scanned pages to students, by their codes and bubbled IDs or by hand, and has their readings entered. */
package org.swarf.assessment.scansort;
