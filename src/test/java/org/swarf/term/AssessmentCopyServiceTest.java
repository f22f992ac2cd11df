package org.swarf.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.term.TermFixture.dates;
import static org.swarf.term.TermFixture.term;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Question;
import org.swarf.problem.Bank;

/** The clock stands at 08:00 on Friday 1 October 2027. */
class AssessmentCopyServiceTest {
    private final AssessmentFixture course = new AssessmentFixture();
    private final Services services = course.services;
    private final AssessmentCopyService copies = new AssessmentCopyService(services.database, services.problems);
    private final Assessment homework = course.create(
            Assessment.Kind.HOMEWORK,
            AssessmentFixture.homework("2027-10-08T23:59", "2027-10-10T23:59", 10),
            "three-boxes",
            "chip-ratio");

    @AfterEach
    void close() {
        course.close();
    }

    private AssessmentCopyService.Copied copy(Assessment original, Assessment.Kind kind, int weeks) {
        return copies.copy(course.instructor, original, kind, "Again", weeks);
    }

    @Test
    void aCopyIsADraftSomeWeeksOfTeachingLater() {
        new TermFixture(course).terms.change(course.instructor, term("2027-09-27", "2027-10-11/2027-10-15"), false);
        course.start(homework, course.student("one")).answer("a");

        Assessment copy =
                course.reload(copy(homework, Assessment.Kind.HOMEWORK, 1).copy());

        assertThat(copy.settings())
                .isEqualTo(homework.settings().toBuilder()
                        .title("Again")
                        .dates(dates("2027-10-08T08:00", "2027-10-22T23:59", "2027-10-24T23:59"))
                        .build());
        assertThat(copy.published()).isFalse();
        assertThat(services.assessments.isStarted(copy)).isFalse();
        assertThat(services.questions.of(copy))
                .flatExtracting(Question::pool)
                .hasSize(2)
                .noneMatch(Question.Candidate::pinned);
    }

    @Test
    void anotherKindGetsDatesAndLimitsThatSuitIt() {
        Assessment exam = copy(homework, Assessment.Kind.EXAM, 0).copy();
        Assessment paper = copy(exam, Assessment.Kind.PAPER, 1).copy();
        Assessment practice = copy(paper, Assessment.Kind.HOMEWORK, 0).copy();

        assertThat(exam.settings().dates()).isEqualTo(dates("2027-10-08T09:00", "2027-10-08T11:00"));
        assertThat(exam.settings().locksPractice()).isTrue();
        assertThat(paper.settings().dates()).isEqualTo(dates("2027-10-15T09:00", "2027-10-15T10:00"));
        assertThat(paper.settings().solutions()).isEqualTo(AssessmentSettings.Solutions.BY_HAND);
        assertThat(practice.settings().dates()).isEqualTo(dates("2027-10-15T09:00", "2027-10-22T23:59"));
        assertThat(practice.settings().locksPractice()).isFalse();
    }

    @Test
    void droppedProblemsAreLeftOutAndLostOnesAreKeptIfTheyCanBeRead() {
        Bank bank = services.problems.bankOf(homework.problemOwner());
        services.questions.add(homework, "Pair", List.of(bank.get("chip-ratio"), bank.get("shear-strain")), 2, 1);
        services.database.change(handle -> new AssessmentDao(handle).setDropped(homework.id(), "chip-ratio", true));
        course.removeSampleProblems();

        AssessmentCopyService.Copied copied = copy(homework, Assessment.Kind.HOMEWORK, 0);

        assertThat(services.questions.of(copied.copy()))
                .extracting(question -> question.picks() + " of "
                        + question.pool().stream()
                                .map(Question.Candidate::problemId)
                                .toList())
                .containsExactly("1 of [three-boxes]", "1 of [shear-strain]");
        assertThat(copied.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("“Three boxes” is no longer in the bank. It is kept"),
                        note -> assertThat(note).contains("“Chip ratio and shear angle” had been dropped"),
                        note -> assertThat(note).contains("in the pick “Pair” had been dropped"),
                        note -> assertThat(note).contains("now draws 1 instead of 2"));

        course.breakStoredVersions("three-boxes");
        assertThat(new AssessmentCopyService(services.database, course.services.problems)
                        .copy(course.instructor, homework, Assessment.Kind.HOMEWORK, "Third", 0)
                        .notes())
                .contains("In “Third”, “three-boxes” is no longer in the bank and cannot be read, so it is left out.");
    }
}
