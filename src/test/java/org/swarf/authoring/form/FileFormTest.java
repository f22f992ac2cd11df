package org.swarf.authoring.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.authoring.Author;
import org.swarf.authoring.BlankProblem;
import org.swarf.authoring.EntryKind;
import org.swarf.authoring.sandbox.DraftFault;
import org.swarf.check.BankChecker;
import org.swarf.problem.Example;
import org.swarf.problem.FormulaProblems;
import org.swarf.problem.PictureSource;
import org.swarf.problem.Problem;
import org.swarf.problem.Solution;
import org.swarf.problem.UnitSystem;
import org.swarf.yaml.YamlDocument;

class FileFormTest {
    private static final FormContext CONTEXT = new FormContext(Fixtures.BANK.relations(), "", Optional.empty());

    private static FileForm formOf(String text) {
        return FileForm.of(EntryKind.PROBLEM, YamlDocument.parse(text), CONTEXT);
    }

    private static FileForm.Edited edit(String text, String search, String button, String... fields) {
        Map<String, String> typed = new HashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            typed.put(fields[i], fields[i + 1]);
        }
        return FileForm.edit(
                EntryKind.PROBLEM,
                YamlDocument.parse(text),
                new FormContext(CONTEXT.relations(), search, Optional.empty()),
                typed,
                button);
    }

    private static String press(String text, String button, String... fields) {
        FileForm.Edited edited = edit(text, "spindle sped", button, fields);
        assertThat(edited.refused()).isEmpty();
        return edited.file().text();
    }

    private static Problem read(Problem like, String text) {
        return Fixtures.BANK
                .read(like.id(), like.heading().topic(), text, PictureSource.NONE)
                .problem();
    }

    private static List<String> answers(Problem problem) {
        return problem.instances(1, problem.unitSystems().get(0)).get().solution().answers().stream()
                .map(Solution.Answer::text)
                .toList();
    }

    private static Stream<Problem> calculations() {
        return Fixtures.BANK.problems().stream()
                .filter(problem -> problem.problemKind().hasDerivation() && !FormulaProblems.asksForFormulas(problem));
    }

    @Test
    void sendingAnyPackedProblemsFormBackChangesNoCharacter() {
        for (Problem problem : Fixtures.BANK.problems()) {
            String text = Fixtures.BANK.fileText(problem.id());
            String[] asABrowserSends = formOf(text)
                    .fields()
                    .flatMap(field -> Stream.of(field.name(), field.value().replace("\n", "\r\n")))
                    .toArray(String[]::new);
            assertThat(press(text, "", asABrowserSends)).isEqualTo(text);
        }
    }

    @Test
    void renamingAGivenAndAStepOfAnyPackedCalculationKeepsItsAnswers() {
        assertThat(calculations()).hasSizeGreaterThan(150).allSatisfy(problem -> {
            Problem renamed = read(
                    problem,
                    press(Fixtures.BANK.fileText(problem.id()), "", "given0.name", "g_new", "step0.name", "s_new"));
            assertThat(answers(renamed)).isEqualTo(answers(problem));
            assertThat(renamed.examples().get(0).givens()).containsKey("g_new");
        });
    }

    @Test
    void aRelationThatIsWrittenOutGivesTheSameAnswers() {
        assertThat(calculations()
                        .filter(problem ->
                                Fixtures.BANK.fileText(problem.id()).matches("(?s).*steps:\\n[^\\n]*use:.*")))
                .hasSizeGreaterThan(30)
                .allSatisfy(problem -> {
                    Problem written = read(problem, press(Fixtures.BANK.fileText(problem.id()), "step0.own"));
                    assertThat(written.relations().size())
                            .isLessThanOrEqualTo(problem.relations().size());
                    Example example = problem.examples().get(0);
                    assertThat(written.with(example.givens(), example.units())
                                    .solution()
                                    .answers())
                            .extracting(Solution.Answer::text)
                            .isEqualTo(problem.with(example.givens(), example.units()).solution().answers().stream()
                                    .map(Solution.Answer::text)
                                    .toList());
                });
    }

    @Test
    void aStepAsksForAFormulaOnceItHasNamesToUse() {
        Problem original = Fixtures.BANK.get("chip-ratio");
        String text = press(Fixtures.BANK.fileText("chip-ratio"), "", "step0.in", "t  t_c");

        assertThat(answers(read(original, text)).get(0)).isEqualTo("t / t_c");
        assertThat(press(text, "", "step0.in", "")).isEqualTo(Fixtures.BANK.fileText("chip-ratio"));
        assertThat(press(text, "", "step0.kind", "let")).doesNotContain("in: [");
    }

    @Test
    void renamingAGivenReachesTheNamesToUseAndTheExpectedFormulas() {
        String text = press(Fixtures.BANK.fileText("derive-turning-time"), "", "given1.name", "l");

        assertThat(answers(read(Fixtures.BANK.get("derive-turning-time"), text)))
                .contains("pi * D * l / (f * V)");
        assertThat(text).contains("pi * D * l / (1000 * f * V)");
    }

    @Test
    void renamingAGivenOfAnyPackedDerivationLeavesItSound() {
        BankChecker checker = new BankChecker(Fixtures.GRADER, Fixtures.DEALER);
        assertThat(Fixtures.BANK.problems().stream().filter(FormulaProblems::asksForFormulas))
                .hasSizeGreaterThan(20)
                .allSatisfy(problem -> {
                    String text = press(Fixtures.BANK.fileText(problem.id()), "", "given0.name", "g_new");
                    assertThat(checker.check(read(problem, text), 1).failures())
                            .as(problem.id())
                            .isEmpty();
                });
    }

    @Test
    void aCopyCanDropItsUsUnits() {
        Problem problem = Fixtures.BANK.get("chip-ratio");
        Problem metric = read(problem, press(Fixtures.BANK.fileText("chip-ratio"), "givens.si"));
        assertThat(metric.unitSystems()).containsExactly(UnitSystem.SI);
        assertThat(metric.examples()).extracting(Example::units).containsOnly(UnitSystem.SI);
    }

    @Test
    void aCalculationIsWrittenFromNothingWithARelation() {
        String text = press(
                BlankProblem.CALCULATION.fileWith("Speed: a start", ""),
                "relation-spindle-speed.for0",
                "question.statement",
                "A bar of {x} is turned at {V}.",
                "given0.name",
                "d",
                "given0.label",
                "bar diameter",
                "given0.values",
                "40 mm, 50 mm");
        text = press(text, "step0.givens", "step0.with.D", "d", "step0.marks", "2");
        text = press(text, "examples.add", "given1.values", "30..60 m/min by 1");
        text = press(
                text, "", "example0.given0", "50 mm", "example0.given1", "30 m/min", "example0.answer0", "191 rpm");

        assertThat(text).isEqualTo("""
                title: "Speed: a start"
                statement: A bar of {d} is turned at {V}.
                givens:
                  d:
                    label: bar diameter
                    si:
                      - 40 mm
                      - 50 mm
                  V:
                    label: cutting speed
                    si: 30..60 m/min by 1
                steps:
                  - ask: y
                    use: spindle-speed
                    with:
                      D: d
                    marks: 2
                examples:
                  - givens:
                      d: 50 mm
                      V: 30 m/min
                    expect:
                      y: 191 rpm
                """);
    }

    @Test
    void aRelationInAProblemWithOneSetOfValuesGivesItsResultInThatSystem() {
        for (List<String> units : List.of(List.of("in", "ft/min"), List.of("mm", "m/min"))) {
            String text = edit(
                            Author.RISER.replace("420 mm", "420 " + units.get(0)),
                            "cutting speed from spindle",
                            "relation-surface-speed.add")
                    .file()
                    .text();
            assertThat(text).endsWith("use: surface-speed\n    unit: " + units.get(1) + "\n");
        }
    }

    @Test
    void aRenamingLeavesUnitsAndOtherNamesAlone() {
        assertThat(ProblemNames.inFormula("m * 5 m/min + m[m] * [m] / m_2 + 2 * m + 3 - m", Map.of("m", "M")))
                .isEqualTo("M * 5 m/min + M[m] * [m] / m_2 + 2 * M + 3 - M");
    }

    @Test
    void aNameThatIsTakenOrInvalidIsRefusedAndTheOtherFieldsAreKept() {
        FileForm.Edited edited =
                edit(Author.RISER, "", "", "given0.name", "a", "step0.name", "2nd", "question.title", "Feeder");
        assertThat(edited.refused()).containsOnlyKeys("given0.name", "step0.name");
        assertThat(edited.file().text()).isEqualTo(Author.RISER.replace("title: Riser", "title: Feeder"));
    }

    @Test
    void oneAnswerIsEnoughForAnExample() {
        String text = Author.RISER + "examples:\n  - givens: {x: 5 mm}\n    expect:\n      a:\n      b:\n";
        assertThat(press(text, "", "example0.answer0", "15 mm")).endsWith("expect:\n      a: 15 mm\n");
    }

    @Test
    void aFileWithTooManyFieldsHasNoForm() {
        assertThat(FileForm.canShow(YamlDocument.parse(Author.RISER + "examples: [" + "a,".repeat(100) + "]")))
                .isTrue();
        assertThat(FileForm.canShow(YamlDocument.parse(Author.RISER + "examples: [" + "a,".repeat(600) + "]")))
                .isFalse();
    }

    @Test
    void aFormulaMayBeTypedAsItIsPrinted() {
        assertThat(press(Author.RISER, "", "step0.formula", "a = π·x² ÷ (4 × x⁻¹ · x²) * tan(α_1) * 5 µm/mm"))
                .contains("formula: pi*x^2 / (4 * x^-1 * x^2) * tan(alpha_1) * 5 µm/mm,");
    }

    @Test
    void anOptionChangesSides() {
        String text = press(
                BlankProblem.CHOICE.fileWith("Risers", ""),
                "option2.remove",
                "option0.kind",
                "wrong",
                "option0.text",
                "No",
                "option1.kind",
                "right",
                "option1.text",
                "`V / A`");
        assertThat(text).endsWith("options:\n  - wrong: No\n    why:\n  - right: \"`V / A`\"\n    why:\n");
    }

    @Test
    void aFaultFindsItsFieldOrElseItsGroup() {
        FileForm form = formOf(Author.RISER);
        assertThat(Stream.of(
                                new DraftFault(List.of("steps", "0", "formula"), 6, "Wrong."),
                                new DraftFault(List.of("steps", "0"), 6, "'why' is missing."),
                                new DraftFault(List.of("givens", "x", "range", "1"), 4, "Wrong."),
                                new DraftFault(List.of("steps", "0", "also"), 6, "Wrong."),
                                new DraftFault(List.of("physical"), 7, "Wrong."))
                        .map(fault -> form.findPlaceOf(fault)
                                .map(FileForm.Place::name)
                                .orElse("nowhere")))
                .containsExactly("step0.formula", "step0.why", "given0.values", "step0", "nowhere");
    }
}
