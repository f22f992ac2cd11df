package org.swarf.web.practice;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.swarf.SampleUploads;
import org.swarf.web.fixture.SiteFixture;

class SelfMarkingTest {
    private static final String PAGE = "/practice/stock?seed=1";

    @AutoClose
    private final SiteFixture site = new SiteFixture();

    @Test
    void theLearnerComparesAndTicksAndNothingIsRecorded() {
        site.setStock(SampleUploads.QUESTION);
        SiteFixture.Person student = site.student("one");
        assertThat(student.visitor().page(PAGE).text()).contains("Explain why").doesNotContain("underside", "uneven");
        Document compared = student.visitor()
                .post(PAGE, "answer", "It is <b>bent</b>.", "solution", "open", "line", "0", "line", "2")
                .page();
        assertThat(compared.select("#answer").text()).isEqualTo("It is <b>bent</b>.");
        assertThat(compared.select("#solution").text()).contains("Its underside", "Blames the <coolant>.", "1 of 2.5");
        assertThat(student.visitor().page("/practice/stock/guide?seed=1").text())
                .doesNotContain("underside");
        assertThat(site.services.learners.find(student.account())).isEmpty();

        site.exam("stock");
        assertThat(student.visitor().post(PAGE, "solution", "open").status()).isEqualTo(423);
        site.setStock(SampleUploads.QUESTION + "private: yes\n");
        assertThat(site.guest().post(PAGE, "solution", "open").status()).isEqualTo(404);
    }
}
