package org.swarf.assessment.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.answer.written.WrittenResponse;
import org.swarf.assessment.ItemKey;
import org.swarf.assessment.attempt.LoadedItem;
import org.swarf.assessment.attempt.WorkingText;
import org.swarf.grading.Mark;
import org.swarf.grading.Marks;
import org.swarf.grading.Verdict;

/**
 * A student's numbers and answers when they sent a report, in plain text. Later saves and regrades do not change it. The names of its
 * components are part of the stored JSON.
 *
 * @param score the mark at that time in words, or empty if there was none
 */
public record ReportedWork(String title, List<String> statement, List<Box> boxes, String working, String score) {
    /** One answer box, with the options of a choice in the order of their letters. {@code verdict} is a {@link Verdict#id}, or empty if the answer was not marked. */
    public record Box(String label, List<String> options, String answer, String verdict, String key) {}

    /** A mark that has no question of its own, such as a total. */
    public static ReportedWork ofScore(String score) {
        return new ReportedWork("", List.of(), List.of(), "", score);
    }

    /** {@code texts} has the answers by the names of their boxes, and the working. */
    public static ReportedWork of(LoadedItem item, Map<String, String> texts, Marks marks, String score) {
        Optional<ItemKey> key =
                item instanceof LoadedItem.Ready ready ? ready.rulesAndKey().key() : ((LoadedItem.Broken) item).key();
        Map<String, String> right = key.map(ItemKey::answers).orElse(Map.of());
        Map<String, List<String>> options = new HashMap<>();
        key.ifPresent(stored -> stored.boxes().forEach(box -> options.put(box.name(), box.options())));
        List<Box> boxes = new ArrayList<>();
        item.headings().forEach((name, label) -> {
            Mark mark = marks.parts().get(name);
            boxes.add(new Box(
                    label,
                    options.getOrDefault(name, List.of()),
                    WrittenResponse.parse(texts.getOrDefault(name, "")).summary(),
                    mark == null || mark.verdict() == Verdict.PENDING
                            ? ""
                            : mark.verdict().id(),
                    right.getOrDefault(name, "")));
        });
        return new ReportedWork(
                item.title(), item.statement(), boxes, WorkingText.in(texts).strip(), score);
    }

    /** Only what the student saw and typed. The title, the verdicts and the score of an exam may not be released yet. */
    public ReportedWork asTyped() {
        return new ReportedWork(
                "",
                statement,
                boxes.stream()
                        .map(box -> new Box(box.label, box.options, box.answer, "", ""))
                        .toList(),
                working,
                "");
    }

    public ReportedWork withoutKey() {
        return new ReportedWork(
                title,
                statement,
                boxes.stream()
                        .map(box -> new Box(box.label, box.options, box.answer, box.verdict, ""))
                        .toList(),
                working,
                score);
    }

    public boolean hasVerdicts() {
        return boxes.stream().anyMatch(box -> !box.verdict.isEmpty());
    }

    public boolean hasKey() {
        return boxes.stream().anyMatch(box -> !box.key.isEmpty());
    }
}
