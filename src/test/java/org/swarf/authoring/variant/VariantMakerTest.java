package org.swarf.authoring.variant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarf.authoring.Author;
import org.swarf.check.BankChecker;
import org.swarf.grading.Dealer;
import org.swarf.grading.Grader;
import org.swarf.grading.Marking;
import org.swarf.grading.Rules;
import org.swarf.problem.Bank;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.Derivation;
import org.swarf.problem.Instance;
import org.swarf.problem.Model;
import org.swarf.problem.Problem;
import org.swarf.problem.Step;
import org.swarf.problem.UnitSystem;
import org.swarf.yaml.YamlNode;

class VariantMakerTest {
    private static final Bank BANK = Bank.packed();
    private static final Grader GRADER = new Grader(Rules.packed());
    private static final Dealer DEALER = new Dealer(GRADER);

    /** A rectangle's area is the same for a width and for what that leaves of the half perimeter. */
    private static final String FRAME = """
            title: Frame
            statement: A frame has a half perimeter {s=} and a width {w=}. Find its area.
            givens:
              s: {label: half perimeter, range: 100..200 mm by 5}
              w: {label: width, range: 10..30 mm by 1}
            steps:
              - {ask: A, label: area, unit: mm^2, formula: w * (s - w), why: The length is what the width leaves.}
            """;

    private static Problem read(String text) {
        return BANK.read("variant", "turning", text, name -> Optional.of(Author.png(100)))
                .problem();
    }

    /** Each list of names is separated by spaces. */
    private static VariantResult make(String text, String given, String asked, String neither) {
        Map<String, QuantityRole> roles = new HashMap<>();
        Map.of(QuantityRole.GIVEN, given, QuantityRole.ASKED, asked, QuantityRole.NEITHER, neither)
                .forEach((role, names) ->
                        Pattern.compile(" ").splitAsStream(names).forEach(name -> roles.put(name, role)));
        return new VariantMaker(VariantMakerTest::read, GRADER, DEALER).make(text, new VariantRequest(roles, true));
    }

    private static String written(String text, String given, String asked, String neither) {
        VariantResult result = make(text, given, asked, neither);
        assertThat(result.obstacle()).isEmpty();
        return result.text();
    }

    private static List<CalculationInstance> draws(Problem problem, UnitSystem units) {
        return Stream.generate(problem.instances(7, units, reason -> fail(reason)))
                .limit(300)
                .map(instance -> instance.calculation().orElseThrow())
                .toList();
    }

    private static double value(CalculationInstance instance, String name) {
        return instance.values()[
                instance.derivation().variables().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .slot()];
    }

    private static String statementOf(String text) {
        return YamlNode.parse("", text).get("statement").text().replaceAll("\\s+", " ");
    }

    @Test
    void aSwapHasItsStepsItsQuestionItsFigureAndAnExampleFromTheOriginal() {
        String text = written(BANK.fileText("chip-ratio"), "phi", "t_c", "k");
        Problem variant = read(text);

        assertThat(statementOf(text))
                .contains(
                        "{phi=}",
                        "{t=}",
                        "{alpha=}",
                        "The chip measures `t_c`.",
                        "the chip thickness `t_c`.",
                        "`r = t / t_c`")
                .doesNotContain("{t_c", "reduction");
        assertThat(text).contains("figure: orthogonal-cut", "0.2 < r < 0.75", "Rearrange `r = t / t_c` for `t_c`.");
        assertThat(variant.examples().get(0).expected())
                .containsEntry("t_c", "0.6000 mm")
                .containsEntry("r", "0.4167");
        for (UnitSystem units : UnitSystem.values()) {
            assertThat(draws(variant, units)).allSatisfy(instance -> {
                double phi = Math.toRadians(value(instance, "phi"));
                double thickness =
                        value(instance, "t") * Math.cos(phi - Math.toRadians(value(instance, "alpha"))) / Math.sin(phi);
                assertThat(value(instance, "t_c")).isCloseTo(thickness, withinPercentage(1e-6));
                assertThat(thickness * (units == UnitSystem.SI ? 1 : 25.4)).isBetween(0.2, 1.4);
                assertThat(value(instance, "phi") * 2 % 1).isZero();
            });
        }
        assertThat(new BankChecker(GRADER, DEALER).check(variant, 100).failures())
                .isEmpty();
    }

