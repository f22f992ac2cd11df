package org.swarf.authoring.variant;

/** The part that a quantity has in a question. */
public enum Role {
    GIVEN,
    ASKED,
    NEITHER
}
