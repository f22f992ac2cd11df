package org.swarf.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.Fixtures;
import org.swarf.grading.Marking;
import org.swarf.grading.Marks;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.problem.Topic;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;

/** Every problem of the bank on an answer sheet. */
class BubbleBankTest {
    private static final int SEEDS = Integer.getInteger("sheet.seeds", 2);
    private static final Pattern KEY_NUMBER = Pattern.compile("\\$?(−?[0-9]+(?:\\.[0-9]+)?)(?![0-9./]).*");

    static Stream<String> topics() {
        return Fixtures.BANK.topics().stream().map(Topic::id);
    }

    @ParameterizedTest
    @MethodSource("topics")
    void theKeyInBubblesEarnsFullMarksAndTheGridsAreTheSameForEveryInstance(String topic) {
        List<Problem> problems = Fixtures.BANK.topics().stream()
                .filter(each -> each.id().equals(topic))
                .flatMap(each -> each.markedBySwarf().stream())
                .filter(problem -> !problem.kind().equals("program"))
                .toList();
        Sheets usual = new Sheets(Marking.USUAL);
        Sheets sixFigures = new Sheets(new Marking(NumberStyle.POINT, false, OptionalInt.of(6)));
        int bubbled = 0;
        for (Problem problem : problems) {
            for (UnitSystem units : problem.unitSystems()
                    .subList(0, problem.unitsMatter() ? problem.unitSystems().size() : 1)) {
                Set<List<Integer>> widths = new HashSet<>();
                for (int seed = 1; seed <= SEEDS; seed++) {
                    Instance instance = Fixtures.DEALER.deal(problem, units, -seed);
                    List<BubbleField> fields = usual.checkKey(instance);
                    widths.add(
                            fields.stream().map(field -> field.bubbles().size()).toList());
                    bubbled += fields.size();
                    if (seed == 1) {
                        sixFigures.checkKey(instance);
                    }
                }
                assertThat(widths).as(problem.id()).hasSize(1);
            }
        }
        assertThat(bubbled).isGreaterThan(problems.size());
    }

    /** The sheets of an exam that is marked in one way. */
    private static final class Sheets {
        private final Marking marking;
        private final BubbleSheetLayout layout;

        Sheets(Marking marking) {
            this.marking = marking;
            CoverSettings cover = new CoverSettings("", "", "Sample", "", 60, "", PdfDocument.Size.A4, false, false)
                    .withAnswerSheet(true)
                    .withFigures(marking.significantFigures().orElse(0));
            layout = new BubbleSheetLayout(new PrintStyles(new Typesetter(List.of()), cover.size()), cover);
        }

        /** Fills the bubbles with the key, marks what they say, and returns the fields. */
        List<BubbleField> checkKey(Instance instance) {
            PaperVersion version =
                    new PaperVersion("AAAA", Optional.empty(), List.of(new PaperVersion.Question(instance, 1, 0)));
            List<BubbleField> fields = layout.pages(version, 660).stream()
                    .flatMap(page -> page.fields().stream())
                    .filter(field -> field.kind() != BubbleField.Kind.STUDENT_ID)
                    .toList();
            List<Solution.Answer> answers = instance.solution().answers();
            Map<String, String> typed = new HashMap<>();
            answers.forEach(answer -> typed.put(answer.ask().name(), answer.text()));
            Marks asPrinted = Fixtures.GRADER.grade(instance, typed, marking);
            for (int box = 0; box < answers.size(); box++) {
                String part = "1" + PaperVersion.part(box);
                Solution.Answer answer = answers.get(box);
                boolean needsFigures =
                        asPrinted.parts().get(answer.ask().name()).credit() < 1;
                fields.stream().filter(field -> field.part().equals(part)).forEach(field -> {
                    BubbleText read =
                            BubbleText.of(field, BubbleText.fill(field, written(answer, field, needsFigures)));
                    assertThat(read.fault()).isEmpty();
                    typed.put(answer.ask().name(), read.answer());
                });
            }
            Marks marks = Fixtures.GRADER.grade(instance, typed, marking);
            assertThat(marks.score())
                    .as("%s %s: %s", instance.problem().id(), typed, marks)
                    .isEqualTo(1);
            return fields;
        }

        /** What a student who has the key would write, rounded if the columns run out. */
        private String written(Solution.Answer answer, BubbleField field, boolean needsFigures) {
            if (answer.value().isEmpty()) {
                return answer.ask().onPaper().written(answer.text());
            }
            BigDecimal value = BigDecimal.valueOf(answer.value().getAsDouble());
            if (needsFigures) {
                return new BigDecimal(String.format(Locale.ROOT, "%.5e", value.doubleValue())).toPlainString();
            }
            Matcher printed = KEY_NUMBER.matcher(answer.text());
            BigDecimal number =
                    printed.matches() ? new BigDecimal(printed.group(1).replace('−', '-')) : value;
            int excess = number.abs().toPlainString().length() - field.columns();
            return (excess > 0 ? value.setScale(number.scale() - excess, RoundingMode.HALF_UP) : number)
                    .toPlainString();
        }
    }
}
