package org.swarf.app;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.Assessment.Kind;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.setup.ProblemFilter;
import org.swarf.course.Course;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.repository.ProblemOwner;

/**
 * Fills an empty site with a small sample course and a {@link DemoTerm}. The small one has a homework and an exam that are over, one of each that is open, and written answers to mark.
 */
public final class DemoCourse {
    private static final int CLASS_SIZE = 24;

    private final Services services;
    private final DemoAccounts accounts;

    private DemoCourse(Services services, DemoAccounts accounts) {
        this.services = services;
        this.accounts = accounts;
    }

    /** Returns lines that say how to sign in. The password is new each time, in case the port is open to others. */
    public static List<String> fill(Services services) {
        DemoAccounts accounts = new DemoAccounts(services);
        services.accounts.promote(accounts.get("admin", "Sample Administrator"), SiteRole.ADMINISTRATOR);
        Account owner = accounts.get("instructor", "Sample Instructor");
        services.accounts.promote(owner, SiteRole.INSTRUCTOR);
        new DemoCourse(services, accounts).fill(owner);
        DemoTerm.fill(services, accounts, owner);
        return accounts.lines();
    }

    private void fill(Account owner) {
        Course course = services.courses.create(owner, "Sample course: Machining", "UTC");
        CourseMember instructor =
                services.courses.findMember(course.id(), owner).orElseThrow();
        accounts.addStaff(instructor, CourseRole.ASSISTANT, "assistant", "Sample Assistant");
        List<Enrolment> students = accounts.addStudents(instructor, CLASS_SIZE);

        Assessment chips = publish(
                instructor,
                Kind.HOMEWORK,
                "Homework 1: Chip formation",
                -21,
                -14,
                "chip-ratio",
                "shear-strain",
                "chip-velocities");
        Assessment midterm = publish(
                instructor,
                Kind.EXAM,
                "Midterm",
                -7,
                -6,
                "merchant-forces",
                "taylor-life",
                "turning-time",
                "simple-indexing");
        Assessment life = publish(
                instructor,
                Kind.HOMEWORK,
                "Homework 2: Tool life and cost",
                -2,
                5,
                "taylor-constants",
                "economic-speed",
                "break-even-quantity");
        services.questions.addPick(life, "tool-life", ProblemFilter.CONCEPTS, 2, 2);
        publish(instructor, Kind.EXAM, "Quiz: Gears", -1, 6, "spur-gear-blank", "helix-change-gears");

        accounts.remark("Or join the small course with the code " + course.joinCode() + " and a new student ID.");
        Random random = new Random(1);
        for (int i = 0; i < students.size(); i++) {
            SampleStudent student =
                    new SampleStudent(students.get(i), i == 0 ? 0.7 : 0.3 + 0.68 * random.nextDouble(), random);
            student.take(services.at(chips.settings().dueAt().plus(Duration.ofHours(i % 8 == 7 ? 5 : -20))), chips);
            student.take(services.at(midterm.settings().opensAt()), midterm);
            if (i % 2 == 1) {
                student.take(services, life);
            }
        }
        addWrittenWork(instructor, students);
    }

    private void addWrittenWork(CourseMember instructor, List<Enrolment> students) {
        if (services.problems
                .findCurrent(ProblemOwner.course(instructor.course().id()), SampleWrittenAnswers.PROBLEM)
                .isPresent()) {
            Assessment essay = publish(
                    instructor,
                    Kind.HOMEWORK,
                    "Short answer: The built-up edge",
                    -12,
                    -5,
                    SampleWrittenAnswers.PROBLEM);
            SampleWrittenAnswers.fill(
                    services.at(essay.settings().dueAt().minus(Duration.ofDays(1))),
                    services,
                    essay,
                    students,
                    instructor);
        }
    }

    /**
     * Creates and publishes an assessment, with its dates in days from now. A problem that the bank lacks is left out.
     */
    private Assessment publish(
            CourseMember instructor, Kind kind, String title, int opens, int due, String... problems) {
        Instant hour = services.clock.instant().truncatedTo(ChronoUnit.HOURS);
        Instant dueAt = hour.plus(Duration.ofDays(due));
        Instant closesAt = kind == Kind.EXAM ? dueAt : dueAt.plus(Duration.ofDays(3));
        AssessmentSettings settings = AssessmentSettings.builder()
                .title(title)
                .opensAt(hour.plus(Duration.ofDays(opens)))
                .dueAt(dueAt)
                .closesAt(closesAt)
                .minutes(45)
                .tries(3)
                .latePenalty(10)
                .solutions(AssessmentSettings.Solutions.AFTER_CLOSING)
                .locksPractice(kind == Kind.EXAM)
                .build();
        Assessment assessment = services.assessments.create(instructor, kind, settings);
        services.questions.add(
                assessment,
                List.of(problems).stream()
                        .filter(id -> services.problems
                                .findCurrent(assessment.problemOwner(), id)
                                .isPresent())
                        .toList(),
                5);
        services.assessments.setPublished(instructor, assessment, true);
        return services.assessments.get(instructor, assessment.id());
    }
}
