package org.swarf.assessment.boxmarking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.assessment.boxmarking.ScannedPaperFixture.page;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.gradebook.PointsService;
import org.swarf.assessment.gradeexport.LongFormExport;
import org.swarf.assessment.marking.RubricService;
import org.swarf.course.CourseMember;

/** Question 1 has three boxes of 2 points, and the lines 1 (+1), 2 (−0.5) and 3 (−3). */
@Tag("storage")
class WorkingRubricTest {
    @AutoClose
    private final ScannedPaperFixture paper = new ScannedPaperFixture(0);

    private final Services services = paper.services;
    private final CourseMember instructor = paper.course.instructor;

    @BeforeEach
    void scanAndAddLines() {
        paper.scan(page(10, 1), page(20, 2));
        paper.mark(1, Set.of("1a"), Map.of("1b", "", "1c", ""));
        paper.mark(2, Set.of("2a", "2b", "2c"), Map.of());
        edit(
                instructor,
                1,
                RubricService.Edit.adding("Right diagram", 1.0),
                RubricService.Edit.adding("No units", -0.5),
                RubricService.Edit.adding("No working", -3.0));
    }

    private int edit(CourseMember actor, int place, RubricService.Edit... edits) {
        return services.rubrics.editForWorking(
                actor, paper.exam, paper.answer(place).item(), List.of(edits));
    }

    private RubricService.Edit change(int serial, double points, boolean removed) {
        ScannedAnswer answer = paper.answer(1);
        RubricService.Row seen = RubricService.Row.of(
                answer.rubric().find(serial).orElseThrow(), answer.item().points());
        return new RubricService.Edit(serial, seen, new RubricService.Row(seen.wording(), points, removed));
    }

    private void tick(ScannedAnswer seen, Integer... serials) {
        paper.marking.mark(
                instructor,
                paper.exam,
                seen.item().id(),
                new BoxDecision(
                        seen.revision(),
                        Set.of(),
                        Map.of(),
                        Map.of(),
                        Optional.empty(),
                        Optional.of(new BoxDecision.Ticks(
                                Set.of(serials), seen.rubric().fingerprint()))));
    }

    private void assertPoints(double first, double total) {
        assertThat(paper.points(1)).isCloseTo(first, Offset.offset(1e-9));
        assertThat(paper.entry().points().orElseThrow()).isCloseTo(total, Offset.offset(1e-9));
    }

    @Test
    void linesAddToTheBoxesWithinNothingAndFullMarks() {
        tick(paper.answer(1), 1, 2);
        assertPoints(2.5, 8.5);
        tick(paper.answer(1), 3);
        assertPoints(0, 6);
        tick(paper.answer(1));
        assertPoints(2, 8);
        tick(paper.answer(1), 1);
        paper.mark(1, Set.of("1b", "1c"), Map.of());
        assertPoints(6, 12);
        assertThat(paper.answer(2).rubric().entries()).isEmpty();
    }

    @Test
    void pointsByHandTakeThePlaceOfTheLinesToo() {
        tick(paper.answer(1), 1);
        paper.mark(1, Set.of(), Map.of("1-mark", "4"));
        assertPoints(4, 10);
        paper.mark(1, Set.of(), Map.of("1-mark", ""));
        assertPoints(3, 9);
    }

    @Test
    void aChangedLineRescoresThoseWhoHaveItAndIsLogged() {
        paper.scan(paper.other, page(11, 1));
        tick(paper.answer(1), 1);

        assertThat(edit(instructor, 1, change(2, -1, false))).isZero();
        assertThat(edit(instructor, 1, change(1, 2.5, false))).isEqualTo(1);
        assertPoints(4.5, 10.5);
        assertThat(services.changeLog.of(instructor.course(), 0, 50))
                .anyMatch(entry -> entry.toString().contains("“Right diagram” from 1 to 2.5), with 1 answer rescored"));

        edit(instructor, 1, change(1, 2.5, true));
        assertPoints(2, 8);
        tick(paper.answer(1), 2);
        edit(instructor, 1, change(1, 2.5, false));
        assertPoints(3.5, 9.5);
    }

    @Test
    void ticksFromBeforeAChangeOfTheRubricAreRefused() {
        ScannedAnswer stale = paper.answer(1);
        edit(instructor, 1, change(1, 1, true), change(2, -2, false));

        assertThatThrownBy(() -> tick(stale, 2)).hasMessageContaining("The rubric has changed");
        assertThatThrownBy(() -> tick(stale, 1)).hasMessageContaining("The rubric has changed");
        assertPoints(2, 8);
    }

    @Test
    void aLimitedAssistantChangesNoLineThatAnotherSectionHas() {
        CourseMember limited = new CourseMember(instructor.course(), instructor.enrolment(), List.of("B"), true);
        tick(paper.answer(1), 1);

        assertThatThrownBy(() -> edit(limited, 1, change(1, 2, false))).hasMessageContaining("outside your sections");
        assertThat(edit(limited, 1, change(2, -1, false))).isZero();
        assertPoints(3, 9);
    }

    @Test
    void linesScaleWithThePoints() {
        tick(paper.answer(1), 1, 2);
        new PointsService(services.database, paper.course.clock, services.changeLog, services.gradebook)
                .apply(
                        instructor,
                        paper.exam,
                        Map.of(services.questions.of(paper.exam).get(0).id(), 12.0),
                        "");

        assertPoints(5, 11);
        edit(instructor, 1, change(1, 3, false));
        assertPoints(6, 12);
    }

    @Test
    void ticksOutlastARegrade() {
        edit(instructor, 2, RubricService.Edit.adding("No units", -0.5));
        tick(paper.answer(2), 1);
        paper.course.saveProblem("three-boxes", AssessmentFixture.problem("Three boxes", "4 * x"));
        paper.course.regrade(paper.exam);
        paper.mark(2, Set.of(), Map.of("2b", ""));

        assertPoints(2, 5.5);
    }

    @Test
    void ticksGoWithTheirPageEvenAfterARescoring() {
        tick(paper.answer(1), 1);
        edit(instructor, 1, change(1, 2, false));
        paper.scan(page(12, 1), page(20, 2));
        paper.mark(1, Set.of("1a"), Map.of("1b", "", "1c", ""));

        assertPoints(2, 8);
    }

    @Test
    void theLongFormAndTheAnalysisCountADeductionAsNoLatePenalty() {
        tick(paper.answer(1), 2);
        ScoredItemReader reader = new ScoredItemReader(services.database, services.paperMarking.loader());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new LongFormExport(reader).write(services.standings.of(instructor), file);
        List<Double> analysed = new ArrayList<>();
        reader.forEach(
                List.of(paper.entry()),
                (entry, items) -> analysed.add(items.get(0).pointsWithoutPenalty()));

        assertThat(file.toString(StandardCharsets.UTF_8))
                .containsPattern("rubric for the working,+-0.5")
                .doesNotContain("late penalty");
        assertThat(analysed.get(0)).isCloseTo(1.5, Offset.offset(1e-9));
    }
}
