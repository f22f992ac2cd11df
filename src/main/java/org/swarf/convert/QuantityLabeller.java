package org.swarf.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.convert.QuantityMeaning.Kind;
import org.swarf.convert.QuantityTerm.Mention;
import org.swarf.quantity.Unit;

/** Works out from the words round each number what it stands for. */
final class QuantityLabeller {
    /** Matches a symbol such as D, Fc, t_c, V₁, α or MRR, but no English word. */
    static final String SYMBOL = "(?<![\\p{L}\\d^_/'’-])(?!(?:is|of|to|in|at|be|as|it|or|on|by|no|RPM)\\b)"
            + "([A-Za-z\\p{IsGreek}µ](?:_[A-Za-z0-9]{1,5}|[\\d₀-₉]{1,2}|max|min|[a-z]\\d?)?|[A-Z]{2,3})";

    private static final Pattern EQUATED = Pattern.compile("(?:" + SYMBOL + "|\\(" + SYMBOL + "\\)) ?= ?$");
    private static final Pattern NAMED = Pattern.compile("[ ,]+\\(?" + SYMBOL + "\\)?$");
    private static final Pattern COUNTED = Pattern.compile(
            "[ -](?:(?!(?:and|or|is|was|for|in|at|of|the|to|with|per)\\b)\\p{Ll}+ )??(teeth|tooth|flute|start|(?!(?:is|as|was|has|its|this|thus|plus|gives|times|less|across|means|\\p{L}+ous)\\b)\\p{Ll}{2,}s)\\b");
    private static final Pattern BEFORE_TERM = Pattern.compile(
            "\\.?[ -](?:in |of )?(?:(?!(?:and|or|with|at|the|an?|for|to|is|on|if|by|has)\\b)[\\p{Ll}-]+ )?");
    private static final Pattern ROUND_THING = Pattern.compile(
            "(?: [\\p{L}-]+){0,2} (?:drill|cutter|mill|wheel|bar|rod|shaft|wire|hole|pipe|tube|punch)s?\\b");
    private static final List<String> SIDES = List.of("length", "width", "height");
    private static final int REACH = 120;

    private final String text;
    private final List<PastedNumber> numbers;
    private final List<QuantityMeaning> meanings = new ArrayList<>();

    /** A term, with the author's own words for it. */
    private record Guess(QuantityTerm term, String label, int wordsEnd) {}

    private QuantityLabeller(String text, List<PastedNumber> numbers) {
        this.text = text;
        this.numbers = numbers;
    }

    static List<QuantityMeaning> label(String text, List<PastedNumber> numbers) {
        QuantityLabeller labeller = new QuantityLabeller(text, numbers);
        for (int i = 0; i < numbers.size(); i++) {
            labeller.meanings.add(labeller.meaning(i));
        }
        return labeller.meanings;
    }

