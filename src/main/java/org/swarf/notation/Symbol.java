package org.swarf.notation;

/**
 * A name that a student may use.
 *
 * @param name its spelling in a problem file, such as {@code F_c}
 * @param tex its symbol, which a student may type in place of the name
 */
public record Symbol(String name, String tex, boolean isAngle) {}
