package org.swarf.assessment.gradeexport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swarf.assessment.analysis.ClassWorkFixture.REASON;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.analysis.ClassWorkFixture;
import org.swarf.assessment.analysis.ScoredItemReader;
import org.swarf.assessment.grades.MarkEdit;
import org.swarf.assessment.grades.StandingTable;
import org.swarf.assessment.grades.TypedColumn;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.assessment.grades.WorkScore;
import org.swarf.assessment.paper.PaperMarkingService;
import org.swarf.assessment.paper.PaperService;
import org.swarf.course.Enrolment;
import org.swarf.problem.Bank;
import org.swarf.quantity.NumberStyle;

@Tag("storage")
class LongFormExportTest {
    @AutoClose
    private final ClassWorkFixture work = new ClassWorkFixture();

    @Test
    void everyPartAndEveryAdjustmentHasARow() {
        Assessment homework = work.marking.homework("three-boxes", "burr", "twin");
        Enrolment student = work.student("007", "=Late", "");
        work.course.student("zero");
        work.course.setClock("2027-10-02T18:00");
        work.check(homework, student, "10- w 111");
        work.drop(homework, "twin");
        work.course.setClock("2027-10-09T08:00");
        assertThat(file().lines().findFirst())
                .hasValue("\uFEFFStudent ID,Name,E-mail,Section,Gradebook row,Assessment,Gradebook column,Category,"
                        + "State,Question,Problem ID,Problem,Part,Part label,Row,Verdict,Slip,Credit,Out of,Points");
        assertThat(file().lines().skip(1).map(line -> line.replace("007,'=Late,,,1,Sample set,1,,ended,", "")))
                .containsExactly(
                        "1,three-boxes,Three boxes,a,First length,part,correct,,1,2,2",
                        "1,three-boxes,Three boxes,b,Second length,part,wrong,,0,2,0",
                        "1,three-boxes,Three boxes,c,Third length,part,blank,,0,2,0",
                        "1,three-boxes,Three boxes,,,late penalty,,,,,-0.2",
                        "2,burr,Burrs,answer,Answer,part,pending,,,6,",
                        "3,twin,Twin,a,First length,dropped part,correct,,1,,",
                        "3,twin,Twin,b,Second length,dropped part,correct,,1,,",
                        "3,twin,Twin,c,Third length,dropped part,correct,,1,,",
                        ",Sample zero,,,2,Sample set,1,,missed,,,,,,whole assessment,,,,12,0");
    }

    @Test
    void theRowsOfARandomClassAddUpToTheGradebook() {
        Random random = new Random(18);
        Assessment homework = work.marking.homework("three-boxes", "chain");
        Assessment exam = examWithAPick();
        List<Enrolment> students = IntStream.range(0, 12)
                .mapToObj(number -> work.course.student("s" + number))
                .toList();
        for (Enrolment student : students.subList(1, 12)) {
            work.submit(exam, student, pattern(random) + " " + pattern(random) + " w");
        }
        for (String time : List.of("2027-10-01T14:00", "2027-10-02T18:00", "2027-10-03T18:00")) {
            work.course.setClock(time);
            students.stream()
                    .filter(student -> random.nextInt(4) > 0)
                    .forEach(student -> work.check(homework, student, pattern(random) + " " + pattern(random)));
        }
        students.subList(2, 11).forEach(student -> work.marking.mark(exam, student, 1, 2 + random.nextInt(3)));
        work.services.corrections.override(work.instructor, exam, students.get(1), 3, 2.5, REASON);
        work.services.corrections.override(work.instructor, exam, students.get(2), 1, 0.75, REASON);
        work.services.corrections.overrideTotal(work.instructor, exam, students.get(0), 7.0, REASON);
        work.services.corrections.overrideTotal(work.instructor, exam, students.get(3), 11.0, REASON);
        work.excuse(exam, students.get(4));
        work.drop(
                exam,
                work.services
                        .attempts
                        .find(exam, students.get(5))
                        .orElseThrow()
                        .items()
                        .get(1)
                        .item()
                        .drawn()
                        .problemId());
        TypedColumn lab = work.services.typedColumns.add(work.instructor, "Lab", 10, WorkPlacement.NONE);
        work.services.typedColumns.save(
                work.instructor, lab.id(), List.of(new MarkEdit(students.get(0).id(), "", TypedMark.of(9.5))), "");

        assertAddsUp();
        work.course.setClock("2027-10-09T08:00");
        assertAddsUp();
        assertThat(file())
                .contains(
                        ",late penalty,",
                        ",question override,",
                        ",total override,",
                        ",scaled after a drop,",
                        ",marked by hand,",
                        ",excused,",
                        ",typed mark,");
    }

    @Test
    void onPaperAPartIsWorthThePointsThatWerePrinted() {
        Enrolment student = work.course.student("one");
        Assessment draft = work.services.assessments.create(
                work.instructor,
                Assessment.Kind.PAPER,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
        work.services.questions.add(draft, List.of("three-boxes"), 10);
        work.services.papers.make(
                work.instructor, draft, new PaperService.Request(true, 0, Optional.of(7L)), (done, all) -> {});
        Assessment exam = work.course.reload(draft);
        work.services.paperMarking.enter(
                work.instructor,
                exam,
                new PaperMarkingService.Answers(
                        work.services.papers.storedPapers(exam).get(0),
                        student,
                        NumberStyle.POINT,
                        Map.of(),
                        Map.of()));
        assertThat(file().lines().skip(1).map(line -> line.split(",", -1)[18])).containsExactly("3", "3", "4");
    }

    private void assertAddsUp() {
        Map<String, List<List<String>>> rows = file().lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .collect(Collectors.groupingBy(cells -> cells.get(4) + " " + cells.get(6)));
        StandingTable table = work.services.standings.of(work.instructor);
        assertThat(rows).hasSize(table.rows().size() * table.columns().size());
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                WorkScore score = table.rows().get(row).scores().get(column);
                List<List<String>> own = rows.getOrDefault((row + 1) + " " + (column + 1), List.of());
                if (score.status() != WorkScore.Status.PENDING) {
                    assertThat(sum(own, 19))
                            .as("%s", own)
                            .isCloseTo(score.points().orElse(0), within(1e-5));
                    assertThat(sum(own, 18))
                            .as("%s", own)
                            .isCloseTo(score.isExpected() ? score.work().outOf() : 0, within(1e-5));
                }
            }
        }
    }

    private Assessment examWithAPick() {
        work.course.saveProblem(
                "weighted", AssessmentFixture.problem("Weighted", "5 * x").replace("ask: c,", "ask: c, marks: 5,"));
        Assessment exam = work.services.assessments.create(
                work.instructor,
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
        Bank bank = work.services.problems.bankOf(exam.problemOwner());
        work.services.questions.add(exam, List.of("weighted"), 10);
        work.services.questions.add(exam, "A pick", List.of(bank.get("twin"), bank.get("chain")), 1, 5);
        work.services.questions.add(exam, List.of("burr"), 6);
        work.services.assessments.setPublished(work.instructor, exam, true);
        return work.course.reload(exam);
    }

    private static double sum(List<List<String>> rows, int column) {
        return rows.stream()
                .map(cells -> cells.get(column))
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    private static String pattern(Random random) {
        return random.ints(3, 0, 4)
                .mapToObj(sign -> "110-".substring(sign, sign + 1))
                .collect(Collectors.joining());
    }

    private String file() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new LongFormExport(new ScoredItemReader(work.services.database, work.loader))
                .write(work.services.standings.of(work.instructor), out);
        return out.toString(UTF_8);
    }
}
