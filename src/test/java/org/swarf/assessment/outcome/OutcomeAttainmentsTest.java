package org.swarf.assessment.outcome;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.swarf.assessment.analysis.ClassWorkFixture.REASON;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.Account;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.Question;
import org.swarf.assessment.analysis.ClassWorkFixture;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.Enrolment;
import org.swarf.problem.Bank;
import org.swarf.quantity.NumberStyle;
import org.swarf.spreadsheet.CellGrid;

@Tag("storage")
class OutcomeAttainmentsTest {
    @AutoClose
    private final ClassWorkFixture work = new ClassWorkFixture();

    private final OutcomeService outcomes = work.services.outcomes;

    /** By hand, in points: Ann 12 of 12, Bob 6 of 12, Cy 4 of 6 (he missed the exam), Di 2 of 12, and Ed has no evidence. */
    @Test
    void attainmentIsTheShareOfAssessedStudentsAtTheThreshold() {
        Assessment homework = work.marking.homework("three-boxes");
        Assessment exam = work.marking.exam("twin", "chain", "burr");
        Enrolment ann = work.submit(exam, work.inSection("Ann", "A"), "111 000 w");
        Enrolment bob = work.submit(exam, work.inSection("Bob", "A"), "000 111 w");
        Enrolment cy = work.inSection("Cy", "B");
        Enrolment di = work.submit(exam, work.inSection("Di", "B"), "--- 111 w");
        Enrolment ed = work.submit(exam, work.inSection("Ed", "B"), "111 111 w");
        work.submit(exam, work.instructor.enrolment(), "111 111");
        work.drop(exam, "chain");
        work.excuse(exam, ed);
        work.services.corrections.override(work.instructor, exam, bob, 1, 4.0, REASON);
        Map.of(bob, "100", cy, "110", di, "010", ed, "111")
                .forEach((student, pattern) -> work.check(homework, student, pattern));
        work.services.corrections.overrideTotal(work.instructor, homework, ed, 0.0, REASON);
        work.course.setClock("2027-10-03T18:00");
        work.check(homework, ann, "111");
        long twin = work.services.questions.of(exam).get(0).id();
        outcomes.save(
                work.instructor,
                new LearningOutcome(1, "CO1", "=Find lengths.", 50, 75, Set.of("samples"), false, Set.of(twin)));
        outcomes.save(
                work.instructor,
                new LearningOutcome(2, "CO10", "In exams.", 70, 34, Set.of("samples"), true, Set.of()));
        outcomes.save(work.instructor, LearningOutcome.of("CO2", "Grind.", "grinding"));
        assertThat(report(work.instructor).attainments().get(0).all().assessed())
                .as("while the homework is open")
                .isEqualTo(3);
        work.course.setClock("2027-10-05T08:00");

        OutcomeReport report = report(work.instructor);
        assertThat(new String(report.csv(), UTF_8).lines().skip(1).limit(7))
                .containsExactly(
                        "Outcome,CO1,'=Find lengths.,50,75,,,,,,,5,4,3,75,58.33,Met",
                        "Section,CO1,'=Find lengths.,50,75,A,,,,,,2,2,2,100,75,Met",
                        "Section,CO1,'=Find lengths.,50,75,B,,,,,,3,2,1,50,41.67,Not met",
                        "Evidence,CO1,'=Find lengths.,50,75,,Sample exam,Timed exam,1,Twin,6,4,3,2,66.66,55.56,",
                        "Evidence,CO1,'=Find lengths.,50,75,,Sample exam,Timed exam,3,Burrs,6,4,0,0,,,",
                        "Evidence,CO1,'=Find lengths.,50,75,,Sample set,Homework,1,Three boxes,6,5,4,2,50,58.33,",
                        "Outcome,CO2,Grind.,60,70,,,,,,,5,0,0,,,Not assessed");
        assertThat(new String(report.csv(), UTF_8))
                .contains("Outcome,CO10,In exams.,70,34,,,,,,,5,3,1,33.33,55.56,Not met", "Method,,")
                .doesNotContain("Ann", "Bob");
        assertThat(CellGrid.read(report.xlsx(), Optional.empty()).rows().get(1).cells())
                .containsExactly("CO1", "=Find lengths.", "50", "75", "5", "4", "3", "75", "58.33", "Met");

        OutcomeReport ofB =
                report(new CourseMember(work.instructor.course(), work.instructor.enrolment(), List.of("B"), true));
        assertThat(new String(ofB.csv(), UTF_8))
                .contains("Outcome,CO1,'=Find lengths.,50,75,,,,,,,3,2,1,50,41.67,Not met", "Covers,,Section B");
    }

