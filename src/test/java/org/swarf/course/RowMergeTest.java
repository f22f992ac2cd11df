package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarf.SampleAccounts;
import org.swarf.account.Account;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.roster.ListedStudent;

@Tag("storage")
class RowMergeTest {
    @AutoClose
    private final AssessmentFixture fixture = new AssessmentFixture();

    private final Services services = fixture.services;
    private final CourseMember instructor = fixture.instructor;
    private final Course course = instructor.course();
    private final RowMerge merge = new RowMerge(services.database, services.changeLog);
    private final Enrolment listed =
            services.enrolments.add(instructor, CourseRole.STUDENT, new ListedStudent("00107", "Sample Ada", ""));
    private final Account account = account("ada");
    private final Enrolment joined = joinAs107();

    private Account account(String login) {
        return services.accounts.get(services.database.write(
                handle -> SampleAccounts.insert(handle, login, "Ada Sample", fixture.clock.instant())));
    }

    /** Joining under the same ID is refused, but a course may hold such a row from an earlier release. */
    private Enrolment joinAs107() {
        services.joinAndLeave.joinByCode(course.joinCode(), "9", () -> account);
        services.database.change(
                handle -> handle.execute("UPDATE seat SET student_id = '107' WHERE account_id = ?", account.id()));
        return services.courses.findMember(course.id(), account).orElseThrow().enrolment();
    }

    private Assessment homework() {
        return fixture.create(
                Assessment.Kind.HOMEWORK,
                AssessmentFixture.homework("2027-10-05T12:00", "2027-10-05T12:00", 0),
                "three-boxes");
    }

    /** Each box is worth 2 points. */
    private void solve(Assessment assessment, Enrolment student, String... boxes) {
        AssessmentFixture.StudentAtWork work = fixture.start(assessment, student);
        work.answer(boxes);
        work.check();
    }

    private Enrolment merge(Map<Long, Long> counting, long accountHolder) {
        return merge.merge(
                instructor,
                listed.id(),
                joined.id(),
                new RowMerge.Choices(counting, accountHolder),
                change -> services.extensions.changeEnrolments(course.id(), false, change));
    }

    private List<Enrolment> rows() {
        return services.enrolments.in(course).stream()
                .filter(Enrolment::isStudent)
                .toList();
    }

    @Test
    void theWorkAndTheAccountOfBothRowsEndUpInOne() {
        Assessment first = homework();
        Assessment second = homework();
        solve(first, joined, "a", "b");
        services.corrections.overrideTotal(instructor, second, listed, 5.0, "On paper");
        assertThat(LikelyDuplicates.among(rows()))
                .map(LikelyDuplicates.Pair::reason)
                .containsExactly("the same ID");
        assertThat(merge.inOrderOfTrust(joined, listed)).containsExactly(listed, joined);

        Enrolment merged = merge(Map.of(), 0);
        assertThat(rows())
                .extracting(Enrolment::studentId, Enrolment::accountId)
                .containsExactly(tuple("00107", account.id()));
        assertThat(List.of(fixture.points(first, merged), fixture.points(second, merged)))
                .containsExactly(4.0, 5.0);
        assertThat(services.changeLog.about(merged))
                .map(ChangeLog.Entry::what)
                .contains("Joined by the code", "Merged with a second row of the same student");
    }

    @ParameterizedTest
    @CsvSource({"true, 6, 2", "false, 2, 6"})
    void whereBothHaveWorkTheChosenCountsAndTheOtherIsSetAside(boolean chooseJoined, double counted, double setAside) {
        Assessment homework = homework();
        solve(homework, listed, "a");
        solve(homework, joined, "a", "b", "c");
        assertThatThrownBy(() -> merge(Map.of(), 0)).hasMessageContaining("Choose which of the two counts");

        Enrolment merged = merge(Map.of(homework.id(), (chooseJoined ? joined : listed).id()), 0);
        Enrolment holder = merge.setAsideFor(merged).get(0);
        assertThat(List.of(fixture.points(homework, merged), fixture.points(homework, holder)))
                .containsExactly(counted, setAside);
        assertThat(services.enrolments.students(course)).containsExactly(merged);
        assertThat(merge.canMerge(holder)).isFalse();

        services.enrolments.setActive(instructor, merged, false);
        services.erasure.byInstructor(instructor, merged);
        assertThat(rows()).isEmpty();
    }

