package org.swarf.assessment.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.StoredPaper;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.scan.StoredScan;
import org.swarf.assessment.scansort.SeenPage;
import org.swarf.assessment.scanupload.ScanFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.quantity.NumberStyle;

@Tag("storage")
class ScannedWrittenAnswerTest {
    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final CourseMember instructor = marking.instructor;
    private final Enrolment student = marking.course.student("one");
    private final ScanFixture pile = new ScanFixture(
            marking.services,
            instructor,
            marking.course.create(
                    Assessment.Kind.PAPER,
                    AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                    "burr"),
            true,
            0);
    private final StoredPaper paper = pile.paperOf(student);

    @Test
    void aMarkFromThePaperItselfOutlastsScansThatComeAndGo() {
        marking.services.paperMarking.enter(
                instructor, pile.exam, PaperMarkingService.Answers.none(paper, student, NumberStyle.POINT));
        marking.mark(pile.exam, student, 1);
        String score = score();
        marking.course.clock.advance(Duration.ofHours(1));

        List<StoredScan> pages = pile.scan(paper, Map.of());
        pile.scans.uploads.undoBatch(
                instructor,
                pile.exam,
                pile.scans.sorter.load(pile.exam).fileOf(pages.get(0)).batch());
        pile.scans.queue.runWaiting();

        assertThat(pile.pages()).isEmpty();
        assertThat(score()).isEqualTo(score).endsWith(" of 6 points");
    }

    @Test
    void aMarkFromAScanWaitsAgainWhenThatIsReplacedAndCanBeConfirmed() {
        pile.scan(paper, Map.of());
        marking.course.clock.advance(Duration.ofHours(1));
        marking.mark(pile.exam, student, 1);
        String score = score();
        marking.course.clock.advance(Duration.ofHours(1));

        pile.scans.handSorting.choose(
                instructor, pile.exam, SeenPage.of(pile.scan(paper, Map.of(), 1).get(0)));
        assertThat(score()).isEqualTo("1 answer pending");
        marking.mark(pile.exam, student, 1);
        assertThat(score()).isEqualTo(score);
    }

    @Test
    void anAnswerThatWasMarkedWithoutOneOfItsPagesWaitsAgainWhenThatComes() {
        AnswerPage first = ScannedPaperFixture.page(10, 1);
        ScannedAnswerService answers = new ScannedAnswerService(marking.services.paperMarking);
        answers.update(instructor.enrolment(), pile.exam, student, paper, List.of(first));
        marking.mark(pile.exam, student, 1);
        answers.update(
                instructor.enrolment(), pile.exam, student, paper, List.of(first, ScannedPaperFixture.page(20, 2)));
        assertThat(score()).endsWith(" of 6 points");

        answers.update(
                instructor.enrolment(),
                pile.exam,
                student,
                paper,
                List.of(first, ScannedPaperFixture.continuation(11, 1)));
        assertThat(score()).isEqualTo("1 answer pending");
    }

    private String score() {
        return marking.entry(pile.exam, student).score();
    }
}
