package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarf.problem.Variable;

/** The sentences of a statement that ask for something, and what can be used again of their wording. It knows only English. */
final class OriginalQuestion {
    private static final String VERBS =
            "find|calculate|determine|compute|estimate|predict|work out|obtain|evaluate|derive";
    private static final String NUMBERING = "(?:\\(?\\w{1,3}\\) )?";

    /** A clause that sets a condition, if there is one, and what is to be found. */
    private static final Pattern COMMAND = Pattern.compile("(?i)" + NUMBERING + "(?:(.+?), )??" + NUMBERING
            + "(?:(?:then|now|also|hence|finally|and),? )*(?:" + VERBS + ")\\b:? ?(.*?)\\.?");

    private static final Pattern DECISION = Pattern.compile(
            "(?i)" + NUMBERING + "(?:then )?(?:choose|decide|say|is|are|may|can|will|should|does|do|which)\\b.*");
    private static final Pattern CHOICE =
            Pattern.compile("(?i)" + NUMBERING + "(?:then )?(?:choose|decide|say|state|show)\\b.*");
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?:Take|Use|Assume|Neglect|Ignore|Follow|Apply|Fit|Treat|Count) .*");
    private static final Pattern NEXT_ITEM =
            Pattern.compile(", and |, (?=the |its |their |both )| and (?=the |its |their |both |that )");

    /** A phrase with such a word names two things, or leans on the rest of its sentence. */
    private static final Pattern DEPENDENT = Pattern.compile(
            "\\b(?:and|it|its|them|this|these|those|then|each|both|(?:at|of|for|with|on) that|that of)\\b");

    private static final Pattern FIRST_NAME = Pattern.compile("[^`{,]*`(\\w+)(?:`| =).*");
    private static final Pattern EQUATION = Pattern.compile("`(?:([^`=<>]+)=)?[^`]*`(?:, with [^,.]*)?");
    private static final Pattern MATHEMATICS = Pattern.compile("`[^`]*`");

    private final List<String> sentences;
    private final List<String> instructions = new ArrayList<>();
    private final List<String> conditions = new ArrayList<>();
    private final Map<String, String> phrases = new HashMap<>();

    /** {@code asked} are the results that these sentences ask for. */
    OriginalQuestion(List<String> sentences, List<Variable> asked) {
        this.sentences = sentences;
        for (String sentence : sentences) {
            Matcher command = COMMAND.matcher(sentence);
            if (command.matches()) {
                Optional.ofNullable(command.group(1))
                        .filter(clause -> !asks(clause))
                        .ifPresent(clause ->
                                (INSTRUCTION.matcher(clause).matches() ? instructions : conditions).add(clause));
                NEXT_ITEM
                        .splitAsStream(command.group(2))
                        .filter(phrase -> phrase.startsWith("the ")
                                && !DEPENDENT
                                        .matcher(MATHEMATICS.matcher(phrase).replaceAll(""))
                                        .find())
                        .forEach(phrase -> findSubject(phrase, asked)
                                .filter(result -> phrase.contains("=")
                                        || MATHEMATICS
                                                        .matcher(phrase)
                                                        .replaceAll("")
                                                        .length()
                                                >= ("the " + result.label()).length())
                                .ifPresent(result -> phrases.putIfAbsent(result.name(), phrase)));
            }
        }
    }

    static boolean asks(String sentence) {
        return sentence.endsWith("?")
                || COMMAND.matcher(sentence).matches()
                || CHOICE.matcher(sentence).matches();
    }

    List<String> sentences() {
        return sentences;
    }

    /** The clauses before an "and find" that can stand as sentences, such as "Take the finish as ideal". */
    List<String> instructions() {
        return instructions;
    }

    /** The other clauses that come before a "find", such as "With the passes equally deep". */
    List<String> conditions() {
        return conditions;
    }

    /** The words by which the question asks for a result, from "the" on. They often hold an assumption. There are none if its label says more. */
    Optional<String> findPhrase(String name) {
        return Optional.ofNullable(phrases.get(name));
    }

    /** The sentences that ask for a decision and for no number. */
    List<String> decisions() {
        return sentences.stream()
                .filter(sentence -> DECISION.matcher(sentence).matches()
                        && !COMMAND.matcher(sentence).matches()
                        && !sentence.matches("(?i).*\\b(?:what|how|" + VERBS + ")\\b.*"))
                .toList();
    }

    /** The equations that the question quotes, each with the clause that explains it, by their left sides. */
    Map<String, String> equations() {
        Map<String, String> equations = new LinkedHashMap<>();
        sentences.forEach(sentence -> EQUATION.matcher(sentence)
                .results()
                .filter(found -> found.group(1) != null)
                .forEach(found -> equations.put(found.group(1).strip(), found.group())));
        return equations;
    }

    private static Optional<Variable> findSubject(String phrase, List<Variable> asked) {
        Matcher named = FIRST_NAME.matcher(phrase);
        Optional<Variable> byLabel = asked.stream()
                .filter(result -> (phrase.replace(',', ' ') + " ").startsWith("the " + result.label() + " "))
                .max(Comparator.comparingInt(result -> result.label().length()))
                .filter(result -> asked.stream()
                                .filter(other -> other.label().equals(result.label()))
                                .count()
                        == 1);
        return asked.stream()
                .filter(result -> named.matches() && result.name().equals(named.group(1)))
                .findFirst()
                .or(() -> byLabel);
    }
}
