package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a line into statements, and a statement into the texts between its equals signs. */
final class LineSplitter {
    /** A comparison ends a statement too, because only equations are judged. */
    private static final Pattern BETWEEN_STATEMENTS = Pattern.compile("<=>|==?>|-+>|<=|>=|!=|=/=|[;<>≤≥≠→⇒⟹⇔↔∴∵]");

    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(?:#|//).*");

    /** The text before, between or after equals signs. {@code approximate} is true if the sign before it is ≈. */
    record Piece(String text, boolean approximate) {}

    private LineSplitter() {}

    /** The statements that have an equals sign. Each has at least two pieces, which may be empty. */
    static List<List<Piece>> equations(String line) {
        List<List<Piece>> equations = new ArrayList<>();
        String bare = line.indexOf('#') < 0 && line.indexOf('/') < 0
                ? line
                : COMMENT.matcher(line).replaceFirst("");
        for (String statement : BETWEEN_STATEMENTS.split(bare, -1)) {
            List<Piece> pieces = pieces(statement
                    .replace(":=", "=")
                    .replace("==", "=")
                    .replace("~=", "≈")
                    .replace("=~", "≈"));
            if (pieces.size() > 1) {
                equations.add(pieces);
            }
        }
        return equations;
    }

    private static List<Piece> pieces(String statement) {
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= statement.length(); at++) {
            if (at == statement.length() || statement.charAt(at) == '=' || statement.charAt(at) == '≈') {
                pieces.add(new Piece(
                        statement.substring(start, at).strip(), start > 0 && statement.charAt(start - 1) == '≈'));
                start = at + 1;
            }
        }
        return pieces;
    }
}
