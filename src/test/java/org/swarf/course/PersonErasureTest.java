package org.swarf.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.app.Services;
import org.swarf.assessment.notice.NoticeService;

@Tag("storage")
class PersonErasureTest {
    @AutoClose
    private final ServicesFixture site = new ServicesFixture();

    @Test
    void theNameIsMaskedInTheNoticesOfTheirCourseOnly() {
        Services services = site.services;
        NoticeService notices = new NoticeService(services.database, site.clock, services.changeLog);
        Enrolment vera = site.addToClassList(site.instructorA, "vera", CourseRole.STUDENT);
        List.of(site.instructorA, site.instructorB)
                .forEach(instructor -> notices.post(instructor, "", "Sample Vera left a rule."));

        services.erasure.byInstructor(site.instructorA, vera);

        assertThat(notices.onCoursePage(site.instructorA))
                .singleElement()
                .asString()
                .contains("[erased] left a rule.");
        assertThat(notices.onCoursePage(site.instructorB))
                .singleElement()
                .asString()
                .contains("Sample Vera left a rule.");
        assertThat(site.log(site.instructorA)).noneMatch(entry -> entry.contains("Vera"));
    }
}
