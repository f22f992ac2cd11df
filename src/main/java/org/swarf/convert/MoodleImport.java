package org.swarf.convert;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The questions of a Moodle XML file as drafts of problem files, with those that could not be taken. */
public final class MoodleImport {
    public static final int MAX_BYTES = 20 << 20;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
    private static final Map<String, String> NOT_TAKEN = Map.of(
            "description", "It is only a text, and asks nothing.",
            "essay",
                    "An essay has no rubric in this file. Paste its text into a new written question, and give it one.",
            "shortanswer", "Swarf has no answer box for free words. Rewrite it as a multiple choice question.",
            "cloze",
                    "Embedded answers are not imported. Paste its text into a new calculation, with a step for each answer.",
            "calculatedmulti",
                    "The options of a multiple choice question cannot hold drawn numbers. Rewrite it as a calculation.");

    private final List<ImportedQuestion> questions = new ArrayList<>();
    private final List<SkippedQuestion> skipped = new ArrayList<>();

    /** The definitions of the shared wildcards of the present category, by name. */
    private final Map<String, MoodleElement> sharedDatasets = new HashMap<>();

    private final InstantSource clock;
    private final Instant deadline;
    private String category = "";

    private MoodleImport(InstantSource clock) {
        this.clock = clock;
        deadline = clock.instant().plus(TIME_LIMIT);
    }

    /**
     * Reads a file. A question that cannot be taken does not stop the others.
     *
     * @throws IllegalArgumentException with the line and the cause, if the file is not Moodle XML or is too large
     */
    public static MoodleImport read(byte[] xml) {
        return read(xml, InstantSource.system());
    }

    static MoodleImport read(byte[] xml, InstantSource clock) {
        if (xml.length == 0 || xml.length > MAX_BYTES) {
            throw new IllegalArgumentException(
                    xml.length == 0
                            ? "The file is empty."
                            : "A Moodle file may be up to " + (MAX_BYTES >> 20)
                                    + " MB long. Export one category at a time.");
        }
        MoodleImport result = new MoodleImport(clock);
        MoodleXmlParser.parse(xml, result::take);
        if (result.questions.isEmpty() && result.skipped.isEmpty()) {
            throw new IllegalArgumentException("This Moodle file holds no questions.");
        }
        return result;
    }

    public List<ImportedQuestion> questions() {
        return List.copyOf(questions);
    }

    public List<SkippedQuestion> skipped() {
        return List.copyOf(skipped);
    }

    private void take(MoodleElement question, Optional<String> fault) {
        String type = question.attribute("type");
        if (type.equals("category")) {
            category = lastPart(question.child("category").text());
            sharedDatasets.clear();
            return;
        }
        String name = MoodleDraft.shortened(question.child("name").text(), MoodleDraft.MAX_TITLE);
        String title = name.isEmpty() ? "Question " + (questions.size() + skipped.size() + 1) : name;
        try {
            if (fault.isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            if (clock.instant().isAfter(deadline)) {
                throw new IllegalArgumentException(
                        "The file took too long to read. Import the remaining questions in a file of their own.");
            }
            MoodleDraft draft = new MoodleDraft(question, title);
            switch (type) {
                case "calculated", "calculatedsimple", "numerical" ->
                    new MoodleCalculation(draft, sharedDatasets).write();
                case "multichoice" -> new MoodleChoices(draft).writeMultipleChoice();
                case "truefalse" -> new MoodleChoices(draft).writeTrueOrFalse();
                case "matching", "match" -> new MoodleChoices(draft).writeMatching();
                default ->
                    throw new IllegalArgumentException(
                            NOT_TAKEN.getOrDefault(
                                    type.replace("multianswer", "cloze"),
                                    "Only calculated, numerical, multiple choice, true/false and matching questions are imported."));
            }
            questions.add(draft.finish(category));
        } catch (IllegalArgumentException e) {
            skipped.add(new SkippedQuestion(
                    title, MoodleDraft.shortened(type, MoodleDraft.MAX_TITLE), String.valueOf(e.getMessage())));
        }
    }

    /** In a category's path, a doubled slash is a slash within a name, and the first parts name only its context. */
    private static String lastPart(String path) {
        String last = path.replace("//", "\0").replaceAll("/\\s*$", "");
        last = last.substring(last.lastIndexOf('/') + 1).replace('\0', '/');
        return last.matches("\\$\\w+\\$|top") ? "" : MoodleDraft.shortened(last, MoodleDraft.MAX_TITLE);
    }
}
