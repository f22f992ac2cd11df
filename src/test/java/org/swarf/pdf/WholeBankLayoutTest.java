package org.swarf.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.swarf.Fixtures;
import org.swarf.PdfText;
import org.swarf.paper.CoverSettings;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.paper.PaperVersion;
import org.swarf.paper.PrintableExam;
import org.swarf.problem.Instance;
import org.swarf.problem.Problem;
import org.swarf.problem.Topic;

/** Each problem of the bank as the first question of a paper, on the shorter size of paper and under a full heading. */
class WholeBankLayoutTest {
    /** US Letter is 279.4 mm high, and its QR code takes the lowest 22.5. */
    private static final double TOP_OF_CODE = 256.9;

    private static List<PageLayout> layouts = List.of();
    private static byte[] pdf = {};

    @BeforeAll
    static void print() throws IOException {
        List<PaperVersion> versions = new ArrayList<>();
        for (Topic topic : Fixtures.BANK.topics()) {
            for (Problem problem : topic.problems()) {
                Instance instance =
                        Fixtures.DEALER.deal(problem, problem.unitSystems().get(0), 1);
                versions.add(new PaperVersion(
                        "V" + versions.size(), Optional.empty(), List.of(new PaperVersion.Question(instance, 7, 0))));
            }
        }
        CoverSettings cover = new CoverSettings(
                "Sample Institute",
                "ME 321",
                "Final",
                "3 May",
                180,
                "No notes.\n".repeat(5),
                PdfDocument.Size.LETTER,
                true,
                false,
                50);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        layouts = new PrintableExam(cover, versions)
                .print(ExamOutputFile.PAPERS, new Typesetter(List.of()), Fixtures.GRADER.rules(), out, done -> {});
        pdf = out.toByteArray();
    }

    @AfterAll
    static void forget() {
        layouts = List.of();
        pdf = new byte[0];
    }

    @Test
    void theFirstQuestionStartsUnderTheHeading() {
        assertThat(layouts)
                .filteredOn(page -> page.id().page() == 1)
                .hasSizeGreaterThan(400)
                .allMatch(
                        page -> page.regions().stream().anyMatch(region -> region.kind() == PageRegion.Kind.QUESTION));
    }

    @Test
    void theTwoColumnsOfAProgramStayOnOnePage() {
        List<String> pages = PdfText.of(pdf).pages();
        List<PageId> programs = IntStream.range(0, pages.size())
                .filter(i -> pages.get(i).contains("down the left column first"))
                .mapToObj(i -> layouts.get(i).id())
                .toList();
        assertThat(programs)
                .isNotEmpty()
                .allSatisfy(program -> assertThat(layouts)
                        .filteredOn(page -> page.id().version().equals(program.version())
                                && page.regions().stream().anyMatch(region -> region.kind() == PageRegion.Kind.BOX))
                        .map(PageLayout::id)
                        .containsExactly(program));
    }

    @Test
    void nothingReachesTheCode() {
        assertThat(layouts.stream().flatMap(page -> page.regions().stream()))
                .allMatch(region -> region.y() + region.height() < TOP_OF_CODE + 0.1);
    }

    @Test
    void aQuestionThatRunsOverSaysSoAndNoSignIsGarbled() {
        List<String> pages = PdfText.of(pdf).pages();
        List<String> continued = IntStream.range(0, pages.size())
                .filter(i -> layouts.get(i).id().page() > 1
                        && !layouts.get(i).regions().isEmpty())
                .mapToObj(pages::get)
                .toList();
        assertThat(continued).isNotEmpty().allMatch(page -> page.strip().startsWith("Question 1, continued"));
        // These are what alpha, beta, minus, times, pi, theta and others once came out as.
        assertThat(String.join("", pages))
                .doesNotContainPattern("[®¯¡£¼¸¿¢´\uFFFD]")
                .contains("α = ", "π");
    }
}
