package org.swarf.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.SampleUploads;
import org.swarf.web.fixture.SiteFixture;

class WrittenOnPaperTest {
    @AutoClose
    private final SiteFixture site = new SiteFixture();

    @Test
    void onlyTheKeyAndTheSolutionsHaveTheModelAnswerAndTheRubric() {
        site.setStock(SampleUploads.QUESTION);
        site.student("one");
        String files = site.paper("{problem: spare, points: 2}", "{problem: stock, points: 5}")
                        .path() + "/files/";
        Function<String, String> text = name ->
                PdfText.of(site.instructor.download("GET", files + name)).text();
        assertThat(text.apply("papers.pdf")).contains("Explain why").doesNotContain("underside", "uneven");
        assertThat(text.apply("key.pdf"))
                .contains("By the rubric", "out of 2.5, to be scaled to 5 marks")
                .containsOnlyOnce("Its underside");
        assertThat(text.apply("solutions.pdf")).contains("Its underside", "Blames the <coolant>.");
        assertThat(new String(site.instructor.download("GET", files + "key.csv"), StandardCharsets.UTF_8))
                .contains("Its underside", "(+0.5) Gives the direction.");
    }
}
