package org.swarf.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;
import org.swarf.quantity.WrittenUnit;
import org.swarf.yaml.YamlNode;

/**
 * A quantity that questions often speak of, from {@code terms.yaml}.
 *
 * @param unit a usual unit, which is {@link Unit#ONE} for a plain number
 * @param implied whether that unit alone identifies the quantity
 * @param fixed whether it is a constant or belongs to a named material, and so should not vary
 */
record QuantityTerm(
        String label, String name, Pattern words, Unit unit, boolean implied, boolean fixed, boolean count) {
    static final List<QuantityTerm> ALL = YamlNode.packed("org/swarf/convert/terms.yaml").entries().entrySet().stream()
            .map(entry -> read(entry.getKey(), entry.getValue()))
            .toList();

    /** A place in a text that names a term. */
    record Mention(QuantityTerm term, int start, int end) {}

    private static QuantityTerm read(String label, YamlNode entry) {
        entry.only("name", "words", "unit", "implied", "fixed", "count");
        String words = entry.find("words").map(YamlNode::text).orElse(label);
        Optional<Unit> unit = entry.find("unit").flatMap(symbol -> WrittenUnit.read(symbol.text()));
        return new QuantityTerm(
                label,
                entry.get("name").text(),
                Pattern.compile("(?i)(?<!\\p{L})(?:" + words + ")(?!\\p{L})"),
                unit.orElse(Unit.ONE),
                unit.isPresent() && entry.find("implied").isPresent(),
                entry.find("fixed").isPresent(),
                entry.find("count").isPresent());
    }

    /** Whether the unit is of this term's kind. Currencies do not convert, but a cost is a cost in any of them. */
    boolean isMeasuredIn(Unit other) {
        Dimension own = unit.dimension();
        Dimension its = other.dimension();
        return own.equals(its)
                || (own.money() == 1
                        && its.money() == 1
                        && own.time() == its.time()
                        && own.length() == its.length()
                        && own.mass() == its.mass());
    }

    /** The mentions of the terms that pass the test, in order. Of those that overlap, the longest is kept. */
    static List<Mention> mentionsIn(String text, Predicate<QuantityTerm> test) {
        List<Mention> all = new ArrayList<>();
        for (QuantityTerm term : ALL) {
            List<MatchResult> matches = term.words.matcher(text).results().toList();
            if (!matches.isEmpty() && test.test(term)) {
                matches.forEach(match -> all.add(new Mention(term, match.start(), match.end())));
            }
        }
        all.sort(Comparator.comparingInt(mention -> mention.start - mention.end));
        List<Mention> kept = new ArrayList<>();
        for (Mention mention : all) {
            if (kept.stream().noneMatch(other -> other.start < mention.end && mention.start < other.end)) {
                kept.add(mention);
            }
        }
        kept.sort(Comparator.comparingInt(Mention::start));
        return kept;
    }

    /** The quantity that a unit stands for when no word says more. A length could be anything, so it has none. */
    static Optional<QuantityTerm> impliedBy(Unit unit) {
        List<QuantityTerm> alike = ALL.stream()
                .filter(term -> term.implied
                        && term.isMeasuredIn(unit)
                        && !unit.symbol().startsWith("1/"))
                .toList();
        return alike.stream()
                .filter(term -> term.unit.equals(unit))
                .findFirst()
                .or(() -> alike.stream()
                        .filter(term -> lastFactor(term.unit).equals(lastFactor(unit)))
                        .findFirst())
                .or(() -> alike.stream().filter(term -> !term.isPerCount()).reduce((first, second) -> second));
    }

    private boolean isPerCount() {
        return lastFactor(unit).startsWith("/")
                && Unit.parse("1" + lastFactor(unit)).dimension().equals(Dimension.NONE);
    }

    private static String lastFactor(Unit unit) {
        return unit.symbol().substring(Math.max(0, unit.symbol().lastIndexOf('/')));
    }
}
