package org.swarf.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.quantity.Unit;

/** Finds the readings of a text, by a bounded number of passes that settle its doubts in different ways. */
final class ReadingSearch {
    private static final int MAX_PASSES = 2 * Notation.MAX_READINGS;

    private final Source source;
    private final List<Expr> readings = new ArrayList<>();
    private @Nullable NotationException fault;

    private ReadingSearch(Source source) {
        this.source = source;
    }

    /** If no pass succeeds, this throws the fault of the first. */
    static List<Expr> of(Source source) {
        ReadingSearch search = new ReadingSearch(source);
        List<Set<String>> passes = new ArrayList<>(List.of(Set.of()));
        for (int i = 0; i < passes.size() && search.readings.size() < Notation.MAX_READINGS; i++) {
            Doubts doubts = new Doubts(passes.get(i));
            search.pass(doubts);
            if (passes.size() < MAX_PASSES) {
                for (Set<String> variation : doubts.variations()) {
                    if (passes.size() < MAX_PASSES && !passes.contains(variation)) {
                        passes.add(variation);
                    }
                }
            }
        }
        if (search.readings.isEmpty()) {
            throw Objects.requireNonNull(search.fault);
        }
        return List.copyOf(search.readings);
    }

    private void pass(Doubts doubts) {
        try {
            NotationLexer lexer = new NotationLexer(source, doubts);
            Expr reading = parse(lexer.read(), doubts);
            if (!lexer.unknownNames().isEmpty()) {
                fault = fault == null ? NotationException.unknown(lexer.unknownNames()) : fault;
            } else if (!readings.contains(reading)) {
                readings.add(reading);
            }
        } catch (NotationException unreadable) {
            fault = fault == null ? unreadable : fault;
        }
    }

    private Expr parse(List<Lexeme> lexemes, Doubts doubts) {
        if (source.isWorking()
                && TypedQuantities.mayEndInUnitOfWhole(lexemes)
                && doubts.decide("unit of whole", true)) {
            Unit unit = lexemes.remove(lexemes.size() - 2).unit();
            Expr whole = new NotationParser(source, lexemes, doubts).whole();
            return unit.equals(Unit.ONE) ? whole : new Expr.WithUnit(whole, unit);
        }
        return new NotationParser(source, lexemes, doubts).whole();
    }
}
