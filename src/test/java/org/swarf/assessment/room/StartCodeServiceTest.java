package org.swarf.assessment.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.UserException;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.notice.Notice;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.ServicesFixture;
import org.swarf.quantity.NumberStyle;

class StartCodeServiceTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    private final CourseMember instructor = site.instructorA;
    private final StartCodeService codes = site.services.startCodes;
    private final Assessment exam = site.assessment(instructor, Assessment.Kind.EXAM, "Midterm");

    private Enrolment student(String login, String section) {
        Enrolment student = site.enrol(instructor, login, CourseRole.STUDENT).enrolment();
        if (!section.isEmpty()) {
            site.services.sections.add(instructor, section);
            site.services.sections.place(instructor, student, section);
        }
        return site.services.enrolments.get(instructor.course(), student.id());
    }

    /** Returns the reason for the refusal, or "started". */
    private String attempt(Enrolment student, String typed) {
        try {
            codes.start(exam, student, NumberStyle.POINT, typed);
        } catch (UserException refused) {
            return refused.getMessage();
        }
        assertThat(site.services.attempts.find(exam, student)).isPresent();
        return "started";
    }

    @Test
    void onlyTheCodeStartsTheExamHoweverItIsSpaced() {
        Enrolment ann = student("ann", "");
        String code = codes.renew(instructor, exam, "");

        assertThat(code).matches("[A-Z3-9]{3} [A-Z3-9]{3}").doesNotContainPattern("[OIL5S8B]");
        assertThat(attempt(ann, " ")).contains("needs a start code");
        assertThat(attempt(ann, "AAA AAA")).contains("not the start code");
        assertThat(site.services.attempts.find(exam, ann)).isEmpty();
        assertThat(attempt(ann, "\u00a0" + code.toLowerCase(Locale.ROOT).replace(" ", " - ")))
                .isEqualTo("started");
        assertThat(site.log(instructor)).contains("Sample alice |  | Midterm: new start code | ");
    }

    @Test
    void aChangedCodeStopsTheOldOneButNoOneWhoHasStarted() {
        Enrolment ann = student("ann", "");
        Enrolment ben = student("ben", "");
        String first = codes.renew(instructor, exam, "");
        attempt(ann, first);
        codes.renew(instructor, exam, "");

        assertThat(attempt(ann, "")).isEqualTo("started");
        assertThat(attempt(ben, first)).contains("not the start code");
        assertThat(attempt(instructor.enrolment(), "")).isEqualTo("started");
        codes.turnOff(instructor, exam, "");
        assertThat(attempt(ben, "")).isEqualTo("started");
    }

    @Test
    void afterFiveWrongCodesEvenTheRightOneWaits() {
        Enrolment ann = student("ann", "");
        String code = codes.renew(instructor, exam, "");

        List<String> replies = IntStream.range(0, 20)
                .parallel()
                .mapToObj(i -> attempt(ann, "AAA" + i))
                .toList();

        assertThat(replies)
                .filteredOn(reply -> reply.contains("not the start code"))
                .hasSize(5);
        assertThat(codes.failuresOf(exam, ann)).isEqualTo(5);
        assertThat(attempt(ann, code)).contains("Try again in 30 seconds");
        assertThat(attempt(student("ben", ""), code)).isEqualTo("started");
        site.clock.set("2027-03-01T08:00:30Z");
        assertThat(attempt(ann, "AAA")).contains("not the start code");
        assertThat(attempt(ann, code)).contains("too many wrong codes");
        site.clock.set("2027-03-01T08:01:00Z");
        assertThat(attempt(ann, code)).isEqualTo("started");
    }

    @Test
    void beforeTheOpeningARightCodeAndAWrongOneLookAlike() {
        Enrolment ann = student("ann", "");
        String code = codes.renew(instructor, exam, "");
        site.clock.set("2027-03-01T07:00:00Z");

        assertThat(List.of(attempt(ann, code), attempt(ann, "AAA"))).containsOnly("It has not opened yet.");
    }

    @Test
    void aSectionsOwnCodeHoldsOnlyForIt() {
        Enrolment ann = student("ann", "A");
        Enrolment ben = student("ben", "B");
        String common = codes.renew(instructor, exam, "");
        String own = codes.renew(instructor, exam, "B");

        assertThat(attempt(ben, common)).contains("not the start code");
        assertThat(attempt(ann, own)).contains("not the start code");
        codes.turnOff(instructor, exam, "A");
        assertThat(attempt(ann, "")).isEqualTo("started");
        assertThat(attempt(ben, own)).isEqualTo("started");

        CourseMember limited = new CourseMember(
                instructor.course(),
                site.enrol(instructor, "tia", CourseRole.ASSISTANT).enrolment(),
                List.of("A"),
                true);
        assertThatThrownBy(() -> codes.turnOff(limited, exam, "")).hasMessageContaining("your own sections");
        assertThatThrownBy(() -> codes.turnOff(limited, exam, "B")).hasMessageContaining("your own sections");
    }

    @Test
    @Tag("storage")
    void aSectionsCodeAndNoticesFollowItsNameAndGoWithIt() {
        site.services.sections.add(instructor, "A");
        String common = codes.renew(instructor, exam, "");
        String own = codes.renew(instructor, exam, "A");
        site.services.notices.postOnExam(instructor, exam, "A", "Use the side door");

        site.services.sections.rename(instructor, "A", "Morning");
        assertThat(codes.of(exam)).isEqualTo(new StartCodes(common, Map.of("Morning", own)));
        assertThat(site.services.notices.onExam(instructor, exam))
                .extracting(Notice::section)
                .containsExactly("Morning");

        site.services.sections.delete(instructor, "Morning");
        assertThat(codes.of(exam)).isEqualTo(new StartCodes(common, Map.of()));
        assertThat(site.services.notices.onExam(instructor, exam)).isEmpty();
    }

    @Test
    void aCopyAsksForAnotherCode() {
        String code = codes.renew(instructor, exam, "");
        Assessment copy = site.assessment(site.instructorB, Assessment.Kind.EXAM, "Copy");

        site.services.database.change(handle -> new StartCodeDao(handle).copy(exam.id(), copy.courseId(), copy.id()));

        assertThat(codes.of(copy).common()).hasSize(7).isNotEqualTo(code);
    }
}
