package org.swarf.roster;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a column of sections. Canvas writes "A and B" or "A, B, and C" for a student who is in several, and Moodle writes
 * "A, B". A name can hold "and" or a comma too, so a cell is cut only beside a name that also stands alone somewhere.
 */
final class SectionCells {
    static final int MAX_CELL_LENGTH = 500;

    private static final Pattern SEPARATOR = Pattern.compile(",? and |[,;] ?| & ");

    /** The first spelling of each name that stands alone, by its lower case. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, List<String>> partsByCell = new LinkedHashMap<>();

    /** {@code known} are the names of sections that the course has, or has met before. */
    SectionCells(List<String> cells, Collection<String> known) {
        List<String> filled = cells.stream()
                .filter(cell -> !CellPatterns.isPlaceholder(cell) && cell.length() <= MAX_CELL_LENGTH)
                .distinct()
                .toList();
        Stream.concat(known.stream(), filled.stream()).forEach(name -> names.putIfAbsent(lower(name), name));
        filled.forEach(cell -> partsByCell.put(
                cell,
                known.contains(cell) ? List.of(cell) : parts(cell).distinct().toList()));
        // A section that everybody is in, such as the lecture beside the labs, tells no one apart.
        List<String> all = all();
        List<String> shared = all.stream()
                .filter(name -> partsByCell.values().stream().allMatch(parts -> parts.contains(name)))
                .toList();
        if (all.size() - shared.size() > 1) {
            partsByCell.replaceAll((cell, parts) ->
                    parts.stream().filter(name -> !shared.contains(name)).toList());
        }
    }

    List<String> read(String cell) {
        return partsByCell.getOrDefault(cell, List.of());
    }

    /** Every name in the column, once. */
    List<String> all() {
        return partsByCell.values().stream().flatMap(List::stream).distinct().toList();
    }

    private Stream<String> parts(String cell) {
        Matcher separator = SEPARATOR.matcher(cell);
        while (separator.find()) {
            String left = cell.substring(0, separator.start()).strip();
            String right = cell.substring(separator.end()).strip();
            if (!left.isEmpty()
                    && !right.isEmpty()
                    && (names.containsKey(lower(left)) || names.containsKey(lower(right)))) {
                return Stream.concat(parts(left), parts(right));
            }
        }
        return Stream.of(names.getOrDefault(lower(cell), cell));
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
