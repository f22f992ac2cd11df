package org.swarf.answer.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swarf.answer.AnswerType;
import org.swarf.answer.ExportedAnswer;
import org.swarf.answer.Judgement;
import org.swarf.answer.MathText;
import org.swarf.answer.PaperField;
import org.swarf.answer.ParseResult;
import org.swarf.answer.ReadingPreview;
import org.swarf.answer.control.Control;
import org.swarf.answer.control.FormFields;
import org.swarf.formula.Expr;
import org.swarf.formula.TexPrinter;
import org.swarf.notation.Notation;
import org.swarf.notation.NotationException;
import org.swarf.notation.Symbol;
import org.swarf.quantity.NumberStyle;

/** The answer type for a formula. A readable answer is a tree whose names are all among {@link #symbols}. */
public final class FormulaAnswer implements AnswerType<Expr> {
    /** The most readings that a question lists. */
    private static final int MAX_LISTED = 3;

    private final Symbol result;
    private final List<Symbol> symbols;

    /** It knows the result's name too, so that a T is not taken for a t, nor a t_c for t times c. */
    private final Notation notation;

    private final Notation inSymbols;
    private final String resultTyped;

    /** The button of each symbol, in the same order. */
    private final List<SymbolButton> buttons;

    /** A box for the formula of {@code result} in {@code symbols}. */
    public FormulaAnswer(Symbol result, List<Symbol> symbols) {
        this.result = result;
        this.symbols = List.copyOf(symbols);
        this.inSymbols = Notation.of(symbols);
        this.notation = inSymbols.with(result);
        this.resultTyped = notation.typed(result);
        this.buttons = symbols.stream()
                .map(symbol -> SymbolButton.of(symbol, inSymbols))
                .toList();
    }