    @Test
    void aForwardStepKeepsItsRelationItsCasesAndItsSlips() {
        String text = written(BANK.fileText("face-milling-time"), "T_m", "L", "");

        assertThat(text)
                .contains("use: spindle-speed", "when: W < D / 2", "id: wrong-case", "One pass can't be wider")
                .doesNotContain("approach-count");
        assertThat(statementOf(text))
                .contains("Work narrower than the cutter's radius", "the overtravel is as long again.");
    }

    @Test
    void marksTolerancesDecisionsTablesAndPicturesSurvive() {
        VariantResult result = make("""
                title: Step
                statement: |
                  A shaft is measured.
                  | Before | After |
                  |---|---|
                  | {D} | {E} |
                  It is {L=} long. With the tool on centre, find the depth and the slenderness. Is it slender?
                figure: {image: shaft.png, alt: A shaft., labels: [{show: E, x: 30, y: 30}, {show: c, x: 70, y: 70}]}
                givens:
                  D: {label: first size, range: 40..60 mm by 1}
                  E: {label: second size, range: 20..35 mm by 1}
                  L: {label: length, range: 100..400 mm by 10}
                steps:
                  - {ask: d, label: depth, unit: mm, tolerance: 0.01 mm, formula: (D - E) / 2, why: It is on the radius.}
                  - {let: c, label: girth, unit: mm, formula: pi * E, why: It is round.}
                  - {ask: q, label: slenderness, marks: 3, tolerance: 2%, formula: L / E, also: [pi * L / c], why: By definition.}
                  - ask: kind
                    label: kind of shaft
                    marks: 2
                    choose:
                      - {when: q > 9, answer: Slender, why: It bends.}
                      - {answer: Stout, why: It is stiff.}
                """, "d", "E", "");
        Problem variant = read(result.text());

        assertThat(statementOf(result.text()))
                .contains("| {D} | `E` |", "The depth is {d=}.", "With the tool on centre, find", "Is it slender?");
        assertThat(result.text()).contains("tolerance: 2%", "show: c", "let: c");
        assertThat(variant.pictures()).containsKey("shaft.png");
        assertThat(result.notes()).anyMatch(note -> note.contains("picture"));
        CalculationInstance instance = variant.with(Map.of("D", "50 mm", "d", "12.5 mm", "L", "300 mm"), UnitSystem.SI)
                .calculation()
                .orElseThrow();
        assertThat(instance.derivation().steps().stream().filter(Step::asked).map(Step::marks))
                .containsExactly(1.0, 3.0, 2.0);
        assertThat(GRADER.grade(instance, Map.of("E", "25", "q", "12", "kind", "Slender"), Marking.USUAL)
                        .score())
                .isEqualTo(1);
        assertThat(GRADER.grade(instance, Map.of("E", "25.1"), Marking.USUAL).score())
                .as("the depth's tolerance passes to the size")
                .isZero();
    }

    @Test
    void whatTheNewGivensLeaveOpenIsLeftOutAndNoted() {
        VariantResult result =
                make(BANK.fileText("chip-ratio").replace("0.75]", "0.75, t_c < 1.3 mm]"), "r", "", "t t_c k");

        assertThat(read(result.text())
                        .with(Map.of("r", "0.5", "alpha", "15 deg"), UnitSystem.SI)
                        .solution()
                        .answers()
                        .get(0)
                        .value()
                        .orElseThrow())
                .isCloseTo(29.02, withinPercentage(0.02));
        assertThat(result.text()).doesNotContain("figure:");
        assertThat(result.notes())
                .anyMatch(note -> note.startsWith("The figure is left out"))
                .anyMatch(note -> note.contains("t_c < 1.3 mm"));
    }

