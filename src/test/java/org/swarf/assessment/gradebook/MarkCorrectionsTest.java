package org.swarf.assessment.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.paper.PaperService;
import org.swarf.assessment.setup.ExtensionService;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.paper.PaperVersion;

/** A correction that would have no effect is refused, and one that has a surprising effect asks first. */
@Tag("storage")
class MarkCorrectionsTest {
    private static final AssessmentSettings SETTINGS =
            AssessmentFixture.exam(30, AssessmentSettings.Solutions.BY_HAND, false, 0);

    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final MarkCorrections corrections = course.services.corrections;
    private final CourseMember instructor = course.instructor;
    private final Enrolment student = course.student("one");

    @Test
    void aQuestionIsNotOverriddenWhereItsPointsWouldNotCount() {
        Assessment exam = course.create(Assessment.Kind.EXAM, SETTINGS, "three-boxes", "twin");
        course.start(exam, student).submit();
        corrections.setDropped(instructor, exam, "twin", true, false, "Faulty");
        assertThatThrownBy(() -> corrections.override(instructor, exam, student, 2, 3.0, "Why"))
                .hasMessageContaining("is dropped");
        assertThatThrownBy(() -> corrections.override(instructor, exam, student, 1, null, "Why"))
                .hasMessageContaining("no override to remove");
        assertThatThrownBy(() -> corrections.setDropped(instructor, exam, "twin", true, false, "Again"))
                .hasMessageContaining("dropped already");

        corrections.overrideTotal(instructor, exam, student, 1.0, "Why");
        assertThatThrownBy(() -> corrections.override(instructor, exam, student, 1, 3.0, "Why"))
                .hasMessageContaining("The total is overridden");
    }

    @Test
    void excusedWorkIsRegradedAndStaysExcused() {
        Assessment exam = course.create(Assessment.Kind.EXAM, SETTINGS, "three-boxes");
        AssessmentFixture.StudentAtWork work = course.start(exam, student);
        work.type("b", 4 * work.x);
        work.submit();
        corrections.setExcused(instructor, exam, student, true, "Ill");
        course.saveProblem("three-boxes", AssessmentFixture.problem("Three boxes", "4 * x"));

        assertThat(course.services.regrade.preview(exam).changes())
                .singleElement()
                .matches(RegradeService.Change::excused);
        course.regrade(exam);
        assertThat(course.services.gradebook.of(exam, student).isExcused()).isTrue();
        corrections.setExcused(instructor, exam, student, false, "Recovered");
        assertThat(work.points()).isEqualTo(2);
    }

    @Test
    void extraMinutesThatLeaveAnExamClosedAreRefused() {
        Assessment exam = course.create(Assessment.Kind.EXAM, SETTINGS, "three-boxes");
        course.setClock("2027-10-01T15:00");
        assertThatThrownBy(() -> course.services.extensions.give(
                        instructor,
                        exam,
                        student,
                        new ExtensionService.Grant(new TimeExtension(null, 30), 0, false, false, "")))
                .hasMessageContaining("would still be closed");
    }

    @Test
    void aStudentWhoLosesTheirOnlyProblemGetsFullMarksIfTheInstructorAgrees() {
        Assessment draft = course.services.assessments.create(instructor, Assessment.Kind.EXAM, SETTINGS);
        course.services.questions.addPick(draft, "samples", ProblemFilter.WORKED, 1, 6);
        course.services.assessments.setPublished(instructor, draft, true);
        Assessment exam = course.reload(draft);
        course.start(exam, student).submit();
        String picked = course.services
                .attempts
                .find(exam, student)
                .orElseThrow()
                .items()
                .get(0)
                .item()
                .drawn()
                .problemId();

        assertThatThrownBy(() -> corrections.setDropped(instructor, exam, picked, true, false, "Faulty"))
                .hasMessageContaining("leave Sample one with no question");
        assertThat(course.points(exam, student)).isZero();
        assertThat(corrections.setDropped(instructor, exam, picked, true, true, "Faulty"))
                .containsExactly("Sample one");
        assertThat(course.points(exam, student)).isEqualTo(6);
        corrections.setDropped(instructor, exam, picked, false, false, "It was sound");
        assertThat(course.points(exam, student)).isZero();
    }

    @Test
    void theInstructorIsAlsoAskedAboutPapersThatAreNotMarkedYet() {
        Assessment exam = course.services.assessments.create(instructor, Assessment.Kind.PAPER, SETTINGS);
        course.services.questions.addPick(exam, "samples", ProblemFilter.WORKED, 1, 6);
        course.services.papers.make(
                instructor, exam, new PaperService.Request(true, 0, Optional.empty()), (done, all) -> {});
        PaperVersion paper = course.services
                .printableExams
                .exam(instructor.course(), exam, (done, all) -> {})
                .versions()
                .get(0);
        String picked = paper.questions().get(0).instance().problem().id();
        assertThatThrownBy(() -> corrections.setDropped(instructor, exam, picked, true, false, "Faulty"))
                .hasMessageContaining("the writer of version " + paper.code());
    }
}
