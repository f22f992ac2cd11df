package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.formula.Expr;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.LineSplitter.Piece;
import org.swarf.working.ReadLine.Chain;
import org.swarf.working.ReadLine.Definition;
import org.swarf.working.SideReader.Head;

/** Reads working into equations. It knows the problem's names and none of its values, so an exam may show what it finds. */
final class WorkingReader {
    static final int MAX_SIGNS = 12;
    /** Givens are often listed in a row, with nothing but space between them. */
    private static final Pattern WIDE_GAP =
            Pattern.compile("(= ?[-−]?[\\d.,]+ ?[\\p{L}°/%]{0,8})(?:\\t|\\s\\s)\\s*(?=\\p{L}[\\p{L}\\p{N}_]{0,9} ?=)");

    private static final Pattern NAMING = Pattern.compile("(?i)(?:let|where) \\S+ ?= ?(\\p{L}[\\p{L} .,'-]*)");
    private static final Pattern COMMA_BEFORE_NAME = Pattern.compile(",\\s*(?=[^\\s\\d,][^\\s,]*$)");

    private final WorkingNames names;
    private final NumberStyle style;
    private final List<ReadLine> lines = new ArrayList<>();
    private Notation notation;

    /** The line that is being read. */
    private List<Chain> chains = new ArrayList<>();

    private String fault = "";
    private int signs;

    private WorkingReader(WorkingNames names, NumberStyle style) {
        this.names = names;
        this.style = style;
        notation = names.notation();
    }

    /** Returns one result for each line that is not empty. */
    static List<ReadLine> read(WorkingNames names, String working, NumberStyle style) {
        WorkingReader reader = new WorkingReader(names, style);
        List<String> texts = working.lines().map(WorkingReader::stripped).toList();
        int length = 0;
        for (int i = 0; i < texts.size(); i++) {
            length += texts.get(i).length();
            if (!texts.get(i).isEmpty()) {
                boolean goesOn = i + 1 < texts.size() && texts.get(i + 1).startsWith("=");
                reader.readLine(i + 1, texts.get(i), length, goesOn);
            }
        }
        return reader.lines;
    }