    @Test
    void eachScenarioKeepsItsOwnSpeeds() {
        Problem variant = read(written("""
                title: Speed
                statement: A bar of diameter {D=} is turned with {tool} at {V=}. Find the spindle speed.
                givens:
                  D: {label: diameter, si: 25..150 mm by 5, us: 1..6 in by 1/4}
                  V: {label: cutting speed}
                scenarios:
                  - {tool: steel, V: {si: 24..40 m/min by 2, us: 80..130 ft/min by 5}}
                  - {tool: carbide, V: {si: 110..220 m/min by 10, us: 360..720 ft/min by 20}}
                steps: [{ask: N, use: spindle-speed}]
                """, "N", "V", ""));

        for (UnitSystem units : UnitSystem.values()) {
            Map<Boolean, List<Double>> speeds = draws(variant, units).stream()
                    .collect(Collectors.partitioningBy(
                            instance -> instance.drawn().containsValue("steel"),
                            Collectors.mapping(
                                    instance -> Math.PI
                                            * value(instance, "D")
                                            * value(instance, "N")
                                            * (units == UnitSystem.SI ? 0.001 : 0.0254),
                                    Collectors.toList())));
            assertThat(speeds.get(true)).hasSizeGreaterThan(50).allMatch(speed -> speed >= 24 && speed < 70);
            assertThat(speeds.get(false)).hasSizeGreaterThan(50).allMatch(speed -> speed > 60 && speed <= 220);
        }
    }

    @Test
    void ofTwoSolutionsTheStatementNamesTheOneThatIsMarkedRight() {
        String narrow = written(FRAME, "A", "w", "");
        String wide =
                written(FRAME.replace("100..200 mm", "100..120 mm").replace("10..30 mm", "75..95 mm"), "A", "w", "");

        assertThat(statementOf(narrow)).contains("the smallest value of `w`");
        assertThat(draws(read(narrow), UnitSystem.SI))
                .allMatch(instance -> value(instance, "w") < value(instance, "s") / 2);
        assertThat(statementOf(wide)).contains("the largest value of `w`");
        assertThat(draws(read(wide), UnitSystem.SI))
                .allMatch(instance -> value(instance, "w") > value(instance, "s") / 2);
    }

    @Test
    void aRootThatARuleForbidsNeedsNoSentence() {
        assertThat(statementOf(written(
                        FRAME + "physical: [{rule: w < s / 2, else: The width is the shorter side.}]\n", "A", "w", "")))
                .doesNotContain("solution");
    }

    @Test
    void aGivenThatCouldBeZeroIsMarkedWithinOnePercentOnceItIsAsked() {
        Problem variant = read(written(BANK.fileText("choice-among-three-machines"), "Q_23", "c_3", ""));
        Instance instance = variant.with(
                Map.of("S_1", "80", "c_1", "8", "S_2", "530", "c_2", "3.5", "S_3", "1530", "B", "250", "Q_23", "400"),
                UnitSystem.SI);

        assertThat(GRADER.grade(instance, Map.of("c_3", "1.00"), Marking.USUAL).score())
                .isPositive();
        assertThat(GRADER.grade(instance, Map.of("c_3", "1.50"), Marking.USUAL).score())
                .isZero();
    }

    @Test
    void noDrawHasAnImpossibleValue() {
        Problem variant = read(written(BANK.fileText("modified-merchant-forces"), "tau", "mu", ""));

        assertThat(draws(variant, UnitSystem.SI)).allMatch(instance -> value(instance, "beta") > 0);
    }

    @Test
    void aCountIsDrawnNearlyWhole() {
        String text = written(BANK.fileText("face-milling-time"), "f_m", "z", "");

        assertThat(statementOf(text)).contains("Round the number of teeth to the nearest whole number.");
        assertThat(draws(read(text), UnitSystem.SI))
                .allSatisfy(instance -> assertThat(value(instance, "f_m")
                                * Math.PI
                                * value(instance, "D")
                                / (1000 * value(instance, "V") * value(instance, "f_z")))
                        .isCloseTo(value(instance, "z"), withinPercentage(0.21)));
    }

    @Test
    void onlyTheCaseThatWasRearrangedIsDrawn() {
        Problem variant = read(written("""
                title: Charge
                statement: A job takes {t=} at {x=}. At least an hour is charged. Find the charge.
                givens:
                  t: {label: time, range: 0.5..4.0 h by 0.1}
                  x: {label: rate, range: 300..600 ₹/h by 10}
                steps:
                  - ask: C
                    label: charge
                    unit: ₹
                    cases:
                      - {when: t <= 1 h, formula: x * 1 h, why: The least charge applies.}
                      - {formula: x * t, why: The time is charged.}
                """, "C", "t", ""));

        assertThat(draws(variant, UnitSystem.SI)).allMatch(instance -> value(instance, "C") > value(instance, "x"));
    }

