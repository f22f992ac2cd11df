package org.swarf.working;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.notation.Notation;

/**
 * One line of working as it was read. No value of the instance has been looked at.
 *
 * @param chains its equations. If the line has a fault, they hold only the sides that could be read
 * @param notation the names that are known after this line
 * @param fault why the line cannot be read, or empty
 */
record ReadLine(int number, String text, List<Chain> chains, Notation notation, String fault) {
    /**
     * Sides that are set equal to each other.
     *
     * @param continues whether its first side is set equal to the last side of the line before
     * @param definition the name of the student's own that stands before the first side
     * @param firstSign how many equals signs of the line come before the first side
     */
    record Chain(
            List<Side> sides, boolean continues, @Nullable Definition definition, int firstSign) {}

    /**
     * A name that the student introduces.
     *
     * @param head the name, or a function of it such as {@code tan(beta)}
     */
    record Definition(String name, Expr head) {}

    boolean isRemark() {
        return chains.isEmpty() && fault.isEmpty();
    }
}
