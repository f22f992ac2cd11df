package org.swarf.working;

/** Bounds the work on one working. It counts operations and not time, so the same text always gets the same verdicts. */
final class WorkBudget {
    /** About three times the most that 60 lines with ten slips take in any built-in problem. */
    private static final int OPERATIONS = 300_000;

    private int left = OPERATIONS;

    /** Thrown when nothing is left. */
    static final class Spent extends RuntimeException {
        private Spent() {
            super(null, null, false, false);
        }
    }

    void spend(int operations) {
        left -= operations;
        if (left < 0) {
            left = -1;
            throw new Spent();
        }
    }

    void renew() {
        left = OPERATIONS;
    }
}
