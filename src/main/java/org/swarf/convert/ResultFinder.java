package org.swarf.convert;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarf.convert.QuantityTerm.Mention;
import org.swarf.quantity.Unit;
import org.swarf.quantity.WrittenUnit;

/** Guesses the results that a pasted question asks for, with their marks and any answers that were pasted too. */
final class ResultFinder {
    private static final Pattern REQUEST = Pattern.compile(
            "(?i)\\b(?:find(?: out)?|calculate|determine|compute|estimate|evaluate|work out|what (?:is|are|was|will be|would be|should be)|(?=how (?:long|many|much)\\b)|what)\\b");
    private static final Pattern ITEM = Pattern.compile(
            "(?:(?<![\\p{L}\\d])\\((?:[a-h]|[ivx]{1,4}|\\d)\\)|(?<=\\s)(?:[a-h]|[ivx]{1,4}|\\d)\\)|(?<=\\n)(?:(?:[-•*] )?(?:[a-h]|[ivx]{1,4}|\\d{1,2})\\.|[-•*])|(?<=^ |^: |the )\\d\\.) ");
    private static final Pattern CONDITION = Pattern.compile(
            "(?is)(?:,? \\b(?:if|when|given|assuming|using|for (?:an?|which)|with)\\b|[.?](?:\\s|$)|\\n).*");
    private static final Pattern UNIT = Pattern.compile("(?:\\bin|\\() ?(?=\\S)");
    private static final Pattern SYMBOL =
            Pattern.compile(",? \\(?" + QuantityLabeller.SYMBOL + "\\)?(?: ?[,(].*| in .*| of .*)?");
    private static final int MAX_RESULTS = 40;
    private static final int MAX_REQUEST = 300;

    private final List<QuantityMeaning> givens;
    private final List<Wanted> wanted = new ArrayList<>();

    /** {@code stated} is the unit that the question asks for. */
    private record Wanted(
            String name, String label, Optional<QuantityTerm> term, Optional<Unit> stated, String marks) {}

    private ResultFinder(List<QuantityMeaning> givens) {
        this.givens = givens;
    }

    static List<WantedResult> in(PastedText text, List<QuantityMeaning> givens, boolean decimalComma) {
        ResultFinder finder = new ResultFinder(givens);
        List<MatchResult> requests = REQUEST.matcher(text.body()).results().toList();
        for (int i = 0; i < Math.min(requests.size(), MAX_RESULTS); i++) {
            int end = i + 1 < requests.size()
                    ? requests.get(i + 1).start()
                    : text.body().length();
            finder.readRequest(text.body().substring(requests.get(i).end(), end));
        }
        List<QuantityMeaning> answers =
                QuantityLabeller.label(text.answers(), PastedNumberFinder.in(text.answers(), decimalComma));
        if (finder.wanted.isEmpty()) {
            answers.forEach(answer -> finder.wanted.add(
                    new Wanted(answer.name(), answer.label(), Optional.empty(), Optional.empty(), "")));
        }
        return finder.results(answers);
    }

