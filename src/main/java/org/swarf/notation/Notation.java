package org.swarf.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarf.formula.Expr;
import org.swarf.quantity.NumberStyle;

/** Reads what a student types in the names of one problem. It is immutable, and worth keeping. */
public final class Notation {
    /** The most characters in a formula, or in one line of working. */
    public static final int MAX_LENGTH = 500;
    /** The deepest nesting of brackets, functions and powers. */
    public static final int MAX_DEPTH = 20;

    /** The most readings of one text. */
    public static final int MAX_READINGS = 8;

    private static final int MAX_NAME_LENGTH = 80;

    private final List<NameMatcher> names;
    private final List<Symbol> symbols;

    private Notation(List<NameMatcher> names) {
        this.names = names;
        this.symbols = names.stream().map(NameMatcher::symbol).toList();
    }

    public static Notation of(List<Symbol> symbols) {
        return new Notation(symbols.stream().map(NameMatcher::new).toList());
    }

    /** This notation with one more name, such as one that a student has defined. It replaces one of the same spelling. */
    public Notation with(Symbol symbol) {
        List<NameMatcher> more = new ArrayList<>(names);
        more.removeIf(name -> name.symbol().name().equals(symbol.name()));
        more.add(new NameMatcher(symbol));
        return new Notation(more);
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    /**
     * Reads an expression in which a known name is never taken for a unit. There are several readings, the likeliest first,
     * only if the text is ambiguous, as {@code a/b c} is. The names in the trees are not bound to slots.
     *
     * @throws NotationException if the text cannot be read
     */
    public List<Expr> readFormula(String text, NumberStyle style) {
        return read(text, style, false);
    }

    /**
     * Reads one side of an equation in a student's working, where any number may have a unit. A word that is both a name
     * and a unit, as in {@code 500 N}, gives a reading for each meaning.
     *
     * @throws NotationException if the text cannot be read
     */
    public List<Expr> readWorking(String text, NumberStyle style) {
        return read(text, style, true);
    }

    private List<Expr> read(String text, NumberStyle style, boolean isWorking) {
        String plain = text.length() > MAX_LENGTH ? text : plain(text);
        // Some characters stand for several, but only a text made for the purpose doubles in length.
        if (text.length() > MAX_LENGTH || plain.length() > 2 * MAX_LENGTH) {
            throw new NotationException("At most " + MAX_LENGTH + " characters can be read.");
        }
        return ReadingSearch.of(new Source(plain, style, isWorking, new WordSplitter(plain, names, isWorking)));
    }

    /** The known name that the text is one of the spellings of. */
    public Optional<String> findName(String text) {
        String plain = text.length() > MAX_NAME_LENGTH ? "" : plain(text);
        if (!Character.isLetter(Chars.at(plain, 0))) {
            return Optional.empty();
        }
        WordSplitter.Piece piece = new WordSplitter(plain, names, false).split(0);
        return Optional.ofNullable(piece.symbol())
                .filter(symbol -> piece.end() == plain.length())
                .map(Symbol::name);
    }

    /** How a student would type one of these symbols: as it is printed, such as α_b, or by its name if that is unclear. */
    public String typed(Symbol symbol) {
        String printed = plain(symbol.tex())
                .replace("{", "")
                .replace("}", "")
                .replace(',', '_')
                .replace("Δ ", "Δ");
        boolean shared = symbols.stream()
                .anyMatch(other -> !other.equals(symbol) && other.tex().equals(symbol.tex()));
        return !shared && findName(printed).equals(Optional.of(symbol.name())) ? printed : symbol.name();
    }

    /** The text as a problem file would spell it, if it is one name, known or not: {@code β₁} gives {@code beta_1}. */
    public static Optional<String> findSpelling(String text) {
        return text.length() > MAX_NAME_LENGTH ? Optional.empty() : NameSpelling.find(plain(text));
    }

    /**
     * Rewrites TeX and the signs that keyboards and word processors give into plain text that the other methods read
     * alike. Words, commas and the signs of comparison are kept, and every kind of equals sign becomes {@code =} or {@code ≈}.
     */
    public static String plain(String line) {
        return PlainNotation.of(line);
    }
}
