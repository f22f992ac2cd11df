package org.swarf.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.swarf.FakeClock;
import org.swarf.Fixtures;
import org.swarf.TestDatabases;
import org.swarf.assessment.analysis.FallingBehind;
import org.swarf.assessment.report.ReportService;
import org.swarf.course.CourseMember;
import org.swarf.course.LikelyDuplicates;
import org.swarf.storage.Database;

class DemoCourseTest {
    @Test
    void theDemoLeavesAnswersToMarkAndReportsToAnswer() {
        try (Database database = Database.open(TestDatabases.fresh())) {
            Services services = new Services(
                    database,
                    new FakeClock("2027-03-01T08:00:00Z"),
                    () -> Fixtures.BANK,
                    Fixtures.GRADER,
                    Fixtures.DEALER);
            DemoCourse.fill(services);
            CourseMember instructor = services.courses.all().get(0);

            assertThat(services.assessments.seenBy(instructor).stream()
                            .flatMap(assessment -> services.writtenQuestions.in(assessment).stream())
                            .map(question -> services.markingQueue.of(instructor, question)))
                    .singleElement()
                    .satisfies(queue -> {
                        assertThat(queue.marked()).isEqualTo(18);
                        assertThat(queue.waiting()).isEqualTo(6);
                        assertThat(queue.rubric().comments()).hasSize(3);
                    });

            CourseMember term = services.courses
                    .findMember(
                            services.courses.all().get(2).course().id(),
                            services.accounts.findByLogin("instructor").orElseThrow())
                    .orElseThrow();
            assertThat(term.sections()).containsExactly("A", "B");
            assertThat(services.reports.count(term)).isEqualTo(new ReportService.Count(3, 2));
            assertThat(services.standings.of(term).rows())
                    .hasSize(17)
                    .allMatch(row -> !row.letter().isEmpty());
            assertThat(LikelyDuplicates.among(services.enrolments.students(term)))
                    .hasSize(1);
            assertThat(new FallingBehind(60)
                            .among(services.standings.soFar(term).rows(), Set.of()))
                    .as("only the second row of one student has never joined")
                    .filteredOn(student -> student.reasons().contains("Has never joined the course."))
                    .hasSize(1);
        }
    }
}
