package org.swarf.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.Fixtures.BANK;
import static org.swarf.Fixtures.DEALER;
import static org.swarf.Fixtures.GRADER;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.check.BankChecker;
import org.swarf.grading.Marking;
import org.swarf.grading.Verdict;
import org.swarf.overlap.LawProfile;
import org.swarf.quantity.Currency;
import org.swarf.solver.Solver;
import org.swarf.tutor.HintGuide;
import org.swarf.tutor.SliderRange;
import org.swarf.yaml.FileFormatException;

/** Tests how a step with {@code in} is read, shown and checked. */
class FormulaStepTest {
    private static final String HEAD = """
            title: Sample
            statement: A bar of {D=} is turned at {V=}.
            figure: turning
            givens:
              D: {label: work diameter, range: 40..120 mm by 5}
              V: {label: cutting speed, range: 30..200 m/min by 10}
              L: {label: length of cut, range: 317 mm}
              f: {label: feed, range: 0.23 mm/rev}
            steps:
              - {ask: N, use: spindle-speed}
              - {let: f_m, label: feed rate, unit: mm/min, formula: f * N, why: One feed a turn.}
            """;
    private static final String TIME = "label: time, unit: min, formula: L / f_m, why: Length over speed.";

    private static Problem read(String steps) {
        return BANK.read("sample", "turning", HEAD + steps, PictureSource.NONE).problem();
    }

    private static Problem mixed() {
        return read("  - {ask: T, in: [D, L, V, f], " + TIME + "}\n");
    }

