package org.swarf.app;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.swarf.account.Account;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentDates;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.grades.GradeCategory;
import org.swarf.assessment.grades.LetterScale;
import org.swarf.assessment.grades.MarkEdit;
import org.swarf.assessment.grades.TypedMark;
import org.swarf.assessment.grades.WorkPlacement;
import org.swarf.assessment.outcome.LearningOutcome;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.Term;
import org.swarf.roster.ListedStudent;
import org.swarf.schedule.TopicOrder;
import org.swarf.schedule.TopicOrderService;

/**
 * The demo's large course: two sections, some weeks into the packed plan, with weights, labs, reports and a quiz that is being
 * sat. It is the copy of an earlier term, which is archived.
 */
final class DemoTerm {
    private static final int CLASS_SIZE = 16;
    private static final int WEEKS_PAST = 6;

    private final Services services;
    private final CourseMember instructor;
    private final List<SampleStudent> students = new ArrayList<>();

    private DemoTerm(Services services, CourseMember instructor) {
        this.services = services;
        this.instructor = instructor;
    }

    static void fill(Services services, DemoAccounts accounts, Account owner) {
        LocalDate first = LocalDate.ofInstant(services.clock.instant(), ZoneOffset.UTC)
                .with(DayOfWeek.MONDAY)
                .minusWeeks(WEEKS_PAST);
        Services lastYear = services.at(startOf(first.minusWeeks(53)));
        CourseMember earlier = lastYear.newCourses
                .fromPlan(owner, "Sample term: last year", "UTC", new Term(first.minusWeeks(52), List.of()))
                .owner();
        lastYear.courses.setArchived(earlier, true);

        Services beforeTerm = services.at(startOf(first.minusDays(3)));
        Term term = new Term(
                first,
                List.of(new Term.Break(
                        "Reading week", first.plusWeeks(3), first.plusWeeks(3).plusDays(6))));
        Course course = beforeTerm
                .newCourses
                .copyOf(earlier.course().id(), owner, "Sample term: two sections", "UTC", term)
                .owner()
                .course();
        List.of("A", "B")
                .forEach(name -> beforeTerm.sections.add(
                        services.courses.findMember(course.id(), owner).orElseThrow(), name));
        DemoTerm demo = new DemoTerm(
                services, services.courses.findMember(course.id(), owner).orElseThrow());
        demo.addPeople(beforeTerm, accounts);
        List<Assessment> past = demo.publishAndSit(beforeTerm);
        demo.addLabs();
        demo.addOutcomes();
        if (!past.isEmpty()) {
            DemoRequests.fill(services, demo.instructor, past.get(0), demo.students);
        }
        demo.openQuiz(accounts);
        demo.leaveThingsToSettle(accounts);
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    private void addPeople(Services then, DemoAccounts accounts) {
        accounts.addStaff(instructor, CourseRole.INSTRUCTOR, "colleague", "Sample Colleague");
        then.sections.limit(
                instructor,
                accounts.addStaff(instructor, CourseRole.ASSISTANT, "assistant", "Sample Assistant"),
                List.of("B"));
        Random random = new Random(2);
        for (Enrolment student : accounts.addStudents(instructor, CLASS_SIZE)) {
            int number = students.size();
            then.sections.place(instructor, student, number < CLASS_SIZE / 2 ? "A" : "B");
            if (number == 3) {
                then.enrolments.change(
                        instructor,
                        student,
                        new ListedStudent(student.studentId(), student.name(), student.email()),
                        1.5);
                then.enrolments.setPastClosing(instructor, student, true);
            }
            double skill = number == 0 ? 0.8 : 0.4 + 0.58 * random.nextDouble();
            students.add(new SampleStudent(then.enrolments.get(instructor.course(), student.id()), skill, random));
        }
    }

    /** Section B sits each exam a day before section A. Returns the assessments that were due before now. */
    private List<Assessment> publishAndSit(Services then) {
        List<Assessment> past = new ArrayList<>();
        for (Assessment draft : then.assessments.seenBy(instructor)) {
            AssessmentSettings settings = draft.settings();
            if (draft.isExam()) {
                AssessmentDates earlier = settings.dates().mapped(time -> time.minus(Duration.ofDays(1)));
                then.assessments.change(
                        instructor,
                        draft,
                        settings.toBuilder()
                                .sections(SectionSettings.NONE.withDates("B", earlier))
                                .build(),
                        false);
            }
            then.assessments.setPublished(instructor, draft, true);
            if (settings.dueAt().isBefore(services.clock.instant())) {
                past.add(then.assessments.get(instructor, draft.id()));
                sit(past.get(past.size() - 1), past.size());
            }
        }
        return past;
    }

    /** The last student gives up after two assessments, and a few others miss one. */
    private void sit(Assessment assessment, int serial) {
        Map<String, Services> atOpening = new HashMap<>();
        for (int i = 0; i < students.size(); i++) {
            SampleStudent student = students.get(i);
            if (i == students.size() - 1 ? serial <= 2 : (i + 3 * serial) % 23 != 0) {
                student.take(
                        atOpening.computeIfAbsent(
                                student.enrolment().section(),
                                section -> services.at(assessment
                                        .settings()
                                        .forSection(section)
                                        .opensAt()
                                        .plus(Duration.ofHours(1)))),
                        assessment);
            }
        }
    }

    private void addLabs() {
        GradeCategory labs = GradeCategory.of("Labs", 10);
        List<GradeCategory> categories =
                new ArrayList<>(services.gradingSchemes.of(instructor.course()).categories());
        categories.replaceAll(category -> category.name().equals("Final")
                ? new GradeCategory(
                        category.id(), "Final", category.weight() - labs.weight(), 0, false, false, false, false)
                : category);
        categories.add(labs);
        services.gradingSchemes.setCategories(instructor, categories);
        services.gradingSchemes.setLetters(instructor, LetterScale.USUAL);
        addColumn("Lab 1: Cutting forces", 20, WorkPlacement.in(labs), true);
        addColumn("Lab report competition", 2, new WorkPlacement(labs.id(), true), true);
        addColumn("Lab 2: Surface finish", 20, WorkPlacement.in(labs), false);
    }

    private void addOutcomes() {
        List.of(
                        LearningOutcome.of(
                                "CO1", "Describe a cut by its chip and its tool.", "chip-formation", "tool-geometry"),
                        LearningOutcome.of("CO2", "Work out the forces and the power of a cut.", "cutting-forces"),
                        LearningOutcome.of("CO3", "Plan a turning operation, and estimate its time.", "turning"))
                .forEach(outcome -> services.outcomes.save(instructor, outcome));
    }

    private void addColumn(String title, int outOf, WorkPlacement placement, boolean released) {
        long id = services.typedColumns.add(instructor, title, outOf, placement).id();
        services.typedColumns.save(
                instructor,
                id,
                students.stream()
                        .filter(student -> !placement.extraCredit() || student.skill() >= 0.8)
                        .map(student -> new MarkEdit(
                                student.enrolment().id(), "", TypedMark.of(Math.ceil(outOf * student.skill()))))
                        .toList(),
                "");
        if (released) {
            services.typedColumns.setReleased(instructor, id, true);
        }
    }

    /** A test that would cut a student short, a student in two rows, and a topic that is hidden until its week. */
    private void leaveThingsToSettle(DemoAccounts accounts) {
        Enrolment cutShort = students.get(CLASS_SIZE - 5).enrolment();
        services.enrolments.change(
                instructor, cutShort, new ListedStudent(cutShort.studentId(), cutShort.name(), cutShort.email()), 1.5);
        Instant opens = startOf(LocalDate.ofInstant(services.clock.instant(), ZoneOffset.UTC)
                        .plusDays(2))
                .plus(Duration.ofHours(9));
        publishClassTest("B", opens, Duration.ofMinutes(100), "shear-strain", "taylor-life");
        services.enrolments.add(
                instructor,
                CourseRole.STUDENT,
                new ListedStudent("", students.get(6).enrolment().name(), ""));
        TopicOrderService topics = new TopicOrderService(services.database);
        TopicOrder order = topics.of(instructor.course().id());
        topics.change(instructor, order.stamp(), new TopicOrder(order.ids(), Set.of("cnc")), services.changeLog);
        accounts.remark(
                "In that term, the test of section B would cut a student short, and one student has two rows under People.");
    }

    private Assessment publishClassTest(String section, Instant opens, Duration window, String... problems) {
        Assessment test = services.assessments.create(
                instructor,
                Assessment.Kind.EXAM,
                AssessmentSettings.builder()
                        .title("Class test, section " + section)
                        .opensAt(opens)
                        .closesAt(opens.plus(window))
                        .minutes(90)
                        .sections(SectionSettings.only(section))
                        .build());
        services.questions.add(test, List.of(problems), 5);
        services.assessments.setPublished(instructor, test, true);
        return services.assessments.get(instructor, test.id());
    }

    /** A quiz for section A alone, with a start code, which some have handed in and some are writing. */
    private void openQuiz(DemoAccounts accounts) {
        Instant opens = services.clock.instant().truncatedTo(ChronoUnit.MINUTES);
        Assessment published = publishClassTest("A", opens, Duration.ofHours(12), "chip-ratio", "turning-time");
        accounts.remark("The start code of the class test in the sample term is "
                + services.startCodes.renew(instructor, published, "") + ".");
        students.subList(1, 3).forEach(student -> student.take(services, published));
        students.subList(3, 6).forEach(student -> student.answer(services, published));
        services.notices.postOnExam(instructor, published, "", "Give angles in degrees.");
    }
}
