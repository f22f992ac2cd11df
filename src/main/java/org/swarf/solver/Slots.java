package org.swarf.solver;

import java.util.Collection;
import java.util.List;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;

/** Sets of variables, held as one bit for each slot. */
final class Slots {
    static final int MAX = Long.SIZE;

    private Slots() {}

    static long of(int slot) {
        return 1L << slot;
    }

    static long of(Collection<Variable> variables) {
        return variables.stream().mapToLong(variable -> of(variable.slot())).reduce(0, (a, b) -> a | b);
    }

    static long in(List<Expr.Name> names) {
        return names.stream().mapToLong(name -> of(name.slot())).reduce(0, (a, b) -> a | b);
    }

    static boolean has(long slots, int slot) {
        return (slots & of(slot)) != 0;
    }

    static boolean hasAll(long slots, long others) {
        return (others & ~slots) == 0;
    }

    /** The one slot of a set, or -1 if it has none or several. */
    static int only(long slots) {
        return Long.bitCount(slots) == 1 ? Long.numberOfTrailingZeros(slots) : -1;
    }

    static int[] each(long slots) {
        int[] each = new int[Long.bitCount(slots)];
        long rest = slots;
        for (int i = 0; i < each.length; i++) {
            each[i] = Long.numberOfTrailingZeros(rest);
            rest &= rest - 1;
        }
        return each;
    }
}