    public Symbol result() {
        return result;
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    List<SymbolButton> buttons() {
        return buttons;
    }

    /** The formula may be set equal to the result's name. Of a chain of equal formulas after that name, the last is read. */
    @Override
    public ParseResult<Expr> read(String typed, NumberStyle style) {
        if (typed.strip().length() > Notation.MAX_LENGTH) {
            return ParseResult.unreadable("A formula can have at most " + Notation.MAX_LENGTH + " characters.");
        }
        String plain = Notation.plain(typed);
        if (plain.isEmpty()) {
            return ParseResult.blank();
        }
        String[] sides = plain.split("[=≈]", -1);
        String last = sides[sides.length - 1];
        if (sides.length == 1) {
            return readExpression(typed.strip(), style);
        }
        if (sides[0].isBlank() || isResult(sides[0])) {
            return last.isBlank()
                    ? ParseResult.unreadable("The formula is missing after the equals sign.")
                    : readExpression(last, style);
        }
        if (sides.length == 2 && isResult(last)) {
            return readExpression(sides[0], style);
        }
        return ParseResult.unreadable("Give the formula for " + resultTyped + " itself, with only " + resultTyped
                + " or nothing before it. " + namesToUse());
    }

    /** Whether the side is the result's name, perhaps with its arguments, as in φ(r, α), or after a "therefore" sign. */
    private boolean isResult(String side) {
        String text = side.replace('∴', ' ').replace('⇒', ' ').strip();
        if (notation.findName(text).filter(result.name()::equals).isPresent()) {
            return true;
        }
        int open = text.lastIndexOf('(');
        boolean hasArguments = open > 0
                && text.endsWith(")")
                && Arrays.stream(text.substring(open + 1, text.length() - 1).split("[,;]", -1))
                        .allMatch(argument -> notation.findName(argument).isPresent())
                && text.charAt(open - 1) != '_';
        String name = hasArguments ? text.substring(0, open) : text;
        return notation.findName(name)
                .map(result.name()::equals)
                .orElseGet(() -> Notation.findSpelling(name)
                        .filter(spelled -> areAlike(spelled, result.name()) || isStem(spelled))
                        .isPresent());
    }

    /** Whether the name is the result's without its subscript, as T is of T_cost. */
    private boolean isStem(String name) {
        return result.name().startsWith(name + "_") && result.tex().startsWith(name + "_");
    }

    /** Whether two names differ only in letter case and underscores. */
    private static boolean areAlike(String one, String other) {
        return one.replace("_", "").equalsIgnoreCase(other.replace("_", ""));
    }

    private ParseResult<Expr> readExpression(String text, NumberStyle style) {
        List<Expr> all;
        try {
            all = notation.readFormula(text, style);
        } catch (NotationException unreadable) {
            return ParseResult.unreadable(unreadable.getMessage() + adviceOn(unreadable.unknownNames()));
        }
        List<Expr> allowed = all.stream().filter(reading -> !hasResult(reading)).toList();
        if (allowed.isEmpty()) {
            allowed = withinOtherSymbols(text, style);
        }
        if (allowed.isEmpty()) {
            return ParseResult.unreadable(
                    "The formula for " + resultTyped + " cannot have " + resultTyped + " in it. " + namesToUse());
        }
        List<Expr> readings = allowed.size() == 1
                ? allowed
                : ReadingComparison.distinct(
                        allowed, symbols.stream().map(Symbol::name).toList());
        if (readings.size() == 1) {
            return ParseResult.of(readings.get(0));
        }
        String listed = ReadingComparison.differingParts(readings).stream()
                .limit(MAX_LISTED)
                .map(this::text)
                .collect(Collectors.joining(" or "));
        return ParseResult.unreadable("Do you mean " + listed
                + (readings.size() > MAX_LISTED ? " or something else" : "") + "? Add brackets to show which.");
    }

    /** The readings of a text in which the result's letter is only part of another symbol, as φ is of tan φ. */
    private List<Expr> withinOtherSymbols(String text, NumberStyle style) {
        if (buttons.stream().noneMatch(button -> button.typed().contains(resultTyped))) {
            return List.of();
        }
        try {
            return inSymbols.readFormula(text, style);
        } catch (NotationException usesResult) {
            return List.of();
        }
    }

    private boolean hasResult(Expr expr) {
        return expr instanceof Expr.Name name
                ? name.name().equals(result.name())
                : expr.children().stream().anyMatch(this::hasResult);
    }

    private String adviceOn(List<String> unknownNames) {
        if (unknownNames.isEmpty()) {
            return "";
        }
        boolean otherCase = unknownNames.stream()
                .anyMatch(unknown -> symbols.stream().anyMatch(symbol -> areAlike(unknown, symbol.name())));
        return " " + namesToUse() + (otherCase ? " A capital and a small letter are different names." : "");
    }

    private String namesToUse() {
        List<String> names = buttons.stream()
                .map(SymbolButton::typed)
                .map(typed -> Notation.findSpelling(typed)
                        .filter(spelled -> !spelled.equals(typed))
                        .map(spelled -> spelled + " (" + typed + ")")
                        .orElse(typed))
                .toList();
        return names.isEmpty() ? "Use only numbers." : "The names to use are: " + String.join(", ", names) + ".";
    }

    private Symbol symbol(String name) {
        return symbols.stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String text(Expr formula) {
        return BracketedText.of(
                formula, name -> buttons.get(symbols.indexOf(symbol(name))).typed());
    }

    private String tex(Expr formula) {
        return TexPrinter.inSymbols(formula, name -> symbol(name).tex());
    }

    @Override
    public ReadingPreview describe(String typed, NumberStyle style) {
        ParseResult<Expr> parsed = read(typed, style);
        if (parsed.failure() instanceof Judgement.Unreadable unreadable
                && parsed.value().isEmpty()) {
            return new ReadingPreview(false, unreadable.message());
        }
        return parsed.value()
                .map(formula -> new ReadingPreview(true, text(formula), tex(formula)))
                .orElse(ReadingPreview.NONE);
    }

    /** A formula with decimal points, such as a key, for typesetting. One that cannot be read stays as it is. */
    public MathText show(String formula) {
        return read(formula, NumberStyle.POINT)
                .value()
                .map(tree -> new MathText(formula, List.of(new MathText.Run(formula, tex(tree)))))
                .orElseGet(() -> MathText.of(formula));
    }

    @Override
    public Control control(FormFields fields, boolean repeated) {
        return new FormulaControl(fields, this);
    }

    @Override
    public Control transcribedControl(FormFields fields, String text, boolean repeated) {
        return control(fields.withValues(List.of(text)), repeated);
    }

    @Override
    public PaperField onPaper(String label) {
        return new PaperField.Frame(true, "");
    }

    /** The words that follow the box's label on paper, such as ", in terms of r and α". */
    public MathText inTermsOf() {
        MathText words = MathText.of("");
        for (int i = 0; i < buttons.size(); i++) {
            SymbolButton symbol = buttons.get(i);
            words = words.then(MathText.of(i == 0 ? ", in terms of " : i == buttons.size() - 1 ? " and " : ", "))
                    .then(new MathText(symbol.typed(), List.of(new MathText.Run(symbol.typed(), symbol.tex()))));
        }
        return words;
    }

    @Override
    public ExportedAnswer export(String label, String reference) {
        return new ExportedAnswer.Unsupported(
                "The " + label + " is answered with a formula, which cannot be exported.");
    }

    @Override
    public int maxLength() {
        return Notation.MAX_LENGTH;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormulaAnswer answer && result.equals(answer.result) && symbols.equals(answer.symbols);
    }

    @Override
    public int hashCode() {
        return Objects.hash(result, symbols);
    }
}
