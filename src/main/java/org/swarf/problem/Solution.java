package org.swarf.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.swarf.answer.MathText;
import org.swarf.answer.formula.FormulaAnswer;

/** The worked solution of an instance and the answers that it reaches. */
public record Solution(List<Line> lines, List<Answer> answers) {
    /**
     * One step of the worked solution.
     *
     * @param title what the step finds, or empty
     * @param pieces parts of one equation in TeX, which may be broken over lines between them: the formula, the formula
     *     with the numbers put in, and the result. There may be fewer, or none
     * @param conversions the equalities that explain the unit factors among those numbers, such as "1 m = 1000 mm"
     * @param relation the id of the relation that the step uses
     * @param heading the title with its mathematics
     */
    public record Line(
            String title,
            Prose why,
            List<String> pieces,
            List<String> conversions,
            Optional<String> relation,
            MathText heading) {
        /** Capitalises the title, because labels are written in lower case to follow "the". */
        public Line(String title, Prose why, List<String> pieces, List<String> conversions, Optional<String> relation) {
            this(MathText.of(title).capitalised(), why, pieces, conversions, relation);
        }

        private Line(
                MathText heading, Prose why, List<String> pieces, List<String> conversions, Optional<String> relation) {
            this(heading.plain(), why, pieces, conversions, relation, heading);
        }

        /** This line under a title that may have mathematics. */
        Line titled(MathText newTitle) {
            return new Line(newTitle.capitalised(), why, pieces, conversions, relation);
        }

        static Line inWords(String title, Prose why) {
            return new Line(title, why, List.of(), List.of(), Optional.empty());
        }

        public String tex() {
            return String.join(" ", pieces);
        }

        /** A sentence that explains the unit factors, or empty if there are none. */
        public String note() {
            return conversions.isEmpty() ? "" : "Units: " + String.join("; ", conversions) + ".";
        }
    }

    /**
     * The right answer to one box.
     *
     * @param value the unrounded value in the unit of the box; empty if the answer is not a number
     * @param text the answer as it is printed. Typing this text earns full marks
     */
    public record Answer(Ask ask, OptionalDouble value, String text) {
        /** The answer with its mathematics, which only an option or a formula can have. */
        public MathText shown() {
            if (ask.type() instanceof FormulaAnswer formula) {
                return formula.show(text);
            }
            return ask.type().options().map(options -> options.show(text)).orElseGet(() -> MathText.of(text));
        }
    }
}
