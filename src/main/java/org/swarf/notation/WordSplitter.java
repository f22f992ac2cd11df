package org.swarf.notation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Splits the letters that are run together in one text, such as Fctanα, into known names and functions. The split with
 * the fewest pieces wins. A wrong letter case, an x for "times" and an unknown name are each a later resort.
 */
final class WordSplitter {
    enum Kind {
        NAME,
        FUNCTION,
        PI,
        EULER,
        TIMES,
        UNKNOWN
    }

    /**
     * The first piece of a split.
     *
     * @param cost that of this piece and all that follow
     * @param rival another split from the same place that is just as good
     */
    record Piece(
            Kind kind,
            int end,
            int cost,
            @Nullable Symbol symbol,
            @Nullable TypedFunction function,
            @Nullable Piece next,
            @Nullable Piece rival) {
        /** Whether the whole split needed no resort. */
        boolean isExact() {
            return cost < TIMES_COST;
        }

        boolean isKnown() {
            return cost < UNKNOWN_COST;
        }

        int wordEnd() {
            Piece last = this;
            while (last.next != null) {
                last = last.next;
            }
            return last.end;
        }
    }

    private static final int FILE_SPELLING_COST = 9;
    private static final int PIECE_COST = 10;
    private static final int TIMES_COST = 10_000;
    private static final int CASE_COST = 20_000;
    private static final int UNKNOWN_COST = 1_000_000;

    /** The letters whose capital never means another quantity in machining, as those of d, f, n and t do. */
    private static final String CASELESS_LETTERS = "lvx";

    private final String text;
    private final List<NameMatcher> names;
    private final boolean allNamesKnown;
    private final @Nullable Piece[] best;

    /** {@code allNamesKnown} says that the problem has no other name that a letter in the wrong case could mean. */
    WordSplitter(String text, List<NameMatcher> names, boolean allNamesKnown) {
        this.text = text;
        this.names = names;
        this.allNamesKnown = allNamesKnown;
        this.best = new Piece[text.length()];
    }

    /** The best split of the word that starts with the letter at this place. */
    Piece split(int start) {
        Piece known = best[start];
        if (known != null) {
            return known;
        }
        Piece found = functions(start, names(start, constants(start)));
        if (found == null || !found.isExact()) {
            found = resorts(start, found);
        }
        best[start] = found;
        return found;
    }

    Optional<Symbol> findExact(String name) {
        for (NameMatcher matcher : names) {
            if (matcher.symbol().name().equals(name)) {
                return Optional.of(matcher.symbol());
            }
        }
        return Optional.empty();
    }

    private @Nullable Piece constants(int start) {
        char c = text.charAt(start);
        if (c == 'π' || c == 'Π' || text.regionMatches(true, start, "pi", 0, 2)) {
            // A known name such as P_i goes first.
            return offer(
                    null,
                    Kind.PI,
                    start + (Chars.isLatin(c) ? 2 : 1),
                    c == 'P' ? PIECE_COST + 1 : PIECE_COST,
                    null,
                    null);
        }
        // A lone e is more likely an unknown name, unless the text has a power of e or a logarithm.
        boolean evident = !allNamesKnown
                && !Character.isLetter(Chars.at(text, start - 1))
                && !Character.isLetter(Chars.at(text, start + 1))
                && (text.contains("e^") || text.contains("log(") || text.contains("exp("));
        boolean euler = c == 'e' && (Chars.at(text, start + 1) == '^' || followsLogarithm(start) || evident);
        return euler ? offer(null, Kind.EULER, start + 1, PIECE_COST + 1, null, null) : null;
    }

    private boolean followsLogarithm(int start) {
        int end = start - (Chars.isLatin(Chars.at(text, start - 1)) ? 0 : 1);
        return text.startsWith("ln", end - 2) || text.startsWith("log", end - 3);
    }

    private @Nullable Piece names(int start, @Nullable Piece soFar) {
        Piece found = soFar;
        char initial = Character.toLowerCase(text.charAt(start));
        for (NameMatcher matcher : names) {
            int end = matcher.mayStartWith(initial) ? matcher.end(text, start, false) : -1;
            if (end > 0) {
                String name = matcher.symbol().name();
                boolean asInFile = end - start == name.length() && text.startsWith(name, start);
                if (asInFile || !matcher.isFunction() || !hasKnownArgument(start)) {
                    found = offer(
                            found, Kind.NAME, end, asInFile ? FILE_SPELLING_COST : PIECE_COST, matcher.symbol(), null);
                }
            }
        }
        return found;
    }

    /** The symbol tan φ is a name only where φ is none. */
    private boolean hasKnownArgument(int start) {
        int at = start;
        for (TypedFunction.Word word : TypedFunction.startingWith(text.charAt(start))) {
            at = text.startsWith(word.text(), start)
                    ? Math.max(at, start + word.text().length())
                    : at;
        }
        while (Chars.at(text, at) == ' ' || Chars.opens(Chars.at(text, at))) {
            at++;
        }
        return at > start && Character.isLetter(Chars.at(text, at)) && split(at).isExact();
    }

