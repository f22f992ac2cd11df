package org.swarf.working;

/** How the angles of an expression are meant. */
enum AngleMode {
    DEGREES,
    /** Every angle is in radians, as in {@code pi/4 + alpha/2}. */
    RADIANS,
    /** Angles are in degrees but are converted by hand, as in {@code sin(alpha pi/180)} and {@code atan(r) 180/pi}. */
    CONVERTED
}
