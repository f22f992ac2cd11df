package org.swarf.web.chooser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarf.problem.Topic;

/**
 * The chooser as a page shows it. Every problem has a row, and a filter only hides rows, so no tick is ever lost.
 *
 * <p>Without JavaScript each button of the chooser posts the whole form to {@code action}, whose page is built from the
 * fields: {@code tick-topic}, {@code untick-topic} and {@code untick} change the ticks, and {@code preview} opens one.
 *
 * @param path the path below which the script finds the search and the previews
 * @param writeLink the address at which to write a problem, or empty if the page does not offer that
 */
public record ChooserView(
        String action,
        String path,
        String writeLink,
        boolean inCourse,
        boolean hasOwn,
        ChooserFilter filter,
        String note,
        List<TopicRows> topics) {
    /** {@code hiddenInCourse} says that the course hides the topic from its students. */
    record TopicRows(Topic topic, List<Row> rows, boolean unfolded, boolean hiddenInCourse) {
        public long shown() {
            return rows.stream().filter(Row::shown).count();
        }

        public long ticked() {
            return rows.stream().filter(Row::ticked).count();
        }

        public boolean hasAllShownTicked() {
            return rows.stream().filter(Row::shown).allMatch(Row::ticked);
        }
    }

    /**
     * One problem.
     *
     * @param facts its level, and whatever sets it apart from most problems
     * @param repeat says that the assessment has it already, or is empty
     */
    record Row(
            String id,
            String anchor,
            String title,
            String facts,
            String repeat,
            boolean shown,
            boolean ticked,
            @Nullable ChooserPreview preview) {}

    /** The rows that are ticked, in the order in which they would be taken. */
    public List<Row> ticked() {
        return topics.stream()
                .flatMap(topic -> topic.rows().stream())
                .filter(Row::ticked)
                .toList();
    }

    /** How many rows are ticked, and how many of those the filter hides. The script words it in the same way. */
    public String tally() {
        List<Row> ticked = ticked();
        long hidden = ticked.stream().filter(row -> !row.shown()).count();
        return ticked.size() + " ticked" + (hidden == 0 ? "" : ", " + hidden + " not shown");
    }
}
