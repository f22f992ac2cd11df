package org.swarf.assessment.analysis;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swarf.app.Services;
import org.swarf.assessment.Assessment;
import org.swarf.assessment.AssessmentFixture;
import org.swarf.assessment.AssessmentSettings;
import org.swarf.assessment.FieldValue;
import org.swarf.assessment.SectionSettings;
import org.swarf.assessment.attempt.AttemptDetail;
import org.swarf.assessment.attempt.ItemLoader;
import org.swarf.assessment.attempt.PostedAnswers;
import org.swarf.assessment.gradebook.GradebookEntry;
import org.swarf.assessment.marking.MarkingFixture;
import org.swarf.course.CourseMember;
import org.swarf.course.CourseRole;
import org.swarf.course.Enrolment;
import org.swarf.course.SectionDao;
import org.swarf.problem.Solution;
import org.swarf.quantity.NumberStyle;
import org.swarf.roster.ListedStudent;

/** A course whose students answer every question of an assessment by a pattern. Its problems are those of {@link MarkingFixture}. */
public final class ClassWorkFixture implements AutoCloseable {
    public static final String REASON = "Sample reason";

    public final MarkingFixture marking = new MarkingFixture();
    public final AssessmentFixture course = marking.course;
    public final Services services = course.services;
    public final CourseMember instructor = course.instructor;
    public final ItemLoader loader = services.itemAnalysis.loader();

    public Enrolment student(String id, String name, String email) {
        return services.enrolments.add(instructor, CourseRole.STUDENT, new ListedStudent(id, name, email));
    }

    public Enrolment inSection(String name, String section) {
        if (!services.database
                .read(handle -> new SectionDao(handle).in(instructor.course().id()))
                .contains(section)) {
            services.sections.add(instructor, section);
        }
        Enrolment student = course.student(name);
        services.sections.place(instructor, student, section);
        return services.enrolments.get(instructor.course(), student.id());
    }

    /** Publishes a homework of {@code three-boxes} that opens on 1 October, and closes at noon on that day of the month. */
    public Assessment homework(String title, int day, SectionSettings sections) {
        Instant due = AssessmentFixture.at("2027-10-%02dT12:00".formatted(day));
        return course.create(
                Assessment.Kind.HOMEWORK,
                AssessmentSettings.builder()
                        .title(title)
                        .opensAt(AssessmentFixture.at("2027-10-01T08:00"))
                        .dueAt(due)
                        .closesAt(due)
                        .sections(sections)
                        .solutions(AssessmentSettings.Solutions.AFTER_CLOSING)
                        .build(),
                "three-boxes");
    }

    public Assessment homework(String title, int day) {
        return homework(title, day, SectionSettings.NONE);
    }

    /**
     * Saves answers, and starts the attempt if need be. The pattern has a word for each question, such as "10- w":
     * 1 is a right box, 0 a wrong one, - a box that is left as it is, and w a written answer.
     */
    public void answer(Assessment assessment, Enrolment student, String pattern) {
        services.attempts.start(assessment, student, NumberStyle.POINT);
        AttemptDetail detail = services.attempts.find(assessment, student).orElseThrow();
        List<String> words = List.of(pattern.split(" "));
        Map<Integer, PostedAnswers.Boxes> posted = new HashMap<>();
        for (int place = 0; place < words.size(); place++) {
            List<Solution.Answer> key = detail.items()
                    .get(place)
                    .findInstance()
                    .orElseThrow()
                    .solution()
                    .answers();
            Map<String, FieldValue> boxes = new HashMap<>();
            for (int box = 0; box < words.get(place).length(); box++) {
                char sign = words.get(place).charAt(box);
                String text = sign == '1' ? key.get(box).text() : sign == '0' ? "1" : "It bends.";
                if (sign != '-') {
                    boxes.put(
                            key.get(box).ask().name(),
                            new FieldValue(text, Map.of("", List.of(text)), false, course.clock.millis()));
                }
            }
            posted.put(place + 1, PostedAnswers.Boxes.of(boxes));
        }
        services.attempts.save(
                assessment, student, new PostedAnswers(detail.attempt().id(), course.clock.instant(), posted));
    }

    /** Answers, and checks the first question. */
    public void check(Assessment homework, Enrolment student, String pattern) {
        answer(homework, student, pattern);
        services.attempts.check(homework, student, nothing(homework, student), 1);
    }

    public Enrolment submit(Assessment exam, Enrolment student, String pattern) {
        answer(exam, student, pattern);
        services.attempts.submit(exam, student, nothing(exam, student));
        return student;
    }

    public void excuse(Assessment assessment, Enrolment student) {
        services.corrections.setExcused(instructor, assessment, student, true, REASON);
    }

    public void drop(Assessment assessment, String problem) {
        services.corrections.setDropped(instructor, assessment, problem, true, true, REASON);
    }

    public List<GradebookEntry> entries(Assessment assessment) {
        return services.gradebook.of(course.reload(assessment), services.enrolments.students(instructor));
    }

    private PostedAnswers nothing(Assessment assessment, Enrolment student) {
        return new PostedAnswers(
                services.attempts.state(assessment, student).attempt().id(), course.clock.instant(), Map.of());
    }

    @Override
    public void close() {
        marking.close();
    }
}
