package org.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarf.PdfText;
import org.swarf.paper.BubbleLayoutFile;

class ExamCommandTest {
    @TempDir
    private Path folder;

    private String moreKeys = "";

    private CommandResult exam(String options, String... rest) throws IOException {
        Path blueprint = Files.writeString(
                folder.resolve("exam.yaml"),
                "title: Quiz\nminutes: 20\nquestions:\n  - {problem: chip-ratio, points: 6}\n" + moreKeys);
        return CommandResult.of(
                "exam " + options,
                Stream.concat(
                                Stream.of(rest),
                                Stream.of(
                                        blueprint.toString(),
                                        "--out",
                                        folder.resolve("out").toString()))
                        .toArray(String[]::new));
    }

    private byte[] written(String name) throws IOException {
        return Files.readAllBytes(folder.resolve("out").resolve(name));
    }

    @Test
    void aClassListGetsOnePaperEachAndThePrintedSeedGivesThemAgain() throws IOException {
        String list = Files.writeString(folder.resolve("class.csv"), "ID;Name\n007;Sample One\n008;Sample Two\n")
                .toString();
        CommandResult result = exam("--roster", list);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("papers.pdf", "key.pdf", "key.csv", "solutions.pdf");
        assertThat(PdfText.rows(written("key.csv")))
                .extracting(row -> row.get("student_id") + row.get("part"))
                .containsExactly("0071a", "0071b", "0071c", "0081a", "0081b", "0081c");
        byte[] papers = written("papers.pdf");
        assertThat(PdfText.of(papers).pages().get(2)).contains("Sample Two");
        assertThat(exam("--seed " + result.out().replaceAll("(?s).*--seed (\\d+).*", "$1") + " --roster", list)
                        .status())
                .isZero();
        assertThat(written("papers.pdf")).isEqualTo(papers);
    }

    @Test
    void theKeyOfAnotherExamIsReplacedOnlyByForce() throws IOException {
        exam("--seed 1");
        byte[] key = written("key.csv");
        assertThat(exam("--seed 2").err()).contains("holds the key of another exam");
        assertThat(written("key.csv")).isEqualTo(key);
        assertThat(folder.resolve("out").toFile().list()).hasSize(4);
        assertThat(exam("--seed 2 --force").status()).isZero();
        assertThat(written("key.csv")).isNotEqualTo(key);
    }

    @Test
    void answerSheetsAddALayoutThatIsReplacedOrRemovedOnlyByForce() throws IOException {
        moreKeys = "answer-sheet: bubbles\n";
        assertThat(exam("--seed 1").status()).isZero();
        byte[] layout = written("layout.json");
        assertThat(BubbleLayoutFile.read(new ByteArrayInputStream(layout)))
                .hasSameSizeAs(PdfText.of(written("papers.pdf")).pages());
        assertThat(exam("--seed 1").status()).isZero();
        for (String other : List.of("answer-sheet: bubbles\npaper: letter\n", "answer-sheet: none\n")) {
            moreKeys = other;
            assertThat(exam("--seed 1").err()).contains("holds the layout of other answer sheets");
            assertThat(written("layout.json")).isEqualTo(layout);
            assertThat(folder.resolve("out").toFile().list()).hasSize(5);
        }
        assertThat(exam("--seed 1 --force").status()).isZero();
        assertThat(folder.resolve("out").toFile().list()).hasSize(4).doesNotContain("layout.json");
    }

    @Test
    void badInputGivesStatus2AndWritesNothing() throws IOException {
        String list = Files.writeString(folder.resolve("class.csv"), "ID,Name\n1,Sample One\n1,Sample Two\n")
                .toString();
        Map.of(
                        exam("--versions 0"),
                        "1 to 2000 versions",
                        exam("--versions 2 --roster", list),
                        "either --versions or --roster",
                        exam("--roster", list),
                        "row 3",
                        exam("--font", list),
                        "is no TrueType or OpenType font",
                        exam("--font absent.ttf"),
                        "no font file")
                .forEach((result, message) -> {
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(message);
                });
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
