package org.swarf.answer.formula;

import java.util.List;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.answer.control.SubmittedValue;
import org.swarf.notation.Symbol;

/** A wide text box after the result's symbol, with buttons for the symbols that the formula may use. */
record FormulaControl(FormFields fields, FormulaAnswer type) implements Control {
    @Override
    public String template() {
        return "answer/formula";
    }

    @Override
    public SubmittedValue submitted() {
        return SubmittedValue.of(fields.value());
    }

    public FormFields.Field field() {
        return fields.field("", List.of());
    }

    public List<SymbolButton> symbols() {
        return type.buttons();
    }

    public List<SymbolButton> buttons() {
        boolean hasAngles = type.result().isAngle() || type.symbols().stream().anyMatch(Symbol::isAngle);
        return SymbolButton.after(type.buttons(), hasAngles);
    }
}