    private static String stripped(String line) {
        return line.replace('\u00A0', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }

    private void readLine(int number, String text, int lengthSoFar, boolean goesOn) {
        chains = new ArrayList<>();
        fault = "";
        signs = 0;
        if (lines.size() >= WorkingMarker.MAX_LINES || lengthSoFar > WorkingMarker.MAX_LENGTH) {
            fault = "Only the first " + WorkingMarker.MAX_LINES + " lines and " + WorkingMarker.MAX_LENGTH
                    + " characters of the working are read.";
        } else if (text.length() > Notation.MAX_LENGTH) {
            fault = text.contains("=") ? "A line may have " + Notation.MAX_LENGTH + " characters. Split this one." : "";
        } else {
            String plain =
                    Notation.plain(WIDE_GAP.matcher(text).replaceAll("$1; ")).strip();
            List<List<Piece>> equations = LineSplitter.equations(
                    goesOn && plain.endsWith("=") ? plain.substring(0, plain.length() - 1) : plain);
            if (equations.stream().mapToInt(pieces -> pieces.size() - 1).sum() > MAX_SIGNS) {
                fault = "A line may have " + MAX_SIGNS + " equals signs. Split this one.";
            } else if (!onlyNames(plain)) {
                equations.forEach(this::readStatement);
            }
        }
        lines.add(new ReadLine(number, text, List.copyOf(chains), notation, fault));
    }

    /** A line such as "Let x = number of pieces" is a remark. */
    private boolean onlyNames(String line) {
        Matcher naming = NAMING.matcher(line);
        return naming.matches() && new ProseCuts(notation).isAllProse(naming.group(1));
    }

    /** A statement holds more than one chain if a side ends one and starts another, as in {@code a = 1, b = 2}. */
    private void readStatement(List<Piece> pieces) {
        String opening = pieces.get(0).text();
        boolean continues = opening.isEmpty() && signs == 0 && !lines.isEmpty();
        Head head = Head.NONE;
        if (continues && lines.get(lines.size() - 1).isRemark()) {
            head = readHead(Notation.plain(lines.get(lines.size() - 1).text()).strip());
            continues = false;
        } else if (opening.isEmpty() && !continues) {
            fail("Nothing stands before the equals sign, and there is no line for it to continue.");
        } else if (!continues) {
            head = readHead(opening);
        } else if (lastChainOf(lines.get(lines.size() - 1)).isEmpty()) {
            fail("This continues a line that cannot be read.");
        }
        List<Side> sides = new ArrayList<>(head.sides());
        int firstSign = signs + 1 - sides.size();
        for (int i = 1; i < pieces.size(); i++) {
            signs++;
            String next = readSide(pieces.get(i), i == pieces.size() - 1, sides);
            if (!next.isEmpty() || i == pieces.size() - 1) {
                close(new Chain(sides, continues, sides.isEmpty() ? null : head.definition(), firstSign));
                head = next.isEmpty() ? Head.NONE : readHead(next);
                sides = new ArrayList<>(head.sides());
                continues = false;
                firstSign = signs + 1 - sides.size();
            }
        }
    }

    /** Empty if the line has left nothing for the next one to be equal to. */
    private static Optional<Chain> lastChainOf(ReadLine line) {
        return line.chains().stream()
                .reduce((earlier, later) -> later)
                .filter(chain -> !chain.sides().isEmpty());
    }

    private void close(Chain chain) {
        if (chain.sides().size() == 1 && !chain.continues() && chain.definition() == null) {
            fail("Write a name before the equals sign, so that there is something to check.");
        }
        chains.add(chain);
        Definition definition = chain.definition();
        if (definition != null) {
            notation = notation.with(SideReader.symbolOf(definition.name()));
        }
    }

    /** Adds the side that the piece starts with, and returns the rest of the piece if that opens another chain. */
    private String readSide(Piece piece, boolean last, List<Side> sides) {
        String text = last ? piece.text().replaceFirst("[.,:]+$", "").strip() : piece.text();
        if (text.isEmpty()) {
            fail("Nothing follows the " + (last ? "last " : "") + "equals sign.");
            return "";
        }
        Matcher gap = COMMA_BEFORE_NAME.matcher(text);
        if (!last
                && gap.find()
                && Notation.findSpelling(text.substring(gap.end())).isPresent()) {
            Optional<Side> first = reader().find(text.substring(0, gap.start()), piece.approximate());
            if (first.isPresent()) {
                sides.add(first.get());
                return text.substring(gap.end());
            }
        }
        try {
            sides.add(new Side(text, reader().readings(text), piece.approximate()));
            return "";
        } catch (NotationException unreadable) {
            for (int end : new ProseCuts(notation).ends(text)) {
                String rest = text.substring(end).replaceFirst("^[,.:\\s]+", "");
                Optional<Side> side = reader().find(text.substring(0, end), piece.approximate())
                        .filter(found -> endsBefore(found, text.substring(end)));
                if (side.isPresent()) {
                    sides.add(side.get());
                    return last ? "" : withoutOpenBracket(rest);
                }
            }
            reader().findGeneral(text).ifPresentOrElse(sides::add, () -> fail(reader().faultOf(text)));
            return "";
        }
    }

    private static String withoutOpenBracket(String rest) {
        return rest.startsWith("(") && !rest.contains(")") ? rest.substring(1) : rest;
    }

    /** One word after a formula is more likely a name that is not known than a remark. */
    private static boolean endsBefore(Side side, String rest) {
        return !rest.strip().matches("\\p{L}+")
                || side.readings().stream()
                        .anyMatch(
                                reading -> Side.leaves(reading, Expr.Name.class).isEmpty());
    }

    private Head readHead(String written) {
        String text = ProseCuts.withoutListMark(written);
        Optional<Head> whole = reader().findHead(text);
        if (whole.isPresent()) {
            return whole.get();
        }
        ProseCuts cuts = new ProseCuts(notation);
        for (String tail : cuts.tails(text)) {
            Optional<Head> head = reader().findHead(tail);
            if (head.isPresent()) {
                return head.get();
            }
        }
        if (!cuts.isAllProse(text)) {
            fail(reader().faultOf(text));
        }
        return Head.NONE;
    }

    private SideReader reader() {
        return new SideReader(names, notation, style);
    }

    private void fail(String why) {
        fault = fault.isEmpty() ? why : fault;
    }
}