    private static CalculationInstance first(Problem problem) {
        return problem.instances(1, UnitSystem.SI).get().calculation().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D, L, V, f | pi * L * D / (f * V)
            L, f, N    | L / (f * N)
            L, f_m     | L / f_m
            """)
    void earlierResultsAreExpandedAsFarAsTheNamesToUse(String names, String key) {
        Solution.Answer answer = first(read("  - {ask: T, in: [" + names + "], " + TIME + "}\n"))
                .solution()
                .answers()
                .get(1);
        assertThat(answer.text()).isEqualTo(key);
        assertThat(answer.value()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ask: T, in: [L, f]                    | cannot write T in L and f: its formula still needs D and V
            ask: T, in: [L, fm]                   | 'fm' is no given
            ask: T, in: [L, T]                    | is the answer itself
            ask: T, in: [L, f_m, L]               | listed twice
            ask: T, in: []                        | 1 to 12 names
            ask: T, in: L f_m                     | square brackets
            let: T, in: [L, f_m]                  | no answer box
            ask: T, in: [L, f_m], tolerance: 2%   | has no 'tolerance'
            ask: T                                | never shows {L}
            """)
    void aFaultyStepIsRefusedWithItsCause(String keys, String cause) {
        assertThatThrownBy(() -> read("  - {" + keys + ", " + TIME + "}\n"))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    @Timeout(10)
    void aKeyThatDoublesAtEveryStepIsRefused() {
        StringBuilder steps = new StringBuilder("  - {let: x_0, label: x, unit: mm, formula: L, why: So.}\n");
        for (int i = 1; i < 36; i++) {
            steps.append("  - {let: x_%d, label: x, unit: mm, formula: x_%d + x_%<d, why: So.}\n".formatted(i, i - 1));
        }
        assertThatThrownBy(() -> read(steps + "  - {ask: y, in: [L], label: y, unit: mm, formula: x_35, why: So.}\n"))
                .hasMessageContaining("too long to type");
    }

    @Test
    void aNumberThatOnlyFormulasUseIsKeptButNeverShown() {
        CalculationInstance instance = first(mixed());
        String shown = instance.statement().get(0).plain()
                + Jsoup.parse(instance.figure(true).orElseThrow()).text()
                + instance.solution().lines().stream().map(Solution.Line::tex).toList();

        assertThat(instance.drawn()).containsEntry("L", "317 mm").containsEntry("f", "0.23 mm/rev");
        assertThat(shown).doesNotContain("317", "0.23").contains("rpm");
        assertThat(instance.shownGivens()).extracting(Variable::name).containsExactly("D", "V");
        assertThat(SliderRange.resultsOf(instance)).extracting(Variable::name).containsExactly("N");
    }

    @Test
    void anInstanceIsRebuiltWithoutTheGivensThatItDoesNotShow() {
        Map<String, String> shown = Map.of("D", "100 mm", "V", "50 m/min");
        for (Instance instance : List.of(mixed().with(shown, UnitSystem.SI), mixed().restore(shown, UnitSystem.SI))) {
            assertThat(instance.solution().answers().get(0).text()).isEqualTo("159.2 rpm");
        }
        assertThatThrownBy(() -> mixed().with(Map.of("D", "100 mm"), UnitSystem.SI))
                .hasMessageContaining("(V) is missing");
    }

    @Test
    void theGuideAsksForAFormulaWhereNoNumberCanBeKnown() {
        HintGuide guide = HintGuide.of(first(mixed()));
        assertThat(guide.stages()).extracting(HintGuide.Stage::box).containsExactly("N", "f_m", "T");
        assertThat(guide.instance().solution().answers().get(1).text()).isEqualTo("f * N");
        HintGuide.Stage last = guide.stages().get(2);
        assertThat(last.after(last.hints().size() - 1).tex()).isEqualTo("T = \\frac{L}{f_{m}}");
    }

    @Test
    void theSamplePointsAreTheSameForEverySeedAndOffTheGrid() {
        List<double[]> points = first(mixed()).samplePoints();
        List<double[]> others = mixed().instances(99, UnitSystem.SI)
                .get()
                .calculation()
                .orElseThrow()
                .samplePoints();

        assertThat(points.toArray()).hasSize(48).isEqualTo(others.toArray());
        assertThat(points).allMatch(point -> point[0] > 40 && point[0] < 120 && point[0] % 5 != 0 && point[2] != 317);
    }

    @Test
    void aRequirementThatHoldsOnlyOnTheGridStillLeavesPointsToJudgeAt() {
        Problem problem = read("  - {ask: T, in: [D, L, V, f], " + TIME + "}\nrequire: [D = 50 mm]\n");
        Function<String, Verdict> verdict = typed -> GRADER.grade(first(problem), Map.of("T", typed), Marking.USUAL)
                .parts()
                .get("T")
                .verdict();

        assertThat(verdict.apply("pi D L/(1000 f V)")).isEqualTo(Verdict.CORRECT);
        assertThat(verdict.apply("50 pi L/(1000 f V)")).isEqualTo(Verdict.WRONG);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {ask: y, in: [f_m, N, L], label: y, unit: mm, formula: L * N / N, why: So.} | L alone would be a right answer
            {ask: y, in: [L], label: y, unit: mm, formula: f_m / N, also: 2 * L, why: So.} | does not give y
            {ask: y, in: [L], label: y, unit: mm, formula: 2 * L, why: So., mistakes: {id: a, formula: L + L, say: No.}} | is a right formula
            """)
    void theCheckFindsAStepThatWouldBeMarkedUnfairly(String step, String failure) {
        assertThat(new BankChecker(GRADER, DEALER)
                        .check(read("  - " + step + "\n"), 2)
                        .failures())
                .anyMatch(each -> each.contains(failure));
    }

    @ParameterizedTest
    @CsvSource({"pi D L/(f V), true", "D L/(f V), false", "8.66 min, true", "8.7 s, false"})
    void anExampleExpectsAFormulaOrItsValue(String expected, boolean passes) {
        Problem problem = read("  - {ask: T, in: [D, L, V, f], " + TIME + "}\n"
                + "examples: {givens: {D: 100, V: 50, L: 317, f: 0.23}, expect: {T: " + expected + "}}\n");
        assertThat(new BankChecker(GRADER, DEALER).check(problem, 2).passed()).isEqualTo(passes);
    }

    @Test
    void aDerivationSharesItsLawWithACalculationButDoesNotRunBackwards() {
        LawProfile laws = LawProfile.of(BANK.get("derive-economic-life"));

        assertThat(laws.sharesLawWith(LawProfile.of(BANK.get("economic-speed"))))
                .isTrue();
        assertThat(laws.sharesLawWith(LawProfile.of(BANK.get("chip-ratio")))).isFalse();
        assertThatThrownBy(() -> Solver.modelOf(BANK.get("derive-economic-life")))
                .hasMessageContaining("asks for formulas");
    }

    @Test
    void theFigureOfADerivationIsDrawnWithARakeAngleThatCanBeSeen() {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = DEALER.deal(BANK.get("derive-shear-angle"), UnitSystem.SI, seed);
            assertThat(instance.calculation().orElseThrow().values()[2]).isGreaterThan(10);
        }
    }

    @Test
    void aDerivationIsMarkedAlikeInAnotherCurrency() {
        Problem inEuros = ProblemCurrency.shownIn(BANK.get("derive-break-even"), Currency.EURO);
        assertThat(inEuros.text()).contains("€");
        assertThat(GRADER.grade(first(inEuros), Map.of("A", "B c_1 + S_1"), Marking.USUAL)
                        .parts()
                        .get("A")
                        .credit())
                .isEqualTo(1);
    }
}
