package org.swarf.course;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a person's family name, and sorts by it. A name that a class list, an LMS or the staff have given is used as it
 * is. Otherwise it is guessed from the full name, on the assumption that the family name comes last.
 */
public final class FamilyNames {
    /** By family name, then by the whole name, then by student ID. {@link #sorted} is quicker for a whole class. */
    public static final Comparator<Enrolment> ORDER = Comparator.comparing(FamilyNames::sortKey);

    private static final Collator COLLATOR = Collator.getInstance(Locale.ENGLISH);

    private static final Pattern SUFFIX = Pattern.compile("(?i:jr|sr|jnr|snr|ph\\.?d|esq)\\.?|II|III|IV");

    private static final Set<String> PARTICLES = Set.of(
            "van", "von", "vom", "de", "del", "della", "dela", "der", "den", "di", "da", "dos", "du", "la", "las", "le",
            "los", "st", "st.", "ten", "ter", "bin", "binti", "ibn", "el");

    /** These are also given names when they have a capital. */
    private static final Set<String> LOWER_CASE_PARTICLES =
            Set.of("al", "ben", "bint", "do", "das", "af", "av", "zu", "zur", "op", "het", "'t", "te");

    private FamilyNames() {}

    public static String of(Enrolment enrolment) {
        return enrolment.familyName().isEmpty() ? guess(enrolment.name()) : enrolment.familyName();
    }

    /** The rest of the name. It is empty for a person who has only one name. */
    public static String givenNamesOf(Enrolment enrolment) {
        String name = enrolment.name();
        Matcher family = Pattern.compile(
                        "(?<![^\\s,])" + Pattern.quote(of(enrolment)) + "(?![^\\s,])",
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(name);
        return family.results()
                .reduce((first, last) -> last)
                .map(found -> String.join(" ", words(name.substring(0, found.start()) + name.substring(found.end()))))
                .orElse(name);
    }

    /** Guesses the family name in a full name, such as "van der Berg" in "Anna van der Berg Jr.". */
    public static String guess(String fullName) {
        List<List<String>> parts = Arrays.stream(
                        fullName.replaceAll("\\([^()]*\\)", " ").split(","))
                .map(part -> withoutSuffixes(words(part)))
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty()) {
            return fullName.strip();
        }
        List<String> words = parts.get(0);
        if (parts.size() > 1) {
            return String.join(" ", words);
        }
        int start = words.size() - 1;
        if (start > 2 && words.get(start - 1).equals("y")) {
            start -= 2;
        }
        while (start > 0 && isParticle(words.get(start - 1), start == 1)) {
            start--;
        }
        return String.join(" ", words.subList(start, words.size()));
    }

    /** Returns the people in the order of {@link #ORDER}. */
    public static List<Enrolment> sorted(Collection<Enrolment> people) {
        return people.stream()
                .map(FamilyNames::sortKey)
                .sorted()
                .map(SortKey::enrolment)
                .toList();
    }

    /** A capitalised first word is a given name, as in "Van Nguyen". */
    private static boolean isParticle(String word, boolean first) {
        return LOWER_CASE_PARTICLES.contains(word) || PARTICLES.contains(first ? word : word.toLowerCase(Locale.ROOT));
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[\\h\\v,]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<String> withoutSuffixes(List<String> words) {
        int end = words.size();
        while (end > 0 && SUFFIX.matcher(words.get(end - 1)).matches()) {
            end--;
        }
        return words.subList(0, end);
    }

    private static SortKey sortKey(Enrolment enrolment) {
        return new SortKey(collationKey(of(enrolment)), collationKey(enrolment.name()), enrolment);
    }

    /** Letter case must not decide between two family names, or "de Vries, Zoe" would precede "De Vries, Ann". */
    private static CollationKey collationKey(String text) {
        // The collator knows accents, but puts letters with a stroke after z.
        return COLLATOR.getCollationKey(text.toLowerCase(Locale.ROOT)
                .replace('ł', 'l')
                .replace('ø', 'o')
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replaceAll("['’]", ""));
    }

    private record SortKey(CollationKey family, CollationKey name, Enrolment enrolment) implements Comparable<SortKey> {
        private static final Comparator<SortKey> BY_FIELDS = Comparator.comparing(SortKey::family)
                .thenComparing(SortKey::name)
                .thenComparing(key -> key.enrolment.studentId())
                .thenComparingLong(key -> key.enrolment.id());

        @Override
        public int compareTo(SortKey other) {
            return BY_FIELDS.compare(this, other);
        }
    }
}
