package org.swarf.term;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.swarf.account.Account;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.grades.GradingScheme;
import org.swarf.assessment.grades.GradingSchemeDao;
import org.swarf.course.CourseMember;
import org.swarf.course.Term;
import org.swarf.schedule.ReadingDao;
import org.swarf.schedule.WeekReading;

/** The services of this package, for an {@link AssessmentFixture}, whose course is in New York. */
final class TermFixture {
    static final String ZONE = "America/New_York";

    final Services services;
    final Account account;
    final NewCourseService newCourses;
    final TermService terms;

    TermFixture(AssessmentFixture course) {
        services = course.services;
        account = services.accounts.get(course.instructor.enrolment().accountId());
        newCourses = services.newCourses;
        terms = new TermService(services.database, services.clock, services.changeLog, services.assessments);
    }

    /** Each break is a day, or two with a slash between them. */
    static Term term(String firstDay, String... breaks) {
        return new Term(
                LocalDate.parse(firstDay),
                Arrays.stream(breaks)
                        .map(days -> new Term.Break(
                                "",
                                LocalDate.parse(days.substring(0, 10)),
                                LocalDate.parse(days.substring(days.length() - 10))))
                        .toList());
    }

    static AssessmentDates dates(String opens, String due, String closes) {
        return new AssessmentDates(
                AssessmentFixture.at(opens), AssessmentFixture.at(due), AssessmentFixture.at(closes));
    }

    static AssessmentDates dates(String opens, String closes) {
        return dates(opens, closes, closes);
    }

    Assessment named(CourseMember member, String start) {
        return services.assessments.seenBy(member).stream()
                .filter(assessment -> assessment.title().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    List<WeekReading> readings(CourseMember member) {
        return services.database.read(
                handle -> new ReadingDao(handle).in(member.course().id()));
    }

    GradingScheme grading(CourseMember member) {
        return services.database.read(
                handle -> new GradingSchemeDao(handle).of(member.course().id()));
    }
}
