package org.swarf.authoring.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarf.problem.Step;
import org.swarf.problem.Variable;
import org.swarf.problem.WordList;

/**
 * Rewrites a statement for a variant. The sentences that describe the job and its assumptions stay, with a symbol in the
 * place of each value that is no longer given. Those that ask make way for the new givens and the new question.
 */
final class VariantStatement {
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?<=[.?!])(?<!\\b(?:e\\.g|i\\.e|No|Fig|approx)\\.) (?=[\\p{Lu}(`{])");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)=?}");
    private static final Pattern WORD = Pattern.compile("(?:`[^`]*`|\\S)+");
    private static final int WIDTH = 118;

    private final OriginalProblem original;
    private final VariantRoles roles;
    private final WrittenSteps steps;

    /** Each paragraph is a list of sentences, and a table is one sentence with line breaks. */
    private final List<List<String>> paragraphs = new ArrayList<>();

    private final OriginalQuestion question;

    VariantStatement(VariantPlan plan, WrittenSteps steps) {
        this.steps = steps;
        original = plan.original();
        roles = plan.roles();
        for (String block : original.file().get("statement").text().split("\\n\\s*\\n", -1)) {
            addBlock(block.lines().map(String::strip).toList());
        }
        question = new OriginalQuestion(
                paragraphs.stream()
                        .flatMap(List::stream)
                        .filter(VariantStatement::asks)
                        .toList(),
                original.steps().stream()
                        .filter(step -> step.asked() && step.isCalculated())
                        .map(Step::result)
                        .toList());
    }

    /** A table needs no empty line around it, so one block of lines may hold text and tables. */
    private void addBlock(List<String> lines) {
        int rule = IntStream.range(1, lines.size())
                .filter(i -> isTable(lines.get(i)))
                .findFirst()
                .orElse(0);
        String text =
                String.join(" ", rule == 0 ? lines : lines.subList(0, rule - 1)).replaceAll("\\s+", " ");
        if (!text.isEmpty()) {
            paragraphs.add(List.of(SENTENCE_END.split(text, -1)));
        }
        if (rule > 0) {
            int end = rule
                    + (int) lines.stream()
                            .skip(rule)
                            .takeWhile(line -> line.contains("|"))
                            .count();
            paragraphs.add(List.of(String.join("\n", lines.subList(rule - 1, end))));
            addBlock(lines.subList(end, lines.size()));
        }
    }

    /** The new statement. {@code closing} are sentences that follow the question. */
    String text(List<String> closing) {
        List<List<String>> kept = new ArrayList<>();
        List<String> after = new ArrayList<>();
        int place = paragraphs.size();
        for (List<String> paragraph : paragraphs) {
            int first = (int)
                    paragraph.stream().takeWhile(sentence -> !asks(sentence)).count();
            List<String> stays = new ArrayList<>(paragraph.subList(0, first));
            if (first < paragraph.size()) {
                // What follows an earlier question comes before the new one.
                if (!after.isEmpty()) {
                    kept.get(place - 1).addAll(after);
                }
                after = paragraph.stream()
                        .skip(first)
                        .filter(sentence -> !asks(sentence) && stillApplies(sentence))
                        .toList();
                place = kept.size() + 1;
            }
            kept.add(stays);
        }
        List<String> asking = new ArrayList<>(
                question.instructions().stream().map(clause -> clause + ".").toList());
        asking.add(command());
        asking.addAll(roundings());
        asking.addAll(after);
        asking.addAll(decisions());
        asking.addAll(closing);
        kept.add(place, asking);
        kept.add(place, introductions(kept.stream().flatMap(List::stream).collect(Collectors.joining(" "))));
        return kept.stream()
                .map(paragraph -> withoutUnknowns(String.join(" ", paragraph)).strip())
                .filter(text -> !text.isEmpty())
                .map(text -> isTable(text) ? text : wrapped(text))
                .collect(Collectors.joining("\n\n"));
    }

    /** What the author must read, because no program can be sure of the wording. */
    List<String> notes() {
        String asked = String.join(" ", question.sentences()).replace("`", "").replaceAll("\\{(\\w+)=?}", "$1");
        return List.of(
                "Read the statement, which was reworded by rule. It must not give an answer away, or refer to something that is no longer there.",
                asked.isEmpty()
                        ? "The original's question was not recognised, so it still stands beside the new one. Take it out."
                        : "Put back any assumption that went with the original's question: “" + asked + "”");
    }

    private static boolean isTable(String text) {
        return text.lines().anyMatch(line -> line.contains("|") && line.contains("-") && line.matches("[-|: ]+"));
    }

    private static boolean asks(String sentence) {
        return !isTable(sentence) && OriginalQuestion.asks(sentence);
    }

    /** The variant says anew which of its answers may be rounded. */
    private static boolean stillApplies(String sentence) {
        return !sentence.startsWith("You may round");
    }

    private String withoutUnknowns(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            String name = found.group(1);
            boolean gone = !roles.given().contains(name)
                    && original.file().entries("givens").containsKey(name);
            return gone ? "`" + name + "`" : found.group();
        });
    }

    private String command() {
        List<String> items = steps.steps().stream()
                .map(VariantStep::name)
                .filter(name -> roles.asked().contains(name) && !original.isDecision(name))
                .map(name -> question.findPhrase(name)
                        .orElse("the " + original.variable(name).label() + " `" + name + "`"))
                .toList();
        String conditions = IntStream.range(0, question.conditions().size())
                .mapToObj(i -> i == 0
                        ? question.conditions().get(i)
                        : uncapitalised(question.conditions().get(i)))
                .collect(Collectors.joining(", and "));
        if (items.isEmpty()) {
            return conditions.isEmpty() ? "" : conditions + ", answer the following.";
        }
        boolean hasClauses = items.stream().limit(items.size() - 1L).anyMatch(item -> item.contains(","));
        String list = hasClauses
                ? String.join(", ", items.subList(0, items.size() - 1)) + ", and " + items.get(items.size() - 1)
                : WordList.of(items, "and");
        return (conditions.isEmpty() ? "Find " : conditions + ", find ") + list + ".";
    }

    private List<String> decisions() {
        List<String> asked = roles.asked().stream().filter(original::isDecision).toList();
        if (asked.isEmpty()) {
            return List.of();
        }
        boolean allStay =
                original.steps().stream().filter(step -> !step.isCalculated()).count() == asked.size();
        return allStay && question.decisions().size() == asked.size()
                ? question.decisions()
                : List.of("Decide on " + original.inWords(asked, "and") + ".");
    }

    private List<String> roundings() {
        List<String> whole = steps.steps().stream()
                .filter(step -> step.unrounded().isPresent())
                .map(VariantStep::name)
                .toList();
        List<String> pieces = roles.asked().stream()
                .filter(name -> original.variable(name).count() == Variable.Count.ROUNDED)
                .toList();
        return List.of(
                whole.isEmpty() ? "" : "Round " + original.inWords(whole, "and") + " to the nearest whole number.",
                pieces.isEmpty()
                        ? ""
                        : "You may round " + original.inWords(pieces, "and") + " up or down to a whole number.");
    }

    /** Sentences for the givens and the equations that the rest of the statement does not show. */
    private List<String> introductions(String rest) {
        List<String> sentences = new ArrayList<>();
        // A new given's phrase may show one of the original's givens, so the new ones go first.
        for (String name : Stream.concat(roles.newGivens(original).stream(), roles.given().stream())
                .distinct()
                .toList()) {
            String shown = rest + sentences;
            if (!shown.contains("{" + name + "}") && !shown.contains("{" + name + "=}")) {
                String phrase = question.findPhrase(name)
                        .orElse("the " + original.variable(name).label())
                        .replace(" `" + name + "`", "");
                sentences.add("T" + phrase.substring(1) + (phrase.contains(", ") ? "," : "") + " is {" + name + "=}.");
            }
        }
        question.equations().forEach((left, equation) -> {
            boolean gone = original.variables().stream()
                            .anyMatch(variable -> variable.name().equals(left))
                    && !steps.names().contains(left);
            if (!gone && !(rest + sentences).contains(equation.substring(0, equation.indexOf('`', 1)))) {
                sentences.add("Use " + equation + ".");
            }
        });
        return sentences;
    }

    private static String uncapitalised(String clause) {
        return clause.substring(0, 1).toLowerCase(Locale.ROOT) + clause.substring(1);
    }

    private static String wrapped(String paragraph) {
        StringBuilder text = new StringBuilder();
        WORD.matcher(paragraph).results().map(MatchResult::group).forEach(word -> {
            boolean full = text.length() - text.lastIndexOf("\n") + word.length() > WIDTH;
            text.append(text.isEmpty() ? "" : full ? "\n" : " ").append(word);
        });
        return text.toString();
    }
}
