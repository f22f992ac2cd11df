package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.formula.Expr;

/** Works out what a chain that starts with a name of the student's own says about that name. */
record NameDefiner(WorkedExercise exercise, Ledger ledger) {
    /**
     * @param sides the chain's sides, with the name first
     * @param defines whether the first equals sign is true by definition
     * @param note tells the student that a name has been given a meaning, or is empty
     */
    record Outcome(Ledger ledger, List<Side> sides, boolean defines, String note) {}

    /** {@code labelled} is true if a label such as "Move 2:" sets the line apart. */
    Outcome apply(ReadLine.Chain chain, boolean labelled) {
        ReadLine.Definition definition = chain.definition();
        if (definition != null) {
            return define(definition, chain.sides());
        }
        String name = chain.sides().size() > 1 && !chain.continues()
                ? chain.sides().get(0).loneName()
                : null;
        if (name == null || !isReused(name, chain.sides(), labelled)) {
            return new Outcome(ledger, chain.sides(), false, "");
        }
        Expr value = chooseDefinition(chain.sides().subList(1, chain.sides().size()))
                .readings()
                .get(0);
        return new Outcome(
                ledger.redefining(new OwnName(name, value, Side.unitOf(value), 1)),
                chain.sides(),
                true,
                LineMessages.redefinition(name));
    }

    /** A new name may be short for one of the problem's, as T is for T_m, which then stands there in its place. */
    private Outcome define(ReadLine.Definition definition, List<Side> values) {
        String name = definition.name();
        List<Side> sides = new ArrayList<>(values);
        Optional<Expr> meant = definition.head() instanceof Expr.Name
                ? findNameMeant(name, new GeneralLaw(exercise.names()).namesFor(name), values)
                : Optional.empty();
        if (meant.isPresent()) {
            sides.add(0, new Side(name, List.of(meant.get()), false));
            return new Outcome(ledger.defining(new OwnName(name, meant.get(), null, 1)), sides, false, "");
        }
        Side first = chooseDefinition(values);
        sides.set(0, first);
        sides.add(0, new Side(name, List.of(definition.head()), false));
        return new Outcome(
                ledger.defining(OwnName.of(definition, first.readings().get(0))),
                sides,
                true,
                values.size() == 1 ? LineMessages.definition(name) : "");
    }

    /**
     * A name that has been worked out to a number may be used again for the next move or the next machine. Another number
     * alone contradicts it, unless the line has a label.
     */
    private boolean isReused(String name, List<Side> sides, boolean labelled) {
        Expr value = sides.get(1).readings().get(0);
        boolean isWorkedOut = sides.size() > 2 && Side.loneNumber(value) == null;
        return ledger.ownName(name) != null
                && ledger.hasClaim(name)
                && (labelled || isWorkedOut)
                && !Side.leaves(value, Expr.Name.class).contains(WorkingNames.nameOf(name))
                && findReading(sides.get(0), sides.get(1), sides).isEmpty();
    }

    /** Of the names that equal the first side, the one that equals most of the sides after it. */
    private Optional<Expr> findNameMeant(String written, List<Expr> names, List<Side> sides) {
        Optional<Expr> best = Optional.empty();
        int most = 0;
        for (Expr name : names) {
            Side head = new Side(written, List.of(name), false);
            int equal = (int) sides.stream()
                    .takeWhile(side -> findReading(head, side, sides).isPresent())
                    .count();
            if (equal > most) {
                best = Optional.of(name);
                most = equal;
            }
        }
        return best;
    }

    /** The first reading of a side that makes it equal to the next. */
    private Optional<Expr> findReading(Side side, Side next, List<Side> others) {
        Meanings meanings = new Meanings(
                exercise,
                ledger,
                Stream.concat(Stream.of(side), others.stream()).toList());
        return new SideComparison(exercise, ledger)
                .find(meanings.of(side), meanings.of(next), false)
                .map(match -> match.earlier().get(0).expr());
    }

    /** Of several readings of a definition, takes the first that makes the next equals sign true. */
    private Side chooseDefinition(List<Side> sides) {
        Side first = sides.get(0);
        Expr reading = first.readings().get(0);
        if (first.readings().size() > 1 && sides.size() > 1) {
            reading = findReading(first, sides.get(1), sides).orElse(reading);
        }
        return new Side(first.text(), List.of(reading), first.approximate());
    }
}
