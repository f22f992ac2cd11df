package org.swarf.authoring.variant;

/** The part that a quantity has in a question. */
public enum QuantityRole {
    GIVEN,
    ASKED,
    NEITHER
}
