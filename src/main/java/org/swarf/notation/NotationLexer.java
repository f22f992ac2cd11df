package org.swarf.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.swarf.formula.Expr;
import org.swarf.quantity.NumberStyle;
import org.swarf.quantity.Unit;

/** Cuts a plain text into numbers, names, functions, units and signs, for one pass. */
final class NotationLexer {
    private static final List<String> CURRENCIES =
            List.of("$", "€", "£", "₹", "¥", "Rs.", "Rs", "USD", "EUR", "GBP", "INR", "JPY");

    /** What stands before a function in text that is pasted from a program. */
    private static final List<String> MODULES = List.of("Math.", "math.", "np.", "numpy.");

    private final Source source;
    private final String text;
    private final Doubts doubts;
    private final NumeralScanner numerals;
    private final UnitScanner units;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final Set<String> unknownNames = new LinkedHashSet<>();

    /** For each open bracket, whether a comma in it separates the values of a function. */
    private final Deque<Boolean> commaSeparates = new ArrayDeque<>();

    private int at;

    NotationLexer(Source source, Doubts doubts) {
        this.source = source;
        this.text = source.text();
        this.doubts = doubts;
        this.numerals = new NumeralScanner(source, doubts);
        this.units = new UnitScanner(source, doubts);
    }

    /** The lexemes, of which the last marks the end. */
    List<Lexeme> read() {
        for (at = Chars.skipSpaces(text, 0); at < text.length(); at = Chars.skipSpaces(text, at)) {
            if (!unit()) {
                next(text.charAt(at));
            }
        }
        lexemes.add(Lexeme.sign((char) 0, text.length(), text.length()));
        return lexemes;
    }

    List<String> unknownNames() {
        return List.copyOf(unknownNames);
    }

    private Lexeme last() {
        return lexemes.isEmpty() ? Lexeme.sign((char) 0, 0, 0) : lexemes.get(lexemes.size() - 1);
    }

    private void add(Lexeme lexeme) {
        lexemes.add(lexeme);
        at = lexeme.end();
    }

    /** Reads a unit if one can stand here. */
    private boolean unit() {
        Lexeme last = last();
        char c = text.charAt(at);
        boolean afterNumber = last.kind() == Lexeme.Kind.NUMBER;
        boolean afterValue = last.endsOperand() && last.kind() != Lexeme.Kind.UNIT;
        Lexeme unit = null;
        if (c == '[' && (afterValue || last.sign() == '*')) {
            boolean attached = afterValue && !afterNumber && last.end() == at;
            unit = units.scanBracketed(at, attached ? Lexeme.Kind.NUMBER_OF : Lexeme.Kind.UNIT);
        } else if (c == '(' && afterValue && last.end() < at && text.endsWith(")")) {
            unit = Chars.closingAt(text, at) == text.length() - 1 ? units.scanBracketed(at, Lexeme.Kind.UNIT) : null;
        } else if (afterNumber || (afterValue && mayFollowName(last, c))) {
            unit = units.scan(at, afterNumber);
        }
        if (unit != null) {
            add(unit);
        }
        return unit != null;
    }

    /** Known names after a name are a product. After a bracket that ends a side they may be its unit, as in (2 + 3) N. */
    private boolean mayFollowName(Lexeme last, char c) {
        if (!Character.isLetter(c)) {
            return c != '\'';
        }
        WordSplitter.Piece word = source.words().split(at);
        if (last.kind() == Lexeme.Kind.NAME && !(last.value() instanceof Expr.Pi)) {
            return source.isWorking() && !word.isKnown() && word.wordEnd() > at + 1;
        }
        return source.isWorking() || !word.isKnown();
    }

    private void next(char c) {
        boolean decimals = c == '.' && Chars.isDigit(Chars.at(text, at + 1));
        if (Chars.isDigit(c)
                || (decimals && !(last().endsOperand() && doubts.decide("point" + at, last().end() == at)))) {
            number();
        } else if (!currency().isEmpty()) {
            String currency = currency();
            at = Chars.skipSpaces(text, at + currency.length());
            number();
            add(units.scanRate(currency.replace(".", ""), at));
        } else if (Character.isLetter(c)) {
            word();
        } else if ("√∛∜".indexOf(c) >= 0) {
            TypedFunction root =
                    c == '√' ? TypedFunction.SQRT : c == '∛' ? TypedFunction.CBRT : TypedFunction.FOURTH_ROOT;
            add(Lexeme.function(root, at, at + 1, null));
        } else {
            sign(c);
        }
    }

    /** The currency that stands here before an amount, or empty. */
    private String currency() {
        for (String currency : CURRENCIES) {
            if (text.startsWith(currency, at) && Chars.isDigit(Chars.next(text, at + currency.length()))) {
                return Character.isLetter(currency.charAt(0))
                                && source.words().split(at).isExact()
                        ? ""
                        : currency;
            }
        }
        return "";
    }

    private void number() {
        boolean signed = last().sign() == '-'
                && lexemes.size() > 1
                && lexemes.get(lexemes.size() - 2).sign() == '^';
        add(numerals.scan(at, signed ? '^' : last().sign(), Boolean.TRUE.equals(commaSeparates.peek())));
    }

