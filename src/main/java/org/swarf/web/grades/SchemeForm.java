package org.swarf.web.grades;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Points;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.GradingSchemeService;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.storage.Database;
import org.swarf.web.format.ViewFormat;
import org.swarf.web.server.http.Form;

/**
 * The form of a grading scheme, as text. Work names its category by the number of its row, so that categories can be
 * made and filled in one go.
 *
 * @param homework the row that takes new homework, or empty
 * @param seen the fingerprint of the scheme that the form was made from
 */
record SchemeForm(
        List<CategoryRow> categories, String homework, String exams, List<WorkRow> work, String letters, String seen) {
    private static final int SPARE_ROWS = 2;
    private static final int FIRST_ROWS = 5;

    record CategoryRow(String number, long id, String name, String weight, String drop, boolean equal, boolean extra) {
        public String label() {
            return name.isBlank() ? "Category " + number : name;
        }
    }

    /** {@code category} is the number of a row, or empty for wherever new work of its kind goes. */
    record WorkRow(long id, String title, String kind, boolean homework, String category, boolean extra) {}

    static SchemeForm of(GradingScheme scheme, List<Assessment> assessments) {
        List<CategoryRow> rows = new ArrayList<>();
        Map<Long, String> numbers = new HashMap<>();
        for (GradeCategory category : scheme.categories()) {
            String number = String.valueOf(rows.size() + 1);
            numbers.put(category.id(), number);
            rows.add(new CategoryRow(
                    number,
                    category.id(),
                    category.name(),
                    Points.text(category.weight()),
                    category.dropLowest() == 0 ? "" : String.valueOf(category.dropLowest()),
                    category.equalWeight(),
                    category.extraCredit()));
        }
        int size = Math.min(GradingSchemeService.MAX_CATEGORIES, Math.max(FIRST_ROWS, rows.size() + SPARE_ROWS));
        while (rows.size() < size) {
            rows.add(new CategoryRow(String.valueOf(rows.size() + 1), 0, "", "", "", false, false));
        }
        List<WorkRow> work = new ArrayList<>();
        for (Assessment each : assessments) {
            WorkPlacement placement = scheme.placementOf(each.id());
            work.add(new WorkRow(
                    each.id(),
                    each.title(),
                    ViewFormat.INSTANCE.kind(each) + (each.published() ? "" : ", not published"),
                    !each.isExam(),
                    numbers.getOrDefault(placement.categoryId(), ""),
                    placement.extraCredit()));
        }
        for (TypedColumn each : scheme.columns()) {
            WorkPlacement placement = scheme.placementOf(each.id());
            work.add(new WorkRow(
                    each.id(),
                    each.title(),
                    "Typed column",
                    false,
                    numbers.getOrDefault(placement.categoryId(), ""),
                    placement.extraCredit()));
        }
        return new SchemeForm(
                rows,
                numbers.getOrDefault(scheme.categoryForNew(false).id(), ""),
                numbers.getOrDefault(scheme.categoryForNew(true).id(), ""),
                work,
                scheme.letters().text(),
                scheme.fingerprint());
    }

    /** Returns this form with what was posted in it. Work that was made after the page was shown is not placed. */
    SchemeForm with(Form form) {
        List<CategoryRow> rows = IntStream.rangeClosed(1, GradingSchemeService.MAX_CATEGORIES)
                .mapToObj(String::valueOf)
                .filter(row -> form.has("name-" + row))
                .map(row -> new CategoryRow(
                        row,
                        form.id("id-" + row),
                        form.text("name-" + row),
                        form.text("weight-" + row),
                        form.text("drop-" + row),
                        form.text("count-" + row).equals("equally"),
                        form.has("bonus-" + row)))
                .toList();
        List<WorkRow> posted = work.stream()
                .filter(row -> form.has("category-" + row.id))
                .map(row -> new WorkRow(
                        row.id,
                        row.title,
                        row.kind,
                        row.homework,
                        form.text("category-" + row.id),
                        form.has("extra-" + row.id)))
                .toList();
        return new SchemeForm(
                rows, form.text("homework"), form.text("exams"), posted, form.text("letters"), form.text("seen"));
    }

    /** Returns the categories by the number of their row. A row with no name is none. */
    Map<String, GradeCategory> readCategories(Form form, GradingScheme scheme) {
        Set<Long> existing =
                scheme.categories().stream().map(GradeCategory::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, GradeCategory> read = new LinkedHashMap<>();
        for (CategoryRow row : categories) {
            if (!row.name.isBlank()) {
                read.put(
                        row.number,
                        new GradeCategory(
                                existing.remove(row.id) ? row.id : Database.newId(),
                                row.name,
                                form.number("weight-" + row.number, "weight of “" + row.name + "”"),
                                form.wholeNumber(
                                        "drop-" + row.number, "number of scores that “" + row.name + "” drops"),
                                row.equal,
                                row.extra,
                                false,
                                false));
            } else if (row.id == 0 && !row.weight.isBlank()) {
                throw UserException.invalid("Category " + row.number + " has a weight and no name.");
            }
        }
        String forHomework = rowForNew(read, homework, "homework");
        String forExams = rowForNew(read, exams, "exams");
        read.replaceAll((number, category) -> category.takingNew(number.equals(forHomework), number.equals(forExams)));
        return read;
    }

    private static String rowForNew(Map<String, GradeCategory> read, String chosen, String kind) {
        List<String> regular = read.entrySet().stream()
                .filter(row -> row.getValue().isRegular())
                .map(Map.Entry::getKey)
                .toList();
        if (!read.containsKey(chosen) && regular.size() > 1) {
            throw UserException.invalid("Choose the category for new " + kind + ".");
        }
        return read.containsKey(chosen) ? chosen : regular.isEmpty() ? "" : regular.get(0);
    }

    /** Gives every piece of work its category, so that a later choice for new work moves none of it. */
    Map<Long, WorkPlacement> readPlacements(Map<String, GradeCategory> read) {
        Map<Long, WorkPlacement> placements = new HashMap<>();
        for (WorkRow row : work) {
            if (!read.isEmpty() && !row.category.isEmpty() && !read.containsKey(row.category)) {
                throw UserException.invalid(
                        "“" + row.title + "” is in a category that has no name. Choose another for it.");
            }
            Long category = Optional.ofNullable(read.get(row.category))
                    .or(() -> read.values().stream()
                            .filter(each -> row.homework ? each.takesHomework() : each.takesExams())
                            .findFirst())
                    .map(GradeCategory::id)
                    .orElse(null);
            placements.put(row.id, new WorkPlacement(category, row.extra));
        }
        return placements;
    }
}
