package org.swarf.web.schedule;

import java.util.Comparator;
import java.util.List;
import org.swarf.schedule.WeekReading;
import org.swarf.web.format.LetterCase;
import org.swarf.web.problem.TableOfContents;

/** A reading with its topic. {@code link} is empty if the topic has left the bank, or has nothing that students can open. */
record ReadingView(WeekReading reading, String title, String link) {

    /** Returns the readings in the course's order of topics. */
    static List<ReadingView> of(List<WeekReading> readings, TableOfContents contents) {
        return readings.stream()
                .sorted(Comparator.comparingInt(reading -> contents.findChapter(reading.topic())
                        .map(TableOfContents.Chapter::number)
                        .orElse(Integer.MAX_VALUE)))
                .map(reading -> contents.findChapter(reading.topic())
                        .map(chapter -> new ReadingView(reading, chapter.topic().title(), chapter.link()))
                        .orElseGet(() -> new ReadingView(
                                reading, LetterCase.capitalised(reading.topic().replace('-', ' ')), "")))
                .toList();
    }
}
