package org.swarf.assessment.grades;

import org.swarf.account.UserException;
import org.swarf.account.Validate;
import org.swarf.assessment.Points;
import org.swarf.storage.Database;

/**
 * A part of a course's grade, such as its homework.
 *
 * @param weight its share of the grade. For extra credit it is the most percentage points that it adds.
 * @param dropLowest how many of each student's scores are left out
 * @param equalWeight whether each score counts the same, and not by its points
 * @param takesHomework whether homework that has not been placed in a category goes here
 * @param takesExams the same for exams and typed columns
 */
public record GradeCategory(
        long id,
        String name,
        double weight,
        int dropLowest,
        boolean equalWeight,
        boolean extraCredit,
        boolean takesHomework,
        boolean takesExams) {
    /** Stands for all the work of a course that has no categories. */
    static final GradeCategory ALL_WORK = new GradeCategory(0, "All work", 100, 0, false, false, true, true);

    /** A new category that counts by points and drops nothing. */
    public static GradeCategory of(String name, double weight) {
        return new GradeCategory(Database.newId(), name, weight, 0, false, false, false, false);
    }

    public GradeCategory dropping(int lowest) {
        return new GradeCategory(id, name, weight, lowest, equalWeight, extraCredit, takesHomework, takesExams);
    }

    public GradeCategory equallyWeighted() {
        return new GradeCategory(id, name, weight, dropLowest, true, extraCredit, takesHomework, takesExams);
    }

    public GradeCategory asExtraCredit() {
        return new GradeCategory(id, name, weight, dropLowest, equalWeight, true, takesHomework, takesExams);
    }

    public GradeCategory takingNew(boolean homework, boolean exams) {
        return new GradeCategory(id, name, weight, dropLowest, equalWeight, extraCredit, homework, exams);
    }

    /** Whether it is a part of the 100%, which extra credit and a category of no weight are not. */
    public boolean isRegular() {
        return weight > 0 && !extraCredit;
    }

    GradeCategory withId(long other) {
        return new GradeCategory(other, name, weight, dropLowest, equalWeight, extraCredit, takesHomework, takesExams);
    }

    GradeCategory validated() {
        String checked = Validate.required("name of a category", name, 60);
        Validate.within("weight of “" + checked + "”", weight, 0, 100);
        Validate.within("number of scores that “" + checked + "” drops", dropLowest, 0, 99);
        if (extraCredit && dropLowest > 0) {
            throw UserException.invalid("“" + checked + "” is extra credit, so it cannot drop scores.");
        }
        return new GradeCategory(
                id, checked, Points.rounded(weight), dropLowest, equalWeight, extraCredit, takesHomework, takesExams);
    }
}
