package org.swarf.tutor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.drawing.LinePlot;
import org.swarf.problem.CalculationInstance;
import org.swarf.problem.UnitSystem;
import org.swarf.problem.Variable;

class ChangedGivensTest {
    private static List<CalculationInstance> calculations() {
        return HintGuideTest.everyProblem().stream()
                .filter(CalculationInstance.class::isInstance)
                .map(CalculationInstance.class::cast)
                .filter(instance -> instance.derivation().asksForValues())
                .toList();
    }

    private static Variable named(CalculationInstance instance, String name) {
        return instance.derivation().variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPlotFollowsTheFormulaAndHasAGapWhereTheGivenIsImpossible() {
        CalculationInstance cut =
                (CalculationInstance) Fixtures.instance("chip-ratio", "t=0.4 mm; t_c=0.5 mm; alpha=10");
        SliderRange slider = SliderRange.of(cut, named(cut, "t"));
        List<LinePlot.Sample> samples = slider.plot(named(cut, "r")).samples();
        assertThat(samples).hasSizeBetween(30, 101).contains(new LinePlot.Sample(0.4, 0.8));
        assertThat(samples)
                .filteredOn(sample -> sample.x() < 0.5)
                .allSatisfy(sample -> assertThat(sample.y()).isCloseTo(2 * sample.x(), within(1e-9)));
        assertThat(samples)
                .filteredOn(sample -> sample.x() > 0.51)
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.y()).isNaN());
        assertThat(slider.nearest(1e9)).isEqualByComparingTo(slider.high());
    }

    @Test
    @Timeout(120)
    void everyGivenOfEveryCalculationCanBeMovedToBothEndsAndFarBeyond() {
        for (CalculationInstance instance : calculations()) {
            List<Variable> results = SliderRange.resultsOf(instance);
            for (Variable given : instance.shownGivens()) {
                SliderRange slider = SliderRange.of(instance, given);
                Variable result = results.get(given.slot() % results.size());
                String what = given.name() + " of " + instance.problem().id();
                assertThat(slider.low()).as(what).isLessThan(slider.high());
                assertThat(slider.plot(result).svg(slider.sample(slider.start(), result)))
                        .as(what)
                        .contains("<path")
                        .doesNotContain("NaN", "Infinity");
                for (BigDecimal end : List.of(
                        slider.low(),
                        slider.high(),
                        slider.start().multiply(BigDecimal.valueOf(9)),
                        slider.start().movePointRight(9),
                        slider.start().movePointLeft(9))) {
                    if (!Double.isNaN(slider.sample(end, result).y())) {
                        CalculationInstance moved = instance.with(given, end);
                        assertThat(moved.figure(true).orElse("") + moved.solution())
                                .as(what + " at " + end)
                                .doesNotContain("NaN", "Infinity")
                                .hasSizeLessThan(500_000);
                    }
                }
            }
        }
    }

    @Test
    void drawnInstancesHaveNoWarnings() {
        SoftAssertions softly = new SoftAssertions();
        for (CalculationInstance sample : calculations()) {
            for (UnitSystem units : sample.problem().unitSystems()) {
                softly.assertThat(Stream.generate(sample.problem().instances(1, units))
                                .limit(100)
                                .flatMap(each -> each.warnings().stream())
                                .distinct())
                        .as(sample.problem().id())
                        .isEmpty();
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            taylor-life | V_1=30; T_1=60; n=0.1; V_2=90   | fitted to tool lives
            taylor-life | V_1=30; T_1=60; n=0.95; V_2=35  | exponents of real tools
            chip-ratio  | t=0.25 m; t_c=0.5 m; alpha=10   | The uncut chip thickness, 250 mm, is far from
            """)
    void givensOutsideAnEmpiricalLawOrFarOutOfRangeAreSolvedWithAWarning(String id, String givens, String warning) {
        assertThat(Fixtures.instance(id, givens).warnings())
                .anySatisfy(text -> assertThat(text).contains(warning));
    }
}
