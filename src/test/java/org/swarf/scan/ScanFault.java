package org.swarf.scan;

/** What printers, scanners and cameras do to a page, in the order in which they do it. The strength is left to chance. */
public enum ScanFault {
    /** Printed at 88% to 97% of its size, or at up to 103%, and up to 2 mm out of place. */
    SCALED_PRINTING,
    /** Black is printed as a grey of 70 to 110. */
    PALE_TONER,
    /** A staple or a folded corner hides one of the top marks. */
    STAPLE,
    /** Three holes are punched in the left margin, one of them through the middle mark. */
    PUNCHED,
    /** Turned by up to 5° either way. */
    SKEW,
    /** Photographed on a dark desk, with each corner up to 7% of the page out of place. */
    PERSPECTIVE,
    /** One, two or three quarter turns. */
    QUARTER_TURN,
    /** Scanned at 150 dpi. */
    LOW_RESOLUTION,
    /** Out of focus by 0.12 to 0.22 mm. */
    BLUR,
    /** The light falls off by up to a quarter across the page, and a shadow with an edge takes 25% to 50% of the rest. */
    SHADOW,
    /** Grain with a standard deviation of 6 to 16 levels, and specks of dust. */
    NOISE,
    /** Everything is black or white, by a threshold of 50% to 70% of the paper's brightness. */
    ONE_BIT,
    /** Saved as a JPEG with a quality of 25% to 60%. */
    JPEG
}