    private QuantityMeaning meaning(int index) {
        Optional<String> heading = TableHeadings.of(text, numbers.get(index));
        PastedNumber number = heading.map(words -> TableHeadings.withUnit(numbers.get(index), words))
                .orElse(numbers.get(index));
        String clause =
                heading.map(words -> words.replaceAll(" ?[(\\[,].*", "") + ": ").orElseGet(() -> clauseBefore(index));
        Matcher equated = EQUATED.matcher(clause);
        Optional<String> symbol = equated.find() ? SymbolNames.of(PastedText.firstGroup(equated)) : Optional.empty();
        boolean formula =
                symbol.isPresent() && clause.substring(0, equated.start()).matches(".*[\\d^*/+×] ?");
        int symbolStart = symbol.isPresent() && equated.group(1) != null && !formula
                ? number.start() - equated.group().length()
                : number.start();
        String lead =
                symbol.isPresent() ? clause.substring(0, equated.start()).replaceAll("[ ,]+$", "") + " =" : clause;
        Matcher named = NAMED.matcher(NounPhrases.withoutLink(lead));
        if (symbol.isEmpty()
                && named.find()
                && !named.group(1).matches("an?|[A-Z]{2,3}")
                && !QuantityTerm.mentionsIn(lead, term -> true).isEmpty()) {
            symbol = SymbolNames.of(named.group(1));
            lead = lead.substring(0, named.start()) + " =";
        }
        if (!number.hasUnit()
                && (clause.matches(".*\\^\\(?") || clause.matches(".*\\^\\(?\\w\\)? ?= ?") || isAfterPower(index))) {
            boolean exponent = clause.matches(".*\\^\\(?");
            return new QuantityMeaning(
                    number,
                    number.start(),
                    number.end(),
                    exponent ? "n" : "C",
                    exponent ? "exponent" : "constant",
                    exponent ? Kind.FIXED : Kind.MEASURED);
        }
        Optional<Guess> guess = guess(index, number, lead, symbol.filter(name -> !formula));
        QuantityMeaning meaning = guess.map(found -> byTerm(number, symbolStart, found))
                .orElse(byWords(index, number, symbolStart, lead));
        boolean unclear = heading.filter(
                                words -> words.matches("(?i)(?:test|trial|run|no|s\\.? ?no|pass|case)\\b.{0,8}"))
                        .isPresent()
                || (!number.hasUnit()
                        && !clause.matches(".*\\^\\(?")
                        && after(index).matches("(?s) ?[+*^].*|/[\\p{L}(].*"))
                || text.substring(number.end()).matches("(?s)(?: ?[-–] ?|:)\\d.*")
                || text.substring(0, number.start()).matches("(?s).*(?:\\d[-–:]|\\d [-–] |± ?|\\bM\\d+ ?[x×] ?)");
        Kind kind = unclear || formula
                ? Kind.DOUBTFUL
                : symbol.isPresent() && meaning.kind() == Kind.DOUBTFUL ? Kind.MEASURED : meaning.kind();
        return new QuantityMeaning(
                meaning.number(),
                symbolStart,
                meaning.wordsEnd(),
                symbol.orElse(meaning.name()),
                meaning.label(),
                kind);
    }

    /** Whether this is the right side of a law such as Taylor's. */
    private boolean isAfterPower(int index) {
        int start = numbers.get(index).start();
        return text.substring(Math.max(0, start - 20), start)
                .matches("(?s).*(?:\\^\\(?[\\d.,]+\\)?|ⁿ|[A-Z]0[.,]\\d+) ?= ?");
    }

    private Optional<Guess> guess(int index, PastedNumber number, String lead, Optional<String> symbol) {
        Predicate<QuantityTerm> fits = term -> number.unitAs(term).isPresent();
        String subject = NounPhrases.withoutLink(lead);
        List<Mention> mentions = QuantityTerm.mentionsIn(subject, fits);
        Optional<Mention> last = mentions.stream().reduce((first, second) -> second);
        boolean linked = subject.length() < lead.strip().length();
        Optional<Guess> following = termAfter(index, number, fits);
        boolean counted = !number.hasUnit()
                && number.isWhole()
                && COUNTED.matcher(after(index)).lookingAt();
        return side(index)
                .or(() -> inList(index, fits))
                .or(() -> last.filter(mention -> mention.end() == subject.length())
                        .filter(mention -> number.hasUnit()
                                || linked
                                || mention.term().unit().equals(Unit.ONE)
                                || mention.term().fixed())
                        .map(mention -> new Guess(mention.term(), phraseOf(subject, mention), number.end())))
                .or(() -> following)
                .or(() -> symbol.flatMap(name -> bySymbol(name, number))
                        .map(term -> new Guess(term, term.label(), number.end())))
                .or(() -> last.filter(mention -> !counted
                                && (linked || subject.endsWith("from"))
                                && subject.length() - mention.end() < 60)
                        .filter(mention -> number.hasUnit()
                                || mention.term().unit().equals(Unit.ONE)
                                || mention.term().fixed())
                        .map(mention -> new Guess(
                                mention.term(), phraseOf(subject.substring(0, mention.end()), mention), number.end())))
                .or(() -> likePrevious(index, number, fits))
                .or(() ->
                        QuantityTerm.impliedBy(number.unit()).map(term -> new Guess(term, term.label(), number.end())));
    }

