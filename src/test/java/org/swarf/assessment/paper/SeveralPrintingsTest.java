package org.swarf.assessment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.PdfText;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.PageLayoutDao;
import org.swarf.assessment.PaperHeading;
import org.swarf.assessment.Question;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.ExamOutputFile;
import org.swarf.paper.PageId;
import org.swarf.paper.PageLayout;
import org.swarf.paper.PageRegion;
import org.swarf.pdf.PdfDocument;
import org.swarf.pdf.Typesetter;
import org.swarf.term.AssessmentCopyService;

@Tag("storage")
class SeveralPrintingsTest {
    @AutoClose
    private final PrintingFixture fixture = new PrintingFixture("three-boxes", "twin");

    private final Services services = fixture.services;
    private final CourseMember instructor = fixture.instructor;
    private final Enrolment one = fixture.course.student("one");
    private final Enrolment two = fixture.course.student("two");
    private final Enrolment three = fixture.course.student("three");
    private final StoredPaper old = fixture.make();

    private void begin() {
        services.papers.beginPrinting(instructor, fixture.exam());
    }

    private List<PageId> pagesOf(StoredPaper paper) {
        return services.database.read(handle -> new PageLayoutDao(handle).pagesOf(paper.id()));
    }

    private Optional<PageLayout> layoutOf(PageId page) {
        return services.database.read(
                handle -> new PageLayoutDao(handle).find(fixture.exam().id(), page));
    }

    private int count(String table) {
        return services.database.read(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(int.class).one());
    }

    @Test
    void eachPaperIsMarkedByItsOwnQuestionsAndRulesAndScaledToTheTotal() {
        Map<String, String> half =
                Map.of("1a", fixture.times(3, old, 1), "1b", fixture.times(5, old, 1), "2a", fixture.times(3, old, 2));
        fixture.enter(old, one, half);
        begin();
        services.questions.remove(fixture.exam(), fixture.question(0));
        services.questions.add(fixture.exam(), List.of("chain"), 14);
        services.assessments.change(
                instructor,
                fixture.exam(),
                fixture.exam().settings().toBuilder().unitsRequired(true).build(),
                false);
        StoredPaper fresh = fixture.make();

        fixture.enter(old, two, half);
        fixture.enter(fresh, three, Map.of("1a", fixture.times(3, fresh, 1) + " mm", "1b", fixture.times(5, fresh, 1)));
        fixture.course.regrade(fixture.exam());

        assertThat(List.of(fixture.score(one), fixture.score(two))).containsOnly("10 of 20 points");
        assertThat(fixture.score(three)).as("1b lacks its unit").isEqualTo("2 of 20 points");
        assertThat(services.gradebook.of(instructor.course()).columns().get(0).outOf())
                .isEqualTo(20);
        assertThat(fixture.printable(old).cover().unitsRequired()).isFalse();
        assertThat(fixture.printable(fresh).cover().unitsRequired()).isTrue();
        assertThatThrownBy(() -> services.papers.discard(instructor, fixture.exam(), 1))
                .hasMessageContaining("Some papers are marked");

        fixture.setDropped("three-boxes", true);
        assertThat(fixture.score(one)).as("a third of what is left").isEqualTo("6.67 of 20 points");
        Assessment copy = new AssessmentCopyService(services.database, services.problems)
                .copy(instructor, fixture.exam(), Assessment.Kind.PAPER, "Copy", 0)
                .copy();
        assertThat(services.questions.withRetired(copy))
                .extracting(Question::label)
                .containsExactly("Twin", "Chain");
    }

    @Test
    void aRewrittenProblemReachesOnlyTheNewPrintingButACorrectedKeyReachesBoth() {
        fixture.enter(old, one, Map.of("1b", fixture.times(5, old, 1), "2b", fixture.times(4, old, 2)));
        begin();
        fixture.course.saveProblem(
                "three-boxes",
                AssessmentFixture.problem("Three boxes", "6 * x").replace("three lengths", "three other lengths"));
        StoredPaper fresh = fixture.make();
        fixture.enter(fresh, two, Map.of("1b", fixture.times(6, fresh, 1)));
        fixture.course.saveProblem("twin", AssessmentFixture.problem("Twin", "4 * x"));

        fixture.course.regrade(fixture.exam());
        fixture.enter(old, three, Map.of("1b", fixture.times(5, old, 1), "2b", fixture.times(4, old, 2)));

        assertThat(List.of(fixture.score(one), fixture.score(two), fixture.score(three)))
                .containsExactly("4 of 12 points", "2 of 12 points", "4 of 12 points");
    }

