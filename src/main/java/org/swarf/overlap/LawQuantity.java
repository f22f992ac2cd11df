package org.swarf.overlap;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.quantity.Currency;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * A quantity of a law.
 *
 * @param unitSize the size in base units of the unit in which the law's arithmetic takes it
 * @param names its name and its aliases
 * @param labels the words of its label, and of each alias that has several
 */
record LawQuantity(Dimension dimension, double unitSize, Set<String> names, List<Set<String>> labels) {
    private static final Set<String> FILLERS = Set.of("the", "a", "an", "of", "in", "on", "for", "to", "at");

    static LawQuantity of(Unit unit, String name, String label, List<String> aliases) {
        List<String> all = Stream.concat(Stream.of(name), aliases.stream()).toList();
        return new LawQuantity(
                inDollars(unit.dimension()),
                unit.size(),
                Set.copyOf(all),
                Stream.concat(Stream.of(label), aliases.stream().filter(alias -> alias.matches(".*(?: |[a-z]{4}).*")))
                        .map(LawQuantity::words)
                        .filter(words -> !words.isEmpty())
                        .toList());
    }

    /** A quantity that the file has no name for. */
    static LawQuantity unnamed(Dimension dimension, double unitSize) {
        return new LawQuantity(inDollars(dimension), unitSize, Set.of(), List.of());
    }

    boolean isPlainNumber() {
        return dimension.equals(Dimension.NONE);
    }

    boolean isAngle() {
        return dimension.equals(Dimension.ANGLE);
    }

    /** Whether they have a name in common, or one's label is the other's, perhaps with more words. */
    boolean isCalledLike(LawQuantity other) {
        return !Collections.disjoint(names, other.names)
                || labels.stream()
                        .anyMatch(label -> other.labels.stream()
                                .anyMatch(theirs -> covers(label, theirs) || covers(theirs, label)));
    }

    /** A single word, such as "length", is in too many labels to tell anything. */
    private static boolean covers(Set<String> longer, Set<String> shorter) {
        return longer.equals(shorter) || (shorter.size() > 1 && longer.containsAll(shorter));
    }

    private static Set<String> words(String label) {
        return Arrays.stream(label.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .collect(Collectors.toSet());
    }

    /** A law of costs is the same in every currency. */
    private static Dimension inDollars(Dimension of) {
        return new Dimension(
                of.length(),
                of.mass(),
                of.time(),
                of.angle(),
                of.money(),
                of.temperature(),
                of.current(),
                of.amount(),
                of.luminosity(),
                Currency.DOLLAR);
    }
}