    /** A symbol says what a number is only if the unit agrees, or if it has just one meaning as a plain number. */
    private static Optional<QuantityTerm> bySymbol(String name, PastedNumber number) {
        return QuantityTerm.ALL.stream()
                .filter(term -> term.name().equals(name))
                .filter(term -> term.isMeasuredIn(number.unit())
                        || (term.fixed()
                                && name.matches("[gF]")
                                && number.unitAs(term).isPresent()))
                .max(Comparator.comparing(term -> term.label().matches("depth of cut|tool life")));
    }

    private static String phraseOf(String subject, Mention mention) {
        String phrase = NounPhrases.last(subject.replace("component of the", "component of"));
        String words = subject.substring(mention.start(), mention.end());
        boolean noun = !words.matches(
                "(?i)dia\\.?|diam\\.?|long|wide|high|tall|thick|deep|rpm|square|cube|motor|batch|lot|gravity|weighs|weighing|last(?:s|ed)|melts|freezes|solidifies|.*[^s]s(?<!us)");
        return noun
                        && phrase.length() > words.length()
                        && !phrase.substring(0, phrase.length() - words.length())
                                .matches(".*(?:(?:ed|ing) \\S+|[^s]s|(?<!component) of) .*")
                ? phrase
                : mention.term().label();
    }

    private Optional<Guess> termAfter(int index, PastedNumber number, Predicate<QuantityTerm> fits) {
        String after = after(index);
        return QuantityTerm.mentionsIn(after, fits).stream()
                .findFirst()
                .filter(mention ->
                        BEFORE_TERM.matcher(after.substring(0, mention.start())).matches())
                .filter(mention -> number.hasUnit() || mention.term().unit().equals(Unit.ONE))
                .filter(mention -> !after.substring(mention.end()).matches("(?s) ?(?:[=:].*|(?:of|is) ?)"))
                .map(mention -> new Guess(mention.term(), mention.term().label(), number.end() + mention.end()))
                .or(() -> text.substring(0, number.start()).matches("(?s).*[Øøφϕ⌀] ?")
                        ? Optional.of(known("diameter", number))
                        : Optional.empty());
    }

    /** Names the sides of "200 × 100 × 50 mm", unless each has a word of its own. */
    private Optional<Guess> side(int index) {
        String times = " ?[×xX*] ?| by ";
        int place = index - firstOfRun(index, times);
        boolean inRun = place > 0 || (index + 1 < numbers.size() && after(index).matches(times));
        PastedNumber number = numbers.get(index);
        boolean length = number.unit()
                .dimension()
                .equals(known("length", number).term.unit().dimension());
        boolean described = termAfter(index, number, term -> number.unitAs(term).isPresent())
                .isPresent();
        return inRun && length && !described && place < SIDES.size()
                ? Optional.of(known(SIDES.get(place), number))
                : Optional.empty();
    }

    /** Pairs the terms of "the width and the depth are 4 mm and 2 mm" with their numbers. */
    private Optional<Guess> inList(int index, Predicate<QuantityTerm> fits) {
        String joint = ",? and |, ";
        int first = firstOfRun(index, joint);
        int last = index;
        while (last + 1 < numbers.size() && after(last).matches(joint)) {
            last++;
        }
        String clause = clauseBefore(first);
        List<Mention> mentions = QuantityTerm.mentionsIn(clause, term -> true);
        int from = mentions.size() - (last - first + 1);
        if (first == last
                || from < 0
                || !clause.substring(
                                mentions.get(from).end(),
                                mentions.get(mentions.size() - 1).start())
                        .contains(" and ")) {
            return Optional.empty();
        }
        QuantityTerm term = mentions.get(from + index - first).term();
        return fits.test(term)
                ? Optional.of(new Guess(term, term.label(), numbers.get(index).end()))
                : Optional.empty();
    }

    /** The second number of "from 50 mm diameter to 44 mm" is the same kind of quantity as the first. */
    private Optional<Guess> likePrevious(int index, PastedNumber number, Predicate<QuantityTerm> fits) {
        if (index == 0 || !clauseBefore(index).matches("(?:,|,? ?(?:and|or)|(?: \\p{L}+){0,5} to) ?")) {
            return Optional.empty();
        }
        QuantityMeaning previous = meanings.get(index - 1);
        return QuantityTerm.mentionsIn(previous.label(), fits).stream()
                .findFirst()
                .filter(mention -> previous.number().unit().equals(number.unit()))
                .map(mention -> new Guess(mention.term(), previous.label(), number.end()));
    }

