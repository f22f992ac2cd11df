package org.swarf.answer.formula;

import java.util.ArrayList;
import java.util.List;
import org.swarf.notation.Notation;
import org.swarf.notation.Symbol;

/**
 * A button that types a symbol or a sign which a phone's keyboard lacks or hides.
 *
 * @param typed what it inserts. If that ends in a bracket, it encloses any selected text
 * @param face its text, which is typeset from {@code tex} unless that is empty
 * @param spoken its name for a screen reader
 */
public record SymbolButton(String typed, String face, String tex, String spoken) {
    private static final List<SymbolButton> SIGNS = List.of(
            sign("+", "+", "plus"),
            sign("-", "−", "minus"),
            sign("/", "/", "divided by"),
            new SymbolButton("^", "^", "\\square^{n}", "to the power of"),
            sign("(", "(", "opening bracket"),
            sign(")", ")", "closing bracket"),
            sign("√(", "√", "square root"),
            sign("π", "π", "pi"));

    private static final List<SymbolButton> FOR_ANGLES = List.of(
            sign("sin(", "sin", "sine"),
            sign("cos(", "cos", "cosine"),
            sign("tan(", "tan", "tangent"),
            sign("tan⁻¹(", "tan⁻¹", "inverse tangent"),
            sign("°", "°", "degrees"));

    private static SymbolButton sign(String typed, String face, String spoken) {
        return new SymbolButton(typed, face, "", spoken);
    }

    /** The buttons of some symbols, and then the signs. Those for angles are left out unless {@code hasAngles}. */
    static List<SymbolButton> after(List<SymbolButton> symbols, boolean hasAngles) {
        List<SymbolButton> buttons = new ArrayList<>(symbols);
        buttons.addAll(SIGNS);
        buttons.addAll(hasAngles ? FOR_ANGLES : List.of());
        return List.copyOf(buttons);
    }

    /** The buttons for equations in these symbols. */
    public static List<SymbolButton> forWorking(List<Symbol> symbols) {
        Notation notation = Notation.of(symbols);
        List<SymbolButton> first = new ArrayList<>();
        symbols.forEach(symbol -> first.add(of(symbol, notation)));
        first.addAll(List.of(sign(" = ", "=", "equals"), sign("×", "×", "times")));
        return after(first, symbols.stream().anyMatch(Symbol::isAngle));
    }

    static SymbolButton of(Symbol symbol, Notation notation) {
        String typed = notation.typed(symbol);
        return new SymbolButton(
                typed,
                typed,
                symbol.tex(),
                Notation.findSpelling(typed).orElse(typed).replace('_', ' '));
    }
}