    private void readRequest(String request) {
        List<String> parts = List.of(ITEM.split(request, -1));
        boolean listed =
                parts.size() > 1 && !parts.get(1).isBlank() && !parts.get(0).matches("(?s).*\\p{L}{3}.*[.?]\\s.*");
        List<String> items = listed ? parts.subList(1, parts.size()) : parts.subList(0, 1);
        // Marks after only the last of several parts are those of the whole question.
        boolean each = items.size() == 1
                || PastedText.MARKS.matcher(items.get(0)).find()
                || request.matches("(?is).*marks? each.*");
        for (String item : items.subList(0, Math.min(items.size(), MAX_RESULTS))) {
            if (item.matches("(?is)(?:if|show|prove|explain|sketch|draw|state|comment|why)\\b.*")) {
                continue;
            }
            Matcher marks = PastedText.MARKS.matcher(
                    PastedText.MARKS.matcher(item).find() || !request.contains(" each") ? item : request);
            String words = CONDITION
                    .matcher(PastedText.MARKS
                            .matcher(item)
                            .replaceAll("")
                            .replaceFirst("^[\\s:,-]*(?:\\([^)]*\\)|, ?in [^,]*,)?\\s*", ""))
                    .replaceFirst("");
            List<String> phrases = phrases(words.substring(0, Math.min(words.length(), MAX_REQUEST)), listed);
            String share = each && marks.find()
                    ? new BigDecimal(PastedText.firstGroup(marks))
                            .divide(BigDecimal.valueOf(Math.max(1, phrases.size())), 2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
            phrases.forEach(phrase -> add(phrase, share.contains(".") && phrases.size() > 1 ? "" : share));
        }
    }

    /** Splits "the speed, the feed and the time". A piece that is no result of its own is left out. */
    private static List<String> phrases(String words, boolean listed) {
        List<String> phrases = new ArrayList<>();
        String[] pieces = words.split(",? and |[,;] (?!in )", -1);
        for (int i = 0; i < pieces.length; i++) {
            String piece = pieces[i].strip();
            String lastWord = pieces[pieces.length - 1]
                    .strip()
                    .replaceAll(" (?:of|in|on|at) .*", "")
                    .replaceAll(".* ", "");
            // In "the cutting and thrust forces", the noun belongs to both.
            if (i + 1 < pieces.length
                    && piece.matches("(?i)(?:the )?\\p{L}+")
                    && (QuantityTerm.mentionsIn(piece, term -> true).isEmpty() || piece.matches("(?i).*thrust"))
                    && lastWord.matches("\\p{L}{3,}s")) {
                piece += " " + lastWord.replaceAll("(?<!s)s$", "");
            }
            boolean named = !QuantityTerm.mentionsIn(NounPhrases.first(piece), term -> true)
                    .isEmpty();
            if (!NounPhrases.first(piece).isEmpty()
                    && (phrases.isEmpty()
                            || named
                            || (!listed && piece.matches("the .*|" + QuantityLabeller.SYMBOL)))) {
                phrases.add(piece);
            }
        }
        return phrases;
    }

    private void add(String words, String marks) {
        String phrase = words.replaceFirst("(?i)^how long\\b.*?(?= in |$)", "time")
                .replaceFirst("(?i)^how many", "number of")
                .replaceFirst("(?i)^how much ", "");
        String label = NounPhrases.first(phrase);
        Optional<Unit> stated = UNIT.matcher(phrase)
                .results()
                .flatMap(in -> UnitInText.at(phrase, in.end()).stream())
                .filter(unit -> !unit.isCount()
                        && phrase.substring(unit.end())
                                .matches("(?s)(?:[),].*| (?:for|of|to|at|required|needed)\\b.*)?"))
                .map(UnitInText::unit)
                .findFirst();
        Predicate<QuantityTerm> fits = term -> stated.isEmpty() || term.isMeasuredIn(stated.get());
        List<Mention> mentions = QuantityTerm.mentionsIn(phrase, fits).stream()
                .filter(mention -> mention.start()
                        <= phrase.length() - NounPhrases.withoutArticle(phrase).length() + label.length())
                .toList();
        // The last noun before any "of" is the quantity: a "chip thickness ratio" is no thickness.
        int headEnd = (phrase + " ")
                        .replaceAll("(?s) (?:of|in|on|at|to|for|per|required|needed)\\b.*", " ")
                        .length()
                - 1;
        Optional<Mention> head = mentions.stream()
                .filter(mention -> mention.start() < headEnd)
                .reduce((first, second) -> second)
                .or(() -> mentions.stream().findFirst())
                .filter(mention -> !phrase.substring(mention.end())
                                .matches("(?is) (?:ratio|factor|coefficient|rate|constant)\\b.*")
                        && !label.startsWith("number of"));
        Optional<String> symbol = head.map(mention -> SYMBOL.matcher(phrase.substring(mention.end())))
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .or(() -> Optional.of(phrase.replaceFirst(".* (?=\\S+_)", ""))
                        .filter(alone -> alone.matches(QuantityLabeller.SYMBOL)))
                .filter(found -> !found.matches("an?")
                        && stated.filter(unit -> WrittenUnit.read(found).equals(Optional.of(unit)))
                                .isEmpty());
        Optional<QuantityTerm> term = head.map(Mention::term).or(() -> stated.flatMap(QuantityTerm::impliedBy));
        String initial = label.replaceAll(" of .*", "").replaceAll(".* |[^A-Za-z]", "");
        String name = symbol.flatMap(SymbolNames::of)
                .or(() -> term.map(QuantityTerm::name))
                .orElse(initial.isEmpty() ? "x" : initial.substring(0, 1));
        String shown = symbol.filter(found -> label.endsWith(" " + found.replaceAll("_.*", "")))
                .map(found -> label.substring(0, label.lastIndexOf(' ')))
                .orElse(label);
        if (wanted.size() < MAX_RESULTS && !shown.isEmpty() && !shown.matches("following.*")) {
            wanted.add(new Wanted(name, shown, term, stated, marks));
        }
    }

    private Optional<Unit> expectedUnit(Wanted result) {
        return result.stated.or(() -> result.term.map(this::usualUnit));
    }

    private boolean fits(Wanted result, QuantityMeaning answer) {
        return expectedUnit(result)
                .filter(unit -> unit.dimension().equals(answer.number().unit().dimension()))
                .isPresent();
    }

    private List<WantedResult> results(List<QuantityMeaning> answers) {
        Set<String> taken = givens.stream().map(QuantityMeaning::name).collect(Collectors.toCollection(HashSet::new));
        List<QuantityMeaning> unused = new ArrayList<>(answers);
        List<WantedResult> results = new ArrayList<>();
        for (Wanted result : wanted) {
            Optional<Unit> usual = expectedUnit(result);
            Optional<QuantityMeaning> answer = answers.size() == wanted.size()
                    ? unused.stream().findFirst()
                    : unused.stream()
                            .filter(each -> usual.isPresent()
                                    ? fits(result, each)
                                    : wanted.stream().noneMatch(other -> fits(other, each)))
                            .findFirst();
            answer.ifPresent(unused::remove);
            Optional<Unit> unit = result.stated
                    .or(() -> answer.map(QuantityMeaning::number)
                            .filter(PastedNumber::hasUnit)
                            .map(PastedNumber::unit))
                    .or(() -> usual);
            String name = answer.filter(QuantityMeaning::hasSymbol)
                    .map(QuantityMeaning::name)
                    .orElse(result.name);
            results.add(new WantedResult(
                    SymbolNames.claim(name, taken),
                    result.label,
                    unit.map(Unit::symbol).orElse(""),
                    answer.map(each -> each.number().text()).orElse(""),
                    result.marks));
        }
        return results;
    }

    /** The unit of a given of the same family, so that a question in inches is answered in inches. */
    private Unit usualUnit(QuantityTerm term) {
        return givens.stream()
                .filter(given ->
                        term.isMeasuredIn(given.number().unit()) && !term.unit().equals(Unit.ONE))
                .filter(given -> given.name().charAt(0) == term.name().charAt(0)
                        || !given.number().unit().symbol().contains("/"))
                .filter(given -> given.number().unit().zero().isPresent()
                        == term.unit().zero().isPresent())
                .filter(given -> !term.unit().symbol().contains("/")
                        || given.number().unit().symbol().contains("/"))
                .map(given -> given.number().unit())
                .findFirst()
                .orElseGet(() -> inCurrencyOfGivens(term.unit()));
    }

    private Unit inCurrencyOfGivens(Unit usual) {
        return givens.stream()
                .map(given -> given.number().unit())
                .filter(unit ->
                        usual.dimension().money() == 1 && unit.dimension().money() == 1)
                .findFirst()
                .flatMap(unit -> WrittenUnit.read(
                        usual.symbol().replace("$", unit.symbol().replaceAll("[*/].*", ""))))
                .orElse(usual);
    }
}
