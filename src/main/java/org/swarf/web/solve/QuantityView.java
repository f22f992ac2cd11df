package org.swarf.web.solve;

import java.util.List;
import java.util.regex.Pattern;
import org.swarf.formula.TexSymbols;
import org.swarf.problem.ModelQuantity;
import org.swarf.problem.Prose;
import org.swarf.web.format.LetterCase;
import org.swarf.web.problem.TextSpan;

/**
 * A quantity of a model, as a page names it.
 *
 * @param alias the name or symbol from another book by which it was found, or empty
 */
public record QuantityView(ModelQuantity quantity, String alias) {
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z]+(_[A-Za-z0-9]+)*");

    QuantityView(ModelQuantity quantity) {
        this(quantity, "");
    }

    public String name() {
        return quantity.name();
    }

    /** The label as it follows "the". */
    public String label() {
        return quantity.variable().label();
    }

    public String title() {
        return LetterCase.capitalised(label());
    }

    public TextSpan symbol() {
        return TextSpan.math(quantity.variable().symbol());
    }

    public String unit() {
        return quantity.variable().unit().text();
    }

    public List<TextSpan> note() {
        return TextSpan.of(quantity.note());
    }

    /** The alias, as mathematics if it is a symbol. */
    public List<TextSpan> aliasSpans() {
        return SYMBOL.matcher(alias).matches()
                ? List.of(TextSpan.math(TexSymbols.tex(alias)))
                : TextSpan.of(Prose.of("“" + alias + "”"));
    }
}
