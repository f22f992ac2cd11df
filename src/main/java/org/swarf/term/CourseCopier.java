package org.swarf.term;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDao;
import org.swarf.assessment.grades.GradingSchemeDao;
import org.swarf.assessment.outcome.OutcomeDao;
import org.swarf.authoring.BankCopyDao;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.SectionDao;
import org.swarf.course.Term;
import org.swarf.course.TermDao;
import org.swarf.repository.ProblemRepository;
import org.swarf.schedule.ReadingDao;
import org.swarf.schedule.TopicOrderDao;
import org.swarf.schedule.WeekReading;

/** Copies what a course has set up into a new one. It copies nothing that concerns a student, or records what happened. */
record CourseCopier(Handle handle, ProblemRepository problems, List<String> notes) {

    /** {@code began} is the first day of an earlier course that has no term, if its instructor has given one. */
    void copy(CourseMember source, Optional<LocalDate> began, CourseMember owner, Term term) {
        Course from = source.course();
        Course to = owner.course();
        Optional<Term> stored = new TermDao(handle).find(from.id());
        List<Assessment> originals = new AssessmentDao(handle).inCourse(from.id());
        Term earlier = stored.or(() -> began.map(day -> new Term(day, List.of())))
                .or(() -> inferTerm(from, originals))
                .orElse(term);
        new BankCopyDao(handle)
                .copy(source.enrolment(), owner.enrolment())
                .forEach(title -> notes.add("The latest edit of “" + title
                        + "” had not passed its checks for publishing, so it is only a draft here too."));
        new SectionDao(handle).copy(from.id(), to.id());
        new TopicOrderDao(handle).copy(from.id(), to.id());
        new ReadingDao(handle).copy(from.id(), to.id(), day -> earlier.sameDayIn(term, day));
        DateMover mover = DateMover.between(earlier, from.zone(), term, to.zone());
        AssessmentCopier copier = new AssessmentCopier(handle, problems, notes);
        for (Assessment original : originals) {
            copier.copy(original, from, to, original.kind(), mover.move(original.kind(), original.settings()));
            mover.findDisplacement(original.kind(), original.settings()).ifPresent(notes::add);
        }
        new GradingSchemeDao(handle).copy(from.id(), to.id(), copier.assessmentIds());
        new OutcomeDao(handle).copy(from.id(), to.id(), copier.questionIds());
    }

    /** Takes the week of the earliest reading or opening as week 1. The result is empty if nothing has a date. */
    private Optional<Term> inferTerm(Course course, List<Assessment> assessments) {
        Stream<LocalDate> openings = assessments.stream()
                .flatMap(assessment -> DateMover.allDates(assessment.settings()))
                .map(dates -> LocalDate.ofInstant(dates.opensAt(), course.zone()));
        Optional<LocalDate> monday = Stream.concat(
                        openings,
                        new ReadingDao(handle).in(course.id()).stream().map(WeekReading::day))
                .min(Comparator.naturalOrder())
                .map(day -> day.with(DayOfWeek.MONDAY));
        monday.ifPresent(day -> notes.add("The earlier course had no first day, so the week of its earliest date, from "
                + TermLimits.text(day) + ", was taken as its week 1."));
        return monday.map(day -> new Term(day, List.of()));
    }
}
