package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.notation.Symbol;
import org.swarf.quantity.NumberStyle;
import org.swarf.working.ReadLine.Definition;

/** Reads the text of one side with the names that are known so far. */
record SideReader(WorkingNames names, Notation notation, NumberStyle style) {
    private static final Pattern DERIVATIVE = Pattern.compile("[d∂][\\p{L}\\p{N}_]+/[d∂][\\p{L}\\p{N}_]+");
    private static final Pattern CALCULUS = Pattern.compile("(?<!\\p{L})[d∂][^/]{0,40}/ ?\\(?[d∂] ?\\p{L}|[Σ∑∫]");
    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(-?[\\d.,]+) ([a-z]{3,})");

    /** The side that opens a chain, or the name that the chain defines. Words alone are neither. */
    record Head(List<Side> sides, @Nullable Definition definition) {
        static final Head NONE = new Head(List.of(), null);
    }

    static Symbol symbolOf(String name) {
        String tex = TexSymbols.tex(name);
        return new Symbol(name, tex, tex.startsWith("\\") && !tex.startsWith("\\mathrm"));
    }

    Optional<Head> findHead(String text) {
        if (DERIVATIVE.matcher(text).matches() && !isKnown(text.substring(0, text.indexOf('/')))) {
            return Optional.empty();
        }
        Optional<String> spelling = Notation.findSpelling(text);
        // R and r are different quantities in every book, so a letter of the other case is a new name.
        if (spelling.filter(name -> name.length() == 1 && !isKnown(name)).isPresent()) {
            return Optional.of(definitionOf(spelling.get()));
        }
        try {
            List<Expr> readings = readings(text);
            if (text.startsWith("- ")) {
                find(text.substring(2), false).ifPresent(afterBullet -> readings.addAll(0, afterBullet.readings()));
            }
            return Optional.of(new Head(List.of(new Side(text, readings, false)), null));
        } catch (NotationException unreadable) {
            return names.findByLabel(text)
                    .map(known ->
                            new Head(List.of(new Side(text, List.of(WorkingNames.nameOf(known.name())), false)), null))
                    .or(() -> spelling.filter(name -> !isKnown(name)).map(SideReader::definitionOf))
                    .or(() -> unreadable.unknownNames().size() == 1
                            ? findImplicitDefinition(
                                    text, unreadable.unknownNames().get(0))
                            : Optional.empty())
                    .or(() -> findGeneral(text).map(side -> new Head(List.of(side), null)));
        }
    }

    Optional<Side> findGeneral(String text) {
        return Optional.of(new GeneralLaw(names).read(notation, text, style))
                .filter(readings -> !readings.isEmpty())
                .map(readings -> new Side(text, readings, false));
    }

    private boolean isKnown(String name) {
        return notation.symbols().stream().anyMatch(symbol -> symbol.name().equals(name));
    }

    private static Head definitionOf(String name) {
        return new Head(List.of(), new Definition(name, WorkingNames.nameOf(name)));
    }

    /** Only {@code tan(beta)} and {@code R^2} define a name. If more did, a misspelt name would make any line true. */
    private Optional<Head> findImplicitDefinition(String text, String name) {
        Expr head;
        try {
            head = notation.with(symbolOf(name)).readWorking(text, style).get(0);
        } catch (NotationException unreadable) {
            return Optional.empty();
        }
        boolean defines = head instanceof Expr.Call call
                ? call.function().takesAngle() && call.argument().equals(WorkingNames.nameOf(name))
                : head.equals(Operator.POWER.of(WorkingNames.nameOf(name), Expr.Constant.of(2)));
        return defines ? Optional.of(new Head(List.of(), new Definition(name, head))) : Optional.empty();
    }

    /** A student who has written T for one tool life may write it for the next one too. */
    List<Expr> readings(String text) {
        List<Expr> readings = new ArrayList<>(notation.readWorking(text, style));
        readings.addAll(new GeneralLaw(names).withSubscripts(readings.get(0)));
        // A unit that Swarf lacks, such as pps, may happen to be spelled with the problem's names.
        Matcher withWord = NUMBER_AND_WORD.matcher(text);
        if (withWord.matches()
                && readings.stream()
                        .allMatch(
                                reading -> Side.leaves(reading, Expr.Name.class).size() > 2)) {
            readings.addAll(notation.readWorking(withWord.group(1), style));
        }
        return readings;
    }

    Optional<Side> find(String text, boolean approximate) {
        try {
            return Optional.of(new Side(text.strip(), readings(text.strip()), approximate));
        } catch (NotationException unreadable) {
            return Optional.empty();
        }
    }

    /** Why a text is no side. */
    String faultOf(String text) {
        if (CALCULUS.matcher(text).find()) {
            return LineMessages.CALCULUS;
        }
        try {
            readings(text);
            return "";
        } catch (NotationException unreadable) {
            List<String> unknown = unreadable.unknownNames();
            return unknown.isEmpty()
                    ? String.valueOf(unreadable.getMessage())
                    : LineMessages.unknownName(unknown.get(0), names.variables());
        }
    }
}
