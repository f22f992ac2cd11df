package org.swarf.paper;

import java.util.List;
import java.util.Optional;
import org.swarf.answer.formula.FormulaAnswer;
import org.swarf.grading.PointShares;
import org.swarf.problem.Ask;
import org.swarf.problem.Instance;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.Dimension;
import org.swarf.roster.ListedStudent;

/**
 * One printed form of an exam, with its own numbers and version code. {@code student} is the person that it is printed
 * for, if any.
 */
public record PaperVersion(String code, Optional<ListedStudent> student, List<Question> questions) {
    /**
     * A question on the paper.
     *
     * @param slot the index of the {@link QuestionSlot} that it was drawn from
     * @param dropped whether it no longer counts. It is then left off the paper, and the other questions keep their numbers.
     */
    public record Question(Instance instance, double points, int slot, boolean dropped) {
        public Question(Instance instance, double points, int slot) {
            this(instance, points, slot, false);
        }

        /** The marks of each box. */
        public List<Double> weights() {
            return PointShares.among(points, instance.asks());
        }
    }

    /** The letter of a box on paper and in a spreadsheet of answers: a, b, c and so on. */
    public static String part(int box) {
        return box < 26 ? Character.toString('a' + box) : "a" + part(box - 26);
    }

    /** The unit that is printed beside a box. It is left out where the student must give it, and beside a formula. */
    public static String unitBeside(Ask ask, boolean unitsRequired) {
        return ask.type() instanceof FormulaAnswer
                        || (unitsRequired && !ask.unit().dimension().equals(Dimension.NONE))
                ? ""
                : ask.unit().text();
    }

    /** Says that its questions, or some of them, are in US units. It is empty for a paper that is all in SI. */
    public String unitsLabel() {
        return questions.stream().anyMatch(question -> !question.dropped && question.instance.units() == UnitSystem.US)
                ? "US units"
                : "";
    }

    public PaperVersion forStudent(ListedStudent owner) {
        return new PaperVersion(code, Optional.of(owner), questions);
    }

    double points() {
        return questions.stream()
                .filter(question -> !question.dropped)
                .mapToDouble(Question::points)
                .sum();
    }

    /** The version code and the student, for a heading or a bookmark. */
    String name() {
        return "Version " + code + (unitsLabel().isEmpty() ? "" : " (" + unitsLabel() + ")")
                + student.map(owner -> ", " + (owner.name() + " " + owner.id()).strip())
                        .orElse("");
    }
}
