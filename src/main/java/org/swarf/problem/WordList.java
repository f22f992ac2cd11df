package org.swarf.problem;

import java.util.List;

/** Writes items as a list within a sentence, such as "a, b and c". */
public final class WordList {
    private WordList() {}

    public static String of(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}
