package org.swarf.answer.formula;

import java.util.List;
import org.swarf.answer.AnswerType;
import org.swarf.answer.ExportedAnswer;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.TextControl;
import org.swarf.formula.Expr;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.notation.Symbol;
import org.swarf.quantity.NumberStyle;

/** The answer type for a formula. A readable answer is a tree whose names are all among {@link #symbols}. */
public final class FormulaAnswer implements AnswerType<Expr> {
    private final Symbol result;
    private final Notation notation;

    /** A box for the formula of {@code result} in {@code symbols}. */
    public FormulaAnswer(Symbol result, List<Symbol> symbols) {
        this.result = result;
        this.notation = Notation.of(symbols);
    }

    public Symbol result() {
        return result;
    }

    public List<Symbol> symbols() {
        return notation.symbols();
    }

    @Override
    public ParseResult<Expr> read(String typed, NumberStyle style) {
        if (typed.isBlank()) {
            return ParseResult.blank();
        }
        try {
            return ParseResult.of(notation.readFormula(typed, style).get(0));
        } catch (NotationException unreadable) {
            return ParseResult.unreadable(String.valueOf(unreadable.getMessage()));
        }
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new TextControl(fields, "");
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(true, "");
    }

    @Override
    public ExportedAnswer export(String label, String reference) {
        return new ExportedAnswer.Unsupported("The " + label + " is answered with a formula, which cannot be exported.");
    }

    @Override
    public int maxLength() {
        return Notation.MAX_LENGTH;
    }
}
