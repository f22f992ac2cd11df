package org.swarf.web.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.scan.PrintedPages;
import org.swarf.web.fixture.SiteFixture;

class ScanPagesTest {
    private final SiteFixture site = new SiteFixture();
    private final SiteFixture.Person ann = site.student("ann");
    private final ScanFixture pile = printExam(site);
    private final String scans = site.course + "/assessments/" + pile.exam.id() + "/scans";

    @AfterEach
    void close() {
        site.close();
    }

    static ScanFixture printExam(SiteFixture site) {
        Assessment exam = site.services.assessments.create(
                site.owner,
                Assessment.Kind.PAPER,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
        site.services.questions.add(exam, List.of("chip-ratio"), 6);
        return new ScanFixture(site.services, site.owner, exam, true, 2);
    }

    @Test
    void uploadIsReadInTheBackgroundAndRefusalsNameTheFile() throws InterruptedException {
        byte[] page =
                PrintedPages.png(pile.filled(pile.papers().get(0), Map.of()).get(0));
        assertThat(site.instructor
                        .follow(site.instructor.upload(scans, page))
                        .page()
                        .text())
                .contains("Stored 1 file with 1 page.");
        for (int tries = 0; tries < 300 && site.instructor.page(scans).selectFirst("[data-busy]") != null; tries++) {
            Thread.sleep(100);
        }
        assertThat(site.instructor.page(scans).select("#counts tr").eachText())
                .containsExactly("With their students 1", "Uploaded 1");
        assertThat(site.instructor
                        .page(scans + "/students")
                        .select("#incomplete")
                        .text())
                .contains("Sample ann", "missing: 2");

        assertThat(site.instructor.upload(scans, page).page().text())
                .contains("Not stored: list: This file has been uploaded before");
        assertThat(site.instructor.upload(scans, new byte[0]).page().text()).contains("Choose at least one file.");
        assertThat(ann.visitor().upload(scans, page).status()).isEqualTo(403);
    }

    @Test
    void thePagesOfMarkingLeadToTheScansAndToTheirBoxes() {
        String exam = site.course + "/assessments/" + pile.exam.id();
        assertThat(site.instructor.page(exam + "/marking").select("#scans").attr("href"))
                .isEqualTo(scans);
        assertThat(site.instructor.page(exam + "/written").text()).contains("Enter its answers under Mark papers");

        pile.scan(pile.papers().get(0), Map.of());
        assertThat(site.instructor
                        .follow(site.instructor.get(exam + "/written"))
                        .page()
                        .select("h1")
                        .text())
                .startsWith("Scanned answers to");
    }

    @Test
    void fileOverTheLimitOfOtherUploadsReachesTheReader() {
        assertThat(site.instructor.upload(scans, new byte[43 << 20]).page().text())
                .contains("Not stored: list:", "PDF");
    }

    @Test
    void papersAreNamedOneAfterAnotherByAFewLetters() {
        site.student("béa");
        site.student("bert");
        pile.scan(pile.papers().get(1), Map.of());
        pile.scan(pile.papers().get(2), Map.of());
        Document first = site.instructor.page(scans + "/names");
        assertThat(first.select("#left").text()).contains("2 papers to go");
        assertThat(first.select(".scan-clues img").attr("src")).endsWith("?cut=name");

        Document unclear = name(first, "be");
        assertThat(unclear.text()).contains("“be” fits 2 students");
        assertThat(unclear.select("[name=student]").val()).isEqualTo("be");
        Document second = name(unclear, "bea");
        assertThat(second.select("#last").text()).contains("Counts for Sample béa");
        assertThat(name(second, "bea").text()).contains("Only one paper can count");
        assertThat(name(second, "rt").text()).contains("No paper waits for a name");
    }

    @Test
    void repeatedPageIsSettledOnItsVersionsPage() {
        StoredPaper paper = pile.papers().get(0);
        pile.scan(paper, Map.of());
        pile.scan(paper, Map.of(), 1);
        assertThat(site.instructor.page(scans + "/pages?state=repeated").text())
                .contains("Open version " + paper.code());
        String version = scans + "/pages?version=" + paper.code();
        Elements choices = site.instructor.page(version).select("button[name=choose]");
        assertThat(choices).hasSize(2);

        site.instructor.go(version, "choose", choices.get(1).val());
        assertThat(site.instructor
                        .post(version, "choose", choices.get(0).val())
                        .page()
                        .text())
                .contains("moved or removed meanwhile");
        assertThat(site.instructor.page(scans).select("#counts tr").eachText())
                .contains("With their students " + pile.layoutsOf(paper).size(), "Set aside 1");
    }

    private Document name(Document page, String typed) {
        return site.instructor
                .follow(site.instructor.post(
                        scans + "/names",
                        "page",
                        page.select("#naming [name=page]").val(),
                        "version",
                        page.select("[name=version]").val(),
                        "student",
                        typed))
                .page();
    }
}
