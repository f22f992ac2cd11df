package org.swarf.authoring.form;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.problem.ProofCatalog;

/** The field for the derivation of a step's formula. */
final class ProofField {
    /** A line of a derivation that is no sentence: its keyword, the name that it fixes, and the rest. */
    private static final Pattern KEYWORD_LINE =
            Pattern.compile("(?m)^( *(?:for|let|assume|so|symbol|fix(?= )))([^:\\n]*:)(.*)$");

    private ProofField() {}

    static FormField of(GroupBuilder step) {
        return step.field(ProofCatalog.KEY, "Derivation", FormField.Kind.DERIVATION)
                .withPlaceholder("The cut takes this many revolutions.\nlet: n = L / f\nEach lasts `1 / N`.\n"
                        + "let: T_m = n / N\nPut the two together.\nso: T_m = L / (f * N)")
                .withHint("A reason, and its equation on the next line: after let: to define a name, or after so: if it"
                        + " follows. Swarf checks each so: line. The last is the step's formula.");
    }

    /** Replaces names in the sentences and the equations of a derivation. */
    static String renamed(String derivation, Map<String, String> names) {
        return ProblemNames.inSentence(
                KEYWORD_LINE.matcher(derivation).replaceAll(line -> Matcher.quoteReplacement(renamedLine(line, names))),
                names);
    }

    private static String renamedLine(MatchResult line, Map<String, String> names) {
        String keyword = line.group(1).strip();
        if (!keyword.equals("fix") && !line.group(2).equals(":")) {
            return line.group();
        }
        // Only the name is renamed in a symbol's line, since the rest is TeX.
        String rest = line.group(3);
        int end = keyword.equals("symbol") ? Math.max(0, rest.indexOf('=')) : rest.length();
        return line.group(1)
                + ProblemNames.inFormula(line.group(2) + rest.substring(0, end), names)
                + rest.substring(end);
    }
}
