package org.swarf.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swarf.formula.Expr;

/** A chain of equal sides that is being marked. A later line may continue it. */
final class OpenChain {
    private final Ledger before;
    private final List<Link> links = new ArrayList<>();
    private List<Meaning> head;
    private LineVerdict verdict = LineVerdict.CORRECT;
    private Ledger.Basis basis = Ledger.Basis.TRUE_VALUES;

    /**
     * A side of the chain.
     *
     * @param all all that it can mean
     * @param meant the meanings that keep the chain true, or all of them if none does
     */
    record Link(Side side, List<Meaning> all, List<Meaning> meant) {}

    OpenChain(Ledger before, Side first, List<Meaning> meanings) {
        this.before = before;
        head = meanings;
        links.add(new Link(first, meanings, meanings));
    }

    /** What the student had claimed before the chain began. */
    Ledger before() {
        return before;
    }

    List<Link> links() {
        return links;
    }

    /** The meanings of the first side that keep the chain true. */
    List<Meaning> head() {
        return head;
    }

    /** The meanings of the first side in the reading that keeps the chain true, and of a count before it is rounded. */
    List<Meaning> wholeHead() {
        List<Meaning> all = links.get(0).all();
        Expr reading =
                head.get(0).isUnrounded() ? all.get(0).expr() : head.get(0).expr();
        return all.stream()
                .filter(meaning -> meaning.isUnrounded() || meaning.expr().equals(reading))
                .toList();
    }

    Link last() {
        return links.get(links.size() - 1);
    }

    /** The worst verdict of its equals signs so far. */
    LineVerdict verdict() {
        return verdict;
    }

    /** The values for which the last equals sign that has names is true. */
    Ledger.Basis basis() {
        return basis;
    }

    void addTrue(Side side, List<Meaning> all, SideComparison.Match match) {
        if (links.size() == 1) {
            head = match.earlier();
        } else if (head.stream().map(Meaning::expr).distinct().count() > 1) {
            // A law without subscripts holds for several names, and the numbers tell which one was meant.
            double value = match.later().get(0).valueIn(before.student());
            head = head.stream()
                    .sorted(Comparator.comparingDouble(meaning -> Math.abs(meaning.valueIn(before.student()) - value)))
                    .toList();
        }
        if (links.size() > 1 && last().meant().containsAll(match.earlier())) {
            links.set(links.size() - 1, new Link(last().side(), last().all(), match.earlier()));
        }
        basis = match.basis().compareTo(basis) > 0 ? match.basis() : basis;
        if (match.basis().restsOnASlip() && verdict == LineVerdict.CORRECT) {
            verdict = LineVerdict.CARRIED;
        }
        links.add(new Link(side, all, match.later()));
    }

    void addFalse(Side side, List<Meaning> all) {
        verdict = LineVerdict.WRONG;
        List<Meaning> alike = all.stream()
                .filter(meaning -> head.stream().anyMatch(first -> first.kind().matches(meaning.kind())))
                .toList();
        links.add(new Link(side, all, alike.isEmpty() ? all : alike));
    }
}
