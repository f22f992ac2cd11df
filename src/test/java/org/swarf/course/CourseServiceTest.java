package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.INVALID;

import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.Account;

@Tag("storage")
class CourseServiceTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final CourseService courses = site.services.courses;
    private final Course course = site.instructorA.course();
    private final Account alice = site.accountOf(site.instructorA);

    private Course reloaded() {
        return courses.findMember(course.id(), alice).orElseThrow().course();
    }

    @Test
    void aCourseNeedsATitleAndAKnownTimeZone() {
        assertRefused(INVALID, "title is missing", () -> courses.create(alice, " ", "UTC"));
        assertRefused(INVALID, "time zone", () -> courses.create(alice, "Turning", "Mars/Olympus"));
        assertRefused(INVALID, "time zone", () -> courses.change(course, "Turning", "Mars/Olympus"));

        courses.change(course, " Turning ", "Asia/Kolkata");
        assertThat(reloaded())
                .isEqualTo(
                        new Course(course.id(), "Turning", "Asia/Kolkata", course.joinCode(), course.madeAt(), false));
    }

    @Test
    void changesThatOverlapDoNotUndoEachOther() {
        courses.setJoining(course, false);
        courses.change(course, "Turning", "UTC");
        assertThat(reloaded().joinCode()).isNull();
        courses.setJoining(course, true);
        assertThat(reloaded().title()).isEqualTo("Turning");
    }

    @Test
    void aJoinCodeHasNoLookAlikeCharactersAndMayBeTypedLoosely() {
        String code = course.joinCode();
        assertThat(code).matches("[2-9A-HJKMNP-Z]{10}");
        assertThat(courses.getByJoinCode(
                        " " + code.substring(0, 5).toLowerCase(Locale.ROOT) + " - " + code.substring(5)))
                .isEqualTo(course);
    }

    @Test
    void turningJoiningOffOrOnEndsTheOldCode() {
        courses.setJoining(course, true);
        Course renewed = reloaded();
        assertRefused(INVALID, "No course has that code", () -> courses.getByJoinCode(course.joinCode()));
        assertThat(courses.getByJoinCode(renewed.joinCode())).isEqualTo(renewed);

        courses.setJoining(renewed, false);
        assertRefused(INVALID, "No course has that code", () -> courses.getByJoinCode(renewed.joinCode()));
        assertRefused(INVALID, "No course has that code", () -> courses.getByJoinCode(""));
    }

    @Test
    void deletingACourseNeedsItsExactTitleAndLeavesTheAccounts() {
        Account student = site.accountOf(site.enrol(site.instructorA, "vera", CourseRole.STUDENT));
        assertRefused(INVALID, "type its title exactly", () -> courses.delete(course, "a"));

        courses.delete(course, " A ");
        assertThat(courses.all()).containsExactly(site.instructorB);
        assertThat(courses.of(student)).isEmpty();
        assertThat(site.services.accounts.findByLogin("vera")).contains(student);
    }

    @Test
    void anAccountsCoursesAreListedNewestFirst() {
        site.clock.advance(Duration.ofDays(1));
        CourseMember newer = site.course("Z", alice);
        assertThat(courses.of(alice)).containsExactly(newer, site.instructorA);
    }

    @Test
    void aHiddenCourseIsNotListedAndCannotBeJoined() {
        CourseMember hidden = courses.createHidden("Mock exam", "Mars/Olympus");
        assertThat(courses.getHidden(hidden.course().id())).isEqualTo(hidden);
        assertThat(hidden.course().joinCode()).isNull();
        assertThat(hidden.course().timeZone()).isEqualTo("UTC");
        assertThat(courses.all()).containsExactly(site.instructorA, site.instructorB);
    }
}