    @Test
    void aPickCountsForATopicOnlyWhereItDrewFromThatTopic() {
        Assessment exam = work.services.assessments.create(
                work.instructor,
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0));
        Bank bank = work.services.problems.bankOf(exam.problemOwner());
        work.services.questions.add(exam, "Both", List.of(bank.get("twin"), bank.get("chip-ratio")), 2, 6);
        work.services.assessments.setPublished(work.instructor, exam, true);
        Enrolment student = work.course.student("one");
        work.services.attempts.start(work.course.reload(exam), student, NumberStyle.POINT);
        boolean twinFirst = work.services
                .attempts
                .find(exam, student)
                .orElseThrow()
                .items()
                .get(0)
                .loaded()
                .title()
                .equals("Twin");
        work.submit(work.course.reload(exam), student, twinFirst ? "111 -" : "- 111");
        outcomes.save(work.instructor, LearningOutcome.of("1", "Lengths.", "samples"));
        outcomes.save(work.instructor, LearningOutcome.of("2", "Chips.", "chip-formation"));
        assertThat(report(work.instructor).attainments())
                .extracting(attainment -> attainment.all().mean().orElseThrow())
                .containsExactly(1.0, 0.0);
    }

    @Test
    void outcomesAreCopiedWithTheirTiesAndOutliveAQuestion() {
        Assessment old = work.marking.homework("three-boxes", "twin");
        List<Long> questions =
                work.services.questions.of(old).stream().map(Question::id).toList();
        outcomes.save(
                work.instructor, LearningOutcome.of("CO1", "Lengths.", "cnc").withQuestions(Set.of(questions.get(0))));
        Account account = work.services.accounts.get(
                Objects.requireNonNull(work.instructor.enrolment().accountId()));
        Course next = work.services.courses.create(account, "Next term", "UTC");
        CourseMember owner =
                work.services.courses.findMember(next.id(), account).orElseThrow();
        Assessment copy = work.services.assessments.create(owner, Assessment.Kind.HOMEWORK, old.settings());
        work.services.questions.add(copy, List.of("three-boxes"), 6);
        long copied = work.services.questions.of(copy).get(0).id();
        work.services.database.change(handle -> {
            new OutcomeDao(handle).copy(old.courseId(), next.id(), Map.of(questions.get(0), copied));
            new OutcomeDao(handle).copyTies(Map.of(questions.get(0), questions.get(1)));
        });
        assertThat(outcomes.in(next))
                .extracting(LearningOutcome::code, LearningOutcome::topics, LearningOutcome::questions)
                .containsExactly(tuple("CO1", Set.of("cnc"), Set.of(copied)));
        work.services.questions.remove(old, questions.get(0));
        assertThat(outcomes.in(work.instructor.course()).get(0).questions()).containsExactly(questions.get(1));

        outcomes.save(owner, outcomes.in(next).get(0).withQuestions(Set.of(questions.get(1))));
        assertThat(outcomes.in(next).get(0).questions())
                .as("another course's question")
                .isEmpty();
    }

    @Test
    void badOutcomesAndAssistantsAreRefused() {
        outcomes.save(work.instructor, LearningOutcome.of("CO1", "Lengths."));
        assertThatThrownBy(() -> outcomes.save(work.instructor, LearningOutcome.of(" co1", "Again.")))
                .hasMessage("Another outcome has the code “co1”.");
        assertThatThrownBy(() -> outcomes.save(work.instructor, LearningOutcome.of("CO2", " ")))
                .hasMessage("The sentence is missing.");
        assertThatThrownBy(() -> outcomes.save(work.marking.assistant("aide"), LearningOutcome.of("CO2", "More.")))
                .hasMessageStartingWith("Only an instructor");
    }

    private OutcomeReport report(CourseMember viewer) {
        return new OutcomeAttainments(work.services.database, work.services.gradebook, work.loader).of(viewer);
    }
}
