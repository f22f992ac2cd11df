package org.swarf.web.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.course.SectionDao;
import org.swarf.course.Term;
import org.swarf.course.TermDao;
import org.swarf.schedule.ReadingDao;
import org.swarf.schedule.WeekReading;
import org.swarf.web.fixture.SiteFixture;

/** Sets up assessments on the sample site, whose clock shows nine in the morning of Monday 1 March 2027 in Berlin. */
record SampleSchedule(SiteFixture site) {

    /** {@code three} has the opening, the due date and the closing, such as {@code 03-01T09:00}, separated by spaces. */
    static AssessmentDates dates(String three) {
        List<Instant> times = Stream.of(three.split(" "))
                .map(text -> LocalDateTime.parse("2027-" + text)
                        .atZone(ZoneId.of("Europe/Berlin"))
                        .toInstant())
                .toList();
        return new AssessmentDates(times.get(0), times.get(1), times.get(times.size() - 1));
    }

    Assessment draft(Assessment.Kind kind, String title, String dates, SectionSettings sections) {
        Assessment made = site.services.assessments.create(
                site.owner,
                kind,
                AssessmentSettings.builder()
                        .title(title)
                        .dates(dates(dates))
                        .minutes(60)
                        .latePenalty(10)
                        .sections(sections)
                        .build());
        site.services.questions.add(made, List.of("chip-ratio"), 10);
        return made;
    }

    Assessment published(Assessment.Kind kind, String title, String dates, SectionSettings sections) {
        Assessment made = draft(kind, title, dates, sections);
        site.services.assessments.setPublished(site.owner, made, true);
        return stored(made);
    }

    Assessment homework(String title, String dates) {
        return published(Assessment.Kind.HOMEWORK, title, dates, SectionSettings.NONE);
    }

    Assessment stored(Assessment assessment) {
        return site.services.assessments.get(site.owner, assessment.id());
    }

    void addSections(String... names) {
        site.services.database.change(handle -> Stream.of(names)
                .forEach(name ->
                        new SectionDao(handle).findOrAdd(site.owner.course().id(), name)));
    }

    SiteFixture.Person studentIn(String section, String login) {
        SiteFixture.Person student = site.student(login);
        site.services.database.change(handle -> new SectionDao(handle).place(student.enrolment(), section));
        return student;
    }

    /** A term from 22 February, whose third calendar week is a break. */
    void addTerm() {
        site.services.database.change(handle -> new TermDao(handle)
                .save(
                        site.owner.course().id(),
                        new Term(
                                LocalDate.parse("2027-02-22"),
                                List.of(new Term.Break(
                                        "Spring break",
                                        LocalDate.parse("2027-03-08"),
                                        LocalDate.parse("2027-03-12"))))));
    }

    void addReading(String day, String topic, String note) {
        site.services.database.change(handle -> new ReadingDao(handle)
                .insert(site.owner.course().id(), WeekReading.of(LocalDate.parse("2027-" + day), topic, note)));
    }
}
