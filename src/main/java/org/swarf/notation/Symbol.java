package org.swarf.notation;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A name that a student may use.
 *
 * @param name its spelling in a problem file, such as {@code F_c}
 * @param tex its symbol, which a student may type in place of the name
 */
public record Symbol(String name, String tex, boolean isAngle) {
    /** The name with its Greek letters as signs, such as α_b. It is read as this symbol. */
    public String typed() {
        return Arrays.stream(name.split("_", -1))
                .map(part -> part.equals("pi") ? part : GreekLetters.letterOrWord(part))
                .collect(Collectors.joining("_"));
    }
}
