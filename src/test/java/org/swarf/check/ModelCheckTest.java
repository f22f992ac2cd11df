package org.swarf.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.Fixtures;
import org.swarf.problem.Bank;
import org.swarf.problem.Topic;

class ModelCheckTest {
    @TempDir
    private Path folder;

    private static String manualsModel() throws IOException {
        return Files.readString(Path.of("docs/models.md")).split("```yaml\n")[1].split("```")[0];
    }

    @Test
    void theModelOfTheManualIsSound() throws IOException {
        ModelCheck.Report report = check(manualsModel());

        assertThat(report.failures()).isEmpty();
        assertThat(report.posed()).isPositive();
    }

    @Test
    void everyTopicWithCalculationsHasAModelWhoseIdIsItsOwn() {
        assertThat(Fixtures.BANK.models())
                .extracting(model -> model.heading().topic())
                .containsAll(Fixtures.BANK.topics().stream().map(Topic::id).toList());
        assertThat(Fixtures.BANK.models())
                .allSatisfy(model -> assertThat(Fixtures.BANK.find(model.id())).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - use: spindle-speed | - {gives: N, formula: 2 * V / (pi * D), why: Wrong.}                            | The example expects V
            - use: spindle-speed | - use: spindle-speed\\n  - {gives: N, formula: V / D, why: Wrong.}               | does not follow from the others
            ', usual: 60..150'   | ''                                                                              | has no 'usual' range
            """)
    void aFaultyModelFails(String text, String replacement, String failure) throws IOException {
        assertThat(check(manualsModel().replace(text, replacement.replace("\\n", "\n")))
                        .failures())
                .anySatisfy(each -> assertThat(each).contains(failure));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - use: spindle-speed | - use: spindle-sped                                | Did you mean 'spindle-speed'
            - use: spindle-speed | - {gives: N, formula: V * D, why: Wrong.}          | The formula gives
            - use: spindle-speed | - {gives: X, formula: V, why: Wrong.}              | no quantity of the model
            - use: spindle-speed | - {equation: N * D < V, why: Wrong.}               | An equation has one =
            - use: spindle-speed | - {gives: N, formula: N * 2, why: Wrong.}          | stands on both sides
            60..200              | 200..60                                            | the least and the greatest usual value
            summary              | sumary                                             | Unknown key 'sumary'
            """)
    void aFaultOfTheFileIsReportedWithItsLine(String text, String replacement, String cause) throws IOException {
        Bank bank = bankWith(manualsModel().replace(text, replacement));

        assertThat(bank.findModel("facing-a-disc")).isEmpty();
        assertThat(bank.faults())
                .singleElement()
                .extracting(Bank.Fault::message)
                .asString()
                .containsPattern("model.yaml:\\d+: ")
                .contains(cause);
    }

    private ModelCheck.Report check(String yaml) throws IOException {
        return ModelCheck.run(bankWith(yaml).findModel("facing-a-disc").orElseThrow(), Fixtures.GRADER, 40);
    }

    private Bank bankWith(String yaml) throws IOException {
        Files.writeString(folder.resolve("facing-a-disc.model.yaml"), yaml);
        return Fixtures.BANK.plus(folder);
    }
}
