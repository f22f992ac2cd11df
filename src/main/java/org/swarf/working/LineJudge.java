package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.problem.Variable;
import org.swarf.working.FailureExplainer.Explanation;
import org.swarf.working.ReadLine.Chain;
import org.swarf.working.SideComparison.Match;

/** Marks the lines of one working from the top, keeping track of what the student has claimed. */
final class LineJudge {
    private final WorkedExercise exercise;
    private final List<ReadLine> lines;
    private final List<OpenChain> chains = new ArrayList<>();
    private Ledger ledger;
    private @Nullable OpenChain open;

    /** What has been found on the line that is being marked. */
    private LineVerdict verdict = LineVerdict.CORRECT;

    private Explanation explanation = Explanation.of("");
    private List<List<Expr>> shown = new ArrayList<>();

    LineJudge(WorkedExercise exercise, List<ReadLine> lines) {
        this.exercise = exercise;
        this.lines = lines;
        ledger = new Ledger(exercise);
    }

    MarkedWorking mark() {
        List<MarkedLine> marked = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                marked.add(markLine(i));
            } catch (WorkBudget.Spent spent) {
                marked.add(unjudged(lines.get(i), LineVerdict.UNREADABLE, LineMessages.TOO_INTRICATE));
            }
        }
        return new MarkedWorking(marked, new MethodFinder(exercise, chains, marked));
    }

    private MarkedLine markLine(int index) {
        ReadLine line = lines.get(index);
        verdict = LineVerdict.CORRECT;
        explanation = Explanation.of(LineMessages.CORRECT);
        shown = new ArrayList<>();
        if (line.chains().isEmpty() || !line.chains().get(0).continues()) {
            open = null;
        }
        int signs = line.chains().stream()
                .mapToInt(chain -> chain.firstSign() + chain.sides().size() - 1)
                .max()
                .orElse(0);
        for (int i = 0; i < line.chains().size(); i++) {
            Chain chain = line.chains().get(i);
            markChain(
                    chain,
                    i == line.chains().size() - 1 ? sidesAfter(index) : List.of(),
                    signs,
                    line.text().contains(": "));
        }
        if (line.isRemark()) {
            return unjudged(line, LineVerdict.REMARK, LineMessages.REMARK);
        }
        if (!line.fault().isEmpty()) {
            return unjudged(line, LineVerdict.UNREADABLE, line.fault());
        }
        return new MarkedLine(
                line.number(),
                line.text(),
                LineTex.of(line, shown),
                verdict,
                explanation.mistake(),
                explanation.advice());
    }

    private static MarkedLine unjudged(ReadLine line, LineVerdict verdict, String message) {
        return new MarkedLine(line.number(), line.text(), "", verdict, Optional.empty(), message);
    }

    /** The sides that later lines add to the chain. One of them may tell the unit of a bare number. */
    private List<Side> sidesAfter(int index) {
        List<Side> sides = new ArrayList<>();
        for (ReadLine later : lines.subList(index + 1, Math.min(lines.size(), index + 1 + WorkingReader.MAX_SIGNS))) {
            if (later.chains().isEmpty() || !later.chains().get(0).continues()) {
                break;
            }
            sides.addAll(later.chains().get(0).sides());
            if (later.chains().size() > 1) {
                break;
            }
        }
        return sides;
    }

    private void markChain(Chain chain, List<Side> later, int signs, boolean labelled) {
        List<Expr> readings = new ArrayList<>();
        shown.add(readings);
        NameDefiner.Outcome named = new NameDefiner(exercise, ledger).apply(chain, labelled);
        ledger = named.ledger();
        if (!named.note().isEmpty() && verdict == LineVerdict.CORRECT) {
            explanation = Explanation.of(named.note());
        }
        List<Side> sides = named.sides();
        int sign = chain.firstSign() - (chain.definition() == null ? 0 : 1);
        OpenChain current = chain.continues() ? open : null;
        if (sides.isEmpty()) {
            open = current;
            return;
        }
        Ledger before = current == null ? ledger : current.before();
        List<Side> whole = new ArrayList<>();
        if (current != null) {
            whole.add(current.links().get(0).side());
            whole.add(current.last().side());
            report(current.verdict() == LineVerdict.CORRECT ? LineVerdict.CORRECT : LineVerdict.CARRIED);
        }
        whole.addAll(sides);
        whole.addAll(later);
        Meanings meanings = new Meanings(exercise, before, whole);
        int from = current == null ? 1 : 0;
        if (current == null) {
            current = new OpenChain(before, sides.get(0), meanings.of(sides.get(0)));
            chains.add(current);
        }
        for (int i = from; i < sides.size(); i++) {
            markSign(current, sides.get(i), meanings.of(sides.get(i)), sign + i, signs, named.defines() && i == 1);
            readings.add(current.last().meant().get(0).expr());
        }
        if (from == 1 && chain.definition() == null) {
            readings.add(
                    0,
                    sides.get(0).loneName() == null
                            ? current.head().get(0).expr()
                            : sides.get(0).readings().get(0));
        }
        ledger = ClaimRecorder.after(exercise, current);
        open = current;
    }

    private void markSign(OpenChain chain, Side side, List<Meaning> meanings, int sign, int signs, boolean defines) {
        Side earlier = chain.last().side();
        Optional<Match> match = findMatch(chain, side, meanings);
        if (match.isEmpty()
                && defines
                && Double.isFinite(meanings.get(0).valueIn(chain.before().truth()))) {
            match = Optional.of(new Match(Ledger.Basis.TRUE_VALUES, chain.head(), meanings));
        }
        if (match.isPresent()) {
            chain.addTrue(side, meanings, match.get());
            report(match.get().basis().restsOnASlip() ? LineVerdict.CARRIED : LineVerdict.CORRECT);
            return;
        }
        chain.addFalse(side, meanings);
        if (verdict != LineVerdict.WRONG) {
            Explanation why = new FailureExplainer(exercise, chain).explain();
            verdict = LineVerdict.WRONG;
            explanation = new Explanation(
                    why.mistake(),
                    (LineMessages.failure(Math.max(1, sign), signs, earlier, side) + " " + why.advice()).strip());
        }
    }

    /**
     * A side may also equal the first of its chain, since a student who writes rounded numbers may calculate with exact
     * ones. A value that must be exact has to.
     */
    private Optional<Match> findMatch(OpenChain chain, Side side, List<Meaning> meanings) {
        SideComparison comparison = new SideComparison(exercise, chain.before());
        Optional<Match> match = comparison.find(chain.last().meant(), meanings, side.approximate());
        if (chain.links().size() == 1 || chain.verdict() == LineVerdict.WRONG) {
            return match;
        }
        Variable head = comparison.loneVariable(chain.wholeHead().get(0));
        boolean mustEqualHead = head != null
                && comparison.mustBeExact(head)
                && chain.verdict() == LineVerdict.CORRECT
                && meanings.get(0).isLoneNumber();
        if (!mustEqualHead
                && match.filter(found -> !found.basis().restsOnASlip()).isPresent()) {
            return match;
        }
        List<Meaning> first = head == null ? chain.head() : chain.wholeHead();
        Optional<Match> byHead =
                chain.basis() == Ledger.Basis.OWN_NUMBERS && !first.get(0).hasNames()
                        ? Optional.empty()
                        : comparison.find(first, meanings, side.approximate(), chain.basis());
        return byHead.or(() -> match.filter(found -> found.basis() != Ledger.Basis.TRUE_VALUES || !mustEqualHead));
    }

    private void report(LineVerdict found) {
        if (found == LineVerdict.CARRIED && verdict == LineVerdict.CORRECT) {
            verdict = found;
            explanation = Explanation.of(LineMessages.CARRIED);
        }
    }
}
