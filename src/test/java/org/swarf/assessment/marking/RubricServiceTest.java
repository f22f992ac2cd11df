package org.swarf.assessment.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentRubric;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.marking.RubricService.Edit;
import org.swarf.assessment.marking.RubricService.Row;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;

@Tag("storage")
class RubricServiceTest {
    private static final String BENDS = "Says that the metal bends.";

    @AutoClose
    private final MarkingFixture marking = new MarkingFixture();

    private final AssessmentFixture course = marking.course;
    private final Services services = marking.services;
    private final CourseMember instructor = marking.instructor;
    private final Assessment exam = marking.exam("burr");

    private int edit(Edit... edits) {
        return services.rubrics.edit(instructor, marking.question(exam), List.of(edits));
    }

    @Test
    void changingALineRescoresThoseWhoGotItAndNoOneElse() {
        Enrolment with = marking.submitted(exam, "a", "It bends. File it.");
        Enrolment without = marking.submitted(exam, "b", "File it.");
        Enrolment unmarked = marking.submitted(exam, "c", "It bends.");
        marking.mark(exam, with, 1, 3);
        marking.mark(exam, without, 3);
        MarkingRequest staleTab = marking.ticking(exam, unmarked, 1);

        assertThat(edit(
                        new Edit(1, new Row(BENDS, 3.0, false), new Row(BENDS, 2.0, false)),
                        Edit.adding("Has a sketch.", 1.0)))
                .isEqualTo(1);
        assertThat(course.points(exam, with)).isEqualTo(3.5);
        assertThat(course.points(exam, without)).isEqualTo(1.5);
        assertThat(marking.log())
                .contains(
                        "Sample exam, question 1: rubric changed (“Says that the metal bends.” from 3 to 2; “Has a sketch.” added for 1), with 1 answer rescored");
        assertThatThrownBy(() -> marking.send(instructor, exam, unmarked, staleTab))
                .hasMessageContaining("The rubric has changed");
        assertThat(marking.entry(exam, unmarked).isPending()).isTrue();

        edit(new Edit(1, new Row(BENDS, 2.0, false), new Row(BENDS, 2.0, true)));
        assertThat(course.points(exam, with)).isEqualTo(1.5);
        edit(new Edit(1, new Row(BENDS, 2.0, true), new Row("Bends.", 2.0, false)));
        assertThat(course.points(exam, with)).isEqualTo(3.5);
    }

    @Test
    void aFaultyOrStaleEditChangesNothing() {
        AssessmentRubric before = marking.queue(exam).rubric();
        Row seen = new Row(BENDS, 3.0, false);
        Map.of(
                        new Edit(1, new Row(BENDS, 2.0, false), new Row(BENDS, 1.0, false)),
                        "Someone else has changed",
                        new Edit(1, seen, new Row(" ", 3.0, false)),
                        "is missing",
                        new Edit(1, seen, new Row(BENDS, null, false)),
                        "Give the points",
                        new Edit(1, seen, new Row(BENDS, 6.5, false)),
                        "from −6 to 6",
                        Edit.adding(BENDS, 1.0),
                        "twice")
                .forEach((faulty, message) -> assertThatThrownBy(() -> edit(Edit.adding("Sound.", 1.0), faulty))
                        .hasMessageContaining(message));
        assertThat(marking.queue(exam).rubric()).isEqualTo(before);
    }

    @Test
    void anEditedRubricScalesWithThePointsAndKeepsItsExactShares() {
        edit(Edit.adding("Has a sketch.", 1.0));
        new PointsService(services.database, services.clock, services.changeLog, services.gradebook)
                .apply(
                        marking.course.instructor,
                        exam,
                        Map.of(marking.question(exam).questionId(), 0.5),
                        "");
        // The lines now show as 0.25, 0.13 and 0.13, but give exactly the half point.
        edit(new Edit(2, new Row("Says where it forms.", 0.13, false), new Row("Says where.", 0.13, false)));
        Enrolment student = marking.submitted(exam, "a", "It bends at the exit.");

        assertThat(marking.mark(exam, student, 1, 2)).isEqualTo(0.375);
        assertThat(marking.mark(exam, student, 1, 2, 3)).isEqualTo(0.5);
    }
}
