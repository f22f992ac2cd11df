package org.swarf.assessment.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarf.assessment.Assessment.Kind.EXAM;
import static org.swarf.assessment.Assessment.Kind.HOMEWORK;
import static org.swarf.assessment.AssessmentFixture.at;
import static org.swarf.assessment.gradebook.GradebookEntry.State.MISSED;
import static org.swarf.assessment.gradebook.GradebookEntry.State.NOT_SET;
import static org.swarf.assessment.gradebook.GradebookEntry.State.NOT_STARTED;
import static org.swarf.assessment.gradebook.GradebookEntry.State.UNDER_WAY;
import static org.swarf.assessment.setup.SectionFixture.dates;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.TimeExtension;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.course.Enrolment;
import org.swarf.course.RowMerge;

@Tag("storage")
class AudienceTest {
    private static final AssessmentSettings QUIZ =
            AssessmentFixture.exam(60, AssessmentSettings.Solutions.AFTER_CLOSING, false, 0);
    private static final AssessmentSettings SET =
            AssessmentFixture.homework("2027-10-04T12:00", "2027-10-06T12:00", 50);
    private static final SectionSettings B_LATER =
            SectionSettings.NONE.withDates("B", dates("2027-10-01T08:00", "2027-10-07T12:00", "2027-10-09T12:00"));

    @AutoClose
    private final AssessmentFixture course = new AssessmentFixture();

    private final SectionFixture sections = new SectionFixture(course);
    private final Enrolment inA = sections.student("Ay", "A");
    private final Enrolment inB = sections.student("Bee", "B");

    @Test
    void aQuizForOneSectionIsNothingToAnyoneElse() {
        Enrolment inNone = course.student("None");
        Assessment quiz = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        assertThat(List.of(inA, inB, inNone)).map(sections::sees).containsExactly(true, false, false);
        assertThatThrownBy(() -> course.start(quiz, inB)).hasMessageContaining("no such assessment");
        course.setClock("2027-10-02T08:00");
        assertThat(List.of(inA, inB, inNone))
                .map(each -> sections.state(quiz, each))
                .containsExactly(MISSED, NOT_SET, NOT_SET);
    }

    @Test
    void aPageFromBeforeASectionWasTakenOutStartsNothing() {
        Assessment stale = sections.publish(EXAM, QUIZ, SectionSettings.NONE);
        sections.change(stale, SectionSettings.only("A"));
        assertThatThrownBy(() -> course.start(stale, inB)).hasMessageContaining("no such assessment");
        assertThat(sections.log()).contains("Sample exam: audience from the whole class to section A");
    }

    @Test
    void oneWhoHasStartedFinishesWhenTheirSectionIsTakenOut() {
        Enrolment idle = sections.student("Idle", "B");
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);
        var work = course.start(set, inB);
        sections.change(set, SectionSettings.only("A"));
        course.setClock("2027-10-07T11:00");
        work.answer("a", "b", "c");
        work.check();
        assertThat(work.points()).isEqualTo(6);
        assertThat(List.of(inB, idle)).map(sections::sees).containsExactly(true, false);

