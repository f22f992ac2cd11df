package org.swarf.formula.proof;

import java.util.List;
import java.util.Map;
import org.swarf.formula.ComparisonChain;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.YamlNode;

/**
 * The derivation of a formula, a line at a time. Reading it checks only its syntax; {@link ProofVerifier} does the rest.
 *
 * @param ranges the quantities that may take any value, by name
 * @param symbols the TeX of the names that are not printed in the usual way
 * @param within the relative error that an approximate equality may have
 * @param source the text that it was read from
 */
public record Proof(
        Map<String, Range> ranges, Map<String, String> symbols, double within, List<Line> lines, YamlNode source) {
    /** What a line does. All but the first and the last are premises. */
    public enum Role {
        WORDS,
        /** Defines a new name. Any further links of its chain are verified. */
        LET,
        /** States an equation, which a quantity that was free must satisfy from here on. */
        FIX,
        /** States an inequality, which holds from here on. */
        ASSUME,
        /** Follows from the premises above it. */
        SO
    }

    /** What stands between two terms. Those with two characters come first, so that the reader tries them first. */
    public enum Link {
        AT_MOST("<=", "\\le"),
        AT_LEAST(">=", "\\ge"),
        LESS("<", "<"),
        MORE(">", ">"),
        EQUAL("=", "="),
        NEARLY("≈", "\\approx");

        final String spelling;
        private final String tex;

        Link(String spelling, String tex) {
            this.spelling = spelling;
            this.tex = tex;
        }

        public String tex() {
            return tex;
        }

        boolean isEquality() {
            return this == EQUAL || this == NEARLY;
        }
    }

    /**
     * The values that a quantity takes, in {@code unit}.
     *
     * @param step the distance between them, or 0 if it takes all
     */
    public record Range(double from, double to, double step, Unit unit) {}

    /**
     * One line with its reason.
     *
     * @param why the reason, with its mathematics between backticks
     * @param name the quantity that the line defines or fixes, or empty
     * @param place the line's index in the source
     */
    public record Line(Role role, String why, List<Expr> terms, List<Link> links, String name, int place) {
        public boolean isPremise() {
            return role != Role.WORDS && role != Role.SO;
        }
    }

    /** Throws {@link FileFormatException} for a fault in the text. */
    public static Proof read(YamlNode text) {
        return new ProofReader(text).read();
    }

    /** The last line that has mathematics. The reader has seen to it that this is no premise. */
    public Line conclusion() {
        return lines.stream()
                .filter(line -> line.role != Role.WORDS)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** Whether the last line leads from this name to this formula, spelt just so. */
    public boolean concludes(String result, Expr formula) {
        Line last = conclusion();
        return last.terms.get(0) instanceof Expr.Name name
                && name.name().equals(result)
                && last.links.stream().allMatch(Link::isEquality)
                && last.terms.get(last.terms.size() - 1).equals(formula);
    }

    /** Whether one of the premises is this condition, spelt just so. */
    public boolean assumes(ComparisonChain condition) {
        List<String> links = condition.links().stream().map(Enum::name).toList();
        return lines.stream()
                .anyMatch(line -> line.role == Role.ASSUME
                        && line.terms.equals(condition.terms())
                        && line.links.stream().map(Enum::name).toList().equals(links));
    }

    public FileFormatException fault(Line line, String cause) {
        return source.faultInLine(line.place, cause);
    }
}
