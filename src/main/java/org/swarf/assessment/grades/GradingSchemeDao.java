package org.swarf.assessment.grades;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.swarf.storage.Database;

/** The SQL for a course's categories and letters, and for how each piece of work counts. */
public record GradingSchemeDao(Handle handle) {
    public GradingScheme of(long course) {
        return new GradingScheme(
                handle.select("SELECT * FROM grade_category WHERE course_id = ? ORDER BY place", course)
                        .map(ConstructorMapper.of(GradeCategory.class))
                        .list(),
                placements(course),
                new LetterScale(
                        handle.select("SELECT * FROM grade_letter WHERE course_id = ? ORDER BY minimum DESC", course)
                                .map(ConstructorMapper.of(LetterScale.Step.class))
                                .list()),
                new TypedColumnDao(handle).inCourse(course));
    }

    private Map<Long, WorkPlacement> placements(long course) {
        return handle.select("""
                SELECT a.id, p.category_id, p.extra_credit
                FROM assessment a JOIN grade_placement p ON p.assessment_id = a.id WHERE a.course_id = ?
                UNION ALL SELECT id, category_id, extra_credit FROM typed_column WHERE course_id = ?""", course, course).reduceResultSet(new HashMap<>(), (found, row, context) -> {
            found.put(row.getLong(1), new WorkPlacement(row.getObject(2, Long.class), row.getBoolean(3)));
            return found;
        });
    }

    /**
     * Gives a course that has nothing set up the categories, letters and typed columns of another. The columns come
     * without marks, and are not released.
     *
     * @param assessmentIds the id of each copied assessment, by the id of its original
     */
    public void copy(long fromCourse, long toCourse, Map<Long, Long> assessmentIds) {
        GradingScheme scheme = of(fromCourse);
        Map<Long, Long> categoryIds = new HashMap<>();
        scheme.categories().forEach(category -> categoryIds.put(category.id(), Database.newId()));
        setCategories(
                toCourse,
                scheme.categories().stream()
                        .map(category -> category.withId(Objects.requireNonNull(categoryIds.get(category.id()))))
                        .toList());
        setLetters(toCourse, scheme.letters());
        Map<Long, Long> workIds = new HashMap<>(assessmentIds);
        for (TypedColumn column : scheme.columns()) {
            TypedColumn copy = new TypedColumn(Database.newId(), column.title(), column.outOf(), false);
            new TypedColumnDao(handle).insert(toCourse, copy);
            workIds.put(column.id(), copy.id());
        }
        workIds.forEach((original, copy) -> {
            WorkPlacement placement = scheme.placementOf(original);
            place(copy, new WorkPlacement(categoryIds.get(placement.categoryId()), placement.extraCredit()));
        });
    }

    /** Makes a copy of an assessment count as its original does. Both must be in one course. */
    public void copyPlacement(long fromAssessment, long toAssessment) {
        handle.execute("""
                INSERT INTO grade_placement (assessment_id, category_id, extra_credit)
                SELECT CAST(? AS BIGINT), category_id, extra_credit FROM grade_placement WHERE assessment_id = ?""", toAssessment, fromAssessment);
    }

    /** Stores these categories in this order, and deletes the course's others. */
    void setCategories(long course, List<GradeCategory> categories) {
        Set<Long> old = new HashSet<>(handle.select("SELECT id FROM grade_category WHERE course_id = ?", course)
                .mapTo(Long.class)
                .list());
        for (int place = 0; place < categories.size(); place++) {
            GradeCategory category = categories.get(place);
            handle.createUpdate(old.remove(category.id()) ? """
                    UPDATE grade_category SET place = :place, name = :name, weight = :weight, drop_lowest = :dropLowest,
                        equal_weight = :equalWeight, extra_credit = :extraCredit, takes_homework = :takesHomework,
                        takes_exams = :takesExams WHERE id = :id AND course_id = :course""" : """
                    INSERT INTO grade_category (id, course_id, place, name, weight, drop_lowest, equal_weight,
                        extra_credit, takes_homework, takes_exams)
                    VALUES (:id, :course, :place, :name, :weight, :dropLowest, :equalWeight,
                        :extraCredit, :takesHomework, :takesExams)""")
                    .bind("course", course)
                    .bind("place", place)
                    .bindMethods(category)
                    .execute();
        }
        old.forEach(id -> handle.execute("DELETE FROM grade_category WHERE id = ?", id));
    }

    /** Stores how a typed column or an assessment counts. */
    void place(long work, WorkPlacement placement) {
        if (update(
                        "UPDATE typed_column SET category_id = :category, extra_credit = :extra WHERE id = :work",
                        work,
                        placement)
                == 0) {
            handle.execute("DELETE FROM grade_placement WHERE assessment_id = ?", work);
            if (!placement.equals(WorkPlacement.NONE)) {
                update(
                        "INSERT INTO grade_placement (assessment_id, category_id, extra_credit) VALUES (:work, :category, :extra)",
                        work,
                        placement);
            }
        }
    }

    private int update(String sql, long work, WorkPlacement placement) {
        return handle.createUpdate(sql)
                .bind("work", work)
                .bind("category", placement.categoryId())
                .bind("extra", placement.extraCredit())
                .execute();
    }

    void setLetters(long course, LetterScale letters) {
        handle.execute("DELETE FROM grade_letter WHERE course_id = ?", course);
        letters.steps()
                .forEach(step -> handle.execute(
                        "INSERT INTO grade_letter (course_id, letter, minimum) VALUES (?, ?, ?)",
                        course,
                        step.letter(),
                        step.minimum()));
    }
}