        sections.change(set, B_LATER);
        assertThat(course.reload(set).adjustments().exceptions()).isEmpty();
    }

    @Test
    void aMoveToEarlierDatesLowersNoScoreEvenThroughARegrade() {
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);
        var work = course.start(set, inB);
        course.setClock("2027-10-05T09:00");
        work.answer("a", "b");
        work.check();
        sections.move(inB, "A", false);
        course.setClock("2027-10-07T09:00");
        work.answer("c");
        work.check();
        course.regrade(set);
        assertThat(work.points()).isEqualTo(6);

        course.services.extensions.dropKeptDates(course.instructor, set, inB.id());
        assertThat(sections.schedule(set, inB).due()).isEqualTo(at("2027-10-04T12:00"));
        assertThat(work.points()).isEqualTo(6);
    }

    @Test
    void laterDatesTakeTheLatePenaltyOffWhetherByAMoveOrByTheSettings() {
        Enrolment stays = sections.student("Stays", "A");
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);
        course.setClock("2027-10-05T09:00");
        for (Enrolment student : List.of(inA, stays)) {
            var work = course.start(set, student);
            work.answer("a", "b", "c");
            work.check();
            assertThat(work.points()).isEqualTo(3);
        }
        sections.move(inA, "B", false);
        assertThat(List.of(inA, stays))
                .map(each -> course.points(set, sections.reload(each)))
                .containsExactly(6.0, 3.0);
        assertThat(sections.change(
                        set, B_LATER.withDates("A", dates("2027-10-01T08:00", "2027-10-05T12:00", "2027-10-06T12:00"))))
                .isEqualTo(1);
        assertThat(course.points(set, stays)).isEqualTo(6);
    }

    @Test
    void aMoveNeverMakesAStudentMissWhatTheyCouldNotTake() {
        Assessment onlyA = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        Assessment both = sections.publish(
                EXAM,
                QUIZ,
                SectionSettings.NONE.withDates("B", dates("2027-10-04T08:00", "2027-10-04T12:00", "2027-10-04T12:00")));
        course.setClock("2027-10-02T09:00");
        course.services.extensions.changeEnrolments(
                onlyA.courseId(), false, () -> course.services.sections.place(course.instructor, inB, "A"));
        assertThat(sections.state(onlyA, inB)).isEqualTo(NOT_SET);
        assertThat(sections.state(both, inB)).isEqualTo(GradebookEntry.State.NOT_OPEN);
        course.setClock("2027-10-04T09:00");
        assertThat(sections.state(both, inB)).isEqualTo(NOT_STARTED);
        assertThat(sections.state(both, inA)).isEqualTo(MISSED);

        sections.change(
                onlyA,
                SectionSettings.only("A")
                        .withDates("A", dates("2027-10-01T08:00", "2027-10-05T12:00", "2027-10-05T12:00")));
        assertThat(sections.state(onlyA, inB)).isEqualTo(NOT_STARTED);
    }

    @Test
    void aMoveThatIsUndoneLeavesMissedWorkMissed() {
        Assessment quiz = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        course.setClock("2027-10-02T08:00");

        sections.move(inA, "B", false);
        sections.move(inA, "", false);
        assertThat(sections.state(quiz, inA)).isEqualTo(NOT_SET);
        assertThat(sections.sees(inA)).isFalse();
        sections.move(inA, "A", false);

        assertThat(sections.state(quiz, inA)).isEqualTo(MISSED);
        assertThat(course.reload(quiz).adjustments().exceptions()).isEmpty();
    }

    @Test
    void aMergeLeavesMissedWhatTheRowWithTheSectionHadMissed() {
        Enrolment inNone = course.student("None");
        Assessment quiz = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        course.setClock("2027-10-02T08:00");

        assertThat(sections.state(quiz, merge(inNone, inA))).isEqualTo(MISSED);
    }

    @Test
    void aMergeKeepsTheDatesThatTheOtherRowHadKept() {
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);
        course.setClock("2027-10-07T09:00");
        sections.move(inB, "A", false);

        Enrolment merged = merge(inA, inB);

        assertThat(sections.state(set, merged)).isEqualTo(NOT_STARTED);
        assertThat(sections.schedule(set, merged).due()).isEqualTo(at("2027-10-07T12:00"));
    }

    private Enrolment merge(Enrolment kept, Enrolment other) {
        return new RowMerge(course.services.database, course.services.changeLog)
                .merge(
                        course.instructor,
                        kept.id(),
                        other.id(),
                        new RowMerge.Choices(Map.of(), 0),
                        change -> course.services.extensions.changeEnrolments(kept.courseId(), false, change));
    }

    @Test
    void aChangeIsLoggedWithoutWaitingForAMoveOfSomeoneElse() {
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);

        course.services.extensions.changeEnrolment(
                inA,
                false,
                () -> assertThat(CompletableFuture.runAsync(() -> course.services.corrections.setExcused(
                                course.instructor, set, inB, true, "Sample reason")))
                        .succeedsWithin(Duration.ofSeconds(20)));
    }

    @Test
    void aMoveThatWaitedForAnotherKeepsTheDatesOfTheSectionBetween() throws Exception {
        course.services.sections.add(course.instructor, "C");
        Assessment set = sections.publish(HOMEWORK, SET, B_LATER);
        course.start(set, inA);
        CountDownLatch begun = new CountDownLatch(1);
        CompletableFuture<Void> second = course.services.database.write(handle -> {
            sections.move(inA, "B", false);
            CompletableFuture<Void> waiting = CompletableFuture.runAsync(
                    () -> course.services.extensions.changeEnrolments(set.courseId(), false, () -> {
                        begun.countDown();
                        course.services.sections.place(course.instructor, inA, "C");
                    }));
            assertThatCode(() -> begun.await(300, TimeUnit.MILLISECONDS)).doesNotThrowAnyException();
            return waiting;
        });
        second.get(30, TimeUnit.SECONDS);

        assertThat(sections.schedule(set, inA).due()).isEqualTo(at("2027-10-07T12:00"));
    }

    @Test
    void aMoveOutOfTheAudienceKeepsTheMarksOfOnlyThoseWhoStarted() {
        Enrolment idle = sections.student("Idle", "A");
        Assessment quiz = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        course.start(quiz, inA).answer("a");
        sections.move(inA, "", false);
        sections.move(idle, "B", false);
        assertThat(sections.state(quiz, inA)).isEqualTo(UNDER_WAY);
        course.setClock("2027-10-02T09:00");
        assertThat(course.points(quiz, sections.reload(inA))).isEqualTo(2);
        assertThat(List.of(inA, idle)).map(sections::sees).containsExactly(true, false);
    }

    @Test
    void anExtensionLetsInOneStudentOfAnotherSectionUntilItIsRemoved() {
        Assessment quiz = sections.publish(EXAM, QUIZ, SectionSettings.only("A"));
        course.setClock("2027-10-02T09:00");
        assertThatThrownBy(() -> sections.extend(quiz, inB, new TimeExtension(null, 10)))
                .hasMessageContaining("would still be closed");
        assertThat(sections.sees(inB)).isFalse();
        sections.extend(quiz, inB, new TimeExtension(at("2027-10-02T12:00"), 0));
        assertThat(sections.state(quiz, inB)).isEqualTo(NOT_STARTED);
        assertThat(course.services.assessments.stillWriting(course.reload(quiz)))
                .containsExactly(inB);
        sections.extend(quiz, inB, TimeExtension.NONE);
        assertThat(sections.state(quiz, inB)).isEqualTo(NOT_SET);
    }

    @Test
    void aMoveOrNewDatesThatReopenItAfterSolutionsNeedAConfirmation() {
        Assessment set = sections.publish(HOMEWORK, SET, SectionSettings.NONE);
        course.start(set, inA);
        course.setClock("2027-10-07T09:00");
        assertThat(sections.showsSolution(set, inA)).isTrue();
        assertThatThrownBy(() -> sections.change(
                        set, SectionSettings.NONE.withDates("A", B_LATER.dates().get("B"))))
                .hasMessageContaining("Sample Ay may have seen the solutions");
        sections.change(set, B_LATER);
        assertThatThrownBy(() -> sections.move(inA, "B", false))
                .hasMessageContaining("reopens “Sample set” for Sample Ay");
        assertThat(sections.reload(inA).section()).isEqualTo("A");
        sections.move(inA, "B", true);
        assertThat(sections.state(set, inA)).isEqualTo(UNDER_WAY);
    }

    @Test
    void sectionsThatDoNotExistAndDatesOutOfOrderAreRefused() {
        assertThatThrownBy(() -> sections.publish(EXAM, QUIZ, SectionSettings.only("C")))
                .hasMessageContaining("no section “C”");
        assertThatThrownBy(() -> sections.publish(EXAM, QUIZ, SectionSettings.only()))
                .hasMessageContaining("at least one section");
        assertThatThrownBy(() -> sections.publish(
                        HOMEWORK,
                        SET,
                        SectionSettings.NONE.withDates(
                                "B", dates("2027-10-01T08:00", "2027-10-07T12:00", "2027-10-06T12:00"))))
                .hasMessage("For section B, late work cannot close before the homework is due.");
    }
}
