package org.swarf.web.scan;

import java.util.Locale;
import org.swarf.assessment.scan.StoredScan;

/** How the pages word a state of a scanned page: its heading, and what to do about it. */
record StateText(StoredScan.State state, String heading, String advice) {
    static StateText of(StoredScan.State state) {
        return switch (state) {
            case COUNTS ->
                new StateText(state, "With their students", "These pages count towards their students' marks.");
            case NEW ->
                new StateText(state, "Read, and about to be sorted", "Pages are sorted when all files have been read.");
            case BLANK ->
                new StateText(
                        state,
                        "Blank",
                        "Nothing was found on these pages. If one has writing on it, give it to its student.");
            case SET_ASIDE -> new StateText(state, "Set aside", "These pages do not count. Undo brings one back.");
            case NO_NAME -> new StateText(state, "Of papers without a name", "Say whose each paper is.");
            case OTHER_WRITER ->
                new StateText(
                        state,
                        "Whose writer is in doubt",
                        "The printed name, the bubbled ID and the entered answers point to different students, or the pages were taken back. Open each version, and look at its name box.");
            case SECOND_PAPER ->
                new StateText(
                        state,
                        "Of a student's second paper",
                        "Only one paper can count for a student. Open each version, and give it to its writer or set it aside.");
            case REMOVED_STUDENT ->
                new StateText(
                        state,
                        "Of removed students",
                        "Restore the student under People and sort again, give the pages to whoever wrote on them, or set them aside.");
            case REPEATED ->
                new StateText(
                        state,
                        "Of papers with a repeated page",
                        "A page was scanned twice, or two students wrote on copies of one paper. Open each version, and say which scans count.");
            case FOREIGN ->
                new StateText(
                        state,
                        "Without this exam's code",
                        "Give an extra sheet, or a page whose code is damaged, to its student. Set the others aside.");
            case UNREADABLE ->
                new StateText(
                        state,
                        "Unreadable",
                        "Scan these pages again and set these scans aside, or give them to their students as they are.");
        };
    }

    /** Where these pages are listed, below the page of the exam's scans. */
    public String link() {
        return state == StoredScan.State.NO_NAME
                ? "/names"
                : "/pages?state=" + state.name().toLowerCase(Locale.ROOT);
    }
}
