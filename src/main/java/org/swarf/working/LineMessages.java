package org.swarf.working;

import java.util.List;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;

/** The sentences about a line of working. None of them holds a value that the student has not written. */
final class LineMessages {
    static final String CORRECT = "True.";
    static final String CARRIED = "This follows from your own earlier value, which is wrong.";
    static final String REMARK = "A remark: it has no equals sign.";
    static final String TOO_INTRICATE = "The working is too intricate to follow from here on. Shorten the lines above.";
    static final String CALCULUS =
            "Swarf does not check derivatives, sums or integrals. Put a name in place of this part.";
    static final String OTHER_KIND = "They are different kinds of quantity, so check the units.";
    static final String NO_VALUE = "One of them has no value: look for a division by zero or an impossible root.";
    static final String RADIANS = "Your calculator seems to be set to radians, and these angles are in degrees.";
    static final String ARITHMETIC = "Work this part out again.";
    static final String MUST_BE_EXACT =
            "It is close, but this value must be exact, or within the tolerance that the question gives.";
    static final String NOT_GENERAL = "It must hold for all values, and not only for some.";

    private static final List<String> ORDINALS =
            List.of("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ", -1));
    private static final int MAX_QUOTED = 40;

    private LineMessages() {}

    static String definition(String name) {
        return "This defines " + name + ", a name of your own.";
    }

    static String redefinition(String name) {
        return "This gives your name " + name + " a new meaning.";
    }

    static String unknownName(String name, List<Variable> known) {
        return "“" + name + "” is not known here. The names are "
                + WordList.of(known.stream().map(Variable::name).toList(), "and")
                + ". To use one of your own, first define it on a line such as “" + name + " = …”.";
    }

    /** {@code sign} counts from 1 among the line's {@code signs}. */
    static String failure(int sign, int signs, Side earlier, Side later) {
        String which = signs == 1
                ? "This equation is false: "
                : "The " + ORDINALS.get(Math.min(sign, ORDINALS.size()) - 1) + " = fails: ";
        return which + quoted(earlier) + " is not " + quoted(later) + ".";
    }

    static String roundedTooFar(int figures) {
        return "It is rounded too far. Keep at least " + figures + " significant figures.";
    }

    static String methodMarks(double share) {
        return "Your working shows the right method, which earns " + Math.round(share * 100) + "% of the mark.";
    }

    private static String quoted(Side side) {
        String text = side.text().replaceAll("\\^\\((\\d+)\\)", "^$1");
        boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTED;
        return "“" + (cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED - 1)) + "…" : text) + "”";
    }
}
