package org.swarf.solver;

import org.swarf.problem.Variable;
import org.swarf.quantity.NumberFormatter;
import org.swarf.quantity.Reading;
import org.swarf.quantity.Unit;

/** How far a typed value may be from the value that it was rounded from. */
final class Rounding {
    /** One value may be off by half a unit of its last figure, but by no more than this share: 0.2 is rarely 0.24 rounded. */
    static final double COARSEST = 0.05;

    /** The roundings of several values add up only to this share each, since most short numbers are meant exactly. */
    static final double COARSEST_OF_SEVERAL = 0.01;

    /** A book works on with rounded results, so its values can be this far out whatever their figures. */
    static final double CARRIED = 0.003;

    private static final int MOST_FIGURES_OF_A_BOOK = 4;

    private Rounding() {}

    /** Half a unit of the last figure as a share of the value, up to a limit. A count, a zero and a fraction are exact. */
    static double share(Variable given, Reading.Value typed, double most) {
        Reading.Figures figures = typed.figures();
        if (figures.written() == 0 || given.count() == Variable.Count.EXACT) {
            return 0;
        }
        double share = NumberFormatter.lastPlace(figures.written(), figures.least()) / 2 / Math.abs(figures.written());
        boolean endsInZeros = figures.least() < figures.most();
        return Math.min(share, endsInZeros ? Math.min(most, COARSEST_OF_SEVERAL) : most);
    }

    /** Whether the value has as few figures as a book prints. */
    static boolean isShort(Variable given, Reading.Value typed) {
        return share(given, typed, COARSEST) > 0 && typed.figures().least() <= MOST_FIGURES_OF_A_BOOK;
    }

    /** The share by which the value may put out a count. A module of 4, a feed of 120 and 57 divisions are taken to be exact. */
    static double shareInCount(Variable given, Reading.Value typed) {
        boolean isRound = typed.figures().least() <= 1
                || typed.figures().least() < typed.figures().most()
                || (given.unit().equals(Unit.ONE) && typed.value() == Math.rint(typed.value()));
        double share = share(given, typed, COARSEST_OF_SEVERAL);
        return isShort(given, typed) ? (isRound ? 0 : Math.max(share, CARRIED)) : 100 * share;
    }
}
