package org.swarf.roster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of extra time as factors. A percentage may be of the whole time or of the extra time, so the column's
 * other cells decide what 100% means.
 */
final class ExtraTimeCells {

    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,2}|\\.\\d{3,20})?)";
    private static final String EXTRA = "(?:extra|more|additional|extended)(?: time)?";
    private static final Pattern BARE = Pattern.compile("\\+? ?" + NUMBER);
    private static final Pattern FACTOR = Pattern.compile("(?:[x×] ?)?" + NUMBER + "(?: ?[x×]| times)?(?: time)?");
    private static final Pattern PERCENT = Pattern.compile(NUMBER + " ?%(?: time)?");
    private static final Pattern PERCENT_MORE =
            Pattern.compile("(?=\\+|.*" + EXTRA + ")(?:\\+ ?|" + EXTRA + " )?" + NUMBER + " ?%(?: " + EXTRA + ")?");
    private static final Pattern NO_EXTRA = Pattern.compile("0(?:[.,]0+)?|no|none|false|standard|regular|normal");
    private static final Pattern IN_MINUTES = Pattern.compile("(?i)\\b(min(s|ut\\w+)?|hours?|hrs?|days?)\\b");
    private static final Pattern IN_PERCENT = Pattern.compile("(?i)%|per ?cent|prozent");
    private static final Map<String, Double> WORDS = Map.of(
            "timeandaquarter", 1.25,
            "timeandonequarter", 1.25,
            "timeandathird", 4.0 / 3,
            "timeandahalf", 1.5,
            "timeandonehalf", 1.5,
            "timeandhalf", 1.5,
            "double", 2.0,
            "doubletime", 2.0,
            "tripletime", 3.0);

    /** One cell as it was read. The factor is null for an empty cell and for one with a fault. */
    record Value(@Nullable Double factor, Optional<String> fault) {
        static Value of(double factor) {
            return new Value(factor, Optional.empty());
        }
    }

    private final boolean inMinutes;
    private final boolean inPercent;
    private final boolean hasPercentBelow100;
    private final boolean hasPercentAbove100;
    private final boolean onlyZerosAndOnes;

    ExtraTimeCells(String heading, List<String> cells) {
        inMinutes = IN_MINUTES.matcher(heading).find();
        inPercent = IN_PERCENT.matcher(heading).find();
        List<Double> percents = cells.stream()
                .flatMap(cell -> number(PERCENT, tidy(cell)).stream())
                .toList();
        hasPercentBelow100 = percents.stream().anyMatch(percent -> percent < 100);
        hasPercentAbove100 = percents.stream().anyMatch(percent -> percent > 100);
        onlyZerosAndOnes = cells.stream().allMatch(cell -> cell.matches("[01]") || CellPatterns.isPlaceholder(cell));
    }

    Value read(String cell) {
        String text = tidy(cell);
        if (NO_EXTRA.matcher(text).matches()) {
            return Value.of(1);
        }
        if (text.isEmpty() || CellPatterns.isPlaceholder(text)) {
            return new Value(null, Optional.empty());
        }
        if (inMinutes && BARE.matcher(text).matches()) {
            return fault(cell, "is a length of time, but extra time is a share of each exam's limit");
        }
        return Optional.ofNullable(WORDS.get(text.replace("&", "and").replaceAll("[- ]", "")))
                .map(Value::of)
                .or(() -> number(PERCENT_MORE, text).map(percent -> within(cell, (100 + percent) / 100)))
                .or(() -> number(PERCENT, text).map(percent -> percent(cell, percent)))
                .or(() -> number(FACTOR, text).map(factor -> factor(cell, factor)))
                .orElseGet(() -> fault(cell, "does not say by how much to multiply an exam's limit"));
    }

    private Value percent(String cell, double percent) {
        if (percent < 100) {
            return Value.of((100 + percent) / 100);
        }
        if (percent == 100 ? hasPercentBelow100 == hasPercentAbove100 : hasPercentBelow100) {
            return fault(cell, "could be the whole time or the extra time");
        }
        return within(cell, hasPercentBelow100 ? 2 : percent / 100);
    }

    private Value factor(String cell, double factor) {
        if (onlyZerosAndOnes) {
            return fault(cell, "could mean yes, or no extra time");
        }
        return factor < 1 || factor > ListedDetails.MAX_TIME_FACTOR
                ? fault(
                        cell,
                        "is no factor from 1 to " + ListedDetails.MAX_TIME_FACTOR
                                + ", and could be minutes, a share or a percentage")
                : Value.of(factor);
    }

    private static Value within(String cell, double factor) {
        return factor > ListedDetails.MAX_TIME_FACTOR
                ? fault(cell, "is more than " + ListedDetails.MAX_TIME_FACTOR + " times the limit")
                : Value.of(factor);
    }

    private static Value fault(String cell, String why) {
        return new Value(
                null,
                Optional.of("The extra time " + CellPatterns.quoted(cell) + " " + why
                        + ", so it is ignored. Write a factor such as 1.5, or +50%, or none."));
    }

    /** A spreadsheet stores 50% as 0.5, so under a heading in per cent only a number above every factor is one. */
    private String tidy(String cell) {
        String text =
                cell.toLowerCase(Locale.ROOT).strip().replaceFirst("^'", "").replaceAll(" ?per ?cent", "%");
        return inPercent
                        && number(BARE, text)
                                .filter(number -> number > ListedDetails.MAX_TIME_FACTOR)
                                .isPresent()
                ? text + "%"
                : text;
    }

    private static Optional<Double> number(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.matches() ? Optional.of(Double.valueOf(matcher.group(1).replace(',', '.'))) : Optional.empty();
    }
}
