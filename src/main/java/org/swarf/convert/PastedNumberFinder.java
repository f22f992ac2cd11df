package org.swarf.convert;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarf.quantity.Unit;
import org.swarf.quantity.WrittenUnit;

/** Finds the numbers of a text that could be quantities, and leaves out those that only name or count off something. */
final class PastedNumberFinder {
    /** A range of a problem file holds numbers with up to this many digits on either side of the point. */
    private static final int MAX_DIGITS = 9;

    private static final Pattern NUMBER =
            Pattern.compile("(?<sign>(?<![\\p{L}\\d)°%])(?<!\\d )(?<!^)[-−–]|(?<=[\\p{L}=] )(?<!\\b\\p{L} )\\+)?(?:"
                    + "(?:(?<whole>\\d{1,3})[ -])?(?<above>\\d{1,3})[/⁄](?<below>[1-9]\\d{0,2})(?![\\d/]|[.,]\\d)"
                    + "|(?:(?<before>\\d{1,3}) ?)?(?<vulgar>[¼-¾⅓-⅞])"
                    + "|(?<digits>[1-9]\\d{0,2}(?: \\d\\d0| \\d{3}(?= \\d{3})){1,4}(?![\\d°])(?:[.,]\\d+)?|\\d++(?:[.,]\\d++){0,5}|(?<![\\p{L}.)])\\.\\d++)"
                    + "(?: ?[×x*·] ?10(?<power> ?\\^ ?\\(?[-−–+]?\\d{1,2}\\)?|[⁻⁺]?[⁰¹²³⁴-⁹]{1,2}|[-−–]\\d{1,2}\\b)|[eE](?<e>[-+]?\\d{1,2})\\b"
                    + "|(?<=\\b10)(?<bare>\\^\\(?[-−]?\\d{1,2}\\)?|⁻?[¹²³⁴-⁹][⁰¹²³⁴-⁹]?))?)");

    private static final Pattern NAMES_SOMETHING = Pattern.compile(
            "(?:(?i:\\b(?:fig(?:ure)?s?|tables?|eqn?s?|equation|questions?|problem|example|exercise"
                    + "|chapter|section|page|part|step|case|grade|type|class|series|alloy|no|test|trial|machine|tool|process|option)\\.?|#)"
                    + "|\\b(?:Q|AISI|SAE|ASTM|ISO|DIN|EN|En|IS|BS|UNS|AA|Al|SS|GATE|Inconel|[Aa]lumini?um|[Ss]teel))[ -]?$");
    private static final Pattern IS_GRADE = Pattern.compile(
            "(?i)-[A-Z]\\d| (?:(?:stainless |carbon |alloy )?steel|stainless|alumini?um|alloy|brass)\\b(?! \\p{L}+s\\b)");
    private static final Pattern CURRENCY = Pattern.compile("(?:\\b(?:US\\$|Rs\\.?|[A-Z]{3})|\\p{Sc}) ?$");
    private static final Pattern LIST_JOINT = Pattern.compile(" ?[×xX*] ?| by |,? (?:and|to|or) |, | ?[-–] ?| ?± ?");

    private final String text;
    private final boolean decimalComma;

    private PastedNumberFinder(String text, boolean decimalComma) {
        this.text = text;
        this.decimalComma = decimalComma;
    }

    /** Whether the text writes 0,25 and never 0.25. That decides what 1,200 and 1.200 mean in it. */
    static boolean usesDecimalComma(String text) {
        String decimals = "(?<![\\d.,])(?:0%1$s\\d+|\\d+%1$s(?:\\d{1,2}|\\d{4,}))(?![.,]?\\d)";
        return Pattern.compile(String.format(decimals, ",")).matcher(text).find()
                && !Pattern.compile(String.format(decimals, "\\."))
                        .matcher(text)
                        .find();
    }

    static List<PastedNumber> in(String text, boolean decimalComma) {
        return new PastedNumberFinder(text, decimalComma).all();
    }

    private List<PastedNumber> all() {
        List<PastedNumber> found = new ArrayList<>();
        Matcher match = NUMBER.matcher(text);
        int at = 0;
        while (match.find(at)) {
            Optional<PastedNumber> number =
                    read(match).map(this::withUnit).filter(this::isQuantity).flatMap(PastedNumberFinder::inRange);
            number.ifPresent(found::add);
            at = number.map(PastedNumber::end).orElse(match.end());
        }
        for (int i = found.size() - 2; i >= 0; i--) {
            PastedNumber number = found.get(i);
            PastedNumber next = found.get(i + 1);
            String joint = text.substring(number.end(), Math.max(number.end(), next.start()));
            boolean named = before(number.start()).matches("(?s).*= ?") && !joint.matches(" ?[×xX*±] ?");
            if (!number.hasUnit()
                    && next.hasUnit()
                    && !named
                    && LIST_JOINT.matcher(joint).matches()
                    && startsWithNumber(next)
                    && sharesUnit(number, joint)) {
                found.set(i, number.in(next.spelling(), next.unit()));
            }
        }
        return found;
    }

