package org.swarf.assessment.grades;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The SQL for typed columns and their marks. */
record TypedColumnDao(Handle handle) {
    private static final RowMapper<TypedColumn> COLUMN = ConstructorMapper.of(TypedColumn.class);

    List<TypedColumn> inCourse(long course) {
        return handle.select("SELECT * FROM typed_column WHERE course_id = ? ORDER BY place, id", course)
                .map(COLUMN)
                .list();
    }

    Optional<TypedColumn> findAndLock(long course, long id) {
        return handle.select("SELECT * FROM typed_column WHERE course_id = ? AND id = ? FOR UPDATE", course, id)
                .map(COLUMN)
                .findOne();
    }

    void insert(long course, TypedColumn column) {
        int place = handle.select("SELECT COALESCE(MAX(place), 0) + 1 FROM typed_column WHERE course_id = ?", course)
                .mapTo(int.class)
                .one();
        handle.createUpdate("""
                INSERT INTO typed_column (id, course_id, place, title, out_of, released, extra_credit)
                VALUES (:id, :course, :place, :title, :outOf, :released, FALSE)""")
                .bind("course", course)
                .bind("place", place)
                .bindMethods(column)
                .execute();
    }

    void update(TypedColumn column) {
        handle.createUpdate(
                        "UPDATE typed_column SET title = :title, out_of = :outOf, released = :released WHERE id = :id")
                .bindMethods(column)
                .execute();
    }

    void delete(long column) {
        handle.execute("DELETE FROM typed_column WHERE id = ?", column);
    }

    /** Returns a column's marks by the id of their enrolment. */
    Map<Long, TypedMark> marksIn(long column) {
        return marks("SELECT seat_id, points FROM typed_mark WHERE column_id = ?", column);
    }

    /** Returns a student's marks by the id of their column. */
    Map<Long, TypedMark> marksOf(long enrolment) {
        return marks("SELECT column_id, points FROM typed_mark WHERE seat_id = ?", enrolment);
    }

    private Map<Long, TypedMark> marks(String sql, long id) {
        return handle.select(sql, id).reduceResultSet(new HashMap<>(), (found, row, context) -> {
            Double points = row.getObject(2, Double.class);
            found.put(
                    row.getLong(1),
                    points == null ? TypedMark.EXCUSED : new TypedMark(OptionalDouble.of(points), false));
            return found;
        });
    }

    void setMark(long column, long enrolment, TypedMark mark) {
        handle.execute("DELETE FROM typed_mark WHERE column_id = ? AND seat_id = ?", column, enrolment);
        if (!mark.equals(TypedMark.EMPTY)) {
            handle.createUpdate(
                            "INSERT INTO typed_mark (column_id, seat_id, points) VALUES (:column, :enrolment, :points)")
                    .bind("column", column)
                    .bind("enrolment", enrolment)
                    .bind("points", mark.points())
                    .execute();
        }
    }
}
