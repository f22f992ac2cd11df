package org.swarf.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.formula.proof.Proof;
import org.swarf.formula.proof.TexBreaks;

/**
 * A derivation as a reader sees it.
 *
 * @param title the name of the relation that it derives, or empty for a step's own formula
 * @param note says which of its symbols the step writes otherwise. It has no spans if there are none
 */
public record ShownProof(String title, List<Line> lines, Prose note) {

    /**
     * One line with its reason.
     *
     * @param pieces its equation in TeX, which may be broken over lines between them. Words alone have none
     * @param premise whether it is stated, and does not follow from the lines above
     */
    public record Line(Prose why, List<String> pieces, boolean premise) {
        public String tex() {
            return String.join(" ", pieces);
        }
    }

    /** A symbol of a relation, and what a step has in its place, both in TeX. */
    record Renaming(String inRelation, String inStep) {}

    static ShownProof of(Proof proof, Relation relation, List<Renaming> renamings) {
        return of(proof, relation.name(), relation::symbol, renamings);
    }

    static ShownProof of(Proof proof, String title, Function<String, String> usual, List<Renaming> renamings) {
        Function<String, String> symbols = name -> proof.symbols().getOrDefault(name, usual.apply(name));
        return new ShownProof(
                title,
                proof.lines().stream()
                        .map(line -> new Line(
                                TextTemplate.sentence(
                                        line.why(), math -> TexPrinter.inText(FormulaParser.chain(math), symbols)),
                                pieces(line, symbols),
                                line.isPremise()))
                        .toList(),
                note(renamings));
    }

    private static List<String> pieces(Proof.Line line, Function<String, String> symbols) {
        List<String> pieces = new ArrayList<>();
        for (int i = 0; i < line.terms().size(); i++) {
            List<String> parts = TexBreaks.of(TexPrinter.inSymbols(line.terms().get(i), symbols));
            String link = i == 0 ? "" : line.links().get(i - 1).tex() + " ";
            pieces.add(link + parts.get(0));
            pieces.addAll(parts.subList(1, parts.size()));
        }
        return pieces;
    }

    private static Prose note(List<Renaming> renamings) {
        List<Prose.Span> spans = new ArrayList<>();
        for (int i = 0; i < renamings.size(); i++) {
            spans.add(new Prose.Span(
                    Prose.Role.TEXT,
                    i == 0
                            ? "These lines use the symbols of the general formula. The step has "
                            : i == renamings.size() - 1 ? " and " : ", "));
            spans.add(new Prose.Span(Prose.Role.MATH, renamings.get(i).inStep));
            spans.add(new Prose.Span(Prose.Role.TEXT, " in place of "));
            spans.add(new Prose.Span(Prose.Role.MATH, renamings.get(i).inRelation));
        }
        if (!spans.isEmpty()) {
            spans.add(new Prose.Span(Prose.Role.TEXT, "."));
        }
        return new Prose(List.copyOf(spans));
    }
}
