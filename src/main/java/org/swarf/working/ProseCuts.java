package org.swarf.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.formula.FormulaParser;
import org.swarf.formula.TexSymbols;
import org.swarf.notation.Notation;

/** Finds where words may end and mathematics begin, as in "So the ratio r" and "0.417 (less than 1)". */
record ProseCuts(Notation notation) {
    /** Each cut has to be parsed, so their number is limited. */
    private static final int MAX_CUTS = 12;

    private static final Set<String> SHORT_WORDS =
            Set.of("so", "as", "is", "of", "to", "at", "by", "we", "if", "it", "on", "up", "ok", "ie", "be", "no");
    private static final Set<String> FUNCTIONS = Set.of("sec", "csc", "cosec", "arcsin", "arccos", "arctan", "arccot");
    private static final Pattern LIST_MARK =
            Pattern.compile("^(?:[•*·]\\s|\\(?(?:\\d{1,2}|[a-h]|[ivx]{1,4})\\)\\s+|\\d{1,2}[.:]\\s+|[a-h]\\.\\s+)\\s*");
    private static final Pattern LABEL = Pattern.compile("\\p{L}{3}[^:]{0,40}:\\s+");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern LETTERS =
            Pattern.compile("[(\\[\"“]?(\\p{IsLatin}[\\p{IsLatin}'’.-]*)[)\\]\"”]?[,.:!?]*");

    /** The text without a label, a number or a bullet that starts it, unless what follows shows that to be part of a formula. */
    static String withoutListMark(String head) {
        Matcher label = LABEL.matcher(head);
        if (label.lookingAt() && label.end() < head.length()) {
            return head.substring(label.end());
        }
        String rest = LIST_MARK.matcher(head).replaceFirst("");
        return rest.isEmpty() || "+-*/^×·".indexOf(rest.charAt(0)) >= 0 ? head : rest;
    }

    /** What is left of the text after each word or colon that may end an introduction, the longest first. */
    List<String> tails(String text) {
        List<String> tails = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find()
                && word.end() < text.length()
                && word.group().chars().noneMatch(sign -> "+*/^".indexOf(sign) >= 0)) {
            if (isProse(word.group())
                    || word.group().endsWith(":")
                    || word.group().endsWith(",")) {
                tails.add(text.substring(word.end()).strip());
            }
        }
        return tails.subList(Math.max(0, tails.size() - MAX_CUTS), tails.size());
    }

    /** The places where a remark or another equation may begin, from left to right. */
    List<Integer> ends(String text) {
        List<Integer> ends = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        int previous = 0;
        while (word.find() && ends.size() < MAX_CUTS) {
            if (previous > 0 && ",.:".indexOf(text.charAt(previous - 1)) >= 0) {
                ends.add(previous - 1);
            } else if (previous > 0 && (isProse(word.group()) || isTick(word.group()))) {
                ends.add(previous);
            }
            previous = word.end();
        }
        return ends;
    }

    boolean isAllProse(String text) {
        return WORD.matcher(text).results().allMatch(word -> isProse(word.group()));
    }

    private static boolean isTick(String word) {
        return word.codePoints().allMatch(sign -> Character.getType(sign) == Character.OTHER_SYMBOL && sign != '°');
    }

    /** A word of two letters is more likely a symbol, unless it is a common one. */
    private boolean isProse(String token) {
        Matcher letters = LETTERS.matcher(token);
        if (!letters.matches()) {
            return false;
        }
        String word = letters.group(1).replace(".", "");
        String lower = word.toLowerCase(Locale.ROOT);
        boolean isMathematics = (lower.matches("[a-z]+") && !FormulaParser.isName(lower))
                || FUNCTIONS.contains(lower)
                || !TexSymbols.tex(lower).startsWith("\\mathrm");
        return SHORT_WORDS.contains(lower)
                || (word.length() > 2
                        && !isMathematics
                        && notation.findName(word).isEmpty());
    }
}
