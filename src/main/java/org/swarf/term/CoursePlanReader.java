package org.swarf.term;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.yaml.YamlNode;

/** Reads the file of a {@link CoursePlan}. The packed file describes the format at its top. */
final class CoursePlanReader {
    private CoursePlanReader() {}

    static CoursePlan read(YamlNode file) {
        file.only("categories", "weeks");
        Map<String, YamlNode> categories = file.entries("categories");
        List<CoursePlan.Reading> readings = new ArrayList<>();
        List<CoursePlan.Work> assessments = new ArrayList<>();
        int number = 0;
        for (YamlNode week : file.items("weeks")) {
            number++;
            for (YamlNode reading : week.only("read", "set").items("read")) {
                reading.only("topic", "note");
                readings.add(new CoursePlan.Reading(number, reading.get("topic").text(), text(reading, "note")));
            }
            for (YamlNode work : week.items("set")) {
                YamlNode name = work.only("title", "category", "questions").get("category");
                YamlNode category = categories.get(name.text());
                if (category == null) {
                    throw name.fault("There is no such category.");
                }
                assessments.add(work(work, category, number));
            }
        }
        return new CoursePlan(
                categories.entrySet().stream()
                        .map(entry -> category(entry.getKey(), entry.getValue()))
                        .toList(),
                readings,
                assessments);
    }

    private static CoursePlan.GradeGroup category(String name, YamlNode category) {
        category.only(
                "weight",
                "drops",
                "takes-new",
                "kind",
                "opens",
                "due",
                "closes",
                "minutes",
                "tries",
                "late-penalty",
                "hints",
                "closes-practice",
                "instructions");
        return new CoursePlan.GradeGroup(
                name,
                category.get("weight").number(),
                whole(category, "drops"),
                category.find("takes-new").map(kind -> kind.oneOf(Assessment.Kind.class)));
    }

    private static CoursePlan.Work work(YamlNode work, YamlNode category, int week) {
        Instant closes = time(category.get("closes"), week);
        return new CoursePlan.Work(
                category.get("kind").oneOf(Assessment.Kind.class),
                work.get("category").text(),
                AssessmentSettings.builder()
                        .title(work.get("title").text())
                        .instructions(text(category, "instructions"))
                        .opensAt(time(category.get("opens"), week))
                        .dueAt(category.find("due").map(due -> time(due, week)).orElse(closes))
                        .closesAt(closes)
                        .minutes(whole(category, "minutes"))
                        .tries(whole(category, "tries"))
                        .latePenalty(whole(category, "late-penalty"))
                        .hints(category.find("hints").map(YamlNode::yesOrNo).orElse(false))
                        .locksPractice(category.get("closes-practice").yesOrNo())
                        .build(),
                work.items("questions").stream().map(CoursePlanReader::entry).toList());
    }

    private static CoursePlan.Entry entry(YamlNode entry) {
        entry.only("problem", "pick", "from", "label", "concepts-of", "except", "points");
        return new CoursePlan.Entry(
                text(entry, "label"),
                text(entry, "concepts-of"),
                Stream.of("problem", "from", "except")
                        .flatMap(key -> entry.items(key).stream())
                        .map(YamlNode::text)
                        .toList(),
                Math.max(1, whole(entry, "pick")),
                entry.get("points").number());
    }

    /** Reads a time such as {@code Monday 08:00} or {@code next Monday 23:59}. */
    private static Instant time(YamlNode node, int week) {
        return node.as(text -> {
            List<String> words = List.of(text.toUpperCase(Locale.ROOT).split(" ", -1));
            int skipped = words.get(0).equals("NEXT") ? 1 : 0;
            return CoursePlan.CALENDAR
                    .day(week + skipped, DayOfWeek.valueOf(words.get(skipped)))
                    .atTime(LocalTime.parse(words.get(skipped + 1)))
                    .toInstant(ZoneOffset.UTC);
        });
    }

    private static String text(YamlNode node, String key) {
        return node.find(key).map(YamlNode::text).orElse("");
    }

    private static int whole(YamlNode node, String key) {
        return node.find(key)
                .map(value -> value.integer(0, AssessmentSettings.MAX_MINUTES))
                .orElse(0);
    }
}
