package org.swarf.formula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.formula.Expr;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexSymbols;
import org.swarf.quantity.Unit;
import org.swarf.yaml.YamlNode;

/** Reads the text of a derivation, in which sentences alternate with lines that start with a keyword and a colon. */
final class ProofReader {
    private static final int MAX_CHARACTERS = 12_000;
    private static final int MAX_LINES = 40;
    private static final int MAX_TERMS = 8;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_RANGES = 30;
    private static final int MAX_PERCENT = 5;

    private static final Pattern KEYWORD = Pattern.compile("(for|symbol|within|let|assume|so|fix(?: +(\\w+))?):(.*)");
    private static final String NUMBER = "(-?\\d{1,12}(?:\\.\\d{1,12})?)";
    private static final Pattern RANGE = Pattern.compile(
            "(\\w+) += +" + NUMBER + "\\.\\." + NUMBER + "(?: +(?!by )(\\S+))?(?: +by +" + NUMBER + ")?");
    private static final Pattern PERCENT = Pattern.compile(NUMBER + " ?%");
    private static final Pattern LINK = Pattern.compile("<=|>=|[<>=≈~]");
    private static final Pattern MATHEMATICS = Pattern.compile("`([^`]+)`");

    private final YamlNode source;
    private final Map<String, Proof.Range> ranges = new LinkedHashMap<>();
    private final Map<String, String> symbols = new HashMap<>();
    private final List<Proof.Line> lines = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private double within;
    private int place;

    ProofReader(YamlNode source) {
        this.source = source;
    }

    Proof read() {
        String text = source.text();
        if (text.length() > MAX_CHARACTERS) {
            throw source.fault("A derivation may have " + MAX_CHARACTERS + " characters.");
        }
        try {
            for (String line : text.lines().toList()) {
                readLine(line.strip());
                place++;
            }
            place--;
            endWords();
        } catch (IllegalArgumentException fault) {
            throw source.faultInLine(place, String.valueOf(fault.getMessage()));
        }
        Proof proof =
                new Proof(Collections.unmodifiableMap(ranges), Map.copyOf(symbols), within, List.copyOf(lines), source);
        if (lines.stream().allMatch(line -> line.role() == Proof.Role.WORDS)) {
            throw source.fault("This derivation has no equation. Write each on a line of its own, after 'let:' or"
                    + " 'so:', and in a file put | before the text, so that its lines are kept.");
        }
        if (proof.conclusion().isPremise()) {
            throw proof.fault(
                    proof.conclusion(), "A derivation ends with a 'so:' line, which follows from its premises.");
        }
        for (Proof.Line line : lines) {
            if (within == 0 && line.links().contains(Proof.Link.NEARLY)) {
                throw proof.fault(line, "Say how near ≈ is, with a line such as 'within: 1%'.");
            }
        }
        return proof;
    }

    private void readLine(String line) {
        Matcher keyword = KEYWORD.matcher(line);
        if (line.isEmpty()) {
            endWords();
        } else if (keyword.matches()) {
            String rest = keyword.group(3).strip();
            switch (keyword.group(1)) {
                case "for" -> Arrays.stream(rest.split(",", -1)).forEach(range -> readRange(range.strip()));
                case "symbol" -> readSymbol(rest);
                case "within" -> readWithin(rest);
                case "let" -> readChain(Proof.Role.LET, "", rest);
                case "assume" -> readChain(Proof.Role.ASSUME, "", rest);
                case "so" -> readChain(Proof.Role.SO, "", rest);
                default -> readChain(Proof.Role.FIX, Objects.requireNonNullElse(keyword.group(2), ""), rest);
            }
        } else {
            readSentence(line);
        }
    }

    /** An equation whose keyword is misspelt must not pass for a sentence, because it would never be verified. */
    private void readSentence(String line) {
        Matcher mathematics = MATHEMATICS.matcher(line);
        while (mathematics.find()) {
            FormulaParser.chain(mathematics.group(1));
        }
        String words = mathematics.replaceAll("");
        if (LINK.matcher(words).find()) {
            throw new IllegalArgumentException("'" + line + "' has mathematics outside backticks. An equation has a"
                    + " line of its own, which starts with 'let:', 'fix x:', 'assume:' or 'so:'.");
        }
        if (words.matches(".*[`{}].*")) {
            throw new IllegalArgumentException("A sentence has no braces, and closes each backtick on the same line.");
        }
        sentences.add(line);
    }

    private void endWords() {
        if (!sentences.isEmpty()) {
            add(Proof.Role.WORDS, List.of(), List.of(), "");
        }
    }