    private @Nullable Piece functions(int start, @Nullable Piece soFar) {
        Piece found = soFar;
        for (TypedFunction.Word word : TypedFunction.startingWith(text.charAt(start))) {
            int end = start + word.text().length();
            if (text.regionMatches(true, start, word.text(), 0, end - start)) {
                char next = Chars.next(text, end);
                boolean needsBracket = word.function().takesSeveral() || word.function() == TypedFunction.SAME_ANGLE;
                boolean applied =
                        needsBracket ? Chars.opens(next) : Chars.startsOperand(next) || "^_-|.".indexOf(next) >= 0;
                // Two letters are as likely a name, such as t_g. Without an argument, ln is more likely l times n.
                int cost = !applied ? CASE_COST : end - start == 2 ? PIECE_COST + 1 : PIECE_COST;
                if (applied || !needsBracket) {
                    found = offer(found, Kind.FUNCTION, end, cost, null, word.function());
                }
            }
        }
        return found;
    }

    private Piece resorts(int start, @Nullable Piece soFar) {
        Piece found = inOtherCase(start, soFar);
        char c = text.charAt(start);
        boolean betweenValues =
                start > 0 && Chars.next(text, start + 1) != 0 && !Chars.closes(Chars.next(text, start + 1));
        boolean named = c == 'x' && !allNamesKnown && findExact("x").isPresent();
        if ((c == 'x' || c == 'X') && betweenValues && !named) {
            found = offer(found, Kind.TIMES, start + 1, TIMES_COST, null, null);
        }
        if (found != null && found.cost < UNKNOWN_COST) {
            return found;
        }
        int end = unknownEnd(start);
        Piece next = Character.isLetter(Chars.at(text, end)) ? split(end) : null;
        int cost = UNKNOWN_COST + (next == null ? 0 : next.cost);
        boolean startsWithFunction = found != null
                && found.kind == Kind.FUNCTION
                && found.end - start > 2
                && GreekLetters.isName(text.substring(found.end, Math.max(found.end, Chars.latinEnd(text, found.end))));
        return found != null && (found.cost < cost || startsWithFunction)
                ? found
                : new Piece(Kind.UNKNOWN, end, cost, null, null, next, null);
    }

    /** An unknown name stops before a function that ends its word, as the k of ksin does. */
    private int unknownEnd(int start) {
        int end = NameSpelling.end(text, start);
        boolean applied = end - start > 3 && Chars.startsOperand(Chars.next(text, end)) && text.charAt(end - 4) != '_';
        return applied && List.of("sin", "cos", "tan", "cot").contains(text.substring(end - 3, end)) ? end - 3 : end;
    }

    /** Accepts a wrong letter case if only one name fits. A t is never a T, and a Δ never a δ. */
    private @Nullable Piece inOtherCase(int start, @Nullable Piece soFar) {
        char typed = text.charAt(start);
        char initial = Character.toLowerCase(typed);
        Piece found = soFar;
        for (NameMatcher matcher : names) {
            int end = matcher.mayStartWith(initial) ? matcher.end(text, start, true) : -1;
            if (end < 0 || matcher.isFunction() || !fitsAlone(matcher, start, end)) {
                continue;
            }
            String name = matcher.symbol().name();
            boolean otherT = initial == 't' && name.charAt(0) != typed && Chars.latinEnd(name, 0) == 1;
            boolean lone = end == start + 1 && Chars.isLatin(typed) && CASELESS_LETTERS.indexOf(initial) < 0;
            if (!otherT && typed != 'Δ' && (allNamesKnown || !lone)) {
                found = offer(found, Kind.NAME, end, CASE_COST, matcher.symbol(), null);
            }
        }
        return found;
    }

    private boolean fitsAlone(NameMatcher matcher, int start, int end) {
        for (NameMatcher other : names) {
            if (other != matcher && other.end(text, start, true) == end) {
                return false;
            }
        }
        return true;
    }

    /** The better of a split and the one that begins with this piece, if a piece can end there. */
    private @Nullable Piece offer(
            @Nullable Piece soFar,
            Kind kind,
            int end,
            int own,
            @Nullable Symbol symbol,
            @Nullable TypedFunction function) {
        char after = Chars.at(text, end);
        boolean subscripted =
                after == '_' || after == '\'' || (Chars.isDigit(after) && !Chars.closes(text.charAt(end - 1)));
        if (subscripted
                && (kind == Kind.NAME
                        || kind == Kind.EULER
                        || (!Chars.isDigit(after) && function != TypedFunction.LOG))) {
            return soFar;
        }
        Piece next = Character.isLetter(after) ? split(end) : null;
        int cost = own + (next == null ? 0 : next.cost);
        Piece piece = new Piece(kind, end, cost, symbol, function, next, null);
        return soFar == null ? piece : better(soFar, piece);
    }

    /** Of two exact splits, one that reads further wins, as a_1 does over a in a[1]. */
    private static Piece better(Piece one, Piece other) {
        int further = one.wordEnd() - other.wordEnd();
        if (further != 0 && one.isExact() && other.isExact()) {
            return further > 0 ? one : other;
        }
        if (one.cost != other.cost) {
            return one.cost < other.cost ? one : other;
        }
        Piece first = one.end >= other.end ? one : other;
        Piece rival = further != 0 ? null : one.end >= other.end ? other : one;
        return new Piece(first.kind, first.end, first.cost, first.symbol, first.function, first.next, rival);
    }
}