    @Test
    void whatCannotBeAskedIsRefusedWithItsCause() {
        String chip = BANK.fileText("chip-ratio");

        assertThat(make(chip, "", "", "").obstacle()).contains("how the problem is asked now");
        assertThat(make(chip, "", "", "r k phi").obstacle()).contains("at least one");
        assertThat(make(chip, "r", "", "").obstacle())
                .contains("Too much is given", "the uncut chip thickness, the chip thickness or the chip ratio");
        VariantResult open = make(chip, "", "t_c", "");
        assertThat(open.obstacle())
                .endsWith(
                        "enough to give the chip thickness, the chip ratio, the chip reduction coefficient or the shear angle too.");
        assertThat(open.rows()).noneMatch(VariantResult.Row::findable);
        assertThat(open.text()).isEmpty();
        assertThat(make(chip.replace("1 / r\n", "1 / q\n"), "r", "t", "").obstacle())
                .contains("fault in line");
        assertThat(make(BANK.fileText("simple-indexing"), "", "", "").obstacle())
                .contains("Only a calculation");
    }

    @Test
    void anUnknownWithoutAFormulaIsRefusedWithAGivenThatWouldDo() {
        assertThat(make("""
                title: Segment
                statement: An arc spans {theta=}. Find the area.
                givens: {theta: {label: angle, range: 20..80 deg by 1}}
                steps:
                  - {let: u, label: arc, formula: "theta[rad]", why: In radians.}
                  - {ask: A, label: area, formula: (u - sin(theta)) / 2, why: A sector less a triangle.}
                """, "A", "theta", "").obstacle())
                .contains("numerically", "Try giving the arc in place of the area.");
    }

    @Test
    void aSmallDifferenceOfLargeNumbersIsRefused() {
        assertThat(make("""
                title: Approach
                statement: A pass of {L=} with an approach {A=} is fed at {F=}. Find the time.
                givens:
                  L: {label: length, range: 1000..1040 mm by 10}
                  A: {label: approach, range: 2..6 mm by 1}
                  F: {label: feed rate, range: 301..303 mm/min by 1}
                steps:
                  - {let: s, label: travel, unit: mm, formula: L + A, why: Both are fed.}
                  - {ask: T, label: time, unit: min, formula: s / F, why: At a steady feed.}
                """, "T", "A", "").obstacle()).contains("rounds to 3 figures", "the approach");
    }

    @Test
    void mostSingleSwapsOfTheBankGiveADraftThatPassesItsChecks() {
        List<List<String>> swaps = new ArrayList<>();
        for (Problem problem : BANK.problems().stream()
                .filter(each -> Model.of(each).isPresent())
                .toList()) {
            Derivation derivation = problem.instances(0, problem.unitSystems().get(0))
                    .get()
                    .calculation()
                    .orElseThrow()
                    .derivation();
            derivation
                    .givens()
                    .forEach(given -> derivation.steps().stream()
                            .filter(step -> step.asked()
                                    && step.isCalculated()
                                    && derivation.dependsOn(step.slot(), given.slot()))
                            .forEach(step -> swaps.add(
                                    List.of(problem.id(), step.result().name(), given.name()))));
        }
        Collections.shuffle(swaps, new Random(16));
        List<VariantResult> results = swaps.stream()
                .limit(16)
                .map(swap -> make(BANK.fileText(swap.get(0)), swap.get(1), swap.get(2), ""))
                .toList();
        List<String> drafts = results.stream()
                .map(VariantResult::text)
                .filter(text -> !text.isEmpty())
                .toList();

        assertThat(results.stream().map(VariantResult::obstacle).filter(why -> !why.isEmpty()))
                .hasSizeLessThanOrEqualTo(4);
        assertThat(drafts).allSatisfy(text -> {
            assertThat(read(text).examples()).as(text).hasSize(1);
            assertThat(new BankChecker(GRADER, DEALER).check(read(text), 50).failures())
                    .as(text)
                    .isEmpty();
        });
    }
}