    @Test
    void aCopyOfTheOldPrintingIsReadFromItsScanAfterTheQuestionsAndRulesHaveChanged() {
        ScanFixture scans = new ScanFixture(services, instructor, fixture.exam(), true, 0);
        StoredPaper paper = scans.paperOf(one);
        List<BufferedImage> pages = scans.filled(
                paper,
                Map.of(
                        "1a",
                        fixture.times(3, paper, 1),
                        "1b",
                        fixture.times(5, paper, 1),
                        "2c",
                        fixture.times(7, paper, 2)));
        begin();
        services.questions.remove(fixture.exam(), fixture.question(0));
        services.questions.add(fixture.exam(), List.of("chain"), 14);
        services.assessments.change(
                instructor,
                fixture.exam(),
                fixture.exam().settings().toBuilder().unitsRequired(true).build(),
                false);
        fixture.make();

        scans.upload(pages);

        assertThat(fixture.score(one)).isEqualTo("10 of 20 points");
    }

    @Test
    void aStudentWhoSatTheOldPrintingGetsNoNewPaper() {
        fixture.enter(old, one, Map.of("1a", "1"));
        begin();

        assertThat(services.papers.studentsWithoutPaper(instructor.course(), fixture.exam()))
                .containsExactlyInAnyOrder(two, three);
        assertThatThrownBy(this::begin).hasMessageContaining("has no papers yet");
    }

    @Test
    void discardingOnePrintingLeavesTheOtherAndDiscardingBothGivesADraft() throws IOException {
        fixture.download(old, ExamOutputFile.PAPERS);
        PageId page = pagesOf(old).get(0);
        begin();
        services.questions.remove(fixture.exam(), fixture.question(0));
        StoredPaper fresh = fixture.make();
        assertThat(layoutOf(page)).isPresent();

        services.papers.discard(instructor, fixture.exam(), 1);

        assertThat(layoutOf(page)).isEmpty();
        assertThat(count("page_shape")).isZero();
        assertThat(services.papers.storedPapers(fixture.exam())).containsExactly(fresh);
        assertThat(services.questions.withRetired(fixture.exam())).hasSize(1);
        assertThat(fixture.exam().published()).isTrue();
        services.papers.discard(instructor, fixture.exam());
        assertThat(fixture.exam().published()).isFalse();
        assertThat(fixture.make().printing()).isEqualTo(1);
    }

    @Test
    void everyFormOfAPaperThatWasDownloadedIsStoredOnceAndComesBackExactly() throws IOException {
        fixture.download(old, ExamOutputFile.PAPERS);
        List<PageId> plain = pagesOf(old);
        services.papers.setHeading(fixture.exam(), new PaperHeading("", "", "", PdfDocument.Size.A4, false, true));
        List<PageLayout> printed = fixture.printable(old)
                .print(
                        ExamOutputFile.PAPERS,
                        new Typesetter(List.of()),
                        services.grader.rules(),
                        new ByteArrayOutputStream(),
                        done -> {});

        fixture.download(old, ExamOutputFile.PAPERS);
        fixture.download(old, ExamOutputFile.PAPERS);

        assertThat(count("paper_download")).isEqualTo(2);
        assertThat(printed).anyMatch(page -> !page.fields().isEmpty());
        assertThat(pagesOf(old).stream().map(page -> layoutOf(page).orElseThrow()))
                .containsExactlyElementsOf(printed);
        assertThat(plain)
                .allMatch(page -> layoutOf(page).isPresent()
                        && page.exam().equals(PageId.keyOf(fixture.exam().id())));
    }

    @Test
    void aDroppedQuestionLeavesThePaperAndNoPartIsRenamed() throws IOException {
        fixture.setDropped("three-boxes", true);

        fixture.download(old, ExamOutputFile.PAPERS);

        assertThat(pagesOf(old).stream()
                        .flatMap(page -> layoutOf(page).orElseThrow().regions().stream())
                        .filter(region -> region.kind() == PageRegion.Kind.BOX)
                        .map(PageRegion::part))
                .containsExactly("2a", "2b", "2c");
        assertThat(PdfText.rows(fixture.download(old, ExamOutputFile.KEY_TABLE)))
                .extracting(row -> row.get("part") + " " + row.get("marks") + " " + row.get("rule"))
                .containsExactly("1a 0 dropped", "1b 0 dropped", "1c 0 dropped", "2a 2 ", "2b 2 ", "2c 2 ");
        assertThat(PdfText.of(fixture.download(old, ExamOutputFile.KEY)).text()).contains("Question 1 is dropped");
        assertThat(PdfText.of(fixture.download(old, ExamOutputFile.SOLUTIONS)).text())
                .contains("Question 1 (dropped)");
        assertThat(services.corrections.warningOnPuttingBack(fixture.exam(), "three-boxes"))
                .contains(old.code());
    }

    @Test
    void aQuestionThatIsPutBackDoesNotCountAgainstAPaperThatNeverHadIt() {
        fixture.setDropped("three-boxes", true);
        StoredPaper late = fixture.make();
        fixture.enter(late, one, Map.of("2a", fixture.times(3, late, 2)));
        fixture.enter(old, three, Map.of("2a", fixture.times(3, old, 2)));

        fixture.setDropped("three-boxes", false);
        fixture.enter(late, two, Map.of("2a", fixture.times(3, late, 2)));

        assertThat(List.of(fixture.score(one), fixture.score(two), fixture.score(three)))
                .containsExactly("4 of 12 points", "4 of 12 points", "2 of 12 points");
    }
}