    private static Guess known(String label, PastedNumber number) {
        return new Guess(
                QuantityTerm.ALL.stream()
                        .filter(term -> term.label().equals(label))
                        .findFirst()
                        .orElseThrow(),
                label,
                number.end());
    }

    private static QuantityMeaning byTerm(PastedNumber number, int symbolStart, Guess guess) {
        QuantityTerm term = guess.term;
        PastedNumber meant = number.in(number.spelling(), number.unitAs(term).orElse(number.unit()));
        boolean count = number.isWhole() && (term.count() || guess.label.startsWith("number of"));
        return new QuantityMeaning(
                meant,
                symbolStart,
                guess.wordsEnd,
                term.name(),
                guess.label,
                term.fixed() ? Kind.FIXED : count ? Kind.COUNT : Kind.MEASURED);
    }

    /** Labels a number that is none of the known terms. */
    private QuantityMeaning byWords(int index, PastedNumber number, int symbolStart, String lead) {
        Matcher counted = COUNTED.matcher(after(index));
        if (!number.hasUnit() && number.isWhole() && number.value() > 0 && counted.lookingAt()) {
            String things = counted.group(1).replace("tooth", "teeth").replaceAll("^(flute|start)$", "$1s");
            String name = things.matches("teeth|flutes|inserts")
                    ? "z"
                    : things.matches("pieces|parts|components|units|castings") ? "B" : "n";
            return new QuantityMeaning(
                    number, symbolStart, number.end() + counted.end(), name, "number of " + things, Kind.COUNT);
        }
        String subject = NounPhrases.withoutLink(lead);
        String phrase = subject.length() < lead.strip().length() && !lead.matches(".* (?:to|at) ?")
                ? NounPhrases.last(subject)
                : "";
        String kindOfUnit = number.unit().symbol().equals("%")
                ? "percentage"
                : !number.hasUnit()
                        ? "number"
                        : number.unit().dimension().name().orElse("quantity").replaceAll("^an? | or .*", "");
        Matcher round = ROUND_THING.matcher(after(index));
        if (kindOfUnit.equals("length")
                && (round.lookingAt() || ROUND_THING.matcher(" " + phrase).matches())) {
            return new QuantityMeaning(number, symbolStart, number.end(), "D", "diameter", Kind.MEASURED);
        }
        // In "a plate of 5 mm", the words before the number name the thing, and not what is measured.
        String label = phrase.isEmpty()
                ? kindOfUnit
                : number.hasUnit() && kindOfUnit.equals("length") && lead.matches(".*\\bof ?")
                        ? phrase + " size"
                        : phrase;
        String initial = label.substring(label.lastIndexOf(' ') + 1).replaceAll("[^A-Za-z]", "");
        String name = kindOfUnit.equals("length")
                ? "L"
                : initial.isEmpty() || label.equals("number") ? "k" : initial.substring(0, 1);
        Kind kind = label.startsWith("number of") && number.isWhole()
                ? Kind.COUNT
                : number.hasUnit() || !phrase.isEmpty() ? Kind.MEASURED : Kind.DOUBTFUL;
        return new QuantityMeaning(number, symbolStart, number.end(), kind == Kind.COUNT ? "n" : name, label, kind);
    }

    private int firstOfRun(int index, String joint) {
        int first = index;
        while (first > 0 && after(first - 1).matches(joint)) {
            first--;
        }
        return first;
    }

    /** The words from the last number, or from the start of the sentence, up to this number. */
    private String clauseBefore(int index) {
        int end = numbers.get(index).start();
        int start =
                Math.max(end - REACH, index == 0 ? 0 : meanings.get(index - 1).wordsEnd());
        return text.substring(Math.min(start, end), end).replaceAll("(?s).*(?:\\n|[.?;] (?=\\p{Lu})|; )", "");
    }

    private String after(int index) {
        int start = numbers.get(index).end();
        int end = index + 1 < numbers.size() ? numbers.get(index + 1).start() : text.length();
        return text.substring(start, Math.max(start, Math.min(end, start + REACH)));
    }
}
