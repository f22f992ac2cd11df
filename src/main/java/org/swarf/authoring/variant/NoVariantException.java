package org.swarf.authoring.variant;

/** A problem cannot be asked in the chosen way. The message tells its author why. */
final class NoVariantException extends RuntimeException {
    NoVariantException(String why) {
        super(why, null, false, false);
    }
}
