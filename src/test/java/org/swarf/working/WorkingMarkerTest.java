package org.swarf.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.Fixtures.GRADER;
import static org.swarf.Fixtures.instance;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarf.Fixtures;
import org.swarf.problem.Instance;
import org.swarf.problem.UnitSystem;
import org.swarf.quantity.NumberStyle;
import org.swarf.yaml.TextFiles;

class WorkingMarkerTest {
    private static final WorkingMarker MARKER = new WorkingMarker(GRADER);
    private static final Instance CHIP = instance("chip-ratio", "t=0.25 mm; t_c=0.6 mm; alpha=10");

    private static List<MarkedLine> mark(Instance instance, String working) {
        return MARKER.mark(instance, working, NumberStyle.POINT).lines();
    }

    static Stream<String> sampleCases() {
        return TextFiles.packed("cases/working.jsonl").lines();
    }

    @ParameterizedTest
    @MethodSource
    void sampleCases(String json) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode sample = mapper.readTree(json);
        Instance instance = Fixtures.BANK
                .get(sample.get("problem").asText())
                .with(mapper.convertValue(sample.get("givens"), new TypeReference<>() {}), UnitSystem.SI);
        assertThat(mark(instance, sample.get("working").asText()))
                .extracting(line -> line.verdict().id())
                .isEqualTo(mapper.convertValue(sample.get("lines"), List.class));
    }

    static Stream<String> workings() {
        return Stream.of(TextFiles.packed("working/lines.txt").split("\n\n", -1))
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource
    void workings(String paragraph) {
        List<String> rows = paragraph.lines().skip(1).toList();
        String[] heading = paragraph.lines().findFirst().orElseThrow().split(": ", 2);
        List<MarkedLine> lines = mark(
                instance(heading[0], heading[1]),
                rows.stream().map(row -> row.split(" \\| ", 2)[1]).collect(Collectors.joining("\n")));
        List<String> differing = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            MarkedLine line = lines.get(i);
            String verdict = line.verdict().id();
            if (!rows.get(i).startsWith(verdict + " ")
                    && !rows.get(i).startsWith(verdict + ":" + line.mistake().orElse("") + " ")) {
                differing.add(rows.get(i) + " got " + verdict + " " + line.mistake() + ": " + line.message() + "\n");
            }
        }
        assertThat(differing).isEmpty();
    }

    @Test
    void theMessageSaysWhichSignFailsAndGivesNoValueAway() {
        MarkedWorking working = MARKER.mark(CHIP, "Ratio\n\nr = t/t_c = 0.25/0.6 = 0.471\nk = 9", NumberStyle.POINT);
        MarkedLine first = working.firstWrong().orElseThrow();
        assertThat(first.number()).isEqualTo(3);
        assertThat(first.message())
                .startsWith("The third = fails: “0.25/0.6” is not “0.471”.")
                .doesNotContain("417");
        assertThat(mark(CHIP, "r = t/t_c\n= 0.25/0.6 = 0.5").get(1).message()).startsWith("The second = fails");
        assertThat(mark(CHIP, "t = 0.25, r = 0.5").get(0).message()).startsWith("The second = fails");
        assertThat(mark(CHIP, "x = 2 t = 0.7").get(0).message()).startsWith("The second = fails");
    }

    @Test
    void anUnknownNameIsAnsweredWithTheNamesToUse() {
        assertThat(mark(CHIP, "r = t/w").get(0).message()).contains("“w”", "t, t_c, alpha, r, k and phi");
    }

    @Test
    void aDecimalCommaIsRead() {
        assertThat(MARKER.mark(CHIP, "r = 0,25/0,6 = 0,417, k = 2,4", NumberStyle.COMMA)
                        .lines())
                .extracting(MarkedLine::verdict)
                .containsExactly(LineVerdict.CORRECT);
    }

    @Test
    void aPreviewIsTheSameForAnyNumbers() {
        String working = "r = t/t_c = 0.417\n= 5/12\nphi = atan(r\nsome words\nx = 1/2 r";
        Instance other = instance("chip-ratio", "t=0.1 mm; t_c=0.5 mm; alpha=0");
        List<LinePreview> preview = WorkingMarker.preview(CHIP, working, NumberStyle.POINT);
        assertThat(preview).isEqualTo(WorkingMarker.preview(other, working, NumberStyle.POINT));
        assertThat(preview.get(0).tex()).isEqualTo("r = \\frac{t}{t_{c}} = 0.417");
        assertThat(preview.get(1).tex()).isEqualTo("= \\frac{5}{12}");
        assertThat(preview.get(2).fault()).isNotEmpty();
    }

    @Test
    void workingThatWouldTakeLongIsGivenUpWithAReason() {
        String ambiguous = "pi/2 phi+1/2 r+1/2 r+12";
        String line = "r=1 mm=2 in=3 s=4 h=5 N" + ("=" + ambiguous).repeat(7) + "\n";
        List<MarkedLine> lines = mark(CHIP, line.repeat(30));
        assertThat(lines.get(1).verdict()).isEqualTo(LineVerdict.WRONG);
        assertThat(lines.get(lines.size() - 1).message()).contains("too intricate");
    }

    @Test
    void whatLiesBeyondTheLimitsIsUnreadableAndSaysWhy() {
        List<MarkedLine> lines = mark(CHIP, "r = 0.417\n".repeat(61));
        assertThat(lines.get(59).verdict()).isEqualTo(LineVerdict.CORRECT);
        assertThat(lines.get(60).message()).contains("first 60 lines");
        assertThat(mark(CHIP, "r" + " = r".repeat(13)).get(0).message()).contains("12 equals signs");
        assertThat(mark(CHIP, "r = r" + " + 0".repeat(200)).get(0).message()).contains("500 characters");
    }
}