    @Test
    void anOverrideOnTheEmptyRowDoesNotSilentlyReplaceTheWork() {
        Assessment homework = homework();
        services.corrections.overrideTotal(instructor, homework, listed, 0.0, "Never came");
        solve(homework, joined, "a", "b", "c");
        assertThat(merge.preview(course, listed.id(), joined.id()).hasClashes()).isTrue();
        assertThat(fixture.points(homework, merge(Map.of(homework.id(), joined.id()), 0)))
                .isEqualTo(6);
    }

    @Test
    void typedMarksClashOnlyIfTheyDiffer() {
        int[][] marks = {{1, 7, 7}, {2, 3, 9}};
        services.database.change(handle -> {
            for (int[] mark : marks) {
                handle.execute(
                        "INSERT INTO typed_column (id, course_id, place, title, out_of, released, extra_credit) VALUES (?, ?, ?, 'Lab', 10, TRUE, FALSE)",
                        mark[0],
                        course.id(),
                        mark[0]);
                handle.execute(
                        "INSERT INTO typed_mark VALUES (?, ?, ?), (?, ?, ?)",
                        mark[0],
                        listed.id(),
                        mark[1],
                        mark[0],
                        joined.id(),
                        mark[2]);
            }
        });
        assertThat(merge.preview(course, listed.id(), joined.id()).lines())
                .map(RowMerge.Line::clashes)
                .containsExactly(false, true);
        merge(Map.of(2L, joined.id()), 0);
        List<Double> stored = services.database.read(handle -> handle.select(
                        "SELECT points FROM typed_mark ORDER BY CASE WHEN seat_id = ? THEN 0 ELSE 1 END, column_id",
                        listed.id())
                .mapTo(Double.class)
                .list());
        assertThat(stored).containsExactly(7.0, 9.0, 3.0);
    }

    @Test
    void aLargerFactorThatWouldReopenAnExamAfterItsSolutionsIsRefused() {
        Assessment exam = fixture.create(
                Assessment.Kind.EXAM,
                AssessmentFixture.exam(60, AssessmentSettings.Solutions.BY_HAND, false, 0),
                "three-boxes");
        services.enrolments.change(instructor, listed, new ListedStudent("00107", "Sample Ada", ""), 2);
        fixture.start(exam, joined);
        fixture.setClock("2027-10-01T09:30");
        services.assessments.setReleased(instructor, exam, true);
        assertThatThrownBy(() -> merge(Map.of(), 0)).hasMessageContaining("may have seen the solutions");
        assertThat(rows()).map(Enrolment::timeFactor).containsExactlyInAnyOrder(1.0, 2.0);
    }

    @Test
    void ofTwoAccountsTheChosenOneStays() {
        Account second = account("second");
        services.joinAndLeave.acceptInvitation(services.enrolments.invite(instructor, listed), () -> second);
        assertThatThrownBy(() -> merge(Map.of(), 0)).hasMessageContaining("Both rows have an account");
        assertThat(merge(Map.of(), joined.id()).accountId()).isEqualTo(account.id());
        assertThat(services.courses.findMember(course.id(), second)).isEmpty();
    }

    @Test
    void staffAndTheSameRowAreRefused() {
        assertThatThrownBy(() -> merge.preview(
                        course, listed.id(), instructor.enrolment().id()))
                .hasMessageContaining("on the staff");
        assertThatThrownBy(() -> merge.preview(course, listed.id(), listed.id()))
                .hasMessageContaining("another row");
    }

    @Test
    void theStudentsOwnLinkMergesTheRowsWhenNothingIsToDecide() {
        Assessment homework = homework();
        solve(homework, joined, "a");
        services.joinAndLeave.acceptInvitation(services.enrolments.invite(instructor, listed), () -> account);
        assertThat(rows())
                .extracting(Enrolment::id, Enrolment::accountId)
                .containsExactly(tuple(listed.id(), account.id()));
        assertThat(fixture.points(homework, listed)).isEqualTo(2);
    }

    @Test
    void theLinkSaysWhomToAskWhenBothRowsHaveWork() {
        Assessment homework = homework();
        solve(homework, joined, "a");
        services.corrections.overrideTotal(instructor, homework, listed, 6.0, "On paper");
        String link = services.enrolments.invite(instructor, listed);
        assertThatThrownBy(() -> services.joinAndLeave.acceptInvitation(link, () -> account))
                .hasMessageContaining("ask your instructor to merge");
        assertThat(rows()).hasSize(2);
    }
}