    private void add(Proof.Role role, List<Expr> terms, List<Proof.Link> links, String name) {
        if (lines.size() == MAX_LINES) {
            throw new IllegalArgumentException("A derivation may have " + MAX_LINES + " lines.");
        }
        lines.add(
                new Proof.Line(role, String.join(" ", sentences), List.copyOf(terms), List.copyOf(links), name, place));
        sentences.clear();
    }

    private void readRange(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches() || !FormulaParser.isName(range.group(1))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no range. Write 'for: t = 0.1..0.5 mm, z = 4..12 by 1'.");
        }
        double from = Double.parseDouble(range.group(2));
        double to = Double.parseDouble(range.group(3));
        double step = range.group(5) == null ? 0 : Double.parseDouble(range.group(5));
        if (from >= to || step < 0 || step > to - from) {
            throw new IllegalArgumentException(
                    "'" + text + "' must run from a smaller value to a larger one, and hold at least two.");
        }
        Unit unit = Unit.parse(Objects.requireNonNullElse(range.group(4), ""));
        if (ranges.put(range.group(1), new Proof.Range(from, to, step, unit)) != null) {
            throw new IllegalArgumentException("'" + range.group(1) + "' has two ranges.");
        }
        if (ranges.size() > MAX_RANGES) {
            throw new IllegalArgumentException("A derivation may have " + MAX_RANGES + " ranges.");
        }
    }

    private void readSymbol(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || !FormulaParser.isName(parts[0].strip()) || parts[1].isBlank()) {
            throw new IllegalArgumentException("Write a symbol as 'symbol: h_m = \\bar{h}'.");
        }
        symbols.put(parts[0].strip(), TexSymbols.requireSymbol(parts[1].strip()));
    }

    private void readWithin(String text) {
        Matcher percent = PERCENT.matcher(text);
        double value = percent.matches() ? Double.parseDouble(percent.group(1)) : 0;
        if (value <= 0 || value > MAX_PERCENT || within > 0) {
            throw new IllegalArgumentException(
                    "A derivation has one 'within', which is above 0% and at most " + MAX_PERCENT + "%.");
        }
        within = value / 100;
    }

    private void readChain(Proof.Role role, String fixed, String text) {
        List<Proof.Link> links = LINK.matcher(text)
                .results()
                .map(link -> Arrays.stream(Proof.Link.values())
                        .filter(known -> known.spelling.equals(link.group()))
                        .findFirst()
                        .orElse(Proof.Link.NEARLY))
                .toList();
        if (links.isEmpty() || links.size() >= MAX_TERMS) {
            throw new IllegalArgumentException(
                    "A line has from 2 to " + MAX_TERMS + " terms, with =, ≈, <, <=, > or >= between them.");
        }
        List<Expr> terms = Arrays.stream(LINK.split(text, -1))
                .map(term -> FormulaParser.withCalculus(term.strip()))
                .toList();
        if (terms.stream().anyMatch(term -> depth(term) > MAX_DEPTH)) {
            throw new IllegalArgumentException("This line is nested too deeply. Give a part of it a name with 'let:'.");
        }
        if (sentences.isEmpty()) {
            throw new IllegalArgumentException("'" + text + "' has no reason. Write a sentence on the line above it.");
        }
        add(role, terms, links, subject(role, fixed, terms.get(0), links));
    }

    /** Checks the form of a premise, and returns the name that it defines or fixes. */
    private static String subject(Proof.Role role, String fixed, Expr first, List<Proof.Link> links) {
        if (role == Proof.Role.LET) {
            if (first instanceof Expr.Name name && links.get(0) == Proof.Link.EQUAL) {
                return name.name();
            }
            throw new IllegalArgumentException("'let:' is followed by a new name and =. For an equation that holds"
                    + " its unknown x elsewhere, write 'fix x:'.");
        }
        if (role == Proof.Role.FIX && (fixed.isEmpty() || !links.equals(List.of(Proof.Link.EQUAL)))) {
            throw new IllegalArgumentException(
                    "'fix' names a quantity, and has one equation for it, as in 'fix V: diff(C_p, V) = 0'.");
        }
        if (role == Proof.Role.ASSUME && links.stream().anyMatch(Proof.Link::isEquality)) {
            throw new IllegalArgumentException(
                    "'assume:' takes an inequality. State an equation with 'let:' or 'fix x:'.");
        }
        return fixed;
    }

    private static int depth(Expr expr) {
        return 1 + expr.children().stream().mapToInt(ProofReader::depth).max().orElse(0);
    }
}
