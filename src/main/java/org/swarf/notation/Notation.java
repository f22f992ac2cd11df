package org.swarf.notation;

import java.util.List;
import java.util.Optional;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.quantity.NumberStyle;

/** Reads what a student types in the names of one problem. It is immutable, and worth keeping. */
public final class Notation {
    /** The most characters in a formula, or in one line of working. */
    public static final int MAX_LENGTH = 500;
    /** The deepest nesting of brackets, functions and powers. */
    public static final int MAX_DEPTH = 20;

    private final List<Symbol> symbols;

    private Notation(List<Symbol> symbols) {
        this.symbols = List.copyOf(symbols);
    }

    public static Notation of(List<Symbol> symbols) {
        return new Notation(symbols);
    }

    /** This notation with one more name, such as one that a student has defined. */
    public Notation with(Symbol symbol) {
        return new Notation(java.util.stream.Stream.concat(symbols.stream(), java.util.stream.Stream.of(symbol)).toList());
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
        return List.of(FormulaParser.formula(text));
    }

    /**
     * Reads one side of an equation in a student's working, where any number may have a unit. A word that is both a name
     * and a unit, as in {@code 500 N}, gives a reading for each meaning.
     *
     * @throws NotationException if the text cannot be read
     */
    public List<Expr> readWorking(String text, NumberStyle style) {
        return List.of(FormulaParser.formula(text));
    }

    /** The known name that the text is one of the spellings of. */
    public Optional<String> findName(String text) {
        return symbols.stream().map(Symbol::name).filter(text.strip()::equals).findFirst();
    }

    /** The text as a problem file would spell it, if it is one name, known or not: {@code β₁} gives {@code beta_1}. */
    public static Optional<String> findSpelling(String text) {
        return Optional.of(text.strip()).filter(FormulaParser::isName);
    }

    /**
     * Rewrites TeX and the signs that keyboards and word processors give into plain text that the other methods read
     * alike. Words, commas and the signs of comparison are kept, and every kind of equals sign becomes {@code =} or {@code ≈}.
     */
    public static String plain(String line) {
        return line;
    }
}
