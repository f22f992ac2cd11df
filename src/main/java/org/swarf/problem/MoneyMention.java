package org.swarf.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.quantity.Currency;

/**
 * A place in a problem's YAML that names a currency: its sign, its code, its name, or its hundredth.
 *
 * @param written the characters from {@code start} on that name it
 */
record MoneyMention(YamlScalar scalar, int start, String written, Currency currency, Form form) {
    enum Form {
        SIGN,
        CODE,
        ONE,
        SEVERAL,
        HUNDREDTH_UNIT,
        HUNDREDTH,
        HUNDREDTHS
    }

    private record Meaning(Currency currency, Form form) {}

    /** The keys whose values are names, which a reader never sees as words. A source is quoted as it stands. */
    private static final Set<String> NAME_KEYS = Set.of(
            "id", "topic", "use", "ask", "let", "gives", "show", "image", "figure", "solver", "program", "source");

    private static final Set<String> FORMULA_KEYS = Set.of("formula", "also", "rule", "when", "require", "with", "in");
    private static final Set<String> UNIT_KEYS = Set.of("unit", "si", "us");

    /** The symbol of each hundredth's unit, and its name for one and for several. The yen has none. */
    private static final Map<Currency, List<String>> HUNDREDTHS = Map.of(
            Currency.DOLLAR, List.of("cent", "cent", "cents"),
            Currency.EURO, List.of("eurocent", "cent", "cents"),
            Currency.POUND, List.of("penny", "penny", "pence"),
            Currency.RUPEE, List.of("paisa", "paisa", "paise"));

    private static final Map<String, Meaning> WORDS = words();

    /** Matches a sign or a word. It also matches a placeholder, "per cent" and $x$, but only so that they are skipped. */
    private static final Pattern PIECE = Pattern.compile("\\{\\w+=?}|(?i:\\bper[\\s\\\\-]++cents?\\b)"
            + "|(?<!US)\\$[A-Za-z][^$\\s]{0,40}\\$|(?<sign>(?:\\bUS|\\\\{1,2})?[$€£₹¥])"
            + "|(?:\\bUS\\s(?=dollar))?(?<word>¢|\\b\\w++)|(?<tick>`)");

    private static final Pattern UNIT_IS_DUE = Pattern.compile("(?:\\d\\s+|\\[)(?:[^\\s\\]]*[*/])?$");
    private static final Pattern SINGULAR_IS_DUE =
            Pattern.compile("(?i)(?:\\b(?:a|one|each|every|per|nearest)|(?<![\\d.,])1)\\s+$");
    private static final int LOOK_BACK = 40;

    /** A quick test that holds for every value with a mention, and for few others. */
    static boolean mayBeIn(String value) {
        return PIECE.matcher(value)
                .results()
                .map(MatchResult::group)
                .anyMatch(piece -> WORDS.containsKey(piece)
                        || WORDS.containsKey(piece.toLowerCase(Locale.ROOT))
                        || WORDS.containsKey(piece.substring(piece.length() - 1))
                        || piece.startsWith("US"));
    }

    /** Finds every mention in a problem's file, or in its {@link Problem#text}. */
    static List<MoneyMention> allIn(String yaml) {
        List<MoneyMention> found = new ArrayList<>();
        for (YamlScalar scalar : YamlScalar.allIn(yaml)) {
            boolean isPicture = scalar.keys().indexOf("pictures") == 0;
            if (!isPicture && !NAME_KEYS.contains(scalar.key())) {
                addMentions(yaml, scalar, found);
            }
        }
        return found;
    }

