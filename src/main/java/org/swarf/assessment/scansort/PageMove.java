package org.swarf.assessment.scansort;

import org.swarf.assessment.scan.StoredScan;

/** A page as it was seen, and as it is to be. */
record PageMove(StoredScan from, StoredScan to) {}