    private void sign(char c) {
        if (Chars.opens(c)) {
            commaSeparates.push(separatesByComma());
        } else if (Chars.closes(c)) {
            commaSeparates.poll();
        } else if (".,;".indexOf(c) >= 0 && at == text.length() - 1 && !lexemes.isEmpty()) {
            at++;
            return;
        } else if ("+-*×·./:⁄^|,;_".indexOf(c) < 0) {
            throw unexpected(c);
        }
        add(Lexeme.sign("×·.".indexOf(c) >= 0 ? '*' : ":⁄".indexOf(c) >= 0 ? '/' : c == ';' ? ',' : c, at, at + 1));
    }

    /** In max(1,2) the comma separates, but in max(0,5; 1) and max(0,5, 1) the first is a decimal mark. */
    private boolean separatesByComma() {
        TypedFunction function = last().function();
        boolean mayTakeTwo = source.style() == NumberStyle.POINT
                && (function == TypedFunction.LOG || text.startsWith("root", last().start()));
        if (function == null || !(function.takesSeveral() || mayTakeTwo)) {
            return false;
        }
        String inside = text.substring(at, Chars.closingAt(text, at));
        return inside.contains(",")
                && !inside.contains(";")
                && !inside.contains(", ")
                && (function.takesSeveral() || doubts.decide("comma" + at, false));
    }

    private NotationException unexpected(char c) {
        if (c == '\\') {
            String command = text.substring(at, Math.min(Chars.latinEnd(text, at + 1), at + 20));
            return new NotationException("The TeX command " + command + " cannot be read here.");
        }
        String sign = "“" + Character.toString(text.codePointAt(at)) + "”";
        if ("=≈<>≤≥≠".indexOf(c) >= 0) {
            return new NotationException("Only one expression can be read here, with no " + sign + " in it.");
        }
        return new NotationException(
                "The sign " + sign + " cannot be read" + (at == 0 ? "." : " after " + source.upTo(at) + "."));
    }

    private void word() {
        for (String module : MODULES) {
            if (text.startsWith(module, at) && Chars.isLatin(Chars.at(text, at + module.length()))) {
                at += source.words().split(at).isExact() ? 0 : module.length();
            }
        }
        WordSplitter.Piece piece = source.words().split(at);
        while (piece != null) {
            WordSplitter.Piece rival = piece.rival();
            WordSplitter.Piece chosen = rival != null && doubts.decide("split" + at, false) ? rival : piece;
            add(lexeme(chosen));
            piece = chosen.next();
        }
    }

    private Lexeme lexeme(WordSplitter.Piece piece) {
        int end = piece.end();
        Symbol symbol = piece.symbol();
        TypedFunction function = piece.function();
        if (isTimes(piece)) {
            return Lexeme.sign('*', at, end);
        }
        if (symbol != null) {
            return Lexeme.of(Lexeme.Kind.NAME, at, end, name(symbol.name()), symbol.isAngle());
        }
        if (function != null) {
            boolean mayBeProduct = function.givesAngle()
                    && Character.toLowerCase(text.charAt(at)) == 'a'
                    && Character.toLowerCase(text.charAt(at + 1)) != 'r';
            Optional<Symbol> factor =
                    mayBeProduct ? source.words().findExact(text.substring(at, at + 1)) : Optional.empty();
            return Lexeme.function(
                    function, at, end, factor.map(known -> name(known.name())).orElse(null));
        }
        if (piece.kind() == WordSplitter.Kind.PI) {
            return Lexeme.of(Lexeme.Kind.NAME, at, text.startsWith("()", end) ? end + 2 : end, new Expr.Pi(), false);
        }
        if (piece.kind() == WordSplitter.Kind.EULER
                || (last().sign() == '_' && end == at + 1 && text.charAt(at) == 'e')) {
            return Lexeme.of(Lexeme.Kind.EULER, at, end, TypedFunction.EXP.of(Expr.Constant.of(1)), false);
        }
        String spelling = NameSpelling.of(text.substring(at, end));
        unknownNames.add(spelling);
        return Lexeme.of(Lexeme.Kind.NAME, at, end, name(spelling), GreekLetters.isLetter(text.charAt(at)));
    }

    /** Whether the piece is an x between two values. In working that may be so even if x is a name. */
    private boolean isTimes(WordSplitter.Piece piece) {
        int end = piece.end();
        boolean named = piece.kind() != WordSplitter.Kind.TIMES;

        if (Character.toLowerCase(text.charAt(at)) != 'x'
                || end != at + 1
                || !(last().endsOperand() || last().sign() == '|')) {
            return false;
        }
        char next = Chars.next(text, end);
        boolean negative =
                next == '-' && last().end() < at && Chars.isDigit(Chars.at(text, Chars.skipSpaces(text, end) + 1));
        if (!Chars.startsOperand(next) && !CURRENCIES.contains(String.valueOf(next)) && next != '.' && !negative) {
            return false;
        }
        return !named || (source.isWorking() && doubts.decide("times", Chars.isDigit(next)));
    }

    private static Expr name(String name) {
        return new Expr.Name(name, -1, Unit.ONE);
    }
}
