package org.swarf.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.BANK;
import static org.swarf.Fixtures.DEALER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.swarf.formula.TexToPlainText;
import org.swarf.quantity.Currency;

class ProofCatalogTest {
    private static final String RELATION = """
            chip-velocity: {name: Chip velocity, source: Mine., gives: V_c, label: chip velocity, unit: m/min, why: So., formula: %s}
            """;

    private static final String PROBLEM = """
            title: Chips
            statement: The ratio is {q=} at {V=}, and the lathe costs {x=}.
            givens:
              q: {label: chip ratio, range: 0.2..0.6 by 0.01}
              V: {label: speed, range: 20..200 m/min by 1}
              x: {label: rate, range: 1..2 $/min by 0.1}
            steps:
              - {ask: W, use: chip-velocity, with: {r: q}, unit: m/min}
              - ask: c
                label: cost of a length of chip
                unit: $/m
                formula: x / (q * V)
                why: Cost over length.
                derivation: |
                  for: t = 0.1..20 min, P = 1..9 $
                  A time costs this much.
                  fix t: P = x * t
                  Share it over the chip.
                  let: c = P / (W * t)
                  Put the chip's velocity in.
                  so: c = x / (q * V)
            """;

    private static Bank with(String... pathsAndTexts) {
        Map<String, String> files = new HashMap<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(pathsAndTexts[i], pathsAndTexts[i + 1]);
        }
        return BANK.plus(files, List.of());
    }

    private static List<List<ShownProof>> shown(Bank bank, Instance instance) {
        return bank.proofs().byLine(instance, instance.solution().lines().size());
    }

    private static List<List<ShownProof>> shown(Bank bank, Problem problem) {
        return shown(bank, DEALER.deal(problem, UnitSystem.SI, 1));
    }

    private static List<String> faults(Bank bank) {
        return ProofAudit.ofAdded(bank).stream()
                .flatMap(report -> report.faults().stream())
                .map(Throwable::getMessage)
                .toList();
    }

    private static List<String> equations(ShownProof proof) {
        return proof.lines().stream().map(line -> TexToPlainText.of(line.tex())).toList();
    }

    @Test
    void everyBuiltInDerivationIsSoundAndEveryRelationHasOneOrAMark() {
        assertThat(faults(BANK)).isEmpty();
        assertThat(BANK.proofs().addedEntries())
                .extracting(Map.Entry::getKey)
                .doesNotHaveDuplicates()
                .containsAll(BANK.relations().stream().map(Relation::id).toList());
    }

    @Test
    void theMillingForcesShowTheirIntegralsInAStoredProblemToo() {
        Problem stored = Problem.read(BANK.get("up-milling-forces").text());
        assertThat(stored.text()).doesNotContain("integral");
        assertThat(equations(shown(BANK, stored).get(4).get(0))).anyMatch(line -> line.contains("∫(0 to φ)"));
    }

    @Test
    void thePowerLimitedSpeedShowsItsCostFunctionInEitherCase() {
        Problem problem = BANK.get("economic-speed-with-a-power-limit");
        Map<String, String> givens = new HashMap<>(problem.examples().get(0).givens());
        List<List<ShownProof>> limited = shown(BANK, problem.with(givens, UnitSystem.SI));
        assertThat(equations(limited.get(3).get(0)))
                .contains("V_max < V_cost")
                .anyMatch(line -> line.startsWith("C_p ="));

        givens.put("P_m", "30 kW");
        List<List<ShownProof>> free = shown(BANK, problem.with(givens, UnitSystem.SI));
        assertThat(free.get(3)).isEmpty();
        assertThat(equations(free.get(4).get(0))).contains("dC_p/dV = 0").endsWith("T = T_cost");
    }

    @Test
    void aStepThatRenamesARelationsQuantitiesSaysSo() {
        Bank bank = with("a/chips.yaml", PROBLEM);
        assertThat(shown(bank, bank.get("chips")).get(0).get(0).note().plain())
                .endsWith("The step has W in place of V_c and q in place of r.");
    }

    @Test
    void aReplacedRelationKeepsItsDerivationOnlyIfItKeepsItsFormula() {
        Bank same = with("a/relations.yaml", RELATION.formatted("r*V"), "a/chips.yaml", PROBLEM);
        assertThat(shown(same, same.get("chips")).get(0)).hasSize(1);
        Bank other = with("a/relations.yaml", RELATION.formatted("0.9 * r * V"), "a/chips.yaml", PROBLEM);
        assertThat(shown(other, other.get("chips")).get(0)).isEmpty();
        assertThat(faults(other)).singleElement().asString().startsWith("a/chips.yaml:21: This line does not follow");
    }

    @Test
    void aStepsOwnDerivationUsesTheEarlierStepsAndSurvivesAnotherCurrency() {
        Bank bank = with("a/chips.yaml", PROBLEM);
        assertThat(ProofAudit.ofAdded(bank)).containsExactly(new ProofAudit.Report("chips/c", 1, 2, List.of()));
        Problem inEuros = ProblemCurrency.shownIn(bank.get("chips"), Currency.EURO);
        assertThat(inEuros.text()).contains("€");
        assertThat(ProofAudit.of(inEuros)).isEqualTo(ProofAudit.ofAdded(bank));
        assertThat(equations(shown(bank, inEuros).get(1).get(0))).endsWith("c = x/(q V)");
    }

    @Test
    void aFoldersFileIsCheckedAndItsFaultsSpareItsOtherEntries() {
        Bank bank = with("a/derivations.yaml", """
                shear-angel: definition
                chip-ratio/nothing: definition
                shear-strain: obvious
                chip-velocity: |
                  for: V_c = 1..9 m/min, V = 10..20 m/min
                  In my words.
                  let: r = V_c / V
                  Multiply.
                  so: V_c = r * V
                """, "a/chips.yaml", PROBLEM);
        assertThat(bank.faults())
                .singleElement()
                .asString()
                .contains("a/derivations.yaml:3: This derivation has no equation");
        assertThat(faults(bank))
                .satisfiesExactly(
                        first -> assertThat(first).contains(":1: ", "Did you mean 'shear-angle'?"),
                        second -> assertThat(second).contains(":2: 'chip-ratio' has no step 'nothing'."));
        assertThat(shown(bank, bank.get("chips"))
                        .get(0)
                        .get(0)
                        .lines()
                        .get(0)
                        .why()
                        .plain())
                .isEqualTo("In my words.");
    }

    @Test
    void aProblemMayStillBeCalledDerivations() {
        assertThat(with("a/derivations.yaml", PROBLEM)
                        .get("derivations")
                        .heading()
                        .title())
                .isEqualTo("Chips");
    }

    @Test
    void theExampleOfTheManualIsSound() throws IOException {
        String example =
                Files.readString(Path.of("docs/derivations.md")).replaceFirst("(?s).*?```yaml\n(.*?)```.*", "$1");
        assertThat(ProofAudit.ofAdded(with("a/derivations.yaml", example)))
                .containsExactly(new ProofAudit.Report("shear-angle", 2, 3, List.of()));
    }
}
