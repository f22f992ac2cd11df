package org.swarf.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.problem.Bank;
import org.swarf.problem.Model;
import org.swarf.problem.Relation;
import org.swarf.problem.plugin.SubjectRegistry;
import org.swarf.yaml.YamlNode;

class LawProfileTest {
    private static final Map<String, LawProfile> PROFILES = new ConcurrentHashMap<>();

    private static LawProfile inBank(String id) {
        return PROFILES.computeIfAbsent(
                id,
                key -> LawProfile.of(
                        Fixtures.BANK.findModel(id).map(Model::problem).orElseGet(() -> Fixtures.BANK.get(id))));
    }

    private static void assertShared(LawProfile one, LawProfile other, boolean expected) {
        assertThat(List.of(one.sharesLawWith(other), other.sharesLawWith(one))).containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip-ratio                      | chip-velocities               | true
            chip-ratio                      | orthogonal-cutting            | true
            chip-ratio                      | turning                       | false
            chip-ratio                      | turning-time                  | false
            chip-ratio                      | taper-conicity                | false
            chip-ratio                      | what-favours-a-continuous-chip | false
            cutting-speed-from-rpm          | milling-speed-and-feed        | true
            machinability-rating            | metal-removed-per-edge        | true
            metal-removed-per-edge          | turning                       | true
            chip-thickness-from-shear-angle | rake-face-forces-from-strength | true
            drilling-time                   | drilling-cycle-levels         | true
            chip-velocities                 | turning                       | false
            taylor-life                     | merchant-forces               | false
            where-the-moves-end             | shaping-time                  | false
            simple-indexing                 | rotary-table-indexing         | true
            simple-indexing                 | angular-indexing              | true
            simple-indexing                 | divisions-from-crank          | true
            simple-indexing                 | helical-gear-milling          | true
            simple-indexing                 | thread-change-gears           | false
            differential-indexing           | differential-ratio            | true
            helix-change-gears              | thread-change-gears           | true
            helix-change-gears              | helix-table-angle             | true
            hob-index-gears                 | hobber-ratios                 | true
            asa-signature                   | write-asa-signature           | true
            asa-signature                   | ors-signature                 | false
            wheel-code                      | wheel-code                    | true
            program-contour                 | program-find-the-fault        | true
            program-contour                 | program-stepped-shaft         | false
            program-hole-pattern            | bolt-circle-coordinates       | true
            """)
    void problemsAndModelsOfTheBank(String one, String other, boolean shared) {
        assertShared(inBank(one), inBank(other), shared);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            renamed       | w, g deg              | y deg = atan(w * cos(g) / (1 - w * sin(g)))                   | shear-strain
            rearranged    | y deg, g deg          | w = sin(y) / cos(y - g)                                       | shear-strain
            in radians    | y rad, g deg          | w = sin(y) / cos(y - g)                                       | orthogonal-cutting
            a ratio put in | p in, q mm, g deg    | y deg = atan(p * cos(g) / (q - p * sin(g)))                   | oblique-cutting-test
            the inverse   | w, g deg              | y deg = atan(cos(g) / (w - sin(g)))                           | oblique-cutting-test
            in steps      | w, g deg              | u1 = w * cos(g); u2 = 1 - w * sin(g); y deg = atan(u1 / u2)   | orthogonal-cutting
            fixed numbers | ''                    | y deg = atan(0.4 * cos(10 deg) / (1 - 0.4 * sin(10 deg)))     | chip-ratio
            fixed numbers | ''                    | y rpm = 100 m/min / (pi * 50 mm)                              | turning
            one fixed     | p mm                  | y rpm = 100 m/min / (pi * p)                                  | turning
            rounded pi    | p in, q rpm           | y ft/min = 3.14 * p * q                                       | turning-time
            in steps      | p mm, q m/min         | u1 mm = pi * p; y rpm = q / u1                                | turning
            Taylor        | p m/min, q min, w     | y m/min = p * q[min]^w                                        | metal-removed-per-edge
            two tests     | p m/min, q m/min, g min, w | y min = g * (p / q)^(1 / w)                              | taylor-life
            in euros      | p €, q €, g €, w €    | y = (p - q) / (g - w)                                         | break-even-quantity
            a solver's    | p, q, w               | y = (p - q) * w / p                                           | differential-indexing
            """)
    void theSameEquationIsFoundHoweverItIsWritten(String how, String givens, String steps, String id) {
        assertShared(LawProfile.of(TypedProblem.of(givens, steps)), inBank(id), true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            another sign      | w, g deg      | y deg = atan(w * cos(g) / (2 + w * sin(g))) | shear-strain
            another constant  | p mm, q rpm   | y m/min = 3 * p * q                         | turning-time
            other dimensions  | p N, q rpm    | y N/min = pi * p * q                        | turning
            a bare ratio      | p mm, q mm    | y = p / q                                   | orthogonal-cutting
            a bare sum        | p mm, q mm    | y mm = p + q                                | absolute-to-incremental
            a bare proportion | p, q, w       | y = p * q / w                               | hob-index-gears
            """)
    void anEquationThatOnlyLooksAlikeIsNot(String how, String givens, String steps, String id) {
        assertShared(LawProfile.of(TypedProblem.of(givens, steps)), inBank(id), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            names   | t mm, t_c mm                                           | y = t / t_c     | chip-ratio          | true
            labels  | p mm: uncut chip thickness, w: chip ratio              | y mm = p / w    | chip-ratio          | true
            aliases | a_1 mm, a_2 mm                                         | y = a_1 / a_2   | orthogonal-cutting  | true
            solver  | p mm: pitch of the thread, q mm: pitch of the lead screw | y = p / q     | thread-change-gears | true
            one only | t mm, q mm                                            | y = t / q       | chip-ratio          | false
            """)
    void bareArithmeticIsALawWhereItsQuantitiesAreCalledAlike(
            String by, String givens, String steps, String id, boolean shared) {
        assertShared(LawProfile.of(TypedProblem.of(givens, steps)), inBank(id), shared);
    }

    @Test
    void aModelHasTheLawsOfEachOfItsAssumptions() {
        Bank bank = Fixtures.BANK.plus(Map.of("samples/theories.model.yaml", """
                title: Theories
                summary: Two theories.
                quantities:
                  a: {label: first angle, unit: deg, usual: 5..10}
                  b: {label: second angle, unit: deg, usual: 20..30}
                  c: {label: third angle, unit: deg, usual: 20..30}
                  k: {label: factor}
                laws: [{gives: k, formula: tan(a)^3, why: So it is.}]
                choices:
                  - question: Which?
                    options:
                      first: {label: The first, laws: [{gives: c, formula: 50 deg - a, why: So it is.}]}
                      second: {label: The second, laws: [{equation: c + b = 45 deg + a, why: So it is.}]}
                """), List.of());
        LawProfile model =
                LawProfile.of(bank.findModel("theories").orElseThrow().problem());
        assertShared(model, inBank("lee-shaffer-prediction"), true);
        assertShared(model, inBank("merchant-prediction"), false);
    }

    @Test
    void aModelThatTakesAProblemsGivensAndFindsItsResultWouldSolveIt() {
        Bank bank = Fixtures.BANK.plus(Map.of("samples/ratios.model.yaml", """
                title: Ratios
                summary: A law in parts.
                quantities:
                  p: {label: first length, unit: mm, usual: 1..2}
                  q: {label: second length, unit: mm, usual: 1..2}
                  w: {label: exponent, usual: 1..2}
                  g: {label: scale, usual: 1..2}
                  h: {label: offset, usual: 1..2}
                  u: {label: logarithm, sign: any}
                  y: {label: factor}
                laws:
                  - {gives: u, formula: "w * (ln(p[mm]) - ln(q[mm]))", why: So it is.}
                  - {gives: y, formula: g * exp(u) + h, why: So it is.}
                """), List.of());
        LawProfile model = LawProfile.of(bank.findModel("ratios").orElseThrow().problem());
        assertShared(model, LawProfile.of(TypedProblem.of("p mm, q mm, w, g, h", "y = g * (p / q)^w + h")), true);
        assertShared(model, LawProfile.of(TypedProblem.of("p N, q N, w, g, h", "y = g * (p / q)^w + h")), false);
    }

    @Test
    @Timeout(20)
    void equationsWithTooManyPairingsToTryCountAsTheSame() {
        List<String> names = IntStream.rangeClosed(1, 14).mapToObj(i -> "p" + i).toList();
        String givens = String.join(" mm, ", names) + " mm";
        assertShared(
                LawProfile.of(TypedProblem.of(givens, "y mm = sqrt(" + String.join("^2 + ", names) + "^2)")),
                LawProfile.of(TypedProblem.of(givens, "y mm = sqrt(" + String.join("^2 + 3 * ", names) + "^2)")),
                true);
    }

    @Test
    void noProblemClosesHalfTheBank() {
        List<LawProfile> bank = Fixtures.BANK.problems().stream()
                .filter(problem -> !problem.isConcept())
                .map(problem -> inBank(problem.id()))
                .toList();
        List<Long> closed = bank.stream()
                .map(exam -> bank.stream().filter(exam::sharesLawWith).count())
                .sorted()
                .toList();
        assertThat(closed.get(0)).as("each would be solved by a copy of itself").isPositive();
        assertThat(closed.get(bank.size() / 2)).isLessThan(bank.size() / 10);
        assertThat(closed.get(bank.size() - 1)).isLessThan(bank.size() * 2L / 5);
    }

    @Test
    void theListOfMethodsNamesOnlySolversPartsAndRelationsThatExist() {
        Map<String, List<String>> known = Map.of(
                "solver", SubjectRegistry.solvers().names(),
                "program", SubjectRegistry.parts().names(),
                "relations",
                        Fixtures.BANK.relations().stream().map(Relation::id).toList());
        Collection<YamlNode> methods =
                YamlNode.packed("solver-methods.yaml").entries().values();
        methods.forEach(method -> method.only("solver", "program", "relations", "quantities", "laws"));
        known.forEach((key, names) -> assertThat(methods.stream()
                        .flatMap(method -> method.items(key).stream())
                        .map(YamlNode::text))
                .isNotEmpty()
                .isSubsetOf(names));
    }
}