    private static void addMentions(String yaml, YamlScalar scalar, List<MoneyMention> found) {
        boolean inMaths = scalar.keys().stream().anyMatch(FORMULA_KEYS::contains);
        Matcher piece = PIECE.matcher(yaml).region(scalar.start(), scalar.end());
        while (piece.find()) {
            inMaths ^= piece.group("tick") != null;
            String word = piece.group("word");
            String sign = piece.group("sign");
            Meaning meaning = sign != null
                    ? WORDS.get(sign.substring(sign.length() - 1))
                    : word == null ? null : WORDS.getOrDefault(word, WORDS.get(word.toLowerCase(Locale.ROOT)));
            if (meaning == null) {
                continue;
            }
            String before = yaml.substring(Math.max(scalar.start(), piece.start() - LOOK_BACK), piece.start());
            boolean isUnit = UNIT_KEYS.contains(scalar.key())
                    || UNIT_IS_DUE.matcher(before).find();
            // Rs and INR may be the names of quantities, in a formula or in a sentence about one.
            boolean beforeNumber = yaml.substring(piece.end(), Math.min(scalar.end(), piece.end() + 3))
                    .matches("\\.? ?[\\d{].*");
            boolean mayBeName =
                    sign == null && !isUnit && (inMaths || (piece.group().equals("Rs") && !beforeNumber));
            if (!mayBeName) {
                found.add(new MoneyMention(
                        scalar, piece.start(), piece.group(), meaning.currency, formOf(meaning, isUnit, before)));
            }
        }
    }

    private static Form formOf(Meaning meaning, boolean isUnit, String before) {
        if (meaning.form == Form.HUNDREDTH && isUnit) {
            return Form.HUNDREDTH_UNIT;
        }
        boolean oneYen = meaning.currency == Currency.YEN
                && meaning.form == Form.SEVERAL
                && SINGULAR_IS_DUE.matcher(before).find();
        return oneYen ? Form.ONE : meaning.form;
    }

    /** Whether this is the word "cent" or "cents", which the dollar and the euro share. */
    boolean isCents() {
        return currency == Currency.DOLLAR && (form == Form.HUNDREDTH || form == Form.HUNDREDTHS);
    }

    /** The same mention of another currency. It is empty for a hundredth of the yen. */
    Optional<String> in(Currency other) {
        Optional<List<String>> hundredth = Optional.ofNullable(HUNDREDTHS.get(other));
        Optional<String> word = switch (form) {
            case SIGN -> Optional.of(other.sign());
            case CODE -> Optional.of(other.id());
            case ONE -> Optional.of(other.singular());
            case SEVERAL -> Optional.of(other.plural());
            case HUNDREDTH_UNIT -> hundredth.map(names -> names.get(0));
            case HUNDREDTH -> hundredth.map(names -> names.get(1));
            case HUNDREDTHS -> hundredth.map(names -> (written.equals("¢") ? " " : "") + names.get(2));
        };
        boolean capital = Character.isUpperCase(written.charAt(0)) && !written.startsWith("US");
        return word.map(text -> capital ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text);
    }

    /** A pound may be a force or a mass, so that name is left out. */
    private static Map<String, Meaning> words() {
        Map<String, Meaning> words = new HashMap<>();
        for (Currency currency : Currency.values()) {
            words.put(currency.sign(), new Meaning(currency, Form.SIGN));
            words.put(currency.id(), new Meaning(currency, Form.CODE));
            if (currency != Currency.POUND) {
                words.put(currency.singular(), new Meaning(currency, Form.ONE));
                words.put(currency.plural(), new Meaning(currency, Form.SEVERAL));
            }
            List<String> hundredth = HUNDREDTHS.get(currency);
            if (hundredth != null) {
                words.putIfAbsent(hundredth.get(1), new Meaning(currency, Form.HUNDREDTH));
                words.putIfAbsent(hundredth.get(2), new Meaning(currency, Form.HUNDREDTHS));
                words.putIfAbsent(hundredth.get(0), new Meaning(currency, Form.HUNDREDTH_UNIT));
            }
        }
        words.put("¢", new Meaning(Currency.DOLLAR, Form.HUNDREDTHS));
        words.put("Rs", new Meaning(Currency.RUPEE, Form.SIGN));
        return Map.copyOf(words);
    }
}
