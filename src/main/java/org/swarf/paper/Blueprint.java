package org.swarf.paper;

import java.util.List;
import org.swarf.pdf.PdfDocument;
import org.swarf.problem.Bank;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import org.swarf.yaml.FileFormatException;
import org.swarf.yaml.NameSuggester;
import org.swarf.yaml.YamlNode;

/**
 * An exam on paper as its YAML file describes it: the cover, the unit system, and the problems or pools of problems.
 */
public record Blueprint(CoverSettings cover, UnitSystem units, List<Entry> entries) {
    public static final int MAX_QUESTIONS = 60;

    private static final int MAX_LINE_LENGTH = 120;

    /** One entry in the list of questions. {@code label} is its problem's title, or else describes its pool. */
    public record Entry(String label, QuestionSlot slot) {}

    private enum Kind {
        WORKED,
        CONCEPT
    }

    private enum AnswerSheet {
        BUBBLES,
        NONE
    }

    private enum YesOrNo {
        TRUE,
        YES,
        FALSE,
        NO
    }

    /** Parses a blueprint. An error throws a {@link FileFormatException} that names the line and the cause. */
    public static Blueprint read(String file, String text, Bank bank) {
        YamlNode yaml = YamlNode.parse(file, text)
                .only(
                        "title",
                        "minutes",
                        "questions",
                        "institution",
                        "course",
                        "date",
                        "instructions",
                        "paper",
                        "units",
                        "formula-sheet",
                        "method-marks",
                        "answer-sheet");
        CoverSettings cover = new CoverSettings(
                optionalText(yaml, "institution", MAX_LINE_LENGTH),
                optionalText(yaml, "course", MAX_LINE_LENGTH),
                limitedText(yaml.get("title"), MAX_LINE_LENGTH),
                optionalText(yaml, "date", MAX_LINE_LENGTH),
                yaml.get("minutes").integer(1, 1440),
                optionalText(yaml, "instructions", 4000),
                yaml.find("paper")
                        .map(paper -> paper.oneOf(PdfDocument.Size.class))
                        .orElse(PdfDocument.Size.A4),
                yaml.find("formula-sheet")
                        .map(sheet -> sheet.oneOf(YesOrNo.class).compareTo(YesOrNo.YES) <= 0)
                        .orElse(false),
                false,
                yaml.find("method-marks")
                        .map(percent -> percent.integer(0, CoverSettings.MAX_METHOD_MARKS))
                        .orElse(0),
                yaml.find("answer-sheet")
                        .map(sheet -> sheet.oneOf(AnswerSheet.class) == AnswerSheet.BUBBLES)
                        .orElse(false),
                0);
        List<Entry> lines = yaml.get("questions").items().stream()
                .map(entry -> line(entry, bank))
                .toList();
        int count = lines.stream().mapToInt(line -> line.slot.picks()).sum();
        if (count == 0 || count > MAX_QUESTIONS) {
            throw yaml.get("questions").fault("An exam has 1 to " + MAX_QUESTIONS + " questions, not " + count + ".");
        }
        return new Blueprint(
                cover,
                yaml.find("units").map(units -> units.oneOf(UnitSystem.class)).orElse(UnitSystem.SI),
                lines);
    }

    public List<QuestionSlot> slots() {
        return entries.stream().map(Entry::slot).toList();
    }

    private static Entry line(YamlNode entry, Bank bank) {
        entry.only("problem", "topic", "pick", "points", "level", "kind");
        YamlNode points = entry.get("points");
        if (!(points.number() > 0 && points.number() <= 1000)) {
            throw points.fault("A question is worth more than 0 points, and at most 1000.");
        }
        if (entry.find("problem").isPresent() == entry.find("topic").isPresent()) {
            throw entry.fault("A question names either a 'problem' or a 'topic'.");
        }
        if (entry.find("topic").isPresent()) {
            return pick(entry, bank, points.number());
        }
        YamlNode id = entry.only("problem", "points").get("problem");
        try {
            Problem problem = bank.get(id.text());
            return new Entry(problem.heading().title(), new QuestionSlot(List.of(problem), 1, points.number()));
        } catch (Bank.UnknownProblem e) {
            throw id.fault(String.valueOf(e.getMessage()));
        }
    }

    private static Entry pick(YamlNode entry, Bank bank, double points) {
        YamlNode id = entry.get("topic");
        List<String> known = bank.topics().stream().map(Topic::id).toList();
        if (!known.contains(id.text())) {
            throw id.fault("There is no topic '" + id.text() + "'." + NameSuggester.hint(id.text(), known)
                    + " The topics are " + String.join(", ", known) + ".");
        }
        Topic topic = bank.topics().get(known.indexOf(id.text()));
        boolean concepts = entry.find("kind")
                .map(kind -> kind.oneOf(Kind.class) == Kind.CONCEPT)
                .orElse(false);
        int level = entry.find("level").map(wanted -> wanted.integer(1, 3)).orElse(0);
        List<Problem> pool = topic.markedBySwarf().stream()
                .filter(problem -> problem.isConcept() == concepts
                        && (level == 0 || problem.heading().level() == level))
                .toList();
        String kind = (concepts ? "concept questions" : "worked problems") + (level == 0 ? "" : " of level " + level);
        int picks = entry.find("pick").map(pick -> pick.integer(1, 1000)).orElse(1);
        if (picks > pool.size()) {
            throw entry.find("pick")
                    .orElse(id)
                    .fault("The topic '" + topic.id() + "' has " + pool.size() + " " + kind + ", so " + picks
                            + " cannot be picked.");
        }
        return new Entry(topic.title() + ": " + kind, new QuestionSlot(pool, picks, points));
    }

    private static String optionalText(YamlNode yaml, String key, int maxLength) {
        return yaml.find(key).map(entry -> limitedText(entry, maxLength)).orElse("");
    }

    private static String limitedText(YamlNode entry, int maxLength) {
        if (entry.text().length() > maxLength) {
            throw entry.fault("This may be " + maxLength + " characters long.");
        }
        return entry.text();
    }
}
