package org.swarf.formula.proof;

import java.util.ArrayList;
import java.util.List;
import org.swarf.formula.TexToPlainText;

/** Cuts a long term into pieces, between which a narrow screen may start a new line. */
public final class TexBreaks {
    /** About as many signs as fit on one line of a phone. */
    private static final int LINE = 22;

    private TexBreaks() {}

    /** Breaks before plus and minus signs, and within brackets only where a piece is still too long. */
    public static List<String> of(String tex) {
        return width(tex) <= LINE ? List.of(tex) : pieces(withFixedBrackets(tex), 0);
    }

    private static long width(String tex) {
        return TexToPlainText.of(tex).chars().filter(c -> c != ' ' && c != '_').count();
    }

    /** A bracket that grows with its contents must be closed in the same piece, and one of a fixed size need not be. */
    private static String withFixedBrackets(String tex) {
        return tex.replace("\\left(", "\\biggl(").replace("\\right)", "\\biggr)");
    }

    private static List<String> pieces(String tex, int level) {
        if (width(tex) <= LINE || level > 2) {
            return List.of(tex);
        }
        List<String> pieces = new ArrayList<>();
        int start = 0;
        int groups = 0;
        int brackets = 0;
        for (int at = 0; at < tex.length(); at++) {
            char c = tex.charAt(at);
            groups += c == '{' || tex.startsWith("\\left", at) ? 1 : c == '}' || tex.startsWith("\\right", at) ? -1 : 0;
            brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (groups == 0
                    && brackets <= level
                    && at > 2
                    && (tex.startsWith(" + ", at) || tex.startsWith(" - ", at))) {
                pieces.addAll(pieces(piece(tex, start, at), level + 1));
                start = at;
            }
        }
        pieces.addAll(pieces(piece(tex, start, tex.length()), level + 1));
        return pieces;
    }

    /** TeX takes a leading sign for that of a number, so the space after it is put back. */
    private static String piece(String tex, int start, int end) {
        return start == 0 ? tex.substring(0, end) : tex.charAt(start + 1) + "\\;" + tex.substring(start + 3, end);
    }
}
