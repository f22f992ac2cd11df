package org.swarf.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexPrinter;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/**
 * A paragraph of a problem file, with placeholders for the values of an instance. {@code {t}} stands for a value,
 * {@code {t=}} for its symbol and value, and backticks enclose mathematics in the syntax of formulas. Invalid markup
 * causes an {@link IllegalArgumentException}.
 */
record TextTemplate(List<Piece> pieces) {
    private static final Pattern MARKUP = Pattern.compile("`([^`]+)`|\\{(\\w+)(=?)}|([`{}])");

    sealed interface Piece {
        record Literal(Prose.Span span) implements Piece {}

        record Placeholder(String name, boolean withSymbol) implements Piece {}

        /** A whole paragraph with nothing left to fill in. */
        record Finished(Prose prose) implements Piece {}

        /** A table, with its header as the first row. It is the only piece of its paragraph. */
        record Table(List<List<TextTemplate>> rows, List<ProseTable.Alignment> alignments) implements Piece {}
    }

    /** Parses a statement, whose paragraphs are separated by empty lines and may be tables. {@code placeholders} are the
     * names that it may use.
     */
    static List<TextTemplate> statement(
            YamlNode statement, Function<String, String> symbols, Collection<String> placeholders) {
        StatementReader reader = new StatementReader(
                text -> parse(text, math -> TexPrinter.inText(FormulaParser.chain(math), symbols), placeholders));
        return statement.as(source -> reader.read(source, statement.isDraft()));
    }

    /** A paragraph that is finished already. */
    static TextTemplate of(Prose prose) {
        return new TextTemplate(List.of(new Piece.Finished(prose)));
    }

    /** Parses a sentence that has no placeholders. {@code printer} turns the text between backticks into TeX. */
    static Prose sentence(String source, Function<String, String> printer) {
        return parse(source, printer, List.of()).fill(List.of(), Map.of());
    }

    private static TextTemplate parse(
            String source, Function<String, String> printer, Collection<String> placeholders) {
        String text = source.strip().replaceAll("\\s+", " ");
        List<Piece> pieces = new ArrayList<>();
        Matcher markup = MARKUP.matcher(text);
        int end = 0;
        while (markup.find()) {
            pieces.add(new Piece.Literal(new Prose.Span(Prose.Role.TEXT, text.substring(end, markup.start()))));
            end = markup.end();
            if (markup.group(4) != null) {
                throw new IllegalArgumentException("A '" + markup.group(4) + "' stands alone. Put a value in braces,"
                        + " as {t}, and mathematics between backticks, as `r = t / t_c`.");
            }
            if (markup.group(1) != null) {
                pieces.add(new Piece.Literal(new Prose.Span(Prose.Role.MATH, printer.apply(markup.group(1)))));
            } else if (placeholders.contains(markup.group(2))) {
                pieces.add(
                        new Piece.Placeholder(markup.group(2), !markup.group(3).isEmpty()));
            } else {
                throw new IllegalArgumentException(
                        placeholders.isEmpty()
                                ? "Only the statement can show values such as " + markup.group() + "."
                                : markup.group() + " is no given of this problem."
                                        + NameSuggester.hint(markup.group(2), placeholders));
            }
        }
        pieces.add(new Piece.Literal(new Prose.Span(Prose.Role.TEXT, text.substring(end))));
        pieces.removeIf(piece ->
                piece instanceof Piece.Literal literal && literal.span.content().isEmpty());
        return new TextTemplate(List.copyOf(pieces));
    }

    List<String> placeholders() {
        List<String> names = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Placeholder placeholder) {
                names.add(placeholder.name);
            } else if (piece instanceof Piece.Table table) {
                table.rows.forEach(row -> row.forEach(cell -> names.addAll(cell.placeholders())));
            }
        }
        return names;
    }

    Prose fill(List<Given> givens, Map<String, String> words) {
        if (pieces.size() == 1 && pieces.get(0) instanceof Piece.Finished finished) {
            return finished.prose;
        }
        if (pieces.size() == 1 && pieces.get(0) instanceof Piece.Table table) {
            return Prose.ofTable(ProseTable.of(
                    table.rows.stream()
                            .map(row -> row.stream()
                                    .map(cell -> cell.fill(givens, words))
                                    .toList())
                            .toList(),
                    table.alignments));
        }
        List<Prose.Span> spans = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            spans.add(
                    piece instanceof Piece.Placeholder placeholder
                            ? fillPlaceholder(placeholder, givens, words)
                            : ((Piece.Literal) piece).span);
        }
        return new Prose(spans);
    }

    private static Prose.Span fillPlaceholder(
            Piece.Placeholder placeholder, List<Given> givens, Map<String, String> words) {
        String word = words.get(placeholder.name);
        if (word != null) {
            return new Prose.Span(Prose.Role.TEXT, word);
        }
        Given given = givens.stream()
                .filter(candidate -> candidate.name().equals(placeholder.name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The solver offers no {" + placeholder.name + "}."));
        return placeholder.withSymbol && !given.equation().isEmpty()
                ? new Prose.Span(Prose.Role.MATH, given.equation())
                : new Prose.Span(Prose.Role.VALUE, given.shown());
    }
}