    private boolean startsWithNumber(PastedNumber number) {
        return text.substring(number.start(), number.end()).matches("[-−–.\\d¼-¾].*");
    }

    /** In "a friction coefficient of 0.5 and 20 mm of travel", the words before the first number rule the unit out. */
    private boolean sharesUnit(PastedNumber number, String joint) {
        List<QuantityTerm.Mention> mentions = QuantityTerm.mentionsIn(before(number.start()), term -> true);
        return !joint.matches(".*(?:and|,).*")
                || mentions.isEmpty()
                || !mentions.get(mentions.size() - 1).term().unit().equals(Unit.ONE);
    }

    private Optional<PastedNumber> read(Matcher match) {
        BigDecimal sign = BigDecimal.valueOf(
                match.group("sign") == null || match.group("sign").equals("+") ? 1 : -1);
        if (match.group("digits") == null) {
            String[] parts = match.group("vulgar") == null
                    ? new String[] {match.group("above"), match.group("below")}
                    : Normalizer.normalize(match.group("vulgar"), Normalizer.Form.NFKC)
                            .split("⁄", -1);
            String whole = Objects.requireNonNullElse(
                    match.group("whole"), Objects.requireNonNullElse(match.group("before"), "0"));
            int below = Integer.parseInt(parts[1]);
            BigDecimal above = BigDecimal.valueOf(Long.parseLong(whole) * below + Long.parseLong(parts[0]));
            return Optional.of(new PastedNumber(match.start(), match.end(), above.multiply(sign), below, "", Unit.ONE));
        }
        String power = Stream.of("power", "e", "bare")
                .map(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("0");
        int exponent = Integer.parseInt(Normalizer.normalize(power, Normalizer.Form.NFKC)
                .replaceAll("[−–]", "-")
                .replaceAll("[^-\\d]", ""));
        return decimal(match.group("bare") == null ? match.group("digits") : "1")
                .map(value -> value.scaleByPowerOfTen(exponent).multiply(sign))
                .map(value -> new PastedNumber(match.start(), match.end(), value, 1, "", Unit.ONE));
    }

    private Optional<BigDecimal> decimal(String written) {
        String digits = written.replace(" ", "");
        boolean commaIsPoint = digits.matches("\\d+,\\d+") && (decimalComma || !digits.matches("[1-9]\\d{0,2},\\d{3}"));
        if (commaIsPoint
                || (digits.matches("[1-9]\\d{0,2}(?:\\.\\d{3})+(?:,\\d+)?")
                        && (decimalComma || !digits.matches("\\d+\\.\\d+")))) {
            digits = digits.replace(".", "").replace(',', '.');
        } else if (digits.matches("[1-9]\\d{0,2}(?:,\\d{2,3})*,\\d{3}(?:\\.\\d+)?")) {
            digits = digits.replace(",", "");
        }
        return digits.length() < 30 && digits.matches("\\d*\\.?\\d+")
                ? Optional.of(new BigDecimal(digits))
                : Optional.empty();
    }

    private PastedNumber withUnit(PastedNumber number) {
        Matcher currency = CURRENCY.matcher(before(number.start()));
        if (currency.find()) {
            String sign = currency.group().strip().replace(".", "");
            Optional<Unit> money =
                    WrittenUnit.read(sign).filter(unit -> unit.dimension().money() != 0);
            if (money.isPresent()) {
                Optional<UnitInText> per = UnitInText.at(
                        sign + text.substring(number.end(), Math.min(text.length(), number.end() + 40)), 0);
                return new PastedNumber(
                        number.start() - currency.group().length(),
                        number.end()
                                + per.map(unit -> unit.end() - sign.length()).orElse(0),
                        number.numerator(),
                        number.denominator(),
                        per.map(UnitInText::spelling).orElse(sign),
                        per.map(UnitInText::unit).orElse(money.get()));
            }
        }
        return UnitInText.at(text, number.end())
                .filter(unit -> !unit.isCount() && !isBarOfAGrade(number, unit))
                .map(unit -> new PastedNumber(
                        number.start(),
                        unit.end(),
                        number.numerator(),
                        number.denominator(),
                        unit.spelling(),
                        unit.unit()))
                .orElse(number);
    }

    /** In "AISI 1045 bar" and "a 6061 bar", the bar is stock and not a unit of pressure. */
    private boolean isBarOfAGrade(PastedNumber number, UnitInText unit) {
        String before = before(number.start());
        String after = text.substring(unit.end(), Math.min(text.length(), unit.end() + 30));
        return unit.spelling().matches("bars?")
                && (NAMES_SOMETHING.matcher(before).find()
                        || (text.substring(number.start(), number.end()).matches("\\d{4}")
                                && before.matches("(?is).*\\b(?:an?|the|of) ")
                                && !(before + after).contains("pressure")));
    }

    private boolean isQuantity(PastedNumber number) {
        String before = before(number.start());
        String after = text.substring(number.end(), Math.min(text.length(), number.end() + 30));
        boolean times = before.matches("(?s).*(?:\\d|\\d ?\\p{L}{1,2}) ?[xX]");
        boolean partOfWord = before.matches(
                        "(?s).*(?:[\\p{L}_&&[^Øøφϕ]]|\\b[A-Z]+\\d*[A-Za-z]{0,2}-|\\d[A-Z][a-z]-|\\d[.,]|\\d[-–]\\d+[-–])")
                && !times
                && !before.matches("(?s).*\\bRs");
        if (partOfWord
                || after.matches("(?s)[-–]\\d+[-–]\\d.*")
                || (before.matches("(?s).*\\d[-–]") && after.matches("(?s)[-–]\\d.*"))) {
            return false;
        }
        if (number.hasUnit()) {
            return !before.matches("(?is).*\\b(?:fig(?:ure)?\\.?|table) ?");
        }
        boolean whole = number.isWhole() && number.value() >= 0;
        boolean itemNumber = whole
                && number.value() < 30
                && ((before.matches("(?s)(?:|.*\\n|.*[.:;,|] |.*and |.*\\()")
                                && !before.matches("(?s).*\\p{L}\\(")
                                && after.startsWith(")"))
                        || (before.matches("(?is)(?:|.*\\n|.*(?:[.:|)]|\\b(?:the|find|calculate|determine)) )")
                                && after.matches("(?s)\\. \\p{L}.*")));
        boolean year = whole
                && number.value() >= 1950
                && number.value() < 2100
                && before.matches("(?s).*(?:\\b(?:[Ii]n|[Yy]ear|[A-Z]\\p{L}+),? |[(\\[])")
                && !after.matches("(?s) \\p{Ll}+s\\b.*");
        boolean grade = whole
                && number.value() >= 300
                && number.value() < 10_000
                && IS_GRADE.matcher(after).lookingAt();
        boolean suffixed = after.matches("(?s)(?:st|nd|rd|th|[A-Za-z]\\d|[DdLa-c])\\b.*|(?i: marks?\\b).*")
                && !after.matches("(?s)[xX]\\d.*");
        return !itemNumber
                && !year
                && !grade
                && !suffixed
                && !NAMES_SOMETHING.matcher(before).find();
    }

    /** A number with too many digits for a range, such as 2.1 × 10¹¹ Pa, is restated in a larger or smaller unit. */
    private static Optional<PastedNumber> inRange(PastedNumber number) {
        List<String> prefixes = List.of("", "G", "M", "k", "m", "u", "n");
        for (String prefix : prefixes) {
            Optional<Unit> unit = prefix.isEmpty() ? Optional.of(number.unit()) : prefixed(prefix, number.unit());
            if (unit.isPresent()) {
                BigDecimal value = number.numerator().scaleByPowerOfTen((int)
                        Math.round(Math.log10(number.unit().size() / unit.get().size())));
                if (value.scale() <= MAX_DIGITS && value.precision() - value.scale() < MAX_DIGITS) {
                    return Optional.of(new PastedNumber(
                            number.start(),
                            number.end(),
                            value.setScale(Math.max(0, value.scale())),
                            number.denominator(),
                            number.spelling(),
                            unit.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Unit> prefixed(String prefix, Unit unit) {
        String symbol = prefix + unit.symbol();
        return WrittenUnit.read(symbol)
                .filter(found ->
                        found.symbol().equals(symbol) && found.dimension().equals(unit.dimension()));
    }

    private String before(int index) {
        return text.substring(Math.max(0, index - 40), index);
    }
}
