package org.swarf.assessment;

import java.util.ArrayList;
import java.util.List;
import org.swarf.problem.WordList;

/** Lists students' names for a message, which stays short however many there are. */
public final class ShortNameList {
    private static final int MAX_NAMES = 4;

    private ShortNameList() {}

    public static String of(List<String> students) {
        List<String> names = new ArrayList<>(students.stream().sorted().toList());
        if (names.size() > MAX_NAMES) {
            names.subList(MAX_NAMES - 1, names.size()).clear();
            names.add(students.size() - names.size() + " others");
        }
        return WordList.of(names, "and");
    }
}
