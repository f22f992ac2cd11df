package org.swarf.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarf.Fixtures;
import org.swarf.answer.OptionList;
import org.swarf.export.QuestionInLms.Field;
import org.swarf.grading.Marking;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;

class WholeBankExportTest {
    /** The Canvas export uses US units, because their small numbers are the harder case for its rounding. */
    @ParameterizedTest
    @EnumSource(QuestionExport.Format.class)
    void theFileAcceptsTheRightAnswersAndAllThatItAcceptsEarnsFullMarks(QuestionExport.Format format) {
        UnitSystem units = format == QuestionExport.Format.QTI ? UnitSystem.US : UnitSystem.SI;
        List<Problem> bank = Fixtures.BANK.problems().stream()
                .filter(problem -> !problem.isWritten())
                .toList();
        QuestionExport export = QuestionInLms.export(bank, format, 1, units, 3);
        assertThat(export.exported().size() + export.leftOut().size()).isEqualTo(bank.size());
        assertThat(export.leftOut())
                .allMatch(left -> Fixtures.BANK.get(left.id()).kind().matches("setup|program")
                        || left.why().contains("answered with a formula"));
        Iterator<QuestionInLms> questions = QuestionInLms.from(export, format).iterator();
        VariantGenerator variants = new VariantGenerator(Fixtures.DEALER, Fixtures.GRADER.rules(), units, 3);
        for (String id : export.exported()) {
            Instance instance =
                    variants.generate(Fixtures.BANK.get(id), 1).get(0).instance();
            Solution solution = instance.solution();
            List<Field> fields = new ArrayList<>();
            while (fields.size() < solution.answers().size()) {
                QuestionInLms question = questions.next();
                assertThat(question.group())
                        .contains(instance.problem()
                                .heading()
                                .title()
                                .replace("/", format == QuestionExport.Format.QTI ? "/" : "//"));
                assertThat(question.feedback().select("li")).as(id).hasSameSizeAs(solution.lines());
                assertThat(question.text().text() + question.feedback().text())
                        .as(id)
                        .doesNotContain("$$");
                fields.addAll(question.fields());
            }
            assertThat(fields).as(id).hasSameSizeAs(solution.answers());
            for (int i = 0; i < fields.size(); i++) {
                check(instance, solution.answers().get(i), fields.get(i));
            }
        }
        assertThat(questions).isExhausted();
    }

    private static void check(Instance instance, Solution.Answer answer, Field field) {
        String where = instance.problem().id() + " " + answer.ask().name() + " " + instance.drawn();
        List<String> accepted = new ArrayList<>();
        if (field.options().isEmpty()) {
            double exact = answer.value().orElseGet(() -> Double.parseDouble(answer.text()));
            assertThat(field.accepts(Double.parseDouble("%.11e".formatted(exact).replace(',', '.'))))
                    .as(where)
                    .isTrue();
            for (QuestionInLms.Interval interval : field.intervals()) {
                List.of(interval.low(), interval.high()).stream()
                        .map(BigDecimal::stripTrailingZeros)
                        .map(BigDecimal::toPlainString)
                        .distinct()
                        .forEach(accepted::add);
            }
        } else if (field.several()) {
            accepted.add(field.right().stream().map(OptionList::letter).collect(Collectors.joining(", ")));
        } else {
            assertThat(field.right()).as(where).hasSize(1);
            String option = field.options().get(field.right().get(0));
            accepted.add(answer.ask().name().equals("choice") ? option.replaceFirst("^[A-H]\\. ", "") : option);
        }
        for (String typed : accepted) {
            String name = answer.ask().name();
            assertThat(Fixtures.GRADER
                            .grade(instance, Map.of(name, typed), Marking.USUAL)
                            .parts()
                            .get(name)
                            .credit())
                    .as("%s: %s", where, typed)
                    .isEqualTo(1);
        }
    }
}
