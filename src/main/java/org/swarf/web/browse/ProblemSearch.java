package org.swarf.web.browse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.swarf.problem.Problem;
import org.swarf.web.format.LetterCase;
import org.swarf.web.problem.ProblemSummary;
import org.swarf.yaml.NameSuggester;

/** Searches the problems by their words. It ignores case, accents and word endings, and corrects small typos. */
public final class ProblemSearch {
    private static final int MAX_WORDS = 12;

    /** A shorter word is not corrected, because it is one typo away from too many others. */
    private static final int MIN_CORRECTED_LENGTH = 4;

    private static final Set<String> STOP_WORDS =
            Set.of("a", "an", "and", "do", "for", "from", "how", "i", "in", "is", "of", "on", "the", "to", "what");

    /**
     * The words of one instance of each problem. Drawing it is the slow part of indexing, and every course's bank shares
     * the site's problems. The keys are compared by identity, so two problems with one id stay apart.
     */
    private static final Cache<Problem, Map<String, Integer>> SAMPLE_WORDS =
            Caffeine.newBuilder().weakKeys().build();

    private final List<Indexed> index;
    private final Set<String> vocabulary = new HashSet<>();

    /**
     * How often each word occurs in the titles. A misspelt word is corrected to the commonest one that is near it,
     * because "shaer" is as near to "share" as to "shear".
     */
    private final Map<String, Integer> titleWords = new TreeMap<>();

    /**
     * The problems that were found, best first.
     *
     * @param corrected the words that were searched for if any had to be corrected, or else empty
     * @param partial whether no problem has all the words, so that these have only some
     */
    public record Result(String query, String corrected, boolean partial, List<ProblemSummary> problems) {}

    private record Indexed(ProblemSummary summary, Map<String, Integer> weights) {
        int weightOf(String sought, boolean unfinished) {
            return weights.entrySet().stream()
                    .filter(word -> matches(sought, word.getKey())
                            || (unfinished && word.getKey().startsWith(sought)))
                    .mapToInt(word -> word.getValue() * (word.getKey().equals(sought) ? 2 : 1))
                    .max()
                    .orElse(0);
        }
    }

    private record Hit(ProblemSummary summary, long words, int weight) {}

    public ProblemSearch(List<ProblemSummary> problems) {
        index = problems.stream()
                .map(summary -> new Indexed(summary, weigh(summary)))
                .toList();
        index.forEach(entry -> vocabulary.addAll(entry.weights().keySet()));
        problems.forEach(summary -> wordsOf(summary.title()).forEach(word -> titleWords.merge(word, 1, Integer::sum)));
    }

    Result find(String query) {
        return find(query, summary -> true, false);
    }

    /**
     * Searches some of the problems while the query is still being typed. Its last word may be the start of a word,
     * however short it is.
     */
    public Result findAsTyped(String query, Predicate<ProblemSummary> among) {
        return find(query, among, true);
    }

    /** Whether a query has any word to search for. */
    public static boolean hasWords(String query) {
        return !soughtIn(query).isEmpty();
    }

    private static List<String> soughtIn(String query) {
        return wordsOf(query).stream()
                .filter(word -> !STOP_WORDS.contains(word))
                .distinct()
                .limit(MAX_WORDS)
                .toList();
    }

    private Result find(String query, Predicate<ProblemSummary> among, boolean unfinished) {
        List<String> typed = soughtIn(query);
        List<String> sought = typed.stream().map(this::correct).toList();
        List<Hit> hits = index.stream()
                .filter(entry -> among.test(entry.summary()))
                .map(entry -> hit(entry, sought, unfinished))
                .toList();
        long most = hits.stream().mapToLong(Hit::words).max().orElse(0);
        List<ProblemSummary> found = hits.stream()
                .filter(hit -> most > 0 && hit.words() == most)
                .sorted(Comparator.comparingInt(Hit::weight).reversed())
                .map(Hit::summary)
                .toList();
        return new Result(query, sought.equals(typed) ? "" : String.join(" ", sought), most < sought.size(), found);
    }

    private static Hit hit(Indexed entry, List<String> sought, boolean unfinished) {
        List<Integer> weights = IntStream.range(0, sought.size())
                .mapToObj(i -> entry.weightOf(sought.get(i), unfinished && i == sought.size() - 1))
                .toList();
        return new Hit(
                entry.summary(),
                weights.stream().filter(weight -> weight > 0).count(),
                weights.stream().mapToInt(Integer::intValue).sum());
    }

    private String correct(String word) {
        if (word.length() < MIN_CORRECTED_LENGTH || vocabulary.stream().anyMatch(known -> matches(word, known))) {
            return word;
        }
        return titleWords.entrySet().stream()
                .filter(known ->
                        NameSuggester.closeMatch(word, List.of(known.getKey())).isPresent())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> NameSuggester.closeMatch(word, vocabulary))
                .orElse(word);
    }

    private static boolean matches(String sought, String known) {
        return known.equals(sought)
                || (sought.length() > 2 && known.startsWith(sought))
                || (known.length() > 3
                        && sought.startsWith(known)
                        && sought.substring(known.length()).matches("e?s|e?d|ing"));
    }

    private static Map<String, Integer> weigh(ProblemSummary summary) {
        Map<String, Integer> weights =
                new HashMap<>(SAMPLE_WORDS.get(summary.problem(), problem -> weighSample(summary)));
        add(weights, summary.title(), 8);
        add(weights, summary.heading().id(), 6);
        add(weights, String.join(" ", summary.heading().keywords()), 6);
        add(weights, summary.topic().title(), 4);
        return weights;
    }

    private static Map<String, Integer> weighSample(ProblemSummary summary) {
        Map<String, Integer> weights = new HashMap<>();
        add(weights, summary.asksFor(), 3);
        add(weights, summary.statement().replaceAll("\\d", ""), 1);
        return weights;
    }

    private static void add(Map<String, Integer> weights, String text, int weight) {
        wordsOf(text).forEach(word -> weights.merge(word, weight, Math::max));
    }

    private static List<String> wordsOf(String text) {
        return Arrays.stream(LetterCase.folded(text).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
