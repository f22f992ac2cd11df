package org.swarf.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Converts a workbook cell to text. A number keeps all its digits, and the zeros and letters that its format adds. */
final class CellText {
    /** Matches the escape that xlsx uses for a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int EXCELS_DIGITS = 15;
    private static final int MAX_DIGITS = 60;
    private static final int MAX_FORMAT_LENGTH = 60;
    private static final int LAST_DAY = 2_958_465;
    private static final Pattern FORMAT_TOKEN =
            Pattern.compile("([0#])|\"([^\"]*)\"|\\\\(.)|([-/ A-Z&&[^E]])|_.|\\[[^]]*]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");
    private static final Pattern DATE = Pattern.compile("(?i)[dy]");

    private CellText() {}

    /** A cell that shows 50% is read so if {@code percentSigns} is set, and otherwise as 0.5. */
    static String of(Cell cell, boolean from1904, boolean percentSigns) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, cell, from1904, percentSigns);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (text.length() > RowCollector.MAX_CELL_LENGTH) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    static boolean pastExcelsPrecision(Cell cell) {
        return cell.getValue() instanceof BigDecimal number && wholeDigits(number) > EXCELS_DIGITS;
    }

    private static String number(BigDecimal stored, Cell cell, boolean from1904, boolean percentSigns) {
        if (Math.abs(wholeDigits(stored)) > MAX_DIGITS) {
            return stored.round(MathContext.DECIMAL64).toString();
        }
        int digits = (int) Math.max(EXCELS_DIGITS, wholeDigits(stored));
        BigDecimal number = stored.round(new MathContext(digits)).stripTrailingZeros();
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (number.signum() < 0 || format.length() > MAX_FORMAT_LENGTH) {
            return number.toPlainString();
        }
        if (isDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format) && number.doubleValue() <= LAST_DAY) {
            LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return dayZero.plusDays(number.longValue()).toString();
        }
        if (percentSigns && isPercent(cell)) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        return number.scale() > 0 ? number.toPlainString() : masked(number.toPlainString(), format.split(";", -1)[0]);
    }

    /** Whether a cell has a number, and shows 0.5 as 50%. The formats numbered 9 and 10 are Excel's built-in percentages. */
    static boolean isPercent(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return cell.getValue() instanceof BigDecimal
                && format.length() <= MAX_FORMAT_LENGTH
                && (id == 9
                        || id == 10
                        || LITERALS.matcher(format).replaceAll("").contains("%"));
    }

    /** Whether a number format shows a date. The formats numbered 14 to 17 and 22 are Excel's built-in dates. */
    private static boolean isDate(int id, String format) {
        return (id >= 14 && id <= 17)
                || id == 22
                || DATE.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }

    /** Applies a format such as 000000, 00-0000 or "S"0000. Any other leaves the digits as they are. */
    private static String masked(String digits, String format) {
        List<String> pieces = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        Matcher token = FORMAT_TOKEN.matcher(format);
        for (int at = 0; at < format.length(); at = token.end()) {
            if (!token.region(at, format.length()).lookingAt()) {
                return digits;
            }
            if (token.group(1) != null) {
                places.add(pieces.size());
                pieces.add(token.group(1).replace("#", ""));
            }
            for (int literal = 2; literal <= 4; literal++) {
                pieces.add(Objects.requireNonNullElse(token.group(literal), ""));
            }
        }
        int left = digits.length();
        for (int place = places.size() - 1; place >= 0 && left > 0; place--) {
            int from = place == 0 ? 0 : left - 1;
            pieces.set(places.get(place), digits.substring(from, left));
            left = from;
        }
        return places.isEmpty() ? digits : String.join("", pieces);
    }

    private static long wholeDigits(BigDecimal number) {
        return (long) number.precision() - number.scale();
    }
}
