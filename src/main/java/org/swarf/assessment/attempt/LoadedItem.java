package org.swarf.assessment.attempt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.ItemKey;
import org.swarf.assessment.RulesAndKey;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.problem.Instance;
import org.swarf.problem.Prose;
import org.swarf.quantity.NumberStyle;

/** A stored item after it has been read back: either ready to be shown and marked, or broken. */
public sealed interface LoadedItem {
    String title();

    /** The paragraphs of the statement as plain text. They are missing if a broken item has no key. */
    List<String> statement();

    /** The label of each answer box, by its name and in order. They are missing if a broken item has no key. */
    Map<String, String> labels();

    /** The same labels as they start a line. */
    Map<String, String> headings();

    /** An item that can be shown and marked. Its grader marks by the rules that are stored with it. */
    record Ready(Instance instance, Grader grader, RulesAndKey rulesAndKey) implements LoadedItem {
        /** Answers to boxes that the instance lacks are left out, because a corrected problem may ask for less. */
        public Marks mark(Map<String, String> texts, Marking marking) {
            Map<String, String> questionList = new LinkedHashMap<>(texts);
            questionList.keySet().retainAll(labels().keySet());
            return grader.grade(instance, questionList, marking);
        }

        /** Marks by an assessment's settings, which may give marks for the working among the texts. */
        public Marks mark(Map<String, String> texts, AssessmentSettings settings, NumberStyle style) {
            return MethodMarks.addedTo(
                    mark(texts, settings.marking(style)), this, texts, settings.methodMarks(), style);
        }

        @Override
        public String title() {
            return instance.problem().heading().title();
        }

        @Override
        public List<String> statement() {
            return instance.statement().stream().map(Prose::plain).toList();
        }

        @Override
        public Map<String, String> labels() {
            Map<String, String> labels = new LinkedHashMap<>();
            instance.asks().forEach(ask -> labels.put(ask.name(), ask.label()));
            return labels;
        }

        @Override
        public Map<String, String> headings() {
            Map<String, String> headings = new LinkedHashMap<>();
            instance.asks()
                    .forEach(ask -> headings.put(ask.name(), ask.heading().plain()));
            return headings;
        }
    }

    /**
     * An item that cannot be marked as it was set. Its answers and marks stay as they are, and its stored key stands
     * in for the problem.
     *
     * @param reason a sentence for staff, which may give an answer away
     */
    record Broken(String problemId, Optional<ItemKey> key, String reason) implements LoadedItem {
        @Override
        public String title() {
            return key.map(ItemKey::title).orElse(problemId);
        }

        @Override
        public List<String> statement() {
            return key.map(ItemKey::statement).orElse(List.of());
        }

        @Override
        public Map<String, String> labels() {
            Map<String, String> labels = new LinkedHashMap<>();
            key.ifPresent(stored -> stored.boxes().forEach(box -> labels.put(box.name(), box.label())));
            return labels;
        }

        @Override
        public Map<String, String> headings() {
            Map<String, String> headings = new LinkedHashMap<>();
            key.ifPresent(stored -> stored.boxes().forEach(box -> headings.put(box.name(), box.heading())));
            return headings;
        }
    }
}
